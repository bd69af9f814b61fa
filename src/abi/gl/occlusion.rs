//! Occlusion queries.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenQueries(n: GLsizei, ids: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.generate_queries(n).map(|names| unsafe { client::write(ids, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteQueries(n: GLsizei, ids: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(ids, n, |name| gl.delete_query(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsQuery(id: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.is_query(id))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glBeginQuery(target: GLenum, id: GLuint) {
    listable(move |gl| gl.begin_query(target, id));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEndQuery(target: GLenum) {
    listable(move |gl| gl.end_query(target));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_occlusion_target(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjectiv(id: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_occlusion_object(id, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjectuiv(id: GLuint, pname: GLenum, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_occlusion_object(id, pname)) });
}
