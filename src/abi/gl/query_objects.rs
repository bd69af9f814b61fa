//! Query objects, and conditional rendering.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGenQueries(n: GLsizei, ids: *mut GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| gl.queries.generate(n).map(|names| unsafe { client::write(ids, names) }));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDeleteQueries(n: GLsizei, ids: *const GLuint) {
    // SAFETY: the array has `n` names.
    immediate(|gl| unsafe { client::for_each_name(ids, n, |name| gl.delete_query(name)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsQuery(id: GLuint) -> GLboolean {
    immediate(|gl| Ok(gl.queries.is_query(id))).into()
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
pub extern "system" fn glQueryCounter(id: GLuint, target: GLenum) {
    listable(move |gl| gl.record_timestamp(id, target));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryiv(target: GLenum, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_target(target, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjectiv(id: GLuint, pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_result(id, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjectuiv(id: GLuint, pname: GLenum, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_result(id, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjecti64v(id: GLuint, pname: GLenum, params: *mut GLint64) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_result(id, pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetQueryObjectui64v(id: GLuint, pname: GLenum, params: *mut GLuint64) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query_result(id, pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glBeginConditionalRender(id: GLuint, mode: GLenum) {
    listable(move |gl| gl.begin_conditional_render(id, mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEndConditionalRender() {
    listable(|gl| gl.queries.end_condition());
}
