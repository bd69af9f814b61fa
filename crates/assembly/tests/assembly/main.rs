//! Compiles programs and runs them on the scalar evaluator. Expected values come from the extensions' text.

mod addressing;
mod bindings;
mod errors;
mod generator;
mod instructions;
mod machine;
#[path = "../../../glsl/tests/glsl/memory.rs"]
mod memory;
mod mutation;
mod options;
mod random;
mod resources;
mod snapshots;
mod textures;
