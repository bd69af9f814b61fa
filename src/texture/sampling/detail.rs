//! The level of detail of each 2x2 quad (sections 3.8.8 and 3.8.9, EXT_texture_filter_anisotropic).
//!
//! The eight quads of four blocks are worked out at once, one in each lane.

use fearless_simd::u8x64;

use super::anisotropic::Footprints;
use super::lookup::{Detail, Lookup, PerQuad, groups_of, store_quads};
use super::passes::Passes;
use crate::simd::*;
use crate::texture::{Filter, Sampling, Shape, Texture};

/// Of four blocks.
const GROUP_COUNT: usize = REGISTER_LEN / 4;

pub struct QuadLevels {
    pub passes: Passes,
    pub places: PerQuad,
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
    fn common_place<S: Simd>(&self, simd: S, squared_scales: &[f32x8<S>]) -> Option<u32> {
        /// Far more than the error of the logarithm, which may not rise everywhere.
        const MARGIN: f32 = 1.001;
        let (mut least, mut greatest) = (squared_scales[0], squared_scales[0]);
        for &scales in squared_scales {
            (least, greatest) = (least.min(scales), greatest.max(scales));
        }
        let extremes = [least.reduce_min() * (1.0 / MARGIN), greatest.reduce_max() * MARGIN];
        let places = self.places(log2(by_half(simd, extremes.map(f32::to_bits)).bitcast::<f32x8<S>>()) * 0.5);
        (places[0] == places[4] && places[0] % 256 == 0).then_some(places[0].cast_unsigned())
    }
}

impl QuadLevels {
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, texture: &Texture, lookup: &Lookup) -> Self {
        let mut footprints = texture.is_anisotropic().then(Footprints::default);
        let groups = groups_of(lookup.blocks);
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
        let mut levels = Self { passes: Passes::default(), places: [[0; 2]; _], footprints };
        if let Detail::Differences = lookup.detail
            && let Some(place) = texture.common_place(simd, &details[groups.clone()])
        {
            levels.passes.add(place, lookup.blocks);
            return levels;
        }

        for group in groups.clone() {
            details[group] = log2(details[group]) * 0.5;
            if let Detail::Biased(biases) = lookup.detail {
                details[group] += quad_corners(simd, biases, 4 * group)[0];
            }
        }
        for group in groups {
            store_quads(&mut levels.places, group, texture.places(details[group]));
        }
        levels.find_passes(simd, lookup.blocks);
        levels
    }

    /// All the blocks are compared with one pass at a time, a byte for each.
    #[inline(always)]
    fn find_passes<S: Simd>(&mut self, simd: S, blocks: u64) {
        let [a, b, c, d]: &[[u8; 64]; 4] = bytemuck::cast_ref(&self.places);
        let (early_fractions, early_passes) =
            u8x64::load_array_ref(simd, a).deinterleave(u8x64::load_array_ref(simd, b));
        let (late_fractions, late_passes) = u8x64::load_array_ref(simd, c).deinterleave(u8x64::load_array_ref(simd, d));
        let (left, right) = early_passes.deinterleave(late_passes);
        let (left_fractions, right_fractions) = early_fractions.deinterleave(late_fractions);
        let mixes = [left_fractions.simd_ne(0).to_bitmask(), right_fractions.simd_ne(0).to_bitmask()];
        let (mut remaining, mut mixed_in) = ([blocks; 2], 0);
        for (pass, needed) in (0u8..).zip(&mut self.passes.0) {
            let begin = [left.simd_eq(pass).to_bitmask() & blocks, right.simd_eq(pass).to_bitmask() & blocks];
            *needed = begin[0] | begin[1] | mixed_in;
            mixed_in = begin[0] & mixes[0] | begin[1] & mixes[1];
            remaining = [remaining[0] & !begin[0], remaining[1] & !begin[1]];
            if remaining[0] | remaining[1] | mixed_in == 0 {
                break;
            }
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
