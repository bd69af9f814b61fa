//! Runs a geometry shader, on one primitive in each lane (OpenGL 3.3, section 2.12).
//!
//! Lanes emit their vertices side by side, into one table. Each keeps a list of its own, from which its primitives are
//! assembled afterwards, in order. Few enough primitives run at once that the table stays small.

use super::around_shaders::word_of;
use super::lanes::LANES;
use super::shader::ActiveShader;
use super::table::VertexTable;
use super::topology::{Primitive, PrimitiveType, Stretch};
use super::{State, Topology};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::program::shader::{BuiltIn, Layout, Operation, OutputPrimitive, Varying};
use crate::program::{self, Invocations, LaneSet, Operands, RegisterFile};
use crate::simd::*;
use crate::texture::SamplerScratch;

const MAX_PRIMITIVES: usize = 32 * LANES;
/// Unless one vector of primitives can emit more.
const MAX_VERTICES: usize = 4096;
/// In a lane's list, it marks the last vertex of a strip.
const ENDS_STRIP: u16 = 1 << 15;

#[derive(Clone, Copy, Default)]
struct Input {
    /// In the order in which the shader sees them.
    vertices: [u16; 6],
    number: u32,
}

impl Input {
    fn new(primitive: &Primitive, neighbours: Option<&Primitive>, provokes_first: bool, number: u32) -> Self {
        let [a, b, c] = primitive.in_order(provokes_first);
        let vertices = match neighbours.map(|it| it.corners) {
            None => [a, b, c, c, c, c],
            Some([before, after, _]) if primitive.kind == PrimitiveType::Line => [before, a, b, after, after, after],
            Some(mut beyond) => {
                beyond.rotate_left(primitive.rotation(provokes_first));
                [a, beyond[0], b, beyond[1], c, beyond[2]]
            }
        };
        Self { vertices, number }
    }
}

#[derive(Default)]
pub struct GeometryStage {
    inputs: Vec<Input>,
    max_vertices: usize,
    /// For each output of the shader, its word in a vertex.
    output_words: Vec<usize>,
    /// For each lane, `max_vertices` places for the numbers of its vertices, and how many are in use.
    lists: Vec<u16>,
    list_lens: Vec<usize>,

    pub vertices: VertexTable,
    pub vertex_count: usize,
    pub primitives: Vec<Primitive>,
}

impl GeometryStage {
    /// Takes as many primitives off the front of `remaining` as can run at once. `number` is that of the last one.
    pub fn take_inputs(
        &mut self,
        state: &State,
        remaining: &mut &[Primitive],
        number: &mut u32,
    ) -> Result<(), OutOfMemory> {
        let (shader, program) = (&state.geometry().bound.shader, state.program());
        let Layout::Geometry { max_vertices, .. } = shader.layout else { unreachable!("it is a geometry shader") };
        self.max_vertices = (max_vertices as usize).max(1);
        let limit = (MAX_VERTICES / self.max_vertices).clamp(LANES, MAX_PRIMITIVES);
        self.inputs.clear();
        self.inputs.try_reserve(limit + LANES)?;
        while self.inputs.len() < limit
            && let Some(primitive) = remaining.split_off_first()
        {
            let neighbours = remaining.first().filter(|next| next.kind == PrimitiveType::Neighbours);
            *remaining = &remaining[usize::from(neighbours.is_some())..];
            *number = primitive.number_after(*number);
            self.inputs.push(Input::new(primitive, neighbours, state.provokes_first, *number));
        }

        let capacity = self.inputs.len() * self.max_vertices;
        self.vertices.prepare(capacity, program.emitted.len())?;
        if self.lists.len() < capacity {
            self.lists = zeroed_vec(capacity)?;
        }
        self.primitives.clear();
        self.primitives.try_reserve(capacity)?;
        self.output_words.clear();
        self.output_words.extend(shader.outputs.iter().filter_map(|output| word_of(&program.emitted, output)));
        self.list_lens.clear();
        self.list_lens.resize(self.inputs.len(), 0);
        self.vertex_count = 0;
        Ok(())
    }

