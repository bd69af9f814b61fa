//! Functions of extensions that are not advertised. Programs link against them, so the names must resolve.

use std::ffi::{CStr, c_char};

use crate::platform::advice;
use crate::platform::settings::explain;

include!(concat!(env!("OUT_DIR"), "/absent_glx_commands.rs"));

/// Returns zero, which most of them mean as failure.
///
/// # Safety
/// `command` must be a C string.
#[cold]
unsafe extern "C" fn refuse(command: *const c_char) -> usize {
    // SAFETY: the caller's promise.
    let command = unsafe { CStr::from_ptr(command) }.to_string_lossy();
    explain(format_args!("{command}: relicgl does not provide this GLX extension"));
    advice::cannot_work(format_args!("the program called {command}; relicgl provides GLX 1.4, without that extension"));
    0
}
