//! Takes a mesh through its vertex program and any shaders, and then through primitive assembly.

use std::cell::OnceCell;

use super::clip_space::ClipSpace;
use super::execute::Strip;
use super::geometry::GeometryStage;
use super::lanes::LANES;
use super::op::Op;
use super::primitives::Assembler;
use super::table::VertexTable;
use super::topology::Primitive;
use super::{Attribute, Attributes, Mesh, Recorder, Sink, State, Vec4};
use crate::platform::memory::OutOfMemory;
use crate::program::{self, Program, RegisterFile};
use crate::simd::*;
use crate::texture::SamplerScratch;

type Outcome = Result<(), OutOfMemory>;

/// The groups of vertices that fixed function runs on at once. Their registers and records fit the first-level cache.
const STRIP_LEN: usize = 16;

#[derive(Default)]
pub struct Pipeline {
    processor: Processor,
    geometry: GeometryStage,
    pub recorder: Recorder,
    /// The `gl_PrimitiveID` of the last primitive, since a draw may go on in the next mesh.
    primitive_number: u32,
}

/// What one mesh is drawn with.
#[derive(Clone, Copy)]
struct Job<'a> {
    state: &'a State,
    current: &'a Attributes,
    mesh: &'a Mesh,
}

/// Some primitives of one layer that a geometry shader has emitted.
pub struct Emitted<'a> {
    pub layer: usize,
    processor: &'a mut Processor,
    job: Job<'a>,
    geometry: &'a GeometryStage,
    primitives: &'a [Primitive],
}

impl Pipeline {
    pub fn draw(&mut self, state: &State, current: &Attributes, mesh: &Mesh, sink: &mut impl Sink) -> Outcome {
        if state.geometry_shader.is_some() {
            return self.amplify(state, current, mesh, 1, &mut |emitted| emitted.draw(sink));
        }
        let (job, first) = (Job { state, current, mesh }, sink.records().len());
        let verdict = self.processor.process(job, None, sink.records())?;
        if self.recorder.is_active() && verdict != Verdict::Stopped {
            self.recorder.record(state.program(), state.provokes_first, &self.processor.exported, &mesh.primitives)?;
        }
        let number = state.numbers_primitives().then_some(self.primitive_number);
        if number.is_some() {
            self.primitive_number =
                mesh.primitives.iter().fold(self.primitive_number, |last, it| it.number_after(last));
        }
        self.processor.assemble(job, verdict, &mesh.primitives, number, first, sink)
    }

    /// With a geometry shader. `consume` is given its primitives a few at a time, however many it emits.
    pub fn amplify(
        &mut self,
        state: &State,
        current: &Attributes,
        mesh: &Mesh,
        layer_count: usize,
        consume: &mut dyn FnMut(Emitted) -> Outcome,
    ) -> Outcome {
        let Self { processor, geometry, recorder, primitive_number } = self;
        let (job, program) = (Job { state, current, mesh }, state.program());
        let handover = program.handover.as_ref().expect("the program was lowered for a geometry shader");
        processor.prepare(job, mesh.vertex_count)?;
        processor.registers.reserve(program.first_register, handover)?;
        processor.registers.reserve(0, &state.geometry().bound.shader.program)?;
        if !processor.run(handover, job, None, &mut []) {
            return Ok(());
        }
        let mut remaining = &mesh.primitives[..];
        while !remaining.is_empty() {
            geometry.take_inputs(state, &mut remaining, primitive_number)?;
            let Processor { exported, registers, sampler, .. } = processor;
            vectorized!(Level::current(), simd => geometry.run(simd, state, exported, registers, sampler.as_deref_mut()));
            recorder.record(program, state.provokes_first, &geometry.vertices, &geometry.primitives)?;
            if layer_count > 1 {
                geometry.sort_by_layer(state, layer_count);
            }
            let geometry = &*geometry;
            let layer_of = |primitive: &Primitive| geometry.layer_of(state, primitive, layer_count);
            for primitives in geometry.primitives.chunk_by(|a, b| layer_count == 1 || layer_of(a) == layer_of(b)) {
                consume(Emitted { layer: layer_of(&primitives[0]), processor, job, geometry, primitives })?;
            }
        }
        Ok(())
    }
}