    /// `exported` are the results of the vertex shader.
    #[simd]
    #[inline(never)]
    pub fn run<S: Simd>(
        &mut self,
        simd: S,
        state: &State,
        exported: &VertexTable,
        registers: &RegisterFile,
        mut scratch: Option<&mut SamplerScratch>,
    ) {
        let (shader, count): (&ActiveShader, _) = (state.geometry(), self.inputs.len());
        let invocations = Invocations { len: count.div_ceil(LANES), lanes: LaneSet::first(count), run_in_quads: false };
        self.inputs.resize(count.next_multiple_of(LANES), Input::default());
        let (program, registers) = (&shader.bound.shader.program, registers.starting_at(0));
        program::run(simd, program, &shader.uniforms, registers, &invocations, |operation, operands, active| {
            match *operation {
                Operation::VertexInput { vertex, varying, component } => {
                    let slot = state.program().exported.iter().position(|&it| it == varying);
                    let column = exported.column(slot.expect("the vertex shader exports all that is read"));
                    let (vertex, component) = (usize::from(vertex) % 6, usize::from(component) % 4);
                    self.fill(simd, operands.output(0), |input| {
                        column.get(input.vertices[vertex].into())[component].to_bits()
                    });
                }
                Operation::BuiltIn(BuiltIn::PrimitiveId) => self.fill(simd, operands.output(0), |input| input.number),
                Operation::EmitVertex => self.emit(simd, operands, active),
                Operation::EndPrimitive => self.end_strips(simd, active),
                _ => shader.use_texture(simd, operation, operands, active, scratch.as_deref_mut()),
            }
        });
        self.assemble(shader);
    }

    #[simd]
    #[inline(never)]
    fn fill<S: Simd, F: Fn(&Input) -> u32>(&self, simd: S, output: &Register, word: F) {
        for (vector, inputs) in self.inputs.as_chunks::<LANES>().0.iter().enumerate() {
            let mut words = [0; LANES];
            words.iter_mut().zip(inputs).for_each(|(place, input)| *place = word(input));
            output.set_bits(vector, u32x8::load_array(simd, words));
        }
    }

    /// Vertices beyond the shader's maximum are dropped.
    #[simd]
    #[inline(never)]
    fn emit<S: Simd>(&mut self, simd: S, operands: Operands, active: &LaneSet) {
        let stride = 4 * self.vertices.stride;
        let words: &mut [u32] = bytemuck::cast_slice_mut(&mut self.vertices.values);
        for vector in set_bits(active.vectors(simd)) {
            let (first, mut emitting) = (self.vertex_count, 0u8);
            for lane in set_bits(active.get(vector)) {
                let primitive = vector * LANES + lane;
                let len = &mut self.list_lens[primitive];
                if *len < self.max_vertices {
                    self.lists[primitive * self.max_vertices + *len] = self.vertex_count as u16;
                    *len += 1;
                    self.vertex_count += 1;
                    emitting |= 1 << lane;
                }
            }
            let vertices = &mut words[first * stride..self.vertex_count * stride];
            vertices.fill(0);
            for (index, &word) in self.output_words.iter().enumerate() {
                let values = operands.input(index).bits(simd, vector).to_array();
                for (vertex, lane) in set_bits(emitting).enumerate() {
                    vertices[vertex * stride + word] = values[lane % LANES];
                }
            }
        }
    }

    #[inline(always)]
    fn end_strips<S: Simd>(&mut self, simd: S, active: &LaneSet) {
        for vector in set_bits(active.vectors(simd)) {
            for primitive in set_bits(active.get(vector)).map(|lane| vector * LANES + lane) {
                if let Some(last) = self.list_lens[primitive].checked_sub(1) {
                    self.lists[primitive * self.max_vertices + last] |= ENDS_STRIP;
                }
            }
        }
    }

    fn assemble(&mut self, shader: &ActiveShader) {
        let topology = match shader.bound.shader.layout {
            Layout::Geometry { output: OutputPrimitive::Points, .. } => Topology::Points,
            Layout::Geometry { output: OutputPrimitive::LineStrip, .. } => Topology::LineStrip,
            _ => Topology::TriangleStrip,
        };
        for (list, &len) in self.lists.chunks_mut(self.max_vertices).zip(&self.list_lens) {
            for strip in list[..len].split_inclusive_mut(|vertex| vertex & ENDS_STRIP != 0) {
                strip[strip.len() - 1] &= !ENDS_STRIP;
                topology.assemble(strip, Stretch { opens: true, closes: true }, &mut self.primitives);
            }
        }
    }

    /// Brings together the primitives of each of so many layers, keeping their order. A layer that does not exist
    /// counts as the first.
    pub fn sort_by_layer(&mut self, state: &State, layer_count: usize) {
        let mut primitives = std::mem::take(&mut self.primitives);
        primitives.sort_by_key(|primitive| self.layer_of(state, primitive, layer_count));
        self.primitives = primitives;
    }

    pub fn layer_of(&self, state: &State, primitive: &Primitive, layer_count: usize) -> usize {
        let Some(slot) = state.program().emitted.iter().position(|&it| it == Varying::Layer) else { return 0 };
        let provoking = primitive.corners[if state.provokes_first { primitive.first_corner() } else { 2 }];
        let layer = self.vertices.column(slot).get(provoking.into())[0].to_bits() as usize;
        if layer < layer_count { layer } else { 0 }
    }
}
