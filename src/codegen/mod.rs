//! The build script's body. It is not part of the library.
//!
//! A command's signature is written once, as its entry point. From those functions, the table of profiles and
//! the Khronos registry follow the typed families (`glColor4ubv`), the aliases, the names that no profile has, the
//! table behind `GetProcAddress`, the constants, the C headers, and the exports of opengl32.dll.

mod commands;
mod dll;
mod es_headers;
#[path = "../api/extensions.rs"]
mod extensions;
mod header;
#[allow(dead_code, reason = "the rest is for the library")]
#[path = "../context/profile/table.rs"]
mod profiles;
mod registry;
mod source;
mod vocabulary;
mod window_systems;

use std::collections::BTreeMap;
use std::fmt::Write;
use std::fs;
use std::path::Path;

use registry::Registry;
use source::Source;
use window_systems::WindowSystems;

type Result<T> = std::result::Result<T, Box<dyn std::error::Error>>;

pub fn generate(out: &Path) -> Result<()> {
    let registry = Registry::load()?;
    let written = Source::read("src/abi/gl")?;
    let commands = commands::derive(&registry, &written);
    let (window_functions, window_systems) = (Source::read("src/window_system")?, WindowSystems::load()?);
    let absent_glx = window_systems.absent_glx_commands(&window_functions);

    fs::write(out.join("constants.rs"), constants(&registry)?)?;
    fs::write(out.join("constant_names.rs"), constant_names(&registry)?)?;
    fs::write(out.join("vocabulary.rs"), vocabulary::source(&registry, &commands)?)?;
    fs::write(out.join("derived_commands.rs"), &commands.derived_source)?;
    fs::write(out.join("absent_commands.rs"), commands::absent_source(&commands.absent))?;
    fs::write(out.join("absent_glx_commands.rs"), commands::absent_source(&absent_glx))?;
    fs::write(out.join("glx_constants.rs"), window_systems.glx_constants())?;
    fs::write(out.join("egl_constants.rs"), window_systems.egl_constants())?;
    fs::write(out.join("wgl_constants.rs"), window_systems.wgl_constants())?;
    fs::write(out.join("opengl32.def"), dll::definition(&registry, &commands, &window_functions)?)?;
    fs::write(out.join("addresses.rs"), commands::address_table(&commands, &window_functions, &absent_glx))?;

    let desktop = [
        ("GL/gl.h", header::gl(&registry, &commands.implemented)?),
        ("GL/glx.h", window_systems.glx_header(&window_functions)?),
        ("GL/osmesa.h", header::osmesa()?),
    ];
    for (path, text) in desktop.into_iter().chain(es_headers::all(&registry, &commands.implemented)?) {
        let path = out.join("include").join(path);
        fs::create_dir_all(path.parent().ok_or("a header has no folder")?)?;
        fs::write(path, text)?;
    }
    Ok(())
}

fn constants(registry: &Registry) -> Result<String> {
    let mut text = String::new();
    for constant in &registry.constants {
        let kind = if u32::try_from(constant.value).is_ok() { "GLenum" } else { "u64" };
        writeln!(text, "pub const {}: {kind} = {:#06X};", constant.name, constant.value)?;
    }
    Ok(text)
}

/// The enumerants' names in one string, and each one's value and end, by value. Small values are left out: they have
/// many meanings.
fn constant_names(registry: &Registry) -> Result<String> {
    let mut names = BTreeMap::new();
    for constant in registry
        .constants
        .iter()
        .filter(|constant| constant.profiles != 0 && (0x100..=0xFFFF).contains(&constant.value))
    {
        if !constant.name.ends_with("_BIT") {
            names.entry(constant.value).or_insert(&constant.name);
        }
    }
    let (mut text, mut ends) = (String::new(), String::new());
    for (value, name) in names {
        text += name;
        write!(ends, "({value}, {}), ", text.len())?;
    }
    Ok(format!("pub static TEXT: &str = \"{text}\";\npub static ENDS: &[(u32, u32)] = &[{ends}];\n"))
}
