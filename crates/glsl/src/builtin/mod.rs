//! What the language predeclares. Each name is looked up when a shader uses it, so there are no tables to set up.

pub mod functions;
pub mod textures;
pub mod uniforms;
pub mod variables;
