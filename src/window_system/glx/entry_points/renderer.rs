//! `GLX_MESA_query_renderer`. There is one renderer, the same on every screen.

use super::prelude::*;
use crate::window_system::glx::context::CurrentDrawables;
use crate::window_system::glx::renderer::{integers, string};

/// # Safety
/// `value` must be null or have room for the integers.
unsafe fn answer_all(found: Option<Vec<c_uint>>, value: *mut c_uint) -> Bool {
    // SAFETY: the caller's promise.
    found.map(|found| unsafe { client::write(value, found) }).is_some().into()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryRendererIntegerMESA(
    dpy: *mut Display,
    screen: c_int,
    renderer: c_int,
    attribute: c_int,
    value: *mut c_uint,
) -> Bool {
    // SAFETY: the display is open, and the pointer has room for the attribute's values.
    unsafe {
        answer_all(
            query(dpy, |server| integers(attribute).filter(|_| server.has_screen(screen) && renderer == 0)),
            value,
        )
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryCurrentRendererIntegerMESA(attribute: c_int, value: *mut c_uint) -> Bool {
    // SAFETY: the pointer has room for the attribute's values.
    unsafe { answer_all(CurrentDrawables::get().and_then(|_| integers(attribute)), value) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryRendererStringMESA(
    dpy: *mut Display,
    screen: c_int,
    renderer: c_int,
    attribute: c_int,
) -> *const c_char {
    // SAFETY: the display is open.
    unsafe { query(dpy, |server| string(attribute).filter(|_| server.has_screen(screen) && renderer == 0)) }
        .unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn glXQueryCurrentRendererStringMESA(attribute: c_int) -> *const c_char {
    CurrentDrawables::get().and_then(|_| string(attribute)).unwrap_or_default()
}
