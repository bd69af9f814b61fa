//! The vertex stage's own operations.

use super::{Attribute, Side};
use crate::program::{Semantic, Value};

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

impl Op {
    pub(super) fn attribute(&self) -> Option<Attribute> {
        match *self {
            Self::Fetch(attribute) | Self::Copy { attribute, .. } => Some(attribute),
            Self::Light { reads_color: true, .. } => Some(Attribute::COLOR),
            _ => None,
        }
    }
}
