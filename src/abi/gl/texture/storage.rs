//! A texture's storage, apart from any pixels. None of these commands is compiled into a list.

use crate::abi::prelude::*;
use crate::context::texture::ImageName;

#[unsafe(no_mangle)]
pub extern "system" fn glTexStorage1D(target: GLenum, levels: GLsizei, internalformat: GLenum, width: GLsizei) {
    immediate(|gl| gl.tex_storage(target, levels, internalformat, &[width]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexStorage2D(
    target: GLenum,
    levels: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    immediate(|gl| gl.tex_storage(target, levels, internalformat, &[width, height]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexStorage3D(
    target: GLenum,
    levels: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    immediate(|gl| gl.tex_storage(target, levels, internalformat, &[width, height, depth]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexImage2DMultisample(
    target: GLenum,
    samples: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    fixedsamplelocations: GLboolean,
) {
    let (name, size) = (ImageName::new(2, target, 0), [width, height, 1]);
    immediate(|gl| gl.tex_image_multisample(name, samples, internalformat, size, fixedsamplelocations != 0));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexImage3DMultisample(
    target: GLenum,
    samples: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    fixedsamplelocations: GLboolean,
) {
    let (name, size) = (ImageName::new(3, target, 0), [width, height, depth]);
    immediate(|gl| gl.tex_image_multisample(name, samples, internalformat, size, fixedsamplelocations != 0));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexBuffer(target: GLenum, internalformat: GLenum, buffer: GLuint) {
    immediate(|gl| gl.tex_buffer(target, internalformat, buffer));
}

#[unsafe(no_mangle)]
pub extern "system" fn glInvalidateTexImage(texture: GLuint, level: GLint) {
    immediate(|gl| gl.invalidate_texture(texture, level, None));
}

#[unsafe(no_mangle)]
pub extern "system" fn glInvalidateTexSubImage(
    texture: GLuint,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
) {
    immediate(|gl| gl.invalidate_texture(texture, level, Some([[xoffset, yoffset, zoffset], [width, height, depth]])));
}
