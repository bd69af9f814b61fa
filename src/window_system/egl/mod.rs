//! EGL 1.5, for OpenGL and OpenGL ES: on X11, and with no window system at all.

mod choosing;
mod config;
mod context;
mod display;
pub mod entry_points;
mod error;
mod session;
mod surface;
mod surface_options;
mod thread;
mod types;

/// EGL's vocabulary.
mod prelude {
    pub use std::ffi::{c_char, c_void};
    pub use std::sync::Arc;

    pub use super::error::{EglResult, Error, check};
    pub use super::types::*;
    pub use crate::api::egl::*;
}
