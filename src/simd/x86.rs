//! AVX2 instructions that the portable operations cannot express, with the same results.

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
