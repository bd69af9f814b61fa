//! Sampler objects (OpenGL 3.3, section 3.9.2).

use crate::abi::prelude::*;
use crate::context::texture::BorderForm::{Color, Signed, Unsigned};
use crate::context::texture::parameter_value_count;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenSamplers(count: GLsizei, samplers: *mut GLuint) {
    // SAFETY: the array has `count` names.
    immediate(|gl| gl.generate_samplers(count).map(|names| unsafe { client::write(samplers, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteSamplers(count: GLsizei, samplers: *const GLuint) {
    // SAFETY: the array has `count` names.
    immediate(|gl| unsafe { client::for_each_name(samplers, count, |name| gl.delete_sampler(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsSampler(sampler: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_sampler(sampler))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBindSampler(unit: GLuint, sampler: GLuint) {
    listable(move |gl| gl.bind_sampler(unit, sampler));
}

#[unsafe(no_mangle)]
pub extern "system" fn glSamplerParameterf(sampler: GLuint, pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, param.into(), Color));
}

#[unsafe(no_mangle)]
pub extern "system" fn glSamplerParameteri(sampler: GLuint, pname: GLenum, param: GLint) {
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, param.into(), Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSamplerParameterfv(sampler: GLuint, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, params, Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSamplerParameteriv(sampler: GLuint, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, params, Color));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSamplerParameterIiv(sampler: GLuint, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, params, Signed));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSamplerParameterIuiv(sampler: GLuint, pname: GLenum, params: *const GLuint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, parameter_value_count(pname)) };
    listable(move |gl| gl.set_sampler_parameter(sampler, pname, params, Unsigned));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSamplerParameterfv(sampler: GLuint, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_sampler_parameter(sampler, pname, Color)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSamplerParameteriv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_sampler_parameter(sampler, pname, Color)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSamplerParameterIiv(sampler: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_sampler_parameter(sampler, pname, Signed)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetSamplerParameterIuiv(sampler: GLuint, pname: GLenum, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_sampler_parameter(sampler, pname, Unsigned)) });
}
