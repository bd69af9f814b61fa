//! `GLX_MESA_query_renderer`. There is one renderer, the same on every screen.

use super::contexts::Binding;
use super::prelude::*;
use crate::context::profile::{Api, Profile, Version};
use crate::context::strings::{VENDOR, renderer};

const NO_PCI_ID: c_uint = 0xFFFF_FFFF;

fn integers(attribute: c_int) -> Option<Vec<c_uint>> {
    Some(match attribute {
        GLX_RENDERER_VENDOR_ID_MESA | GLX_RENDERER_DEVICE_ID_MESA => vec![NO_PCI_ID],
        GLX_RENDERER_VERSION_MESA => {
            env!("CARGO_PKG_VERSION").split('.').map(|part| part.parse().unwrap_or(0)).collect()
        }
        GLX_RENDERER_ACCELERATED_MESA => vec![0],
        GLX_RENDERER_VIDEO_MEMORY_MESA => vec![main_memory_megabytes()],
        GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => vec![1],
        GLX_RENDERER_PREFERRED_PROFILE_MESA => vec![GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB.cast_unsigned()],
        GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => latest_version(Api::Compatibility),
        GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => latest_version(Api::Core),
        GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => latest_version(Api::Es),
        GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => vec![0, 0],
        _ => return None,
    })
}

fn latest_version(api: Api) -> Vec<c_uint> {
    let Version(major, minor) = Profile::latest(api).map_or(Version(0, 0), |profile| profile.version);
    vec![major.cast_unsigned(), minor.cast_unsigned()]
}

fn string(attribute: c_int) -> Option<*const c_char> {
    match attribute {
        GLX_RENDERER_VENDOR_ID_MESA => Some(VENDOR.as_ptr()),
        GLX_RENDERER_DEVICE_ID_MESA => Some(renderer().as_ptr()),
        _ => None,
    }
}

fn main_memory_megabytes() -> c_uint {
    // SAFETY: `sysconf` has no preconditions.
    let factors = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) }.max(0) as u64);
    ((factors[0] * factors[1]) >> 20) as c_uint
}

/// # Safety
/// `value` must be null or have room for the integers.
unsafe fn answer(found: Option<Vec<c_uint>>, value: *mut c_uint) -> Bool {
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
        answer(query(dpy, |server| integers(attribute).filter(|_| server.has_screen(screen) && renderer == 0)), value)
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryCurrentRendererIntegerMESA(attribute: c_int, value: *mut c_uint) -> Bool {
    // SAFETY: the pointer has room for the attribute's values.
    unsafe { answer(Binding::current().and_then(|_| integers(attribute)), value) }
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
    Binding::current().and_then(|_| string(attribute)).unwrap_or_default()
}
