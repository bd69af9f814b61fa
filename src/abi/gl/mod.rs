//! The entry points of OpenGL, by topic. `build.rs` adds the typed families and the aliases.

mod arrays;
mod buffers;
mod clears;
mod debug;
mod evaluators;
mod fog;
mod framebuffers;
mod lighting;
mod lists;
mod occlusion;
mod per_fragment;
mod pixel;
mod rasterization;
mod robustness;
mod selection;
mod state;
mod texture;
mod transform;
mod vertices;

pub use arrays::*;
pub use buffers::*;
pub use clears::*;
pub use debug::*;
pub use derived::*;
pub use evaluators::*;
pub use fog::*;
pub use framebuffers::*;
pub use lighting::*;
pub use lists::*;
pub use occlusion::*;
pub use per_fragment::*;
pub use pixel::*;
pub use rasterization::*;
pub use robustness::*;
pub use selection::*;
pub use state::*;
pub use texture::*;
pub use transform::*;
pub use vertices::*;

#[allow(unused_unsafe, clippy::undocumented_unsafe_blocks)]
mod derived {
    use super::*;
    use crate::api::*;

    include!(concat!(env!("OUT_DIR"), "/derived_commands.rs"));
}
