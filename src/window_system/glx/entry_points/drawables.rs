//! Creating, querying and destroying drawables (sections 3.3.4 to 3.3.6, 3.3.8 and 3.4.2).

use super::prelude::*;
use crate::window_system::glx::drawable_requests::*;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    win: Window,
    _attrib_list: *const c_int,
) -> GLXWindow {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CreateWindow, |server| create_window(server, Config::find(config)?, win)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreatePixmap(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
    _attrib_list: *const c_int,
) -> GLXPixmap {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CreatePixmap, |server| create_pixmap(server, Config::find(config)?, pixmap)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateGLXPixmap(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: the display is open, and the visual is null or readable.
    unsafe {
        request(dpy, Request::CreateGLXPixmap, |server| {
            create_pixmap(server, server.config_of(visual.as_ref())?, pixmap)
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attrib_list: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe {
        request(dpy, Request::CreatePbuffer, |server| {
            create_pbuffer(server, Config::find(config)?, [0, 0], client::attribute_pairs(attrib_list, 0))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyWindow(dpy: *mut Display, win: GLXWindow) {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyWindow, |server| destroy_window(server, win)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyPixmap, |server| destroy_pixmap(server, pixmap)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the same contract.
    unsafe { glXDestroyPixmap(dpy, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyPbuffer(dpy: *mut Display, pbuf: GLXPbuffer) {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyPbuffer, |server| destroy_pbuffer(server, pbuf)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryDrawable(
    dpy: *mut Display,
    draw: GLXDrawable,
    attribute: c_int,
    value: *mut c_uint,
) {
    let find = |server: &Arc<Server>| server.drawable(draw, None).map(|it| it.attribute(attribute));
    // SAFETY: the display is open, and the pointer is to one integer.
    unsafe { client::write(value, request(dpy, Request::GetDrawableAttributes, find)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXSelectEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: c_ulong) {
    let select = |server: &Arc<Server>| server.drawable(draw, None).map(|it| *it.event_mask.lock() = event_mask);
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::ChangeDrawableAttributes, select) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetSelectedEvent(dpy: *mut Display, draw: GLXDrawable, event_mask: *mut c_ulong) {
    let find = |server: &Arc<Server>| server.drawable(draw, None).map(|it| Some(*it.event_mask.lock()));
    // SAFETY: the display is open, and the pointer is to one mask.
    unsafe { client::write(event_mask, request(dpy, Request::GetDrawableAttributes, find)) }
}
