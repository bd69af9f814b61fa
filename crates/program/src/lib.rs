//! Programs as values: the one representation that fixed function, GLSL and the ARB assembly languages lower to.
//!
//! A front end writes scalar code with a [`Builder`]. The passes turn that into a [`Program`], a list of steps over
//! registers, which an executor runs for many invocations at once. [Arithmetic](arithmetic) is the same for every
//! stage. Anything else is an operation of the stage, which the executor hands back to it; those of shaders are in
//! [`shader`].

#![forbid(unsafe_code)]

pub mod arithmetic;
mod builder;
mod instruction;
pub mod limits;
mod passes;
pub mod program;
mod room;
pub mod shader;

pub use arithmetic::{Binary, Unary};
pub use builder::{Builder, Relation, Type};
pub use instruction::{Array, Label, StageOperation, Value, Variable};
pub use limits::TooLarge;
pub use program::{Program, Uniforms};
pub use room::Room;
