//! Programs are linked against the exported symbols, so none may ever disappear.

use std::collections::BTreeSet;
use std::process::Command;
use std::{env, fs};

use super::root;

fn exported() -> BTreeSet<String> {
    let library = env::current_exe().unwrap().with_file_name("librelicgl.so");
    let listing = Command::new("nm").args(["--dynamic", "--defined-only"]).arg(library).output().expect("nm is needed");
    assert!(listing.status.success(), "{}", String::from_utf8_lossy(&listing.stderr));
    String::from_utf8(listing.stdout)
        .unwrap()
        .lines()
        .filter_map(|line| Some(line.rsplit(' ').next()?.into()))
        .collect()
}

#[test]
fn the_library_exports_just_the_listed_symbols() {
    let list = fs::read_to_string(root().join("tests/project/exported-symbols.txt")).unwrap();
    let (listed, exported): (BTreeSet<String>, _) = (list.lines().map(String::from).collect(), exported());
    let (lost, new): (Vec<_>, Vec<_>) =
        (listed.difference(&exported).collect(), exported.difference(&listed).collect());
    assert!(lost.is_empty(), "these symbols have disappeared: {lost:?}");
    assert!(new.is_empty(), "add these symbols to the list: {new:?}");
}

#[test]
fn every_export_is_a_gl_or_window_system_name() {
    let is_ours =
        |name: &String| ["gl", "egl", "OSMesa", "__glX", "__GLX"].iter().any(|prefix| name.starts_with(prefix));
    assert_eq!(exported().into_iter().find(|name| !is_ours(name)), None);
}
