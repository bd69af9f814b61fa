//! OSMesa's contexts, and binding them to the program's images.

use std::ffi::{c_int, c_void};
use std::sync::Arc;

use super::constants::*;
use super::failure::{Result, failure};
use super::target::{ClientImage, Target, checked_size};
use super::types::OSMesaContext;
use crate::abi::current::ContextHandle;
use crate::api::*;
use crate::context::Context;
use crate::context::profile::{Api, Version};
use crate::platform::settings::MAX_DIMENSION;
use crate::window_system::{ContextRequest, Registry};

static CONTEXTS: Registry<ContextHandle> = Registry::new();

fn target(context: &ContextHandle) -> &Target {
    context.details().expect("the context is OSMesa's")
}

pub fn current_context() -> Option<Arc<ContextHandle>> {
    ContextHandle::current().filter(|context| context.details::<Target>().is_some())
}

pub fn required_context() -> Result<Arc<ContextHandle>> {
    current_context().ok_or_else(|| failure!("no OSMesa context is current on this thread"))
}

fn find(handle: OSMesaContext) -> Result<Arc<ContextHandle>> {
    CONTEXTS.get(handle).ok_or_else(|| failure!("{handle:p} is not a context, or has been destroyed"))
}

pub fn create(target: Target, request: ContextRequest, share: OSMesaContext) -> Result<OSMesaContext> {
    let share = (!share.is_null()).then(|| find(share)).transpose()?;
    let context = request.create(target.visual, share.as_deref(), target).map_err(|refusal| failure!("{refusal}"))?;
    Ok(CONTEXTS.insert(context))
}

pub fn create_with_attributes(
    attributes: impl Iterator<Item = (c_int, c_int)>,
    share: OSMesaContext,
) -> Result<OSMesaContext> {
    let (mut format, mut depth, mut stencil, mut accum) = (OSMESA_RGBA, 0, 0, 0);
    let mut request = ContextRequest { api: Api::Compatibility, ..Default::default() };
    for (name, value) in attributes {
        match name {
            OSMESA_FORMAT => format = value.cast_unsigned(),
            OSMESA_DEPTH_BITS => depth = value,
            OSMESA_STENCIL_BITS => stencil = value,
            OSMESA_ACCUM_BITS => accum = value,
            OSMESA_PROFILE if value == OSMESA_CORE_PROFILE => request.api = Api::Core,
            OSMESA_PROFILE if value == OSMESA_COMPAT_PROFILE => request.api = Api::Compatibility,
            OSMESA_CONTEXT_MAJOR_VERSION if value >= 1 => request.version.0 = value,
            OSMESA_CONTEXT_MINOR_VERSION if value >= 0 => request.version.1 = value,
            _ => return Err(failure!("the attribute {name:#X} is unknown, or cannot be {value}")),
        }
    }
    // Unlike the other window systems, OSMesa never ignores the profile.
    if request.api == Api::Core {
        request.version = request.version.max(Version::FIRST_WITH_PROFILES);
    }
    create(Target::new(format, depth, stencil, accum)?, request, share)
}

pub fn destroy(handle: OSMesaContext) -> Result {
    let context = find(handle)?;
    CONTEXTS.remove(handle);
    // Programs commonly free the image first.
    target(&context).image.lock().give_up();
    if context.is_current() {
        ContextHandle::release_current();
    }
    Ok(())
}

/// With neither a context nor an image, it releases the thread's context.
///
/// # Safety
/// As for [`Target::realize`].
pub unsafe fn make_current(
    handle: OSMesaContext,
    pixels: *mut c_void,
    pixel_type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> Result {
    if handle.is_null() && pixels.is_null() {
        ContextHandle::release_current();
        return Ok(());
    }
    let context = find(handle)?;
    let size = checked_size(width, height)?;
    let change = |image: &mut ClientImage| {
        image.address = pixels.expose_provenance();
        image.pixel_type = pixel_type;
        (image.width, image.height) = size;
    };
    // SAFETY: the caller's promise.
    unsafe { rebind(&context, change) }
}

/// Makes the context current on a changed description of its image. On failure nothing changes.
///
/// # Safety
/// As for [`Target::realize`].
pub unsafe fn rebind(context: &Arc<ContextHandle>, change: impl FnOnce(&mut ClientImage)) -> Result {
    let target = target(context);
    let mut bound = target.image.lock();
    let mut wanted = bound.clone();
    change(&mut wanted);
    // Many programs bind their image again for every frame.
    if context.is_current() && wanted.has_layout_of(&bound) {
        context.with(Context::flush_for_release).expect("it is current on this thread");
        return Ok(());
    }
    // SAFETY: the caller's promise.
    let drawables = unsafe { target.realize(&mut wanted) }?;
    // GLFW frees the old image before it binds the new one.
    if !wanted.has_memory_of(&bound) {
        bound.give_up();
    }
    context.take_over(drawables);
    *bound = wanted;
    Ok(())
}

/// A parameter of the thread's context, or its default.
pub fn integer(name: GLint) -> Option<GLint> {
    let context = current_context();
    let target = context.as_deref().map(target);
    let image = target.map(|target| target.image.lock().clone()).unwrap_or_default();
    Some(match name {
        OSMESA_WIDTH => image.width as GLint,
        OSMESA_HEIGHT => image.height as GLint,
        OSMESA_FORMAT => target.map_or(0, |target| target.format.cast_signed()),
        OSMESA_TYPE => image.pixel_type.cast_signed(),
        OSMESA_ROW_LENGTH => image.row_length as GLint,
        OSMESA_Y_UP => (!image.top_down).into(),
        OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT => MAX_DIMENSION as GLint,
        _ => return None,
    })
}

/// The width, the height and the bytes of a value, and the address.
pub fn depth_buffer(handle: OSMesaContext) -> Result<([usize; 3], *mut c_void)> {
    let (_, image) = finished_image(handle)?;
    let depth = image.buffers.and_then(|buffers| buffers.depth);
    let depth = depth.ok_or_else(|| failure!("the context was made without a depth buffer"))?;
    let layout = depth.layout();
    Ok(([layout.width, layout.height, layout.format.bytes_per_pixel()], depth.expose().cast()))
}

/// The width, the height and the format, and the address.
pub fn color_buffer(handle: OSMesaContext) -> Result<([usize; 3], *mut c_void)> {
    let (context, image) = finished_image(handle)?;
    let address = std::ptr::with_exposed_provenance_mut(image.address);
    Ok(([image.width, image.height, target(&context).format as usize], address))
}

/// Finds a context that has an image, and completes its drawing unless it is current only on another thread.
fn finished_image(handle: OSMesaContext) -> Result<(Arc<ContextHandle>, ClientImage)> {
    let context = find(handle)?;
    let _ = context.with(Context::flush_for_release);
    let image = target(&context).image.lock().clone();
    if image.buffers.is_some() { Ok((context, image)) } else { Err(failure!("the context has never been current")) }
}
