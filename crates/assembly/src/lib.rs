//! The compiler for the languages of `ARB_vertex_program` and `ARB_fragment_program`. It knows no GL state.
//!
//! The parser reads the text once, and checks and counts as it goes. That leaves a list of instructions which cannot be
//! wrong. The languages have no branches, so lowering walks the list once and knows what each register holds. Nothing
//! recurses.

#![forbid(unsafe_code)]

mod error;
mod lower;
mod module;
mod opcode;
mod options;
mod parse;
mod resources;

use std::sync::Arc;

pub use error::Error;
pub use options::{Extensions, Limits, Options, Stage};
use relicgl_program::shader::{Shader, State};
pub use resources::{ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS, Resources};

/// The block of uniforms that holds [`Program::state`]. Each block has four floats for each vector.
pub const STATE_BLOCK: u32 = 0;
/// The block of the stage's environment parameters.
pub const ENVIRONMENT_BLOCK: u32 = 1;
/// The block of the program's local parameters.
pub const LOCAL_BLOCK: u32 = 2;

/// A program that has loaded.
#[derive(Clone, Debug)]
pub struct Program {
    /// The `index` of each of its samplers is a texture image unit.
    pub shader: Arc<Shader>,
    /// The vectors of GL state that it reads, in the order in which [`STATE_BLOCK`] must hold them.
    pub state: Vec<State>,
    /// What it uses. The native counts are the same.
    pub resources: Resources,
}

/// Compiles the string of `glProgramStringARB`, which may hold any bytes.
pub fn compile(stage: Stage, source: &[u8], options: &Options) -> Result<Program, Error> {
    let (module, resources) = parse::parse(stage, source, options)?;
    let (shader, state) = lower::lower(&module).map_err(|limit| Error::too_large(source, limit))?;
    Ok(Program { shader: Arc::new(shader), state, resources })
}
