//! Swapping, ordering GL's drawing with X's, and X fonts (sections 3.3.9 to 3.3.11, and the swap control extensions).

use super::contexts::glXGetCurrentDisplay;
use super::prelude::*;
use crate::context::Context;
use crate::platform::cancellation::cancellation_point;
use crate::surface::Rect;
use crate::window_system::glx::context::CurrentDrawables;
use crate::window_system::glx::drawable_requests::swap_buffers;
use crate::window_system::{define_glyph_lists, with_current};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXSwapBuffers(dpy: *mut Display, drawable: GLXDrawable) {
    #[inline(never)]
    unsafe extern "C" fn swap(dpy: *mut Display, drawable: GLXDrawable) {
        // SAFETY: the display is open.
        unsafe { request(dpy, Request::SwapBuffers, |server| swap_buffers(server, drawable)) }
    }
    // SAFETY: `swap` does all else.
    unsafe { cancellation_point() };
    // SAFETY: the display is open.
    unsafe { swap(dpy, drawable) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCopySubBufferMESA(
    dpy: *mut Display,
    drawable: GLXDrawable,
    x: c_int,
    y: c_int,
    width: c_int,
    height: c_int,
) {
    let area = Rect::new(x, y, width, height);
    // SAFETY: the display is open.
    unsafe {
        request(dpy, Request::VendorPrivate, |server| {
            server.drawable(drawable, None).map(|it| it.surface.show_part(area))
        })
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXWaitGL() {
    call(|| CurrentDrawables::get().and_then(|_| with_current(Context::finish)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glXWaitX() {
    call(|| CurrentDrawables::draw().map(|drawable| drawable.wait_for_x()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXSwapIntervalEXT(dpy: *mut Display, drawable: GLXDrawable, interval: c_int) {
    let set = |server: &Arc<Server>| {
        let interval = interval.try_into().map_err(|_| Error::new(BadValue, "the swap interval is negative"))?;
        server.drawable(drawable, None).map(|drawable| drawable.pacer.set_interval(interval))
    };
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::VendorPrivate, set) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXSwapIntervalSGI(interval: c_int) -> c_int {
    if interval > 0 { glXSwapIntervalMESA(interval.cast_unsigned()) } else { GLX_BAD_VALUE }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXSwapIntervalMESA(interval: c_uint) -> c_int {
    if interval.cast_signed() < 0 {
        return GLX_BAD_VALUE;
    }
    CurrentDrawables::draw().map(|drawable| drawable.pacer.set_interval(interval)).map_or(GLX_BAD_CONTEXT, |()| 0)
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetSwapIntervalMESA() -> c_int {
    CurrentDrawables::draw().map_or(0, |drawable| drawable.pacer.interval().cast_signed())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXUseXFont(font: Font, first: c_int, count: c_int, list: c_int) {
    let define = |server: &Arc<Server>| {
        with_current(Context::flush_for_release);
        let glyphs = server.connection.glyphs(font, first.into(), count.into());
        let glyphs = glyphs.ok_or_else(|| Error::about(BadFont, font, "is no font"))?;
        define_glyph_lists(list.cast_unsigned(), glyphs)
            .ok_or_else(|| Error::new(GLXBadContextState, "a display list or a primitive is not finished"))
    };
    // SAFETY: the current display is null or open.
    unsafe { request(glXGetCurrentDisplay(), Request::UseXFont, define) }
}
