//! Rendering contexts, with `WGL_ARB_create_context` and `WGL_ARB_make_current_read`.

use super::prelude::*;
use crate::abi::containment::contained;
use crate::window_system::wgl::context::{self, CurrentDevices, create, find, make_current};
use crate::window_system::{self, ContextRequest};

#[unsafe(no_mangle)]
pub extern "system" fn wglCreateContext(hdc: HDC) -> HGLRC {
    answer(|| create(hdc, None, ContextRequest::default()))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglCreateContextAttribsARB(hdc: HDC, share: HGLRC, attributes: *const c_int) -> HGLRC {
    // SAFETY: the list is null or ends in zero.
    answer(|| context::create_with_attributes(hdc, share, unsafe { client::attribute_pairs(attributes, 0) }))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglDeleteContext(handle: HGLRC) -> BOOL {
    attempt(|| context::delete(handle))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglCopyContext(source: HGLRC, destination: HGLRC, groups: c_uint) -> BOOL {
    attempt(|| Ok(window_system::copy_state(&*find(source)?, &*find(destination)?, groups)?))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglShareLists(source: HGLRC, destination: HGLRC) -> BOOL {
    attempt(|| context::share_lists(source, destination))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglMakeCurrent(hdc: HDC, handle: HGLRC) -> BOOL {
    attempt(|| make_current([hdc; 2], handle))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglMakeContextCurrentARB(draw: HDC, read: HDC, handle: HGLRC) -> BOOL {
    attempt(|| make_current([draw, read], handle))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentContext() -> HGLRC {
    contained(None, context::current_handle).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentDC() -> HDC {
    contained(None, CurrentDevices::get).map(|devices| devices.dcs[0].handle()).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetCurrentReadDCARB() -> HDC {
    contained(None, CurrentDevices::get).map(|devices| devices.dcs[1].handle()).unwrap_or_default()
}
