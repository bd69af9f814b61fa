//! Makes one value of each pixel's samples, straight from the tile cache.
//!
//! Only the tiles that changed since the last resolve are visited. One that is still cleared is filled with the clear
//! value; any other is combined a strip of blocks at a time, and stored as rows.

use super::tile_cache::CachedBand;
use super::tile_rows::{self, Region};
use super::tiles::{BLOCK_HEIGHT, BLOCK_WIDTH, Block};
use super::{Layout, RowsMut, SAMPLE_COUNT};
use crate::format::{Aspect, Codec};
use crate::simd::*;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum ResolveMethod {
    /// For depths and indices.
    FirstSample,
    MeanOfBytes,
    MeanOfFloats {
        converts_srgb: bool,
    },
}

impl ResolveMethod {
    pub fn new(layout: &Layout, converts_srgb: bool) -> Self {
        match layout.format {
            format if format.aspect() != Aspect::Color => Self::FirstSample,
            format if format.is_packed_color() && !converts_srgb => Self::MeanOfBytes,
            _ => Self::MeanOfFloats { converts_srgb },
        }
    }

    /// Brings `image`, the same rows of the resolved image, up to date.
    #[simd]
    #[inline(never)]
    pub fn apply<S: Simd>(&self, simd: S, band: &mut CachedBand, image: &mut RowsMut) {
        /// So many pixels are resolved, and then stored, while they are in the first-level cache.
        const STRIP: usize = 128;
        let (grid, words, width) = (band.grid, band.format().words(), image.width());
        let stale = band.all_tiles() & !band.status.resolved;
        for columns in grid.runs(stale & band.status.cleared, width) {
            tile_rows::fill(simd, image, columns, band.status.clear_value);
        }
        let drawn = stale & !band.status.cleared;
        band.load(simd, drawn, false);
        band.status.resolved |= stale;

        let codec = band.format().codec(*self == Self::MeanOfFloats { converts_srgb: true });
        let mut strip = [Block::default(); 4 * STRIP / BLOCK_WIDTH];
        let rows = image.rows();
        for run in grid.runs(drawn, width) {
            for (row, y) in rows.clone().step_by(BLOCK_HEIGHT).enumerate() {
                for x in run.clone().step_by(STRIP) {
                    let columns = x..run.end.min(x + STRIP);
                    let blocks = &mut strip[..columns.len().div_ceil(BLOCK_WIDTH) * words];
                    let first = row * grid.stride + x / BLOCK_WIDTH;
                    let sample =
                        |sample| &band.blocks[(sample * grid.blocks_per_band() + first) * words..][..blocks.len()];
                    self.combine(simd, &codec, std::array::from_fn(sample), blocks);
                    let rows = y..rows.end.min(y + BLOCK_HEIGHT);
                    tile_rows::store(simd, image, Region { columns, rows, blocks, stride: 0 });
                }
            }
        }
    }

    #[inline(always)]
    fn combine<S: Simd>(&self, simd: S, codec: &Codec, samples: [&[Block]; SAMPLE_COUNT], resolved: &mut [Block]) {
        match self {
            Self::FirstSample => resolved.copy_from_slice(samples[0]),
            Self::MeanOfBytes => {
                for (index, resolved) in resolved.iter_mut().enumerate() {
                    let mut sum = Wide::uniform(u32x8::splat(simd, SAMPLE_COUNT as u32 / 2));
                    for sample in samples {
                        let color = Wide::of(sample[index].load(simd));
                        sum = per_component!(|sum, color| sum + color);
                    }
                    resolved.store(per_component!(|sum| sum >> SAMPLE_COUNT.ilog2()).pack());
                }
            }
            Self::MeanOfFloats { .. } => {
                for (index, resolved) in resolved.chunks_exact_mut(codec.words()).enumerate() {
                    let mut mean = [f32x8::splat(simd, 0.0); 4];
                    for sample in samples {
                        let color = codec.decode(load_words(simd, &sample[index * codec.words()..][..codec.words()]));
                        for (mean, component) in mean.iter_mut().zip(color) {
                            *mean += component * (1.0 / SAMPLE_COUNT as f32);
                        }
                    }
                    for (block, word) in resolved.iter_mut().zip(codec.encode(mean)) {
                        block.store(word);
                    }
                }
            }
        }
    }
}

/// The words of one block's pixels, as a [`Codec`] takes them.
#[inline(always)]
pub fn load_words<S: Simd>(simd: S, blocks: &[Block]) -> [u32x8<S>; 4] {
    let mut words = [u32x8::splat(simd, 0); 4];
    for (word, block) in words.iter_mut().zip(blocks) {
        *word = block.load(simd);
    }
    words
}
