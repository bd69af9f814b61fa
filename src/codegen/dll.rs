//! Lists what opengl32.dll exports: as with Windows' own, OpenGL 1.1 and WGL without its extensions.

use super::Result;
use super::commands::Commands;
use super::registry::Registry;
use super::source::{Signature, Source};

/// A module-definition file for MinGW's linker.
pub fn definition(registry: &Registry, commands: &Commands, window_functions: &Source) -> Result<String> {
    let gl = commands.implemented.iter().filter(|it| registry.early_commands.contains(&it.name));
    let is_extension = |name: &str| name.ends_with("ARB") || name.ends_with("EXT");
    let wgl = window_functions.exports.iter().filter(|it| it.name.starts_with("wgl") && !is_extension(&it.name));

    let is_stdcall = std::env::var("CARGO_CFG_TARGET_ARCH")? == "x86";
    let line = |it: &Signature| {
        if is_stdcall { format!("{}@{}\n", it.name, stack_bytes(it)) } else { format!("{}\n", it.name) }
    };
    Ok(format!("LIBRARY opengl32.dll\nEXPORTS\n{}", gl.chain(wgl).map(line).collect::<String>()))
}

/// The size of the arguments, which is part of a stdcall function's symbol.
fn stack_bytes(signature: &Signature) -> usize {
    let size = |rust_type: &str| if matches!(rust_type, "GLdouble" | "GLclampd") { 8 } else { 4 };
    signature.parameters.iter().map(|parameter| size(&parameter.rust_type)).sum()
}
