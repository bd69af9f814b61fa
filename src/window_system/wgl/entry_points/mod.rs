//! WGL's entry points.

mod contexts;
mod fonts;
mod formats;
mod guard;
mod layers;
mod presenting;
mod strings;

pub use contexts::*;
pub use fonts::*;
pub use formats::*;
pub use layers::*;
pub use presenting::*;
pub use strings::*;

/// What every file of entry points needs.
mod prelude {
    pub use super::guard::{answer, attempt};
    pub(crate) use crate::abi::client;
    pub use crate::window_system::wgl::prelude::*;
}
