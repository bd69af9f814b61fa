//! Shaders, with what they are to be drawn with.

use std::sync::Arc;

use relicgl_program::shader::Shader;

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
}
