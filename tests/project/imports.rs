//! No two files import from each other, even through a module's re-exports. A module and its own parts may.

use std::collections::{BTreeMap, BTreeSet};
use std::fs;

use syn::{Item, UseTree};

use super::{files_in, root};

/// The segments of a path from the crate's root.
type ItemPath = Vec<String>;

/// For each module that has a file, the names that it imports and their paths.
struct Imports(BTreeMap<ItemPath, Vec<(String, ItemPath)>>);

impl Imports {
    /// Takes the files' paths within `src`, and their text.
    fn of(files: impl IntoIterator<Item = (String, String)>) -> Self {
        let read = |(name, text): (String, String)| {
            let module: ItemPath =
                name.trim_end_matches(".rs").trim_end_matches("/mod").split('/').map(String::from).collect();
            let mut imports = Vec::new();
            for item in syn::parse_file(&text).unwrap().items {
                if let Item::Use(item) = item {
                    flatten(&item.tree, module.clone(), &mut imports);
                }
            }
            (module, imports)
        };
        Self(files.into_iter().map(read).collect())
    }

    /// The module that defines an item. Items of other crates count as the importer's own.
    fn home(&self, path: &[String]) -> Option<ItemPath> {
        let depth = (1..=path.len()).rev().find(|&depth| self.0.contains_key(&path[..depth]))?;
        let (module, rest) = path.split_at(depth);
        match self.0[module].iter().find(|(name, source)| Some(name) == rest.first() && source != path) {
            Some((_, source)) => self.home(source),
            None => Some(module.to_vec()),
        }
    }

    fn circles(&self) -> Vec<String> {
        let mut edges = BTreeSet::new();
        for (module, imports) in &self.0 {
            edges.extend(imports.iter().filter_map(|(_, path)| Some((module.clone(), self.home(path)?))));
        }
        let is_circle = |(one, other): &&(ItemPath, ItemPath)| {
            one < other && !other.starts_with(one) && edges.contains(&(other.clone(), one.clone()))
        };
        edges
            .iter()
            .filter(is_circle)
            .map(|(one, other)| format!("{} and {}", one.join("/"), other.join("/")))
            .collect()
    }
}

fn flatten(tree: &UseTree, mut path: ItemPath, imports: &mut Vec<(String, ItemPath)>) {
    match tree {
        UseTree::Path(step) => {
            match step.ident.to_string().as_str() {
                "crate" => path.clear(),
                "super" => _ = path.pop(),
                "self" => {}
                name => path.push(name.into()),
            }
            flatten(&step.tree, path, imports);
        }
        UseTree::Group(group) => group.items.iter().for_each(|tree| flatten(tree, path.clone(), imports)),
        UseTree::Name(it) => imports.push((it.ident.to_string(), [path, vec![it.ident.to_string()]].concat())),
        UseTree::Rename(it) => imports.push((it.rename.to_string(), [path, vec![it.ident.to_string()]].concat())),
        UseTree::Glob(_) => imports.push(("*".into(), path)),
    }
}

#[test]
fn no_two_files_import_from_each_other() {
    let source = root().join("src");
    let files = files_in(&source).into_iter().filter(|file| file.extension().is_some_and(|it| it == "rs"));
    let files = files
        .map(|file| (file.strip_prefix(&source).unwrap().display().to_string(), fs::read_to_string(file).unwrap()));
    let circles = Imports::of(files).circles();
    assert!(circles.is_empty(), "these import from each other:\n{}", circles.join("\n"));
}

#[test]
fn a_circle_is_found_behind_a_re_export() {
    let files = [
        ("a/mod.rs", "pub use b::B; pub use c::C as Renamed;"),
        ("a/b.rs", "use super::{Own, Renamed};"),
        ("a/c.rs", "use crate::a::B;"),
        ("a/d.rs", "use super::b::B;"),
    ];
    assert_eq!(Imports::of(files.map(|(name, text)| (name.into(), text.into()))).circles(), ["a/b and a/c"]);
}
