//! Queues primitives under one state. They are culled and sorted into bands eight at a time.

use super::batch::{Batch, Command, Commands, Content, Fragments, Opcode, Rectangle, push};
use super::line::Segments;
use super::point::Sizes;
use super::samples;
use super::setup::{Corner, slot};
use super::shape::{Boxes, cross, difference};
use super::{DrawState, Facing};
use crate::fragment::Side;
use crate::platform::memory::OutOfMemory;
use crate::simd::*;
use crate::surface::Rect;

type Outcome = Result<(), OutOfMemory>;

const MAX_WAITING: usize = 128;

/// What a binner keeps from one mesh to the next.
#[derive(bytemuck::Zeroable)]
pub struct BinnerMemory {
    /// Commands of one opcode, not yet sorted.
    waiting: [Command; MAX_WAITING],
    stipple_counter: f32,
}

impl Default for BinnerMemory {
    fn default() -> Self {
        bytemuck::Zeroable::zeroed()
    }
}

pub struct Binner<'a> {
    batch: &'a mut Batch,
    state: &'a DrawState,
    memory: &'a mut BinnerMemory,
    state_index: u16,
    opcode: Opcode,
    len: usize,
}

impl<'a> Binner<'a> {
    pub(super) fn new(
        batch: &'a mut Batch,
        state: &'a DrawState,
        state_index: u16,
        memory: &'a mut BinnerMemory,
    ) -> Self {
        Self { batch, state, memory, state_index, opcode: Opcode::Triangle, len: 0 }
    }

    /// Vertices are appended here, and known by the index at which their record starts.
    #[inline(always)]
    pub fn records(&mut self) -> &mut Vec<Vec4> {
        &mut self.batch.records
    }

    #[inline(always)]
    pub fn point(&mut self, vertex: u32, side: Side) -> Outcome {
        self.add(Opcode::Point, [vertex, 0, 0], side, 0)
    }

    #[inline(always)]
    pub fn line(&mut self, [from, to]: [u32; 2], side: Side, restarts_stipple: bool) -> Outcome {
        self.add(Opcode::Line, [from, to, restarts_stipple.into()], side, 0)
    }

    /// The triangle is culled here. Bit `n` of `boundary` is set if the edge from corner `n` bounds the polygon.
    #[inline(always)]
    pub fn triangle(&mut self, corners: [u32; 3], boundary: u8) -> Outcome {
        self.add(Opcode::Triangle, corners, Side::Front, boundary)
    }

    /// `record` gives whatever the fragments do not carry.
    pub fn rectangle(&mut self, area: Rect, fragments: Fragments, record: &[Vec4]) -> Outcome {
        let (batch, visible) = (&mut *self.batch, area.intersect(self.state.bounds));
        let (opcode, content, values) = match fragments {
            Fragments::Colors(values) => (Opcode::ColorRectangle, Content::Colors, values),
            Fragments::FloatColors(values) => (Opcode::ColorRectangle, Content::FloatColors, values.as_flattened()),
            Fragments::Depths(values) => (Opcode::PlainRectangle, Content::Depths, values),
            Fragments::Bitmap(values) => (Opcode::PlainRectangle, Content::Bitmap, values),
        };
        let (pixels, planes) = (area.width() * area.height(), if content == Content::FloatColors { 4 } else { 1 });
        assert_eq!(values.len(), pixels * planes, "every pixel has its values");
        if visible.is_empty() {
            return Ok(());
        }
        batch.records.try_reserve(record.len())?;
        batch.values.try_reserve(values.len() + 2 * Rectangle::MARGIN.len())?;
        batch.values.extend(Rectangle::MARGIN);
        let index = push(&mut batch.rectangles, Rectangle { area, content, first: batch.values.len() })?;
        let command = Command::new(opcode, self.state_index, [batch.records.len() as u32, index, 0], Side::Front, 0);
        batch.records.extend_from_slice(record);
        match fragments {
            Fragments::FloatColors(colors) => {
                (0..planes).for_each(|plane| batch.values.extend(colors.iter().map(|color| color[plane])));
            }
            _ => batch.values.extend_from_slice(values),
        }
        batch.values.extend(Rectangle::MARGIN);
        batch.drawn_area += pixels as u64 * u64::from(self.state.operations.program.cost);
        batch.add(visible, command)
    }

