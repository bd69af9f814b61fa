//! The layers of `docs/architecture.md` are the real ones.

use std::fs;

use super::{files_in, root};

/// The modules in the page's table, from the top down.
fn documented_layers() -> Vec<String> {
    let page = fs::read_to_string(root().join("docs/architecture.md")).unwrap();
    let section = page.split("## ").find(|section| section.starts_with("Layers")).unwrap();
    let table = section.split("\n\n").find(|paragraph| paragraph.starts_with("| module")).unwrap();
    table.lines().filter_map(|line| Some(line.strip_prefix("| `")?.split_once('`')?.0.into())).collect()
}

#[test]
fn the_page_lists_every_module_in_the_order_of_lib_rs() {
    let source = fs::read_to_string(root().join("src/lib.rs")).unwrap();
    let declared: Vec<_> = source.lines().filter_map(|line| line.strip_prefix("mod ")?.strip_suffix(';')).collect();
    assert_eq!(declared, documented_layers());
}

#[test]
fn a_module_uses_only_those_below_it() {
    let layers = documented_layers();
    for (depth, layer) in layers.iter().enumerate() {
        for file in files_in(&root().join("src").join(layer)) {
            let source = fs::read_to_string(&file).unwrap();
            assert!(!source.contains("use crate::{"), "{} hides its layers in a group", file.display());
            for above in &layers[..depth] {
                assert!(!source.contains(&format!("crate::{above}")), "{} uses {above}", file.display());
            }
        }
    }
}

#[test]
fn a_window_system_exports_only_from_its_entry_points() {
    for file in files_in(&root().join("src/window_system")) {
        let exports = fs::read_to_string(&file).unwrap().contains("no_mangle");
        assert!(!exports || file.to_string_lossy().contains("entry_points"), "{} exports a name", file.display());
    }
}
