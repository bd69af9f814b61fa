//! Kernels for colours with no transfer operation.
//!
//! They never leave the integers: each lane holds one pixel, and a field changes its width by a fixed-point
//! multiplication that is precise enough to round as the general route's floats do.

use super::words::Kernel;
use crate::pixel::encoding::Origin;
use crate::pixel::general::Pipeline;
use crate::simd::*;

/// Moves each field and changes its width, as packed types need.
#[derive(Clone, Copy, Default)]
pub(in crate::pixel) struct Rescale {
    moves: [Move; 4],
    constant_bits: u32,
}

#[derive(Clone, Copy, Default)]
struct Move {
    from_shift: u32,
    mask: u32,
    /// The ratio of the two fields' maxima, with [`Rescale::FRACTION_BITS`].
    factor: u32,
    to_shift: u32,
}

impl Rescale {
    const WIDEST_FIELD: u8 = 10;
    /// No value of a field comes nearer a tie than 2⁻¹¹, and the factor's error adds up to less than 2⁻¹³.
    const FRACTION_BITS: u32 = 22;
}

impl Kernel for Rescale {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let mut rescale = (pipeline.has_unsigned_colors() && pipeline.only_moves_bits()).then(Self::default)?;
        for ((field, origin), step) in to.written_from(from).zip(&mut rescale.moves) {
            match origin {
                Origin::Value(source) if source.bits.max(field.bits) > Self::WIDEST_FIELD => return None,
                Origin::Value(source) => {
                    let factor = ((field.mask() << Self::FRACTION_BITS) + source.mask() / 2) / source.mask();
                    *step = Move { from_shift: source.shift(), mask: source.mask(), factor, to_shift: field.shift() };
                }
                Origin::Zero => {}
                Origin::One => rescale.constant_bits |= field.mask() << field.shift(),
            }
        }
        Some(rescale)
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let mut result = u32x8::splat(simd, self.constant_bits);
        for &Move { from_shift, mask, factor, to_shift } in &self.moves {
            let scaled = ((pixels >> from_shift) & mask) * factor + (1 << (Self::FRACTION_BITS - 1));
            result |= (scaled >> Self::FRACTION_BITS) << to_shift;
        }
        result
    }
}

/// Adds one-byte red, green and blue to a one-byte luminance, followed by alpha.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct Sum {
    /// The shift and mask of each component.
    components: [(u32, u32); 4],
    missing_alpha: u32,
}

impl Kernel for Sum {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let are_bytes = || from.fields.iter().chain(&to.fields).flatten().all(|field| field.byte().is_some());
        (to.sums && pipeline.has_unsigned_colors() && pipeline.is_plain() && are_bytes()).then(|| Self {
            components: from.fields.map(|field| field.map_or((0, 0), |field| (field.shift(), field.mask()))),
            missing_alpha: if from.fields[3].is_none() { 0xFF00 } else { 0 },
        })
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, simd: S, pixels: u32x8<S>) -> u32x8<S> {
        let [colors @ .., (alpha_shift, alpha_mask)] = &self.components;
        let mut sum = u32x8::splat(simd, 0);
        for &(shift, mask) in colors {
            sum += (pixels >> shift) & mask;
        }
        sum.min(0xFF) | (((pixels >> *alpha_shift) & *alpha_mask) << 8) | self.missing_alpha
    }
}
