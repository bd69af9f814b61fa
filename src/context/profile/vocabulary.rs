//! Which commands and enumerants a profile has. The tables are generated from the Khronos registry, so nothing else
//! needs to know what a version added or removed.

use super::Profile;
use super::extensions::Profiles;
use crate::context::error::entry_point_name;
use crate::context::prelude::*;
use crate::platform::advice;

include!(concat!(env!("OUT_DIR"), "/vocabulary.rs"));

impl Profile {
    /// Whether it has an enumerant of this value. Bits of masks do not count.
    #[inline]
    pub fn has(&self, enumerant: GLenum) -> bool {
        PROFILES_BY_ENUMERANT.get(enumerant as usize).is_some_and(|profiles| profiles & self.bit != 0)
    }

    /// The enumerant, or the error for one that belongs to another profile or to none.
    #[inline]
    pub fn known(&self, enumerant: GLenum) -> GlResult<GLenum> {
        ensure!(self.has(enumerant), GL_INVALID_ENUM, "{} is not part of {self}", Named(enumerant));
        Ok(enumerant)
    }

    pub fn parse<T: GlEnum>(&self, enumerant: GLenum) -> GlResult<T> {
        let parsed = enumerant.parse()?;
        self.known(enumerant).map(|_| parsed)
    }
}

/// The commands that a context was found to have, by the addresses of their names, so that each is looked up once.
pub struct AdmittedCommands([usize; 256]);

impl Default for AdmittedCommands {
    fn default() -> Self {
        Self([0; _])
    }
}

impl AdmittedCommands {
    /// Fails if the profile lacks `command`, which is its name or the path of a closure inside it.
    #[inline(always)]
    pub fn admit(&mut self, command: &'static str, profile: &Profile) -> GlResult {
        let address = command.as_ptr().addr();
        let slot = &mut self.0[(address ^ address >> 8) % 256];
        if *slot != address {
            check_command(command, profile)?;
            *slot = address;
        }
        Ok(())
    }
}

#[cold]
fn check_command(path: &str, profile: &Profile) -> GlResult {
    let command = entry_point_name(path);
    if profiles_with_command(command).is_none_or(|profiles| profiles & profile.bit != 0) {
        return Ok(());
    }
    // Many programs for the other APIs call something that was removed, and work all the same.
    if profile.is_compatibility() {
        advice::cannot_work(format_args!("the program called {command}; relicgl provides {profile}, which lacks it"));
    }
    fail!(GL_INVALID_OPERATION, "this command is not part of {profile}")
}
