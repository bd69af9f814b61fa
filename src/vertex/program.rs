//! Vertex programs: their own operations, and what they declare.

use super::{Attribute, AttributeSet, Side};
use crate::program::{Program, Semantic};

/// What a vertex program can do besides arithmetic.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Op {
    /// An attribute's four components.
    Fetch(Attribute),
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
    /// From the object position, after `Project`.
    ClipToUserPlanes,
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

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Matrix {
    ToEye,
    ToClip,
    Texture { unit: usize },
}

/// That of a generated texture coordinate.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Plane {
    pub unit: usize,
    pub axis: usize,
}

pub struct VertexProgram {
    /// It runs first, and the rest only if some of the mesh may be visible.
    pub(super) position: Program<Op>,
    pub(super) varyings: Program<Op>,
    /// The attributes that it reads, apart from materials.
    pub inputs: AttributeSet,
}

impl VertexProgram {
    pub(super) fn new(position: Program<Op>, varyings: Program<Op>) -> Self {
        let inputs = position.operations().chain(varyings.operations()).filter_map(Op::attribute).collect();
        Self { position, varyings, inputs }
    }

    pub(super) fn register_count(&self) -> usize {
        self.position.register_count().max(self.varyings.register_count())
    }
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
