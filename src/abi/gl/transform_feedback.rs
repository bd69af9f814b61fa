//! Transform feedback.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenTransformFeedbacks(n: GLsizei, ids: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.transform_feedback.generate(n).map(|names| unsafe { client::write(ids, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteTransformFeedbacks(n: GLsizei, ids: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.transform_feedback.delete(&unsafe { client::read_vec(ids, n) }?));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsTransformFeedback(id: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.transform_feedback.is_object(id))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindTransformFeedback(target: GLenum, id: GLuint) {
    listable(move |gl| gl.transform_feedback.bind(target, id));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBeginTransformFeedback(primitiveMode: GLenum) {
    listable(move |gl| gl.begin_transform_feedback(primitiveMode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEndTransformFeedback() {
    listable(|gl| gl.end_transform_feedback());
}

#[unsafe(no_mangle)]
pub extern "system" fn glPauseTransformFeedback() {
    listable(|gl| gl.pause_transform_feedback(true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glResumeTransformFeedback() {
    listable(|gl| gl.pause_transform_feedback(false));
}
