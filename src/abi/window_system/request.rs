//! What a program may ask of a new context, and what must be refused.

use std::any::Any;
use std::fmt;
use std::sync::Arc;

use crate::abi::current::ContextHandle;
use crate::platform::advice;
use crate::platform::memory::check_headroom;
use crate::surface::Visual;

const OUR_VERSION: (i32, i32) = (1, 5);

pub const NO_ES: &str = "the program asked for OpenGL ES; relicgl provides OpenGL 1.5";

/// The last minor version of OpenGL 1, 2, 3 and 4.
const LAST_MINORS: [i32; 4] = [5, 1, 3, 6];

/// The attributes of `ARB_create_context` and its relatives.
#[derive(Clone, Copy, Debug)]
pub struct ContextRequest {
    pub version: (i32, i32),
    pub forward_compatible: bool,
    pub debug: bool,
    pub lost_on_reset: bool,
}

#[derive(Clone, Copy, Debug)]
pub enum Refusal {
    /// No specification defines such a context.
    Undefined(ContextRequest),
    TooNew(ContextRequest),
    NoMemory(ContextRequest),
}

impl Default for ContextRequest {
    fn default() -> Self {
        Self { version: (1, 0), forward_compatible: false, debug: false, lost_on_reset: false }
    }
}

impl ContextRequest {
    /// Takes the context flags, whose bits are the same in all three APIs. Returns whether all of them are known.
    pub fn set_flags(&mut self, flags: i32) -> bool {
        const DEBUG: i32 = 1;
        const FORWARD_COMPATIBLE: i32 = 2;
        // Every context checks its buffer accesses.
        const ROBUST_ACCESS: i32 = 4;
        (self.debug, self.forward_compatible) = (flags & DEBUG != 0, flags & FORWARD_COMPATIBLE != 0);
        flags & !(DEBUG | FORWARD_COMPATIBLE | ROBUST_ACCESS) == 0
    }

    /// `details` are what the calling API wants to know about the context later.
    pub fn create(
        self,
        visual: Visual,
        share: Option<&ContextHandle>,
        details: impl Any + Send + Sync,
    ) -> Result<Arc<ContextHandle>, Refusal> {
        let (major, minor) = self.version;
        let exists = (1..).zip(LAST_MINORS).any(|(known, last)| major == known && (0..=last).contains(&minor));
        if !exists || (self.forward_compatible && major < 3) {
            return Err(Refusal::Undefined(self));
        }
        if self.version > OUR_VERSION {
            advice::note_refusal(Refusal::TooNew(self));
            return Err(Refusal::TooNew(self));
        }
        check_headroom().map_err(|_| Refusal::NoMemory(self))?;
        let handle = ContextHandle::new(visual, share, details);
        (handle.with(|gl| (gl.debug.is_enabled, gl.debug.is_lost_on_reset) = (self.debug, self.lost_on_reset)))
            .expect("no other thread knows this context");
        advice::note_context(&handle);
        #[cfg(unix)]
        crate::platform::glvnd::join_if_loaded(look_up);
        Ok(handle)
    }
}

#[cfg(unix)]
unsafe extern "C" fn look_up(
    name: *const std::ffi::c_char,
    _: *mut std::ffi::c_void,
) -> crate::abi::addresses::Procedure {
    // SAFETY: libGLdispatch passes a C string.
    unsafe { crate::abi::addresses::procedure_named(name) }
}

impl fmt::Display for Refusal {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (Self::Undefined(request) | Self::TooNew(request) | Self::NoMemory(request)) = self;
        let ((major, minor), (our_major, our_minor)) = (request.version, OUR_VERSION);
        let kind = if request.forward_compatible { "forward-compatible " } else { "" };
        write!(formatter, "the program asked for {kind}OpenGL {major}.{minor}")?;
        match self {
            Self::Undefined(_) => write!(formatter, ", which does not exist"),
            Self::TooNew(_) => write!(formatter, "; relicgl provides {our_major}.{our_minor}"),
            Self::NoMemory(_) => write!(formatter, ", but memory has run out"),
        }
    }
}
