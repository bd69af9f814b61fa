//! Borrowed rows of one layer of an image, which can be split among threads.

use std::ops::Range;

use super::{Channels, Format, Layout};

/// Rows are addressed by their `y` in the whole image, counted from the bottom, however they lie in memory.
#[derive(Clone)]
pub struct RowsOf<B> {
    bytes: B,
    format: Format,
    channels: Channels,
    width: usize,
    rows: Range<usize>,
    stride: usize,
    top_down: bool,
    /// See [`Layout::outgrows_caches`].
    pub(super) outgrows_caches: bool,
}

pub type Rows<'a> = RowsOf<&'a [u8]>;
pub type RowsMut<'a> = RowsOf<&'a mut [u8]>;

impl<B: AsRef<[u8]>> RowsOf<B> {
    pub(super) fn new(bytes: B, layout: Layout, stride: usize, top_down: bool) -> Self {
        let Layout { format, channels, width, height, .. } = layout;
        Self {
            bytes,
            format,
            channels,
            width,
            rows: 0..height,
            stride,
            top_down,
            outgrows_caches: layout.outgrows_caches(),
        }
    }

    #[inline(always)]
    pub fn format(&self) -> Format {
        self.format
    }

    #[inline(always)]
    pub fn channels(&self) -> Channels {
        self.channels
    }

    #[inline(always)]
    pub fn width(&self) -> usize {
        self.width
    }

    #[inline(always)]
    pub fn rows(&self) -> Range<usize> {
        self.rows.clone()
    }

    /// The pixels of row `y` in `columns`.
    #[inline(always)]
    pub fn span(&self, y: usize, columns: Range<usize>) -> &[u8] {
        &self.bytes.as_ref()[self.byte_range(y, columns)]
    }

    /// The pixels of several rows, if they lie side by side from the bottom up.
    #[inline]
    pub fn run(&self, rows: Range<usize>, columns: Range<usize>) -> Option<&[u8]> {
        self.run_range(rows, columns).map(|range| &self.bytes.as_ref()[range])
    }

    #[inline(always)]
    fn run_range(&self, rows: Range<usize>, columns: Range<usize>) -> Option<Range<usize>> {
        let first = self.byte_range(rows.start, columns);
        (!self.top_down && first.len() == self.stride).then(|| first.start..first.start + rows.len() * self.stride)
    }

    #[inline(always)]
    fn byte_range(&self, y: usize, columns: Range<usize>) -> Range<usize> {
        debug_assert!(self.rows.contains(&y) && columns.end <= self.width);
        let start = self.stride * if self.top_down { self.rows.end - 1 - y } else { y - self.rows.start };
        let size = self.format.bytes_per_pixel();
        start + columns.start * size..start + columns.end * size
    }

    fn with<C>(&self, bytes: C, rows: Range<usize>) -> RowsOf<C> {
        let Self { format, channels, width, stride, top_down, outgrows_caches, .. } = *self;
        RowsOf { bytes, format, channels, width, rows, stride, top_down, outgrows_caches }
    }
}

impl<'a> RowsMut<'a> {
    #[inline(always)]
    pub fn span_mut(&mut self, y: usize, columns: Range<usize>) -> &mut [u8] {
        let range = self.byte_range(y, columns);
        &mut self.bytes[range]
    }

    /// As [`run`](Self::run).
    #[inline]
    pub fn run_mut(&mut self, rows: Range<usize>, columns: Range<usize>) -> Option<&mut [u8]> {
        self.run_range(rows, columns).map(|range| &mut self.bytes[range])
    }

    /// Removes and returns the rows below `y`.
    pub fn take_below(&mut self, y: usize) -> RowsMut<'a> {
        let y = y.clamp(self.rows.start, self.rows.end);
        let (below, above) = (self.rows.start..y, y..self.rows.end);
        let bytes = std::mem::take(&mut self.bytes);
        let first_rows = if self.top_down { above.len() } else { below.len() };
        let (first, second) = bytes.split_at_mut((first_rows * self.stride).min(bytes.len()));
        let (taken, kept) = if self.top_down { (second, first) } else { (first, second) };
        (self.bytes, self.rows) = (kept, above);
        self.with(taken, below)
    }

    /// Splits `rows` into bands of at most `height` rows, from the bottom up.
    pub fn bands(mut self, rows: Range<usize>, height: usize) -> impl Iterator<Item = RowsMut<'a>> + Send {
        self.take_below(rows.start);
        rows.clone().step_by(height).map(move |bottom| self.take_below((bottom + height).min(rows.end)))
    }
}
