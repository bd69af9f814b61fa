//! The cargo-fuzz target for the compilers of GLSL and the assembly languages.

#![no_main]

#[path = "../../crates/assembly/tests/assembly/mutation.rs"]
mod assembly;
#[path = "../../crates/glsl/tests/glsl/mutation/mod.rs"]
mod glsl;
#[allow(dead_code, reason = "the assembler's tests use the rest")]
#[path = "../../crates/assembly/tests/assembly/machine.rs"]
mod machine;
#[path = "../../crates/glsl/tests/glsl/memory.rs"]
mod memory;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| match bytes {
    [language, rest @ ..] if language % 4 == 0 => _ = assembly::run(rest),
    [_, rest @ ..] => _ = glsl::run(rest),
    [] => {}
});
