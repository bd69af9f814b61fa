//! The texture state on the attribute stack.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::parameters::Parameters;
use super::units::{Switches, Unit};
use crate::context::prelude::*;
use crate::texture::{Shape, UNIT_COUNT};

/// The first so many shapes have parameters that are worth saving.
const FILTERED_COUNT: usize = Shape::PlaneArray as usize + 1;

pub struct SavedTextures {
    /// Those of the units and of the share group when it was saved.
    revisions: (u64, usize),
    active: usize,
    enabled: [Switches; UNIT_COUNT],
    sprite_units: u32,
    last_used: usize,
    /// Each unit, with the parameters of the textures bound to it. The first that was never used stands for all the
    /// rest. Empty without `GL_TEXTURE_BIT`.
    units: Vec<(Unit, [Parameters; FILTERED_COUNT])>,
}

impl Context {
    fn texture_revisions(&self) -> (u64, usize) {
        (self.textures.revision(), self.shared.revision.load(Ordering::Acquire))
    }

    /// Whether `saved`, which is from this context, holds all that `groups` name as it is now.
    pub(in crate::context) fn has_textures_of(&self, saved: &SavedTextures, groups: GLbitfield) -> bool {
        saved.revisions == self.texture_revisions() && (groups & GL_TEXTURE_BIT == 0 || !saved.units.is_empty())
    }

    pub(in crate::context) fn save_textures(&self, groups: GLbitfield) -> SavedTextures {
        let textures = &self.textures;
        let count = if groups & GL_TEXTURE_BIT == 0 { 0 } else { textures.last_used + 2 };
        let save = |unit: &Unit| (unit.clone(), std::array::from_fn(|shape| unit.bound[shape].lock().parameters));
        SavedTextures {
            revisions: self.texture_revisions(),
            active: textures.active,
            enabled: textures.enabled,
            sprite_units: textures.sprite_units,
            last_used: textures.last_used,
            units: textures.units.iter().take(count).map(save).collect(),
        }
    }

    pub(in crate::context) fn restore_textures(&mut self, saved: &mut SavedTextures, groups: GLbitfield) {
        if groups & (GL_TEXTURE_BIT | GL_ENABLE_BIT) != 0 {
            self.textures.enabled = saved.enabled;
        }
        if groups & GL_POINT_BIT != 0 {
            self.textures.sprite_units = saved.sprite_units;
        }
        if groups & GL_TEXTURE_BIT != 0 {
            (self.textures.active, self.textures.last_used) =
                (saved.active, saved.last_used.max(self.textures.last_used));
        }
        let units = if groups & GL_TEXTURE_BIT == 0 { Vec::new() } else { std::mem::take(&mut saved.units) };
        let (saved_count, used_count) = (units.len(), self.textures.last_used + 1);
        for (index, (mut unit, parameters)) in units.into_iter().enumerate() {
            for (shape, texture) in unit.bound.iter_mut().enumerate() {
                // A texture that has been deleted gives way to the default one, whose parameters were not saved.
                let is_default = texture.name == 0;
                let is_alive = !is_default && self.texture(texture.name).is_some_and(|now| Arc::ptr_eq(&now, texture));
                if !is_alive {
                    texture.clone_from(&self.textures.defaults[texture.shape as usize]);
                }
                let Some(&parameters) = parameters.get(shape).filter(|_| is_default || is_alive) else { continue };
                if texture.lock().parameters != parameters {
                    self.change_texture(texture, |_, contents| contents.parameters = parameters);
                }
            }
            if index + 1 == saved_count {
                self.textures
                    .units
                    .iter_mut()
                    .take(used_count)
                    .skip(saved_count)
                    .for_each(|later| later.clone_from(&unit));
            }
            self.textures.units[index] = unit;
        }
    }
}
