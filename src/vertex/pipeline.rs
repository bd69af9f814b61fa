//! Takes a mesh through its vertex program, and then through primitive assembly.

use std::cell::OnceCell;

use super::clip_space::{ClipSpace, Outcode};
use super::execute::Strip;
use super::lanes::LANES;
use super::primitives::Assembler;
use super::program::Op;
use super::{Attributes, Mesh, Sink, State, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::program::{Program, RegisterFile};
use crate::simd::*;

/// The groups of vertices that a program runs on at once. Their registers and records fit the first-level cache.
const STRIP_LEN: usize = 16;

#[derive(Default)]
pub struct Pipeline {
    clip_space: ClipSpace,
    registers: RegisterFile,
}

impl Pipeline {
    pub fn draw(
        &mut self,
        state: &State,
        current: &Attributes,
        mesh: &Mesh,
        sink: &mut impl Sink,
    ) -> Result<(), OutOfMemory> {
        let program = state.program();
        self.registers.reserve(program.register_count())?;
        // Whole groups are written, and the spare records dropped afterwards.
        let (stride, padded) = (state.layout.stride, mesh.vertex_count.next_multiple_of(LANES));
        self.clip_space.prepare(padded / LANES)?;
        let (first, records) = (sink.records().len(), sink.records());
        records.try_reserve(padded * stride)?;
        records.resize(first + padded * stride, [0.0; 4]);

        self.run(&program.position, state, current, mesh, &mut records[first..]);
        let (all, any) = self.clip_space.summary();
        if all.intersects(Outcode::PLANES) {
            records.truncate(first);
            return Ok(());
        }
        self.run(&program.varyings, state, current, mesh, &mut records[first..]);
        records.truncate(first + mesh.vertex_count * stride);
        Assembler { state, current, mesh, clip_space: &self.clip_space, first, sink }.run(any.is_empty())
    }

    fn run(&mut self, program: &Program<Op>, state: &State, current: &Attributes, mesh: &Mesh, records: &mut [Vec4]) {
        let (ClipSpace { groups, outcodes }, normal_matrix) = (&mut self.clip_space, &OnceCell::new());
        let clip_strips = groups.chunks_mut(STRIP_LEN).zip(outcodes.as_chunks_mut().0.chunks_mut(STRIP_LEN));
        let strips = records.chunks_mut(STRIP_LEN * LANES * state.layout.stride).zip(clip_strips);
        vectorized!(Level::current(), simd => {
            for (index, (records, (clip_groups, outcodes))) in strips.enumerate() {
                let first_vertex = index * STRIP_LEN * LANES;
                let mut strip = Strip { state, current, mesh, normal_matrix, first_vertex, records, clip_groups, outcodes };
                program.run(simd, &self.registers, strip.len(), |&operation, operands| {
                    strip.execute(simd, operation, operands);
                });
            }
        });
    }
}
