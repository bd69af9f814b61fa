//! Rendering contexts (sections 3.3.7 and 3.5, and `GLX_ARB_create_context`).

use parking_lot::Mutex;

use super::config::Config;
use super::drawable::Drawable;
use super::prelude::*;
use crate::abi::current::{ContextHandle, InUse};
use crate::window_system::{self, ContextRequest, Refusal, Registry};

static CONTEXTS: Registry<ContextHandle> = Registry::new();

/// What GLX knows about one of its contexts.
struct Details {
    display: usize,
    config: Arc<Config>,
    /// Means something only while the context is current.
    current_drawables: Mutex<Option<CurrentDrawables>>,
}

/// The arguments with which a context was made current. Draw comes before read.
#[derive(Clone)]
pub struct CurrentDrawables {
    pub connection: Arc<Connection>,
    pub ids: [GLXDrawable; 2],
    pub drawables: [std::sync::Weak<Drawable>; 2],
}

impl CurrentDrawables {
    pub fn get() -> Option<Self> {
        ContextHandle::current()?.details::<Details>()?.current_drawables.lock().clone()
    }

    pub fn draw() -> Option<Arc<Drawable>> {
        Self::get()?.drawables[0].upgrade()
    }
}

fn details(context: &ContextHandle) -> &Details {
    context.details().expect("the context is GLX's")
}

fn current_context() -> Option<Arc<ContextHandle>> {
    ContextHandle::current().filter(|context| context.details::<Details>().is_some())
}

/// A context that was destroyed while current stays usable until it is released.
pub fn find(handle: GLXContext) -> Result<Arc<ContextHandle>, Error> {
    let found = CONTEXTS.get(handle).or_else(|| current_context().filter(|it| Registry::handle_of(it) == handle));
    found.ok_or_else(|| Error::new(GLXBadContext, format_args!("{handle:p} is no context")))
}

pub fn destroy_all(connection: &Connection) {
    CONTEXTS.retain(|context| details(context).display != connection.display().addr());
}

pub fn create(
    connection: &Connection,
    config: Arc<Config>,
    render_type: c_int,
    share: GLXContext,
    request: ContextRequest,
) -> Result<GLXContext, Error> {
    if render_type != config.render_type() {
        let code = if matches!(render_type, GLX_RGBA_TYPE | GLX_COLOR_INDEX_TYPE) { BadMatch } else { BadValue };
        return Err(Error::about(code, render_type as XID, "is not the configuration's render type"));
    }
    let share = (!share.is_null()).then(|| find(share)).transpose()?;
    if share.as_ref().is_some_and(|share| details(share).config.x_visual.screen != config.x_visual.screen) {
        return Err(Error::new(BadMatch, "the context to share with is on another screen"));
    }
    let visual = config.visual;
    let details = Details { display: connection.display().addr(), config, current_drawables: Mutex::default() };
    match request.create(visual, share.as_deref(), details) {
        Ok(context) => Ok(CONTEXTS.insert(context)),
        Err(refusal @ Refusal::Undefined(_)) => Err(Error::new(BadMatch, refusal)),
        Err(refusal @ Refusal::NoSuchApi(_)) => Err(Error::new(GLXBadProfileARB, refusal)),
        Err(refusal @ Refusal::TooNew(_)) => Err(Error::new(GLXBadFBConfig, refusal)),
        Err(refusal @ Refusal::NoMemory) => Err(Error::new(BadAlloc, refusal)),
    }
}

