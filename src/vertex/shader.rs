//! Runs a vertex shader, and carries out what it asks of the stage (OpenGL 2.1, section 2.15.4).

use super::Attribute;
use super::execute::Strip;
use super::op::{Matrix, Op};
use crate::program::shader::{self, BuiltIn, Operation, Shader};
use crate::program::{
    self, BoundShader, Builder, DrawUniforms, Invocations, LaneSet, Lanes, Operands, Program, Value, copy,
};
use crate::simd::*;
use crate::texture::SamplerScratch;

pub struct ActiveShader {
    pub bound: BoundShader,
    pub uniforms: DrawUniforms,
}

impl ActiveShader {
    /// What a shader finds in a texture may move a vertex, which shows the least step.
    #[inline(always)]
    pub(super) fn use_texture<S: Simd>(
        &self,
        simd: S,
        operation: &Operation,
        operands: Operands,
        active: &LaneSet,
        scratch: Option<&mut SamplerScratch>,
    ) {
        let scratch = scratch.expect("a shader with samplers is given their scratch space");
        let lanes = Lanes { form_quads: false, need_floats: true };
        self.bound.use_texture(simd, operation, operands, active.vectors(simd), lanes, scratch);
    }
}

/// A program that fetches all that a vertex shader reads, before it runs: four components take no longer than one.
pub struct ShaderInputs {
    pub code: Program<Op>,
    /// For each of the shader's operations that asks for an input, the register that holds it.
    sources: Vec<(Operation, Value)>,
}

impl ShaderInputs {
    pub(super) fn new(shader: &Shader) -> Self {
        let (mut builder, mut sources) = (Builder::default(), Vec::new());
        for &operation in shader.program.operations() {
            let (attribute, component) = match operation {
                _ if sources.iter().any(|&(known, _)| known == operation) => continue,
                Operation::Attribute { attribute, component } => (attribute.into(), component),
                Operation::BuiltIn(BuiltIn::FixedPosition(component)) => (Attribute::POSITION, component),
                Operation::BuiltIn(BuiltIn::VertexId) => (Attribute::VERTEX_ID, 0),
                Operation::BuiltIn(BuiltIn::InstanceId) => (Attribute::INSTANCE_ID, 0),
                _ => continue,
            };
            let mut vector: [Value; 4] = builder.operation(Op::Fetch(attribute), &[]);
            if let Operation::BuiltIn(BuiltIn::FixedPosition(_)) = operation {
                vector = builder.operation(Op::Transform(Matrix::ToClip), &vector);
            }
            sources.push((operation, vector[usize::from(component)]));
        }
        Self { code: program::finish(builder, sources.iter_mut().map(|(_, value)| value)), sources }
    }
}

impl From<shader::Attribute> for Attribute {
    fn from(attribute: shader::Attribute) -> Self {
        match attribute {
            shader::Attribute::Position => Self::POSITION,
            shader::Attribute::Normal => Self::NORMAL,
            shader::Attribute::Color => Self::COLOR,
            shader::Attribute::SecondaryColor => Self::SECONDARY_COLOR,
            shader::Attribute::FogCoord => Self::FOG,
            shader::Attribute::TexCoord(unit) => Self::texcoord(unit.into()),
            shader::Attribute::Generic(index) => Self::generic(index.into()),
        }
    }
}

impl Strip<'_> {
    /// Leaves its results in the first registers. Returns whether every vertex finished.
    #[simd]
    #[inline(never)]
    pub fn run_shader<S: Simd>(
        &mut self,
        simd: S,
        shader: &ActiveShader,
        inputs: &ShaderInputs,
        mut scratch: Option<&mut SamplerScratch>,
    ) -> bool {
        let (program, len) = (&shader.bound.shader.program, self.len);
        let (registers, fetched) =
            (self.registers.starting_at(0), self.registers.starting_at(program.register_count()));
        program::run_fixed(simd, &inputs.code, fetched, len, |&operation, operands| {
            self.execute(simd, operation, operands)
        });

        let lanes = LaneSet::first((self.vertex_count - self.first_vertex).min(8 * len));
        let invocations = Invocations { len, lanes, run_in_quads: false };
        let finished = program::run(
            simd,
            program,
            &shader.uniforms,
            registers,
            &invocations,
            #[inline(always)]
            |operation, operands, active| match inputs.sources.iter().find(|(known, _)| known == operation) {
                Some(&(_, source)) => copy(simd, fetched.get(source), operands.output(0), 0..len),
                None => shader.use_texture(simd, operation, operands, active, scratch.as_deref_mut()),
            },
        );
        finished == lanes
    }
}
