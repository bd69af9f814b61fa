//! Rendering contexts (sections 3.3.7 and 3.5, and `GLX_ARB_create_context`).

use parking_lot::Mutex;

use super::choosing::answer;
use super::drawable::Drawable;
use super::prelude::*;
use crate::abi::current::{ContextHandle, InUse};
use crate::abi::guard::contained;
use crate::abi::registry::Registry;
use crate::abi::window_system::{self, ContextRequest, Refusal};

static CONTEXTS: Registry<ContextHandle> = Registry::new();

/// What GLX knows about one of its contexts.
struct Details {
    display: usize,
    config: Arc<Config>,
    /// Means something only while the context is current.
    binding: Mutex<Option<Binding>>,
}

/// The arguments with which a context was made current. Draw comes before read.
#[derive(Clone)]
pub(super) struct Binding {
    pub connection: Arc<crate::platform::x11::Connection>,
    pub ids: [GLXDrawable; 2],
    pub drawables: [std::sync::Weak<Drawable>; 2],
}

impl Binding {
    pub(super) fn current() -> Option<Self> {
        ContextHandle::current()?.details::<Details>()?.binding.lock().clone()
    }
}

fn details(context: &ContextHandle) -> &Details {
    context.details().expect("the context is GLX's")
}

fn current_context() -> Option<Arc<ContextHandle>> {
    ContextHandle::current().filter(|context| context.details::<Details>().is_some())
}

/// A context that was destroyed while current stays usable until it is released.
fn find(handle: GLXContext) -> Result<Arc<ContextHandle>, Error> {
    let found = CONTEXTS.get(handle).or_else(|| current_context().filter(|it| Registry::handle_of(it) == handle));
    found.ok_or_else(|| Error::new(GLXBadContext, format_args!("{handle:p} is no context")))
}

pub(super) fn destroy_all(server: &Server) {
    CONTEXTS.retain(|context| details(context).display != server.connection.display().addr());
}

