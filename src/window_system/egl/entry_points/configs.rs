//! `EGLConfig`s: listing, choosing and describing them (section 3.4).

use super::prelude::*;
use crate::window_system::Registry;
use crate::window_system::egl::choosing::choose;
use crate::window_system::egl::config::Config;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetConfigs(
    dpy: EGLDisplay,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: the array has room for `config_size` handles, and the count for one integer.
    call(|| unsafe { hand_out(&session_of(dpy)?.configs, configs, config_size, num_config) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglChooseConfig(
    dpy: EGLDisplay,
    attrib_list: *const EGLint,
    configs: *mut EGLConfig,
    config_size: EGLint,
    num_config: *mut EGLint,
) -> EGLBoolean {
    // SAFETY: as for `eglGetConfigs`, and the list ends with `EGL_NONE`.
    call(|| unsafe {
        hand_out(&choose(&*session_of(dpy)?, attributes(attrib_list))?, configs, config_size, num_config)
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglGetConfigAttrib(
    dpy: EGLDisplay,
    config: EGLConfig,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    call(|| {
        let found = session_of(dpy)?.config(config)?.attribute(attribute);
        // SAFETY: the pointer is null or to one integer.
        unsafe { store(value, found.ok_or_else(|| Error::bad_attribute(attribute))?) }
    })
}

/// With no array, it only counts.
///
/// # Safety
/// `array` must be null or have room for `room` handles, and `count` be null or writable.
unsafe fn hand_out(configs: &[Arc<Config>], array: *mut EGLConfig, room: EGLint, count: *mut EGLint) -> EglResult {
    let given = if array.is_null() { configs } else { &configs[..configs.len().min(room.max(0) as usize)] };
    // SAFETY: the caller's promise.
    unsafe { store(count, given.len() as EGLint).map(|()| client::write(array, given.iter().map(Registry::handle_of))) }
}
