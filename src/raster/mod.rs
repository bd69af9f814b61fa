//! From window-space primitives to fragments (sections 3.3 to 3.7).
//!
//! A [`Binner`] sorts primitives into bands of rows, in a batch of bounded size. The [`Renderer`] has full batches
//! drawn by the workers while the program goes on; each band belongs to one thread. Points, lines and triangles all
//! become convex shapes with exact integer edges, set up eight at a time, and one scanner turns shapes into blocks of
//! fragments. It finds coverage and depth for each sample, and everything else once for each pixel.

mod band;
mod batch;
mod binner;
mod depth;
mod emitter;
mod executor;
mod line;
mod point;
mod rectangle;
mod renderer;
mod row;
mod rows;
mod samples;
mod scan;
mod scanner;
mod setup;
mod shape;
mod spans;
mod state;
mod triangle;
mod vertex;

pub use batch::Clear;
pub use batch::Fragments;
pub use binner::Binner;
pub use depth::DepthOffset;
pub use renderer::Renderer;
pub use samples::OFFSETS as SAMPLE_OFFSETS;
pub use state::*;
pub use vertex::*;

pub use crate::fragment::DepthEncoding;
