//! WGL's failures.

use windows_sys::Win32::Foundation::{
    ERROR_BUSY, ERROR_DC_NOT_FOUND, ERROR_INVALID_OPERATION, ERROR_INVALID_PARAMETER, ERROR_NO_SYSTEM_RESOURCES,
};
use windows_sys::Win32::Graphics::Gdi::HDC;

use crate::abi::current::InUse;
use crate::platform::gdi::Dc;
use crate::platform::memory::OutOfMemory;

pub type Result<T = ()> = std::result::Result<T, Error>;

pub struct Error {
    pub code: u32,
    pub reason: String,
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

pub fn no_layers() -> Error {
    Error::new(ERROR_INVALID_PARAMETER, "there are no overlay or underlay planes")
}

pub fn main_plane_only(layer: i32) -> Result {
    if layer == 0 { Ok(()) } else { Err(no_layers()) }
}
