//! What GLX, EGL and WGL have in common. A window system supplies only a [`Presenter`].

mod configs;
#[cfg(unix)]
mod deep_color;
#[cfg(windows)]
pub mod gdi;
mod glyphs;
mod matching;
mod pacing;
mod presenter;
mod request;
mod surface;
mod window;
#[cfg(unix)]
pub mod x11;

use std::sync::Arc;

pub use configs::{Sizes, visuals};
pub use glyphs::*;
pub use matching::{DONT_CARE, Rule, Wishes, attainable_depth};
pub use pacing::{MAX_SWAP_INTERVAL, Pacer};
pub use presenter::{Presenter, Size};
pub use request::{ContextRequest, Refusal, require_api};
pub use surface::{BackName, Surface};

use super::current::{ContextHandle, Drawables, InUse};
use crate::context::Context;

/// Runs `action` on the calling thread's context, if it has one. It must not call an entry point.
pub fn with_current<T>(action: impl FnOnce(&mut Context) -> T) -> Option<T> {
    ContextHandle::current()?.with(action).ok()
}

/// Makes a context current on a draw and a read surface, or on none.
pub fn make_current(context: &Arc<ContextHandle>, surfaces: Option<[&Arc<Surface>; 2]>) -> Result<(), InUse> {
    let previous = ContextHandle::current().filter(|previous| !Arc::ptr_eq(previous, context));
    context.make_current(surfaces.map(|[draw, read]| Drawables { draw: draw.clone(), read: read.clone() }))?;
    #[cfg(unix)]
    crate::platform::glvnd::attach_thread();
    if let Some(previous) = previous {
        // It fails only if another thread has taken the context, and so given it other surfaces.
        let _ = previous.with(|gl| gl.bind_drawables(None));
    }
    Ok(())
}

/// Leaves the thread without a context, and that context without surfaces, which may then be freed.
pub fn release_current() {
    with_current(|gl| gl.bind_drawables(None));
    ContextHandle::release_current();
    #[cfg(unix)]
    crate::platform::glvnd::detach_thread();
}

/// Copies `glPushAttrib` groups to a context that is current nowhere.
pub fn copy_state(source: &ContextHandle, destination: &ContextHandle, groups: u32) -> Result<(), InUse> {
    if destination.is_current() {
        return Err(InUse);
    }
    let saved = source.with(|gl| {
        gl.flush_for_release();
        gl.save_attributes(groups)
    })?;
    destination.with(|gl| gl.restore_attributes(saved))
}
