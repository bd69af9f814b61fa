//! Small operations on eight lanes that several layers share.

use super::*;

/// `value` limited to `low..=high`, with NaN giving `low` on every level.
#[inline(always)]
pub fn clamp<S: Simd>(value: f32x8<S>, low: f32, high: f32) -> f32x8<S> {
    // x86 returns the second operand when either is NaN; elsewhere that takes the precise form.
    let floored = if cfg!(target_arch = "aarch64") { value.max_precise(low) } else { value.max(low) };
    floored.min(high)
}

/// The nearest integers, ties to even, of values within ±2²².
#[inline(always)]
pub fn round_to_int<S: Simd>(value: f32x8<S>) -> i32x8<S> {
    // Adding 1.5 × 2²³ leaves the integer in the low bits of the mantissa.
    const SHIFTER: f32 = 12_582_912.0;
    (value + SHIFTER).bitcast::<i32x8<S>>() - SHIFTER.to_bits().cast_signed()
}

/// `value / 255`, correctly rounded, for values up to 255².
#[inline(always)]
pub fn divide_by_255<S: Simd>(value: u16x16<S>) -> u16x16<S> {
    let biased = value + 128;
    (biased + (biased >> 8)) >> 8
}

/// `table[index]` in each lane. An index past the end gives the last entry.
///
/// # Panics
/// If the table is empty.
#[inline(always)]
pub fn gather<S: Simd>(table: &[u32], indices: u32x8<S>) -> u32x8<S> {
    let last = table.len().checked_sub(1).expect("a table has entries");
    let simd = indices.token();
    let indices = indices.min(last.min(i32::MAX as usize) as u32);
    #[cfg(target_arch = "x86_64")]
    if let Some(avx2) = simd.level().as_avx2() {
        let indices = u32x8::load_array(avx2, indices.to_array()).into();
        #[allow(unsafe_code)]
        // SAFETY: the token proves AVX2, and every index was limited to the table.
        let values = unsafe { std::arch::x86_64::_mm256_i32gather_epi32::<4>(table.as_ptr().cast(), indices) };
        return u32x8::load_array(simd, u32x8::simd_from(avx2, values).to_array());
    }
    let mut values = indices.to_array();
    for value in &mut values {
        *value = table[*value as usize];
    }
    u32x8::load_array(simd, values)
}
