//! Fog.

use crate::abi::prelude::*;
use crate::context::state::Fog;

#[unsafe(no_mangle)]
pub extern "system" fn glFogf(pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.state.fog.set(pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glFogfv(pname: GLenum, params: *const GLfloat) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Fog::value_count(pname)) };
    listable(move |gl| gl.state.fog.set(pname, params));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFogi(pname: GLenum, param: GLint) {
    listable(move |gl| gl.state.fog.set(pname, param.into()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glFogiv(pname: GLenum, params: *const GLint) {
    // SAFETY: the program gives as many values as the parameter has.
    let params = unsafe { client::params(params, Fog::value_count(pname)) };
    listable(move |gl| gl.state.fog.set(pname, params));
}
