//! Shaders, with what they are to be drawn with.

use std::sync::{Arc, Weak};

use relicgl_program::Uniforms;
use relicgl_program::shader::Shader;

use super::budget::LoopBudget;
use crate::texture::Texture;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ShaderStage {
    Vertex,
    Geometry,
    Fragment,
}

/// All that a shader needs but its uniforms, which change far more often.
pub struct BoundShader {
    pub shader: Arc<Shader>,
    /// One for each of the shader's samplers, in their order. An incomplete one is `None`, and gives opaque black.
    pub textures: Vec<Option<Texture>>,
    /// Whether its uniforms include materials, which may change with any vertex and so are read for each mesh.
    pub reads_materials: bool,
    /// Whether it is an ARB program, which user clip planes ignore unless it is position-invariant.
    pub is_assembly: bool,
}

/// A shader's uniforms, for as long as they stay the same. What is drawn with them shares one budget for its loops.
#[derive(Default)]
pub struct DrawUniforms {
    pub values: Uniforms,
    pub budget: LoopBudget,
}

impl From<Uniforms> for DrawUniforms {
    fn from(values: Uniforms) -> Self {
        Self { values, budget: LoopBudget::default() }
    }
}

/// Tells shaders apart in a cache, without keeping them alive.
pub struct ShaderIdentity(Weak<Shader>);

impl From<&BoundShader> for ShaderIdentity {
    fn from(bound: &BoundShader) -> Self {
        Self(Arc::downgrade(&bound.shader))
    }
}

impl PartialEq for ShaderIdentity {
    fn eq(&self, other: &Self) -> bool {
        self.0.ptr_eq(&other.0)
    }
}
