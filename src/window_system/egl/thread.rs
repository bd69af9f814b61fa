//! What EGL keeps for each thread.

use std::cell::Cell;

use super::prelude::*;
use crate::context::profile::Api;
use crate::window_system::{has_es, require_api};

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
    static API: Cell<Option<EGLenum>> = const { Cell::new(None) };
}

pub fn bound_api() -> EGLenum {
    // Without OpenGL ES there is no API until one is bound.
    API.get().unwrap_or(if has_es() { EGL_OPENGL_ES_API } else { EGL_NONE })
}

pub fn bind_api(api: EGLenum) -> EglResult {
    let wanted = match api {
        EGL_OPENGL_API => Api::Compatibility,
        EGL_OPENGL_ES_API => Api::Es,
        _ => return Err(Error::new(EGL_BAD_PARAMETER, "only OpenGL and OpenGL ES are provided")),
    };
    require_api(wanted).map(|()| API.set(Some(api))).map_err(|refusal| Error::new(EGL_BAD_PARAMETER, refusal))
}

pub fn unbind_api() {
    API.set(None);
}

pub fn replace_error(code: EGLint) -> EGLint {
    ERROR.replace(code)
}
