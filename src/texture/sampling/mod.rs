//! Samples a texture for blocks of 4x2 fragments (sections 3.8.6 to 3.8.9, 3.8.14).
//!
//! Each block has one level of detail. Runs of blocks that chose the same level are filtered together.

mod axis;
mod cube;
mod detail;
mod filter;
mod texels;

use detail::Detail;

use super::{Shape, Texels, Texture};
use crate::simd::*;
use crate::surface::Image;

/// `s`, `t` and `r`, already divided by `q`.
pub type Coordinates = [Stored<f32>; 3];

/// Blocks are sampled this many at a time.
const CHUNK: usize = 64;

impl Texture {
    /// How many of the coordinates matter.
    pub fn coordinate_count(&self) -> usize {
        match (self.shape, &self.texels) {
            (Shape::Volume | Shape::Cube, _) | (_, Texels::Depth(Some(_))) => 3,
            _ => 2,
        }
    }

    /// Gives each block's packed colours. Lanes outside its mask still need coordinates, for their differences.
    #[simd]
    pub fn sample<S: Simd>(
        &self,
        simd: S,
        coordinates: &[Coordinates],
        masks: &[Stored<u32>],
        colors: &mut [Stored<u32>],
    ) {
        if self.shape == Shape::Cube {
            return cube::sample(simd, self, coordinates, masks, colors);
        }
        for ((coordinates, masks), colors) in
            coordinates.chunks(CHUNK).zip(masks.chunks(CHUNK)).zip(colors.chunks_mut(CHUNK))
        {
            let mut details = [Detail::base(self.sampling.magnify); CHUNK];
            let details = &mut details[..coordinates.len()];
            detail::choose(simd, self, coordinates, masks, details);
            self.sample_face(simd, 0, details, coordinates, colors);
        }
    }

    #[inline(always)]
    fn sample_face<S: Simd>(
        &self,
        simd: S,
        face: usize,
        details: &[Detail],
        coordinates: &[Coordinates],
        colors: &mut [Stored<u32>],
    ) {
        let image = |level: u8| &*self.images[usize::from(level) * self.shape.face_count() + face];
        let mut start = 0;
        for run in details.chunk_by(|a, b| a.same_images(*b)) {
            let (Detail { level, filter, next_share }, blocks) = (run[0], start..start + run.len());
            start = blocks.end;
            let (coordinates, colors) = (&coordinates[blocks.clone()], &mut colors[blocks]);
            filter::sample(simd, self, image(level), filter, coordinates, filter::Output::Replace(colors));
            if next_share > 0 {
                filter::sample(simd, self, image(level + 1), filter, coordinates, filter::Output::Blend(colors, run));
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
