//! Tables that hold the whole transfer's result for each value of each byte of a pixel.

use crate::pixel::encoding::Origin;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::map;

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
        if pixels < LEAST_PIXELS || bytes > 4 || to.bytes > 4 || (bytes > 1 && !pipeline.is_lookup_by_component()) {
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

    pub(super) fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        if (pipeline.to.bytes, pipeline.to.swapped_unit) == (4, 1) {
            return self.fill_words(input, out);
        }
        chunk.len = input.len() / self.bytes;
        self.fill_words(input, bytemuck::bytes_of_mut(&mut chunk.words[0]));
        chunk.join(pipeline.level, &pipeline.to, out);
    }

    fn fill_words(&self, input: &[u8], words: &mut [u8]) {
        match self.bytes {
            1 => self.look_up::<1>(input, words),
            2 => self.look_up::<2>(input, words),
            3 => self.look_up::<3>(input, words),
            _ => self.look_up::<4>(input, words),
        }
    }

    fn look_up<const BYTES: usize>(&self, input: &[u8], words: &mut [u8]) {
        map(input.as_chunks::<BYTES>().0, words.as_chunks_mut().0, |pixel| {
            (0..BYTES).fold(0, |word, index| word | self.tables[index][usize::from(pixel[index])]).to_le_bytes()
        });
    }
}
