//! Clearing single buffers, and integer ones (OpenGL 3.3, section 4.2.3; EXT_texture_integer).

use crate::abi::prelude::*;
use crate::context::{ClearValue, clear_value_count};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glClearBufferfv(buffer: GLenum, drawbuffer: GLint, value: *const GLfloat) {
    // SAFETY: the program gives as many values as the buffer has.
    let value = ClearValue::Floats(unsafe { client::params(value, clear_value_count(buffer)) });
    listable(move |gl| gl.clear_buffer(buffer, drawbuffer, value));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glClearBufferiv(buffer: GLenum, drawbuffer: GLint, value: *const GLint) {
    // SAFETY: the program gives as many values as the buffer has.
    let value = ClearValue::Signed(unsafe { client::params(value, clear_value_count(buffer)) });
    listable(move |gl| gl.clear_buffer(buffer, drawbuffer, value));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glClearBufferuiv(buffer: GLenum, drawbuffer: GLint, value: *const GLuint) {
    // SAFETY: the program gives as many values as the buffer has.
    let value = ClearValue::Unsigned(unsafe { client::params(value, clear_value_count(buffer)) });
    listable(move |gl| gl.clear_buffer(buffer, drawbuffer, value));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearBufferfi(buffer: GLenum, drawbuffer: GLint, depth: GLfloat, stencil: GLint) {
    listable(move |gl| gl.clear_buffer(buffer, drawbuffer, ClearValue::DepthStencil(depth, stencil)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearColorIiEXT(red: GLint, green: GLint, blue: GLint, alpha: GLint) {
    listable(move |gl| gl.state.color.clear = bytemuck::cast([red, green, blue, alpha]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClearColorIuiEXT(red: GLuint, green: GLuint, blue: GLuint, alpha: GLuint) {
    listable(move |gl| gl.state.color.clear = bytemuck::cast([red, green, blue, alpha]));
}
