//! GLX 1.4, wholly on the client's side: the X server needs no GLX extension.
//!
//! # Safety
//! Every `Display` must be null or open.

mod choosing;
mod config;
mod contexts;
mod drawable;
mod drawable_requests;
mod error;
mod glvnd;
mod older_names;
mod presenting;
mod renderer;
mod server;
mod strings;
mod types;

pub use choosing::*;
pub use contexts::*;
pub use drawable_requests::*;
pub use older_names::*;
pub use presenting::*;
pub use renderer::*;
pub use strings::*;
pub use unsupported::*;

/// Functions of extensions that are not advertised. Programs link against them, so the names must resolve.
mod unsupported {
    include!(concat!(env!("OUT_DIR"), "/absent_glx_commands.rs"));

    /// Returns zero, which most of them mean as failure.
    #[cold]
    extern "C" fn refuse(command: *const std::ffi::c_char) -> usize {
        // SAFETY: the generated callers pass string literals.
        let command = unsafe { std::ffi::CStr::from_ptr(command) }.to_string_lossy();
        crate::platform::settings::explain(format_args!("{command}: relicgl does not provide this GLX extension"));
        crate::platform::advice::cannot_work(format_args!(
            "the program called {command}; relicgl provides GLX 1.4, without that extension"
        ));
        0
    }
}

/// What every file of GLX needs.
mod prelude {
    pub use std::ffi::{c_char, c_int, c_uint, c_ulong};
    pub use std::sync::Arc;

    pub use super::config::Config;
    pub use super::error::{Error, GlxError::*, Request, query, request};
    pub use super::server::Server;
    pub use super::types::*;
    pub(crate) use crate::abi::client;
    pub use crate::api::glx::*;
    pub use crate::platform::x11::CoreError::*;
    pub use crate::platform::x11::{Bool, Display, Font, Pixmap, Window, XID, XVisualInfo};
}
