//! AVX2 instructions that the portable operations cannot express, with the same results.

use super::gather::lane_of;
use super::intrinsics::*;

use bytemuck::cast;

fearless_simd::kernel!(
    #[inline(always)]
    pub fn multiply_rounding(_avx2: Avx2, a: [i16; 16], b: [i16; 16]) -> [i16; 16] {
        cast(_mm256_mulhrs_epi16(cast(a), cast(b)))
    }
);

fearless_simd::kernel!(
    #[inline(always)]
    pub fn pack_saturating(_avx2: Avx2, components: [[i32; 8]; 4]) -> [u32; 8] {
        const INTERLEAVE: [[u8; 16]; 2] = [[0, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15]; 2];
        let [red, green, blue, alpha]: [__m256i; 4] = cast(components);
        let planar = _mm256_packus_epi16(_mm256_packs_epi32(red, green), _mm256_packs_epi32(blue, alpha));
        cast(_mm256_shuffle_epi8(planar, cast(INTERLEAVE)))
    }
);

fearless_simd::kernel!(
    #[inline(always)]
    pub fn round_to_bytes(_avx2: Avx2, values: [[f32; 8]; 4]) -> [u32; 8] {
        let mut integers = [_mm256_setzero_si256(); 4];
        for (integers, values) in integers.iter_mut().zip(values) {
            // NaN passes the minimum and, like any value far below zero, converts to the least integer.
            *integers = _mm256_cvtps_epi32(_mm256_min_ps(_mm256_set1_ps(255.0), cast(values)));
        }
        let [a, b, c, d] = integers;
        cast(_mm256_packus_epi16(_mm256_packs_epi32(a, b), _mm256_packs_epi32(c, d)))
    }
);

fearless_simd::kernel!(
    /// Anything below zero, and NaN, gives an integer that saturates to zero.
    #[inline(always)]
    pub fn scale_to_bytes(_avx2: Avx2, components: [[f32; 8]; 4]) -> [[i32; 8]; 4] {
        let scaled = |index: usize| {
            let limited = _mm256_min_ps(_mm256_set1_ps(1.0), cast(components[index]));
            _mm256_cvtps_epi32(_mm256_mul_ps(limited, _mm256_set1_ps(255.0)))
        };
        cast([scaled(0), scaled(1), scaled(2), scaled(3)])
    }
);

fearless_simd::kernel!(
    #[inline(always)]
    pub fn multiply_high(_avx2: Avx2, a: [u16; 16], b: [u16; 16]) -> [u16; 16] {
        cast(_mm256_mulhi_epu16(cast(a), cast(b)))
    }
);

fearless_simd::kernel!(
    /// Returns how many groups it converted.
    pub fn widen_halves(_avx2: Avx2, halves: &[[[u8; 2]; 8]], floats: &mut [[f32; 8]]) -> usize {
        for (floats, &halves) in floats.iter_mut().zip(halves) {
            *floats = cast(_mm256_cvtph_ps(cast(halves)));
        }
        floats.len()
    }
);

fearless_simd::kernel!(
    /// Likewise.
    pub fn narrow_floats(_avx2: Avx2, floats: &[[f32; 8]], halves: &mut [[[u8; 2]; 8]]) -> usize {
        for (halves, &floats) in halves.iter_mut().zip(floats) {
            *halves = cast(_mm256_cvtps_ph::<_MM_FROUND_TO_NEAREST_INT>(cast(floats)));
        }
        halves.len()
    }
);

fearless_simd::kernel!(
    #[inline(always)]
    pub fn signs(_avx2: Avx2, bits: [u32; 8]) -> i32 {
        _mm256_movemask_ps(cast(bits))
    }
);

/// The same vector, which the compiler can no longer see into. It would merge cheap blends, and shuffles within halves,
/// with the loads before them, into slower instructions.
#[inline]
#[target_feature(enable = "avx")]
#[allow(unsafe_code)]
fn opaque(mut vector: __m256) -> __m256 {
    // SAFETY: there is no instruction.
    unsafe { std::arch::asm!("/* {} */", inout(ymm_reg) vector, options(pure, nomem, nostack, preserves_flags)) };
    vector
}

