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

/// `table[index]` in each lane. An index past the end gives the last entry.
///
/// # Panics
/// If the table is empty.
#[inline(always)]
pub fn gather<S: Simd>(table: &[u32], indices: u32x8<S>) -> u32x8<S> {
    let last = table.len().checked_sub(1).expect("a table has entries");
    let simd = indices.token();
    let indices = indices.min(last.min(i32::MAX as usize) as u32);
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    if let Some(avx2) = simd.level().as_avx2() {
        let indices = u32x8::load_array(avx2, indices.to_array()).into();
        #[allow(unsafe_code)]
        // SAFETY: the token proves AVX2, and every index was limited to the table.
        let values = unsafe { crate::simd::intrinsics::_mm256_i32gather_epi32::<4>(table.as_ptr().cast(), indices) };
        return u32x8::load_array(simd, u32x8::simd_from(avx2, values).to_array());
    }
    let mut values = indices.to_array();
    for value in &mut values {
        *value = table[*value as usize];
    }
    u32x8::load_array(simd, values)
}

/// The four bytes from each offset on. An offset past the last four gives those.
///
/// # Panics
/// If there are fewer than four.
#[inline(always)]
pub fn gather_unaligned<S: Simd>(bytes: &[u8], offsets: u32x8<S>) -> u32x8<S> {
    let last = bytes.len().checked_sub(size_of::<u32>()).expect("a word fits");
    let limited = offsets.min(last.min(u32::MAX as usize) as u32).to_array();
    let mut words = [0; 8];
    // As in `gather_squares`, the offsets are quicker to read from memory.
    for (word, &offset) in words.iter_mut().zip(std::hint::black_box(&limited)) {
        #[allow(unsafe_code)]
        // SAFETY: every offset was limited to leave four bytes.
        let read = unsafe { bytes.as_ptr().add(offset as usize).cast::<u32>().read_unaligned() };
        *word = read;
    }
    u32x8::load_array(offsets.token(), words)
}

/// `table[index]` and the entry after it, in each lane. An index past the last two gives those.
///
/// # Panics
/// If there are fewer than two.
#[inline(always)]
pub fn gather_pairs<S: Simd>(table: &[u32], indices: u32x8<S>) -> [u32x8<S>; 2] {
    let last = table.len().checked_sub(2).expect("a pair fits the table");
    let limited = indices.min(last.min(u32::MAX as usize) as u32).to_array();
    #[allow(unsafe_code)]
    // SAFETY: every index was limited to leave two entries.
    unsafe {
        read_pairs(indices.token(), table, std::hint::black_box(&limited), 0)
    }
}

/// # Safety
/// The two entries from each `index + offset` on must lie in the table.
#[allow(unsafe_code)]
#[inline(always)]
unsafe fn read_pairs<S: Simd>(simd: S, table: &[u32], indices: &[u32; 8], offset: usize) -> [u32x8<S>; 2] {
    let mut pairs = [u32x4::splat(simd, 0); 4];
    for (two_pairs, two_indices) in pairs.iter_mut().zip(indices.as_chunks::<2>().0) {
        // SAFETY: the caller vouches for it.
        let read = |index: u32| unsafe { table.as_ptr().add(index as usize + offset).cast::<u64>().read_unaligned() };
        *two_pairs = fearless_simd::u64x2::load_array(simd, [read(two_indices[0]), read(two_indices[1])]).bitcast();
    }
    let (low, high) = (pairs[0].deinterleave(pairs[1]), pairs[2].deinterleave(pairs[3]));
    [low.0.combine(high.0), low.1.combine(high.1)]
}

/// For each lane, the two entries from `table[index]` on and the two from `table[index + stride]` on.
///
/// # Panics
/// If any lies outside the table.
#[inline(always)]
pub fn gather_squares<S: Simd>(simd: S, table: &[u32], indices: &Stored<i32>, stride: usize) -> [[u32x8<S>; 2]; 2] {
    let last = table.len().checked_sub(stride).and_then(|len| len.checked_sub(2)).expect("a square fits the table");
    let fits = indices.load(simd).bitcast::<u32x8<S>>().simd_le(last.min(i32::MAX as usize) as u32);
    assert!(fits.all_true(), "every square lies in the table");
    // Reading the indices from memory is quicker than taking them out of the register one by one.
    let indices: &[u32; 8] = std::hint::black_box(bytemuck::cast_ref(&indices.0));
    #[allow(unsafe_code)]
    // SAFETY: the assertion has shown that both pairs of each square lie in the table.
    unsafe {
        [read_pairs(simd, table, indices, 0), read_pairs(simd, table, indices, stride)]
    }
}

/// How a value changes across and up each 2x2 quad of a block, from its first pixel, in all four of its lanes.
#[inline(always)]
pub fn quad_steps<S: Simd>(values: f32x8<S>) -> [f32x8<S>; 2] {
    let (lower, upper) = values.split();
    let (corner, right, above) = (lower.unzip_low(lower), lower.unzip_high(lower), upper.unzip_low(upper));
    let (across, up) = ((right - corner).zip_low(right - corner), (above - corner).zip_low(above - corner));
    [across.combine(across), up.combine(up)]
}
