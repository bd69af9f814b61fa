//! The cargo-fuzz target. libfuzzer-sys aborts on any panic, even one that the library would catch.

#![no_main]

#[path = "../rendering/program/mod.rs"]
mod program;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| program::run(bytes));