fn create(
    server: &Server,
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
    crate::abi::addresses::serve_system_stubs();
    let visual = config.visual;
    let details = Details { display: server.connection.display().addr(), config, binding: Mutex::default() };
    match request.create(visual, share.as_deref(), details) {
        Ok(context) => Ok(CONTEXTS.insert(context)),
        Err(refusal @ Refusal::Undefined(_)) => Err(Error::new(BadMatch, refusal)),
        Err(refusal @ Refusal::NoSuchApi(_)) => Err(Error::new(GLXBadProfileARB, refusal)),
        Err(refusal @ Refusal::TooNew(_)) => Err(Error::new(GLXBadFBConfig, refusal)),
        Err(refusal @ Refusal::NoMemory) => Err(Error::new(BadAlloc, refusal)),
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateContext(
    dpy: *mut Display,
    vis: *mut XVisualInfo,
    shareList: GLXContext,
    _direct: Bool,
) -> GLXContext {
    // SAFETY: the display is open, and the visual is null or readable.
    unsafe {
        request(dpy, Request::CreateContext, |server| {
            let config = server.config_of(vis)?;
            create(server, Arc::clone(&config), config.render_type(), shareList, ContextRequest::default())
        })
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateNewContext(
    dpy: *mut Display,
    config: GLXFBConfig,
    render_type: c_int,
    share_list: GLXContext,
    _direct: Bool,
) -> GLXContext {
    let create =
        |server: &Arc<Server>| create(server, Config::find(config)?, render_type, share_list, Default::default());
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CreateNewContext, create) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCreateContextAttribsARB(
    dpy: *mut Display,
    config: GLXFBConfig,
    share_context: GLXContext,
    _direct: Bool,
    attrib_list: *const c_int,
) -> GLXContext {
    // SAFETY: the display is open, and the list ends with `None`.
    unsafe {
        request(dpy, Request::CreateContextAttribsARB, |server| {
            let config = Config::find(config)?;
            let (request, render_type) = parse_request(client::attribute_pairs(attrib_list, 0))?;
            create(server, config, render_type, share_context, request)
        })
    }
}

/// Returns the render type too.
fn parse_request(attributes: impl Iterator<Item = (c_int, c_int)>) -> Result<(ContextRequest, c_int), Error> {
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

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyContext(dpy: *mut Display, ctx: GLXContext) {
    let destroy = |server: &Arc<Server>| {
        if !ctx.is_null() {
            find(ctx)?;
            CONTEXTS.remove(ctx);
            server.forget_destroyed_windows();
        }
        Ok(())
    };
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyContext, destroy) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXMakeCurrent(dpy: *mut Display, drawable: GLXDrawable, ctx: GLXContext) -> Bool {
    // SAFETY: the same contract.
    unsafe { glXMakeContextCurrent(dpy, drawable, drawable, ctx) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXMakeContextCurrent(
    dpy: *mut Display,
    draw: GLXDrawable,
    read: GLXDrawable,
    ctx: GLXContext,
) -> Bool {
    // Releasing needs no display, and programs do it after closing theirs.
    if ctx.is_null() && (draw, read) == (0, 0) {
        contained(None, || current_context().map(|_| window_system::release_current()));
        return true.into();
    }
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::MakeContextCurrent, |server| bind(server, [draw, read], ctx).map(|()| true.into())) }
}

fn bind(server: &Server, ids: [GLXDrawable; 2], handle: GLXContext) -> Result<(), Error> {
    if handle.is_null() || ids.contains(&0) {
        return Err(Error::new(BadMatch, "a context needs two drawables, and drawables need a context"));
    }
    let context = find(handle)?;
    let Details { config, binding, .. } = details(&context);
    let is_same = |old: &Binding| old.ids == ids && Arc::ptr_eq(&old.connection, &server.connection);
    if context.is_current() && binding.lock().as_ref().is_some_and(is_same) {
        return Ok(());
    }

    let compatible = |id| {
        let drawable = server.drawable(id, Some(config))?;
        let is_compatible = drawable.config.render_type() == config.render_type();
        is_compatible.then_some(drawable).ok_or_else(|| Error::about(BadMatch, id, "has another render type"))
    };
    let drawables = [compatible(ids[0])?, compatible(ids[1])?];
    window_system::make_current(&context, Some(drawables.each_ref().map(|it| &it.surface))).map_err(in_use)?;
    let (connection, drawables) = (Arc::clone(&server.connection), drawables.each_ref().map(Arc::downgrade));
    *binding.lock() = Some(Binding { connection, ids, drawables });
    Ok(())
}

fn in_use(_: InUse) -> Error {
    Error::new(BadAccess, "the context is current to a thread")
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCopyContext(dpy: *mut Display, src: GLXContext, dst: GLXContext, mask: c_ulong) {
    let copy = |_: &Arc<Server>| {
        let (source, destination) = (find(src)?, find(dst)?);
        if details(&source).config.x_visual.screen != details(&destination).config.x_visual.screen {
            return Err(Error::new(BadMatch, "the contexts are on different screens"));
        }
        window_system::copy_state(&source, &destination, mask as _).map_err(in_use)
    };
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CopyContext, copy) }
}

/// Every context is direct: its commands never cross the connection.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXIsDirect(dpy: *mut Display, ctx: GLXContext) -> Bool {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::IsDirect, |_| Ok((!ctx.is_null() && find(ctx).map(|_| true)?).into())) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryContext(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    let look_up = |_: &Arc<Server>| {
        let config = Arc::clone(&details(&*find(ctx)?).config);
        Ok(Some(match attribute {
            GLX_FBCONFIG_ID | GLX_SCREEN | GLX_VISUAL_ID => config.attribute(attribute),
            GLX_RENDER_TYPE => Some(config.render_type()),
            _ => None,
        }))
    };
    // SAFETY: the display is open, and the pointer is to one integer.
    unsafe { request(dpy, Request::QueryContext, look_up).map_or(GLX_BAD_CONTEXT, |found| answer(found, value)) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentContext() -> GLXContext {
    current_context().as_ref().map(Registry::handle_of).unwrap_or_default()
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentDrawable() -> GLXDrawable {
    Binding::current().map_or(0, |binding| binding.ids[0])
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    Binding::current().map_or(0, |binding| binding.ids[1])
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentDisplay() -> *mut Display {
    let open = Binding::current().filter(|binding| binding.connection.is_open());
    open.map(|binding| binding.connection.display()).unwrap_or_default()
}
