//! Moves pixels between the rows of an image and the blocks of a tile cache.
//!
//! A block is two halves of four pixels, one from each of two rows, so a row is every other half. Each loop is compiled
//! for one size and order of pixel, and works on a half at a time.

use std::ops::Range;

use super::RowsMut;
use super::tile_format::{Words, from_565, to_565};
use super::tiles::{BLOCK_HEIGHT, BLOCK_WIDTH, Block};
use crate::format::Format;
use crate::simd::*;

#[inline(always)]
fn swap_red_and_blue<S: Simd>(pixels: u32x4<S>) -> u32x4<S> {
    pixels & 0xFF00_FF00 | (pixels >> 16) & 0xFF | (pixels & 0xFF) << 16
}

/// From the stored bytes, read as a little-endian number, to the cache's form.
#[inline(always)]
fn decode<S: Simd>(format: Format, pixels: u32x4<S>) -> u32x4<S> {
    match format {
        Format::Bgra8 | Format::Bgr8 => swap_red_and_blue(pixels),
        Format::Argb8 => pixels >> 8 | pixels << 24,
        Format::Rgb565 => u32x4::load_array(pixels.token(), pixels.to_array().map(from_565)),
        _ => pixels,
    }
}

#[inline(always)]
fn encode<S: Simd>(format: Format, pixels: u32x4<S>) -> u32x4<S> {
    match format {
        Format::Argb8 => pixels << 8 | pixels >> 24,
        Format::Rgb565 => u32x4::load_array(pixels.token(), pixels.to_array().map(to_565)),
        _ => decode(format, pixels),
    }
}

/// Evaluates `$narrow` for a pixel of one word and `$wide` for any other, with `$size` as the constant number of its
/// bytes, so that no loop tests it. In `$narrow`, the constant `$format` is one that is decoded in the same way.
macro_rules! for_format {
    ($value:expr, |$format:ident, $size:ident| $narrow:expr, $wide:expr) => {
        for_format!($value, $format, $size, $narrow, $wide; Bgra8 Argb8 Rgb8 Bgr8 Rgb565; 1 Index8 2 R16 4 Rgba8; 6 8 12 16)
    };
    ($value:expr, $format:ident, $size:ident, $narrow:expr, $wide:expr;
        $($reordered:ident)+; $($bytes:literal $plain:ident)+; $($many:literal)+) => {
        match ($value, $value.bytes_per_pixel()) {
            $((Format::$reordered, _) => for_format!(@narrow $reordered, $format, $size, $narrow),)+
            $((_, $bytes) => for_format!(@narrow $plain, $format, $size, $narrow),)+
            $((_, $many) => {
                const $size: usize = $many;
                $wide
            })+
            _ => unreachable!("no format has another size"),
        }
    };
    (@narrow $name:ident, $format:ident, $size:ident, $narrow:expr) => {{
        const $format: Format = Format::$name;
        const $size: usize = $format.bytes_per_pixel();
        $narrow
    }};
}

/// Part of a band: pixels of an image, and the blocks that hold them.
pub struct Region<'a> {
    /// They start at a block's edge, as do the rows.
    pub columns: Range<usize>,
    pub rows: Range<usize>,
    /// From the block of the region's first pixel on.
    pub blocks: &'a mut [Block],
    /// From one row of blocks to the next, counting every word.
    pub stride: usize,
}

impl Region<'_> {
    /// The halves of blocks that hold row `y`, from the region's first on.
    #[inline(always)]
    fn halves(&mut self, y: usize) -> impl Iterator<Item = &mut [u32; BLOCK_WIDTH]> {
        let blocks = &mut self.blocks[(y - self.rows.start) / BLOCK_HEIGHT * self.stride..];
        blocks.iter_mut().map(move |block| &mut block.0.as_chunks_mut().0[y % BLOCK_HEIGHT])
    }

    /// The blocks that hold row `y`, from the region's first on, with all the words of the same pixels together.
    #[inline(always)]
    fn wide_blocks(&mut self, y: usize, words: usize) -> impl Iterator<Item = &mut [Block]> {
        self.blocks[(y - self.rows.start) / BLOCK_HEIGHT * self.stride..].chunks_exact_mut(words)
    }

    /// Visits each word of each pixel of row `y`, with the range of its bytes in the row, but for those of so many blocks.
    #[inline(always)]
    fn for_each_word<const SIZE: usize>(
        &mut self,
        y: usize,
        done: usize,
        mut visit: impl FnMut(&mut u32, Range<usize>),
    ) {
        let (width, words) = (self.columns.len(), SIZE.div_ceil(4));
        for (first, blocks) in
            (done * BLOCK_WIDTH..width).step_by(BLOCK_WIDTH).zip(self.wide_blocks(y, words).skip(done))
        {
            for lane in 0..BLOCK_WIDTH.min(width - first) {
                let pixel = (first + lane) * SIZE;
                for (word, block) in blocks.iter_mut().enumerate() {
                    let bytes = pixel + 4 * word..pixel + SIZE.min(4 * word + 4);
                    visit(&mut block.0[y % BLOCK_HEIGHT * BLOCK_WIDTH + lane], bytes);
                }
            }
        }
    }
}

