//! Floats with five bits of exponent, eight at a time (OpenGL 3.0, sections 2.1.2 to 2.1.4 and 3.9.1).
//!
//! A normal one is a float with another bias and a shorter mantissa, so it converts by a shift and an addition. A
//! denormal one is added to a power of two whose last mantissa bit has the same value as its own, and the processor
//! shifts and rounds it. A NaN keeps its leading bits and becomes quiet, as with the F16C instructions.

use crate::simd::*;

const MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;
const EXPONENT_BITS: u32 = 5;
const HALF_MANTISSA_BITS: u32 = 10;
/// The difference between the biases, in the place of a float's exponent.
const REBIAS: u32 = (127 - 15) << MANTISSA_BITS;
/// The bits of 2⁻¹⁴.
const LEAST_NORMAL: u32 = REBIAS + (1 << MANTISSA_BITS);
const SIGN: u32 = 1 << 31;
const INFINITY: u32 = f32::INFINITY.to_bits();
const QUIET: u32 = 1 << (MANTISSA_BITS - 1);

/// From halves in the low bits of each lane, whose high bits are zero.
#[inline(always)]
pub fn decode_half<S: Simd>(halves: u32x8<S>) -> f32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = halves.token().level().as_avx2() {
        return f32x8::load_array(halves.token(), f16c::widen(avx2, halves.to_array()));
    }
    let aligned = (halves & 0x7FFF) << (MANTISSA_BITS - HALF_MANTISSA_BITS);
    let (order, infinity) = (aligned.cast_signed(), 0x1F << MANTISSA_BITS);
    let denormal = (aligned + LEAST_NORMAL).bitcast::<f32x8<S>>() - f32::from_bits(LEAST_NORMAL);
    let finite = order.simd_lt(1 << MANTISSA_BITS).select(denormal.bitcast(), aligned + REBIAS);
    let special = mask_bits(order.simd_ge(infinity)) & INFINITY | mask_bits(order.simd_gt(infinity)) & QUIET;
    (finite | special | (halves << 16) & SIGN).bitcast()
}

/// The same, from the halves that start at bit 0 or at bit 16 of each lane.
#[inline(always)]
pub fn decode_half_at<S: Simd>(words: u32x8<S>, shift: u32) -> f32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = words.token().level().as_avx2() {
        return f32x8::load_array(words.token(), f16c::widen_at(avx2, words.to_array(), shift));
    }
    decode_half((words >> shift) & 0xFFFF)
}

/// The nearest halves, ties to even. As in IEEE 754, values too large become infinite.
#[inline(always)]
pub fn encode_half<S: Simd>(values: f32x8<S>) -> u32x8<S> {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = values.token().level().as_avx2() {
        return u32x8::load_array(values.token(), f16c::narrow(avx2, values.to_array()));
    }
    let bits = values.bitcast::<u32x8<S>>();
    narrow(bits & !SIGN, HALF_MANTISSA_BITS, 0x7C00) | (bits & SIGN) >> 16
}

/// From fields of 11 or 10 `bits`.
#[inline(always)]
pub fn decode_unsigned_float<S: Simd>(fields: u32x8<S>, bits: u32) -> f32x8<S> {
    decode_half(fields << (EXPONENT_BITS + HALF_MANTISSA_BITS - bits))
}

/// The nearest finite values, ties to even. Infinity and NaN are kept, and anything negative is zero.
#[inline(always)]
pub fn encode_unsigned_float<S: Simd>(values: f32x8<S>, bits: u32) -> u32x8<S> {
    let mantissa_bits = bits - EXPONENT_BITS;
    let magnitudes = values.bitcast::<u32x8<S>>() & !SIGN & !mask_bits(values.simd_lt(0.0));
    narrow(magnitudes, mantissa_bits, (0x1F << mantissa_bits) - 1)
}

/// Rounds the bits of floats that have no sign. A finite one gives at most `greatest`.
#[inline(always)]
fn narrow<S: Simd>(magnitudes: u32x8<S>, mantissa_bits: u32, greatest: i32) -> u32x8<S> {
    let dropped = MANTISSA_BITS - mantissa_bits;
    let order = magnitudes.cast_signed();
    let is_odd = (magnitudes >> dropped) & 1;
    let normal = (magnitudes - REBIAS + ((1 << (dropped - 1)) - 1) + is_odd) >> dropped;
    let shifter = LEAST_NORMAL + (dropped << MANTISSA_BITS);
    let denormal = (magnitudes.bitcast::<f32x8<S>>() + f32::from_bits(shifter)).bitcast::<u32x8<S>>() - shifter;
    let finite = order.simd_lt(LEAST_NORMAL.cast_signed()).select(denormal, normal).cast_signed().min(greatest);
    let quieted = magnitudes | mask_bits(order.simd_gt(INFINITY.cast_signed())) & QUIET;
    let special = (quieted - 2 * REBIAS) >> dropped;
    order.simd_lt(INFINITY.cast_signed()).select(finite.cast_unsigned(), special)
}

