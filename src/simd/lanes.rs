//! Small operations on eight lanes that several layers share.

use super::*;

/// The greater of `value` and `low`, with NaN giving `low` on every level.
#[inline(always)]
pub fn at_least<S: Simd, V: SimdFloat<S, Element = f32> + SimdFrom<f32, S>>(value: V, low: f32) -> V {
    // x86 returns the second operand when either is NaN; elsewhere that takes the precise form.
    if cfg!(target_arch = "aarch64") { value.max_precise(low) } else { value.max(low) }
}

/// `value` limited to `low..=high`, with NaN giving `low`.
#[inline(always)]
pub fn clamp<S: Simd, V: SimdFloat<S, Element = f32> + SimdFrom<f32, S>>(value: V, low: f32, high: f32) -> V {
    at_least(value, low).min(high)
}

/// Eight lanes in memory.
#[derive(Clone, Copy, Default, bytemuck::Zeroable)]
#[repr(C, align(32))]
pub struct Stored<T>(pub [T; 8]);

macro_rules! stored {
    ($($element:ty: $vector:ident),+) => {$(
        impl Stored<$element> {
            #[inline(always)]
            pub fn load<S: Simd>(&self, simd: S) -> $vector<S> {
                $vector::load_array_ref(simd, &self.0)
            }

            #[inline(always)]
            pub fn store<S: Simd>(&mut self, value: $vector<S>) {
                value.store_array(&mut self.0);
            }
        }
    )+};
}
stored!(f32: f32x8, i32: i32x8, u32: u32x8);

#[allow(unsafe_code)]
// SAFETY: eight `u32`s fill the 32 bytes exactly, and any bits are valid.
unsafe impl bytemuck::Pod for Stored<u32> {}

/// Whether the sign bit of any lane is set.
#[inline(always)]
pub fn any_sign<S: Simd>(bits: u32x8<S>) -> bool {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = bits.token().level().as_avx2() {
        return super::x86::signs(avx2, bits.to_array()) != 0;
    }
    bits.cast_signed().simd_lt(0).any_true()
}

/// All ones in the lanes that are set.
#[inline(always)]
pub fn mask_bits<S: Simd>(mask: mask32x8<S>) -> u32x8<S> {
    mask.to_vector().bitcast()
}

/// The inverse of [`mask_bits`].
#[inline(always)]
pub fn as_mask<S: Simd>(bits: u32x8<S>) -> mask32x8<S> {
    mask32x8::from_vector(bits.bitcast())
}

/// The bits of `new` where `mask` is set, and elsewhere those of `old`.
#[inline(always)]
pub fn overlay<S: Simd>(old: u32x8<S>, new: u32x8<S>, mask: u32x8<S>) -> u32x8<S> {
    old ^ ((old ^ new) & mask)
}

/// The bytes at `indices` within each half. An index is below 16, or has its high bit set and gives zero.
#[inline(always)]
pub fn shuffle_or_zero<S: Simd>(bytes: u8x32<S>, indices: u8x32<S>) -> u8x32<S> {
    let shuffled = bytes.swizzle_dyn_within_blocks(indices);
    // There the instruction does just that.
    if is_widest(bytes.token()) {
        shuffled
    } else {
        indices.simd_lt(16).select(shuffled, u8x32::splat(bytes.token(), 0))
    }
}

/// The first value in the lanes of the first half, and the second in the others.
#[inline(always)]
pub fn by_half<S: Simd>(simd: S, [first, second]: [u32; 2]) -> u32x8<S> {
    u32x4::splat(simd, first).combine(u32x4::splat(simd, second))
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
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = value.token().level().as_avx2() {
        return u16x16::load_array(value.token(), super::x86::multiply_high(avx2, biased.to_array(), [257; 16]));
    }
    (biased + (biased >> 8)) >> 8
}

/// How a value changes across and up each 2x2 quad of a block, from its first pixel, in all four of its lanes.
#[inline(always)]
pub fn quad_steps<S: Simd>(values: f32x8<S>) -> [f32x8<S>; 2] {
    let (lower, upper) = values.split();
    let (corner, right, above) = (lower.unzip_low(lower), lower.unzip_high(lower), upper.unzip_low(upper));
    let (across, up) = ((right - corner).zip_low(right - corner), (above - corner).zip_low(above - corner));
    [across.combine(across), up.combine(up)]
}
