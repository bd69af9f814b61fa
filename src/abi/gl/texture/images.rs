//! Texture images (sections 3.8.1, 3.8.2 and 6.1.4).

use crate::abi::gl::pixel::memory::{listable_with_image, packing};
use crate::abi::prelude::*;
use crate::context::pixel::ImageArguments;
use crate::context::texture::{ImageName, check_image_size};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexImage1D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    border: GLint,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (ImageName::new(1, target, level), ImageArguments::new(width, 1, format, r#type));
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_tex_image(name, internalformat, border, image));
    }
    let check = || check_image_size(image);
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_image(name, internalformat, border, it)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (ImageName::new(2, target, level), ImageArguments::new(width, height, format, r#type));
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_tex_image(name, internalformat, border, image));
    }
    let check = || check_image_size(image);
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_image(name, internalformat, border, it)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexImage3D(
    target: GLenum,
    level: GLint,
    internalformat: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    border: GLint,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (
        ImageName::new(3, target, level),
        ImageArguments { width, height, depth: Some(depth), format, data_type: r#type },
    );
    if name.is_proxy() {
        return immediate(|gl| gl.proxy_tex_image(name, internalformat, border, image));
    }
    let check = || check_image_size(image);
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_image(name, internalformat, border, it)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexSubImage1D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    width: GLsizei,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (ImageName::new(1, target, level), ImageArguments::new(width, 1, format, r#type));
    let (offset, check) = ([xoffset, 0, 0], || check_image_size(image));
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_sub_image(name, offset, it)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexSubImage2D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (ImageName::new(2, target, level), ImageArguments::new(width, height, format, r#type));
    let (offset, check) = ([xoffset, yoffset, 0], || check_image_size(image));
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_sub_image(name, offset, it)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexSubImage3D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    width: GLsizei,
    height: GLsizei,
    depth: GLsizei,
    format: GLenum,
    r#type: GLenum,
    pixels: *const c_void,
) {
    let (name, image) = (
        ImageName::new(3, target, level),
        ImageArguments { width, height, depth: Some(depth), format, data_type: r#type },
    );
    let (offset, check) = ([xoffset, yoffset, zoffset], || check_image_size(image));
    // SAFETY: the entry point's contract.
    unsafe { listable_with_image(image, pixels, check, move |gl, it| gl.tex_sub_image(name, offset, it)) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyTexImage1D(
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    border: GLint,
) {
    let name = ImageName::new(1, target, level);
    listable(move |gl| gl.copy_tex_image(name, internalformat, border, [x, y], [width, 1]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyTexImage2D(
    target: GLenum,
    level: GLint,
    internalformat: GLenum,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
    border: GLint,
) {
    let name = ImageName::new(2, target, level);
    listable(move |gl| gl.copy_tex_image(name, internalformat, border, [x, y], [width, height]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyTexSubImage1D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
) {
    let name = ImageName::new(1, target, level);
    listable(move |gl| gl.copy_tex_sub_image(name, [xoffset, 0, 0], [x, y], [width, 1]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyTexSubImage2D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    let name = ImageName::new(2, target, level);
    listable(move |gl| gl.copy_tex_sub_image(name, [xoffset, yoffset, 0], [x, y], [width, height]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCopyTexSubImage3D(
    target: GLenum,
    level: GLint,
    xoffset: GLint,
    yoffset: GLint,
    zoffset: GLint,
    x: GLint,
    y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    let name = ImageName::new(3, target, level);
    listable(move |gl| gl.copy_tex_sub_image(name, [xoffset, yoffset, zoffset], [x, y], [width, height]));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexImage(
    target: GLenum,
    level: GLint,
    format: GLenum,
    r#type: GLenum,
    pixels: *mut c_void,
) {
    let name = ImageName::any(target, level);
    // SAFETY: the entry point's contract.
    unsafe { packing(pixels, None, |gl, memory| gl.get_tex_image(name, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnTexImageARB(
    target: GLenum,
    level: GLint,
    format: GLenum,
    r#type: GLenum,
    bufSize: GLsizei,
    img: *mut c_void,
) {
    let name = ImageName::any(target, level);
    // SAFETY: the entry point's contract.
    unsafe { packing(img, Some(bufSize), |gl, memory| gl.get_tex_image(name, format, r#type, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexLevelParameterfv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    params: *mut GLfloat,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_texture_level(ImageName::any(target, level), pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexLevelParameteriv(
    target: GLenum,
    level: GLint,
    pname: GLenum,
    params: *mut GLint,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_texture_level(ImageName::any(target, level), pname)) });
}
