//! Drawing, reading and copying pixels (sections 3.6.4, 3.7, 4.2.4 and 4.3).

use super::memory::{listable_with_image, packing};
use crate::abi::prelude::*;
use crate::context::pixel::ImageArguments;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawPixels(
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let image = ImageArguments::new(width, height, format, r#type);
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, || image.check_drawable(), |gl, pixels| gl.draw_pixels(pixels)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glReadPixels(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    pixels: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe { packing(pixels, None, |gl, memory| gl.read_pixels([x, y], [width, height], format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glReadnPixelsARB(
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    pixels: *mut c_void,
) {
    // SAFETY: the entry point's contract.
    unsafe {
        packing(pixels, Some(bufSize), |gl, memory| gl.read_pixels([x, y], [width, height], format, r#type, memory))
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyPixels(x: GLint, y: GLint, width: GLsizei, height: GLsizei, r#type: GLenum) {
    listable(move |gl| gl.copy_pixels([x, y], [width, height], r#type))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glBitmap(
    width: GLsizei,
    height: GLsizei,
    xorig: GLfloat,
    yorig: GLfloat,
    xmove: GLfloat,
    ymove: GLfloat,
    bitmap: *const GLubyte,
) {
    let image = ImageArguments::new(width, height, GL_COLOR_INDEX, GL_BITMAP);
    // SAFETY: the entry point's contract.
    unsafe {
        listable_with_image(
            image,
            bitmap.cast(),
            || Ok(()),
            move |gl, bits| gl.bitmap(bits, [xorig, yorig], [xmove, ymove]),
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPolygonStipple(mask: *const GLubyte) {
    let image = ImageArguments::new(32, 32, GL_COLOR_INDEX, GL_BITMAP);
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, mask.cast(), || Ok(()), |gl, bits| gl.set_polygon_stipple(bits)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetPolygonStipple(mask: *mut GLubyte) {
    // SAFETY: the entry point's contract.
    unsafe { packing(mask.cast(), None, |gl, memory| gl.get_polygon_stipple(memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnPolygonStippleARB(bufSize: GLsizei, mask: *mut GLubyte) {
    // SAFETY: the entry point's contract.
    unsafe { packing(mask.cast(), Some(bufSize), |gl, memory| gl.get_polygon_stipple(memory)) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glAccum(op: GLenum, value: GLfloat) {
    listable(move |gl| gl.accumulate(op, value))
}

#[unsafe(no_mangle)]
pub extern "system" fn glBlitFramebuffer(
    srcX0: GLint,
    srcY0: GLint,
    srcX1: GLint,
    srcY1: GLint,
    dstX0: GLint,
    dstY0: GLint,
    dstX1: GLint,
    dstY1: GLint,
    mask: GLbitfield,
    filter: GLenum,
) {
    listable(move |gl| gl.blit([[srcX0, srcX1], [srcY0, srcY1]], [[dstX0, dstX1], [dstY0, dstY1]], mask, filter))
}
