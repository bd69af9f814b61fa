//! Generates the C headers.
//!
//! cbindgen skips `extern "system"` functions, prints constants in decimal and cannot place `APIENTRY`. So it is given
//! an `extern "C"` rendering of the source, and its output is finished line by line.

use std::collections::HashMap;

use super::Result;
use super::extensions::Profiles;
use super::profiles::PROFILES;
use super::registry::{Registry, is_in_gl_h};
use super::source::{Signature, Source};

pub const TYPES: &str = "src/api/types.rs";

const GL_PREAMBLE: &str = r#"#include <stddef.h>
#include <stdint.h>

#if defined(_WIN32) && !defined(APIENTRY)
#ifndef WIN32_LEAN_AND_MEAN
#define WIN32_LEAN_AND_MEAN 1
#endif
#include <windows.h>
#endif

#ifndef GLAPI
#define GLAPI extern
#endif
#ifndef APIENTRY
#define APIENTRY
#endif
#ifndef APIENTRYP
#define APIENTRYP APIENTRY *
#endif
#ifndef GLAPIENTRY
#define GLAPIENTRY APIENTRY
#endif
#ifndef GLAPIENTRYP
#define GLAPIENTRYP GLAPIENTRY *
#endif
"#;

const GL_EPILOGUE: &str = r#"/* Programs written for the system's gl.h expect the other extensions' names to come with it. */
#if !defined(GL_GLEXT_LEGACY) && defined(__has_include)
#if __has_include(<GL/glext.h>)
#include <GL/glext.h>
#endif
#endif

"#;

/// The C declarations of the constants and commands that `is_wanted`, after those already in `source`.
pub fn gl_declarations(
    mut source: Source,
    registry: &Registry,
    implemented: &[Signature],
    is_wanted: impl Fn(&str, Profiles) -> bool,
) -> Result<Vec<String>> {
    let wanted = registry.commands.iter().filter(|command| is_wanted(&command.signature.name, command.profiles));
    let registered: HashMap<&str, &Signature> = wanted.map(|it| (it.signature.name.as_str(), &it.signature)).collect();

    for constant in registry.constants.iter().filter(|constant| is_wanted(&constant.name, constant.profiles)) {
        let declaration = format!("pub const {}: u64 = {};", constant.name, constant.value);
        source.declarations.push((constant.name.clone(), declaration));
    }
    for signature in implemented {
        let Some(registered) = registered.get(signature.name.as_str()) else { continue };
        let mut signature = signature.clone();
        for (parameter, documented) in signature.parameters.iter_mut().zip(&registered.parameters) {
            parameter.name.clone_from(&documented.name);
        }
        let pointer = format!("PFN{}PROC", signature.name.to_uppercase());
        let declaration = format!("pub type {pointer} = extern \"C\" fn{};", signature.rust_tail());
        source.declarations.push((pointer, declaration));
        source.exports.push(signature);
    }

    let spellings: HashMap<&str, &str> =
        registry.constants.iter().map(|it| (it.name.as_str(), it.spelling.as_str())).collect();
    let respell = |line: String| match line.split(' ').nth(1).and_then(|name| spellings.get_key_value(name)) {
        Some((name @ &"GL_INVALID_INDEX", spelling)) => format!("#define {name} {spelling}u"),
        Some((name @ &"GL_TIMEOUT_IGNORED", spelling)) => format!("#define {name} {spelling}ull"),
        Some((name, spelling)) => format!("#define {name} {spelling}"),
        None => line,
    };
    Ok(declarations(&source)?.into_iter().map(respell).collect())
}

