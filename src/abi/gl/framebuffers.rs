//! Framebuffer objects and renderbuffers (ARB_framebuffer_object). None of these commands is compiled into a list.

use crate::abi::prelude::*;
use crate::context::framebuffer::TexturePart;
use crate::context::texture::ImageName;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenRenderbuffers(n: GLsizei, renderbuffers: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_renderbuffers(n).map(|names| unsafe { client::write(renderbuffers, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteRenderbuffers(n: GLsizei, renderbuffers: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(renderbuffers, n, |name| gl.delete_renderbuffer(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsRenderbuffer(renderbuffer: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.renderbuffer(renderbuffer).is_some())).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindRenderbuffer(target: GLenum, renderbuffer: GLuint) {
    immediate(|gl| gl.bind_renderbuffer(target, renderbuffer));
}

#[unsafe(no_mangle)]
pub extern "system" fn glRenderbufferStorage(target: GLenum, internalformat: GLenum, width: GLsizei, height: GLsizei) {
    immediate(|gl| gl.define_renderbuffer(target, 0, internalformat, [width, height]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glRenderbufferStorageMultisample(
    target: GLenum,
    samples: GLsizei,
    internalformat: GLenum,
    width: GLsizei,
    height: GLsizei,
) {
    immediate(|gl| gl.define_renderbuffer(target, samples, internalformat, [width, height]));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetRenderbufferParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_renderbuffer(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenFramebuffers(n: GLsizei, framebuffers: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_framebuffers(n).map(|names| unsafe { client::write(framebuffers, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteFramebuffers(n: GLsizei, framebuffers: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(framebuffers, n, |name| gl.delete_framebuffer(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsFramebuffer(framebuffer: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_framebuffer(framebuffer))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindFramebuffer(target: GLenum, framebuffer: GLuint) {
    immediate(|gl| gl.bind_framebuffer(target, framebuffer));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCheckFramebufferStatus(target: GLenum) -> GLenum {
    immediate(|gl| gl.framebuffer_status(target))
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferRenderbuffer(
    target: GLenum,
    attachment: GLenum,
    renderbuffertarget: GLenum,
    renderbuffer: GLuint,
) {
    immediate(|gl| gl.attach_renderbuffer(target, attachment, renderbuffertarget, renderbuffer));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferTexture(target: GLenum, attachment: GLenum, texture: GLuint, level: GLint) {
    immediate(|gl| gl.attach_texture(target, attachment, texture, TexturePart::Level(level)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferTexture1D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
) {
    let part = TexturePart::Image(ImageName::new(1, textarget, level), 0);
    immediate(|gl| gl.attach_texture(target, attachment, texture, part));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferTexture2D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
) {
    let part = TexturePart::Image(ImageName::new(2, textarget, level), 0);
    immediate(|gl| gl.attach_texture(target, attachment, texture, part));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferTexture3D(
    target: GLenum,
    attachment: GLenum,
    textarget: GLenum,
    texture: GLuint,
    level: GLint,
    layer: GLint,
) {
    let part = TexturePart::Image(ImageName::new(3, textarget, level), layer);
    immediate(|gl| gl.attach_texture(target, attachment, texture, part));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFramebufferTextureLayer(
    target: GLenum,
    attachment: GLenum,
    texture: GLuint,
    level: GLint,
    layer: GLint,
) {
    let part = TexturePart::Layer { level, layer };
    immediate(|gl| gl.attach_texture(target, attachment, texture, part));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetFramebufferAttachmentParameteriv(
    target: GLenum,
    attachment: GLenum,
    pname: GLenum,
    params: *mut GLint,
) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_attachment(target, attachment, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMultisamplefv(pname: GLenum, index: GLuint, val: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(val, gl.query_sample(pname, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetInternalformativ(
    target: GLenum,
    internalformat: GLenum,
    pname: GLenum,
    bufSize: GLsizei,
    params: *mut GLint,
) {
    // SAFETY: the program has room for `bufSize` values.
    immediate(|gl| unsafe { client::answer(params, gl.query_internal_format(target, internalformat, pname, bufSize)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glInvalidateFramebuffer(
    target: GLenum,
    numAttachments: GLsizei,
    attachments: *const GLenum,
) {
    immediate(|gl| {
        // SAFETY: the array has so many names.
        gl.invalidate_framebuffer(target, &unsafe { client::read_vec(attachments, numAttachments) }?, [0; 2])
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glInvalidateSubFramebuffer(
    target: GLenum,
    numAttachments: GLsizei,
    attachments: *const GLenum,
    _x: GLint,
    _y: GLint,
    width: GLsizei,
    height: GLsizei,
) {
    immediate(|gl| {
        // SAFETY: the array has so many names.
        gl.invalidate_framebuffer(target, &unsafe { client::read_vec(attachments, numAttachments) }?, [width, height])
    });
}
