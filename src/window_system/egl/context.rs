//! Rendering contexts (section 3.7).

use parking_lot::Mutex;

use super::config::Config;
use super::prelude::*;
use super::session::Session;
use super::surface::EglSurface;
use super::thread::bound_api;
use crate::abi::current::ContextHandle;
use crate::context::profile::{Api, Profile, Version};
use crate::window_system::{self, ContextRequest, Refusal, require_api};

/// What EGL knows about one of its contexts.
struct Details {
    /// The address that is its `EGLDisplay`.
    display: usize,
    /// Without one, it can be bound to any surface.
    config: Option<Arc<Config>>,
    is_es: bool,
    /// Draw, then read.
    surfaces: Mutex<Option<[Arc<EglSurface>; 2]>>,
}

fn details(context: &ContextHandle) -> &Details {
    context.details().expect("the context is EGL's")
}

pub fn current_context() -> Option<Arc<ContextHandle>> {
    ContextHandle::current().filter(|context| context.details::<Details>().is_some())
}

/// Draw, then read.
pub fn current_surfaces() -> Option<[Arc<EglSurface>; 2]> {
    details(&*current_context()?).surfaces.lock().clone()
}

pub fn current_display() -> EGLDisplay {
    std::ptr::without_provenance_mut(current_context().map_or(0, |context| details(&context).display))
}

/// Leaves the thread without a context, if the one that it has is EGL's.
pub fn release() {
    if let Some(context) = current_context() {
        details(&context).surfaces.lock().take();
        window_system::release_current();
    }
}

pub fn create(
    display: EGLDisplay,
    session: &Session,
    config: EGLConfig,
    share: EGLContext,
    attributes: impl Attributes,
) -> EglResult<EGLContext> {
    // A program that binds no API means OpenGL ES.
    let is_es = bound_api() != EGL_OPENGL_API;
    if is_es {
        require_api(Api::Es)
            .map_err(|refusal| Error::new(EGL_BAD_MATCH, format_args!("without eglBindAPI {refusal}")))?;
    }
    let config = (!config.is_null()).then(|| session.config(config)).transpose()?;
    let share = (!share.is_null()).then(|| session.context(share)).transpose()?;
    let is_same_api = share.as_ref().is_none_or(|share| details(share).is_es == is_es);
    check(is_same_api, EGL_BAD_CONTEXT, "the context to share with belongs to the other API")?;
    let request = parse_request(is_es, attributes)?;
    let visual = config.as_ref().unwrap_or(&session.configs[0]).visual;
    let details = Details { display: display.addr(), config, is_es, surfaces: Mutex::default() };
    let context = request.create(visual, share.as_deref(), details).map_err(|refusal| match refusal {
        Refusal::NoMemory => Error::new(EGL_BAD_ALLOC, refusal),
        _ => Error::new(EGL_BAD_MATCH, refusal),
    })?;
    Ok(session.contexts.insert(context))
}

fn parse_request(is_es: bool, attributes: impl Attributes) -> EglResult<ContextRequest> {
    let mut request = ContextRequest::default();
    let mut profile = EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT;
    for (name, value) in attributes {
        match (name, value) {
            (EGL_CONTEXT_MAJOR_VERSION, _) => request.version.0 = value,
            (EGL_CONTEXT_MINOR_VERSION, _) => request.version.1 = value,
            (EGL_CONTEXT_OPENGL_PROFILE_MASK, _) if !is_es => profile = value,
            (EGL_CONTEXT_FLAGS_KHR, _) if request.set_flags(value) => {}
            (EGL_CONTEXT_OPENGL_DEBUG, 0 | 1) => request.debug = value != 0,
            (EGL_CONTEXT_OPENGL_FORWARD_COMPATIBLE, 0 | 1) if !is_es => request.forward_compatible = value != 0,
            (EGL_CONTEXT_OPENGL_ROBUST_ACCESS, 0 | 1) => request.robust = value != 0,
            (EGL_CONTEXT_OPENGL_RESET_NOTIFICATION_STRATEGY, EGL_NO_RESET_NOTIFICATION | EGL_LOSE_CONTEXT_ON_RESET) => {
                request.lost_on_reset = value == EGL_LOSE_CONTEXT_ON_RESET;
            }
            _ => return Err(Error::bad_attribute(name)),
        }
    }
    request.api = match profile {
        _ if is_es => Api::Es,
        _ if request.version < Version::FIRST_WITH_PROFILES => Api::Compatibility,
        EGL_CONTEXT_OPENGL_CORE_PROFILE_BIT => Api::Core,
        EGL_CONTEXT_OPENGL_COMPATIBILITY_PROFILE_BIT => Api::Compatibility,
        _ => return Err(Error::new(EGL_BAD_MATCH, "the mask names no one profile")),
    };
    Ok(request)
}

