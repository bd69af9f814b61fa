//! The calling thread's context, as GLX, EGL and WGL bind it to surfaces.

use std::sync::Arc;

use crate::abi::current::{ContextHandle, Drawables, InUse};
use crate::context::{Context, Drawable};
#[cfg(unix)]
use crate::platform::glvnd;

/// Runs `action` on the calling thread's context, if it has one. It must not call an entry point.
pub fn with_current<T>(action: impl FnOnce(&mut Context) -> T) -> Option<T> {
    ContextHandle::current()?.with(action).ok()
}

/// Makes a context current on a draw and a read surface, or on none.
pub fn make_current(
    context: &Arc<ContextHandle>,
    surfaces: Option<[&Arc<impl Drawable + 'static>; 2]>,
) -> Result<(), InUse> {
    let previous = ContextHandle::current().filter(|previous| !Arc::ptr_eq(previous, context));
    context.make_current(surfaces.map(|[draw, read]| Drawables { draw: draw.clone(), read: read.clone() }))?;
    #[cfg(unix)]
    glvnd::attach_thread();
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
    glvnd::detach_thread();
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