pub fn gl(registry: &Registry, implemented: &[Signature]) -> Result<String> {
    let lines = gl_declarations(Source::read(TYPES)?, registry, implemented, |_, profiles| is_in_gl_h(profiles))?;
    // As with the system's header, programs may keep their own function pointers under the names of extensions
    // and of later versions.
    let (on_request, always): (Vec<_>, Vec<_>) = lines.into_iter().partition(|line| {
        let command = line.split_once("APIENTRY ").and_then(|(_, rest)| rest.split_once('('));
        line.starts_with("GLAPI") && command.is_some_and(|(name, _)| !registry.declared_commands.contains(name))
    });
    let features: String = registry.features.iter().map(|feature| format!("#define {feature} 1\n")).collect();
    let body =
        format!("{features}\n{}\n\n#ifdef GL_GLEXT_PROTOTYPES\n{}\n#endif", always.join("\n"), on_request.join("\n"));
    // Extension loaders look for either guard to learn whether gl.h came first.
    let preamble = format!("#define __GL_H__\n\n{GL_PREAMBLE}");
    let desktop = PROFILES.iter().filter(|profile| is_in_gl_h(profile.bit));
    let latest = desktop.max_by_key(|profile| profile.version).ok_or("there is no profile")?;
    Ok(frame(&format!("OpenGL {}", latest.version), "__gl_h_", &preamble, &body, GL_EPILOGUE))
}

pub fn osmesa() -> Result<String> {
    let body = declarations(&Source::read("src/window_system/osmesa")?)?.join("\n");
    let body = body.replace("typedef struct osmesa_context osmesa_context;\n", "");
    let body = body.replace("typedef osmesa_context ", "typedef struct osmesa_context ");
    Ok(frame("Off-screen rendering", "OSMESA_H", "#include <GL/gl.h>\n", &body, ""))
}

pub fn frame(subject: &str, guard: &str, preamble: &str, body: &str, epilogue: &str) -> String {
    format!(
        "/* {subject}, as relicgl provides it. Generated from the Rust source by `make headers`: do not edit.\n \
         * SPDX-License-Identifier: MIT OR Apache-2.0 */\n\
         #ifndef {guard}\n#define {guard}\n{preamble}\n#ifdef __cplusplus\nextern \"C\" {{\n#endif\n\n\
         {body}\n\n#ifdef __cplusplus\n}}\n#endif\n\n{epilogue}#endif\n"
    )
}

/// The source's constants, types and functions in C, one a line.
pub fn declarations(source: &Source) -> Result<Vec<String>> {
    let items = source.declarations.iter().map(|(_, text)| text.replace("\"system\"", "\"C\""));
    let function = |it: &Signature| format!("#[no_mangle] pub extern \"C\" fn {}{} {{}}", it.name, it.rust_tail());
    let rendering: Vec<String> = items.chain(source.exports.iter().map(function)).collect();
    let path = std::path::Path::new(&std::env::var("OUT_DIR")?).join("header_input.rs");
    std::fs::write(&path, rendering.join("\n"))?;

    let mut config = cbindgen::Config::from_file("cbindgen.toml")?;
    config.export.include = source.declarations.iter().map(|(name, _)| name.clone()).collect();
    let mut text = Vec::new();
    cbindgen::Builder::new().with_config(config).with_src(path).generate()?.write(&mut text);
    Ok(String::from_utf8(text)?.lines().filter(|line| !line.is_empty()).map(finish_line).collect())
}

fn finish_line(line: &str) -> String {
    if let Some((name, value)) = line.strip_prefix("#define ").and_then(|definition| definition.split_once(' ')) {
        let number = value.parse::<u32>().ok().filter(|_| !name.ends_with("_VERSION") || name.contains("_CONTEXT_"));
        return number.map_or_else(|| line.into(), |number| format!("#define {name} {number:#06X}"));
    }
    match line.find('(') {
        Some(_) if line.starts_with("typedef") => line.replacen("(*", "(APIENTRY *", 1),
        Some(parenthesis) => {
            let name = line[..parenthesis].rfind([' ', '*']).map_or(0, |separator| separator + 1);
            format!("GLAPI {}APIENTRY {}", &line[..name], &line[name..])
        }
        None => line.into(),
    }
}
