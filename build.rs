//! Derives everything that follows from the entry points' signatures; see `src/codegen`.

#[path = "src/codegen/mod.rs"]
mod codegen;

use std::env;
use std::path::PathBuf;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    for input in ["src/abi/gl", "src/window_system", "src/api", "cbindgen.toml"] {
        println!("cargo::rerun-if-changed={input}");
    }
    if env::var("CARGO_CFG_TARGET_OS")? == "linux" {
        // Calls between entry points stay inside the library, and its threads' code is never unmapped.
        for flag in ["-soname,libGL.so.1", "-Bsymbolic", "-z,nodelete", "-rpath,$ORIGIN"] {
            println!("cargo::rustc-cdylib-link-arg=-Wl,{flag}");
        }
    }
    codegen::generate(&PathBuf::from(env::var("OUT_DIR")?))
}
