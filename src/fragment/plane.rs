//! Plane equations: linear functions of two variables, either a fragment's place or its barycentric coordinates.

use bytemuck::Zeroable;

use crate::simd::*;

/// One for each of eight primitives.
#[derive(Clone, Copy, Default, Zeroable)]
pub struct PlaneEquations {
    pub slopes: [Stored<f32>; 2],
    pub base: Stored<f32>,
}

impl PlaneEquations {
    #[inline(always)]
    pub fn new<S: Simd>([first, second]: [f32x8<S>; 2], base: f32x8<S>) -> Self {
        Self { slopes: [Stored(first.to_array()), Stored(second.to_array())], base: Stored(base.to_array()) }
    }

    /// The remainder spares a bounds check.
    #[inline(always)]
    pub fn of(&self, lane: usize) -> PlaneEquation {
        PlaneEquation { slopes: [self.slopes[0].0[lane % 8], self.slopes[1].0[lane % 8]], base: self.base.0[lane % 8] }
    }
}

#[derive(Clone, Copy, Default)]
pub struct PlaneEquation {
    pub slopes: [f32; 2],
    pub base: f32,
}

impl PlaneEquation {
    /// One primitive's lane of each.
    #[inline(always)]
    pub fn each<const N: usize>(planes: &[PlaneEquations; N], lane: usize) -> [Self; N] {
        let mut each = [Self::default(); N];
        for (one, all) in each.iter_mut().zip(planes) {
            *one = all.of(lane);
        }
        each
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, [first, second]: [f32x8<S>; 2]) -> f32x8<S> {
        first * self.slopes[0] + (second * self.slopes[1] + self.base)
    }
}
