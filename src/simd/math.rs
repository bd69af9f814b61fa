//! Powers and logarithms from additions, multiplications and one division, so that every level agrees.

use std::f32::consts::{FRAC_1_SQRT_2, LN_2, LOG2_E};

use super::*;

const MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;

/// 2 to the power `exponent`, limited to 2⁻⁶⁰..2⁶⁰, to about five digits.
#[inline(always)]
pub fn exp2<S: Simd>(exponent: f32x8<S>) -> f32x8<S> {
    let exponent = clamp(exponent, -60.0, 60.0);
    let whole = round_to_int(exponent);
    let x = (exponent - whole.to_float::<f32x8<S>>()) * LN_2;
    let series = ((((x * (1.0 / 120.0) + 1.0 / 24.0) * x + 1.0 / 6.0) * x + 0.5) * x + 1.0) * x + 1.0;
    (series.bitcast::<i32x8<S>>() + (whole << MANTISSA_BITS)).bitcast()
}

/// The binary logarithm of positive, finite values.
#[inline(always)]
pub fn log2<S: Simd>(value: f32x8<S>) -> f32x8<S> {
    // Splits the value into a power of two and a factor between √½ and √2, where the series of artanh is quick.
    let bits = value.bitcast::<i32x8<S>>();
    let whole = (bits - FRAC_1_SQRT_2.to_bits().cast_signed()) >> MANTISSA_BITS;
    let factor = (bits - (whole << MANTISSA_BITS)).bitcast::<f32x8<S>>();
    let ratio = (factor - 1.0) / (factor + 1.0);
    let square = ratio * ratio;
    whole.to_float::<f32x8<S>>() + ((square * 0.2 + 1.0 / 3.0) * square + 1.0) * ratio * (2.0 * LOG2_E)
}

/// `base` to the power `exponent`. A base below zero counts as zero, and 0⁰ is one.
#[inline(always)]
pub fn power<S: Simd>(base: f32x8<S>, exponent: f32x8<S>) -> f32x8<S> {
    let result = exp2(log2(clamp(base, 1e-30, 1e30)) * exponent);
    (base.simd_gt(0.0) | exponent.simd_eq(0.0)).select(result, f32x8::splat(base.token(), 0.0))
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn powers_are_within_a_tenth_of_a_colour_step() {
        let exponents = [0.0, 0.01, 0.5, 1.0, 7.3, 30.0, 100.0, 128.0];
        for base in (0..=1000).map(|step| step as f32 / 1000.0) {
            let found = vectorized!(Level::current(), simd => {
                power(f32x8::splat(simd, base), f32x8::load_array(simd, exponents)).to_array()
            });
            for (found, exponent) in found.into_iter().zip(exponents) {
                assert!(
                    (f64::from(found) - f64::from(base).powf(exponent.into())).abs() < 0.1 / 255.0,
                    "{base}^{exponent}"
                );
            }
        }
    }
}
