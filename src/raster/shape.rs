//! Which pixels a primitive covers, in exact integer arithmetic.
//!
//! A pixel is covered if its sample point lies inside every edge. A point exactly on an edge belongs to the shape
//! whose left or bottom edge that is, so shapes that share an edge cover each pixel once.

use super::{Position, SUBPIXEL_BITS, SUBPIXELS};
use crate::surface::Rect;

/// Pixel `(x, y)` is inside where `a * x + b * y + c >= 0`.
#[derive(Clone, Copy, Debug)]
pub struct Edge {
    pub a: i32,
    pub b: i32,
    pub c: i64,
}

impl Edge {
    /// The edge through `point` that has `inward` as its normal. Coordinates are in subpixels, as is `sample`, the
    /// place within each pixel that counts.
    #[inline(always)]
    pub fn through(point: [i32; 2], inward @ [a, b]: [i32; 2], sample: [i32; 2]) -> Self {
        let term = |axis: usize| i64::from(inward[axis]) * i64::from(sample[axis] - point[axis]);
        let owns_its_points = (a > 0) | ((a == 0) & (b > 0));
        Self { a, b, c: (term(0) + term(1) - i64::from(!owns_its_points)) >> SUBPIXEL_BITS }
    }

    /// Moves the edge out to take in every pixel that it touches.
    #[inline(always)]
    pub fn touching(self) -> Self {
        Self { c: self.c + (i64::from(self.a.abs()) + i64::from(self.b.abs()) + 1) / 2, ..self }
    }

    #[inline(always)]
    pub fn at(self, x: i32, y: i32) -> i64 {
        i64::from(self.a) * i64::from(x) + i64::from(self.b) * i64::from(y) + self.c
    }
}

/// The pixels of `bounds` that lie inside all the edges.
#[derive(Clone, Copy, Debug)]
pub struct Shape<const EDGES: usize> {
    pub bounds: Rect,
    pub edges: [Edge; EDGES],
}

/// The first pixel whose sample lies at or after a coordinate.
#[inline(always)]
pub fn first_pixel_from(coordinate: i32, sample: i32) -> i32 {
    (coordinate - sample + SUBPIXELS - 1) >> SUBPIXEL_BITS
}

/// The pixels whose samples lie in the bounding box of some positions.
#[inline(always)]
pub fn samples_between<const N: usize>(positions: [Position; N], sample: [i32; 2]) -> Rect {
    let [mut left, mut bottom, mut right, mut top] = [i32::MAX, i32::MAX, i32::MIN, i32::MIN];
    for Position { x, y, .. } in positions {
        (left, bottom, right, top) = (left.min(x), bottom.min(y), right.max(x), top.max(y));
    }
    Rect {
        left: first_pixel_from(left, sample[0]),
        bottom: first_pixel_from(bottom, sample[1]),
        right: first_pixel_from(right, sample[0]),
        top: first_pixel_from(top, sample[1]),
    }
}

#[inline(always)]
pub fn widened(area: Rect, pixels: i32) -> Rect {
    Rect { left: area.left - pixels, bottom: area.bottom - pixels, right: area.right + pixels, top: area.top + pixels }
}
