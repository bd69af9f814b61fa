//! Anisotropic filtering (EXT_texture_filter_anisotropic).
//!
//! A pixel's footprint in the texture is long where the surface is oblique. Its short side chooses the level, and the
//! result is the mean of ordinary taps spaced evenly along its long side.

use super::lookup::{Lookup, Output, PerQuad, by_quad, store_quads};
use crate::simd::*;

pub struct Footprints {
    tap_counts: PerQuad,
    /// Not zero where the long side is the step up, and zero where it is the step across.
    runs_up: PerQuad,
}

impl Default for Footprints {
    fn default() -> Self {
        Self { tap_counts: [[0; 2]; _], runs_up: [[0; 2]; _] }
    }
}

impl Footprints {
    /// Takes the squared steps of a group's quads, and returns the squared scale of one tap.
    #[inline(always)]
    pub fn measure<S: Simd>(&mut self, group: usize, across: f32x8<S>, up: f32x8<S>, limit: f32) -> f32x8<S> {
        /// A footprint that is square but for rounding needs no second tap.
        const TOLERANCE: f32 = 1.0 / 16.0;
        // No tap is narrower than a texel.
        let (long, short) = (across.max(up), across.min(up).max(1.0));
        let squared_ratio = clamp(long / short, 1.0, limit * limit);
        store_quads(&mut self.tap_counts, group, (squared_ratio.sqrt() - TOLERANCE).ceil().to_int::<i32x8<S>>());
        store_quads(&mut self.runs_up, group, up.simd_gt(across).to_vector());
        long / squared_ratio
    }

    /// The blocks that have more than so many taps.
    fn exceeding(&self, count: u16) -> u64 {
        let bit = |(block, [left, right]): (usize, &[u16; 2])| u64::from(*left.max(right) > count) << block;
        self.tap_counts.iter().enumerate().map(bit).sum()
    }
}

/// Scratch space.
#[derive(bytemuck::Zeroable)]
pub struct Taps {
    /// The long side of each footprint, and one tap's place.
    long_sides: [Register; 3],
    coordinates: [Register; 3],
    colors: [Register; 4],
    sums: [Register; 4],
}

impl Taps {
    #[simd]
    #[inline(never)]
    pub fn sample<S: Simd>(&self, simd: S, footprints: &Footprints, lookup: &Lookup, sample: &mut dyn FnMut(&Lookup)) {
        let all = lookup.blocks;
        if footprints.exceeding(1) & all == 0 {
            return sample(lookup);
        }
        let (long_sides, sums, zero) = (self.long_sides.each_ref(), self.sums.each_ref(), f32x8::splat(simd, 0.0));
        for block in set_bits(lookup.blocks) {
            let runs_up = by_quad(simd, footprints.runs_up[block % REGISTER_LEN]).simd_ne(0);
            for (long_side, coordinate) in long_sides.into_iter().zip(lookup.coordinates) {
                let [across, up] = quad_steps(coordinate.floats(simd, block));
                long_side.set_floats(block, runs_up.select(up, across));
            }
            store_floats(sums, block, [zero; 4]);
        }

        let output = match lookup.output {
            Output::Packed(_) => Output::Packed(&self.colors[0]),
            Output::Floats(_) => Output::Floats(self.colors.each_ref()),
        };
        let tap_lookup = Lookup { coordinates: self.coordinates.each_ref(), output, ..lookup.clone() };
        for tap in 0.. {
            let blocks = footprints.exceeding(tap) & all;
            if blocks == 0 {
                break;
            }
            for block in set_bits(blocks) {
                let along = (f32::from(tap) + 0.5) / tap_counts(simd, footprints, block) - 0.5;
                for ((place, centre), long_side) in self.coordinates.iter().zip(lookup.coordinates).zip(long_sides) {
                    // The step may be infinite, and a lone tap must not move.
                    let offset = along.simd_eq(0.0).select(zero, long_side.floats(simd, block) * along);
                    place.set_floats(block, centre.floats(simd, block) + offset);
                }
            }
            sample(&tap_lookup.of_blocks(blocks));
            for block in set_bits(blocks) {
                let counts = tap_counts(simd, footprints, block);
                for (sum, component) in sums.into_iter().zip(output.get(simd, block)) {
                    let share = counts.simd_gt(f32::from(tap)).select(component / counts, zero);
                    sum.set_floats(block, sum.floats(simd, block) + share);
                }
            }
        }
        for block in set_bits(lookup.blocks) {
            lookup.output.set(block, load_floats(simd, sums, block));
        }
    }
}

#[inline(always)]
fn tap_counts<S: Simd>(simd: S, footprints: &Footprints, block: usize) -> f32x8<S> {
    (by_quad(simd, footprints.tap_counts[block % REGISTER_LEN]) >> 16).cast_signed().to_float()
}
