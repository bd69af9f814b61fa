//! Texture images and how they are sampled.

mod compression;
mod description;
mod mipmap;
mod sampling;

pub use compression::{BLOCK_SIDE, Compression};
pub use description::*;
pub use mipmap::reduce;
pub use sampling::{Detail, Lookup, Output, SamplerScratch};
