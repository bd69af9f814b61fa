//! EGL 1.5 for desktop OpenGL: on X11, and with no window system at all.

mod config;
mod contexts;
mod device;
mod display;
mod initializing;
mod posting;
mod surface_attributes;
mod surfaces;
mod sync;
mod thread;
mod types;

pub use config::{eglChooseConfig, eglGetConfigAttrib, eglGetConfigs};
pub use contexts::*;
pub use device::*;
pub use initializing::*;
pub use posting::*;
pub use surface_attributes::*;
pub use surfaces::*;
pub use sync::*;
pub use thread::{eglBindAPI, eglGetError, eglQueryAPI, eglReleaseThread};

/// What every file of EGL needs.
mod prelude {
    pub use std::ffi::{c_char, c_void};
    pub use std::sync::Arc;

    pub use super::config::Config;
    pub use super::display::Session;
    pub use super::thread::{EglResult, Error, call, check, store};
    pub use super::types::*;
    pub(crate) use crate::abi::client;
    pub use crate::api::egl::*;
}
