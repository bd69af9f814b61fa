//! WGL, the interface of Windows' opengl32.dll.
//!
//! gdi32's `ChoosePixelFormat`, `DescribePixelFormat`, `GetPixelFormat`, `SetPixelFormat` and `SwapBuffers` call the
//! functions here that have the same names after `wgl`.

mod choosing;
mod contexts;
mod describing;
mod error;
mod extrusion;
mod fonts;
mod format;
mod layers;
mod presenting;
mod selection;
mod strings;
mod target;

pub use choosing::*;
pub use contexts::*;
pub use describing::*;
pub use fonts::*;
pub use layers::*;
pub use presenting::*;
pub use strings::*;

/// What every file of WGL needs.
mod prelude {
    pub use std::ffi::{c_char, c_int, c_uint};
    pub use std::sync::Arc;

    pub use windows_sys::Win32::Foundation::{
        ERROR_BUSY, ERROR_DC_NOT_FOUND, ERROR_INVALID_HANDLE, ERROR_INVALID_OPERATION, ERROR_INVALID_PARAMETER,
        ERROR_INVALID_PIXEL_FORMAT, ERROR_NO_SYSTEM_RESOURCES, ERROR_NOT_SUPPORTED, TRUE,
    };
    pub use windows_sys::Win32::Graphics::Gdi::HDC;
    pub use windows_sys::Win32::Graphics::OpenGL::{HGLRC, PIXELFORMATDESCRIPTOR};
    pub use windows_sys::core::BOOL;

    pub use super::error::{Error, Result, answer, attempt, device_context};
    pub use super::format::PixelFormat;
    pub use super::target::Target;
    pub(crate) use crate::abi::client;
    pub use crate::api::wgl::*;
    pub use crate::platform::gdi::Dc;
}
