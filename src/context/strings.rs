//! `glGetString` (section 6.1.11).

use std::ffi::{CStr, CString};

use once_cell::sync::Lazy;

use super::prelude::*;
use super::profile::{Api, PROFILES, Profile};
use crate::platform::settings::{settings, warn};
use crate::simd::Level;

pub const VENDOR: &CStr = c"relicgl";

/// Names the vector level in use, as in `relicgl (avx2)`.
pub fn renderer() -> &'static CStr {
    static RENDERER: Lazy<CString> =
        Lazy::new(|| CString::new(format!("relicgl ({})", Level::current().name())).unwrap_or_default());
    &RENDERER
}

/// The strings that differ between profiles. They last as long as the process, since programs keep the pointers.
struct ProfileStrings {
    version: CString,
    extensions: CString,
}

impl ProfileStrings {
    fn of(profile: &Profile) -> &'static Self {
        static ALL: Lazy<Vec<ProfileStrings>> = Lazy::new(|| {
            let filter = ExtensionFilter::parse(settings().extension_filter.as_deref().unwrap_or_default());
            let strings = |profile| ProfileStrings {
                version: CString::new(version_string(profile)).unwrap_or_default(),
                extensions: CString::new(filter.extension_string(profile)).unwrap_or_default(),
            };
            PROFILES.iter().map(strings).collect()
        });
        &ALL[PROFILES.iter().position(|row| std::ptr::eq(row, profile)).expect("every profile is in the table")]
    }
}

/// Loaders parse the start, which each API's specification fixes.
fn version_string(profile: &Profile) -> String {
    let (prefix, suffix) = match profile.api {
        Api::Compatibility => ("", ""),
        Api::Core => ("", " (Core Profile)"),
        Api::Es => ("OpenGL ES ", ""),
    };
    format!("{prefix}{}{suffix} relicgl {}", profile.version, env!("CARGO_PKG_VERSION"))
}

impl Context {
    pub fn string(&self, name: GLenum) -> GlResult<&'static CStr> {
        Ok(match name {
            GL_VENDOR => VENDOR,
            GL_RENDERER => renderer(),
            GL_VERSION => &ProfileStrings::of(self.profile).version,
            GL_EXTENSIONS => &ProfileStrings::of(self.profile).extensions,
            GL_SHADING_LANGUAGE_VERSION => fail!(GL_INVALID_ENUM, "{} has no shaders", self.profile),
            _ => return Err(unknown(name, "string name")),
        })
    }
}

/// `RELICGL_EXTENSIONS`: names to keep, names after `-` to hide, or `none`. A name may end in `*`.
struct ExtensionFilter<'a> {
    kept: Vec<&'a str>,
    hidden: Vec<&'a str>,
}

impl<'a> ExtensionFilter<'a> {
    fn parse(text: &'a str) -> Self {
        let is_known = |word: &&str| {
            let mut names = PROFILES.iter().flat_map(Profile::extension_names);
            *word == "none" || names.any(|name| matches(word.trim_start_matches('-'), name))
        };
        let (words, unknown): (Vec<_>, Vec<_>) =
            text.split([' ', ',']).filter(|word| !word.is_empty()).partition(is_known);
        if !unknown.is_empty() {
            warn(format_args!("RELICGL_EXTENSIONS: ignoring {}: no such extension is provided", unknown.join(", ")));
        }
        let (hidden, kept) = words.into_iter().partition(|word| word.starts_with('-'));
        Self { kept, hidden }
    }

    fn extension_string(&self, profile: &Profile) -> String {
        let is_visible = |name: &&str| {
            (self.kept.is_empty() || self.kept.iter().any(|word| matches(word, name)))
                && !self.hidden.iter().any(|word| matches(&word[1..], name))
        };
        // The last name is followed by a space too: programs search for "name ".
        profile.extension_names().into_iter().filter(is_visible).flat_map(|name| [name, " "]).collect()
    }
}

fn matches(pattern: &str, name: &str) -> bool {
    pattern.strip_suffix('*').map_or(pattern == name, |stem| name.starts_with(stem))
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::profile::Version;

    #[test]
    fn a_version_string_starts_as_its_api_requires() {
        let string = |api, version| version_string(&Profile { api, version, extensions: &[] });
        assert!(string(Api::Compatibility, Version(2, 1)).starts_with("2.1 relicgl "));
        assert!(string(Api::Core, Version(3, 3)).starts_with("3.3 (Core Profile) relicgl "));
        assert!(string(Api::Es, Version(3, 0)).starts_with("OpenGL ES 3.0 relicgl "));
    }

    #[test]
    fn the_filter_keeps_and_hides_by_name_and_prefix() {
        let visible_extensions = |text| ExtensionFilter::parse(text).extension_string(Profile::usual());
        let count = Profile::usual().extension_names().len();
        assert_eq!(visible_extensions("").split_whitespace().count(), count);
        assert_eq!(visible_extensions("none"), "");
        assert_eq!(visible_extensions("GL_EXT_bgra,GL_NV_tex* -GL_NV_texgen*"), "GL_EXT_bgra GL_NV_texture_rectangle ");
        assert_eq!(visible_extensions("-GL_EXT_abgr").split_whitespace().count(), count - 1);
    }
}
