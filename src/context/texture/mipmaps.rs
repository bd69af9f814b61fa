//! Automatic mipmap generation (section 3.8.8) and `glGenerateMipmap`.

use super::input::with_both;
use super::objects::Contents;
use super::{Slot, level_count};
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::format::Aspect;
use crate::texture::{Shape, reduce};

impl Contents {
    fn can_derive_levels(&self, profile: &Profile) -> bool {
        let base = self.image(Slot { shape: self.shape, face: 0, level: self.level_range().0 });
        base.map(|image| image.definition.format).is_none_or(|format| match profile.is_es() {
            true => format.aspect() == Aspect::Color && (format.is_renderable() || !format.is_sized()),
            false => format.aspect() != Aspect::Integer && format.check_encodable().is_ok(),
        })
    }
}

impl Context {
    pub fn generate_mipmap(&mut self, shape: Shape) -> GlResult {
        ensure!(level_count(shape) > 1, GL_INVALID_ENUM, "a {} has no mipmaps", Named(shape.to_gl()));
        self.change_bound_texture(shape, |gl, texture| {
            let is_consistent = shape != Shape::Cube || texture.base_definition().is_some();
            ensure!(is_consistent, GL_INVALID_OPERATION, "the cube's faces are not all alike");
            // Only `GL_GENERATE_MIPMAP` reduces stencil indices.
            let has_stencil = texture.base_definition().is_some_and(|base| base.format.is_depth_stencil());
            let is_possible = texture.can_derive_levels(gl.profile) && !has_stencil;
            ensure!(is_possible, GL_INVALID_OPERATION, "no mipmaps can be generated in the base level's format");
            let (level, _) = texture.level_range();
            (0..shape.face_count()).try_for_each(|face| gl.derive_levels(texture, Slot { shape, face, level }))
        })
    }

    /// Derives the levels after an image that has changed, if the texture asks for that.
    pub(super) fn follow_base_level(&mut self, texture: &mut Contents, changed: Slot) -> GlResult {
        let follows = texture.parameters.generates_mipmaps && changed.level == texture.level_range().0;
        if follows && texture.can_derive_levels(self.profile) { self.derive_levels(texture, changed) } else { Ok(()) }
    }

    fn derive_levels(&mut self, texture: &mut Contents, base: Slot) -> GlResult {
        let Some(image) = texture.image(base).filter(|image| !image.definition.is_empty()) else { return Ok(()) };
        self.finish_drawing_with_image(image);
        let chain = texture.mipmap_chain(image.definition).take_while(|&(level, _)| level < level_count(base.shape));
        let decodes_srgb = texture.parameters.sampler.decodes(image.definition.format);
        let mut last = base.level;
        for (level, definition) in chain {
            let old = texture.entry(Slot { level, ..base }).take_if(|old| self.can_recycle(old, definition));
            let smaller = old.map_or_else(|| self.allocate_image(definition), Ok)?;
            let larger = texture.image(Slot { level: last, ..base }).expect("it is the base, or was just made");
            for (from, to) in larger.buffers().zip(smaller.buffers()) {
                with_both(from, to, |from, to| Ok(reduce(from, to, definition.borders, decodes_srgb)?))?;
            }
            *texture.entry(Slot { level, ..base }) = Some(smaller);
            last = level;
        }
        // Compressing comes last, so that its losses do not add up from level to level.
        for level in base.level + 1..=last {
            if let Some(image) = texture.entry(Slot { level, ..base }) {
                image.compress([0; 3], image.definition.size)?;
            }
        }
        Ok(())
    }
}
