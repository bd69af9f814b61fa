//! Draws the commands of one band, for one sample.

use super::batch::{Batch, Command, Kind};
use super::scan::Scanner;
use super::{DrawState, SUBPIXELS, line, point, rectangle, triangle};
use crate::fragment::{Blocks, Canvas, Coverage, Pass, Stipple};
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, Rect, SAMPLE_COUNT};

/// A rotated grid, in subpixels from the pixel's lower left corner.
const SAMPLE_POSITIONS: [[i32; 2]; SAMPLE_COUNT] = [[96, 32], [224, 96], [32, 160], [160, 224]];

pub struct Band<'a, 'p> {
    batch: &'a Batch,
    canvas: Canvas<'a, 'p>,
    blocks: &'a mut Blocks,
    depth_max: u32,
    area: Rect,
    sample: usize,
}

impl<'a, 'p> Band<'a, 'p> {
    pub fn new(
        batch: &'a Batch,
        canvas: Canvas<'a, 'p>,
        blocks: &'a mut Blocks,
        bottom: usize,
        sample: usize,
        depth_max: u32,
    ) -> Self {
        Self {
            batch,
            canvas,
            blocks,
            depth_max,
            area: Rect::new(0, bottom as i32, i32::MAX, BAND_HEIGHT as i32),
            sample,
        }
    }

    pub fn draw(mut self, commands: &[Command]) {
        vectorized!(Level::current(), simd => {
            for run in commands.chunk_by(Command::has_state_and_kind_of) {
                self.draw_run(simd, run);
            }
        });
    }

    /// Draws commands of one kind and one state.
    #[inline(always)]
    fn draw_run<S: Simd>(&mut self, simd: S, run: &[Command]) {
        let kind = run[0].kind();
        if kind == Kind::Clear {
            for clear in run.iter().map(|command| self.batch.clears[command.operands[0] as usize]) {
                self.canvas.clear(
                    simd,
                    clear.bounds.intersect(self.area),
                    [clear.color, clear.color, clear.depth, clear.stencil],
                );
            }
            return;
        }
        let state = &*self.batch.states[run[0].state()];
        if state.operations.samples.mask & (1 << self.sample) == 0 {
            return;
        }

        self.canvas.prepare_for(&state.operations);
        let pass = pass_for(state, kind, self.sample);
        let mut scanner = Scanner {
            state,
            records: &self.batch.records,
            bounds: if kind == Kind::Triangle { state.polygon_bounds } else { state.bounds }.intersect(self.area),
            sample_position: if state.multisample { SAMPLE_POSITIONS[self.sample] } else { [SUBPIXELS / 2; 2] },
            depth_max: self.depth_max,
            depth_gate: pass.early_depth_gate(),
            pass,
            blocks: self.blocks,
            canvas: &mut self.canvas,
            group_index: 0,
        };
        match kind {
            Kind::Point => point::draw(simd, &mut scanner, run),
            Kind::Line => line::draw(simd, &mut scanner, run),
            Kind::Triangle => triangle::draw(simd, &mut scanner, run),
            _ => rectangle::draw(simd, &mut scanner, self.batch, run),
        }
    }
}

fn pass_for(state: &DrawState, kind: Kind, sample: usize) -> Pass<'_> {
    let DrawState { point, line, polygon, operations, multisample, .. } = state;
    let (stipple, coverage) = match kind {
        Kind::Point if *multisample && point.sprite_units.is_none() => (None, Some(Coverage::SampledDisc)),
        Kind::Point => (None, point.smooth.then_some(Coverage::Disc)),
        Kind::Line => (
            line.stipple.map(|(pattern, repeat)| Stipple::Line(pattern, repeat)),
            line.smooth.then_some(Coverage::Slabs),
        ),
        Kind::Triangle => (polygon.stipple.as_deref().map(Stipple::Polygon), polygon.smooth.then_some(Coverage::Edges)),
        _ => (None, None),
    };
    Pass { operations, stipple, coverage, colors_given: kind == Kind::ColorRectangle, sample }
}
