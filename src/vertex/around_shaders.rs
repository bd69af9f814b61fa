//! What is left of fixed function after a vertex or geometry shader: from its outputs to clipping and the rasteriser
//! (OpenGL 2.1, section 2.15.4).

use std::sync::Arc;

use super::State;
use super::op::{Op, Space};
use super::program::{VertexProgram, attributes_of};
use super::shader::ShaderInputs;
use crate::program::shader::{Destination, Output, Shader, Varying};
use crate::program::{self, Builder, Semantic, SemanticSet, ShaderIdentity, Value};
use crate::raster::MAX_WIDTH;
use crate::simd::set_bits;

/// All that the program depends on.
#[derive(PartialEq)]
pub struct AroundShaders {
    vertex: ShaderIdentity,
    geometry: Option<ShaderIdentity>,
    outputs: SemanticSet,
    clamps_colors: bool,
    user_planes: u8,
    captured: Option<Arc<[Output]>>,
}

impl AroundShaders {
    pub fn new(state: &State) -> Option<Self> {
        Some(Self {
            vertex: ShaderIdentity::from(&state.vertex_shader.as_ref()?.bound),
            geometry: state.geometry_shader.as_ref().map(|shader| ShaderIdentity::from(&shader.bound)),
            outputs: state.layout.semantics,
            clamps_colors: state.clamps_colors,
            user_planes: state.transform.user_planes,
            captured: state.captured.clone(),
        })
    }

    pub fn lower(&self, state: &State) -> VertexProgram {
        let bound = &state.vertex_shader.as_ref().expect("the description names it").bound;
        let (vertex, geometry) = (&*bound.shader, state.geometry_shader.as_ref().map(|it| &*it.bound.shader));
        let captured = self.captured.as_deref().unwrap_or_default();
        let exported = geometry.map_or_else(|| varyings_of(captured), |geometry| geometry.varyings.clone());
        let emitted = geometry.map(|geometry| varyings_of(&geometry.outputs)).unwrap_or_default();

        let mut lowering = Lowering { shader: vertex, emitted: None, builder: Builder::default() };
        for (slot, &varying) in exported.iter().enumerate() {
            let mut value = lowering.read(varying);
            if self.clamps_colors && is_color(Semantic::of(varying)) {
                value = value.map(|component| lowering.builder.saturate(component));
            }
            lowering.builder.effect(Op::Export(slot), &value);
        }
        let handover = geometry.map(|shader| {
            let next = Lowering { shader, emitted: Some(&emitted), builder: Builder::default() };
            program::finish(std::mem::replace(&mut lowering, next).builder, [])
        });
        lowering.clip(self.user_planes, bound.is_assembly);
        self.outputs.iter().for_each(|semantic| lowering.output(semantic, self.clamps_colors));

        let mut program = VertexProgram::new(program::finish(lowering.builder, []), None);
        let inputs = ShaderInputs::new(vertex);
        let table = if geometry.is_some() { &emitted } else { &exported };
        program.captured = self.captured.as_ref().map(|outputs| outputs.iter().map(|it| word_of(table, it)).collect());
        program.inputs = attributes_of(&inputs.code);
        program.first_register = vertex.program.register_count() + inputs.code.register_count();
        VertexProgram { shader_inputs: Some(inputs), handover, exported, emitted, ..program }
    }
}

/// Each once, in the order in which they first come.
fn varyings_of(outputs: &[Output]) -> Vec<Varying> {
    let mut varyings = Vec::new();
    for output in outputs {
        if let Destination::Varying(varying) = output.destination
            && !varyings.contains(&varying)
        {
            varyings.push(varying);
        }
    }
    varyings
}

/// Where an output is, among the words of a vertex with these slots.
pub(super) fn word_of(slots: &[Varying], output: &Output) -> Option<usize> {
    let slot = slots.iter().position(|&varying| Destination::Varying(varying) == output.destination)?;
    Some(4 * slot + usize::from(output.component))
}

fn is_color(semantic: Option<Semantic>) -> bool {
    semantic.is_some_and(|semantic| SemanticSet::COLORS.contains(semantic))
}

struct Lowering<'a> {
    shader: &'a Shader,
    /// The slots of its vertices, if it is a geometry shader.
    emitted: Option<&'a [Varying]>,
    builder: Builder<Op>,
}

impl Lowering<'_> {
    fn writes(&self, varying: Varying) -> bool {
        self.shader.writes(Destination::Varying(varying))
    }

    /// What is not written is zero, but for the `q` that texture coordinates are divided by.
    fn read(&mut self, varying: Varying) -> [Value; 4] {
        if let Some(slot) = self.emitted.and_then(|slots| slots.iter().position(|&it| it == varying)) {
            return self.builder.operation(Op::Emitted(slot), &[]);
        }
        [0, 1, 2, 3].map(|component| match self.shader.result(Destination::Varying(varying), component) {
            Some(result) => self.builder.value(Op::Result(result), &[]),
            None => self.builder.constant(f32::from(component == 3 && matches!(varying, Varying::TexCoord(_)))),
        })
    }

    /// Section 2.12. A shader that says nothing of user planes is clipped by its position, as GLSL 1.30 has it, and such
    /// an ARB program not at all.
    fn clip(&mut self, user_planes: u8, is_assembly: bool) {
        let position = self.read(Varying::Position);
        self.builder.effect(Op::Project, &position);
        if user_planes == 0 {
            return;
        }
        if self.writes(Varying::ClipDistances(0)) || self.writes(Varying::ClipDistances(1)) {
            for plane in set_bits(user_planes) {
                let distance = self.read(Varying::ClipDistances(plane as u8 / 4))[plane % 4];
                self.builder.effect(Op::ClipToDistance(plane), &[distance]);
            }
            return;
        }
        let point = match self.writes(Varying::ClipVertex) {
            true => self.read(Varying::ClipVertex),
            false if is_assembly => return,
            false => position,
        };
        self.builder.effect(Op::ClipToUserPlanes(Space::Eye), &point);
    }

    fn output(&mut self, semantic: Semantic, clamps_colors: bool) {
        let source = match semantic {
            Semantic::WINDOW_POSITION => return,
            Semantic::EYE_DISTANCE => Semantic::FOG,
            Semantic::BACK_COLOR if !self.writes(Varying::BackColor) => Semantic::COLOR,
            Semantic::BACK_SECONDARY_COLOR if !self.writes(Varying::BackSecondaryColor) => Semantic::SECONDARY_COLOR,
            _ => semantic,
        };
        let mut written = varyings_of(&self.shader.outputs).into_iter();
        let unit = source.unit().map(|unit| Varying::TexCoord(unit as u8));
        let Some(varying) = written.find(|&it| Semantic::of(it) == Some(source)).or(unit) else { return };
        let mut value = self.read(varying);
        if semantic == Semantic::POINT_SIZE {
            let (least, greatest) = (self.builder.constant(0.0), self.builder.constant(MAX_WIDTH));
            value[0] = self.builder.clamp(value[0], least, greatest);
        }
        self.builder.effect(Op::Store { semantic, is_clamped: clamps_colors && is_color(Some(semantic)) }, &value);
    }
}
