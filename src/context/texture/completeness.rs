//! Whether a texture's images are consistent (section 3.8.10), and what the sampler is given if they are.

use std::ops::Range;

use super::objects::Contents;
use super::sampler_state::UnitRules;
use super::targets::is_filtered;
use super::{Definition, Slot};
use crate::context::profile::Api;
use crate::pixel::Aspect;
use crate::surface::Channels;
use crate::texture::{Shape, Texels, Texture};

impl Contents {
    /// The definition of the base level, if it has texels and every face agrees.
    pub fn base_definition(&self) -> Option<Definition> {
        let (level, _) = self.level_range();
        let definition = self.image(Slot { shape: self.shape, face: 0, level })?.definition;
        (!definition.is_empty() && self.has_level(level, definition)).then_some(definition)
    }

    /// The levels after the base that a complete set of mipmaps has.
    pub(super) fn mipmap_chain(&self, base: Definition) -> impl Iterator<Item = (usize, Definition)> + use<> {
        let (first, last) = self.level_range();
        (first + 1..=last).zip(std::iter::successors(base.halved(), Definition::halved))
    }

    fn has_level(&self, level: usize, definition: Definition) -> bool {
        let mut faces = (0..self.shape.face_count()).map(|face| self.image(Slot { shape: self.shape, face, level }));
        faces.all(|image| image.is_some_and(|image| image.definition == definition))
    }

    fn find_sampled(&self, uses_mipmaps: bool) -> Option<Range<usize>> {
        let (base, (first, max_level)) = (self.base_definition()?, self.level_range());
        let mut last = first;
        if uses_mipmaps {
            let is_complete = self.mipmap_chain(base).all(|(level, definition)| self.has_level(level, definition));
            last += (is_complete && first <= max_level).then(|| self.mipmap_chain(base).count())?;
        }
        Some(first * self.shape.face_count()..(last + 1) * self.shape.face_count())
    }

    fn sampled_images(&mut self, uses_mipmaps: bool) -> Range<usize> {
        let known = self.sampled[usize::from(uses_mipmaps)].take();
        let sampled = known.or_else(|| self.find_sampled(uses_mipmaps)).unwrap_or_default();
        self.sampled[usize::from(uses_mipmaps)].insert(sampled).clone()
    }

    /// The texture as it is now, unless it is incomplete.
    pub(super) fn snapshot(&mut self, unit: &UnitRules) -> Option<Texture> {
        let sampler = unit.sampler.filter(|_| is_filtered(self.shape)).unwrap_or(self.parameters.sampler);
        if self.shape == Shape::Rectangle && !sampler.suits_rectangles(2) {
            return None;
        }
        let needs_mipmaps = sampler.uses_mipmaps() || (unit.is_for_shader && !self.sampled_images(true).is_empty());
        let sampled = self.sampled_images(needs_mipmaps);
        let images = &self.images[sampled];
        let Definition { format, borders, .. } = images.first()?.as_ref()?.definition;
        let (texels, channels) = match format.aspect() {
            Aspect::Depth => {
                let channels = match unit.api {
                    Api::Compatibility => self.parameters.depth_channels(),
                    // OES_depth_texture's formats are the unsized ones.
                    Api::Es if !format.is_sized() => Channels::Luminance,
                    Api::Es if sampler.mixes_texels() && sampler.comparison().is_none() => return None,
                    Api::Es | Api::Core => Channels::Red,
                };
                (Texels::Depth(sampler.comparison()), channels)
            }
            Aspect::Index => {
                let palette = unit.palette.unwrap_or(&self.palette);
                (Texels::Paletted(palette.colors()), palette.channels)
            }
            Aspect::Stencil => return None,
            Aspect::Integer if sampler.mixes_texels() => return None,
            Aspect::Color | Aspect::Integer => (Texels::Color, format.channels),
        };
        let mut snapshots = Vec::with_capacity(images.len());
        snapshots.extend(images.iter().flatten().map(|image| image.texels.snapshot()));
        Some(Texture {
            shape: self.shape,
            images: snapshots,
            has_border: borders[0] > 0,
            texels,
            channels,
            decodes_srgb: sampler.decodes(format),
            swizzle: self.parameters.swizzle,
            sampling: sampler.sampling(format, unit),
            decoding: Default::default(),
        })
    }
}
