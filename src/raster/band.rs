//! Draws the commands of one band.

use super::batch::{Batch, Command, Opcode, QueuedState};
use super::row::ShortRows;
use super::scanner::Scanner;
use super::{DrawState, emitter, line, point, rectangle, samples, triangle};
use crate::fragment::{BandTargets, CAPACITY, Coverage, FragmentBlocks, Pass, Stipple};
use crate::program::RegisterFile;
use crate::simd::*;
use crate::surface::Rect;

pub struct Band<'a, 'b> {
    pub batch: &'a Batch,
    pub targets: BandTargets<'a, 'b>,
    pub blocks: &'a mut FragmentBlocks,
    pub short_rows: &'a mut ShortRows,
    pub registers: &'a RegisterFile,
    pub area: Rect,
    pub samples: usize,
}

impl<'a> Band<'a, '_> {
    pub fn draw(mut self, commands: &[Command]) {
        vectorized!(Level::current(), simd => {
            for run in commands.chunk_by(Command::has_state_and_opcode_of) {
                self.draw_run(simd, run);
            }
        });
    }

    /// Draws commands of one opcode and one state.
    #[inline(always)]
    fn draw_run<S: Simd>(&mut self, simd: S, run: &[Command]) {
        let opcode = run[0].opcode();
        if opcode == Opcode::Clear {
            for clear in run.iter().map(|command| &self.batch.clears[command.operands[0] as usize]) {
                self.targets.clear(simd, clear.bounds.intersect(self.area), &clear.fills);
            }
            return;
        }
        let queued @ QueuedState { state, .. } = &self.batch.states[run[0].state()];
        self.targets.prepare_for(&state.operations);
        let pass = self.pass_for(queued, opcode);
        let bounds = match opcode {
            Opcode::Triangle => state.polygon_bounds,
            Opcode::Point | Opcode::Line => state.stroke_bounds,
            _ => state.bounds,
        };
        let mut scanner = Scanner {
            state,
            records: &self.batch.records,
            bounds: bounds.intersect(self.area),
            sample_positions: samples::positions(self.samples, state.multisample),
            early_depth_test: pass.early_depth_test(),
            needs_fragments: pass.needs_fragments(),
            needs_depths: pass.needs_depths(),
            mode: emitter::mode_for(&pass),
            capacity: state.operations.program.capacity.min(CAPACITY),
            pass,
            blocks: self.blocks,
            targets: &mut self.targets,
            short_rows: Some(self.short_rows),
            group_index: 0,
        };
        match opcode {
            Opcode::Point => point::draw(simd, &mut scanner, run),
            Opcode::Line => line::draw(simd, &mut scanner, run),
            Opcode::Triangle => triangle::draw(simd, &mut scanner, run),
            _ => rectangle::draw(simd, &mut scanner, self.batch, run),
        }
    }

    fn pass_for(&self, queued: &'a QueuedState, opcode: Opcode) -> Pass<'a> {
        let DrawState { point, line, polygon, operations, multisample, depth, .. } = &*queued.state;
        let stipple = match opcode {
            Opcode::Line => line.stipple.map(|(pattern, repeat)| Stipple::Line(pattern, repeat)),
            Opcode::Triangle => polygon.stipple.as_deref().map(Stipple::Polygon),
            _ => None,
        };
        let coverage = match opcode {
            Opcode::Point if *multisample && point.sprite.is_none() => Some(Coverage::SampledDisc(&samples::OFFSETS)),
            Opcode::Point => point.smooth.then_some(Coverage::Disc),
            Opcode::Line => line.smooth.then_some(Coverage::Slabs),
            Opcode::Triangle => polygon.smooth.then_some(Coverage::Edges),
            _ => None,
        };
        Pass {
            operations,
            uniforms: queued.uniforms.as_deref(),
            registers: self.registers,
            depth_encoding: depth,
            samples: self.samples,
            sample_offsets: if *multisample { &samples::OFFSETS } else { &[] },
            stipple,
            coverage,
            colors_given: opcode == Opcode::ColorRectangle,
            tests_depth_early: operations.can_test_depth_early() && stipple.is_none() && coverage.is_none(),
        }
    }
}