    #[inline(always)]
    fn add(&mut self, opcode: Opcode, operands: [u32; 3], side: Side, boundary: u8) -> Outcome {
        if self.opcode != opcode || self.len == MAX_WAITING {
            self.finish()?;
            self.opcode = opcode;
        }
        self.memory.waiting[self.len % MAX_WAITING] = Command::new(opcode, self.state_index, operands, side, boundary);
        self.len += 1;
        Ok(())
    }

    /// Sorts the waiting primitives into their bands. It must follow the last one.
    #[inline(never)]
    pub fn finish(&mut self) -> Outcome {
        let len = std::mem::take(&mut self.len);
        vectorized!(Level::current(), simd => {
            for first in (0..len).step_by(8) {
                self.sort_group(simd, first..len.min(first + 8))?;
            }
            Ok(())
        })
    }

    #[inline(always)]
    fn sort_group<S: Simd>(&mut self, simd: S, group: std::ops::Range<usize>) -> Outcome {
        let waiting = &mut self.memory.waiting[group];
        let (commands, state, records) = (Commands::load(simd, waiting), self.state, &self.batch.records);
        let Commands { operands, mut used, .. } = commands;
        let (first, mut back_faces) = (Corner::load(records, operands[0]).point, 0);

        let boxes = match self.opcode {
            Opcode::Point => {
                let sizes = Sizes::new(
                    simd,
                    state,
                    #[inline(always)]
                    |index| slot(records, operands[0], index),
                );
                sizes.boxes(first, samples::spread(state.multisample)).within(state.stroke_bounds)
            }
            Opcode::Line => {
                let segments = Segments::new(first, Corner::load(records, operands[1]).point);
                if let Some((_, repeat)) = state.line.stipple {
                    count_stipple(
                        waiting,
                        segments.stipple_lengths(state).to_array(),
                        repeat,
                        &mut self.memory.stipple_counter,
                    );
                }
                segments.boxes(state).within(state.stroke_bounds)
            }
            _ => {
                let (second, third) =
                    (Corner::load(records, operands[1]).point, Corner::load(records, operands[2]).point);
                let faces = state.polygon.facing.sort(cross(difference(second, first), difference(third, first)));
                (used, back_faces) = (used & faces.drawn, faces.back);
                let boxes = Boxes::around([first, second, third], samples::spread(state.multisample));
                boxes.widened(state.polygon.smooth.into()).within(state.polygon_bounds)
            }
        };

        let drawn = used & boxes.occupied();
        let areas = (boxes.high[0] - boxes.low[0]) * (boxes.high[1] - boxes.low[1]);
        let area = (areas.bitcast::<u32x8<S>>() & mask_bits(mask32x8::from_bitmask(simd, drawn.into()))).reduce_sum();
        self.batch.drawn_area += u64::from(area) * u64::from(state.operations.program.cost);
        let boxes = boxes.stored();
        set_bits(drawn)
            .try_for_each(|lane| self.batch.add(boxes.get(lane), waiting[lane].turned_back(back_faces >> lane & 1)))
    }
}

/// Replaces each line's last operand, which says whether it restarts the stipple, by the counter at its start.
fn count_stipple(lines: &mut [Command], lengths: [f32; 8], repeat: i32, counter: &mut f32) {
    for (line, length) in lines.iter_mut().zip(lengths) {
        let start = if line.operands[2] == 0 { *counter } else { 0.0 };
        line.operands[2] = start.to_bits();
        *counter = (start + length) % (16 * repeat) as f32;
    }
}

/// Two sets of lanes.
struct Faces {
    drawn: u32,
    back: u32,
}

impl Facing {
    #[inline(always)]
    fn sort<S: Simd>(self, areas: f32x8<S>) -> Faces {
        let (counter_clockwise, clockwise) =
            (areas.simd_gt(0.0).to_bitmask() as u32, areas.simd_lt(0.0).to_bitmask() as u32);
        let (front, back) =
            if self.front_is_clockwise { (clockwise, counter_clockwise) } else { (counter_clockwise, clockwise) };
        let kept = |side: Side, lanes: u32| if self.culled[side as usize] { 0 } else { lanes };
        Faces { drawn: kept(Side::Front, front) | kept(Side::Back, back), back }
    }
}
