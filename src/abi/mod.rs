//! GL's entry points, and their guard. They only convert arguments; raw pointers end here.
//!
//! # Safety
//! Every `unsafe` entry point has the same contract, the specification's: each pointer must be valid for as many
//! values as the other arguments and the current state imply. A null pointer is tolerated wherever one is passed.
#![allow(non_snake_case, clippy::missing_safety_doc, clippy::too_many_arguments)]

#[cfg(unix)]
mod absent;
pub(crate) mod client;
pub(crate) mod containment;
pub(crate) mod current;
mod gl;
pub(crate) mod guard;

/// The GL commands that the shared library exports.
pub mod exports {
    #[cfg(unix)]
    pub use super::absent::*;
    pub use super::gl::*;
}

/// What every file of entry points needs.
mod prelude {
    pub use std::ffi::c_void;

    pub(crate) use super::client;
    pub(crate) use super::containment::contained;
    pub(crate) use super::guard::*;
    pub(crate) use crate::context::prelude::*;
}
