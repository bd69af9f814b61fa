//! Posting the colour buffer (section 3.10).

use super::contexts::{current_context, current_surfaces};
use super::prelude::*;
use super::surfaces::EglSurface;
use crate::abi::window_system::x11::NativeKind;
use crate::platform::x11::XID;

fn current_draw_surface(session: &Session, handle: EGLSurface) -> EglResult<Arc<EglSurface>> {
    let surface = session.surface(handle)?;
    let is_current = current_surfaces().is_some_and(|[draw, _]| Arc::ptr_eq(&draw, &surface));
    check(is_current, EGL_BAD_SURFACE, "it is not the current draw surface").map(|()| surface)
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSwapBuffers(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    // SAFETY: nothing is held yet.
    unsafe { crate::platform::cancellation::cancellation_point() };
    call(|| {
        let surface = current_draw_surface(&*Session::of(dpy)?, surface)?;
        check(surface.surface.swap(), EGL_BAD_NATIVE_WINDOW, "the window is gone")
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglCopyBuffers(dpy: EGLDisplay, surface: EGLSurface, target: XID) -> EGLBoolean {
    call(|| {
        let session = Session::of(dpy)?;
        let EglSurface { surface, config, .. } = &*current_draw_surface(&session, surface)?;
        let mut pixmap = session.native(NativeKind::Pixmap, target)?;
        let is_alike = config.x_visual.is_some_and(|it| pixmap.suits(&it)) && pixmap.geometry().size == surface.size();
        check(is_alike, EGL_BAD_MATCH, "the pixmap has another depth or size than the surface")?;
        surface.copy_to(&mut pixmap).map_err(Error::from)
    })
}

/// The interval has no effect; see [`MAX_SWAP_INTERVAL`](crate::abi::window_system::MAX_SWAP_INTERVAL).
#[unsafe(no_mangle)]
pub extern "system" fn eglSwapInterval(dpy: EGLDisplay, _interval: EGLint) -> EGLBoolean {
    call(|| {
        Session::of(dpy)?;
        check(current_context().is_some(), EGL_BAD_CONTEXT, "no context is current")?;
        check(current_surfaces().is_some(), EGL_BAD_SURFACE, "the context has no surface")
    })
}