/// Returns the render type too.
pub fn parse_request(attributes: impl Iterator<Item = (c_int, c_int)>) -> Result<(ContextRequest, c_int), Error> {
    let (mut request, mut render_type) = (ContextRequest::default(), GLX_RGBA_TYPE);
    for (name, value) in attributes {
        match (name, value) {
            (GLX_CONTEXT_MAJOR_VERSION_ARB, _) => request.version.0 = value,
            (GLX_CONTEXT_MINOR_VERSION_ARB, _) => request.version.1 = value,
            (GLX_RENDER_TYPE, _) => render_type = value,
            (GLX_CONTEXT_FLAGS_ARB, _) if request.set_flags(value) => {}
            (
                GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB,
                GLX_NO_RESET_NOTIFICATION_ARB | GLX_LOSE_CONTEXT_ON_RESET_ARB,
            ) => {
                request.lost_on_reset = value == GLX_LOSE_CONTEXT_ON_RESET_ARB;
            }
            (GLX_CONTEXT_RESET_NOTIFICATION_STRATEGY_ARB, _) => {
                return Err(Error::about(BadMatch, value as XID, "is no reset notification strategy"));
            }
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) if request.set_profile_mask(value) => {}
            (GLX_CONTEXT_PROFILE_MASK_ARB, _) => {
                return Err(Error::about(GLXBadProfileARB, value as XID, "is not one profile"));
            }
            _ => return Err(Error::new(BadValue, format_args!("no context attribute {name:#X} can be {value:#X}"))),
        }
    }
    Ok((request, render_type))
}

pub fn make_current(
    connection: &Arc<Connection>,
    ids: [GLXDrawable; 2],
    handle: GLXContext,
    find_drawable: impl Fn(XID, &Arc<Config>) -> Result<Arc<Drawable>, Error>,
) -> Result<(), Error> {
    if handle.is_null() || ids.contains(&0) {
        return Err(Error::new(BadMatch, "a context needs two drawables, and drawables need a context"));
    }
    let context = find(handle)?;
    let Details { config, current_drawables, .. } = details(&context);
    let is_same = |old: &CurrentDrawables| old.ids == ids && Arc::ptr_eq(&old.connection, connection);
    if context.is_current() && current_drawables.lock().as_ref().is_some_and(is_same) {
        return Ok(());
    }

    let compatible = |id| {
        let drawable = find_drawable(id, config)?;
        let is_compatible = drawable.config.render_type() == config.render_type();
        is_compatible.then_some(drawable).ok_or_else(|| Error::about(BadMatch, id, "has another render type"))
    };
    let drawables = [compatible(ids[0])?, compatible(ids[1])?];
    window_system::make_current(&context, Some(drawables.each_ref().map(|it| &it.surface))).map_err(in_use)?;
    let (connection, drawables) = (Arc::clone(connection), drawables.each_ref().map(Arc::downgrade));
    *current_drawables.lock() = Some(CurrentDrawables { connection, ids, drawables });
    Ok(())
}

fn in_use(_: InUse) -> Error {
    Error::new(BadAccess, "the context is current to a thread")
}

pub fn destroy(handle: GLXContext) -> Result<(), Error> {
    find(handle).map(|_| drop(CONTEXTS.remove(handle)))
}

/// Leaves the thread without a context, if the one that it has is GLX's.
pub fn release() -> Option<()> {
    current_context().map(|_| window_system::release_current())
}

pub fn current_handle() -> GLXContext {
    current_context().as_ref().map(Registry::handle_of).unwrap_or_default()
}

pub fn copy(source: GLXContext, destination: GLXContext, groups: u32) -> Result<(), Error> {
    let (source, destination) = (find(source)?, find(destination)?);
    if details(&source).config.x_visual.screen != details(&destination).config.x_visual.screen {
        return Err(Error::new(BadMatch, "the contexts are on different screens"));
    }
    window_system::copy_state(&source, &destination, groups).map_err(in_use)
}

pub fn attribute(handle: GLXContext, name: c_int) -> Result<Option<c_int>, Error> {
    let context = find(handle)?;
    let config = &details(&context).config;
    Ok(match name {
        GLX_FBCONFIG_ID | GLX_SCREEN | GLX_VISUAL_ID => config.attribute(name),
        GLX_RENDER_TYPE => Some(config.render_type()),
        _ => None,
    })
}
