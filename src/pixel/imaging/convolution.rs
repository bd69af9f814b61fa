//! Convolution, from a ring of as many source rows as the filter is high.
//!
//! Each source row is decoded once, into four planes of floats with the border added. For a row of the result, the
//! filter becomes a list of taps, each a place in the ring and a weight, and a block of sums stays in registers while
//! every tap is added to it. A separable filter's row is applied as rows enter the ring, and its column as they are read.

use std::ops::Range;

use super::{Border, Convolution, FloatImage};
use crate::pixel::Source;
use crate::pixel::general::{Chunk, Pipeline};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;

/// The values that [`weighted_sum`] computes at once. Rows have this many to spare.
const BLOCK: usize = 64;

/// Rows of the source with its border around it. A separable filter's row has already been applied to them.
pub(in crate::pixel) struct Ring<'a> {
    source: &'a Source<'a>,
    pipeline: &'a Pipeline<'a>,
    convolution: Convolution<'a>,
    /// The result's columns.
    columns: Range<usize>,
    /// The row in each slot.
    held: Vec<Option<usize>>,
    /// Four planes of `stride` values for each slot, and for one more, in which a row awaits a separable filter.
    values: Vec<f32>,
    stride: usize,
    taps: Vec<Tap>,
}

/// The start of a run of values, and their weight.
type Tap = (usize, f32);

impl<'a> Ring<'a> {
    pub fn new(
        source: &'a Source<'a>,
        pipeline: &'a Pipeline<'a>,
        convolution: Convolution<'a>,
        columns: Range<usize>,
    ) -> Result<Self, OutOfMemory> {
        let filter = convolution.filter;
        let stride = (columns.len() + filter.width() + BLOCK).next_multiple_of(16);
        let values = zeroed_vec(stride.checked_mul(4 * (filter.height() + 1)).ok_or(OutOfMemory)?)?;
        Ok(Self {
            source,
            pipeline,
            convolution,
            columns,
            held: vec![None; filter.height()],
            values,
            stride,
            taps: Vec::new(),
        })
    }

    /// The source pixels of one row that the result's columns depend on.
    pub fn source_width(&self) -> usize {
        self.columns.len() + self.convolution.filter.width() - 1
    }

    /// Passes row `y` of the result to `consume`, a chunk at a time.
    pub fn convolve_row(
        &mut self,
        y: usize,
        staging: &mut [u8],
        chunk: &mut Chunk,
        consume: &mut dyn FnMut(&mut Chunk),
    ) {
        let (filter, slots) = (self.convolution.filter, self.held.len());
        for row in y..y + slots {
            if self.held[row % slots].replace(row) != Some(row) {
                self.load(row, staging, chunk);
            }
        }
        let (weights, width) = filter.column.as_ref().map_or((&filter.image, filter.width()), |column| (column, 1));
        let taps = self.list_taps(weights, width, |filter_row| (y + filter_row) % slots);
        for start in (0..self.columns.len()).step_by(Chunk::PIXELS) {
            chunk.len = Chunk::PIXELS.min(self.columns.len() - start);
            for (plane, taps) in chunk.colors.iter_mut().zip(taps.clone()) {
                let out = &mut plane.as_flattened_mut()[..chunk.len.next_multiple_of(BLOCK)];
                weighted_sum(self.pipeline.level, &self.values[start..], &self.taps[taps], out);
            }
            consume(chunk);
        }
    }

    /// Lists the taps of `weights`, read as rows of `width`, and returns those of each component. A component that
    /// the filter lets pass is taken from under its centre.
    fn list_taps(&mut self, weights: &FloatImage, width: usize, slot: impl Fn(usize) -> usize) -> [Range<usize>; 4] {
        self.taps.clear();
        let rows = weights.pixels().chunks_exact(width);
        std::array::from_fn(|component| {
            let first = self.taps.len();
            let start = |row| (4 * slot(row) + component) * self.stride;
            if weights.affects(component) {
                for (row, weights) in rows.clone().enumerate() {
                    self.taps.extend((start(row)..).zip(weights.iter().map(|weight| weight[component])));
                }
            } else {
                self.taps.push((start(rows.len() / 2) + width / 2, 1.0));
            }
            first..self.taps.len()
        })
    }

    /// Puts a row, counted from the bottom of the border, in its slot.
    fn load(&mut self, row: usize, staging: &mut [u8], chunk: &mut Chunk) {
        let (filter, slot, spare) = (self.convolution.filter, row % self.held.len(), self.held.len());
        if filter.column.is_none() {
            return self.decode(row, slot, staging, chunk);
        }
        self.decode(row, spare, staging, chunk);
        let taps = self.list_taps(&filter.image, filter.width(), |_| 0);
        let (slots, unfiltered) = self.values.split_at_mut(4 * spare * self.stride);
        for (plane, taps) in slots.chunks_exact_mut(self.stride).skip(4 * slot).zip(taps) {
            let out = &mut plane[..self.columns.len().next_multiple_of(BLOCK)];
            weighted_sum(self.pipeline.level, unfiltered, &self.taps[taps], out);
        }
    }

    fn decode(&mut self, row: usize, slot: usize, staging: &mut [u8], chunk: &mut Chunk) {
        let Self { source, pipeline, .. } = *self;
        let Convolution { border, border_color, .. } = self.convolution;
        let ((left, bottom), width, stride) = (self.convolution.padding(), self.source_width(), self.stride);
        let planes = &mut self.values[4 * slot * stride..][..4 * stride];
        let y = row.saturating_sub(bottom).min(source.height - 1);
        if border == Border::Constant && y + bottom != row {
            return planes.chunks_exact_mut(stride).zip(border_color).for_each(|(plane, &value)| plane.fill(value));
        }

        let inside = self.columns.start.saturating_sub(left)..(self.columns.start + width - left).min(source.width);
        let first = inside.start + left - self.columns.start;
        let mut end = first;
        for input in source.fetch(y, inside, staging).chunks(Chunk::PIXELS * pipeline.from.bytes_per_pixel()) {
            pipeline.decode_colors(input, chunk);
            for (plane, colors) in planes.chunks_exact_mut(stride).zip(&chunk.colors) {
                plane[end..][..chunk.len].copy_from_slice(&colors.as_flattened()[..chunk.len]);
            }
            end += chunk.len;
        }
        for (plane, &constant) in planes.chunks_exact_mut(stride).zip(border_color) {
            let edges = if border == Border::Constant { (constant, constant) } else { (plane[first], plane[end - 1]) };
            plane[..first].fill(edges.0);
            plane[end..width].fill(edges.1);
        }
    }
}

/// `out[x]` becomes the sum of `values[start + x] * weight` over the taps, in their order.
fn weighted_sum(level: Level, values: &[f32], taps: &[Tap], out: &mut [f32]) {
    vectorized!(level, simd => {
        for (block, out) in out.as_chunks_mut::<BLOCK>().0.iter_mut().enumerate() {
            let values = &values[block * BLOCK..];
            let mut sums = [f32x8::splat(simd, 0.0); BLOCK / 8];
            for &(start, weight) in taps {
                for (sum, lanes) in sums.iter_mut().zip(values[start..][..BLOCK].as_chunks().0) {
                    *sum += f32x8::load_array_ref(simd, lanes) * weight;
                }
            }
            for (sum, out) in sums.into_iter().zip(out.as_chunks_mut().0) {
                sum.store_array(out);
            }
        }
    });
}
