//! The list of WGL extensions, and finding functions by name.

use std::ffi::CString;

use once_cell::sync::Lazy;
use windows_sys::Win32::Foundation::{ERROR_PROC_NOT_FOUND, SetLastError};

use super::prelude::*;
use crate::window_system::addresses::{Procedure, procedure_named};

const EXTENSION_NAMES: &str = "WGL_ARB_create_context WGL_ARB_create_context_profile WGL_ARB_create_context_robustness \
    WGL_ARB_extensions_string WGL_ARB_framebuffer_sRGB WGL_ARB_make_current_read WGL_ARB_multisample \
    WGL_ARB_pixel_format WGL_EXT_create_context_es2_profile WGL_EXT_create_context_es_profile \
    WGL_EXT_extensions_string WGL_EXT_framebuffer_sRGB WGL_EXT_swap_control";

static EXTENSIONS: Lazy<CString> = Lazy::new(|| crate::window_system::extension_string(EXTENSION_NAMES.split(' ')));

#[unsafe(no_mangle)]
pub extern "system" fn wglGetExtensionsStringEXT() -> *const c_char {
    EXTENSIONS.as_ptr()
}

#[unsafe(no_mangle)]
pub extern "system" fn wglGetExtensionsStringARB(hdc: HDC) -> *const c_char {
    answer(|| device_context(hdc).map(|_| EXTENSIONS.as_ptr()))
}

/// Needs no current context, and finds the exported functions too.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetProcAddress(name: *const c_char) -> Procedure {
    // SAFETY: the name is null or a C string.
    let found = unsafe { procedure_named(name) };
    if found.is_none() {
        // Loaders ask for thousands of names, so this failure goes unexplained.
        // SAFETY: takes only a number.
        unsafe { SetLastError(ERROR_PROC_NOT_FOUND) };
    }
    found
}

/// On Windows, the functions that no driver supplies. Here there is no driver.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglGetDefaultProcAddress(name: *const c_char) -> Procedure {
    // SAFETY: the caller's promise is the same.
    unsafe { wglGetProcAddress(name) }
}
