//! What EGL keeps for each thread.

use std::cell::Cell;

use super::prelude::*;
use crate::context::profile::Api;
use crate::window_system::require_api;

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
    /// Without OpenGL ES there is no API until one is bound.
    static API: Cell<EGLenum> = const { Cell::new(EGL_NONE) };
}

pub fn bound_api() -> EGLenum {
    API.get()
}

pub fn bind_api(api: EGLenum) -> EglResult {
    let wanted = match api {
        EGL_OPENGL_API => Api::Compatibility,
        EGL_OPENGL_ES_API => Api::Es,
        _ => return Err(Error::new(EGL_BAD_PARAMETER, "OpenGL is the only API")),
    };
    require_api(wanted).map(|()| API.set(api)).map_err(|refusal| Error::new(EGL_BAD_PARAMETER, refusal))
}

pub fn unbind_api() {
    API.set(EGL_NONE);
}

pub fn replace_error(code: EGLint) -> EGLint {
    ERROR.replace(code)
}
