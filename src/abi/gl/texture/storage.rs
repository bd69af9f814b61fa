//! Immutable textures (ARB_texture_storage). None of these commands is compiled into a list.

use crate::abi::prelude::*;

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
