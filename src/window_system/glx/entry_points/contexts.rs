//! Rendering contexts (sections 3.3.7 and 3.5, and `GLX_ARB_create_context`).

use super::prelude::*;
use crate::window_system::ContextRequest;
use crate::window_system::addresses::serve_system_stubs;
use crate::window_system::glx::context::{self, CurrentDrawables, parse_request};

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
            let config = server.config_of(vis.as_ref())?;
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

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXDestroyContext(dpy: *mut Display, ctx: GLXContext) {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::DestroyContext, |server| server.destroy_context(ctx)) }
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
        call(context::release);
        return true.into();
    }
    // SAFETY: the display is open.
    unsafe {
        request(dpy, Request::MakeContextCurrent, |server| server.make_current([draw, read], ctx).map(|()| true.into()))
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXCopyContext(dpy: *mut Display, src: GLXContext, dst: GLXContext, mask: c_ulong) {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::CopyContext, |_| context::copy(src, dst, mask as _)) }
}

/// Every context is direct: its commands never cross the connection.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXIsDirect(dpy: *mut Display, ctx: GLXContext) -> Bool {
    // SAFETY: the display is open.
    unsafe { request(dpy, Request::IsDirect, |_| Ok((!ctx.is_null() && context::find(ctx).map(|_| true)?).into())) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glXQueryContext(
    dpy: *mut Display,
    ctx: GLXContext,
    attribute: c_int,
    value: *mut c_int,
) -> c_int {
    let look_up = |_: &Arc<Server>| context::attribute(ctx, attribute).map(Some);
    // SAFETY: the display is open, and the pointer is to one integer.
    unsafe { request(dpy, Request::QueryContext, look_up).map_or(GLX_BAD_CONTEXT, |found| answer(found, value)) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentContext() -> GLXContext {
    context::current_handle()
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentDrawable() -> GLXDrawable {
    CurrentDrawables::get().map_or(0, |binding| binding.ids[0])
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentReadDrawable() -> GLXDrawable {
    CurrentDrawables::get().map_or(0, |binding| binding.ids[1])
}

#[unsafe(no_mangle)]
pub extern "system" fn glXGetCurrentDisplay() -> *mut Display {
    let open = CurrentDrawables::get().filter(|binding| binding.connection.is_open());
    open.map(|binding| binding.connection.display()).unwrap_or_default()
}

fn create(
    server: &Server,
    config: Arc<Config>,
    render_type: c_int,
    share: GLXContext,
    request: ContextRequest,
) -> Result<GLXContext, Error> {
    serve_system_stubs();
    context::create(&server.connection, config, render_type, share, request)
}
