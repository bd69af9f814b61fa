//! Texture images and how they are sampled.

mod description;
mod sampling;

pub use description::*;
pub use sampling::Coordinates;
