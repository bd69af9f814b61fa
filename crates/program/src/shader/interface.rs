//! What flows into, between and out of the stages. Each of these names four components.

use crate::builder::Type;

/// An input of the vertex stage.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Attribute {
    Position,
    Normal,
    Color,
    SecondaryColor,
    FogCoord,
    TexCoord(u8),
    Generic(u8),
}

/// What the vertex or geometry stage hands on. One of fewer components uses the first.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Varying {
    Position,
    PointSize,
    ClipVertex,
    /// Distances `4 * n` to `4 * n + 3`.
    ClipDistances(u8),
    /// The front one, or to the fragment stage that of the side which shows.
    Color,
    SecondaryColor,
    BackColor,
    BackSecondaryColor,
    FogCoord,
    TexCoord(u8),
    /// Integers, from a geometry shader.
    Layer,
    PrimitiveId,
    /// The linker may pack several variables into one.
    Generic(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Interpolation {
    /// A built-in colour with no qualifier: smooth or flat, as `glShadeModel` says.
    ShadeModel,
    Smooth,
    NoPerspective,
    /// The provoking vertex's bits, which may be an integer's.
    Flat,
}

/// One component that the fragment stage interpolates.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Interpolant {
    pub varying: Varying,
    pub component: u8,
    pub interpolation: Interpolation,
    pub is_centroid: bool,
}

/// Where a stage's result goes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Destination {
    Varying(Varying),
    /// Floats for every draw buffer: `gl_FragColor`.
    AllColors,
    /// For one draw buffer.
    Color {
        location: u8,
        ty: Type,
    },
    /// The second source of blending.
    SecondColor,
    Depth,
}

/// One component that a stage writes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Output {
    pub destination: Destination,
    pub component: u8,
}

/// An input that the stage itself provides.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum BuiltIn {
    /// A component, with the origin and the pixel centres of the shader's [`Layout`](super::Layout).
    FragCoord(u8),
    /// A mask.
    FrontFacing,
    PointCoord(u8),
    VertexId,
    InstanceId,
    /// To a geometry shader, `gl_PrimitiveIDIn`.
    PrimitiveId,
    /// A component of the clip position, with the bits that fixed function gives it: `ftransform()`.
    FixedPosition(u8),
}
