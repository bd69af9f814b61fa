//! Tables that hold the whole transfer's result for each value of a pixel, or of each of its bytes.
//!
//! The general route fills a table by converting every possible value once. Where each component of the result depends
//! on one byte of the source, a table for each byte holds just the bits that it decides, and a pixel is their union.

use super::words::Size;
use super::{OnWords, Shuffle};
use crate::pixel::encoding::Origin;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::map;
use crate::platform::memory::zeroed_vec;
use crate::simd::{ComponentTables, is_widest, vectorized};

/// A table pays for itself in an image with this many pixels for each entry.
const LEAST_PIXELS_PER_ENTRY: usize = 4;

pub(in crate::pixel) enum Lookup {
    /// The bits of the result that each byte of the source decides.
    Bytes(Box<[[u32; 256]; 4]>),
    /// The same for a result of four bytes, which are first put in their places.
    Components(Box<(OnWords<Shuffle>, ComponentTables)>),
    /// The result of each two-byte pixel.
    Pairs(Box<[u32; 65536]>),
}

/// Has the general route convert 256 pixels, given as words, and returns the words of the results.
fn results<'a>(pipeline: &Pipeline, pixel: impl Fn(u32) -> u32, chunk: &'a mut Chunk) -> &'a [u32] {
    let (size, mut input, mut out) = (pipeline.from.bytes_per_pixel(), [0; 4 * 256], [0; 4 * 256]);
    for (start, index) in (0..).step_by(size).zip(0..256) {
        input[start..][..4].copy_from_slice(&pixel(index).to_le_bytes());
    }
    let out = &mut out[..256 * pipeline.to.bytes_per_pixel()];
    pipeline.run(&input[..256 * size], out, chunk);
    chunk.split(pipeline.level, &pipeline.to, out);
    &chunk.words[0].as_flattened()[..256]
}

impl Lookup {
    /// For one-byte pixels, and for pixels of one-byte components that are looked up anyway: arithmetic alone is
    /// faster in vectors.
    pub(super) fn plan_by_byte(pipeline: &Pipeline, pixels: usize) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = from.bytes == 1 || (from.bytes <= 4 && pipeline.is_lookup_by_component());
        if !applies || to.bytes > 4 || pixels < 256 * LEAST_PIXELS_PER_ENTRY {
            return None;
        }
        // A lone byte decides even the bits that are no component's, such as a shared exponent.
        let mut decided = [if from.bytes == 1 { u32::MAX } else { 0 }, 0, 0, 0];
        for (field, origin) in to.written_from(from) {
            let byte = match origin {
                Origin::Value(source) if from.bytes > 1 => source.byte()?,
                _ => 0,
            };
            decided[usize::from(byte)] |= field.mask() << field.shift();
        }
        let mut chunk = Chunk::new();
        let results = results(pipeline, |value| value * 0x0101_0101, &mut chunk);
        let is_vectorized =
            from.bytes > 2 && Self::fills_words(pipeline) && vectorized!(pipeline.level, simd => is_widest(simd));
        if let Some(shuffle) = is_vectorized.then(|| OnWords::between(from, to)).flatten() {
            let tables = ComponentTables::new(std::array::from_fn(|value| results[value].to_le_bytes()));
            return Some(Self::Components(Box::new((shuffle, tables))));
        }
        Some(Self::Bytes(Box::new(decided.map(|bits| std::array::from_fn(|value| results[value] & bits)))))
    }

    pub(super) fn plan_by_pair(pipeline: &Pipeline, pixels: usize) -> Option<Self> {
        if pipeline.from.bytes != 2 || pipeline.to.bytes > 4 || pixels < 65536 * LEAST_PIXELS_PER_ENTRY {
            return None;
        }
        let (mut table, mut chunk) = (zeroed_vec(65536).ok()?, Chunk::new());
        for (entries, high) in table.chunks_exact_mut(256).zip(0..) {
            entries.copy_from_slice(results(pipeline, |low| high << 8 | low, &mut chunk));
        }
        table.try_into().ok().map(Self::Pairs)
    }

    /// Whether the tables' entries are the result's pixels as they are.
    pub(super) fn fills_words(pipeline: &Pipeline) -> bool {
        Size::of(&pipeline.to).is_some_and(Size::is_word)
    }

    /// For at most a chunk of pixels, which have to be made of the entries.
    pub(super) fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        chunk.len = input.len() / pipeline.from.bytes_per_pixel();
        self.fill_words(pipeline, input, bytemuck::cast_slice_mut(&mut chunk.words[0]));
        chunk.join(pipeline.level, &pipeline.to, out);
    }

    pub(super) fn fill_words(&self, pipeline: &Pipeline, input: &[u8], words: &mut [[u8; 4]]) {
        match (self, pipeline.from.bytes) {
            (Self::Components(parts), _) => {
                let (shuffle, tables) = &**parts;
                let inputs = input.chunks(Chunk::PIXELS * pipeline.from.bytes_per_pixel());
                for (input, words) in inputs.zip(words.chunks_mut(Chunk::PIXELS)) {
                    shuffle.run(pipeline.level, input, words.as_flattened_mut());
                    tables.apply(pipeline.level, words);
                }
            }
            (Self::Bytes(tables), 1) => look_up::<1>(tables, input, words),
            (Self::Bytes(tables), 2) => look_up::<2>(tables, input, words),
            (Self::Bytes(tables), 3) => look_up::<3>(tables, input, words),
            (Self::Bytes(tables), _) => look_up::<4>(tables, input, words),
            (Self::Pairs(table), _) => {
                map(input.as_chunks().0, words, |pixel| table[usize::from(u16::from_le_bytes(pixel))].to_le_bytes());
            }
        }
    }
}

fn look_up<const SIZE: usize>(tables: &[[u32; 256]; 4], input: &[u8], words: &mut [[u8; 4]]) {
    map(input.as_chunks::<SIZE>().0, words, |pixel| {
        (0..SIZE).fold(0, |word, index| word | tables[index][usize::from(pixel[index])]).to_le_bytes()
    });
}
