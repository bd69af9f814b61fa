//! What each version and API has, and which of them a program gets.

mod table;
mod vocabulary;

use std::fmt;

pub use table::{Api, PROFILES, Profile, Version};
pub use vocabulary::AdmittedCommands;

use crate::api::extensions;
use crate::platform::settings::settings;

/// The highest version of desktop OpenGL that a program is told of.
fn ceiling() -> Version {
    settings().version.map_or_else(Version::highest, |(major, minor)| Version(major, minor))
}

impl Profile {
    /// The one that serves a program which asks for any version of an API up to its
    /// [reported one](Self::reported_version).
    pub fn latest(api: Api) -> Option<&'static Self> {
        let (ceiling, mut rows) = (ceiling(), PROFILES.iter().filter(|profile| profile.api == api));
        let is_offered = api == Api::Compatibility || ceiling >= Version(3, 0);
        rows.clone().find(|profile| profile.version >= ceiling).or(rows.next_back()).filter(|_| is_offered)
    }

    /// What a program gets that asks for nothing in particular.
    pub fn usual() -> &'static Self {
        Self::latest(Api::Compatibility).expect("the table has a compatibility profile")
    }

    /// Its own version, unless `RELICGL_VERSION` caps that or claims more.
    pub fn reported_version(&self) -> Version {
        if self.is_es() { self.version } else { ceiling() }
    }

    /// As in `#version`, if it has shaders.
    pub fn shading_language(&self) -> Option<u16> {
        let number = match self.reported_version() {
            Version(1, _) => return None,
            Version(major, minor) if self.is_es() => 100 * major + 10 * minor,
            Version(2, minor) => 110 + 10 * minor,
            Version(3, minor @ 0..=2) => 130 + 10 * minor,
            Version(major, minor) => 100 * major + 10 * minor,
        };
        Some(number as u16)
    }

    #[inline(always)]
    pub fn is_es(&self) -> bool {
        self.api == Api::Es
    }

    #[inline(always)]
    pub fn is_core(&self) -> bool {
        self.api == Api::Core
    }

    /// Whether it has fixed function, and all else that later versions removed.
    #[inline(always)]
    pub fn is_compatibility(&self) -> bool {
        self.api == Api::Compatibility
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let suffix = if self.is_core() { " core" } else { "" };
        write!(formatter, "{} {}{suffix}", self.api.name(), self.reported_version().min(self.version))
    }
}

impl Version {
    /// Desktop OpenGL has profiles from this version on.
    pub const FIRST_WITH_PROFILES: Self = Self(3, 2);

    /// Of desktop OpenGL.
    pub fn highest() -> Self {
        let desktop = PROFILES.iter().filter(|profile| profile.is_compatibility());
        desktop.map(|profile| profile.version).max().expect("the table has a compatibility profile")
    }

    /// Whether any specification defines it.
    pub fn exists_in(self, api: Api) -> bool {
        let last_minors: &[i32] = if api == Api::Es { &[1, 0, 2] } else { &[5, 1, 3, 6] };
        (1..).zip(last_minors).any(|(major, &last)| self.0 == major && (0..=last).contains(&self.1))
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn extensions_are_listed_once_and_oldest_first() {
        let names = Profile::usual().extension_names();
        let place = |name| names.iter().position(|&other| other == name).unwrap();
        let by_age = ["GL_EXT_abgr", "GL_ARB_multitexture", "GL_ARB_vertex_buffer_object", "GL_KHR_debug"];
        assert!(by_age.map(place).is_sorted());
        assert!(names.iter().enumerate().all(|(index, name)| place(name) == index));
    }
}
