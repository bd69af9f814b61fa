//! Chooses each block's level of detail (sections 3.8.8 and 3.8.9).

use std::ops::Range;

use super::{CHUNK, Coordinates};
use crate::simd::*;
use crate::texture::{Filter, Sampling, Shape, Texture};

/// Blocks that sample the same images in the same way.
pub struct Run<'a> {
    pub blocks: Range<usize>,
    /// Counted from the base level.
    pub level: usize,
    pub filter: Filter,
    /// How much of the next level each block mixes in, in 256ths, if any.
    pub next_shares: Option<&'a [u8]>,
}

pub struct Details {
    len: usize,
    /// The level, with the two flags below.
    choices: [u8; CHUNK],
    next_shares: [u8; CHUNK],
}

const MAGNIFIED: u8 = 0x40;
const MIXES_LEVELS: u8 = 0x20;

impl Details {
    #[inline(always)]
    pub fn choose<S: Simd>(simd: S, texture: &Texture, coordinates: &[Coordinates]) -> Self {
        let Sampling { magnify, minify, mipmap, min_lod, max_lod, lod_bias, .. } = texture.sampling;
        let last_level = (texture.images.len() / texture.shape.face_count() - 1) as i32;
        let switch_over =
            if magnify == Filter::Linear && minify == Filter::Nearest && mipmap.is_some() { 128 } else { 0 };
        // With one filter, magnifying is sampling the base level.
        let magnified = i32x8::splat(simd, if magnify == minify { 0 } else { MAGNIFIED.into() });
        let size = if texture.shape == Shape::Rectangle { [1; 3] } else { texture.inner_size(&texture.images[0]) };
        let mut details = Self { len: coordinates.len(), choices: [0; _], next_shares: [0; _] };
        let outputs = details.choices.as_chunks_mut::<8>().0.iter_mut().zip(details.next_shares.as_chunks_mut::<8>().0);

        // Eight blocks at a time, one in each lane.
        for (blocks, (choices, next_shares)) in coordinates.chunks(8).zip(outputs) {
            let lambda = log2(squared_scale(simd, blocks, &size[..texture.shape.dimensions()])) * 0.5 + lod_bias;
            let lambda = round_to_int(clamp(clamp(lambda, min_lod, max_lod), -1.0, 64.0) * 256.0);
            let position = match mipmap {
                None => i32x8::splat(simd, 0),
                Some(Filter::Nearest) => (lambda + 127) & !0xFF,
                Some(Filter::Linear) => lambda,
            };
            let position = position.min(last_level << 8);
            let minified = (position >> 8) | ((position & 0xFF).simd_gt(0).to_vector() & i32::from(MIXES_LEVELS));
            *choices = lambda.simd_gt(switch_over).select(minified, magnified).to_array().map(|choice| choice as u8);
            *next_shares = position.to_array().map(|position| position as u8);
        }
        details
    }

    #[inline(always)]
    pub fn runs<S: Simd>(&self, simd: S, sampling: &Sampling) -> impl Iterator<Item = Run<'_>> {
        let (magnify, minify) = (sampling.magnify, sampling.minify);
        runs_ending_at(run_ends(simd, &self.choices, self.len)).map(move |blocks| {
            let choice = self.choices[blocks.start % CHUNK];
            Run {
                level: usize::from(choice & !(MAGNIFIED | MIXES_LEVELS)),
                filter: if choice & MAGNIFIED != 0 { magnify } else { minify },
                next_shares: (choice & MIXES_LEVELS != 0).then(|| &self.next_shares[blocks.clone()]),
                blocks,
            }
        })
    }
}

/// The square of equation 3.18's ρ for up to eight blocks, from the 2x2 pixels in the middle of each.
#[inline(always)]
fn squared_scale<S: Simd>(simd: S, blocks: &[Coordinates], size: &[usize]) -> f32x8<S> {
    let (mut across, mut up) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 0.0));
    for (axis, &size) in size.iter().enumerate().take(3) {
        let mut middles = [[0.0; 4]; 8];
        for (lane, middle) in middles.iter_mut().enumerate() {
            let Stored([_, a, b, _, _, c, d, _]) = blocks[lane.min(blocks.len() - 1)][axis];
            *middle = [a, b, c, d];
        }
        let [corner, right, above, _] = to_planes(simd, middles);
        let (step_across, step_up) = ((right - corner) * size as i32 as f32, (above - corner) * size as i32 as f32);
        across += step_across * step_across;
        up += step_up * step_up;
    }
    clamp(across, 1e-30, 1e30).max(clamp(up, 1e-30, 1e30))
}
