//! GLX 1.4, wholly on the client's side: the X server needs no GLX extension.

mod choosing;
mod config;
mod context;
mod drawable;
mod drawable_requests;
pub mod entry_points;
mod error;
mod renderer;
mod server;
mod types;

/// GLX's and Xlib's vocabulary.
mod prelude {
    pub use std::ffi::{c_char, c_int, c_uint, c_ulong};
    pub use std::sync::Arc;

    pub use super::error::{Error, GlxError::*};
    pub use super::types::*;
    pub use crate::api::glx::*;
    pub use crate::platform::x11::CoreError::*;
    pub use crate::platform::x11::{Bool, Connection, Display, Font, Pixmap, Window, XID, XVisualInfo};
}