pub fn make_current(session: &Session, surfaces: [EGLSurface; 2], context: EGLContext) -> EglResult {
    let context = (!context.is_null()).then(|| session.context(context)).transpose()?;
    let [draw, read] = surfaces.map(|handle| (!handle.is_null()).then(|| session.surface(handle)).transpose());
    match (context, draw?, read?) {
        (Some(context), Some(draw), Some(read)) => bind(&context, Some([draw, read])),
        (Some(context), None, None) => bind(&context, None),
        _ => Err(Error::new(EGL_BAD_MATCH, "a context needs two surfaces or none, and surfaces need a context")),
    }
}

fn bind(context: &Arc<ContextHandle>, surfaces: Option<[Arc<EglSurface>; 2]>) -> EglResult {
    let addresses =
        |surfaces: &Option<[Arc<EglSurface>; 2]>| surfaces.as_ref().map(|pair| pair.each_ref().map(Arc::as_ptr));
    if context.is_current() && addresses(&surfaces) == addresses(&current_surfaces()) {
        return Ok(());
    }
    for surface in surfaces.iter().flatten() {
        let is_compatible =
            details(context).config.as_ref().is_none_or(|config| config.visual == surface.config.visual);
        check(is_compatible, EGL_BAD_MATCH, "the surface has other buffers than the context")?;
        let user = surface.user.lock().upgrade().filter(|_| surface.surface.is_bound());
        check(
            user.is_none_or(|user| user.with(|_| ()).is_ok()),
            EGL_BAD_ACCESS,
            "another thread is using the surface",
        )?;
    }

    let previous = current_context();
    window_system::make_current(context, surfaces.as_ref().map(|pair| pair.each_ref().map(|it| &it.surface)))
        .map_err(|_| Error::new(EGL_BAD_ACCESS, "the context is current to another thread"))?;
    previous.inspect(|previous| *details(previous).surfaces.lock() = None);
    surfaces.iter().flatten().for_each(|surface| *surface.user.lock() = Arc::downgrade(context));
    *details(context).surfaces.lock() = surfaces;
    Ok(())
}

pub fn attribute(context: &ContextHandle, name: EGLint) -> EglResult<EGLint> {
    let Details { config, is_es, surfaces, .. } = details(context);
    Ok(match name {
        EGL_CONFIG_ID => config.as_ref().map_or(0, |config| config.id),
        EGL_CONTEXT_CLIENT_TYPE => {
            if *is_es {
                EGL_OPENGL_ES_API
            } else {
                EGL_OPENGL_API
            }
        }
        EGL_CONTEXT_CLIENT_VERSION => Profile::latest(Api::Es).filter(|_| *is_es).map_or(1, |it| it.version.0),
        EGL_RENDER_BUFFER => surfaces.lock().as_ref().map_or(EGL_NONE, |[draw, _]| draw.options.lock().render_buffer),
        _ => return Err(Error::bad_attribute(name)),
    })
}