/// The mantissas of a shared exponent `e` count steps of 2 to the power `e - SHARED_BIAS`.
const SHARED_BIAS: u32 = 15 + SHARED_MANTISSA_BITS;
const SHARED_MANTISSA_BITS: u32 = 9;
const SHARED_EXPONENT_SHIFT: u32 = 3 * SHARED_MANTISSA_BITS;

/// What one step of the mantissas of whole pixels stands for.
#[inline(always)]
pub fn shared_step<S: Simd>(pixels: u32x8<S>) -> f32x8<S> {
    (((pixels >> SHARED_EXPONENT_SHIFT) + (127 - SHARED_BIAS)) << MANTISSA_BITS).bitcast()
}

/// Red, green and blue from whole pixels.
#[inline(always)]
pub fn decode_shared_exponent<S: Simd>(pixels: u32x8<S>) -> [f32x8<S>; 3] {
    let mut colors = [shared_step(pixels); 3];
    for (color, index) in colors.iter_mut().zip(0..) {
        *color *= ((pixels >> (index * SHARED_MANTISSA_BITS)) & 0x1FF).cast_signed().to_float::<f32x8<S>>();
    }
    colors
}

/// The specification's procedure, which rounds ties up.
#[inline(always)]
pub fn encode_shared_exponent<S: Simd>(mut colors: [f32x8<S>; 3]) -> u32x8<S> {
    const GREATEST: f32 = 511.0 * 128.0;
    /// The exponent field of the floats that just fill a mantissa whose shared exponent is zero.
    const LEAST_EXPONENT: i32 = 127 - 16;
    for color in &mut colors {
        *color = clamp(*color, 0.0, GREATEST);
    }
    // Rounding the brightest to nine bits carries into its exponent just when its mantissa would overflow.
    let brightest = colors[0].max(colors[1]).max(colors[2]).bitcast::<i32x8<S>>();
    let rounded = brightest + (1 << (MANTISSA_BITS - SHARED_MANTISSA_BITS));
    let exponent = ((rounded >> MANTISSA_BITS).max(LEAST_EXPONENT) - LEAST_EXPONENT).cast_unsigned();
    let half_steps_in_one = (u32x8::splat(exponent.token(), 127 + SHARED_BIAS + 1) - exponent) << MANTISSA_BITS;
    let mut pixels = exponent << SHARED_EXPONENT_SHIFT;
    for (color, index) in colors.into_iter().zip(0..) {
        let half_steps = (color * half_steps_in_one.bitcast::<f32x8<S>>()).to_int::<i32x8<S>>().cast_unsigned();
        pixels |= ((half_steps + 1) >> 1) << (index * SHARED_MANTISSA_BITS);
    }
    pixels
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod f16c {
    #[cfg(target_arch = "x86")]
    use std::arch::x86::*;
    #[cfg(target_arch = "x86_64")]
    use std::arch::x86_64::*;

    use bytemuck::cast;

    fearless_simd::kernel!(
        #[inline(always)]
        pub fn widen(_avx2: Avx2, halves: [u32; 8]) -> [f32; 8] {
            let lanes: __m256i = cast(halves);
            cast(_mm256_cvtph_ps(_mm_packus_epi32(_mm256_castsi256_si128(lanes), _mm256_extracti128_si256::<1>(lanes))))
        }
    );

    fearless_simd::kernel!(
        #[inline(always)]
        pub fn widen_at(_avx2: Avx2, words: [u32; 8], shift: u32) -> [f32; 8] {
            let bytes = _mm256_add_epi8(_mm256_set1_epi64x(0x0D0C_0908_0504_0100), _mm256_set1_epi8((shift / 8) as i8));
            let halves = _mm256_permute4x64_epi64::<0b1000>(_mm256_shuffle_epi8(cast(words), bytes));
            cast(_mm256_cvtph_ps(_mm256_castsi256_si128(halves)))
        }
    );
    fearless_simd::kernel!(
        #[inline(always)]
        pub fn narrow(_avx2: Avx2, values: [f32; 8]) -> [u32; 8] {
            cast(_mm256_cvtepu16_epi32(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(cast(values))))
        }
    );
}
