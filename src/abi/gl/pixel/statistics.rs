//! The histogram and the minmax table (ARB_imaging).

use super::memory::packing;
use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glHistogram(target: GLenum, width: GLsizei, internalformat: GLenum, sink: GLboolean) {
    let command = move |gl: &mut Context| gl.pixel.set_histogram(target, width, internalformat, sink != 0);
    if target == GL_PROXY_HISTOGRAM { immediate(command) } else { listable(command) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glMinmax(target: GLenum, internalformat: GLenum, sink: GLboolean) {
    listable(move |gl| gl.pixel.set_minmax(target, internalformat, sink != 0))
}

#[unsafe(no_mangle)]
pub extern "system" fn glResetHistogram(target: GLenum) {
    listable(move |gl| gl.pixel.reset_histogram(target))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetHistogram(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    r#type: GLenum,
    values: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values, None, |gl, memory| gl.pixel.get_histogram(target, reset != 0, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnHistogramARB(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    values: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe {
        packing(values, Some(bufSize), |gl, memory| gl.pixel.get_histogram(target, reset != 0, format, r#type, memory))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetHistogramParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_histogram(target, pname)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetHistogramParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_histogram(target, pname)) })
}

#[unsafe(no_mangle)]
pub extern "system" fn glResetMinmax(target: GLenum) {
    listable(move |gl| gl.pixel.reset_minmax(target))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMinmax(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    r#type: GLenum,
    values: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values, None, |gl, memory| gl.pixel.get_minmax(target, reset != 0, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnMinmaxARB(
    target: GLenum,
    reset: GLboolean,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    values: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe {
        packing(values, Some(bufSize), |gl, memory| gl.pixel.get_minmax(target, reset != 0, format, r#type, memory))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMinmaxParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_minmax(target, pname)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMinmaxParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_minmax(target, pname)) })
}
