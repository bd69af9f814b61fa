//! Stipples and antialiasing: how much of its pixel a fragment stands for (sections 3.2 to 3.5, 3.11).

use super::{Coverage, FragmentBlocks, PlaneEquation, Stipple};
use crate::simd::*;

impl FragmentBlocks {
    #[simd]
    #[inline(never)]
    pub(super) fn apply_stipple<S: Simd>(&mut self, simd: S, stipple: Stipple, samples: usize) {
        for block in self.all() {
            let ((group, lane), [x, y]) = (self.primitive(block), self.place(simd, block));
            let drawn = match stipple {
                Stipple::Line(pattern, repeat) => {
                    let counter = at_least(group.stipple.of(lane).at([x, y]), 0.0);
                    let bit = (counter / repeat as f32).to_int::<i32x8<S>>().bitcast::<u32x8<S>>() & 15;
                    ((u32x8::splat(simd, pattern.into()) >> bit) & 1).simd_eq(1)
                }
                Stipple::Polygon(rows) => {
                    let column = (group.origin[0].0[lane] + x[0] as i32) & 31;
                    let row = (group.origin[1].0[lane] + y[0] as i32) as usize;
                    let bits = (rows[row % 32] >> column) & 0xF | ((rows[(row + 1) % 32] >> column) & 0xF) << 4;
                    mask32x8::from_bitmask(simd, bits.into())
                }
            };
            self.discard_unless(block, mask_bits(drawn), samples);
        }
    }

    /// Also drops the fragments that cover nothing.
    #[simd]
    #[inline(never)]
    pub(super) fn find_coverage<S: Simd>(&mut self, simd: S, kind: Coverage, samples: usize) {
        for block in self.all() {
            let ((group, lane), place) = (self.primitive(block), self.place(simd, block));
            let [a, b, c, d] = PlaneEquation::each(&group.outline, lane);
            let [a, b, c, d] = [a.at(place), b.at(place), c.at(place), d.at(place)];
            let coverage = match kind {
                Coverage::Disc => unit(c + 0.5 - (a * a + b * b).sqrt()) * d,
                Coverage::SampledDisc(offsets) => {
                    for (masks, [across, up]) in self.masks.iter_mut().zip(offsets) {
                        let (x, y) = (a + *across, b + *up);
                        masks[block].store(masks[block].load(simd) & mask_bits((x * x + y * y).simd_le(c * c)));
                    }
                    d
                }
                Coverage::Slabs => unit(unit(a) + unit(b) - 1.0) * unit(unit(c) + unit(d) - 1.0),
                Coverage::Edges => unit(a) * unit(b) * unit(c),
            };
            self.coverages[block].store(coverage);
            self.discard_unless(block, mask_bits(coverage.simd_gt(0.0)), samples);
        }
    }

    /// Scales the alpha of packed colours, or replaces the low four bits of indices.
    #[simd]
    #[inline(never)]
    pub(super) fn apply_coverage<S: Simd>(&self, simd: S, is_indexed: bool, input: &Register, output: &Register) {
        for block in self.all() {
            let (colors, coverage) = (input.bits(simd, block), unit(self.coverages[block].load(simd)));
            let alpha = (colors >> 24).bitcast::<i32x8<S>>().to_float::<f32x8<S>>();
            let covered = match is_indexed {
                true => colors & !0xF | round_to_int(coverage * 15.0).bitcast::<u32x8<S>>(),
                false => colors & !ALPHA_BITS | round_to_int(coverage * alpha).bitcast::<u32x8<S>>() << 24,
            };
            output.set_bits(block, covered);
        }
    }
}

#[inline(always)]
fn unit<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    clamp(value, 0.0, 1.0)
}
