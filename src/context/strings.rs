//! `glGetString` (section 6.1.11).

use std::ffi::{CStr, CString};

use once_cell::sync::{Lazy, OnceCell};

use super::prelude::*;
use super::profile::{Api, PROFILES, Profile, Version};
use crate::api::extensions::Profiles;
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
    shading_language: Option<CString>,
    extension_string: CString,
    extensions: Vec<CString>,
}

impl ProfileStrings {
    fn of(profile: &Profile) -> &'static Self {
        static FILTER: Lazy<ExtensionFilter> =
            Lazy::new(|| ExtensionFilter::parse(settings().extension_filter.as_deref().unwrap_or_default()));
        static ALL: [OnceCell<ProfileStrings>; Profiles::BITS as usize] = [const { OnceCell::new() }; _];
        let terminated = |text: String| CString::new(text).unwrap_or_default();
        ALL[profile.bit.ilog2() as usize].get_or_init(|| {
            let extensions = FILTER.extension_string(profile);
            Self {
                version: terminated(version_string(profile, profile.reported_version())),
                shading_language: shading_language_string(profile).map(terminated),
                extensions: extensions.split_whitespace().map(|name| terminated(name.into())).collect(),
                extension_string: terminated(extensions),
            }
        })
    }
}

/// Loaders parse the start, which each API's specification fixes.
fn version_string(profile: &Profile, version: Version) -> String {
    let (prefix, suffix) = match profile.api {
        Api::Compatibility if version >= Version::FIRST_WITH_PROFILES => ("", " (Compatibility Profile)"),
        Api::Compatibility => ("", ""),
        Api::Core => ("", " (Core Profile)"),
        Api::Es => ("OpenGL ES ", ""),
    };
    let claim =
        if version > profile.version { format!(" (only a claim: it is {})", profile.version) } else { String::new() };
    format!("{prefix}{version}{suffix} relicgl {}{claim}", env!("CARGO_PKG_VERSION"))
}

fn shading_language_string(profile: &Profile) -> Option<String> {
    let (prefix, number) = (if profile.is_es() { "OpenGL ES GLSL ES " } else { "" }, profile.shading_language()?);
    Some(format!("{prefix}{}.{:02}", number / 100, number % 100))
}

impl Context {
    pub fn string(&self, name: GLenum) -> GlResult<&CStr> {
        let (profile, strings) = (self.profile, ProfileStrings::of(self.profile));
        Ok(match self.profile.known(name)? {
            GL_VENDOR => VENDOR,
            GL_RENDERER => renderer(),
            GL_PROGRAM_ERROR_STRING_ARB => self.programs.assembly.error_string(),
            GL_VERSION => &strings.version,
            GL_EXTENSIONS if profile.is_core() => fail!(GL_INVALID_ENUM, "{profile} lists them with glGetStringi"),
            GL_EXTENSIONS => &strings.extension_string,
            GL_SHADING_LANGUAGE_VERSION => strings
                .shading_language
                .as_ref()
                .ok_or_else(|| gl_error!(GL_INVALID_ENUM, "{profile} has no shaders"))?,
            _ => return Err(unknown(name, "string name")),
        })
    }

    pub fn indexed_string(&self, name: GLenum, index: GLuint) -> GlResult<&'static CStr> {
        expect_target(name, GL_EXTENSIONS)?;
        let extensions = &ProfileStrings::of(self.profile).extensions;
        let found = extensions.get(index as usize).map(CString::as_c_str);
        found
            .ok_or_else(|| gl_error!(GL_INVALID_VALUE, "there are {} extensions, so none is {index}", extensions.len()))
    }

    /// Those that the program is told of.
    pub(super) fn extension_names(&self) -> impl Iterator<Item = &'static str> + use<> {
        ProfileStrings::of(self.profile).extensions.iter().filter_map(|name| name.to_str().ok())
    }

    pub(super) fn query_version(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_MAJOR_VERSION => self.profile.reported_version().0.into(),
            GL_MINOR_VERSION => self.profile.reported_version().1.into(),
            GL_NUM_EXTENSIONS => self.extension_names().count().into(),
            GL_CONTEXT_FLAGS => self.flags.into(),
            GL_CONTEXT_PROFILE_MASK if self.profile.is_core() => GL_CONTEXT_CORE_PROFILE_BIT.into(),
            GL_CONTEXT_PROFILE_MASK => GL_CONTEXT_COMPATIBILITY_PROFILE_BIT.into(),
            _ => return None,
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

    #[test]
    fn a_version_string_starts_as_its_api_requires() {
        let string = |api, version| version_string(&Profile { api, version, bit: 0 }, version);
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
