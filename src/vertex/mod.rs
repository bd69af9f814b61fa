//! From vertices to window-space primitives (OpenGL 1.5, chapter 2).
//!
//! However a program gives its geometry, a [`MeshBuilder`] cuts it into [`Mesh`]es of a few hundred vertices with their
//! primitives listed. Display lists store meshes. The [`Pipeline`] runs a [`VertexProgram`] on a mesh, eight vertices
//! to a vector, then culls and clips its primitives and hands them to a [`Sink`]. A vertex shader takes the
//! place of most of that program, and a geometry shader makes new primitives from those of the mesh.

mod around_shaders;
mod attributes;
mod builder;
mod clip;
mod clip_space;
mod evaluator;
mod execute;
mod fetch;
mod fixed_function;
mod geometry;
mod lanes;
mod lighting;
mod mesh;
mod observer;
mod op;
mod pipeline;
mod polygon;
mod primitives;
mod program;
mod program_key;
mod recorder;
mod runs;
mod selector;
mod shader;
mod sink;
mod state;
mod table;
mod texgen;
mod topology;
mod viewport;

pub use attributes::{Attribute, AttributeSet, Attributes, MaterialProperty};
pub use builder::MeshBuilder;
pub use clip_space::USER_PLANE_COUNT;
pub use evaluator::{Axis, MAX_ORDER, Map};
pub use fetch::{ArrayFormat, Conversion, Element};
pub use lighting::{LIGHT_COUNT, Light, Lighting};
pub use mesh::Mesh;
pub use observer::{Observed, ObservedVertex, Observer};
pub use pipeline::Pipeline;
pub use program::VertexProgram;
pub use program_key::ProgramKey;
pub use recorder::Recorder;
pub use selector::{HitDepths, Selector};
pub use shader::ActiveShader;
pub use sink::Sink;
pub use state::*;
pub use texgen::{CoordinateRules, GenerationMode, Generator};
pub use topology::Topology;
pub use viewport::{ClipControl, Viewport};

pub use crate::fragment::Side;
pub use crate::simd::Vec4;
