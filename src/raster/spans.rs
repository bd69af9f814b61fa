//! Solves a large shape's edges for the ends of its rows.

use super::shape::Edge;
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, Rect};

/// For each row from some first one, the columns that a shape covers. An empty row starts after every other one ends.
pub struct Spans {
    pub starts: [i32; BAND_HEIGHT],
    pub ends: [i32; BAND_HEIGHT],
}

impl Spans {
    /// There may be up to four edges.
    #[inline(always)]
    pub fn new<S: Simd>(simd: S, bounds: Rect, edges: &[Edge], first_y: i32) -> Self {
        let mut spans = Self { starts: [0; _], ends: [0; _] };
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

        let groups = spans.starts.as_chunks_mut::<4>().0.iter_mut().zip(spans.ends.as_chunks_mut::<4>().0);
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
        spans
    }
}

/// Converts values that are small integers already.
#[inline(always)]
fn whole_numbers<S: Simd>(values: f64x4<S>) -> [i32; 4] {
    (values + (1u64 << 52) as f64).to_array().map(|value| value.to_bits() as i32)
}
