//! Generated code, against the scalar evaluator.

#![cfg(target_arch = "x86_64")]
#![allow(unsafe_code)]

mod emulator;
#[path = "../../../../src/platform/executable.rs"]
mod executable;
#[path = "../../../program/tests/program/generator.rs"]
mod generator;
mod machine;
mod programs;
