//! What the stages share: the interpreter of [`Program`]s, and the names of what flows between them.
//!
//! `relicgl_program` builds and optimises programs. Here they run, on [registers](crate::simd::Register) that each hold
//! one value for hundreds of vertices or fragments. Arithmetic and control flow are the same for every stage. Anything
//! else (fetching, interpolating, sampling, the coarse kernels of fixed function) is an operation of the stage, which
//! the interpreter hands back to it.

mod bound;
mod budget;
mod cache;
mod interface;
mod interpreter;
mod registers;
#[cfg(test)]
mod tests;
mod textures;

pub use bound::{BoundShader, DrawUniforms, ShaderIdentity, ShaderStage};
pub use cache::ProgramCache;
pub use interface::{Semantic, SemanticSet};
pub use interpreter::native::describe_executor;
pub use interpreter::{Invocations, LaneSet, run, run_fixed};
pub use registers::{Operands, RegisterFile, Registers, copy, splat, strip_len};
pub use relicgl_program::{Builder, Program, Type, Value, shader};
pub use textures::Lanes;

/// Finishes a program that fixed function was lowered to.
pub fn finish<'a, Op: relicgl_program::StageOperation>(
    builder: Builder<Op>,
    results: impl IntoIterator<Item = &'a mut Value>,
) -> Program<Op> {
    builder.finish(results).expect("fixed function is far within the limits")
}
