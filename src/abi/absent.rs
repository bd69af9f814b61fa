//! Commands that no profile has. Programs link against them and check the version before calling them, so the names
//! must resolve.

use std::ffi::{CStr, c_char};

use super::guard::guarded;
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::platform::advice;

include!(concat!(env!("OUT_DIR"), "/absent_commands.rs"));

/// Raises `GL_INVALID_OPERATION` and returns zero, which reads as failure whatever the command returns.
///
/// # Safety
/// `command` must be a string literal.
#[cold]
#[inline(never)]
unsafe extern "C" fn refuse(command: *const c_char) -> usize {
    // SAFETY: the caller's promise.
    let command = unsafe { CStr::from_ptr(command) }.to_str().unwrap_or_default();
    let usual = Profile::usual();
    advice::cannot_work(format_args!("the program called {command}; relicgl provides {usual}, which lacks it"));
    guarded(command, |_| fail!(GL_INVALID_OPERATION, "this needs more than the {usual} that relicgl provides"))
}
