//! Stipples and antialiasing: how much of its pixel a fragment stands for (sections 3.2 to 3.5, 3.11).

use super::Blocks;
use crate::simd::*;

/// How to read a primitive's four [`outline`](super::Group::outline) functions.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Coverage {
    /// The first two are the offset from the centre of a disc; the third is its radius, the fourth its opacity.
    Disc,
    /// As `Disc`, with a hard edge.
    SampledDisc,
    /// Each pair is how far the pixel reaches inside two opposite sides of a rectangle.
    Slabs,
    /// Each of the first three is how far the pixel reaches inside an edge.
    Edges,
}

#[derive(Clone, Copy)]
pub enum Stipple<'a> {
    /// The pattern, and how often each bit repeats.
    Line(u16, i32),
    Polygon(&'a [u32; 32]),
}

impl Blocks {
    #[simd]
    pub(super) fn apply_stipple<S: Simd>(&mut self, simd: S, stipple: Stipple) {
        for block in self.all() {
            let ((group, lane), [x, y]) = (self.primitive(block), self.place(simd, block));
            let drawn = match stipple {
                Stipple::Line(pattern, repeat) => {
                    let counter = at_least(group.stipple.of(lane).at([x, y]), 0.0);
                    let bit = (counter / repeat as f32).to_int::<i32x8<S>>().bitcast::<u32x8<S>>() & 15;
                    ((u32x8::splat(simd, pattern.into()) >> bit) & 1).simd_eq(1)
                }
                Stipple::Polygon(rows) => {
                    let (column, row) = (
                        (group.origin[0].0[lane] + x[0] as i32) & 31,
                        (group.origin[1].0[lane] + y[0] as i32) as usize,
                    );
                    let bits = (rows[row % 32] >> column) & 0xF | ((rows[(row + 1) % 32] >> column) & 0xF) << 4;
                    mask32x8::from_bitmask(simd, bits.into())
                }
            };
            self.masks[block].store(self.masks[block].load(simd) & mask_bits(drawn));
        }
    }

    /// Also drops the fragments that cover nothing.
    #[simd]
    pub(super) fn find_coverage<S: Simd>(&mut self, simd: S, kind: Coverage) {
        for block in self.all() {
            let ((group, lane), place) = (self.primitive(block), self.place(simd, block));
            let [a, b, c, d] = &group.outline;
            let [a, b, c, d] = [a.of(lane).at(place), b.of(lane).at(place), c.of(lane).at(place), d.of(lane).at(place)];
            let coverage = match kind {
                Coverage::Disc => unit(c + 0.5 - (a * a + b * b).sqrt()) * d,
                Coverage::SampledDisc => (a * a + b * b).simd_le(c * c).select(d, f32x8::splat(simd, 0.0)),
                Coverage::Slabs => unit(unit(a) + unit(b) - 1.0) * unit(unit(c) + unit(d) - 1.0),
                Coverage::Edges => unit(a) * unit(b) * unit(c),
            };
            self.coverages[block].store(coverage);
            self.masks[block].store(self.masks[block].load(simd) & mask_bits(coverage.simd_gt(0.0)));
        }
    }

    /// Scales alpha, or replaces the low four bits of an index.
    #[simd]
    pub(super) fn apply_coverage<S: Simd>(&mut self, simd: S, indexed: bool) {
        for block in self.all() {
            let (colors, coverage) = (self.colors[block].load(simd), unit(self.coverages[block].load(simd)));
            let alpha = (colors >> 24).bitcast::<i32x8<S>>().to_float::<f32x8<S>>();
            self.colors[block].store(match indexed {
                true => colors & !0xF | round_to_int(coverage * 15.0).bitcast::<u32x8<S>>(),
                false => colors & !ALPHA_BITS | round_to_int(coverage * alpha).bitcast::<u32x8<S>>() << 24,
            });
        }
    }
}

#[inline(always)]
fn unit<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    clamp(value, 0.0, 1.0)
}
