//! The cargo-fuzz target for the GLSL compiler.

#![no_main]

#[path = "../../crates/glsl/tests/glsl/mutation/mod.rs"]
mod mutation;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| _ = mutation::run(bytes));
