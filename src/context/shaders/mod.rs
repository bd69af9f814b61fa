//! Shaders and programs: GLSL's (section 2.15) and those of the ARB assembly languages.
//!
//! Objects may be shared, so each counts its changes. Before drawing, a context compares the counts of the programs that
//! it uses with those that it last saw.

mod assembly;
mod assembly_queries;
mod compilation;
mod executable;
mod introspection;
mod limits;
mod objects;
mod stages;
mod state_vectors;
mod types;
mod uniforms;

use std::sync::Arc;

pub use assembly::{AssemblyProgram, Parameters};
pub use executable::Executable;
pub use introspection::Resource;
pub use limits::{LIMITS, precision_format};
pub use objects::ObjectTable;
pub use uniforms::UniformValues;

use super::prelude::*;

/// The programs that a context draws with.
#[derive(Default)]
pub struct Programs {
    current: Option<objects::ProgramInUse>,
    /// What the current program was when it last linked.
    executable: Option<Arc<Executable>>,
    pub assembly: assembly::AssemblyState,
    seen: stages::Revisions,
    /// Why the executable's samplers cannot be drawn with.
    conflict: Option<GlError>,
}

impl Programs {
    pub fn executable(&self) -> Option<&Arc<Executable>> {
        self.executable.as_ref()
    }

    pub fn current_name(&self) -> GLuint {
        self.current.as_ref().map_or(0, |program| program.name)
    }

    pub(super) fn query(&self, pname: GLenum) -> Option<Value> {
        match pname {
            GL_CURRENT_PROGRAM => Some(self.current_name().into()),
            _ => limits::query(pname).or_else(|| self.assembly.query(pname)),
        }
    }
}
