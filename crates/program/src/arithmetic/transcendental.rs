//! Powers, logarithms, sines and cosines, to about two units in the last place.
//!
//! Each reduces its argument to a short interval, where a polynomial that was fitted at Chebyshev's nodes takes over.

use std::f32::consts::{FRAC_1_PI, FRAC_1_SQRT_2};

use super::{SIGN, Word};

const MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;
/// Adding 1.5 × 2²³ rounds to an integer, and leaves that in the low bits of the mantissa.
const SHIFTER: f32 = 12_582_912.0;

/// Coefficients are given from the highest power down.
macro_rules! polynomial {
    ($x:expr; $first:expr $(, $coefficient:expr)+) => {{
        let x = $x;
        let sum = x.float($first);
        $(let sum = sum * x + x.float($coefficient);)+
        sum
    }};
}

#[inline(always)]
pub fn exp2<W: Word>(x: W) -> W {
    const LOWEST: f32 = -126.0;
    let limited = x.greater(x.float(LOWEST)).lesser(x.float(128.0));
    let shifted = limited + x.float(SHIFTER);
    let fraction = limited - (shifted - x.float(SHIFTER));
    let factor = polynomial!(
        fraction; 1.545_316_3e-4, 1.339_086_3e-3, 9.618_083e-3, 5.550_357e-2, 0.240_226_5, std::f32::consts::LN_2, 1.0
    );
    let result = factor.wrapping_add(shifted.shift_left(x.bits(MANTISSA_BITS)));
    // Below the range the greater is zero, and NaN passes through.
    x.float(LOWEST).is_less_or_equal(x).select(result, x.float(0.0).greater(x))
}

#[inline(always)]
pub fn log2<W: Word>(x: W) -> W {
    // Splits the value into a power of two and a factor between √½ and √2, where the series of artanh is quick.
    let exponent = x.wrapping_sub(x.float(FRAC_1_SQRT_2)).shift_right_signed(x.bits(MANTISSA_BITS));
    let factor = x.wrapping_sub(exponent.shift_left(x.bits(MANTISSA_BITS)));
    let ratio = (factor - x.float(1.0)) / (factor + x.float(1.0));
    let series = polynomial!(ratio * ratio; 0.431_724_07, 0.576_714_93, 0.961_798_85, 2.885_39);
    let result = exponent.int_to_float() + series * ratio;

    let unless_huge = x.is_less(x.float(f32::INFINITY)).select(result, x);
    let if_small = x.is_less(x.float(0.0)).select(x.float(f32::NAN), x.float(f32::NEG_INFINITY));
    x.is_less(x.float(f32::MIN_POSITIVE)).select(if_small, unless_huge)
}

#[inline(always)]
pub fn power<W: Word>(base: W, exponent: W) -> W {
    let general = exp2(log2(base) * exponent);
    let unless_zero = exponent.is_equal(base.float(2.0)).select(base * base, general);
    exponent.is_equal(base.float(0.0)).select(base.float(1.0), unless_zero)
}

/// Takes away the nearest multiple of π. Returns the rest, and the sign bit if the multiple is odd.
#[inline(always)]
fn reduce<W: Word>(x: W) -> (W, W) {
    // The first two parts have so few bits that their products with the multiple are exact.
    const PI_PARTS: [f32; 3] = [201.0 / 64.0, 1015.0 / 1_048_576.0, -3.258_413_7e-7];
    let shifted = x * x.float(FRAC_1_PI) + x.float(SHIFTER);
    let multiple = shifted - x.float(SHIFTER);
    let rest = x - multiple * x.float(PI_PARTS[0]) - multiple * x.float(PI_PARTS[1]) - multiple * x.float(PI_PARTS[2]);
    (rest, shifted.shift_left(x.bits(SIGN.ilog2())))
}

/// Keeps rounding, and arguments too large to reduce, within -1..=1. NaN passes through.
#[inline(always)]
fn limit<W: Word>(x: W) -> W {
    x.float(1.0).lesser(x.float(-1.0).greater(x))
}

#[inline(always)]
pub fn sin<W: Word>(x: W) -> W {
    let (rest, sign) = reduce(x);
    let square = rest * rest;
    let series = polynomial!(square; -2.406_898_7e-8, 2.753_597_8e-6, -1.984_108e-4, 8.333_333e-3, -0.166_666_67);
    limit(rest + rest * square * series) ^ sign
}

#[inline(always)]
pub fn cos<W: Word>(x: W) -> W {
    let (rest, sign) = reduce(x);
    limit(polynomial!(rest * rest; -2.628_304e-7, 2.477_395e-5, -1.388_864_4e-3, 4.166_666e-2, -0.5, 1.0)) ^ sign
}
