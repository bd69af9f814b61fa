//! The committed headers are current, compile cleanly, and agree with the Khronos registry.

use std::collections::HashSet;
use std::io::Write;
use std::path::Path;
use std::process::{Command, Stdio};
use std::{env, fs};

use roxmltree::Node;

use super::{files_in, root};

fn assert_compiles(standard: &str, source: &str) {
    let mut compiler = Command::new("cc")
        .args([standard, "-pedantic", "-Wall", "-Wextra", "-Werror", "-fsyntax-only", "-xc", "-", "-I"])
        .arg(root().join("include"))
        .stdin(Stdio::piped())
        .spawn()
        .expect("cc is needed");
    compiler.stdin.take().unwrap().write_all(source.as_bytes()).unwrap();
    assert!(compiler.wait().unwrap().success(), "the compiler's complaints are above");
}

#[test]
fn the_committed_headers_are_the_generated_ones() {
    let generated = files_in(&Path::new(env!("OUT_DIR")).join("include"));
    assert_eq!(generated.len(), files_in(&root().join("include")).len());
    for header in generated {
        let committed = root().join(header.strip_prefix(env!("OUT_DIR")).unwrap());
        assert!(
            fs::read(&header).unwrap() == fs::read(&committed).unwrap(),
            "{} is stale: make headers",
            committed.display()
        );
    }
}

#[test]
fn the_headers_are_c89_on_their_own() {
    for header in ["GL/gl.h", "GL/osmesa.h", "GLES2/gl2.h", "GLES3/gl3.h"] {
        let source = format!("#define GL_GLEXT_LEGACY\n#define GL_GLEXT_PROTOTYPES\n#include <{header}>\n");
        assert_compiles("-std=c89", &source);
    }
}

/// Repeats the registry's declarations after ours, so that the compiler finds any that differ or are missing.
/// `GL_REGISTRY` may name a newer `gl.xml` than the build's own.
#[test]
fn constants_and_prototypes_are_the_registrys() {
    let xml = env::var_os("GL_REGISTRY").map_or_else(|| khronos_api::GL_XML.to_vec(), |path| fs::read(path).unwrap());
    let document = roxmltree::Document::parse(std::str::from_utf8(&xml).unwrap()).unwrap();
    let header = fs::read_to_string(root().join("include/GL/gl.h")).unwrap();
    let tagged = |tag| document.descendants().filter(move |node| node.has_tag_name(tag));
    let is_desktop = |node: &Node| node.attribute("api").is_none_or(|api| api == "gl");
    let is_claimed = |feature: Node| header.contains(&format!("#define {} 1\n", feature.attribute("name").unwrap()));
    let blocks = tagged("require").filter(|block| is_desktop(block) && is_claimed(block.parent().unwrap()));
    let required: HashSet<&str> =
        blocks.flat_map(|block| block.children()).filter_map(|item| item.attribute("name")).collect();

    let mut checks = Vec::new();
    for constant in tagged("enum").filter(is_desktop) {
        if let (Some(name), Some(value)) =
            (constant.attribute("name").filter(|it| required.contains(it)), constant.attribute("value"))
        {
            checks.push(format!("_Static_assert({name} == {value}, \"{name}\");"));
        }
    }
    let text = |node: Node| node.descendants().filter(Node::is_text).filter_map(|part| part.text()).collect::<String>();
    for prototype in tagged("proto") {
        let name = text(prototype.last_element_child().unwrap());
        if required.contains(name.as_str()) {
            let parameters: Vec<_> =
                prototype.next_siblings().filter(|node| node.has_tag_name("param")).map(text).collect();
            let parameters = if parameters.is_empty() { "void".into() } else { parameters.join(", ") };
            checks.push(format!(
                "PFN{}PROC {name}_pointer = {name}; extern {}({parameters});",
                name.to_uppercase(),
                text(prototype)
            ));
        }
    }
    assert!(checks.len() > 2000, "only {} declarations were found", checks.len());
    assert_compiles(
        "-std=c11",
        &format!("#define GL_GLEXT_LEGACY\n#define GL_GLEXT_PROTOTYPES\n#include <GL/gl.h>\n{}\n", checks.join("\n")),
    );
}
