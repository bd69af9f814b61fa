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
        let is_gone = surface.native.is_some() && !surface.surface.refresh();
        surface.surface.swap(&surface.pacer);
        check(!is_gone, EGL_BAD_NATIVE_WINDOW, "the window is gone")
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglCopyBuffers(dpy: EGLDisplay, surface: EGLSurface, target: XID) -> EGLBoolean {
    call(|| {
        let session = Session::of(dpy)?;
        let EglSurface { surface, config, .. } = &*current_draw_surface(&session, surface)?;
        let pixmap = session.native(NativeKind::Pixmap, target)?;
        let alike = config.x_visual.and_then(|it| pixmap.with_visual(&it).ok());
        let alike = alike.filter(|pixmap| pixmap.geometry().size == surface.size());
        let mut pixmap =
            alike.ok_or_else(|| Error::new(EGL_BAD_MATCH, "the pixmap has another depth or size than the surface"))?;
        surface.copy_to(&mut pixmap).map_err(Error::from)
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSwapInterval(dpy: EGLDisplay, interval: EGLint) -> EGLBoolean {
    call(|| {
        Session::of(dpy)?;
        check(current_context().is_some(), EGL_BAD_CONTEXT, "no context is current")?;
        let [draw, _] = current_surfaces().ok_or_else(|| Error::new(EGL_BAD_SURFACE, "the context has no surface"))?;
        draw.pacer.set_interval(interval.max(0).cast_unsigned());
        Ok(())
    })
}
