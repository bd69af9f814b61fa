//! Posting the colour buffer (section 3.10).

use super::prelude::*;
use crate::platform::cancellation::cancellation_point;
use crate::platform::x11::XID;
use crate::window_system::egl::context::{current_context, current_surfaces};
use crate::window_system::egl::session::Session;
use crate::window_system::egl::surface::EglSurface;
use crate::window_system::x11::NativeType;

fn current_draw_surface(session: &Session, handle: EGLSurface) -> EglResult<Arc<EglSurface>> {
    let surface = session.surface(handle)?;
    let is_current = current_surfaces().is_some_and(|[draw, _]| Arc::ptr_eq(&draw, &surface));
    check(is_current, EGL_BAD_SURFACE, "it is not the current draw surface").map(|()| surface)
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    #[inline(never)]
    extern "C" fn swap(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
        call(|| current_draw_surface(&*session_of(dpy)?, surface)?.swap())
    }
    // SAFETY: `swap` does all else.
    unsafe { cancellation_point() };
    swap(dpy, surface)
}

#[unsafe(no_mangle)]
pub extern "system" fn eglCopyBuffers(dpy: EGLDisplay, surface: EGLSurface, target: XID) -> EGLBoolean {
    call(|| {
        let session = session_of(dpy)?;
        current_draw_surface(&session, surface)?.copy_to(session.native(NativeType::Pixmap, target)?)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    call(|| {
        session_of(dpy)?;
        check(current_context().is_some(), EGL_BAD_CONTEXT, "no context is current")?;
        let [draw, _] = current_surfaces().ok_or_else(|| Error::new(EGL_BAD_SURFACE, "the context has no surface"))?;
        draw.pacer.set_interval(interval.max(0).cast_unsigned());
        Ok(())
    })
}
