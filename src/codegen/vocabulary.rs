//! Writes the tables that say which profiles have each command and enumerant.

use std::fmt::Write;

use super::Result;
use super::commands::Commands;
use super::registry::Registry;

pub fn source(registry: &Registry, commands: &Commands) -> Result<String> {
    let is_enumerant = |name: &str| !name.contains("_BIT_") && !name.ends_with("_BIT");
    let mut by_value = Vec::new();
    for constant in registry.constants.iter().filter(|it| it.profiles != 0 && is_enumerant(&it.name)) {
        if let Ok(value) = u16::try_from(constant.value).map(usize::from) {
            by_value.resize(by_value.len().max(value + 1), 0);
            by_value[value] |= constant.profiles;
        }
    }
    let mut text = format!("static PROFILES_BY_ENUMERANT: &[Profiles] = b\"{}\";\n", by_value.escape_ascii());
    text += "fn profiles_with_command(name: &str) -> Option<Profiles> { Some(match name {\n";
    for (name, profiles) in &commands.profiles {
        writeln!(text, "{name:?} => {profiles},")?;
    }
    Ok(text + "_ => return None }) }\n")
}
