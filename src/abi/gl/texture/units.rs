//! Texture units: their environments and coordinate generation.

use crate::abi::prelude::*;
use crate::context::texture::{environment_value_count, generation_value_count};

#[unsafe(no_mangle)]
pub extern "system" fn glActiveTexture(texture: GLenum) {
    listable(move |gl| gl.set_active_texture(texture));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexEnvf(target: GLenum, pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.set_environment(target, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexEnvfv(target: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, environment_value_count(pname)) };
    listable(move |gl| gl.set_environment(target, pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexEnvi(target: GLenum, pname: GLenum, param: GLint) {
    listable(move |gl| gl.set_environment(target, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexEnviv(target: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, environment_value_count(pname)) };
    listable(move |gl| gl.set_environment(target, pname, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexEnvfv(target: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_environment(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexEnviv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_environment(target, pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexGend(coord: GLenum, pname: GLenum, param: GLdouble) {
    listable(move |gl| gl.set_generation(coord, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexGendv(coord: GLenum, pname: GLenum, params: *const GLdouble) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, generation_value_count(pname)) };
    listable(move |gl| gl.set_generation(coord, pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexGenf(coord: GLenum, pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.set_generation(coord, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexGenfv(coord: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, generation_value_count(pname)) };
    listable(move |gl| gl.set_generation(coord, pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glTexGeni(coord: GLenum, pname: GLenum, param: GLint) {
    listable(move |gl| gl.set_generation(coord, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexGeniv(coord: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, generation_value_count(pname)) };
    listable(move |gl| gl.set_generation(coord, pname, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexGendv(coord: GLenum, pname: GLenum, params: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generation(coord, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexGenfv(coord: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generation(coord, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetTexGeniv(coord: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_generation(coord, pname)) });
}
