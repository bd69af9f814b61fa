//! Writes the entry points that follow from the handwritten ones, and the table of all their addresses.

use std::collections::{BTreeMap, HashMap};

use super::extensions::Profiles;
use super::registry::{Command, Registry, UNREGISTERED_COMMANDS};
use super::source::{Family, Signature, Source};

pub struct Commands {
    /// Every GL command that works, in the registry's order.
    pub implemented: Vec<Signature>,
    /// Every other name that a program may have been linked against.
    pub absent: Vec<String>,
    /// For each handwritten function, the profiles that have it under any name.
    pub profiles: BTreeMap<String, Profiles>,
    pub derived_source: String,
}

pub fn derive(registry: &Registry, written: &Source) -> Commands {
    // Each command that has code, and the handwritten function behind it.
    let mut known: HashMap<&str, (Signature, &str)> =
        written.exports.iter().map(|it| (it.name.as_str(), (it.clone(), it.name.as_str()))).collect();
    let mut derived_source = String::new();

    for command in registry.commands.iter().filter(|command| command.profiles != 0) {
        let name = command.signature.name.as_str();
        if let Some(family) = written.families.iter().find(|family| is_member(command, family)) {
            derived_source += &family_member(command, family);
            known.insert(name, (command.signature.clone(), &family.name));
        }
    }

    let by_meaning: HashMap<&str, &(Signature, &str)> = (registry.commands.iter())
        .filter_map(|command| Some((meaning(command), known.get(command.signature.name.as_str())?)))
        .collect();
    let mut commands =
        Commands { implemented: Vec::new(), absent: Vec::new(), profiles: BTreeMap::new(), derived_source };
    for command in &registry.commands {
        let signature = &command.signature;
        let function = if let Some((own, function)) = known.get(signature.name.as_str()) {
            commands.implemented.push(own.clone());
            function
        } else if let Some((target, function)) = by_meaning.get(meaning(command)) {
            commands.derived_source += &alias(signature, target);
            commands.implemented.push(signature.clone());
            function
        } else {
            assert!(command.profiles == 0, "{} is advertised, but not written", signature.name);
            commands.absent.push(signature.name.clone());
            continue;
        };
        *commands.profiles.entry(function.to_string()).or_default() |= command.profiles;
    }
    commands.absent.extend(UNREGISTERED_COMMANDS.iter().map(|&name| name.into()));
    commands
}

/// The name that a command shares with its aliases.
fn meaning(command: &Command) -> &str {
    let name = command.signature.name.as_str();
    // The registry keeps some `EXT` commands apart from their successors only for the sake of GLX's wire protocol.
    let predecessor = name.strip_suffix("EXT").filter(|_| command.profiles != 0);
    command.alias.as_deref().or(predecessor).unwrap_or(name)
}

/// Whether a command's name is the family's followed by an optional count, a type, and an optional `v`. One that takes
/// any number of vectors belongs to the family whose name ends in that `v`.
fn is_member(command: &Command, family: &Family) -> bool {
    let takes_count = command.signature.parameters.iter().any(|parameter| parameter.name == "count");
    let stem = if family.is_unsafe { family.name.trim_end_matches('v') } else { &family.name };
    let element = command.signature.name.strip_prefix(stem).map(|it| it.trim_start_matches(['1', '2', '3', '4']));
    takes_count == family.is_unsafe
        && element.is_some_and(|it| ["b", "s", "i", "f", "d", "ub", "us", "ui"].contains(&it.trim_end_matches('v')))
}

/// Passes on what says where the values go and how they are meant, and gathers the values into one array.
fn family_member(command: &Command, family: &Family) -> String {
    let member = &command.signature.name;
    let (mut checks, mut arguments, mut values) = (String::new(), Vec::new(), Vec::new());
    for (parameter, length) in command.signature.parameters.iter().zip(&command.lengths) {
        let name = format!("r#{}", parameter.name);
        let is_value =
            parameter.rust_type != "GLenum" && !["index", "location", "normalized"].contains(&&*parameter.name);
        if family.is_unsafe || !is_value {
            arguments.push(name);
        } else if parameter.rust_type.starts_with('*') {
            checks += &format!("if {name}.is_null() {{ return; }}\n");
            let length = length.unwrap_or_else(|| panic!("{member} has no fixed length"));
            values.extend((0..length).map(|index| format!("unsafe {{ {name}.add({index}).read_unaligned() }}")));
        } else {
            values.push(name);
        }
    }
    if !family.is_unsafe {
        arguments.push(format!("[{}]", values.join(", ")));
    }
    let count = member.matches(char::is_numeric).next().unwrap_or("_");
    let generics: Vec<_> = family.generics.iter().map(|&is_count| if is_count { count } else { "_" }).collect();
    let call = format!("{}::<{}>({})", family.name, generics.join(", "), arguments.join(", "));
    export(&command.signature, false, &format!("{checks}unsafe {{ {call} }}"))
}

fn alias(signature: &Signature, target: &Signature) -> String {
    let arguments: Vec<_> = signature.parameters.iter().map(|parameter| format!("r#{} as _", parameter.name)).collect();
    let call = format!("{}({})", target.name, arguments.join(", "));
    export(signature, target.is_unsafe, &format!("unsafe {{ {call} }}"))
}

/// A command without a pointer of its own is `unsafe` too if it uses one that the program gave earlier.
fn export(signature: &Signature, uses_pointers: bool, body: &str) -> String {
    let takes_pointer = signature.parameters.iter().any(|parameter| parameter.rust_type.starts_with('*'));
    let safety = if takes_pointer || uses_pointers { "unsafe " } else { "" };
    let (name, tail) = (&signature.name, signature.rust_tail());
    format!("#[unsafe(no_mangle)] pub {safety}extern \"system\" fn {name}{tail} {{ {body} }}\n")
}

pub fn absent_source(names: &[String]) -> String {
    let stand_in = |name| {
        format!(
            "#[unsafe(no_mangle)] pub extern \"C\" fn {name}() -> usize {{\n\
             // SAFETY: the name is a literal.\n\
             unsafe {{ refuse(c\"{name}\".as_ptr()) }} }}\n"
        )
    };
    names.iter().map(stand_in).collect()
}

/// Sorted names in one string with their ends and addresses: one relocation a name, where `&str`s would need two.
pub fn address_table(commands: &Commands, window_functions: &Source, absent_glx: &[String]) -> String {
    let on_unix = std::env::var_os("CARGO_CFG_UNIX").is_some();
    let prefixes: &[&str] = if on_unix { &["glX", "egl", "OSMesa"] } else { &["wgl", "OSMesa"] };
    let window_system =
        window_functions.exports.iter().filter(|it| prefixes.iter().any(|prefix| it.name.starts_with(prefix)));
    let mut names: Vec<&str> = commands.implemented.iter().chain(window_system).map(|it| it.name.as_str()).collect();
    if on_unix {
        names.extend(commands.absent.iter().chain(absent_glx).map(String::as_str));
    }
    names.sort_unstable();

    let mut end = 0;
    let ends = names.iter().map(|name| {
        end += name.len();
        format!("{end}, ")
    });
    let (count, text, ends) = (names.len(), names.concat(), ends.collect::<String>());
    let addresses: String = names.iter().map(|name| format!("Address({name} as *const c_void), ")).collect();
    format!(
        "static NAMES: &str = \"{text}\";\nstatic NAME_ENDS: [u32; {count}] = [{ends}];\n\
         static ADDRESSES: [Address; {count}] = [{addresses}];\n"
    )
}
