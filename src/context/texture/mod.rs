//! Texture units and texture objects.

use super::prelude::*;
use crate::fragment::TextureStage;
use crate::vertex::Generator;

#[derive(Default)]
pub struct TextureState {
    pub active: usize,
}

pub struct SavedTextures;

impl Context {
    /// The stages of the units that are enabled and have a complete texture, in order.
    pub(super) fn texture_stages(&self) -> Vec<TextureStage> {
        Vec::new()
    }

    /// How each of a unit's four coordinates is generated, if it is.
    pub(super) fn coordinate_generators(&self, _unit: usize) -> [Option<Generator>; 4] {
        [None; 4]
    }

    /// Bit `n` is set if point sprites replace unit `n`'s coordinates.
    pub(super) fn sprite_units(&self) -> u32 {
        0
    }

    /// Returns whether this is one of the active unit's capabilities.
    pub(super) fn set_texture_capability(&mut self, _capability: GLenum, _on: bool) -> bool {
        false
    }

    pub(super) fn texture_capability(&self, _capability: GLenum) -> Option<bool> {
        None
    }

    pub(super) fn save_textures(&self, _groups: GLbitfield) -> SavedTextures {
        SavedTextures
    }

    pub(super) fn restore_textures(&mut self, _saved: SavedTextures, _groups: GLbitfield) {}

    pub(super) fn query_texture_state(&self, _pname: GLenum) -> Option<Value> {
        None
    }
}
