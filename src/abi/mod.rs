//! The C boundary. Entry points only convert arguments; raw pointers end here.
//!
//! # Safety
//! Every `unsafe` entry point has the same contract, the specification's: each pointer must be valid for as many
//! values as the other arguments and the current state imply. A null pointer is tolerated wherever one is passed.
#![allow(non_snake_case, clippy::missing_safety_doc, clippy::too_many_arguments)]

#[cfg(unix)]
mod absent;
mod addresses;
pub(crate) mod client;
mod current;
#[cfg(unix)]
mod egl;
mod gl;
#[cfg(unix)]
mod glx;
mod guard;
mod osmesa;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod registry;
#[cfg(windows)]
mod wgl;
#[cfg_attr(windows, allow(dead_code, unused_imports, reason = "GLX and EGL use more of it than WGL"))]
mod window_system;

/// Everything that the shared library exports.
pub mod exports {
    #[cfg(unix)]
    pub use super::absent::*;
    #[cfg(unix)]
    pub use super::egl::*;
    pub use super::gl::*;
    #[cfg(unix)]
    pub use super::glx::*;
    pub use super::osmesa::*;
    #[cfg(windows)]
    pub use super::wgl::*;
}

/// What every file of entry points needs.
mod prelude {
    pub use std::ffi::c_void;

    pub(crate) use super::client;
    pub(crate) use super::guard::*;
    pub(crate) use crate::context::prelude::*;
}
