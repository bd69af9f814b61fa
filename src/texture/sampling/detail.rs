//! The level of detail of each 2x2 quad (sections 3.8.8 and 3.8.9, EXT_texture_filter_anisotropic).
//!
//! The eight quads of four blocks are worked out at once, one in each lane. Then each run of blocks is filtered at the
//! level of their left quads, and the few blocks whose right quad chose otherwise are filtered again for it.

use fearless_simd::u8x64;

use super::anisotropic::Footprints;
use super::lookup::{Detail, Lookup, PerQuad, Weights, block_set, right_quad, store_quads};
use crate::simd::*;
use crate::texture::{Filter, Sampling, Shape, Texture};

/// Of four blocks.
const GROUP_COUNT: usize = REGISTER_LEN / 4;
/// Flags beside a level, in a quad's choice.
const MAGNIFIED: u8 = 0x40;
pub const MIXES_LEVELS: u8 = 0x20;

pub struct LevelChoices {
    /// Those of the left quads, and of the right ones.
    choices: [[u8; REGISTER_LEN]; 2],
    /// How much of the next level each quad mixes in, in 256ths.
    next_weights: PerQuad,
    /// A bit for the last block of each run of equal left choices.
    run_ends: u64,
    /// A bit for each block whose right quad must be filtered apart.
    divided: u64,
    /// `None` if the filter is isotropic.
    pub footprints: Option<Footprints>,
}

impl Texture {
    /// A program that asks for no smoothing at all gets none.
    pub(super) fn is_anisotropic(&self) -> bool {
        let Sampling { max_anisotropy, minify, mipmap, .. } = self.sampling;
        max_anisotropy > 1.0 && self.shape.dimensions() > 1 && (minify == Filter::Linear || mipmap.is_some())
    }

    /// The base level's size in each dimension, or one where coordinates count texels.
    #[inline(always)]
    pub(super) fn texels_per_unit(&self) -> [usize; 3] {
        if self.shape == Shape::Rectangle { [1; 3] } else { self.inner_size(&self.images[0]) }
    }

    /// The one level that all these squared scales choose, if there is one. Usually there is, unless levels are mixed.
    #[inline(always)]
    fn common_choice<S: Simd>(&self, simd: S, squared_scales: &[f32x8<S>]) -> Option<u8> {
        /// Far more than the error of the logarithm, which may not rise everywhere.
        const MARGIN: f32 = 1.001;
        let (mut least, mut greatest) = (squared_scales[0], squared_scales[0]);
        for &scales in squared_scales {
            (least, greatest) = (least.min(scales), greatest.max(scales));
        }
        let extremes = [least.reduce_min() * (1.0 / MARGIN), greatest.reduce_max() * MARGIN];
        let (choices, _) =
            self.choose_levels(log2(by_half(simd, extremes.map(f32::to_bits)).bitcast::<f32x8<S>>()) * 0.5);
        let choice = choices[0] as u8;
        (choices[0] == choices[4] && choice & MIXES_LEVELS == 0).then_some(choice)
    }

    /// From levels of detail to a choice, which is a level with flags, and the level in 24.8 fixed point.
    #[inline(always)]
    pub(super) fn choose_levels<S: Simd>(&self, detail: f32x8<S>) -> (i32x8<S>, i32x8<S>) {
        let Sampling { magnify, minify, mipmap, min_lod, max_lod, lod_bias, .. } = self.sampling;
        let (simd, last_level) = (detail.token(), (self.images.len() / self.shape.face_count() - 1) as i32);
        let switch_over = if self.sampling.minifies_late { 128 } else { 0 };
        // With one filter, magnifying is sampling the base level.
        let magnified = i32x8::splat(simd, if magnify == minify { 0 } else { MAGNIFIED.into() });

        let lambda = round_to_int(clamp(clamp(detail + lod_bias, min_lod, max_lod), -1.0, 64.0) * 256.0);
        let position = match mipmap {
            None => i32x8::splat(simd, 0),
            Some(Filter::Nearest) => (lambda + 127) & !0xFF,
            Some(Filter::Linear) => lambda,
        };
        let is_minified = lambda.simd_gt(switch_over);
        let position = position.min(last_level << 8) & is_minified.to_vector();
        let mixes = (position & 0xFF).simd_gt(0).to_vector() & i32::from(MIXES_LEVELS);
        (is_minified.select((position >> 8) | mixes, magnified), position)
    }
}

/// Has `filter` filter the blocks at the one or two levels of a choice, with the filter that it is given.
#[inline(always)]
pub fn sample_choice(
    sampling: &Sampling,
    choice: u8,
    next_weights: Weights,
    lookup: &Lookup,
    filter: &mut impl FnMut(usize, Filter, &Lookup),
) {
    let level = usize::from(choice & !(MAGNIFIED | MIXES_LEVELS));
    let method = if choice & MAGNIFIED != 0 { sampling.magnify } else { sampling.minify };
    filter(level, method, lookup);
    if choice & MIXES_LEVELS != 0 {
        filter(level + 1, method, &Lookup { blend: Some(next_weights), ..lookup.clone() });
    }
}

