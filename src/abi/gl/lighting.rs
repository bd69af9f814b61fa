//! Lights, materials and shading.

use crate::abi::prelude::*;
use crate::context::state::Lighting;

#[unsafe(no_mangle)]
pub extern "system" fn glLightf(light: GLenum, pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.set_light(light, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glLightfv(light: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::light_value_count(pname)) };
    listable(move |gl| gl.set_light(light, pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLighti(light: GLenum, pname: GLenum, param: GLint) {
    listable(move |gl| gl.set_light(light, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glLightiv(light: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::light_value_count(pname)) };
    listable(move |gl| gl.set_light(light, pname, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetLightfv(light: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.state.lighting.query_light(light, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetLightiv(light: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.state.lighting.query_light(light, pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glLightModelf(pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.state.lighting.set_model(pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glLightModelfv(pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::model_value_count(pname)) };
    listable(move |gl| gl.state.lighting.set_model(pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLightModeli(pname: GLenum, param: GLint) {
    listable(move |gl| gl.state.lighting.set_model(pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glLightModeliv(pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::model_value_count(pname)) };
    listable(move |gl| gl.state.lighting.set_model(pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glMaterialf(face: GLenum, pname: GLenum, param: GLfloat) {
    anywhere(|gl| gl.set_material(face, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMaterialfv(face: GLenum, pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::material_value_count(pname)) };
    anywhere(|gl| gl.set_material(face, pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glMateriali(face: GLenum, pname: GLenum, param: GLint) {
    anywhere(|gl| gl.set_material(face, pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMaterialiv(face: GLenum, pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Lighting::material_value_count(pname)) };
    anywhere(|gl| gl.set_material(face, pname, params));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMaterialfv(face: GLenum, pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_material(face, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMaterialiv(face: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_material(face, pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glColorMaterial(face: GLenum, mode: GLenum) {
    listable(move |gl| gl.set_color_material(face.parse()?, mode.parse()?));
}

#[unsafe(no_mangle)]
pub extern "system" fn glShadeModel(mode: GLenum) {
    listable(move |gl| mode.parse().map(|mode| gl.state.lighting.shade_model = mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glProvokingVertex(mode: GLenum) {
    listable(move |gl| mode.parse().map(|vertex| gl.state.lighting.provoking_vertex = vertex));
}
