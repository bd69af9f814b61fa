//! A vertex program, and what it declares.

use super::AttributeSet;
use super::op::Op;
use super::shader::ShaderInputs;
use crate::program::Program;
use crate::program::shader::Varying;

/// All of fixed function, or what is left of it around the shaders.
pub struct VertexProgram {
    /// It runs first, and the rest only if some of the mesh may be visible. After a shader it does everything.
    pub(super) position: Program<Op>,
    pub(super) varyings: Option<Program<Op>>,
    /// The attributes that it reads, apart from materials.
    pub inputs: AttributeSet,
    /// Those before it are the vertex shader's, and those of its inputs.
    pub(super) first_register: usize,
    pub(super) shader_inputs: Option<ShaderInputs>,
    /// With a geometry shader, it takes the vertex shader's results to the table of vertices.
    pub(super) handover: Option<Program<Op>>,
    /// What each slot holds, of the vertex shader's table and of the geometry shader's.
    pub(super) exported: Vec<Varying>,
    pub(super) emitted: Vec<Varying>,
    /// For each output that transform feedback captures, its word in a vertex of the last of those tables.
    pub(super) captured: Option<Vec<Option<usize>>>,
}

impl VertexProgram {
    pub(super) fn new(position: Program<Op>, varyings: Option<Program<Op>>) -> Self {
        Self {
            inputs: attributes_of(&position) | varyings.as_ref().map(attributes_of).unwrap_or_default(),
            position,
            varyings,
            first_register: 0,
            shader_inputs: None,
            handover: None,
            exported: Vec::new(),
            emitted: Vec::new(),
            captured: None,
        }
    }
}

pub(super) fn attributes_of(program: &Program<Op>) -> AttributeSet {
    program.operations().filter_map(Op::attribute).collect()
}