impl Emitted<'_> {
    pub fn draw(self, sink: &mut impl Sink) -> Outcome {
        let first = sink.records().len();
        let verdict = self.processor.process(self.job, Some(self.geometry), sink.records())?;
        self.processor.assemble(self.job, verdict, self.primitives, None, first, sink)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Verdict {
    /// A shader's loop ran out of budget.
    Stopped,
    Invisible,
    /// No vertex lies outside any plane.
    Inside,
    Crossing,
}

/// Runs programs on the vertices of a mesh, or on those that a geometry shader has emitted.
#[derive(Default)]
struct Processor {
    clip_space: ClipSpace,
    registers: RegisterFile,
    exported: VertexTable,
    sampler: Option<Box<SamplerScratch>>,
}

impl Processor {
    #[inline(always)]
    fn prepare(&mut self, Job { state, mesh, .. }: Job, vertex_count: usize) -> Outcome {
        let program = state.program();
        self.clip_space.prepare(vertex_count.div_ceil(LANES))?;
        self.registers.reserve(program.first_register, &program.position)?;
        if let Some(varyings) = &program.varyings {
            return self.registers.reserve(0, varyings);
        }
        for shader in state.vertex_shader.iter().chain(&state.geometry_shader).map(|it| &it.bound.shader) {
            self.registers.reserve(0, &shader.program)?;
            if self.sampler.is_none() && !shader.samplers.is_empty() {
                self.sampler = Some(bytemuck::allocation::try_zeroed_box().map_err(|()| OutOfMemory)?);
            }
        }
        self.exported.prepare(mesh.vertex_count.next_multiple_of(LANES), program.exported.len())
    }

    /// Appends the vertices' records, unless none can be seen.
    fn process(
        &mut self,
        job: Job,
        geometry: Option<&GeometryStage>,
        records: &mut Vec<Vec4>,
    ) -> Result<Verdict, OutOfMemory> {
        let (state, count) = (job.state, geometry.map_or(job.mesh.vertex_count, |geometry| geometry.vertex_count));
        self.prepare(job, count)?;
        // Whole groups are written, and the spare records dropped afterwards.
        let (first, stride, padded) = (records.len(), state.layout.stride, count.next_multiple_of(LANES));
        records.try_reserve(padded * stride)?;
        records.resize(first + padded * stride, [0.0; 4]);

        let has_finished = self.run(&state.program().position, job, geometry, &mut records[first..]);
        let (all, any) = self.clip_space.summary();
        if !has_finished || state.viewport.rejects(&job.mesh.primitives, all) || state.discards_primitives {
            records.truncate(first);
            return Ok(if has_finished { Verdict::Invisible } else { Verdict::Stopped });
        }
        if let Some(varyings) = &state.program().varyings {
            self.run(varyings, job, geometry, &mut records[first..]);
        }
        records.truncate(first + count * stride);
        Ok(if any.is_empty() { Verdict::Inside } else { Verdict::Crossing })
    }

    /// `first` is the record of the first vertex.
    #[inline(always)]
    fn assemble(
        &self,
        Job { state, current, mesh }: Job,
        verdict: Verdict,
        primitives: &[Primitive],
        number: Option<u32>,
        first: usize,
        sink: &mut impl Sink,
    ) -> Outcome {
        if let Verdict::Stopped | Verdict::Invisible = verdict {
            return Ok(());
        }
        let (edge_flags, clip_space) = (mesh.column(Attribute::EDGE_FLAG, current), &self.clip_space);
        Assembler { state, edge_flags, clip_space, number, first, sink }.run(primitives, verdict == Verdict::Inside)
    }

    /// Runs the vertex shader first, unless the vertices are a geometry shader's. Returns whether it finished.
    fn run(
        &mut self,
        code: &Program<Op>,
        job: Job,
        geometry: Option<&GeometryStage>,
        mut records: &mut [Vec4],
    ) -> bool {
        let (Job { state, current, mesh }, program, normal_matrix) = (job, job.state.program(), &OnceCell::new());
        let Self { clip_space: ClipSpace { groups, outcodes }, registers, exported, sampler } = self;
        let shader = state.vertex_shader.as_ref().zip(program.shader_inputs.as_ref()).filter(|_| geometry.is_none());
        let strip_len = if shader.is_some() { program::strip_len(2 * program.first_register) } else { STRIP_LEN };
        let strips = groups.chunks_mut(strip_len).zip(outcodes.as_chunks_mut().0.chunks_mut(strip_len));
        vectorized!(Level::current(), simd => {
            for (index, (clip_groups, outcodes)) in strips.enumerate() {
                let len = outcodes.len();
                let mut strip = Strip {
                    state,
                    current,
                    mesh,
                    emitted: geometry.map(|geometry| &geometry.vertices),
                    registers,
                    normal_matrix,
                    vertex_count: geometry.map_or(mesh.vertex_count, |geometry| geometry.vertex_count),
                    first_vertex: index * strip_len * LANES,
                    len,
                    records: records.split_off_mut(..len * LANES * state.layout.stride).unwrap_or_default(),
                    exported,
                    clip_groups,
                    outcodes,
                };
                if shader.is_some_and(|(shader, inputs)| !strip.run_shader(simd, shader, inputs, sampler.as_deref_mut())) {
                    return false;
                }
                program::run_fixed(simd, code, registers.starting_at(program.first_register), len, |&operation, operands| {
                    strip.execute(simd, operation, operands);
                });
            }
            true
        })
    }
}
