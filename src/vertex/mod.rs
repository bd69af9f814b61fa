//! From vertices to window-space primitives (OpenGL 1.5, chapter 2).
//!
//! However a program gives its geometry, a [`MeshBuilder`] cuts it into [`Mesh`]es of a few hundred vertices with their
//! primitives listed. Display lists store meshes. The [`Pipeline`] runs a [`VertexProgram`] on a mesh, eight vertices
//! to a vector, then culls and clips its primitives and hands them to a [`Sink`].

mod attributes;
mod builder;
mod clip;
mod clip_space;
mod evaluator;
mod execute;
mod fetch;
mod fixed_function;
mod lanes;
mod lighting;
mod mesh;
mod observer;
mod pipeline;
mod polygon;
mod primitives;
mod program;
mod runs;
mod selector;
mod sink;
mod state;
mod texgen;
mod topology;
mod viewport;

pub use attributes::{Attribute, AttributeSet, Attributes, MaterialProperty};
pub use builder::MeshBuilder;
pub use clip_space::USER_PLANE_COUNT;
pub use evaluator::{Axis, MAX_ORDER, Map};
pub use fetch::{ArrayFormat, Conversion, Element};
pub use fixed_function::FixedFunction;
pub use lighting::{LIGHT_COUNT, Light, Lighting};
pub use mesh::Mesh;
pub use observer::{Observed, ObservedVertex, Observer};
pub use pipeline::Pipeline;
pub use program::VertexProgram;
pub use selector::{HitDepths, Selector};
pub use sink::Sink;
pub use state::*;
pub use texgen::{CoordinateRules, GenerationMode, Generator};
pub use topology::Topology;
pub use viewport::{ClipControl, Viewport};

pub use crate::fragment::Side;
pub use crate::simd::Vec4;
