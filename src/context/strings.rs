//! `glGetString` (section 6.1.11).

use std::ffi::{CStr, CString};

use once_cell::sync::Lazy;

use super::prelude::*;
use crate::api::extensions::EXTENSIONS;
use crate::platform::settings::{settings, warn};
use crate::simd::Level;

pub const VENDOR: &CStr = c"relicgl";
const VERSION: &str = concat!("1.5 relicgl ", env!("CARGO_PKG_VERSION"), "\0");

/// Names the vector level in use, as in `relicgl (avx2)`.
pub fn renderer() -> &'static CStr {
    static RENDERER: Lazy<CString> =
        Lazy::new(|| CString::new(format!("relicgl ({})", Level::current().name())).unwrap_or_default());
    &RENDERER
}

impl Context {
    pub fn string(&self, name: GLenum) -> GlResult<&'static CStr> {
        static VISIBLE_EXTENSIONS: Lazy<CString> = Lazy::new(|| {
            let filter = settings().extension_filter.as_deref().unwrap_or_default();
            CString::new(visible_extensions(filter)).unwrap_or_default()
        });
        Ok(match name {
            GL_VENDOR => VENDOR,
            GL_RENDERER => renderer(),
            GL_VERSION => CStr::from_bytes_with_nul(VERSION.as_bytes()).unwrap_or_default(),
            GL_EXTENSIONS => &VISIBLE_EXTENSIONS,
            GL_SHADING_LANGUAGE_VERSION => fail!(GL_INVALID_ENUM, "shaders need OpenGL 2.0; relicgl provides 1.5"),
            _ => return Err(unknown(name, "string name")),
        })
    }
}

/// Applies `RELICGL_EXTENSIONS`: names to keep, names after `-` to hide, or `none`. A name may end in `*`.
fn visible_extensions(filter: &str) -> String {
    let matches =
        |pattern: &str, name: &str| pattern.strip_suffix('*').map_or(pattern == name, |stem| name.starts_with(stem));
    let is_known =
        |word: &&str| *word == "none" || EXTENSIONS.iter().any(|name| matches(word.trim_start_matches('-'), name));
    let (words, unknown): (Vec<_>, Vec<_>) =
        filter.split([' ', ',']).filter(|word| !word.is_empty()).partition(is_known);
    if !unknown.is_empty() {
        warn(format_args!("RELICGL_EXTENSIONS: ignoring {}: no such extension is provided", unknown.join(", ")));
    }
    let (hidden, kept): (Vec<_>, Vec<_>) = words.into_iter().partition(|word| word.starts_with('-'));
    let is_visible = |name: &&&str| {
        (kept.is_empty() || kept.iter().any(|word| matches(word, name)))
            && !hidden.iter().any(|word| matches(&word[1..], name))
    };
    // The last name is followed by a space too: programs search for "name ".
    EXTENSIONS.iter().filter(is_visible).flat_map(|name| [name, " "]).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_filter_keeps_and_hides_by_name_and_prefix() {
        assert_eq!(visible_extensions("").split_whitespace().count(), EXTENSIONS.len());
        assert_eq!(visible_extensions("none"), "");
        assert_eq!(visible_extensions("GL_EXT_bgra,GL_NV_tex* -GL_NV_texgen*"), "GL_EXT_bgra GL_NV_texture_rectangle ");
        assert_eq!(visible_extensions("-GL_EXT_abgr").split_whitespace().count(), EXTENSIONS.len() - 1);
    }
}
