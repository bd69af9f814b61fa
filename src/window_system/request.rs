//! What a program may ask of a new context, and what must be refused.

use std::any::Any;
use std::ffi::CString;
use std::fmt;
use std::sync::Arc;

use crate::abi::current::ContextHandle;
use crate::api::*;
use crate::context::profile::{Api, Profile, Version};
use crate::platform::advice;
use crate::platform::memory::check_headroom;
use crate::surface::Visual;

/// The attributes of `ARB_create_context` and its relatives.
#[derive(Clone, Copy, Debug)]
pub struct ContextRequest {
    /// A core profile is the default, and is ignored in the versions that have no profiles.
    pub api: Api,
    pub version: Version,
    pub forward_compatible: bool,
    pub debug: bool,
    pub robust: bool,
    pub lost_on_reset: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// No specification defines such a context.
    Undefined(ContextRequest),
    NoSuchApi(Api),
    TooNew(ContextRequest),
    NoMemory,
}

impl Default for ContextRequest {
    fn default() -> Self {
        Self {
            api: Api::Core,
            version: Version(1, 0),
            forward_compatible: false,
            debug: false,
            robust: false,
            lost_on_reset: false,
        }
    }
}

impl ContextRequest {
    /// Takes the context flags, whose bits are the same in GLX, EGL and WGL. Returns whether all of them are known.
    pub fn set_flags(&mut self, flags: i32) -> bool {
        const DEBUG: i32 = 1;
        const FORWARD_COMPATIBLE: i32 = 2;
        // Every context checks its buffer accesses.
        const ROBUST_ACCESS: i32 = 4;
        (self.debug, self.forward_compatible) = (flags & DEBUG != 0, flags & FORWARD_COMPATIBLE != 0);
        self.robust = flags & ROBUST_ACCESS != 0;
        flags & !(DEBUG | FORWARD_COMPATIBLE | ROBUST_ACCESS) == 0
    }

    /// Takes a profile mask of GLX or WGL. Returns whether it names one profile.
    pub fn set_profile_mask(&mut self, mask: i32) -> bool {
        let named = [(1, Api::Core), (2, Api::Compatibility), (4, Api::Es)].into_iter().find(|&(bit, _)| bit == mask);
        named.map(|(_, api)| self.api = api).is_some()
    }

    /// As `GL_CONTEXT_FLAGS` reports them.
    fn flags(self) -> GLbitfield {
        let flags = [
            (self.forward_compatible, GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT),
            (self.debug, GL_CONTEXT_FLAG_DEBUG_BIT),
            (self.robust, GL_CONTEXT_FLAG_ROBUST_ACCESS_BIT),
        ];
        flags.into_iter().filter_map(|(is_set, bit)| is_set.then_some(bit)).sum()
    }

    fn profile(self) -> Result<&'static Profile, Refusal> {
        let has_no_profiles = self.api == Api::Core && self.version < Version::FIRST_WITH_PROFILES;
        let api = match self.api {
            Api::Core | Api::Compatibility if self.forward_compatible && has_no_profiles => Api::Core,
            _ if has_no_profiles => Api::Compatibility,
            api => api,
        };
        if api == Api::Es {
            require_api(api)?;
        }
        let exists = self.version.exists_in(api) && (self.version.0 >= 3 || !self.forward_compatible);
        // No later version of OpenGL ES is compatible with the first.
        let is_served = exists && (api != Api::Es || self.version.0 >= 2);
        let serving = Profile::latest(api).filter(|profile| is_served && profile.reported_version() >= self.version);
        let refusal = if exists { Refusal::TooNew(self) } else { Refusal::Undefined(self) };
        serving.ok_or(refusal).inspect_err(|refusal| advice::note_refusal(refusal))
    }

    /// `details` are what the calling API wants to know about the context later.
    pub fn create(
        self,
        visual: Visual,
        share: Option<&ContextHandle>,
        details: impl Any + Send + Sync,
    ) -> Result<Arc<ContextHandle>, Refusal> {
        let profile = self.profile()?;
        check_headroom().map_err(|_| Refusal::NoMemory)?;
        let handle = ContextHandle::new(visual, share, details);
        let configured = handle.with(|gl| {
            gl.set_profile(profile);
            gl.flags = self.flags();
            gl.debug.is_enabled = self.debug;
            gl.debug.is_lost_on_reset = self.lost_on_reset;
        });
        configured.expect("no other thread knows this context");
        advice::note_context(&handle);
        Ok(handle)
    }
}

/// Whether OpenGL ES is provided, which it is not when the version is capped.
pub fn has_es() -> bool {
    Profile::latest(Api::Es).is_some()
}

/// The extensions of GLX or WGL, less those for an OpenGL ES that is not provided. The last name is followed by a space
/// too: programs search for "name ".
pub fn extension_string<'a>(names: impl Iterator<Item = &'a str>) -> CString {
    let offered = names.filter(|name| has_es() || !name.contains("_create_context_es"));
    CString::new(offered.flat_map(|name| [name, " "]).collect::<String>()).unwrap_or_default()
}

/// Refuses an API of which no version is provided.
pub fn require_api(api: Api) -> Result<(), Refusal> {
    Profile::latest(api).map(drop).ok_or(Refusal::NoSuchApi(api)).inspect_err(|refusal| advice::note_refusal(refusal))
}

impl fmt::Display for ContextRequest {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let kind = if self.forward_compatible { "forward-compatible " } else { "" };
        write!(formatter, "{kind}{} {}", self.api.name(), self.version)
    }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let usual = Profile::usual();
        match self {
            Self::Undefined(request) => {
                write!(formatter, "the program asked for {request}, which does not exist; relicgl provides {usual}")
            }
            Self::NoSuchApi(api) => write!(formatter, "the program asked for {}; relicgl provides {usual}", api.name()),
            Self::TooNew(request) => {
                let version = Profile::latest(request.api).unwrap_or(usual).reported_version();
                write!(formatter, "the program asked for {request}; relicgl provides {version}")
            }
            Self::NoMemory => write!(formatter, "there is no memory for a context"),
        }
    }
}