#[inline(always)]
fn read<const SIZE: usize>(pixels: &[[u8; SIZE]]) -> [u32; BLOCK_WIDTH] {
    let mut words = [[0; 4]; BLOCK_WIDTH];
    words.iter_mut().zip(pixels).for_each(|(word, pixel)| word[..SIZE].copy_from_slice(pixel));
    words.map(u32::from_le_bytes)
}

#[inline(always)]
fn write<const SIZE: usize>(pixels: &mut [[u8; SIZE]], words: [u32; BLOCK_WIDTH]) {
    pixels.iter_mut().zip(words).for_each(|(pixel, word)| pixel.copy_from_slice(&word.to_le_bytes()[..SIZE]));
}

#[simd]
#[inline(never)]
pub fn load<S: Simd>(simd: S, image: &RowsMut, mut region: Region) {
    let missing = if image.format().is_packed_color() && !image.channels().has_alpha() { ALPHA_BITS } else { 0 };
    for_format!(
        image.format(),
        |FORMAT, SIZE| for y in region.rows.clone() {
            let (whole, rest) = image.span(y, region.columns.clone()).as_chunks::<SIZE>().0.as_chunks::<BLOCK_WIDTH>();
            for (pixels, half) in whole.iter().zip(region.halves(y)) {
                *half = (decode(FORMAT, u32x4::load_array(simd, read(pixels))) | missing).to_array();
            }
            if let Some(half) = region.halves(y).nth(whole.len()).filter(|_| !rest.is_empty()) {
                *half = (decode(FORMAT, u32x4::load_array(simd, read(rest))) | missing).to_array();
            }
        },
        load_wide::<S, SIZE>(simd, image, region)
    );
}

/// Whether the words of four pixels of this size are parted and joined by shuffles.
const fn is_shuffled(size: usize) -> bool {
    size == 8 || size == 16
}

#[simd]
#[inline(never)]
fn load_wide<S: Simd, const SIZE: usize>(simd: S, image: &RowsMut, mut region: Region) {
    for y in region.rows.clone() {
        let span = image.span(y, region.columns.clone());
        let whole = if is_shuffled(SIZE) { span.len() / (BLOCK_WIDTH * SIZE) } else { 0 };
        for (pixels, blocks) in span.chunks_exact(BLOCK_WIDTH * SIZE).zip(region.wide_blocks(y, SIZE / 4)).take(whole) {
            let mut words = [f32x4::splat(simd, 0.0); 4];
            for (words, &bytes) in words.iter_mut().zip(pixels.as_chunks::<16>().0) {
                *words = f32x4::load_array(simd, bytemuck::cast(bytes));
            }
            match SIZE {
                8 => (words[0], words[1]) = words[0].deinterleave(words[1]),
                _ => words = transpose(words),
            }
            for (block, words) in blocks.iter_mut().zip(words) {
                block.0.as_chunks_mut::<BLOCK_WIDTH>().0[y % BLOCK_HEIGHT] = bytemuck::cast(words.to_array());
            }
        }
        region.for_each_word::<SIZE>(y, whole, |word, bytes| {
            let mut value = [0; 4];
            value[..bytes.len()].copy_from_slice(&span[bytes]);
            *word = u32::from_le_bytes(value);
        });
    }
}

#[simd]
#[inline(never)]
pub fn store<S: Simd>(simd: S, image: &mut RowsMut, mut region: Region) {
    /// Shorter runs are mostly parts of cache lines.
    const LEAST_STREAMED: usize = 256;
    let format = image.format();
    let is_stored_as_cached = format.bytes_per_pixel() == 4 && !matches!(format, Format::Bgra8 | Format::Argb8);
    if image.outgrows_caches && is_stored_as_cached && region.columns.len() >= LEAST_STREAMED {
        return store_streaming(simd, image, region);
    }
    for_format!(
        format,
        |FORMAT, SIZE| for y in region.rows.clone() {
            let span = image.span_mut(y, region.columns.clone());
            let (whole, rest) = span.as_chunks_mut::<SIZE>().0.as_chunks_mut::<BLOCK_WIDTH>();
            for (pixels, half) in whole.iter_mut().zip(region.halves(y)) {
                write(pixels, encode(FORMAT, u32x4::load_array(simd, *half)).to_array());
            }
            if let Some(half) = region.halves(y).nth(whole.len()).filter(|_| !rest.is_empty()) {
                write(rest, encode(FORMAT, u32x4::load_array(simd, *half)).to_array());
            }
        },
        store_wide::<S, SIZE>(simd, image, region)
    );
}

