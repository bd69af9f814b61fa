//! From fragments to pixels (sections 3.8 to 3.11 and 4.1).
//!
//! Fragments come in *blocks* of 4x2 pixels, one in each vector lane. The rasteriser gathers blocks from any number of
//! primitives that share their state, and [`Blocks::shade`] takes them all through one short loop for each stage in
//! use. Between stages a colour is packed RGBA8, so a block of colours is one register.

mod blocks;
mod canvas;
mod coverage;
mod environment;
mod fog;
mod index;
mod interpolate;
mod merge;
mod operations;
mod shade;
mod visibility;

pub use blocks::{Blocks, CAPACITY, Function, GROUP_COUNT, Group, Linear, Side};
pub use canvas::{Canvas, Planes};
pub use coverage::{Coverage, Stipple};
pub use environment::*;
pub use operations::*;
pub use shade::Pass;
pub use visibility::DepthGate;
