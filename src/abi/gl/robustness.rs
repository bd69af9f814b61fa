//! The commands of ARB_robustness that no other topic has.

use crate::abi::prelude::*;

/// There is no device that could be reset.
#[unsafe(no_mangle)]
pub extern "system" fn glGetGraphicsResetStatusARB() -> GLenum {
    immediate(|_| Ok(GL_NO_ERROR))
}

fn no_program(program: GLuint) -> GlResult {
    fail!(GL_INVALID_OPERATION, "{program} is not a linked program: OpenGL 1.5 has none")
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformfvARB(
    program: GLuint,
    _location: GLint,
    _bufSize: GLsizei,
    _params: *mut GLfloat,
) {
    immediate(|_| no_program(program));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformivARB(
    program: GLuint,
    _location: GLint,
    _bufSize: GLsizei,
    _params: *mut GLint,
) {
    immediate(|_| no_program(program));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformuivARB(
    program: GLuint,
    _location: GLint,
    _bufSize: GLsizei,
    _params: *mut GLuint,
) {
    immediate(|_| no_program(program));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnUniformdvARB(
    program: GLuint,
    _location: GLint,
    _bufSize: GLsizei,
    _params: *mut GLdouble,
) {
    immediate(|_| no_program(program));
}
