//! From the narrow fields of packed types, such as 5-6-5, to bytes, two components at a time in 16-bit lanes.
//!
//! A pixel is copied to both halves of its word. Lanes cannot shift by different amounts, so a multiplication lifts each
//! lane's field to the top, and one shift brings them all down. A second multiplication and an addition then round
//! `field * 255 / maximum` into the lane's high byte. Two such passes give the even and the odd bytes of the result.

use super::words::Kernel;
use crate::pixel::encoding::Origin;
use crate::pixel::general::Pipeline;
use crate::simd::*;

/// Fields are first given this many bits, by appending zeros.
const COMMON_BITS: u8 = 6;
/// For fields of one to six bits: the factor and term that leave the nearest byte in the high half of a lane.
const TO_BYTE: [(u16, u16); COMMON_BITS as usize] =
    [(2040, 0), (1360, 0), (1168, 64), (1088, 0), (1054, 92), (1036, 132)];

/// For the even bytes of the result, and for the odd ones.
#[derive(Clone, Copy, Default)]
pub(in crate::pixel) struct Widen([Pair; 2]);

#[derive(Clone, Copy, Default)]
struct Pair {
    /// The power of two that moves the field to the top of its lane.
    lifts: [u16; 2],
    masks: [u16; 2],
    factors: [u16; 2],
    terms: [u16; 2],
}

impl Pair {
    #[inline(always)]
    fn in_high_bytes<S: Simd>(self, pixels: u16x16<S>) -> u16x16<S> {
        let fields =
            ((pixels * repeated(pixels, self.lifts)) >> u32::from(16 - COMMON_BITS)) & repeated(pixels, self.masks);
        fields * repeated(pixels, self.factors) + repeated(pixels, self.terms)
    }
}

#[inline(always)]
fn repeated<S: Simd>(like: u16x16<S>, pair: [u16; 2]) -> u16x16<S> {
    u32x8::splat(like.token(), bytemuck::cast(pair)).bitcast()
}

impl Kernel for Widen {
    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = pipeline.has_unsigned_colors() && pipeline.only_moves_bits() && from.bytes <= 2;
        let mut widen = applies.then(Self::default)?;
        for (field, origin) in to.written_from(from) {
            let byte = usize::from(field.byte()?);
            let (pair, lane) = (&mut widen.0[byte % 2], byte / 2);
            match origin {
                Origin::Value(source) => {
                    (pair.factors[lane], pair.terms[lane]) = *TO_BYTE.get(usize::from(source.bits - 1))?;
                    pair.lifts[lane] = 1 << (16 - source.offset - source.bits);
                    pair.masks[lane] = (source.mask() as u16) << (COMMON_BITS - source.bits);
                }
                Origin::Zero => {}
                Origin::One => pair.terms[lane] = 0xFF00,
            }
        }
        Some(widen)
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, _: S, pixels: u32x8<S>) -> u32x8<S> {
        let twice = (pixels & 0xFFFF | pixels << 16).bitcast();
        let [even, odd] = self.0;
        (even.in_high_bytes(twice) >> 8 | odd.in_high_bytes(twice) & 0xFF00).bitcast()
    }
}
