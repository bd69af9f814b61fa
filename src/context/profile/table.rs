//! The kinds of context that can be made. The build script reads this file too.

use std::fmt;

use super::extensions::{COMPATIBILITY_1_5, COMPATIBILITY_2_1, COMPATIBILITY_3_3, CORE, ES, EXTENSIONS, Profiles};

/// The commands, constants and headers that are generated, what a context refuses, its strings, and the answer to a
/// program that asks for one all follow from these rows. Each API's are in the order of their versions.
pub static PROFILES: &[Profile] = &[
    Profile { api: Api::Compatibility, version: Version(1, 5), bit: COMPATIBILITY_1_5 },
    Profile { api: Api::Compatibility, version: Version(2, 1), bit: COMPATIBILITY_2_1 },
    Profile { api: Api::Compatibility, version: Version(3, 3), bit: COMPATIBILITY_3_3 },
    Profile { api: Api::Core, version: Version(3, 3), bit: CORE },
    Profile { api: Api::Es, version: Version(3, 0), bit: ES },
];

pub struct Profile {
    pub api: Api,
    pub version: Version,
    pub bit: Profiles,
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
        let mut extensions: Vec<_> = EXTENSIONS.iter().filter(|&&(_, _, profiles)| profiles & self.bit != 0).collect();
        extensions.sort_unstable_by_key(|&&(name, year, _)| (year, name));
        extensions.into_iter().map(|&(name, ..)| name).collect()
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
