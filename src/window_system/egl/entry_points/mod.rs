//! EGL's entry points.

mod configs;
mod contexts;
mod device;
mod displays;
mod guard;
mod posting;
mod surfaces;
mod sync;
mod thread;

pub use configs::*;
pub use contexts::*;
pub use device::*;
pub use displays::*;
pub use posting::*;
pub use surfaces::*;
pub use sync::*;
pub use thread::*;

/// What every file of entry points needs.
mod prelude {
    pub use super::guard::{attributes, call, store, wide_attributes};
    pub(crate) use crate::abi::client;
    pub use crate::window_system::egl::display::session_of;
    pub use crate::window_system::egl::prelude::*;
}
