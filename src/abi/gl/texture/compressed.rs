//! Compressed texture images (section 3.8.3). No format is 1D, so those commands end in errors.

use crate::abi::gl::pixel::memory::{packing, with_bytes};
use crate::abi::prelude::*;
use crate::context::texture::{BlockLayout, CompressedArguments, ImageName};

/// A listable command that takes blocks.
///
/// # Safety
/// Unless an unpack buffer is bound, `pointer` must be null or hold the blocks.
unsafe fn listable_with_blocks<F>(blocks: CompressedArguments, pointer: *const c_void, command: F)
where
    F: Fn(&mut Context, &BlockLayout, Option<&[u8]>) -> GlResult + Copy + Send + Sync + 'static,
{
    listable_with_copy(
        |gl| {
            let layout = blocks.describe(&gl.pixel.storage.unpack)?;
            // SAFETY: the caller's promise.
            unsafe { with_bytes(gl, pointer, layout.byte_range.clone(), 1, |gl, bytes| command(gl, &layout, bytes)) }
        },
        |gl| {
            let layout = blocks.describe(&gl.pixel.storage.unpack)?;
            let save = |_: &mut Context, bytes: Option<&[u8]>| bytes.map(|bytes| layout.compacted(bytes)).transpose();
            // SAFETY: the caller's promise.
            let (tight, copy) = unsafe { with_bytes(gl, pointer, layout.byte_range.clone(), 1, save) }?.unzip();
            let layout = tight.unwrap_or(layout);
            Ok(move |gl: &mut Context| command(gl, &layout, copy.as_deref()))
        },
    );
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexImage1D(
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    width: GLsizei,
    border: GLint,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let name = ImageName::new(1, target, level);
    let blocks = CompressedArguments { name, format: internalformat, size: [width, 1, 1], byte_count: imageSize };
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_compressed_tex_image(blocks, border));
    }
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_image(name, border, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let name = ImageName::new(2, target, level);
    let blocks = CompressedArguments { name, format: internalformat, size: [width, height, 1], byte_count: imageSize };
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_compressed_tex_image(blocks, border));
    }
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_image(name, border, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexImage3D(
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let name = ImageName::new(3, target, level);
    let blocks =
        CompressedArguments { name, format: internalformat, size: [width, height, depth], byte_count: imageSize };
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_compressed_tex_image(blocks, border));
    }
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_image(name, border, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexSubImage1D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    width: GLsizei,
    format: GLenum,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let (name, at) = (ImageName::new(1, target, level), [xoffset, 0, 0]);
    let blocks = CompressedArguments { name, format, size: [width, 1, 1], byte_count: imageSize };
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_sub_image(name, at, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexSubImage2D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let (name, at) = (ImageName::new(2, target, level), [xoffset, yoffset, 0]);
    let blocks = CompressedArguments { name, format, size: [width, height, 1], byte_count: imageSize };
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_sub_image(name, at, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glCompressedTexSubImage3D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    imageSize: GLsizei,
    data: *const c_void,
) {
    let (name, at) = (ImageName::new(3, target, level), [xoffset, yoffset, zoffset]);
    let blocks = CompressedArguments { name, format, size: [width, height, depth], byte_count: imageSize };
    // SAFETY: the entry point's contract.
    unsafe { listable_with_blocks(blocks, data, move |gl, it, bytes| gl.compressed_tex_sub_image(name, at, it, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetCompressedTexImage(target: GLenum, level: GLint, img: *mut c_void) {
    let name = ImageName::any(target, level);
    // SAFETY: the entry point's contract.
    unsafe { packing(img, None, |gl, memory| gl.get_compressed_tex_image(name, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnCompressedTexImageARB(
    target: GLenum,
    level: GLint,
    bufSize: GLsizei,
    img: *mut c_void,
) {
    let name = ImageName::any(target, level);
    // SAFETY: the entry point's contract.
    unsafe { packing(img, Some(bufSize), |gl, memory| gl.get_compressed_tex_image(name, memory)) }
}
