//! The version, the strings and the addresses of functions (sections 3.3.1, 3.3.2 and 3.3.12).

use std::ffi::CString;

use once_cell::sync::Lazy;

use super::prelude::*;
use crate::api::GLubyte;
use crate::api::extensions::GLX_EXTENSION_NAMES;
use crate::window_system::addresses::procedure_named;

/// The last name is followed by a space too: programs search for "name ".
static EXTENSION_STRING: Lazy<CString> =
    Lazy::new(|| crate::window_system::extension_string(GLX_EXTENSION_NAMES.iter().copied()));

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryExtension(
    dpy: *mut Display,
    errorBase: *mut c_int,
    eventBase: *mut c_int,
) -> Bool {
    // SAFETY: the display is open, and each pointer is null or to one integer.
    unsafe { answer_pair(query(dpy, |server| Some(server.connection.glx_bases())), errorBase, eventBase) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryVersion(dpy: *mut Display, major: *mut c_int, minor: *mut c_int) -> Bool {
    // SAFETY: the display is open, and each pointer is null or to one integer.
    unsafe { answer_pair(query(dpy, |_| Some((1, 4))), major, minor) }
}

/// # Safety
/// Each pointer must be null or writable.
unsafe fn answer_pair(pair: Option<(c_int, c_int)>, first: *mut c_int, second: *mut c_int) -> Bool {
    // SAFETY: the caller's promise.
    unsafe {
        client::write(first, pair.map(|pair| pair.0));
        client::write(second, pair.map(|pair| pair.1));
    }
    pair.is_some().into()
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetClientString(_dpy: *mut Display, name: c_int) -> *const c_char {
    match name {
        GLX_VENDOR => crate::context::strings::VENDOR.as_ptr(),
        GLX_VERSION => c"1.4".as_ptr(),
        GLX_EXTENSIONS => EXTENSION_STRING.as_ptr(),
        _ => std::ptr::null(),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryServerString(dpy: *mut Display, screen: c_int, name: c_int) -> *const c_char {
    // SAFETY: the display is open.
    unsafe { query(dpy, |server| server.has_screen(screen).then(|| glXGetClientString(dpy, name))) }.unwrap_or_default()
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryExtensionsString(dpy: *mut Display, screen: c_int) -> *const c_char {
    // SAFETY: the same contract.
    unsafe { glXQueryServerString(dpy, screen, GLX_EXTENSIONS) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetProcAddress(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the name is null or a C string.
    unsafe { procedure_named(procName.cast()) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXGetProcAddressARB(procName: *const GLubyte) -> __GLXextFuncPtr {
    // SAFETY: the same contract.
    unsafe { glXGetProcAddress(procName) }
}
