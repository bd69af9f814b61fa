//! Where primitive assembly hands its results.

use super::{Side, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::raster::Binner;

type Outcome = Result<(), OutOfMemory>;

/// A vertex is known by the index at which its record starts.
pub trait Sink {
    /// Whether it finds the facing of filled triangles itself, and lets them reach as far as the guard band.
    const RASTERIZES: bool;

    fn records(&mut self) -> &mut Vec<Vec4>;
    fn point(&mut self, vertex: u32, side: Side) -> Outcome;
    fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Outcome;
    /// A filled triangle. Bit `n` of `boundary` is set if the edge from corner `n` bounds the polygon.
    fn triangle(&mut self, corners: [u32; 3], side: Side, boundary: u8) -> Outcome;
}

impl Sink for Binner<'_> {
    const RASTERIZES: bool = true;

    #[inline(always)]
    fn records(&mut self) -> &mut Vec<Vec4> {
        Binner::records(self)
    }

    #[inline(always)]
    fn point(&mut self, vertex: u32, side: Side) -> Outcome {
        Binner::point(self, vertex, side)
    }

    #[inline(always)]
    fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Outcome {
        Binner::line(self, ends, side, restarts_stipple)
    }

    #[inline(always)]
    fn triangle(&mut self, corners: [u32; 3], _: Side, boundary: u8) -> Outcome {
        Binner::triangle(self, corners, boundary)
    }
}
