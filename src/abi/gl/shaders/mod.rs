//! Shaders and programs.

mod assembly;
mod introspection;
mod objects;
mod uniforms;

pub use assembly::*;
pub use introspection::*;
pub use objects::*;
pub use uniforms::*;
