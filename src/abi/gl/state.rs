//! Switches, queries, attribute stacks and synchronisation.

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glEnable(cap: GLenum) {
    listable(move |gl| gl.set_enabled(cap, true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDisable(cap: GLenum) {
    listable(move |gl| gl.set_enabled(cap, false));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsEnabled(cap: GLenum) -> GLboolean {
    immediate(|gl| gl.capability(gl.profile.known(cap)?).ok_or_else(|| unknown(cap, "capability"))).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnablei(target: GLenum, index: GLuint) {
    listable(move |gl| gl.state.enabled.set_indexed(target, index, true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDisablei(target: GLenum, index: GLuint) {
    listable(move |gl| gl.state.enabled.set_indexed(target, index, false));
}

#[unsafe(no_mangle)]
pub extern "system" fn glIsEnabledi(target: GLenum, index: GLuint) -> GLboolean {
    immediate(|gl| gl.state.enabled.has_indexed(target, index)).into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glHint(target: GLenum, mode: GLenum) {
    listable(move |gl| gl.state.hints.set(gl.profile.known(target)?, mode.parse()?));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBooleanv(pname: GLenum, params: *mut GLboolean) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetIntegerv(pname: GLenum, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetFloatv(pname: GLenum, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetDoublev(pname: GLenum, params: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetInteger64v(pname: GLenum, data: *mut GLint64) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(data, gl.query(pname)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetBooleani_v(target: GLenum, index: GLuint, data: *mut GLboolean) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(data, gl.query_indexed(target, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetIntegeri_v(target: GLenum, index: GLuint, data: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(data, gl.query_indexed(target, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetInteger64i_v(target: GLenum, index: GLuint, data: *mut GLint64) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(data, gl.query_indexed(target, index)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetPointerv(pname: GLenum, params: *mut *mut c_void) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer_pointer(params, gl.query_pointer(pname)) });
}

#[unsafe(no_mangle)]
pub extern "system" fn glGetString(name: GLenum) -> *const GLubyte {
    immediate(|gl| gl.string(name).map(|text| text.as_ptr().cast()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glGetStringi(name: GLenum, index: GLuint) -> *const GLubyte {
    immediate(|gl| gl.indexed_string(name, index).map(|text| text.as_ptr().cast()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glGetError() -> GLenum {
    immediate(|gl| Ok(gl.take_error()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glPushAttrib(mask: GLbitfield) {
    listable(move |gl| gl.push_attributes(mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPopAttrib() {
    listable(|gl| gl.pop_attributes());
}

#[unsafe(no_mangle)]
pub extern "system" fn glPushClientAttrib(mask: GLbitfield) {
    immediate(|gl| gl.push_client_attributes(mask));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPopClientAttrib() {
    immediate(|gl| gl.pop_client_attributes());
}

/// Completes the drawing too: programs read an OSMesa image, or expect a window to have changed, once they have flushed.
#[unsafe(no_mangle)]
pub extern "system" fn glFlush() {
    immediate(|gl| {
        gl.flush();
        Ok(())
    });
    #[cfg(unix)]
    crate::platform::x11::report_lost_connection();
}

#[unsafe(no_mangle)]
pub extern "system" fn glFinish() {
    immediate(|gl| {
        gl.finish();
        Ok(())
    });
    #[cfg(unix)]
    crate::platform::x11::report_lost_connection();
}
