//! GLX's entry points.
//!
//! # Safety
//! Every `Display` must be null or open.

mod absent;
mod configs;
mod contexts;
mod drawables;
mod glvnd;
mod guard;
mod older_names;
mod presenting;
mod renderer;
mod strings;

pub use absent::*;
pub use configs::*;
pub use contexts::*;
pub use drawables::*;
pub use older_names::*;
pub use presenting::*;
pub use renderer::*;
pub use strings::*;

/// What every file of entry points needs.
mod prelude {
    pub use super::guard::{answer, call, query, request};
    pub(crate) use crate::abi::client;
    pub use crate::window_system::glx::config::Config;
    pub use crate::window_system::glx::error::Request;
    pub use crate::window_system::glx::prelude::*;
    pub use crate::window_system::glx::server::Server;
}
