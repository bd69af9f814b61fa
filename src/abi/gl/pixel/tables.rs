//! Colour tables and texture palettes (ARB_imaging, EXT_paletted_texture).

use super::memory::{listable_with_image, packing};
use crate::abi::prelude::*;
use crate::context::pixel::{ClientPixels, ImageArguments, check_entry_count, check_table_width, is_proxy_table};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorTable(
    target: GLenum,
    internalformat: GLenum,
    width: GLsizei,
    format: GLenum,
    r#type: GLenum,
    table: *const c_void,
) {
    let image = ImageArguments::new(width, 1, format, r#type);
    if is_proxy_table(target) {
        return immediate(|gl| {
            // A proxy reads no pixels, so a table of any width fits in memory.
            let image = &ImageArguments { height: 0, ..image }.describe(&gl.pixel.storage.unpack)?;
            gl.color_table(target, internalformat, ClientPixels { image, bytes: None })
        });
    }
    // SAFETY: the entry point's contract.
    unsafe {
        listable_with_image(
            image,
            table,
            || check_table_width(width),
            move |gl, pixels| gl.color_table(target, internalformat, pixels),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorSubTable(
    target: GLenum,
    start: GLsizei,
    count: GLsizei,
    format: GLenum,
    r#type: GLenum,
    data: *const c_void,
) {
    let image = ImageArguments::new(count, 1, format, r#type);
    // SAFETY: the entry point's contract.
    unsafe {
        listable_with_image(
            image,
            data,
            || check_entry_count(count),
            move |gl, pixels| gl.color_sub_table(target, start, pixels),
        )
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyColorTable(target: GLenum, internalformat: GLenum, x: GLint, y: GLint, width: GLsizei) {
    listable(move |gl| gl.copy_color_table(target, internalformat, [x, y], width))
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyColorSubTable(target: GLenum, start: GLsizei, x: GLint, y: GLint, width: GLsizei) {
    listable(move |gl| gl.copy_color_sub_table(target, start, [x, y], width))
}

fn value_count(pname: GLenum) -> usize {
    if matches!(pname, GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS) { 4 } else { 1 }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorTableParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the entry point's contract.
    let params = unsafe { client::params(params, value_count(pname)) };
    listable(move |gl| gl.set_color_table_parameter(target, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorTableParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the entry point's contract.
    let params = unsafe { client::params(params, value_count(pname)) };
    listable(move |gl| gl.set_color_table_parameter(target, pname, params))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetColorTable(target: GLenum, format: GLenum, r#type: GLenum, table: *mut c_void) {
    // SAFETY: the entry point's contract.
    unsafe { packing(table, None, |gl, memory| gl.get_color_table(target, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnColorTableARB(
    target: GLenum,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    table: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(table, Some(bufSize), |gl, memory| gl.get_color_table(target, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetColorTableParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.query_color_table(target, pname)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetColorTableParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the entry point's contract.
    immediate(|gl| unsafe { client::answer(params, gl.query_color_table(target, pname)) })
}
