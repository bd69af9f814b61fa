//! From vertices to window-space primitives (OpenGL 1.5, chapter 2).
//!
//! However a program gives its geometry, a [`MeshBuilder`] cuts it into [`Mesh`]es of a few hundred vertices with their
//! primitives listed. Display lists store meshes. The [`Pipeline`] transforms and lights a mesh eight vertices at a time,
//! then culls and clips its primitives and hands them to a [`Sink`].

mod attributes;
mod builder;
mod clip;
mod clip_space;
mod evaluator;
mod fetch;
mod lanes;
mod lighting;
mod mesh;
mod observer;
mod polygon;
mod primitives;
mod process;
mod selector;
mod state;
mod texgen;
mod topology;

pub use attributes::{Attribute, AttributeSet, Attributes, MaterialProperty};
pub use builder::MeshBuilder;
pub use evaluator::{Axis, MAX_ORDER, Map};
pub use fetch::{ArrayFormat, Element};
pub use lighting::{LIGHT_COUNT, Light, Lighting};
pub use mesh::Mesh;
pub use observer::{Observed, ObservedVertex, Observer};
pub use primitives::Sink;
pub use process::Pipeline;
pub use selector::{HitDepths, Selector};
pub use state::*;
pub use texgen::{CoordinateRules, Generator};
pub use topology::Topology;

pub use crate::fragment::Side;
pub use crate::simd::Vec4;
