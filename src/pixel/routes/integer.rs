//! Kernels that take one-word pixels to one-word pixels without floats.

use crate::pixel::Encoding;
use crate::pixel::encoding::{Field, Origin};
use crate::pixel::general::Lanes;
use crate::simd::*;

/// Moves each field and changes its width, as packed types need.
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

    pub(super) fn plan(from: &Encoding, to: &Encoding) -> Option<Self> {
        let mut rescale = Self { moves: Default::default(), constant_bits: 0 };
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

    pub(super) fn run(&self, level: Level, words: &mut [Lanes<u32>]) {
        let Self { moves, constant_bits } = *self;
        vectorized!(level, simd => {
            for lanes in words {
                let (pixels, mut result) = (u32x8::simd_from(simd, *lanes), u32x8::splat(simd, constant_bits));
                for Move { from_shift, mask, factor, to_shift } in moves {
                    let scaled = ((pixels >> from_shift) & mask) * factor + (1 << (Self::FRACTION_BITS - 1));
                    result |= (scaled >> Self::FRACTION_BITS) << to_shift;
                }
                result.store_array(lanes);
            }
        });
    }
}

/// Adds one-byte red, green and blue to a one-byte luminance, followed by alpha.
pub(in crate::pixel) struct Sum {
    /// The shift and mask of each component.
    components: [(u32, u32); 4],
    missing_alpha: u32,
}

impl Sum {
    pub(super) fn plan(from: &Encoding, to: &Encoding) -> Option<Self> {
        let are_bytes = from.fields.iter().chain(&to.fields).flatten().all(|field| field.byte().is_some());
        let components = from.fields.map(|field| field.map_or((0, 0), |field: Field| (field.shift(), field.mask())));
        are_bytes.then_some(Self { components, missing_alpha: if from.fields[3].is_none() { 0xFF00 } else { 0 } })
    }

    pub(super) fn run(&self, level: Level, words: &mut [Lanes<u32>]) {
        let Self { components: [colors @ .., (alpha_shift, alpha_mask)], missing_alpha } = *self;
        vectorized!(level, simd => {
            for lanes in words {
                let (pixels, mut sum) = (u32x8::simd_from(simd, *lanes), u32x8::splat(simd, 0));
                for (shift, mask) in colors {
                    sum += (pixels >> shift) & mask;
                }
                (sum.min(0xFF) | (((pixels >> alpha_shift) & alpha_mask) << 8) | missing_alpha).store_array(lanes);
            }
        });
    }
}
