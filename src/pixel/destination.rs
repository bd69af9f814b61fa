//! Where a conversion's pixels go.

use std::ops::Range;

use super::client::BitOrder;
use super::source::moved;
use super::{ClientImage, Encoding, FloatImage};
use crate::surface::RowsMut;

/// A 2D image to write. Rows are counted from the bottom. Pixels that do not fit are dropped.
pub struct Destination<'a> {
    memory: Memory<'a>,
    pub(super) encoding: Encoding,
    pub(super) width: usize,
    /// The rows that `memory` holds.
    pub(super) rows: Range<usize>,
}

enum Memory<'a> {
    Linear { bytes: &'a mut [u8], stride: usize, top_down: bool, bitmap: Option<BitOrder> },
    Stored { rows: RowsMut<'a>, left: usize, bottom: usize },
}

impl<'a> Destination<'a> {
    /// One slice of a client image, whose [`byte_range`](ClientImage::byte_range) is `bytes`, packed as queries do:
    /// luminance is red, and values keep whatever range the type has.
    pub fn client(image: &ClientImage, bytes: &'a mut [u8], slice: usize) -> Self {
        let (bytes, bitmap) = (&mut bytes[image.slice_start(slice)..], image.is_bitmap().then_some(image.bit_order));
        let memory = Memory::Linear { bytes, stride: image.row_stride, top_down: image.invert, bitmap };
        Self { memory, encoding: image.encoding(), width: image.width(), rows: 0..image.height() }
    }

    /// A client image packed as `glReadPixels` does: luminance is red + green + blue, and values may be clamped.
    pub fn read_back(image: &ClientImage, bytes: &'a mut [u8], clamps: bool) -> Self {
        let mut destination = Self::client(image, bytes, 0);
        destination.encoding = destination.encoding.clamping(clamps);
        destination.encoding.sums = destination.encoding.is_luminance();
        destination
    }

    /// The part of a stored image's layer from column `left` and row `bottom` on.
    pub fn stored(rows: RowsMut<'a>, left: usize, bottom: usize) -> Self {
        let encoding = Encoding::stored(rows.format(), rows.channels());
        let (width, height) = (rows.width().saturating_sub(left), rows.rows().end.saturating_sub(bottom));
        let first = rows.rows().start.saturating_sub(bottom);
        Self { memory: Memory::Stored { rows, left, bottom }, encoding, width, rows: first..height }
    }

    /// A filter, which is not clamped, or a colour table, which is, from column `left` on.
    pub fn floats(image: &'a mut FloatImage, left: usize, clamps: bool) -> Self {
        let encoding = Encoding { channels: image.channels(), clamps, ..Encoding::FLOATS };
        let (width, rows, stride) = (image.width() - left, 0..image.height(), image.width() * size_of::<[f32; 4]>());
        let bytes = bytemuck::cast_slice_mut(&mut image.pixels_mut()[left..]);
        Self { memory: Memory::Linear { bytes, stride, top_down: false, bitmap: None }, encoding, width, rows }
    }

    pub(super) fn is_bitmap(&self) -> bool {
        matches!(self.memory, Memory::Linear { bitmap: Some(_), .. })
    }

    /// Whether threads can share the rows out. They cannot if a short row length makes rows overlap.
    pub(super) fn is_divisible(&self) -> bool {
        match self.memory {
            Memory::Linear { stride, bitmap, .. } => {
                bitmap.is_none() && stride >= self.width * self.encoding.bytes_per_pixel()
            }
            Memory::Stored { .. } => true,
        }
    }

    /// Splits `wanted` into bands of at most `height` rows.
    pub(super) fn bands(mut self, wanted: Range<usize>, height: usize) -> impl Iterator<Item = Self> + Send {
        self.take_below(wanted.start);
        wanted.clone().step_by(height).map(move |bottom| self.take_below((bottom + height).min(wanted.end)))
    }

    /// Removes and returns the rows below `y`.
    fn take_below(&mut self, y: usize) -> Self {
        let (below, above) = (self.rows.start..y, y..self.rows.end);
        let memory = match &mut self.memory {
            Memory::Stored { rows, left, bottom } => {
                Memory::Stored { rows: rows.take_below(*bottom + y), left: *left, bottom: *bottom }
            }
            &mut Memory::Linear { ref mut bytes, stride, top_down, bitmap } => {
                let middle = (stride * if top_down { above.len() } else { below.len() }).min(bytes.len());
                let taken = if top_down { bytes.split_off_mut(middle..) } else { bytes.split_off_mut(..middle) };
                Memory::Linear { bytes: taken.unwrap_or_default(), stride, top_down, bitmap }
            }
        };
        self.rows = above;
        Self { memory, rows: below, ..*self }
    }

    /// The pixels of several rows, if they lie side by side from the bottom up.
    #[inline]
    pub(super) fn run(&mut self, rows: Range<usize>, columns: Range<usize>) -> Option<&mut [u8]> {
        let size = self.encoding.bytes_per_pixel();
        match &mut self.memory {
            Memory::Stored { rows: stored, left, bottom } => {
                stored.run_mut(moved(rows, *bottom), moved(columns, *left))
            }
            Memory::Linear { bytes, stride, top_down: false, bitmap: None } if *stride == columns.len() * size => {
                let start = (rows.start - self.rows.start) * *stride + columns.start * size;
                Some(&mut bytes[start..][..rows.len() * *stride])
            }
            Memory::Linear { .. } => None,
        }
    }

    /// Has `produce` write pixels of row `y`. A bitmap needs a byte of `staging` for each.
    #[inline]
    pub(super) fn write(
        &mut self,
        y: usize,
        columns: Range<usize>,
        staging: &mut [u8],
        produce: impl FnOnce(&mut [u8]),
    ) {
        let size = self.encoding.bytes_per_pixel();
        match &mut self.memory {
            Memory::Stored { rows, left, bottom } => {
                produce(rows.span_mut(*bottom + y, moved(columns, *left)));
            }
            Memory::Linear { bytes, stride, top_down, bitmap } => {
                let row = &mut bytes[*stride * if *top_down { self.rows.end - 1 - y } else { y - self.rows.start }..];
                let Some(order) = bitmap else { return produce(&mut row[columns.start * size..columns.end * size]) };
                produce(staging);
                for (value, (byte, bit)) in staging.iter().zip(columns.map(|x| order.locate(x))) {
                    row[byte] = if value & 1 == 0 { row[byte] & !bit } else { row[byte] | bit };
                }
            }
        }
    }
}
