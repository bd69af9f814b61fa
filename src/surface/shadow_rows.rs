//! Moves rows between an image and its shadow, where every pixel is 32 bits wide.

use std::ops::Range;

use super::{BLOCK_HEIGHT, BLOCK_WIDTH, Channels, Format, RowsMut};
use crate::simd::*;

/// What a colour buffer can hold, where that is less than RGBA8. Its shadow must hold no more, or results would
/// depend on when it is stored.
#[derive(Clone, Copy)]
pub struct Precision {
    pub format: Format,
    pub channels: Channels,
}

impl Precision {
    /// The bits that are stored at all, after the write mask. Red's mask governs luminance and intensity.
    pub fn writable(self, mask: u32) -> u32 {
        u32::from_le_bytes(self.channels.expand(mask.to_le_bytes(), 0, 0))
    }

    /// Whether colours change in more ways than losing components.
    pub fn alters_colors(self) -> bool {
        self.format == Format::Rgb565 || !matches!(self.channels, Channels::Rgba | Channels::Rgb | Channels::Alpha)
    }

    pub fn limit(self, color: u32) -> u32 {
        let color = if self.format == Format::Rgb565 { from_565(to_565(color)) } else { color };
        u32::from_le_bytes(self.channels.expand(color.to_le_bytes(), 0, u8::MAX))
    }
}

fn to_565(color: u32) -> u32 {
    let field = |shift: u32, max: u32| (((color >> shift) & 0xFF) * max + 127) / 255;
    field(0, 31) << 11 | field(8, 63) << 5 | field(16, 31)
}

fn from_565(pixel: u32) -> u32 {
    let byte = |shift: u32, max: u32| (((pixel >> shift) & max) * 255 + max / 2) / max;
    byte(11, 31) | byte(5, 63) << 8 | byte(0, 31) << 16
}

#[inline(always)]
fn swap_red_and_blue<S: Simd>(pixels: u32x4<S>) -> u32x4<S> {
    pixels & 0xFF00_FF00 | (pixels >> 16) & 0xFF | (pixels & 0xFF) << 16
}

/// From the stored bytes, read as a little-endian number, to the shadow's form.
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

/// Evaluates `$body` with `$format` as a constant and `$size` as its bytes per pixel, so that no loop tests them.
macro_rules! for_format {
    ($value:expr, |$format:ident, $size:ident| $body:expr) => {
        for_format!($value, $format, $size, $body; Rgba8 | Depth24, Bgra8, Argb8, Rgb8, Bgr8, Rgb565, Depth16, Index8 | Stencil8)
    };
    ($value:expr, $format:ident, $size:ident, $body:expr; $($first:ident $(| $other:ident)*),+) => {
        match $value {
            $(Format::$first $(| Format::$other)* => {
                const $format: Format = Format::$first;
                const $size: usize = $format.bytes_per_pixel();
                $body
            })+
            _ => unreachable!("these are never drawn to"),
        }
    };
}

/// The blocks of a band, row after row.
pub struct Grid<'a> {
    pub blocks: &'a mut [Stored<u32>],
    pub stride: usize,
}

impl Grid<'_> {
    /// The half-blocks that hold row `y` of the band, from the one with column `first`.
    #[inline(always)]
    fn row(&mut self, y: usize, first: usize) -> impl Iterator<Item = &mut [u32; BLOCK_WIDTH]> {
        let blocks = &mut self.blocks[y / BLOCK_HEIGHT * self.stride + first / BLOCK_WIDTH..];
        blocks.iter_mut().map(move |block| &mut block.0.as_chunks_mut().0[y % BLOCK_HEIGHT])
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

/// `columns` must start at a block's edge.
#[simd]
#[inline(never)]
pub fn load<S: Simd>(simd: S, rows: &RowsMut, columns: Range<usize>, mut grid: Grid) {
    let missing = if rows.channels() == Channels::Rgb { ALPHA_BITS } else { 0 };
    for_format!(rows.format(), |FORMAT, SIZE| for (index, y) in rows.rows().enumerate() {
        let (whole, rest) = rows.span(y, columns.clone()).as_chunks::<SIZE>().0.as_chunks::<BLOCK_WIDTH>();
        for (pixels, half) in whole.iter().zip(grid.row(index, columns.start)) {
            *half = (decode(FORMAT, u32x4::load_array(simd, read(pixels))) | missing).to_array();
        }
        if let Some(half) = grid.row(index, columns.end).next().filter(|_| !rest.is_empty()) {
            *half = (decode(FORMAT, u32x4::load_array(simd, read(rest))) | missing).to_array();
        }
    });
}

/// As for [`load`].
#[simd]
#[inline(never)]
pub fn store<S: Simd>(simd: S, rows: &mut RowsMut, columns: Range<usize>, mut grid: Grid) {
    for_format!(rows.format(), |FORMAT, SIZE| for (index, y) in rows.rows().enumerate() {
        let (whole, rest) = rows.span_mut(y, columns.clone()).as_chunks_mut::<SIZE>().0.as_chunks_mut::<BLOCK_WIDTH>();
        for (pixels, half) in whole.iter_mut().zip(grid.row(index, columns.start)) {
            write(pixels, encode(FORMAT, u32x4::load_array(simd, *half)).to_array());
        }
        if let Some(half) = grid.row(index, columns.end).next().filter(|_| !rest.is_empty()) {
            write(rest, encode(FORMAT, u32x4::load_array(simd, *half)).to_array());
        }
    });
}

#[simd]
#[inline(never)]
pub fn fill<S: Simd>(simd: S, rows: &mut RowsMut, columns: Range<usize>, value: u32) {
    for_format!(rows.format(), |FORMAT, SIZE| {
        let mut pixel = [[0; SIZE]];
        write(&mut pixel, encode(FORMAT, u32x4::splat(simd, value)).to_array());
        for y in rows.rows() {
            rows.span_mut(y, columns.clone()).as_chunks_mut().0.fill(pixel[0]);
        }
    });
}
