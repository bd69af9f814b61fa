//! A drop-in software OpenGL and OpenGL ES. The public interface is the C one: see `include`.
//!
//! Each module uses only those declared after it; `docs/architecture.md` describes the layers.

#![cfg_attr(windows, allow(clippy::missing_const_for_thread_local, reason = "with MinGW it fires on `const` ones too"))]

#[allow(unsafe_code)]
mod window_system;

#[allow(unsafe_code)]
mod abi;

mod context;

mod api;

mod pixel;

mod vertex;

mod raster;

mod fragment;

mod program;

mod texture;

mod surface;

mod format;

mod simd;

#[allow(unsafe_code)]
mod platform;

pub use abi::exports::*;
pub use api::*;
pub use window_system::exports::*;
