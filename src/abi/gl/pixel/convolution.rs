//! Convolution filters (ARB_imaging).

use super::memory::{Outgoing, listable_with_image, packing, save_image};
use crate::abi::prelude::*;
use crate::context::pixel::{ImageArguments, check_filter_size};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glConvolutionFilter1D(
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    format: GLenum,
    r#type: GLenum,
    image: *const c_void,
) {
    let arguments = ImageArguments::new(width, 1, format, r#type);
    // SAFETY: the entry point's contract.
    unsafe {
        listable_with_image(
            arguments,
            image,
            || check_filter_size(target, GL_CONVOLUTION_1D, [width, 1]),
            move |gl, pixels| gl.pixel.set_filter(target, internalformat, pixels, None),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glConvolutionFilter2D(
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    image: *const c_void,
) {
    let arguments = ImageArguments::new(width, height, format, r#type);
    // SAFETY: the entry point's contract.
    unsafe {
        listable_with_image(
            arguments,
            image,
            || check_filter_size(target, GL_CONVOLUTION_2D, [width, height]),
            move |gl, pixels| gl.pixel.set_filter(target, internalformat, pixels, None),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSeparableFilter2D(
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    row: *const c_void,
    column: *const c_void,
) {
    let read = |gl: &mut Context| {
        check_filter_size(target, GL_SEPARABLE_2D, [width, height])?;
        // SAFETY: the entry point's contract.
        let mut save =
            |length, pointer| unsafe { save_image(gl, ImageArguments::new(length, 1, format, r#type), pointer) };
        let (row, column) = (save(width, row)?, save(height, column)?);
        Ok(move |gl: &mut Context| gl.pixel.set_filter(target, internalformat, row.pixels(), Some(column.pixels())))
    };
    listable_with_copy(|gl| read(gl).and_then(|command| command(gl)), read)
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyConvolutionFilter1D(
    target: GLenum,
    internalformat: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    listable(move |gl| {
        check_filter_size(target, GL_CONVOLUTION_1D, [width, 1])?;
        gl.copy_filter(target, internalformat, [x, y], [width, 1])
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyConvolutionFilter2D(
    target: GLenum,
    internalformat: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    listable(move |gl| {
        check_filter_size(target, GL_CONVOLUTION_2D, [width, height])?;
        gl.copy_filter(target, internalformat, [x, y], [width, height])
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn glConvolutionParameteri(target: GLenum, pname: GLenum, params: GLint) {
    listable(move |gl| gl.pixel.set_filter_parameter(target, pname, params.into()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glConvolutionParameterf(target: GLenum, pname: GLenum, params: GLfloat) {
    listable(move |gl| gl.pixel.set_filter_parameter(target, pname, params.into()))
}

fn value_count(pname: GLenum) -> usize {
    if matches!(pname, GL_CONVOLUTION_BORDER_COLOR | GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS) {
        4
    } else {
        1
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glConvolutionParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the entry point's contract.
    let params = unsafe { client::params(params, value_count(pname)) };
    listable(move |gl| gl.pixel.set_filter_parameter(target, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glConvolutionParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the entry point's contract.
    let params = unsafe { client::params(params, value_count(pname)) };
    listable(move |gl| gl.pixel.set_filter_parameter(target, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetConvolutionFilter(
    target: GLenum,
    format: GLenum,
    r#type: GLenum,
    image: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(image, None, |gl, memory| gl.pixel.get_filter(target, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnConvolutionFilterARB(
    target: GLenum,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    image: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(image, Some(bufSize), |gl, memory| gl.pixel.get_filter(target, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSeparableFilter(
    target: GLenum,
    format: GLenum,
    r#type: GLenum,
    row: *mut c_void,
    column: *mut c_void,
    _span: *mut c_void,
) {
    immediate(|gl| {
        // SAFETY: the entry point's contract.
        let (row, column) = unsafe { (Outgoing::new(gl, row, None), Outgoing::new(gl, column, None)) };
        gl.pixel.get_separable_filter(target, format, r#type, [&row, &column])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnSeparableFilterARB(
    target: GLenum,
    format: GLenum,
    r#type: GLenum,
    rowBufSize: GLsizei,
    row: *mut c_void,
    columnBufSize: GLsizei,
    column: *mut c_void,
    _span: *mut c_void,
) {
    immediate(|gl| {
        // SAFETY: the entry point's contract.
        let (row, column) =
            unsafe { (Outgoing::new(gl, row, Some(rowBufSize)), Outgoing::new(gl, column, Some(columnBufSize))) };
        gl.pixel.get_separable_filter(target, format, r#type, [&row, &column])
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetConvolutionParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_filter(target, pname)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetConvolutionParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.pixel.query_filter(target, pname)) })
}