impl LevelChoices {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, texture: &Texture, lookup: &Lookup) -> Self {
        let mut footprints = texture.is_anisotropic().then(Footprints::default);
        let groups = lookup.blocks.start / 4..lookup.blocks.end.div_ceil(4).min(GROUP_COUNT);
        let mut details = [f32x8::splat(simd, 0.0); GROUP_COUNT];
        let (size, dimensions) = (texture.texels_per_unit(), texture.shape.dimensions());
        for group in groups.clone() {
            let [across, up] = match dimensions {
                2 => squared_steps(simd, lookup.coordinates, &size[..2], 4 * group),
                _ => squared_steps(simd, lookup.coordinates, &size[..dimensions], 4 * group),
            };
            details[group] = match &mut footprints {
                Some(footprints) => footprints.measure(group, across, up, texture.sampling.max_anisotropy),
                None => across.max(up),
            };
        }
        let (mut choices, mut next_weights): (PerQuad, PerQuad) = ([[0; 2]; _], [[0; 2]; _]);
        if let Detail::Differences = lookup.detail
            && let Some(choice) = texture.common_choice(simd, &details[groups.clone()])
        {
            return Self { choices: [[choice; _]; 2], next_weights, run_ends: 0, divided: 0, footprints };
        }

        for group in groups.clone() {
            details[group] = log2(details[group]) * 0.5;
            if let Detail::Biased(biases) = lookup.detail {
                details[group] += quad_corners(simd, biases, 4 * group)[0];
            }
        }
        for group in groups {
            let (choice, position) = texture.choose_levels(details[group]);
            store_quads(&mut choices, group, choice);
            store_quads(&mut next_weights, group, position);
        }
        let [first, second]: [[u8; REGISTER_LEN]; 2] = bytemuck::cast(choices);
        let (left, right) = u8x64::load_array(simd, first).deinterleave(u8x64::load_array(simd, second));
        // A quad that mixes in none of the next level can share a block with one that does.
        let is_divided = ((left ^ right) & !MIXES_LEVELS).simd_ne(0);
        let left = is_divided.select(left, left | right).to_array();
        let run_ends = run_ends(simd, &left, lookup.blocks.end);
        Self { choices: [left, right.to_array()], next_weights, run_ends, divided: is_divided.to_bitmask(), footprints }
    }

    /// Has `filter` filter some of the blocks, with the level and the filter that it is given.
    #[inline(always)]
    pub fn sample<S: Simd>(
        &self,
        simd: S,
        sampling: &Sampling,
        lookup: &Lookup,
        filter: &mut impl FnMut(usize, Filter, &Lookup),
    ) {
        let mut sample_choice = |choice: u8, lookup: &Lookup| {
            sample_choice(sampling, choice, Weights::Quads(&self.next_weights), lookup, filter);
        };
        let (blocks, mut first) = (block_set(&lookup.blocks), lookup.blocks.start);
        for last in set_bits(self.run_ends & blocks | 1 << (lookup.blocks.end - 1)) {
            sample_choice(self.choices[0][last % REGISTER_LEN], &lookup.of_blocks(first..last + 1));
            first = last + 1;
        }
        for block in set_bits(self.divided & blocks) {
            let choice = self.choices[1][block % REGISTER_LEN];
            lookup.sample_lanes(block, right_quad(simd), |lookup| sample_choice(choice, lookup));
        }
    }
}

/// For the quads of four blocks from `first`, the squared lengths in texels of a step across and of a step up.
#[inline(always)]
fn squared_steps<S: Simd>(simd: S, coordinates: [&Register; 3], size: &[usize], first: usize) -> [f32x8<S>; 2] {
    let (mut across, mut up) = (f32x8::splat(simd, 0.0), f32x8::splat(simd, 0.0));
    for (coordinate, &size) in coordinates.into_iter().zip(size) {
        let [corner, right, above] = quad_corners(simd, coordinate, first);
        let (step_across, step_up) = ((right - corner) * size as i32 as f32, (above - corner) * size as i32 as f32);
        across += step_across * step_across;
        up += step_up * step_up;
    }
    [clamp(across, 1e-30, 1e30), clamp(up, 1e-30, 1e30)]
}

/// For the quads of four blocks from `first`, the values of the lower left pixel, and of those right of it and above it.
#[inline(always)]
fn quad_corners<S: Simd>(simd: S, values: &Register, first: usize) -> [f32x8<S>; 3] {
    // A block's halves are its two rows, and a row's even lanes are its quads' left pixels.
    let (a, b) = (values.floats(simd, first).split(), values.floats(simd, first + 1).split());
    let (c, d) = (values.floats(simd, first + 2).split(), values.floats(simd, first + 3).split());
    [
        a.0.unzip_low(b.0).combine(c.0.unzip_low(d.0)),
        a.0.unzip_high(b.0).combine(c.0.unzip_high(d.0)),
        a.1.unzip_low(b.1).combine(c.1.unzip_low(d.1)),
    ]
}
