//! What `GLX_MESA_query_renderer` tells of the renderer.

use super::prelude::*;
use crate::context::profile::{Api, Profile, Version};
use crate::context::strings::{VENDOR, renderer};

const NO_PCI_ID: c_uint = 0xFFFF_FFFF;

pub fn integers(attribute: c_int) -> Option<Vec<c_uint>> {
    Some(match attribute {
        GLX_RENDERER_VENDOR_ID_MESA | GLX_RENDERER_DEVICE_ID_MESA => vec![NO_PCI_ID],
        GLX_RENDERER_VERSION_MESA => {
            env!("CARGO_PKG_VERSION").split('.').map(|part| part.parse().unwrap_or(0)).collect()
        }
        GLX_RENDERER_ACCELERATED_MESA => vec![0],
        GLX_RENDERER_VIDEO_MEMORY_MESA => vec![main_memory_megabytes()],
        GLX_RENDERER_UNIFIED_MEMORY_ARCHITECTURE_MESA => vec![1],
        GLX_RENDERER_PREFERRED_PROFILE_MESA => vec![GLX_CONTEXT_COMPATIBILITY_PROFILE_BIT_ARB.cast_unsigned()],
        GLX_RENDERER_OPENGL_COMPATIBILITY_PROFILE_VERSION_MESA => latest_version(Api::Compatibility),
        GLX_RENDERER_OPENGL_CORE_PROFILE_VERSION_MESA => latest_version(Api::Core),
        GLX_RENDERER_OPENGL_ES2_PROFILE_VERSION_MESA => latest_version(Api::Es),
        GLX_RENDERER_OPENGL_ES_PROFILE_VERSION_MESA => vec![0, 0],
        _ => return None,
    })
}

fn latest_version(api: Api) -> Vec<c_uint> {
    let Version(major, minor) = Profile::latest(api).map_or(Version(0, 0), Profile::reported_version);
    vec![major.cast_unsigned(), minor.cast_unsigned()]
}

pub fn string(attribute: c_int) -> Option<*const c_char> {
    match attribute {
        GLX_RENDERER_VENDOR_ID_MESA => Some(VENDOR.as_ptr()),
        GLX_RENDERER_DEVICE_ID_MESA => Some(renderer().as_ptr()),
        _ => None,
    }
}

fn main_memory_megabytes() -> c_uint {
    // SAFETY: `sysconf` has no preconditions.
    let factors = [libc::_SC_PHYS_PAGES, libc::_SC_PAGESIZE].map(|name| unsafe { libc::sysconf(name) }.max(0) as u64);
    ((factors[0] * factors[1]) >> 20) as c_uint
}
