//! Creating, querying and destroying drawables (sections 3.3.4 to 3.3.6, 3.3.8 and 3.4.2).

use super::drawable::{Drawable, Kind};
use super::prelude::*;
use crate::abi::window_system::{BackName, MAX_SWAP_INTERVAL, Surface};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateWindow(
    dpy: *mut Display,
    config: GLXFBConfig,
    win: Window,
    _attrib_list: *const c_int,
) -> GLXWindow {
    let create = |server: &Arc<Server>| {
        let config = Config::find(config)?;
        if server.known_drawable(win).is_some_and(|known| known.kind == Kind::Window(win)) {
            return Err(Error::about(BadAlloc, win, "has a GLXWindow already"));
        }
        let drawable = server.native_drawable(win, Kind::Window(win), config)?;
        server.drawables.lock().remove(&win);
        Ok(server.add_drawable(drawable))
    };
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CreateWindow, create) }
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
    unsafe { request(dpy, Request::CreateGLXPixmap, |server| create_pixmap(server, server.config_of(visual)?, pixmap)) }
}

fn create_pixmap(server: &Server, config: Arc<Config>, pixmap: Pixmap) -> Result<GLXPixmap, Error> {
    if config.visual.multisampled {
        return Err(Error::new(GLXBadFBConfig, "a pixmap cannot be multisampled"));
    }
    Ok(server.add_drawable(server.native_drawable(pixmap, Kind::Pixmap, config)?))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreatePbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    attrib_list: *const c_int,
) -> GLXPbuffer {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe { create_pbuffer(dpy, config, [0, 0], attrib_list) }
}

/// # Safety
/// The display must be null or open, and the list null or end with `None`.
pub(super) unsafe fn create_pbuffer(
    dpy: *mut Display,
    config: GLXFBConfig,
    mut size: [c_uint; 2],
    list: *const c_int,
) -> GLXPbuffer {
    let (mut largest, mut preserved) = (false, true);
    // SAFETY: the caller's promise.
    for (name, value) in unsafe { client::attribute_pairs(list, 0) } {
        match name {
            GLX_PBUFFER_WIDTH => size[0] = value.cast_unsigned(),
            GLX_PBUFFER_HEIGHT => size[1] = value.cast_unsigned(),
            GLX_LARGEST_PBUFFER => largest = value != 0,
            GLX_PRESERVED_CONTENTS => preserved = value != 0,
            _ => {}
        }
    }
    let create = |server: &Arc<Server>| {
        let (config, [width, height]) = (Config::find(config)?, size);
        let surface = Surface::pbuffer(config.visual, BackName::Nothing, (width as usize, height as usize), largest)
            .map_err(|_| Error::new(BadAlloc, format_args!("there is no room for a pbuffer of {width}x{height}")))?;
        Ok(server.add_drawable(Drawable::new(Kind::Pbuffer { largest, preserved }, config, surface)))
    };
    // SAFETY: the caller's promise.
    unsafe { request(dpy, Request::CreatePbuffer, create) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyWindow(dpy: *mut Display, win: GLXWindow) {
    let destroy = |server: &Arc<Server>| {
        // A GLXWindow ends with its X window.
        let has_ended =
            server.known_drawable(win).is_some_and(|it| matches!(it.kind, Kind::Window(_)) && !it.surface.refresh());
        let destroyed = destroy(server, win, |kind| matches!(kind, Kind::Window(_) | Kind::PlainWindow));
        destroyed.filter(|()| !has_ended).ok_or_else(|| Error::about(GLXBadWindow, win, "is no GLXWindow"))
    };
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyWindow, destroy) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    let is_pixmap = |kind| kind == Kind::Pixmap;
    let unknown = || Error::about(GLXBadPixmap, pixmap, "is no GLXPixmap");
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyPixmap, |server| destroy(server, pixmap, is_pixmap).ok_or_else(unknown)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyGLXPixmap(dpy: *mut Display, pixmap: GLXPixmap) {
    // SAFETY: the same contract.
    unsafe { glXDestroyPixmap(dpy, pixmap) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyPbuffer(dpy: *mut Display, pbuf: GLXPbuffer) {
    let is_pbuffer = |kind| matches!(kind, Kind::Pbuffer { .. });
    let unknown = || Error::about(GLXBadPbuffer, pbuf, "is no GLXPbuffer");
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyPbuffer, |server| destroy(server, pbuf, is_pbuffer).ok_or_else(unknown)) }
}

/// The buffers last until no context is bound to them. Destroying `None` does nothing, as in Mesa.
fn destroy(server: &Server, id: XID, is_of_kind: impl Fn(Kind) -> bool) -> Option<()> {
    let remove = |server: &Arc<Server>| {
        let mut drawables = server.drawables.lock();
        is_of_kind(drawables.get(&id)?.kind).then(|| drawables.remove(&id))
    };
    (id == 0 || server.peers().iter().find_map(remove).is_some()).then_some(())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryDrawable(
    dpy: *mut Display,
    draw: GLXDrawable,
    attribute: c_int,
    value: *mut c_uint,
) {
    let find = |server: &Arc<Server>| {
        let drawable = server.drawable(draw, None)?;
        let size = || {
            drawable.surface.refresh();
            drawable.surface.size()
        };
        Ok(match (attribute, drawable.kind) {
            (GLX_WIDTH, _) => Some(size().0 as c_uint),
            (GLX_HEIGHT, _) => Some(size().1 as c_uint),
            (GLX_FBCONFIG_ID, _) => Some(drawable.config.id.cast_unsigned()),
            (GLX_PRESERVED_CONTENTS, Kind::Pbuffer { preserved, .. }) => Some(preserved.into()),
            (GLX_LARGEST_PBUFFER, Kind::Pbuffer { largest, .. }) => Some(largest.into()),
            (GLX_SWAP_INTERVAL_EXT, _) => Some(drawable.pacer.interval()),
            (GLX_MAX_SWAP_INTERVAL_EXT, _) => Some(MAX_SWAP_INTERVAL),
            _ => None,
        })
    };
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
