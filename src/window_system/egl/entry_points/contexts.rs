//! Rendering contexts (section 3.7).

use super::prelude::*;
use crate::window_system::Registry;
use crate::window_system::addresses::serve_system_stubs;
use crate::window_system::egl::context::{self, current_context, current_display, current_surfaces};
use crate::window_system::egl::display::Display;
use crate::window_system::egl::surface::EglSurface;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreateContext(
    dpy: EGLDisplay,
    config: EGLConfig,
    share_context: EGLContext,
    attrib_list: *const EGLint,
) -> EGLContext {
    call(|| {
        let session = session_of(dpy)?;
        serve_system_stubs();
        // SAFETY: the list ends with `EGL_NONE`.
        context::create(dpy, &session, config, share_context, unsafe { attributes(attrib_list) })
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglDestroyContext(dpy: EGLDisplay, ctx: EGLContext) -> EGLBoolean {
    call(|| {
        let session = session_of(dpy)?;
        session.context(ctx).map(|_| drop(session.contexts.remove(ctx)))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglMakeCurrent(
    dpy: EGLDisplay,
    draw: EGLSurface,
    read: EGLSurface,
    ctx: EGLContext,
) -> EGLBoolean {
    call(|| {
        if [draw, read, ctx].iter().all(|handle| handle.is_null()) {
            return Display::find(dpy).map(|_| context::release());
        }
        context::make_current(&*session_of(dpy)?, [draw, read], ctx)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglGetCurrentContext() -> EGLContext {
    call(|| Ok(current_context().as_ref().map(Registry::handle_of::<c_void>).unwrap_or_default()))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglGetCurrentSurface(readdraw: EGLint) -> EGLSurface {
    call(|| {
        check(matches!(readdraw, EGL_DRAW | EGL_READ), EGL_BAD_PARAMETER, "it must be EGL_DRAW or EGL_READ")?;
        let handle =
            |pair: [_; 2]| Registry::<EglSurface>::handle_of::<c_void>(&pair[usize::from(readdraw == EGL_READ)]);
        Ok(current_surfaces().map(handle).unwrap_or_default())
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglGetCurrentDisplay() -> EGLDisplay {
    call(|| Ok(current_display()))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglQueryContext(
    dpy: EGLDisplay,
    ctx: EGLContext,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the pointer is null or to one integer.
    call(|| unsafe { store(value, context::attribute(&*session_of(dpy)?.context(ctx)?, attribute)?) })
}
