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
    immediate(|gl| Ok(gl.buffer(buffer).is_some())).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindBuffer(target: GLenum, buffer: GLuint) {
    immediate(|gl| gl.bind_buffer(target, buffer));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindBufferBase(target: GLenum, index: GLuint, buffer: GLuint) {
    immediate(|gl| gl.bind_buffer_range(target, index, buffer, 0, None));
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindBufferOffsetEXT(target: GLenum, index: GLuint, buffer: GLuint, offset: GLintptr) {
    immediate(|gl| {
        expect_target(target, GL_TRANSFORM_FEEDBACK_BUFFER)?;
        gl.bind_buffer_range(target, index, buffer, offset, None)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindBufferRange(
    target: GLenum,
    index: GLuint,
    buffer: GLuint,
    offset: GLintptr,
    size: GLsizeiptr,
) {
    immediate(|gl| gl.bind_buffer_range(target, index, buffer, offset, Some(size)));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBufferStorage(
    target: GLenum,
    size: GLsizeiptr,
    data: *const c_void,
    flags: GLbitfield,
) {
    immediate(|gl| {
        let size = non_negative(size, "the size")?;
        // SAFETY: `data` is null or has `size` bytes.
        let contents = (!data.is_null()).then(|| unsafe { client::bytes(data, size) }).transpose()?;
        gl.bound_buffer(target)?.define_immutable(size, contents, flags)
    });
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
        let mut stored = gl.bound_buffer(target)?.update(offset, size)?;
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
pub extern "system" fn glMapBufferRange(
    target: GLenum,
    offset: GLintptr,
    length: GLsizeiptr,
    access: GLbitfield,
) -> *mut c_void {
    std::ptr::with_exposed_provenance_mut(immediate(|gl| {
        gl.bound_buffer(target)?.map_range(
            non_negative(offset, "the offset")?,
            non_negative(length, "the length")?,
            access,
        )
    }))
}

#[unsafe(no_mangle)]
pub extern "system" fn glFlushMappedBufferRange(target: GLenum, offset: GLintptr, length: GLsizeiptr) {
    immediate(|gl| {
        gl.bound_buffer(target)?.flush_range(non_negative(offset, "the offset")?, non_negative(length, "the length")?)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyBufferSubData(
    readTarget: GLenum,
    writeTarget: GLenum,
    readOffset: GLintptr,
    writeOffset: GLintptr,
    size: GLsizeiptr,
) {
    immediate(|gl| {
        let (source, destination) = (gl.bound_buffer(readTarget)?.clone(), gl.bound_buffer(writeTarget)?);
        let (from, to) = (non_negative(readOffset, "the offset")?, non_negative(writeOffset, "the offset")?);
        destination.copy_from(&source, from, to, non_negative(size, "the size")?)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glInvalidateBufferData(buffer: GLuint) {
    immediate(|gl| gl.existing_buffer(buffer).and_then(|buffer| buffer.invalidate(0, buffer.size())));
}

#[unsafe(no_mangle)]
pub extern "system" fn glInvalidateBufferSubData(buffer: GLuint, offset: GLintptr, length: GLsizeiptr) {
    immediate(|gl| {
        gl.existing_buffer(buffer)?.invalidate(non_negative(offset, "the offset")?, non_negative(length, "the length")?)
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glUnmapBuffer(target: GLenum) -> GLboolean {
    immediate(|gl| gl.bound_buffer(target)?.unmap().map(|()| true)).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_buffer(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferParameteri64v(target: GLenum, pname: GLenum, params: *mut GLint64) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_buffer(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBufferPointerv(target: GLenum, pname: GLenum, params: *mut *mut c_void) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer_pointer(params, gl.bound_buffer(target)?.query_pointer(pname)) });
}
