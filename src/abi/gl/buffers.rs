//! Buffer objects.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenBuffers(n: GLsizei, buffers: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_buffers(n).map(|names| unsafe { client::write(buffers, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteBuffers(n: GLsizei, buffers: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(buffers, n, |name| gl.delete_buffer(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsBuffer(buffer: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_buffer(buffer))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    immediate(|gl| gl.bind_buffer(target.parse()?, buffer));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBufferData(target: GLenum, size: GLsizeiptr, data: *const c_void, usage: GLenum) {
    immediate(|gl| {
        let (size, usage) = (non_negative(size, "the size")?, usage.parse()?);
        // SAFETY: `data` is null or has `size` bytes.
        let contents = (!data.is_null()).then(|| unsafe { client::bytes(data, size) }).transpose()?;
        gl.bound_buffer(target)?.define(size, contents, usage)
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBufferSubData(target: GLenum, offset: GLintptr, size: GLsizeiptr, data: *const c_void) {
    immediate(|gl| {
        let (offset, size) = (non_negative(offset, "the offset")?, non_negative(size, "the size")?);
        let mut stored = gl.bound_buffer(target)?.write(offset, size, GL_INVALID_VALUE)?;
        // SAFETY: `data` is null or has `size` bytes.
        unsafe { client::bytes(data, size) }.map(|data| stored.copy_from_slice(data))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferSubData(
    target: GLenum,
    offset: GLintptr,
    size: GLsizeiptr,
    data: *mut c_void,
) {
    immediate(|gl| {
        let (offset, size) = (non_negative(offset, "the offset")?, non_negative(size, "the size")?);
        let stored = gl.bound_buffer(target)?.read(offset, size, GL_INVALID_VALUE)?;
        // SAFETY: `data` is null or has `size` bytes.
        unsafe { client::bytes_mut(data, size) }.map(|data| data.copy_from_slice(&stored))
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glMapBuffer(target: GLenum, access: GLenum) -> *mut c_void {
    std::ptr::with_exposed_provenance_mut(immediate(|gl| gl.bound_buffer(target)?.map(access.parse()?)))
}

#[unsafe(no_mangle)]
pub extern "system" fn glUnmapBuffer(target: GLenum) -> GLboolean {
    immediate(|gl| gl.bound_buffer(target)?.unmap().map(|()| true)).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.bound_buffer(target)?.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferPointerv(target: GLenum, pname: GLenum, params: *mut *mut c_void) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer_pointer(params, gl.bound_buffer(target)?.query_pointer(pname)) });
}