/// Within each half.
#[inline]
#[target_feature(enable = "avx")]
fn transpose([a, b, c, d]: [__m256; 4]) -> [__m256; 4] {
    let (ab_low, ab_high) = (_mm256_unpacklo_ps(a, b), _mm256_unpackhi_ps(a, b));
    let (cd_low, cd_high) = (_mm256_unpacklo_ps(c, d), _mm256_unpackhi_ps(c, d));
    [
        _mm256_shuffle_ps::<0x44>(ab_low, cd_low),
        _mm256_shuffle_ps::<0xEE>(ab_low, cd_low),
        _mm256_shuffle_ps::<0x44>(ab_high, cd_high),
        _mm256_shuffle_ps::<0xEE>(ab_high, cd_high),
    ]
}

fearless_simd::kernel!(
    #[inline(always)]
    pub fn to_planes(_avx2: Avx2, vectors: [[f32; 4]; 8]) -> [[f32; 8]; 4] {
        let mut rows = [_mm256_setzero_ps(); 4];
        for (index, row) in rows.iter_mut().enumerate() {
            *row = opaque(_mm256_set_m128(cast(vectors[index + 4]), cast(vectors[index])));
        }
        cast(transpose(rows))
    }
);

fearless_simd::kernel!(
    #[inline(always)]
    pub fn from_planes(_avx2: Avx2, planes: [[f32; 8]; 4]) -> [[f32; 4]; 8] {
        let mut vectors = [[0.0; 4]; 8];
        for (index, row) in transpose(cast(planes)).into_iter().enumerate() {
            let row = opaque(row);
            vectors[index] = cast(_mm256_castps256_ps128(row));
            vectors[index + 4] = cast(_mm256_extractf128_ps::<1>(row));
        }
        vectors
    }
);

/// Each word is loaded into every lane, which costs no more, since more of the processor's units can blend than can
/// shuffle.
#[inline]
#[target_feature(enable = "avx2")]
pub fn from_lanes(read: impl Fn(usize) -> u32) -> [u32; 8] {
    let spread = |lane| opaque(_mm256_set1_ps(f32::from_bits(read(lane))));
    let two = |lane| _mm256_blend_ps::<0xAA>(spread(lane), spread(lane + 1));
    cast(_mm256_blend_ps::<0xF0>(_mm256_blend_ps::<0xCC>(two(0), two(2)), _mm256_blend_ps::<0xCC>(two(4), two(6))))
}

/// For each of some tables, the word at each of eight indices, and the word after it.
///
/// # Safety
/// They must all be readable.
#[inline]
#[target_feature(enable = "avx2")]
#[allow(unsafe_code)]
pub unsafe fn read_pairs<const N: usize>(tables: [*const u32; N], indices: &[u32; 8]) -> [[__m256; 2]; N] {
    let mut rows = [[_mm256_setzero_ps(); 2]; N];
    for half in 0..2 {
        let [a, b, c, d] = [0, 1, 4, 5].map(|lane| lane_of(indices, 2 * half + lane));
        for (row, table) in rows.iter_mut().zip(tables) {
            // SAFETY: the caller vouches for it.
            let read = |index| unsafe { table.add(index).cast::<f64>().read_unaligned() };
            let spread = |index| opaque(_mm256_castpd_ps(_mm256_set1_pd(read(index))));
            let (low, high) =
                (_mm256_blend_ps::<0x0C>(spread(a), spread(b)), _mm256_blend_ps::<0xC0>(spread(c), spread(d)));
            row[half] = _mm256_blend_ps::<0xF0>(low, high);
        }
    }
    for row in &mut rows {
        *row = [_mm256_shuffle_ps::<0x88>(row[0], row[1]), _mm256_shuffle_ps::<0xDD>(row[0], row[1])];
    }
    rows
}
