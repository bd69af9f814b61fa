//! Texture objects and their parameters.

use crate::abi::prelude::*;
use crate::context::texture::BorderForm::{Color, Signed, Unsigned};
use crate::context::texture::parameter_value_count;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenTextures(n: GLsizei, textures: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_textures(n).map(|names| unsafe { client::write(textures, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteTextures(n: GLsizei, textures: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(textures, n, |name| gl.delete_texture(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsTexture(texture: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.texture(texture).is_some())).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindTexture(target: GLenum, texture: GLuint) {
    listable(move |gl| gl.bind_texture(gl.profile.parse(target)?, texture));
}

/// The residences are written only if some texture is not resident, which never happens.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn glAreTexturesResident(
    n: GLsizei,
    textures: *const GLuint,
    _residences: *mut GLboolean,
) -> GLboolean {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.are_textures_resident(&unsafe { client::read_vec(textures, n) }?)).into()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPrioritizeTextures(n: GLsizei, textures: *const GLuint, priorities: *const GLclampf) {
    // SAFETY: both arrays have `n` values.
    let read = || unsafe { GlResult::Ok((client::read_vec(textures, n)?, client::read_vec(priorities, n)?)) };
    listable_with_copy(
        |gl| read().map(|(names, priorities)| gl.prioritize_textures(&names, &priorities)),
        |_| {
            let (names, priorities) = read()?;
            Ok(move |gl: &mut Context| {
                gl.prioritize_textures(&names, &priorities);
                Ok(())
            })
        },
    );
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexParameterf(target: GLenum, pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, param.into(), Color));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexParameteri(target: GLenum, pname: GLenum, param: GLint) {
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, param.into(), Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexParameterfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, params, Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexParameteriv(target: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, params, Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexParameterIiv(target: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, params, Signed));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexParameterIuiv(target: GLenum, pname: GLenum, params: *const GLuint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_texture_parameter(gl.profile.parse(target)?, pname, params, Unsigned));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexParameterfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.query_texture_parameter(gl.profile.parse(target)?, pname, Color))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexParameteriv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.query_texture_parameter(gl.profile.parse(target)?, pname, Color))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexParameterIiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.query_texture_parameter(gl.profile.parse(target)?, pname, Signed))
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexParameterIuiv(target: GLenum, pname: GLenum, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe {
        client::answer(params, gl.query_texture_parameter(gl.profile.parse(target)?, pname, Unsigned))
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glGenerateMipmap(target: GLenum) {
    immediate(|gl| gl.generate_mipmap(gl.profile.parse(target)?));
}
