//! Tables that hold the whole transfer's result for each value of each byte of a pixel.

use crate::pixel::encoding::Origin;
use crate::pixel::general::{Chunk, Pipeline};

/// Filling the tables costs about as much as converting this many pixels.
const LEAST_PIXELS: usize = 768;

pub(in crate::pixel) struct Lookup {
    /// The bits of the result that each byte of the source decides.
    tables: [[u32; 256]; 4],
    bytes: usize,
}

impl Lookup {
    /// For one-byte pixels, and for pixels of one-byte components that are looked up anyway: arithmetic alone is
    /// faster in vectors.
    pub(super) fn plan(pipeline: &Pipeline, pixels: usize) -> Option<Box<Self>> {
        let Pipeline { from, to, .. } = pipeline;
        let bytes = from.bytes_per_pixel();
        if pixels < LEAST_PIXELS || to.shares_pixel || (bytes > 1 && !pipeline.is_lookup_by_component()) {
            return None;
        }
        let mut decided = [0; 4];
        for (field, origin) in to.written_from(from) {
            let byte = match origin {
                Origin::Value(source) if bytes > 1 => source.byte()?,
                _ => 0,
            };
            decided[usize::from(byte)] |= field.mask() << field.shift();
        }

        // The general route converts 256 pixels, of which pixel `n` has `n` in every byte.
        let (mut ramp, mut converted, mut chunk) = ([0; 4 * 256], [0; 4 * 256], Chunk::new());
        for (pixel, value) in ramp.chunks_exact_mut(bytes).zip(0..=u8::MAX) {
            pixel.fill(value);
        }
        let converted = &mut converted[..256 * to.bytes_per_pixel()];
        pipeline.run(&ramp[..256 * bytes], converted, &mut chunk);
        chunk.split(pipeline.level, to, converted);
        let results = chunk.words[0].as_flattened();
        Some(Box::new(Self { tables: decided.map(|bits| std::array::from_fn(|value| results[value] & bits)), bytes }))
    }

    pub(super) fn run(&self, words: &mut [u32]) {
        match self.bytes {
            1 => self.look_up::<1>(words),
            2 => self.look_up::<2>(words),
            3 => self.look_up::<3>(words),
            _ => self.look_up::<4>(words),
        }
    }

    fn look_up<const BYTES: usize>(&self, words: &mut [u32]) {
        for word in words {
            let bytes = word.to_le_bytes();
            *word = (0..BYTES).fold(0, |result, index| result | self.tables[index][usize::from(bytes[index])]);
        }
    }
}
