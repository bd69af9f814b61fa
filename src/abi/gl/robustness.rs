//! The commands of ARB_robustness that no other topic has.

use crate::abi::prelude::*;

/// There is no device that could be reset.
#[unsafe(no_mangle)]
pub extern "system" fn glGetGraphicsResetStatusARB() -> GLenum {
    immediate(|_| Ok(GL_NO_ERROR))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformfvARB(
    program: GLuint,
    location: GLint,
    bufSize: GLsizei,
    params: *mut GLfloat,
) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { answer_within(bufSize, params, gl.uniform(program, location)?) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformivARB(
    program: GLuint,
    location: GLint,
    bufSize: GLsizei,
    params: *mut GLint,
) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { answer_within(bufSize, params, gl.uniform(program, location)?) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformuivARB(
    program: GLuint,
    location: GLint,
    bufSize: GLsizei,
    params: *mut GLuint,
) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { answer_within(bufSize, params, gl.uniform(program, location)?) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformdvARB(
    program: GLuint,
    location: GLint,
    bufSize: GLsizei,
    params: *mut GLdouble,
) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { answer_within(bufSize, params, gl.uniform(program, location)?) });
}

/// # Safety
/// `start` must be null or have `room` bytes.
unsafe fn answer_within<T: Answer>(room: GLsizei, start: *mut T, value: Value) -> GlResult {
    let size = value.count() * size_of::<T>();
    ensure!(
        usize::try_from(room).is_ok_and(|room| size <= room),
        GL_INVALID_OPERATION,
        "the answer needs {size} bytes"
    );
    // SAFETY: the caller's promise.
    unsafe { client::answer(start, Ok(value)) }
}
