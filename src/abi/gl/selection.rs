//! Selection and feedback.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSelectBuffer(size: GLsizei, buffer: *mut GLuint) {
    immediate(|gl| gl.set_select_buffer(size, buffer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glFeedbackBuffer(size: GLsizei, r#type: GLenum, buffer: *mut GLfloat) {
    immediate(|gl| gl.set_feedback_buffer(size, r#type, buffer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glRenderMode(mode: GLenum) -> GLint {
    immediate(|gl| {
        let results = gl.set_render_mode(mode)?;
        let buffer = std::ptr::with_exposed_provenance_mut(results.address);
        // SAFETY: the program lent the buffer for as long as the mode lasts, and there are no more words than fit.
        unsafe { client::write(buffer, results.words.iter().copied()) };
        Ok(results.summary())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn glInitNames() {
    listable(|gl| gl.clear_names());
}

#[unsafe(no_mangle)]
pub extern "system" fn glPushName(name: GLuint) {
    listable(move |gl| gl.push_name(name));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPopName() {
    listable(|gl| gl.pop_name());
}

#[unsafe(no_mangle)]
pub extern "system" fn glLoadName(name: GLuint) {
    listable(move |gl| gl.load_name(name));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPassThrough(token: GLfloat) {
    listable(move |gl| gl.pass_through(token));
}
