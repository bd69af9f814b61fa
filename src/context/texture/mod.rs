//! Texture units and texture objects (section 3.8).
//!
//! A unit belongs to its context, in [`TextureState`]. An object may be shared, so it has a lock, and whoever changes
//! it tells the share group. Every context then derives its draw state anew, taking snapshots of the images.

mod buffer_textures;
mod completeness;
mod compressed;
mod environment;
mod es_formats;
mod formats;
mod generation;
mod image;
mod input;
mod invalidation;
mod mipmaps;
mod multisample;
mod objects;
mod palette;
mod parameters;
mod queries;
mod sampler_state;
mod samplers;
mod saved;
mod specification;
mod storage;
mod targets;
#[cfg(test)]
mod tests;
mod units;

use std::sync::Arc;

pub use compressed::{BlockLayout, CompressedArguments};
pub use environment::environment_value_count;
pub use formats::{InternalFormat, component_type};
pub use generation::generation_value_count;
pub use image::{Definition, TextureImage};
pub use objects::TextureObject;
pub use palette::PaletteTarget;
pub use parameters::parameter_value_count;
pub use sampler_state::BorderForm;
pub use samplers::SamplerObject;
pub use saved::SavedTextures;
pub use specification::check_image_size;
pub use targets::{ImageName, MAX_ARRAY_LAYERS, Slot, level_count, max_size};

use super::pixel::TableShape;
use crate::texture::UNIT_COUNT;
use targets::SHAPES;

/// The units that shaders can sample. Only the first [`UNIT_COUNT`] have texture coordinates, or can be enabled.
pub const IMAGE_UNIT_COUNT: usize = 48;

/// Something for each texture target, indexed by its `Shape`.
type ByShape<T> = [T; SHAPES.len()];

pub struct TextureState {
    pub active: usize,
    /// The last unit that has ever been active. Those after it are as they began.
    last_used: usize,
    units: Vec<units::Unit>,
    samplers: [Option<Arc<SamplerObject>>; IMAGE_UNIT_COUNT],
    enabled: [units::Switches; UNIT_COUNT],
    /// The units with `GL_COORD_REPLACE`, a bit each.
    sprite_units: u32,
    /// The textures named zero, which are never shared.
    defaults: ByShape<Arc<TextureObject>>,
    /// By level, as far as any has been defined.
    proxies: ByShape<Vec<Option<Definition>>>,
    proxy_palettes: ByShape<TableShape>,
    shared_palette: palette::Palette,
    /// The bytes of the images made since drawing was last finished for memory's sake.
    fresh_bytes: u64,
}

impl Default for TextureState {
    fn default() -> Self {
        let defaults: ByShape<_> = std::array::from_fn(|shape| TextureObject::new(0, SHAPES[shape]));
        Self {
            active: 0,
            last_used: 0,
            units: vec![units::Unit::new(defaults.clone()); IMAGE_UNIT_COUNT],
            samplers: [const { None }; IMAGE_UNIT_COUNT],
            enabled: Default::default(),
            sprite_units: 0,
            defaults,
            proxies: Default::default(),
            proxy_palettes: Default::default(),
            shared_palette: Default::default(),
            fresh_bytes: 0,
        }
    }
}
