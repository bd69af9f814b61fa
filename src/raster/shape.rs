//! Which pixels eight primitives cover, in exact integer arithmetic.
//!
//! A pixel is covered if its sample point lies inside every edge. A point exactly on an edge belongs to the shape
//! whose left or bottom edge that is, so shapes that share an edge cover each pixel once.

use super::samples::SamplePosition;
use super::{SUBPIXEL_BITS, SUBPIXELS};
use crate::simd::*;
use crate::surface::Rect;

pub type Pair<S> = [i32x8<S>; 2];

/// The pixels from `low` up to, but not including, `high`.
#[derive(Clone, Copy)]
pub struct Boxes<S: Simd> {
    pub low: Pair<S>,
    pub high: Pair<S>,
}

impl<S: Simd> Boxes<S> {
    /// The pixels whose centres lie from one point up to another, or within `spread` of that. All are in subpixels.
    #[inline(always)]
    pub fn between(low: Pair<S>, high: Pair<S>, spread: i32) -> Self {
        let (down, up) = (SUBPIXELS / 2 - 1 - spread, SUBPIXELS / 2 - 1 + spread);
        Self {
            low: [(low[0] + down) >> SUBPIXEL_BITS, (low[1] + down) >> SUBPIXEL_BITS],
            high: [(high[0] + up) >> SUBPIXEL_BITS, (high[1] + up) >> SUBPIXEL_BITS],
        }
    }

    /// As [`between`](Self::between), for the bounding box of some points.
    #[inline(always)]
    pub fn around<const N: usize>(points: [Pair<S>; N], spread: i32) -> Self {
        let (mut low, mut high) = (points[0], points[0]);
        for [x, y] in points {
            (low, high) = ([low[0].min(x), low[1].min(y)], [high[0].max(x), high[1].max(y)]);
        }
        Self::between(low, high, spread)
    }

    #[inline(always)]
    pub fn widened(self, pixels: i32) -> Self {
        Self { low: [self.low[0] - pixels, self.low[1] - pixels], high: [self.high[0] + pixels, self.high[1] + pixels] }
    }

    #[inline(always)]
    pub fn within(self, area: Rect) -> Self {
        let Self { low, high } = self;
        Self {
            low: [low[0].max(area.left), low[1].max(area.bottom)],
            high: [high[0].min(area.right), high[1].min(area.top)],
        }
    }

    /// A bit for each box that has pixels.
    #[inline(always)]
    pub fn occupied(self) -> u32 {
        (self.low[0].simd_lt(self.high[0]) & self.low[1].simd_lt(self.high[1])).to_bitmask() as u32
    }

    #[inline(always)]
    pub fn stored(self) -> StoredBoxes {
        StoredBoxes([self.low[0].to_array(), self.low[1].to_array(), self.high[0].to_array(), self.high[1].to_array()])
    }
}

pub struct StoredBoxes([[i32; 8]; 4]);

impl StoredBoxes {
    #[inline(always)]
    pub fn get(&self, lane: usize) -> Rect {
        // The remainders spare bounds checks.
        let [left, bottom, right, top] = &self.0;
        Rect { left: left[lane % 8], bottom: bottom[lane % 8], right: right[lane % 8], top: top[lane % 8] }
    }
}

/// One edge of each shape.
#[derive(Clone, Copy)]
pub struct Edges<S: Simd> {
    /// A point on it, in subpixels.
    pub point: Pair<S>,
    pub inward: Pair<S>,
    /// How far it has been moved out, in the units of [`Edge`].
    slack: i32x8<S>,
}

/// The pixel `x` and `y` from some origin is inside where `a * x + b * y + c >= 0`.
#[derive(Clone, Copy, Debug, Default)]
pub struct Edge {
    pub a: i32,
    pub b: i32,
    pub c: i64,
}

impl<S: Simd> Edges<S> {
    #[inline(always)]
    pub fn new(point: Pair<S>, inward: Pair<S>) -> Self {
        Self { point, inward, slack: i32x8::splat(point[0].token(), 0) }
    }

    /// Moves the chosen edges out, to take in every pixel that they touch.
    #[inline(always)]
    pub fn touching(self, chosen: mask32x8<S>) -> Self {
        Self { slack: chosen.select((self.inward[0].abs() + self.inward[1].abs() + 1) >> 1, self.slack), ..self }
    }

    /// -1 for edges that do not own the points on them.
    #[inline(always)]
    fn bias(&self) -> i32x8<S> {
        let [a, b] = self.inward;
        !(a.simd_gt(0) | (a.simd_eq(0) & b.simd_gt(0))).to_vector()
    }

    /// The edge functions' values at a sample, whose place is in subpixels, and a number that is below [`Self::SHORT`]
    /// where floats hold those functions exactly.
    #[inline(always)]
    pub fn short_form(&self, sample: Pair<S>) -> (f32x8<S>, i32x8<S>) {
        let ([a, b], [x, y]) = (self.inward, difference(sample, self.point));
        let c = ((a * x + b * y + self.bias()) >> SUBPIXEL_BITS) + self.slack;
        (c.to_float(), a.abs() | b.abs() | x.abs() | y.abs())
    }

    pub const SHORT: i32 = 1 << 14;

    /// One edge function of any size, from the pixel at zero.
    #[inline(always)]
    pub fn exact_form(&self, lane: usize, sample: SamplePosition) -> Edge {
        let term = |axis: usize| i64::from(self.inward[axis][lane]) * i64::from(sample[axis] - self.point[axis][lane]);
        let c = ((term(0) + term(1) + i64::from(self.bias()[lane])) >> SUBPIXEL_BITS) + i64::from(self.slack[lane]);
        Edge { a: self.inward[0][lane], b: self.inward[1][lane], c }
    }
}

/// Twice the signed area of triangles, given two sides of each. It is exact if it is small, and right in sign always.
#[inline(always)]
pub fn cross<S: Simd>(first: Pair<S>, second: Pair<S>) -> f32x8<S> {
    let wrapped: f32x8<S> = (first[0] * second[1] - first[1] * second[0]).to_float();
    let [a, b, c, d]: [f32x8<S>; 4] =
        [first[0].to_float(), second[1].to_float(), first[1].to_float(), second[0].to_float()];
    let estimate = a * b - c * d;
    estimate.abs().simd_lt((1 << 30) as f32).select(wrapped, estimate)
}

#[inline(always)]
pub fn difference<S: Simd>(to: Pair<S>, from: Pair<S>) -> Pair<S> {
    [to[0] - from[0], to[1] - from[1]]
}

/// `vector`, negated in the lanes where `flip` is all ones.
#[inline(always)]
pub fn flipped<S: Simd>(vector: Pair<S>, flip: i32x8<S>) -> Pair<S> {
    [(vector[0] ^ flip) - flip, (vector[1] ^ flip) - flip]
}
