//! A sink that reports primitives instead of drawing them: for feedback and the raster position.

use super::{Side, Sink, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::program::Semantic;
use crate::raster::VertexLayout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Observed {
    Point,
    Line { restarts_stipple: bool },
    Polygon,
}

/// A corner of a primitive.
#[derive(Clone, Copy)]
pub struct ObservedVertex<'a> {
    layout: &'a VertexLayout,
    records: &'a [Vec4],
    record: u32,
    provoking: u32,
    side: Side,
}

impl ObservedVertex<'_> {
    /// One of the layout's semantics, as the primitive would be drawn with it.
    pub fn get(&self, semantic: Semantic) -> Vec4 {
        let record = if self.layout.flat.contains(semantic) { self.provoking } else { self.record };
        let slot = self.layout.slot(semantic) + self.side as usize * self.layout.back_offset_of(semantic);
        self.records[record as usize + slot]
    }
}

pub struct Observer<'a, F> {
    pub layout: VertexLayout,
    /// Scratch space.
    pub records: &'a mut Vec<Vec4>,
    pub report: F,
}

impl<F: FnMut(Observed, &[ObservedVertex]) -> Result<(), OutOfMemory>> Observer<'_, F> {
    #[inline(always)]
    fn observe<const N: usize>(&mut self, kind: Observed, corners: [u32; N], side: Side) -> Result<(), OutOfMemory> {
        let (layout, records, provoking) = (&self.layout, &self.records[..], corners[N - 1]);
        let vertices = corners.map(|record| ObservedVertex { layout, records, record, provoking, side });
        (self.report)(kind, &vertices)
    }
}

impl<F: FnMut(Observed, &[ObservedVertex]) -> Result<(), OutOfMemory>> Sink for Observer<'_, F> {
    const RASTERIZES: bool = false;

    fn records(&mut self) -> &mut Vec<Vec4> {
        self.records
    }

    fn point(&mut self, vertex: u32, side: Side) -> Result<(), OutOfMemory> {
        self.observe(Observed::Point, [vertex], side)
    }

    fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Result<(), OutOfMemory> {
        self.observe(Observed::Line { restarts_stipple }, ends, side)
    }

    #[inline(always)]
    fn triangle(&mut self, corners: [u32; 3], side: Side, _: u8) -> Result<(), OutOfMemory> {
        self.observe(Observed::Polygon, corners, side)
    }
}
