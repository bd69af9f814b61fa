//! Chooses the level of detail (sections 3.8.8 and 3.8.9).

use super::Coordinates;
use crate::simd::*;
use crate::texture::{Filter, Sampling, Shape, Texture};

#[derive(Clone, Copy)]
pub struct Detail {
    /// Counted from the base level.
    pub level: u8,
    pub filter: Filter,
    /// How much of the next level to mix in, in 256ths.
    pub next_share: u8,
}

impl Detail {
    pub fn base(filter: Filter) -> Self {
        Self { level: 0, filter, next_share: 0 }
    }

    #[inline(always)]
    pub fn same_images(self, other: Self) -> bool {
        (self.level == other.level) & (self.filter == other.filter) & ((self.next_share > 0) == (other.next_share > 0))
    }
}

/// Changes `details`, which start as the base level magnified, for the blocks that are minified.
#[simd]
pub fn choose<S: Simd>(
    simd: S,
    texture: &Texture,
    coordinates: &[Coordinates],
    masks: &[Stored<u32>],
    details: &mut [Detail],
) {
    let Sampling { magnify, minify, mipmap, min_lod, max_lod, lod_bias, .. } = texture.sampling;
    let last_level = (texture.images.len() / texture.shape.face_count() - 1) as i32;
    let switch_over = if magnify == Filter::Linear && minify == Filter::Nearest && mipmap.is_some() { 128 } else { 0 };
    let size = if texture.shape == Shape::Rectangle { [1; 3] } else { texture.inner_size(&texture.images[0]) };

    // Eight blocks at a time, one in each lane.
    for ((coordinates, masks), details) in coordinates.chunks(8).zip(masks.chunks(8)).zip(details.chunks_mut(8)) {
        let (mut across, mut up) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 0.0));
        for axis in 0..texture.shape.dimensions() {
            let mut quads = [[0.0; 4]; 8];
            for ((quad, block), mask) in quads.iter_mut().zip(coordinates).zip(masks) {
                *quad = covered_quad(&block[axis], mask);
            }
            let [corner, right, above, _] = to_planes(simd, quads);
            let (step_across, step_up) = ((right - corner) * size[axis] as f32, (above - corner) * size[axis] as f32);
            across += step_across * step_across;
            up += step_up * step_up;
        }
        let lambda = log2(clamp(across, 1e-30, 1e30).max(clamp(up, 1e-30, 1e30))) * 0.5 + lod_bias;
        let lambda = round_to_int(clamp(clamp(lambda, min_lod, max_lod), -1.0, 64.0) * 256.0);
        let position = match mipmap {
            None => i32x8::splat(simd, 0),
            Some(Filter::Nearest) => (lambda + 127) & !0xFF,
            Some(Filter::Linear) => lambda,
        };
        let position = position.min(last_level << 8);
        for ((detail, lambda), position) in details.iter_mut().zip(lambda.to_array()).zip(position.to_array()) {
            let minified = Detail { level: (position >> 8) as u8, filter: minify, next_share: position as u8 };
            *detail = if lambda > switch_over { minified } else { *detail };
        }
    }
}

/// One coordinate at a 2x2 half of the block that has fragments: further out, perspective may make it meaningless.
#[inline(always)]
fn covered_quad(coordinate: &Stored<f32>, Stored(mask): &Stored<u32>) -> Vec4 {
    let half = usize::from(mask[0] | mask[1] | mask[4] | mask[5] == 0);
    let pairs = coordinate.0.as_chunks::<2>().0;
    bytemuck::cast([pairs[half], pairs[half + 2]])
}
