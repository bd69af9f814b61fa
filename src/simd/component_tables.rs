//! A table for each byte of four-byte pixels. AVX2 looks up 32 bytes at once, in a sixteenth of a table at a time.

use super::*;

type Sixteenths = [[u8; 16]; 16];

pub struct ComponentTables {
    entries: [[u8; 4]; 256],
    /// In each half of a table, every sixteenth but the first as its exclusive or with the one before.
    #[cfg_attr(target_arch = "aarch64", allow(dead_code))]
    differences: [Sixteenths; 4],
}

impl ComponentTables {
    /// Each byte of an entry belongs to the table for that byte of a pixel.
    pub fn new(entries: [[u8; 4]; 256]) -> Self {
        let differences = [0, 1, 2, 3].map(|byte| {
            let before = |index: usize| if index % 128 < 16 { 0 } else { entries[index - 16][byte] };
            bytemuck::cast::<[u8; 256], _>(std::array::from_fn(|index| entries[index][byte] ^ before(index)))
        });
        Self { entries, differences }
    }

    pub fn apply(&self, level: Level, pixels: &mut [[u8; 4]]) {
        let rest = match level {
            #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
            Level::Avx2(avx2) => {
                let (blocks, rest) = pixels.as_chunks_mut();
                avx2::look_up(avx2, &self.differences, blocks);
                rest
            }
            _ => pixels,
        };
        for pixel in rest {
            *pixel = std::array::from_fn(|byte| self.entries[usize::from(pixel[byte])][byte]);
        }
    }
}

#[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
mod avx2 {
    use bytemuck::cast;

    use super::Sixteenths;
    use crate::simd::intrinsics::*;

    fearless_simd::kernel!(
        pub fn look_up(_avx2: Avx2, tables: &[Sixteenths; 4], blocks: &mut [[[u8; 4]; 32]]) {
            let by_byte = cast([[0u8, 4, 8, 12, 1, 5, 9, 13, 2, 6, 10, 14, 3, 7, 11, 15]; 2]);
            for block in blocks {
                let mut planes = transpose(cast::<_, [__m256i; 4]>(*block).map(|it| _mm256_shuffle_epi8(it, by_byte)));
                for (plane, table) in planes.iter_mut().zip(tables) {
                    *plane = look_up_plane(table, *plane);
                }
                *block = cast(transpose(planes).map(|it| _mm256_shuffle_epi8(it, by_byte)));
            }
        }
    );

    /// The differences up to an index's own sixteenth add up to its entry. For later ones, and in the other half, the
    /// index is negative, for which a shuffle gives zero.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn look_up_plane(table: &Sixteenths, bytes: __m256i) -> __m256i {
        let mut result = _mm256_setzero_si256();
        for (half, flip) in table.as_chunks::<8>().0.iter().zip([0, i8::MIN]) {
            let mut indices = _mm256_xor_si256(bytes, _mm256_set1_epi8(flip));
            for &sixteenth in half {
                let found = _mm256_shuffle_epi8(_mm256_broadcastsi128_si256(cast(sixteenth)), indices);
                (result, indices) = (_mm256_xor_si256(result, found), _mm256_subs_epi8(indices, _mm256_set1_epi8(16)));
            }
        }
        result
    }

    /// Of the words, in each half.
    #[inline]
    #[target_feature(enable = "avx2")]
    fn transpose([a, b, c, d]: [__m256i; 4]) -> [__m256i; 4] {
        let (ab_low, ab_high) = (_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b));
        let (cd_low, cd_high) = (_mm256_unpacklo_epi32(c, d), _mm256_unpackhi_epi32(c, d));
        [
            _mm256_unpacklo_epi64(ab_low, cd_low),
            _mm256_unpackhi_epi64(ab_low, cd_low),
            _mm256_unpacklo_epi64(ab_high, cd_high),
            _mm256_unpackhi_epi64(ab_high, cd_high),
        ]
    }
}
