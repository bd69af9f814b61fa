//! Queues primitives under one state, dropping those that can cover no pixel.

use super::batch::{Batch, Command, Kind, push};
use super::rectangle::{Fragments, Rectangle};
use super::shape::{samples_between, widened};
use super::{DrawState, Position, SUBPIXELS, VertexLayout, line, point};
use crate::fragment::Side;
use crate::platform::memory::OutOfMemory;
use crate::simd::Vec4;
use crate::surface::Rect;

pub struct Painter<'a> {
    pub(super) batch: &'a mut Batch,
    pub(super) state: &'a DrawState,
    pub(super) state_index: u16,
    pub(super) stipple_counter: &'a mut f32,
}

impl Painter<'_> {
    /// Vertices are appended here, and known by the index at which their record starts.
    #[inline(always)]
    pub fn records(&mut self) -> &mut Vec<Vec4> {
        &mut self.batch.records
    }

    #[inline(always)]
    fn position(&self, vertex: u32) -> Position {
        Position::from_record(self.batch.records[vertex as usize + VertexLayout::POSITION])
    }

    #[inline(always)]
    fn add(&mut self, area: Rect, kind: Kind, operands: [u32; 3], side: Side, boundary: u8) -> Result<(), OutOfMemory> {
        if area.is_empty() {
            return Ok(());
        }
        self.batch.drawn_area += u64::from((area.right - area.left) as u32 * (area.top - area.bottom) as u32);
        self.batch.add(area, Command::new(kind, self.state_index, operands, side, boundary))
    }

    #[inline(always)]
    pub fn point(&mut self, vertex: u32, side: Side) -> Result<(), OutOfMemory> {
        let size = point::Size::new(self.state, &self.batch.records[vertex as usize..]);
        let area = widened(size.bounds(self.position(vertex), [SUBPIXELS / 2; 2]), self.state.multisample.into());
        self.add(area.intersect(self.state.bounds), Kind::Point, [vertex, 0, 0], side, 0)
    }

    #[inline(always)]
    pub fn line(&mut self, ends: [u32; 2], side: Side, restarts_stipple: bool) -> Result<(), OutOfMemory> {
        let positions = [self.position(ends[0]), self.position(ends[1])];
        let counter = if restarts_stipple { 0.0 } else { *self.stipple_counter };
        if let Some((_, repeat)) = self.state.line.stipple {
            *self.stipple_counter = (counter + line::stipple_length(self.state, positions)) % (16 * repeat) as f32;
        }
        let area = line::bounds(self.state, positions).intersect(self.state.bounds);
        self.add(area, Kind::Line, [ends[0], ends[1], counter.to_bits()], side, 0)
    }

    /// Bit `n` of `boundary` is set if the edge from corner `n` bounds the polygon.
    #[inline(always)]
    pub fn triangle(
        &mut self,
        corners: [u32; 3],
        positions: [Position; 3],
        side: Side,
        boundary: u8,
    ) -> Result<(), OutOfMemory> {
        let margin = self.state.multisample || self.state.polygon.smooth;
        let area = widened(samples_between(positions, [SUBPIXELS / 2; 2]), margin.into());
        self.add(area.intersect(self.state.polygon_bounds), Kind::Triangle, corners, side, boundary)
    }

    /// `record` gives whatever the fragments do not carry.
    pub fn rectangle(&mut self, area: Rect, fragments: Fragments, record: &[Vec4]) -> Result<(), OutOfMemory> {
        let batch = &mut *self.batch;
        let (content, values) = fragments.into_parts();
        assert_eq!(values.len(), area.width() * area.height(), "there is one value for each pixel");
        batch.records.try_reserve(record.len())?;
        batch.values.try_reserve(values.len())?;
        let operands = [
            batch.records.len() as u32,
            push(&mut batch.rectangles, Rectangle { area, content, first: batch.values.len() })?,
            0,
        ];
        batch.records.extend_from_slice(record);
        batch.values.extend_from_slice(values);
        let kind = if matches!(fragments, Fragments::Colors(_)) { Kind::ColorRectangle } else { Kind::PlainRectangle };
        self.add(area.intersect(self.state.bounds), kind, operands, Side::Front, 0)
    }
}
