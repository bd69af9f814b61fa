//! The kinds of context that can be made. The build script reads this file too.

use std::fmt;

use super::extensions::{EXTENSIONS, Extension};

/// The commands, constants and headers that are generated, the strings, and the answer to a program that asks for a
/// context all follow from these rows.
pub static PROFILES: &[Profile] =
    &[Profile { api: Api::Compatibility, version: Version(1, 5), extensions: &[EXTENSIONS] }];

pub struct Profile {
    pub api: Api,
    pub version: Version,
    /// Groups, so that profiles can have some in common.
    pub extensions: &'static [&'static [Extension]],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Api {
    /// Desktop OpenGL with nothing removed, as it was before there were profiles.
    Compatibility,
    Core,
    Es,
}

/// Major, then minor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Version(pub i32, pub i32);

impl Profile {
    /// Oldest first, so that a program that copies only the start of the string finds what it knows.
    pub fn extension_names(&self) -> Vec<&'static str> {
        let mut extensions = self.extensions.concat();
        extensions.sort_unstable_by_key(|&(name, year)| (year, name));
        extensions.into_iter().map(|(name, _)| name).collect()
    }
}

impl Api {
    pub fn name(self) -> &'static str {
        match self {
            Self::Compatibility | Self::Core => "OpenGL",
            Self::Es => "OpenGL ES",
        }
    }
}

impl fmt::Display for Version {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}.{}", self.0, self.1)
    }
}

impl fmt::Display for Profile {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{} {}", self.api.name(), self.version)
    }
}
