//! How WGL functions fail: they return zero, and leave a code for `GetLastError`.

use std::any::type_name;

use windows_sys::Win32::Foundation::{ERROR_INTERNAL_ERROR, SetLastError};

use super::prelude::*;
use crate::abi::current::InUse;
use crate::abi::guard::{PANIC_REASON, contained};
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::explain;

pub type Result<T = ()> = std::result::Result<T, Error>;

pub struct Error {
    code: u32,
    reason: String,
}

impl Error {
    pub fn new(code: u32, reason: impl Into<String>) -> Self {
        Self { code, reason: reason.into() }
    }

    /// For a code that an extension defines.
    pub fn extended(code: i32, reason: impl Into<String>) -> Self {
        Self::new(code.cast_unsigned(), reason)
    }

    pub fn unknown_attribute(name: i32) -> Self {
        Self::new(ERROR_INVALID_PARAMETER, format!("{name:#06X} is not a known attribute"))
    }

    pub fn no_context() -> Self {
        Self::new(ERROR_INVALID_OPERATION, "no context is current")
    }

    pub fn null_pointer() -> Self {
        Self::new(ERROR_INVALID_PARAMETER, "a pointer is null")
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self::new(ERROR_NO_SYSTEM_RESOURCES, "there is not enough memory")
    }
}

impl From<InUse> for Error {
    fn from(_: InUse) -> Self {
        Self::new(ERROR_BUSY, "a context is in use")
    }
}

pub fn device_context(handle: HDC) -> Result<Dc> {
    Dc::new(handle).ok_or_else(|| Error::new(ERROR_DC_NOT_FOUND, format!("{handle:p} is no device context")))
}

/// Runs an entry point that returns a value. Its name is read from the type of the closure.
pub fn answer<T: Default, F: FnOnce() -> Result<T>>(action: F) -> T {
    report(type_name::<F>(), contained(None, || Some(action())))
}

/// Runs an entry point that returns whether it succeeded.
pub fn attempt<F: FnOnce() -> Result>(action: F) -> BOOL {
    report(type_name::<F>(), contained(None, || Some(action().map(|()| TRUE))))
}

fn report<T: Default>(closure: &str, outcome: Option<Result<T>>) -> T {
    let outcome = outcome.unwrap_or_else(|| Err(Error::new(ERROR_INTERNAL_ERROR, PANIC_REASON)));
    outcome.unwrap_or_else(|Error { code, reason }| {
        let function = closure.rsplit("::").find(|part| part.starts_with("wgl")).unwrap_or(closure);
        explain(format_args!("{function}: error {code}: {reason}"));
        drop(reason);
        // SAFETY: takes only a number. It comes last, because any other call of the system may change the code.
        unsafe { SetLastError(code) };
        T::default()
    })
}
