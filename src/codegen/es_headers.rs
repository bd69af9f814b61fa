//! Generates the headers of OpenGL ES, which lie where Khronos's do and use their macros.

use super::Result;
use super::header::{TYPES, frame, gl_declarations};
use super::registry::{Feature, Registry};
use super::source::{Signature, Source};

const PREAMBLE: &str = r#"#include <stddef.h>
#include <stdint.h>

/* The system's gl2ext.h needs this. */
#ifdef __has_include
#if __has_include(<KHR/khrplatform.h>)
#include <KHR/khrplatform.h>
#endif
#endif

#ifndef GL_APICALL
#define GL_APICALL extern
#endif
#ifndef GL_APIENTRY
#define GL_APIENTRY
#endif
#ifndef GL_APIENTRYP
#define GL_APIENTRYP GL_APIENTRY *
#endif
#ifndef GL_GLES_PROTOTYPES
#define GL_GLES_PROTOTYPES 1
#endif
"#;

const EXTENSIONS_PREAMBLE: &str = r#"#pragma GCC system_header
#include <GLES2/gl2.h>

/* Programs name extensions that they only use where they find them, so the system's fuller header comes first. */
#if __has_include_next(<GLES2/gl2ext.h>)
#include_next <GLES2/gl2ext.h>
#else
"#;

/// Each header's path and text.
pub fn all(registry: &Registry, implemented: &[Signature]) -> Result<[(&'static str, String); 3]> {
    let [second, third, extensions @ ..] = &registry.es_features[..] else { return Err("OpenGL ES is missing".into()) };
    let body = |types: Source, features: &[&Feature], condition: &str| -> Result<String> {
        let is_wanted = |word: &str, _| features.iter().any(|feature| feature.words.contains(word));
        let lines = gl_declarations(types, registry, implemented, is_wanted)?.into_iter();
        let lines = lines.map(|line| line.replace("GLAPI ", "GL_APICALL ").replace("APIENTRY", "GL_APIENTRY"));
        let (prototypes, others): (Vec<_>, Vec<_>) = lines.partition(|line| line.starts_with("GL_APICALL"));
        let names: String = features.iter().map(|feature| format!("#define {} 1\n", feature.name)).collect();
        Ok(format!("{names}\n{}\n\n{condition}\n{}\n#endif", others.join("\n"), prototypes.join("\n")))
    };
    let second = body(Source::read(TYPES)?, &[second], "#if GL_GLES_PROTOTYPES")?;
    let third = body(Source::default(), &[third], "#if GL_GLES_PROTOTYPES")?;
    let extensions = body(Source::default(), &extensions.iter().collect::<Vec<_>>(), "#ifdef GL_GLEXT_PROTOTYPES")?;
    Ok([
        ("GLES2/gl2.h", frame("OpenGL ES 2.0", "__gles2_gl2_h_", PREAMBLE, &second, "")),
        ("GLES3/gl3.h", frame("OpenGL ES 3.0", "__gles2_gl3_h_", "#include <GLES2/gl2.h>\n", &third, "")),
        (
            "GLES2/gl2ext.h",
            frame("The extensions of OpenGL ES", "RELICGL_GL2EXT_H", EXTENSIONS_PREAMBLE, &extensions, "#endif\n"),
        ),
    ])
}
