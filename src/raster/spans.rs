//! Solves a large shape's edges for the ends of its rows.

use super::shape::Edge;
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Rect};

/// Rows of blocks in a band.
pub const PAIRS: usize = BAND_HEIGHT / BLOCK_HEIGHT;

/// For each row from some first one, the columns that a shape covers. An empty row starts after every other one ends.
#[derive(Clone, Copy, Default)]
pub struct Spans {
    starts: [[u32; BLOCK_HEIGHT]; PAIRS],
    ends: [[u32; BLOCK_HEIGHT]; PAIRS],
}

impl Spans {
    /// Where each lane's row starts and ends, in a row of blocks, counted from a column.
    #[inline(always)]
    pub fn of_row<S: Simd>(&self, simd: S, row: usize, origin: i32) -> [f32x8<S>; 2] {
        [
            (by_half(simd, self.starts[row % PAIRS]).cast_signed() - origin).to_float(),
            (by_half(simd, self.ends[row % PAIRS]).cast_signed() - origin).to_float(),
        ]
    }

    #[inline(always)]
    pub fn find<S: Simd>(&mut self, simd: S, bounds: Rect, edges: &[Edge], first_y: i32) {
        // An edge crosses a row at x = -(b y + c) / a. Adding a half to the numerator keeps the quotient so far from
        // any integer that rounding cannot change its ceiling. A level edge crosses beyond one end or the other.
        let mut lines = [(0.0, 0.0, 0.0, 0.0); 4];
        for (line, &Edge { a, b, c }) in lines.iter_mut().zip(edges) {
            let scale = -1.0 / if a == 0 { 1e-9 } else { f64::from(a) };
            let crossing = ((i64::from(b) * i64::from(first_y) + c) as f64 + 0.5) * scale;
            // Each edge limits one end of a row, and lies infinitely far beyond the other.
            let (before_start, after_end) = if a >= 0 { (0.0, f64::MAX) } else { (f64::MIN, 0.0) };
            *line = (f64::from(b) * scale, crossing, before_start, after_end);
        }

        let starts = self.starts.as_flattened_mut().as_chunks_mut::<4>().0;
        let groups = starts.iter_mut().zip(self.ends.as_flattened_mut().as_chunks_mut::<4>().0);
        for (first_row, (starts, ends)) in (0..bounds.top - first_y).step_by(4).zip(groups) {
            let rows = f64x4::load_array(simd, [0.0, 1.0, 2.0, 3.0]) + f64::from(first_row);
            let (left, right) = (f64x4::splat(simd, bounds.left.into()), f64x4::splat(simd, bounds.right.into()));
            let (mut start, mut end) = (left, right);
            for &(slope, crossing, before_start, after_end) in &lines[..edges.len()] {
                let x = rows * slope + crossing;
                (start, end) = (start.max(x + before_start), end.min(x + after_end));
            }
            let (start, end) = (start.ceil(), end.ceil());
            let in_bounds =
                rows.simd_ge(f64::from(bounds.bottom - first_y)) & rows.simd_lt(f64::from(bounds.top - first_y));
            let is_used = start.simd_lt(end) & in_bounds;
            *starts = whole_numbers(is_used.select(start, right));
            *ends = whole_numbers(is_used.select(end, left));
        }
    }
}

/// Converts values that are small integers already.
#[inline(always)]
fn whole_numbers<S: Simd>(values: f64x4<S>) -> [u32; 4] {
    (values + (1u64 << 52) as f64).to_array().map(|value| value.to_bits() as u32)
}

/// For each row of blocks, the first column of blocks that any of the spans reaches, and how many they reach.
#[inline(always)]
pub fn blocks_reached<S: Simd>(simd: S, all: &[Spans]) -> [[u32; PAIRS]; 2] {
    let (mut firsts, mut counts) = ([0; PAIRS], [0; PAIRS]);
    for group in (0..PAIRS).step_by(8) {
        let (mut start, mut end) = (u32x8::splat(simd, i32::MAX as u32), u32x8::splat(simd, 0));
        for spans in all {
            let (lower, upper) = rows_of(simd, &spans.starts[group..]);
            start = start.min(lower).min(upper);
            let (lower, upper) = rows_of(simd, &spans.ends[group..]);
            end = end.max(lower).max(upper);
        }
        let (first, end) = (start >> BLOCK_WIDTH.ilog2(), (end + (BLOCK_WIDTH as u32 - 1)) >> BLOCK_WIDTH.ilog2());
        first.store_slice(&mut firsts[group..][..8]);
        (end.max(first) - first).store_slice(&mut counts[group..][..8]);
    }
    [firsts, counts]
}

/// The lower and the upper rows of the first eight pairs.
#[inline(always)]
fn rows_of<S: Simd>(simd: S, pairs: &[[u32; BLOCK_HEIGHT]]) -> (u32x8<S>, u32x8<S>) {
    let values = pairs.as_flattened();
    u32x8::from_slice(simd, &values[..8]).deinterleave(u32x8::from_slice(simd, &values[8..16]))
}
