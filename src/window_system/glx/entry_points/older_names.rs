//! The SGI extensions that became GLX 1.3.

use super::configs::*;
use super::contexts::*;
use super::drawables::*;
use super::prelude::*;
use crate::window_system::Registry;
use crate::window_system::glx::drawable_requests::create_pbuffer;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXChooseFBConfigSGIX(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the same contract.
    unsafe { glXChooseFBConfig(dpy, screen, attrib_list, nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigAttribSGIX(
    dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the same contract.
    unsafe { glXGetFBConfigAttrib(dpy, config, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetVisualFromFBConfigSGIX(dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo {
    // SAFETY: the same contract.
    unsafe { glXGetVisualFromFBConfig(dpy, config) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateContextWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share_list: GLXContext,
    direct: Bool,
) -> GLXContext {
    // SAFETY: the same contract.
    unsafe { glXCreateNewContext(dpy, config, render_type, share_list, direct) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyGLXPbufferSGIX(dpy: *mut Display, pbuf: GLXPbuffer) {
    // SAFETY: the same contract.
    unsafe { glXDestroyPbuffer(dpy, pbuf) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryGLXPbufferSGIX(
    dpy: *mut Display,
    pbuf: GLXPbuffer,
    attribute: c_int,
    value: *mut c_uint,
) {
    // SAFETY: the same contract.
    unsafe { glXQueryDrawable(dpy, pbuf, attribute, value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXSelectEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: c_ulong) {
    // SAFETY: the same contract.
    unsafe { glXSelectEvent(dpy, drawable, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetSelectedEventSGIX(dpy: *mut Display, drawable: GLXDrawable, mask: *mut c_ulong) {
    // SAFETY: the same contract.
    unsafe { glXGetSelectedEvent(dpy, drawable, mask) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXMakeCurrentReadSGI(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    // SAFETY: the same contract.
    unsafe { glXMakeContextCurrent(dpy, draw, read, ctx) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentReadDrawableSGI() -> GLXDrawable {
    glXGetCurrentReadDrawable()
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentDisplayEXT() -> *mut Display {
    glXGetCurrentDisplay()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateGLXPixmapWithConfigSGIX(
    dpy: *mut Display,
    config: GLXFBConfig,
    pixmap: Pixmap,
) -> GLXPixmap {
    // SAFETY: the same contract, with an empty list.
    unsafe { glXCreatePixmap(dpy, config, pixmap, std::ptr::null()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateGLXPbufferSGIX(
    dpy: *mut Display,
    config: GLXFBConfig,
    width: c_uint,
    height: c_uint,
    attrib_list: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe {
        request(dpy, Request::CreatePbuffer, |server| {
            create_pbuffer(server, Config::find(config)?, [width, height], client::attribute_pairs(attrib_list, 0))
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigFromVisualSGIX(dpy: *mut Display, vis: *mut XVisualInfo) -> GLXFBConfig {
    // SAFETY: the display is open, and the visual is null or readable.
    unsafe { query(dpy, |server| server.config_of(vis.as_ref()).ok()) }
        .as_ref()
        .map(Registry::handle_of)
        .unwrap_or_default()
}
