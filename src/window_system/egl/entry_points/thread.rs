//! Each thread's error and rendering API (sections 3.1, 3.7 and 3.12).

use super::prelude::*;
use crate::window_system::egl::{context, thread};

#[unsafe(no_mangle)]
pub extern "system" fn eglGetError() -> EGLint {
    thread::replace_error(EGL_SUCCESS)
}

#[unsafe(no_mangle)]
pub extern "system" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    call(|| thread::bind_api(api))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglQueryAPI() -> EGLenum {
    call(|| Ok(thread::bound_api()))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglReleaseThread() -> EGLBoolean {
    call(|| {
        context::release();
        thread::unbind_api();
        Ok(())
    })
}
