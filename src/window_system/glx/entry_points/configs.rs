//! Listing, choosing and describing configurations and visuals (sections 3.3.3 and 3.4.1).

use super::prelude::*;
use crate::window_system::Registry;
use crate::window_system::glx::choosing::{choose, choose_visual};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigs(
    dpy: *mut Display,
    screen: c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the display is open, and the pointer is to one integer.
    unsafe { hand_out(query(dpy, |server| Some(server.configs.on_screen(screen).cloned().collect())), nelements) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXChooseFBConfig(
    dpy: *mut Display,
    screen: c_int,
    attrib_list: *const c_int,
    nelements: *mut c_int,
) -> *mut GLXFBConfig {
    // SAFETY: the display is open, the list ends with `None`, and the pointer is to one integer.
    unsafe {
        hand_out(
            query(dpy, |server| choose(&server.configs, screen, client::attribute_pairs(attrib_list, 0))),
            nelements,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXChooseVisual(
    dpy: *mut Display,
    screen: c_int,
    attribList: *mut c_int,
) -> *mut XVisualInfo {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe {
        query(dpy, |server| {
            let best = choose_visual(&server.configs, screen, visual_attributes(attribList))?;
            Some(server.configs.hand_out_visual(&server.connection, &best))
        })
    }
    .unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetVisualFromFBConfig(dpy: *mut Display, config: GLXFBConfig) -> *mut XVisualInfo {
    let visual =
        |server: &Arc<Server>| Some(server.configs.hand_out_visual(&server.connection, &Config::find(config).ok()?));
    // SAFETY: the display is open.
    unsafe { query(dpy, visual) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetFBConfigAttrib(
    _dpy: *mut Display,
    config: GLXFBConfig,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the pointer is to one integer.
    Config::find(config).map_or(GLXBadFBConfig as c_int, |config| unsafe { answer(config.attribute(attribute), value) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetConfig(
    dpy: *mut Display,
    visual: *mut XVisualInfo,
    attrib: c_int,
    value: *mut c_int,
) -> c_int {
    // SAFETY: the display is open, and each pointer is null or to one value.
    unsafe {
        query(dpy, |server| {
            Some(match server.config_of(visual.as_ref()) {
                _ if visual.as_ref().is_some_and(|visual| !server.has_screen(visual.screen)) => GLX_BAD_SCREEN,
                Ok(config) => answer(config.attribute(attrib), value),
                Err(_) if attrib == GLX_USE_GL => answer(Some(0), value),
                Err(_) => GLX_BAD_VISUAL,
            })
        })
    }
    .unwrap_or(GLX_NO_EXTENSION)
}

/// Translates `glXChooseVisual`'s list, in which boolean attributes have no value and default to false (table 3.8).
///
/// # Safety
/// `list` must be null or end with `None`.
unsafe fn visual_attributes(mut list: *const c_int) -> Vec<(c_int, c_int)> {
    let mut next = || {
        // SAFETY: the caller's promise; reading stops at the terminator.
        let value = unsafe { list.as_ref() }.copied().unwrap_or(0);
        list = list.wrapping_add(1);
        value
    };
    let mut pairs = vec![(GLX_DOUBLEBUFFER, 0)];
    loop {
        match next() {
            0 => return pairs,
            GLX_RGBA => pairs.push((GLX_RENDER_TYPE, GLX_RGBA_BIT)),
            name @ (GLX_USE_GL | GLX_DOUBLEBUFFER | GLX_STEREO) => pairs.push((name, 1)),
            GLX_FBCONFIG_ID => _ = next(),
            name => pairs.push((name, next())),
        }
    }
}

/// An array of handles for the program to `XFree`, or null if there are none.
///
/// # Safety
/// `count` must be null or writable.
unsafe fn hand_out(configs: Option<Vec<Arc<Config>>>, count: *mut c_int) -> *mut GLXFBConfig {
    let configs = configs.unwrap_or_default();
    // SAFETY: the array has room for every handle, and `XFree` is `free`.
    unsafe {
        let array = (!configs.is_empty()).then(|| libc::calloc(configs.len(), size_of::<GLXFBConfig>()));
        let array: *mut GLXFBConfig = array.unwrap_or_default().cast();
        client::write(array, configs.iter().map(Registry::handle_of));
        client::write(count, [if array.is_null() { 0 } else { configs.len() as c_int }]);
        array
    }
}
