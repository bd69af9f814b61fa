//! Vertex arrays.

use crate::abi::prelude::*;
use crate::vertex::Conversion;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_VERTEX_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glNormalPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_NORMAL_ARRAY, 3, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_COLOR_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glIndexPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_INDEX_ARRAY, 1, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexCoordPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_TEXTURE_COORD_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glEdgeFlagPointer(stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_EDGE_FLAG_ARRAY, 1, GL_UNSIGNED_BYTE, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSecondaryColorPointer(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_array(GL_SECONDARY_COLOR_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glFogCoordPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_FOG_COORD_ARRAY, 1, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_VERTEX_ARRAY, [size, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glNormalPointerEXT(
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_NORMAL_ARRAY, [3, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_COLOR_ARRAY, [size, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glIndexPointerEXT(
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_INDEX_ARRAY, [1, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexCoordPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| {
        gl.set_counted_array(GL_TEXTURE_COORD_ARRAY, [size, stride, count], r#type, pointer.expose_provenance())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glEdgeFlagPointerEXT(stride: GLsizei, count: GLsizei, pointer: *const GLboolean) {
    immediate(|gl| {
        gl.set_counted_array(GL_EDGE_FLAG_ARRAY, [1, stride, count], GL_UNSIGNED_BYTE, pointer.expose_provenance())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glInterleavedArrays(format: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_interleaved_arrays(format, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnableClientState(array: GLenum) {
    immediate(|gl| gl.arrays.set_enabled(gl.profile.known(array)?, true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDisableClientState(array: GLenum) {
    immediate(|gl| gl.arrays.set_enabled(gl.profile.known(array)?, false));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClientActiveTexture(texture: GLenum) {
    immediate(|gl| gl.arrays.set_active_unit(texture));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLockArraysEXT(first: GLint, count: GLsizei) {
    immediate(|gl| gl.arrays.lock(first, count));
}

#[unsafe(no_mangle)]
pub extern "system" fn glUnlockArraysEXT() {
    immediate(|gl| gl.arrays.unlock());
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexAttribPointer(
    index: GLuint,
    size: GLint,
    r#type: GLenum,
    normalized: GLboolean,
    stride: GLsizei,
    pointer: *const c_void,
) {
    let conversion = if normalized == 0 { Conversion::Plain } else { Conversion::Normalized };
    immediate(|gl| gl.set_generic_array(index, [size, stride], r#type, conversion, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexAttribIPointer(
    index: GLuint,
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_generic_array(index, [size, stride], r#type, Conversion::None, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnableVertexAttribArray(index: GLuint) {
    immediate(|gl| gl.enable_generic_array(index, true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDisableVertexAttribArray(index: GLuint) {
    immediate(|gl| gl.enable_generic_array(index, false));
}

#[unsafe(no_mangle)]
pub extern "system" fn glVertexAttribDivisor(index: GLuint, divisor: GLuint) {
    listable(move |gl| gl.set_divisor(index, divisor));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPrimitiveRestartIndex(index: GLuint) {
    immediate(|gl| {
        gl.arrays.modes.restart_index = index;
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glPrimitiveRestartIndexNV(index: GLuint) {
    glPrimitiveRestartIndex(index);
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribfv(index: GLuint, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generic(index, pname, f64::from)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribdv(index: GLuint, pname: GLenum, params: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generic(index, pname, f64::from)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generic(index, pname, f64::from)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribIiv(index: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.query_generic(index, pname, |it| it.to_bits().cast_signed().into()))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribIuiv(index: GLuint, pname: GLenum, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generic(index, pname, |it| it.to_bits().into())) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetVertexAttribPointerv(index: GLuint, pname: GLenum, pointer: *mut *mut c_void) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer_pointer(pointer, gl.arrays.query_generic_pointer(index, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenVertexArrays(n: GLsizei, arrays: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.arrays.generate_objects(n).map(|names| unsafe { client::write(arrays, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteVertexArrays(n: GLsizei, arrays: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(arrays, n, |name| gl.arrays.delete_object(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsVertexArray(array: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.arrays.is_object(array))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindVertexArray(array: GLuint) {
    immediate(|gl| gl.arrays.bind_object(array));
}
