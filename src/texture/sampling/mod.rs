//! Samples a texture for blocks of 4x2 fragments (sections 3.8.6 to 3.8.9, 3.8.14).
//!
//! Each block has one level of detail. Runs of blocks that chose the same level are filtered together.

mod axis;
mod cube;
mod detail;
mod filter;
mod texels;

use detail::{Details, Run};
use filter::Output;
pub use filter::Positions;

use super::{Sampling, Shape, Texels, Texture};
use crate::simd::*;
use crate::surface::Image;

/// `s`, `t` and `r`, already divided by `q`.
pub type Coordinates = [Stored<f32>; 3];

/// The most blocks that are sampled at a time.
pub const CHUNK: usize = 64;

/// What is sampled, where the colours go, and space to work in.
pub struct Samples<'a> {
    pub coordinates: &'a [Coordinates],
    /// Lanes outside a block's mask still need coordinates, for their differences.
    pub masks: &'a [Stored<u32>],
    pub colors: &'a mut [Stored<u32>],
    pub positions: &'a mut Positions,
}

impl Texture {
    /// How many of the coordinates matter.
    pub fn coordinate_count(&self) -> usize {
        match (self.shape, &self.texels) {
            (Shape::Volume | Shape::Cube, _) | (_, Texels::Depth(Some(_))) => 3,
            _ => 2,
        }
    }

    /// Gives each block's packed colours.
    #[inline(always)]
    pub fn sample<S: Simd>(&self, simd: S, samples: Samples) {
        if self.shape == Shape::Cube { cube::sample(simd, self, samples) } else { self.sample_face(simd, 0, samples) }
    }

    #[simd]
    #[inline(never)]
    fn sample_face<S: Simd>(&self, simd: S, face: usize, samples: Samples) {
        let Samples { coordinates, colors, positions, .. } = samples;
        let image = |level: usize| &*self.images[level * self.shape.face_count() + face];
        let Sampling { magnify, minify, mipmap, .. } = self.sampling;
        if mipmap.is_none() && minify == magnify {
            return filter::sample(simd, self, image(0), magnify, coordinates, positions, Output::Replace(colors));
        }

        let details = Details::choose(simd, self, coordinates);
        for Run { blocks, level, filter, next_shares } in details.runs(simd, &self.sampling) {
            let (coordinates, colors) = (&coordinates[blocks.clone()], &mut colors[blocks]);
            filter::sample(simd, self, image(level), filter, coordinates, positions, Output::Replace(colors));
            if let Some(shares) = next_shares {
                filter::sample(
                    simd,
                    self,
                    image(level + 1),
                    filter,
                    coordinates,
                    positions,
                    Output::Blend(colors, shares),
                );
            }
        }
    }

    /// An image's size in each dimension, without its border.
    #[inline(always)]
    fn inner_size(&self, image: &Image) -> [usize; 3] {
        let layout = image.layout();
        let border = |axis| if self.has_border && axis < self.shape.dimensions() { 2 } else { 0 };
        [layout.width - border(0), layout.height - border(1), layout.layers - border(2)]
    }
}
