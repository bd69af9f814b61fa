//! From fragments to pixels (sections 3.8 to 3.11 and 4.1).
//!
//! Fragments come in *blocks* of 4x2 pixels, one in each vector lane. The rasteriser gathers blocks from any number of
//! primitives that share their state. [`FragmentBlocks::shade`] runs the [`FragmentProgram`] on them, once for each
//! pixel, and then tests and merges each sample.

mod band_targets;
mod blocks;
mod combine;
mod coverage;
mod depth;
mod environment;
mod execute;
mod fixed_function;
mod fog;
mod interpolate;
mod merge;
mod operations;
mod pass;
mod plane;
mod program;
mod shade;
mod shader;
mod visibility;

pub use band_targets::BandTargets;
pub use blocks::{CAPACITY, FragmentBlocks, GROUP_COUNT, Group, Side};
pub use depth::DepthEncoding;
pub use environment::*;
pub use fixed_function::{FixedFunction, ShaderTargets};
pub use operations::*;
pub use pass::{Coverage, Pass, Stipple};
pub use plane::{PlaneEquation, PlaneEquations};
pub use program::{FragmentProgram, Varying, VaryingForm};
pub use shader::FragmentShader;
pub use visibility::DepthTester;
