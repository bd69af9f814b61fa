//! Pixel rectangles, bitmaps, their modes, and ARB_imaging.

mod convolution;
pub(in crate::abi) mod memory;
mod modes;
mod rectangles;
mod statistics;
mod tables;

pub use convolution::*;
pub use modes::*;
pub use rectangles::*;
pub use statistics::*;
pub use tables::*;
