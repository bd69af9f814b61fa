//! Programs as values: what the vertex and fragment stages run.
//!
//! A [`Program`] is a list of instructions over [registers](crate::simd::Register), each of which holds one value for
//! hundreds of vertices or fragments. The interpreter runs one short vector loop for each instruction, so dispatch
//! costs next to nothing. Arithmetic on floats is the same for every stage. Anything else (fetching, interpolating,
//! sampling, the coarse kernels of fixed function) is an operation of the stage, which the interpreter hands back to it.

mod bound;
mod builder;
mod cache;
mod instruction;
mod interface;
mod interpreter;
mod passes;
#[cfg(test)]
mod tests;

pub use bound::{BoundShader, ShaderStage};
pub use builder::Builder;
pub use cache::ProgramCache;
pub use instruction::{Binary, Program, Value};
pub use interface::{Semantic, SemanticSet};
pub use interpreter::{Operands, RegisterFile, splat};
