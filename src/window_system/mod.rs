//! GLX, EGL, WGL and OSMesa, each in its folder, and beside them what they share.
//!
//! In each, `entry_points` converts arguments and results, under the contract that [`crate::abi`] states, and the other
//! files keep the state and the rules. To show frames, a window system supplies only a [`Presenter`].
#![allow(non_snake_case, clippy::missing_safety_doc, clippy::too_many_arguments)]

#[cfg(unix)]
mod egl;
#[cfg(unix)]
mod glx;
mod osmesa;
#[cfg(windows)]
mod wgl;

mod addresses;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod configs;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod current;
#[cfg(unix)]
mod deep_color;
#[cfg(windows)]
mod gdi;
mod glyphs;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod matching;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod pacing;
mod presenter;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod registry;
mod request;
#[cfg_attr(windows, allow(dead_code, reason = "GLX and EGL use more of it than WGL"))]
mod surface;
mod window;
#[cfg(unix)]
mod x11;

use configs::{Sizes, visuals};
use current::*;
use glyphs::*;
use matching::{DONT_CARE, Rule, Wishes, attainable_depth};
#[cfg(unix)]
use pacing::MAX_SWAP_INTERVAL;
use pacing::Pacer;
use presenter::{Presenter, Size};
use registry::Registry;
use request::{ContextRequest, Refusal, extension_string};
#[cfg(unix)]
use request::{has_es, require_api};
use surface::{BackName, Surface};

/// The window systems' functions that the shared library exports.
pub mod exports {
    #[cfg(unix)]
    pub use super::egl::entry_points::*;
    #[cfg(unix)]
    pub use super::glx::entry_points::*;
    pub use super::osmesa::constants::*;
    pub use super::osmesa::entry_points::*;
    #[cfg(windows)]
    pub use super::wgl::entry_points::*;
}
