//! WGL, the interface of Windows' opengl32.dll.
//!
//! gdi32's `ChoosePixelFormat`, `DescribePixelFormat`, `GetPixelFormat`, `SetPixelFormat` and `SwapBuffers` call the
//! functions here that have the same names after `wgl`.

mod choosing;
mod context;
pub mod entry_points;
mod error;
mod extrusion;
mod fonts;
mod format;
mod selection;
mod target;

/// WGL's vocabulary.
mod prelude {
    pub use std::ffi::{c_char, c_int, c_uint};
    pub use std::sync::Arc;

    pub use windows_sys::Win32::Foundation::{
        ERROR_INVALID_HANDLE, ERROR_INVALID_OPERATION, ERROR_INVALID_PARAMETER, ERROR_INVALID_PIXEL_FORMAT,
        ERROR_NO_SYSTEM_RESOURCES, ERROR_NOT_SUPPORTED, TRUE,
    };
    pub use windows_sys::Win32::Graphics::Gdi::HDC;
    pub use windows_sys::Win32::Graphics::OpenGL::{HGLRC, PIXELFORMATDESCRIPTOR};
    pub use windows_sys::core::BOOL;

    pub use super::error::{Error, Result, device_context, main_plane_only};
    pub use crate::api::wgl::*;
    pub use crate::platform::gdi::Dc;
}
