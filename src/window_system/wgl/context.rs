//! Rendering contexts, with `WGL_ARB_create_context` and `WGL_ARB_make_current_read`.

use parking_lot::Mutex;

use super::format::PixelFormat;
use super::prelude::*;
use super::selection::Selection;
use super::target::Target;
use crate::abi::current::{ContextHandle, Drawables};
use crate::window_system::{self, ContextRequest, Refusal, Registry, with_current};

static CONTEXTS: Registry<ContextHandle> = Registry::new();

struct Details {
    format: &'static PixelFormat,
    devices: Mutex<Option<CurrentDevices>>,
}

/// Where a context draws, and where it reads.
#[derive(Clone)]
pub struct CurrentDevices {
    pub dcs: [Dc; 2],
    pub targets: [Arc<Target>; 2],
}

impl CurrentDevices {
    pub fn get() -> Option<Self> {
        ContextHandle::current()?.details::<Details>()?.devices.lock().clone()
    }
}

pub fn find(handle: HGLRC) -> Result<Arc<ContextHandle>> {
    CONTEXTS.get(handle).ok_or_else(|| Error::new(ERROR_INVALID_HANDLE, format!("{handle:p} is no context")))
}

fn details(context: &ContextHandle) -> &Details {
    context.details().expect("the registry holds only WGL's contexts")
}

pub fn create(hdc: HDC, share: Option<&ContextHandle>, request: ContextRequest) -> Result<HGLRC> {
    let format = Target::of(device_context(hdc)?)?.format;
    let context = request.create(format.visual, share, Details { format, devices: Mutex::new(None) });
    context.map(|context| CONTEXTS.insert(context)).map_err(|refusal| match refusal {
        Refusal::Undefined(_) => Error::extended(ERROR_INVALID_VERSION_ARB, refusal.to_string()),
        Refusal::NoSuchApi(_) => Error::extended(ERROR_INVALID_PROFILE_ARB, refusal.to_string()),
        Refusal::TooNew(_) => Error::new(ERROR_INVALID_PIXEL_FORMAT, refusal.to_string()),
        Refusal::NoMemory => Error::new(ERROR_NO_SYSTEM_RESOURCES, refusal.to_string()),
    })
}

/// The thread's previous context is released even if this fails.
pub fn make_current([draw, read]: [HDC; 2], handle: HGLRC) -> Result {
    release();
    if handle.is_null() {
        return Ok(());
    }
    let (context, dcs) = (find(handle)?, [device_context(draw)?, device_context(read)?]);
    let (Details { format, devices }, [draw, read]) = (details(&context), [Target::of(dcs[0])?, Target::of(dcs[1])?]);
    if draw.format != *format {
        return Err(Error::new(ERROR_INVALID_PIXEL_FORMAT, "the context was made for another pixel format"));
    }
    if read.format.is_indexed() != format.is_indexed() {
        return Err(Error::extended(ERROR_INVALID_PIXEL_TYPE_ARB, "only one of the devices holds colour indices"));
    }
    let mut selection = Selection::new([Arc::clone(&draw), Arc::clone(&read)]);
    let (drawn, source) = selection.bind()?;
    context.make_current(Some(Drawables { draw: drawn, read: source }))?;
    if selection.can_change() {
        with_current(|gl| gl.watch_drawables(Box::new(selection)));
    }
    *devices.lock() = Some(CurrentDevices { dcs, targets: [draw, read] });
    Ok(())
}

fn release() {
    ContextHandle::current().and_then(|context| context.details::<Details>()?.devices.lock().take());
    window_system::release_current();
}

pub fn create_with_attributes(
    hdc: HDC,
    share: HGLRC,
    attributes: impl Iterator<Item = (c_int, c_int)>,
) -> Result<HGLRC> {
    let mut request = ContextRequest::default();
    for (name, value) in attributes {
        match (name, value) {
            (WGL_CONTEXT_MAJOR_VERSION_ARB, _) => request.version.0 = value,
            (WGL_CONTEXT_MINOR_VERSION_ARB, _) => request.version.1 = value,
            (WGL_CONTEXT_LAYER_PLANE_ARB, _) => main_plane_only(value)?,
            (WGL_CONTEXT_FLAGS_ARB, _) if request.set_flags(value) => {}
            (WGL_CONTEXT_PROFILE_MASK_ARB, _) if request.set_profile_mask(value) => {}
            (WGL_CONTEXT_PROFILE_MASK_ARB, _) => {
                return Err(Error::extended(ERROR_INVALID_PROFILE_ARB, format!("{value:#X} is not one profile")));
            }
            (WGL_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, WGL_NO_RESET_NOTIFICATION_ARB) => {
                request.lost_on_reset = false
            }
            (WGL_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, WGL_LOSE_CONTEXT_ON_RESET_ARB) => {
                request.lost_on_reset = true
            }
            _ => {
                return Err(Error::new(ERROR_INVALID_PARAMETER, format!("attribute {name:#06X} cannot be {value:#X}")));
            }
        }
    }
    let missing = || Error::new(ERROR_INVALID_OPERATION, "the context to share with does not exist");
    let share = (!share.is_null()).then(|| CONTEXTS.get(share).ok_or_else(missing)).transpose()?;
    create(hdc, share.as_deref(), request)
}

/// A context that is current on the calling thread is released first. One that is current on another is left alone.
pub fn delete(handle: HGLRC) -> Result {
    let context = find(handle)?;
    if context.is_current() {
        release();
    }
    context.with(|_| CONTEXTS.remove(handle))?;
    Target::forget_destroyed();
    Ok(())
}

/// Gives `destination`, which must have no objects and share with no other, those of `source`.
pub fn share_lists(source: HGLRC, destination: HGLRC) -> Result {
    let (source, destination) = (find(source)?, find(destination)?);
    let has_partner = || CONTEXTS.any(|other| !std::ptr::eq(other, &*destination) && other.shares_with(&destination));
    if destination.shares_with(&source) || (!has_partner() && destination.start_sharing(&source)?) {
        return Ok(());
    }
    Err(Error::new(ERROR_INVALID_OPERATION, "the second context has objects of its own, or shares already"))
}

pub fn current_handle() -> Option<HGLRC> {
    let ours = ContextHandle::current().filter(|context| context.details::<Details>().is_some());
    ours.map(|context| Registry::handle_of(&context))
}
