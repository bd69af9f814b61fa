//! Vertex programs: their own operations, and what they declare.

use super::around_shaders::AroundShaders;
use super::fixed_function::FixedFunction;
use super::shader::ShaderInputs;
use super::{Attribute, AttributeSet, Side, State};
use crate::program::shader::Varying;
use crate::program::{Program, Semantic, Value};

/// What a vertex program can do besides arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Op {
    /// An attribute's four components.
    Fetch(Attribute),
    /// One of the results of the vertex shader, which has run before.
    Result(Value),
    /// A slot of the vertices that a geometry shader has emitted.
    Emitted(usize),
    /// From four components to four.
    Transform(Matrix),
    /// A point's distance from a plane.
    Distance(Plane),
    /// From an object's normal to that in eye coordinates, rescaled or normalised as the state says.
    TransformNormal,
    /// From homogeneous coordinates to three.
    Cartesian,
    Length,
    /// From the normal, and the eye position if the lights need it, to the primary colour and then the secondary one.
    Light {
        side: Side,
        reads_color: bool,
    },
    /// From the eye position and the normal to the reflected ray.
    Reflect,
    /// From that ray to `s` and `t`.
    SphereMap,
    /// From the distance from the eye.
    AttenuatePointSize,

    /// These write results. From the clip position: the outcodes and the window position.
    Project,
    /// From a position, after `Project`.
    ClipToUserPlanes(Space),
    /// From a shader's distance from one plane, after `Project`.
    ClipToDistance(usize),
    /// To a slot of the table of vertices.
    Export(usize),
    /// One value stands for all four components.
    Store {
        semantic: Semantic,
        is_clamped: bool,
    },
    /// `Fetch` and `Store` in one, which needs no transposing.
    Copy {
        attribute: Attribute,
        semantic: Semantic,
        is_clamped: bool,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Matrix {
    ToEye,
    ToClip,
    Texture { unit: usize },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) enum Space {
    Object,
    Eye,
}

/// That of a generated texture coordinate.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(super) struct Plane {
    pub unit: usize,
    pub axis: usize,
}

/// All that a program depends on.
#[derive(PartialEq)]
pub struct ProgramKey(Description);

#[derive(PartialEq)]
enum Description {
    Fixed(FixedFunction),
    Shaders(AroundShaders),
}

impl ProgramKey {
    pub fn new(state: &State) -> Self {
        Self(
            AroundShaders::new(state)
                .map_or_else(|| Description::Fixed(FixedFunction::new(state)), Description::Shaders),
        )
    }

    /// `state` is the one that it was made from.
    pub fn lower(&self, state: &State) -> VertexProgram {
        match &self.0 {
            Description::Fixed(description) => description.lower(),
            Description::Shaders(description) => description.lower(state),
        }
    }
}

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

impl Op {
    fn attribute(&self) -> Option<Attribute> {
        match *self {
            Self::Fetch(attribute) | Self::Copy { attribute, .. } => Some(attribute),
            Self::Light { reads_color: true, .. } => Some(Attribute::COLOR),
            _ => None,
        }
    }
}
