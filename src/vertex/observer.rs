//! A sink that reports primitives instead of drawing them: for feedback and the raster position.

use super::{Side, Sink, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::raster::VertexLayout;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Observed {
    Point,
    Line { restarts_stipple: bool },
    Polygon,
}

/// A vertex's record, with the colours that it would be drawn in.
#[derive(Clone, Copy)]
pub struct ObservedVertex<'a> {
    /// From the record's start to the end of all records.
    pub record: &'a [Vec4],
    /// The primary colour, and the secondary one if the layout has it.
    pub colors: &'a [Vec4],
}

pub struct Observer<'a, F> {
    pub layout: VertexLayout,
    pub flat: bool,
    /// Scratch space.
    pub records: &'a mut Vec<Vec4>,
    pub report: F,
}

impl<F: FnMut(Observed, &[ObservedVertex]) -> Result<(), OutOfMemory>> Observer<'_, F> {
    #[inline(always)]
    fn observe<const N: usize>(&mut self, kind: Observed, corners: [u32; N], side: Side) -> Result<(), OutOfMemory> {
        let mut vertices = [ObservedVertex { record: &[], colors: &[] }; N];
        for (vertex, corner) in vertices.iter_mut().zip(corners) {
            let colored = if self.flat { corners[N - 1] } else { corner };
            vertex.record = &self.records[corner as usize..];
            vertex.colors = self.records.get(colored as usize + self.layout.color_slot(side)..).unwrap_or_default();
        }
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
