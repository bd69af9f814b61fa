//! Whether a texture's images are consistent (section 3.8.10), and what the sampler is given if they are.

use std::ops::Range;

use super::objects::Contents;
use super::palette::Palette;
use super::{Definition, Slot};
use crate::pixel::Aspect;
use crate::texture::{Texels, Texture};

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

    fn find_sampled(&self) -> Option<Range<usize>> {
        let (base, (first, max_level)) = (self.base_definition()?, self.level_range());
        let mut last = first;
        if self.parameters.uses_mipmaps() {
            let is_complete = self.mipmap_chain(base).all(|(level, definition)| self.has_level(level, definition));
            last += (is_complete && first <= max_level).then(|| self.mipmap_chain(base).count())?;
        }
        Some(first * self.shape.face_count()..(last + 1) * self.shape.face_count())
    }

    /// The texture as it is now, unless it is incomplete. `palette` takes the place of its own.
    pub(super) fn snapshot(&mut self, unit_bias: f32, is_seamless: bool, palette: Option<&Palette>) -> Option<Texture> {
        let sampled = self.sampled.take().or_else(|| self.find_sampled()).unwrap_or_default();
        let images = &self.images[self.sampled.insert(sampled).clone()];
        let Definition { format, borders, .. } = images.first()?.as_ref()?.definition;
        let (texels, channels) = match format.aspect() {
            Aspect::Depth => (Texels::Depth(self.parameters.comparison()), self.parameters.depth_channels()),
            Aspect::Index => {
                let palette = palette.unwrap_or(&self.palette);
                (Texels::Paletted(palette.colors()), palette.channels)
            }
            _ => (Texels::Color, format.channels),
        };
        let mut snapshots = Vec::with_capacity(images.len());
        snapshots.extend(images.iter().flatten().map(|image| image.texels.snapshot()));
        let sampling = self.parameters.sampling(unit_bias, is_seamless);
        Some(Texture {
            shape: self.shape,
            images: snapshots,
            has_border: borders[0] > 0,
            texels,
            channels,
            decodes_srgb: self.parameters.decodes(format),
            swizzle: self.parameters.swizzle,
            sampling,
        })
    }
}
