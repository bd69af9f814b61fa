//! Points, lines and polygons.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glPointSize(size: GLfloat) {
    listable(move |gl| gl.state.point.set_size(size));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPointParameterf(pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.state.point.set(gl.profile.known(pname)?, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPointParameterfv(pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, point_value_count(pname)) };
    listable(move |gl| gl.state.point.set(gl.profile.known(pname)?, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPointParameteri(pname: GLenum, param: GLint) {
    listable(move |gl| gl.state.point.set(gl.profile.known(pname)?, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPointParameteriv(pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, point_value_count(pname)) };
    listable(move |gl| gl.state.point.set(gl.profile.known(pname)?, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLineWidth(width: GLfloat) {
    listable(move |gl| gl.set_line_width(width));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLineStipple(factor: GLint, pattern: GLushort) {
    listable(move |gl| gl.state.line.set_stipple(factor, pattern));
}

#[unsafe(no_mangle)]
pub extern "system" fn glCullFace(mode: GLenum) {
    listable(move |gl| mode.parse().map(|faces| gl.state.polygon.culled = faces));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFrontFace(mode: GLenum) {
    listable(move |gl| mode.parse().map(|winding| gl.state.polygon.front = winding));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPolygonMode(face: GLenum, mode: GLenum) {
    listable(move |gl| gl.set_polygon_mode(face, mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPolygonOffset(factor: GLfloat, units: GLfloat) {
    listable(move |gl| (gl.state.polygon.offset_factor, gl.state.polygon.offset_units) = (factor, units));
}

fn point_value_count(pname: GLenum) -> usize {
    if pname == GL_POINT_DISTANCE_ATTENUATION { 3 } else { 1 }
}
