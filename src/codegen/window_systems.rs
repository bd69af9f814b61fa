//! Generates what follows from the GLX, EGL and WGL registries: their constants, and `GL/glx.h`.

use std::collections::{BTreeMap, HashSet};
use std::fmt::Write;

use roxmltree::{Document, Node};

use super::Result;
use super::extensions::GLX_EXTENSION_NAMES;
use super::header::{declarations, frame};
use super::registry::{children, name, parse_number, required};
use super::source::Source;

/// Names that the system's libGL exports, but that the registry lacks.
const UNREGISTERED_GLX_COMMANDS: [&str; 5] =
    ["glXAllocateMemoryNV", "glXFreeMemoryNV", "glXGetDriverConfig", "glXGetRefreshRateSGI", "glXGetScreenDriver"];

const GLX_PREAMBLE: &str = "#include <stdint.h>\n#include <X11/Xlib.h>\n#include <X11/Xutil.h>\n#include <GL/gl.h>\n";

/// What the library has no use for itself.
const GLX_OTHER_DECLARATIONS: &str = r#"#define GLX_EXTENSION_NAME "GLX"
typedef XID GLXContextID;
typedef XID GLXFBConfigID;
typedef struct {
    int event_type;
    int draw_type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    unsigned int buffer_mask;
    unsigned int aux_buffer;
    int x, y;
    int width, height;
    int count;
} GLXPbufferClobberEvent;
typedef struct {
    int type;
    unsigned long serial;
    Bool send_event;
    Display *display;
    GLXDrawable drawable;
    int event_type;
    int64_t ust, msc, sbc;
} GLXBufferSwapComplete;
typedef union __GLXEvent {
    GLXPbufferClobberEvent glxpbufferclobber;
    GLXBufferSwapComplete glxbufferswapcomplete;
    long pad[24];
} GLXEvent;"#;

pub struct WindowSystems<'a> {
    glx: Document<'a>,
    egl: Document<'a>,
    wgl: Document<'a>,
}

impl WindowSystems<'_> {
    pub fn load() -> Result<Self> {
        let parse = |xml| -> Result<_> { Ok(Document::parse(std::str::from_utf8(xml)?)?) };
        Ok(Self {
            glx: parse(khronos_api::GLX_XML)?,
            egl: parse(khronos_api::EGL_XML)?,
            wgl: parse(khronos_api::WGL_XML)?,
        })
    }

    pub fn glx_constants(&self) -> String {
        rust_constants(&self.glx)
    }

    pub fn wgl_constants(&self) -> String {
        rust_constants(&self.wgl)
    }

    /// With a function that names the errors.
    pub fn egl_constants(&self) -> String {
        let errors =
            values(&self.egl).into_keys().filter(|name| name.starts_with("EGL_BAD_") || *name == "EGL_NOT_INITIALIZED");
        let rows: String = errors.map(|name| format!("({name}, \"{name}\"), ")).collect();
        format!("{}pub const ERROR_NAMES: &[(i32, &str)] = &[{rows}];\n", rust_constants(&self.egl))
    }

    /// The GLX functions that a program may have been linked against, but that are not `written`.
    pub fn absent_glx_commands(&self, written: &Source) -> Vec<String> {
        let prototypes = self.glx.descendants().filter(|node| node.has_tag_name("proto"));
        let registered = prototypes.filter_map(|prototype| children(prototype, "name").next()?.text());
        let is_absent = |command: &&str| written.exports.iter().all(|export| export.name != *command);
        registered.chain(UNREGISTERED_GLX_COMMANDS).filter(is_absent).map(String::from).collect()
    }

    /// As with the system's header, the extensions come from `GL/glxext.h`. Where that is missing, ours stand in.
    pub fn glx_header(&self, written: &Source) -> Result<String> {
        let root = self.glx.root_element();
        let extensions = children(root, "extensions").flat_map(|list| children(list, "extension"));
        let advertised = extensions.filter(|&node| GLX_EXTENSION_NAMES.contains(&name(node)));
        let (mut core, extensions): (Vec<_>, Vec<_>) =
            advertised.partition(|&node| name(node) == "GLX_ARB_get_proc_address");
        core.splice(..0, children(root, "feature"));

        let types = declarations(&Source::read("src/window_system/glx/types.rs")?)?;
        let types = types
            .iter()
            .filter(|line| !line.ends_with("Rec;"))
            .map(|line| line.replace("typedef __GLX", "typedef struct __GLX"));
        let types = types.collect::<Vec<_>>().join("\n");
        let mut seen = HashSet::new();
        let (definitions, prototypes) = self.glx_section(&core, written, &mut seen)?;
        let (more_definitions, more_prototypes) = self.glx_section(&extensions, written, &mut seen)?;
        let body = format!(
            "{types}\n{GLX_OTHER_DECLARATIONS}\n\n{definitions}\n{prototypes}\n\n\
             #if !defined(GLX_GLXEXT_LEGACY) && defined(__has_include)\n#if __has_include(<GL/glxext.h>)\n\
             #include <GL/glxext.h>\n#else\n{more_definitions}\n#ifdef GLX_GLXEXT_PROTOTYPES\n{more_prototypes}\n\
             #endif\n#endif\n#endif"
        );
        Ok(frame("GLX 1.4", "GLX_H", GLX_PREAMBLE, &body, ""))
    }

    /// The constants and function pointer types of some versions or extensions, and their prototypes.
    fn glx_section<'a>(
        &self,
        features: &[Node<'a, 'a>],
        written: &Source,
        seen: &mut HashSet<&'a str>,
    ) -> Result<(String, String)> {
        let (mut definitions, values) = (String::new(), values(&self.glx));
        for &feature in features {
            writeln!(definitions, "#define {} 1", name(feature))?;
        }
        for constant in required(features, "enum").filter(|constant| seen.insert(constant)) {
            values.get(constant).map_or(Ok(()), |value| writeln!(definitions, "#define {constant} {value:#06X}"))?;
        }
        // The system's header has no pointer types for these versions, so programs declare their own.
        let is_oldest = |feature: &Node| matches!(feature.attribute("number"), Some("1.0" | "1.1"));
        let oldest: Vec<_> = features.iter().copied().filter(is_oldest).collect();
        let mut source = Source::default();
        for command in required(features, "command") {
            let signature =
                written.exports.iter().find(|export| export.name == command).ok_or(format!("{command} is missing"))?;
            let pointer = format!("PFN{}PROC", command.to_uppercase());
            if required(&oldest, "command").all(|old| old != command) {
                let declaration = format!("pub type {pointer} = extern \"C\" fn{};", signature.rust_tail());
                source.declarations.push((pointer, declaration));
            }
            source.exports.push(signature.clone());
        }
        let (pointers, prototypes): (Vec<_>, Vec<_>) =
            declarations(&source)?.into_iter().partition(|line| line.starts_with("typedef"));
        Ok((definitions + &pointers.join("\n"), prototypes.join("\n")))
    }
}

/// Every constant that is a 32-bit number.
fn values<'a>(registry: &'a Document) -> BTreeMap<&'a str, u32> {
    let constants = children(registry.root_element(), "enums").flat_map(|group| children(group, "enum"));
    constants.filter_map(|node| Some((name(node), parse_number(node.attribute("value")?)?))).collect()
}

fn rust_constants(registry: &Document) -> String {
    values(registry).iter().map(|(name, value)| format!("pub const {name}: i32 = {};\n", value.cast_signed())).collect()
}