/// Parts each row of blocks into its two rows of pixels in the first-level cache, and writes those past the others, so
/// the old pixels are never read.
#[simd]
#[inline(never)]
fn store_streaming<S: Simd>(simd: S, image: &mut RowsMut, Region { columns, rows, blocks, stride }: Region) {
    const PART: usize = 1024;
    let mut parted = [[[0; BLOCK_WIDTH]; PART / BLOCK_WIDTH]; BLOCK_HEIGHT];
    for (row, y) in rows.clone().step_by(BLOCK_HEIGHT).enumerate() {
        for x in columns.clone().step_by(PART) {
            let (part, [lower, upper]) = (x..columns.end.min(x + PART), &mut parted);
            let first = row * stride + (x - columns.start) / BLOCK_WIDTH;
            for ((block, lower), upper) in
                blocks[first..][..part.len().div_ceil(BLOCK_WIDTH)].iter().zip(lower).zip(upper)
            {
                [*lower, *upper] = bytemuck::cast(block.load(simd).to_array());
            }
            for (y, pixels) in (y..rows.end).zip(&parted) {
                let span = image.span_mut(y, part.clone());
                copy_streaming(Level::current(), &bytemuck::bytes_of(pixels)[..span.len()], span);
            }
        }
    }
}

#[simd]
#[inline(never)]
fn store_wide<S: Simd, const SIZE: usize>(simd: S, image: &mut RowsMut, mut region: Region) {
    for y in region.rows.clone() {
        let span = image.span_mut(y, region.columns.clone());
        let whole = if is_shuffled(SIZE) { span.len() / (BLOCK_WIDTH * SIZE) } else { 0 };
        for (pixels, blocks) in
            span.chunks_exact_mut(BLOCK_WIDTH * SIZE).zip(region.wide_blocks(y, SIZE / 4)).take(whole)
        {
            let mut words = [f32x4::splat(simd, 0.0); 4];
            for (words, block) in words.iter_mut().zip(&*blocks) {
                *words =
                    f32x4::load_array(simd, bytemuck::cast(block.0.as_chunks::<BLOCK_WIDTH>().0[y % BLOCK_HEIGHT]));
            }
            match SIZE {
                8 => (words[0], words[1]) = words[0].interleave(words[1]),
                _ => words = transpose(words),
            }
            for (bytes, words) in pixels.as_chunks_mut::<16>().0.iter_mut().zip(words) {
                *bytes = bytemuck::cast(words.to_array());
            }
        }
        region.for_each_word::<SIZE>(y, whole, |word, bytes| {
            let len = bytes.len();
            span[bytes].copy_from_slice(&word.to_le_bytes()[..len]);
        });
    }
}

/// Writes one value, in the cache's form, to some columns of every row.
#[simd]
#[inline(never)]
pub fn fill<S: Simd>(simd: S, image: &mut RowsMut, columns: Range<usize>, value: Words) {
    for_format!(
        image.format(),
        |FORMAT, SIZE| {
            let word = encode(FORMAT, u32x4::splat(simd, value[0])).to_array()[0];
            fill_with::<SIZE>(image, columns, [word, 0, 0, 0])
        },
        fill_with::<SIZE>(image, columns, value)
    );
}

#[inline(always)]
fn fill_with<const SIZE: usize>(image: &mut RowsMut, columns: Range<usize>, words: Words) {
    let pixel: [u8; SIZE] = *bytemuck::bytes_of(&words).first_chunk().expect("a pixel has at most four words");
    for y in image.rows() {
        image.span_mut(y, columns.clone()).as_chunks_mut().0.fill(pixel);
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::surface::{Image, Layout};

    #[test]
    fn wide_pixels_go_to_their_lanes_and_come_back() {
        let formats = [Format::Rgba16F, Format::Rgba32F];
        for (format, width) in formats.into_iter().flat_map(|format| (1..14).map(move |width| (format, width))) {
            for level in Level::available() {
                let (words, layout) = (format.bytes_per_pixel() / 4, Layout::new(format, width, 3));
                let (mut given, mut stored) = (Image::new(layout).unwrap(), Image::new(layout).unwrap());
                let value = |x: usize, y: usize, word: usize| (x << 16 | y << 8 | word) as u32;
                for y in 0..3 {
                    let row: Vec<u32> =
                        (0..width * words).map(|index| value(index / words, y, index % words)).collect();
                    given.layer_mut(0).span_mut(y, 0..width).copy_from_slice(bytemuck::cast_slice(&row));
                }
                let (stride, blocks) = (4 * words, &mut [Block::default(); 32]);
                vectorized!(level, simd => {
                    load(simd, &given.layer_mut(0), Region { columns: 0..width, rows: 0..3, blocks, stride });
                    store(simd, &mut stored.layer_mut(0), Region { columns: 0..width, rows: 0..3, blocks, stride });
                });
                for index in 0..3 * width * words {
                    let (y, x, word) = (index / words / width, index / words % width, index % words);
                    assert_eq!(blocks[y / 2 * stride + x / 4 * words + word].0[y % 2 * 4 + x % 4], value(x, y, word));
                }
                assert_eq!(stored.memory()[..], given.memory()[..], "{format:?}, {width} wide");
            }
        }
    }
}
