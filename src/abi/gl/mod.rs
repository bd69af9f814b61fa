//! The entry points of OpenGL, by topic. `build.rs` adds the typed families and the aliases.

mod arrays;
mod buffers;
mod clears;
mod debug;
mod drawing;
mod evaluators;
mod fog;
mod framebuffers;
mod lighting;
mod lists;
mod per_fragment;
mod pixel;
mod query_objects;
mod rasterization;
mod robustness;
mod selection;
mod shaders;
mod state;
mod sync;
mod texture;
mod transform;
mod transform_feedback;
mod vertices;

pub use arrays::*;
pub use buffers::*;
pub use clears::*;
pub use debug::*;
pub use derived::*;
pub use drawing::*;
pub use evaluators::*;
pub use fog::*;
pub use framebuffers::*;
pub use lighting::*;
pub use lists::*;
pub use per_fragment::*;
pub use pixel::*;
pub use query_objects::*;
pub use rasterization::*;
pub use robustness::*;
pub use selection::*;
pub use shaders::*;
pub use state::*;
pub use sync::*;
pub use texture::*;
pub use transform::*;
pub use transform_feedback::*;
pub use vertices::*;

#[allow(unused_unsafe, clippy::undocumented_unsafe_blocks)]
mod derived {
    use super::*;
    use crate::api::*;

    include!(concat!(env!("OUT_DIR"), "/derived_commands.rs"));
}
