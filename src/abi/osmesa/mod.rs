//! OSMesa: contexts that draw straight into the program's memory.

mod constants;
mod failure;
mod target;

use std::ffi::{CStr, c_char, c_int, c_uint};
use std::ptr::null_mut;
use std::sync::Arc;

pub use constants::*;
use failure::{Result, attempt, failure};
use target::{Binding, Target, checked_size};

use super::addresses::procedure_named;
use super::current::ContextHandle;
use super::prelude::*;
use super::registry::Registry;
use crate::platform::advice;
use crate::platform::memory::check_headroom;
use crate::platform::settings::{MAX_DIMENSION, explain};

#[allow(non_camel_case_types)]
pub struct osmesa_context;
pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "system" fn()>;

static CONTEXTS: Registry<ContextHandle> = Registry::new();

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    attempt("OSMesaCreateContext", || create(Target::new(format, 24, 8, 0)?, sharelist)).unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    attempt("OSMesaCreateContextExt", || create(Target::new(format, depthBits, stencilBits, accumBits)?, sharelist))
        .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the list is null or ends with zero.
    let attributes = unsafe { client::attribute_pairs(attribList, 0) };
    attempt("OSMesaCreateContextAttribs", || create(requested_target(attributes)?, sharelist)).unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    if ctx.is_null() {
        return;
    }
    attempt("OSMesaDestroyContext", || {
        let context = find(ctx)?;
        CONTEXTS.remove(ctx);
        // Programs commonly free the image first.
        target(&context).binding.lock().give_up_image();
        if context.is_current() {
            ContextHandle::release_current();
        }
        Ok(())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaMakeCurrent(
    ctx: OSMesaContext,
    buffer: *mut c_void,
    r#type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    let bind = || {
        if ctx.is_null() && buffer.is_null() {
            ContextHandle::release_current();
            return Ok(());
        }
        let context = find(ctx)?;
        target(&context).check_pixel_type(r#type)?;
        let size = checked_size(width, height)?;
        let address = buffer.expose_provenance();
        // SAFETY: the program lends an image of this size until it binds another.
        unsafe { rebind(&context, |binding| (binding.address, (binding.width, binding.height)) = (address, size)) }
    };
    attempt("OSMesaMakeCurrent", bind).is_some().into()
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetCurrentContext() -> OSMesaContext {
    current_context().as_ref().map_or(null_mut(), Registry::handle_of)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    let Some(context) = attempt("OSMesaPixelStore", required_context) else { return };
    let change = |binding: &mut Binding| match pname {
        OSMESA_ROW_LENGTH => binding.row_length = value as usize,
        _ => binding.top_down = value == 0,
    };
    let valid = immediate(|_| {
        ensure!(matches!(pname, OSMESA_ROW_LENGTH | OSMESA_Y_UP), GL_INVALID_ENUM, "{pname:#X} is no storage mode");
        ensure!(pname == OSMESA_Y_UP || value >= 0, GL_INVALID_VALUE, "the row length {value} is negative");
        Ok(true)
    });
    // SAFETY: the program vouches that its image has this layout.
    if valid && attempt("OSMesaPixelStore", || unsafe { rebind(&context, change) }).is_none() {
        immediate::<(), _>(|_| fail!(GL_OUT_OF_MEMORY, "no image can have rows of {value} pixels"));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaGetIntegerv(pname: GLint, value: *mut GLint) {
    let context = current_context();
    let target = context.as_deref().map(target);
    let binding = target.map(|target| target.binding.lock().clone()).unwrap_or_default();
    let answer = match pname {
        OSMESA_WIDTH => binding.width as GLint,
        OSMESA_HEIGHT => binding.height as GLint,
        OSMESA_FORMAT => target.map_or(0, |target| target.format.cast_signed()),
        OSMESA_TYPE => target.map_or(0, |target| target.pixel_type().cast_signed()),
        OSMESA_ROW_LENGTH => binding.row_length as GLint,
        OSMESA_Y_UP => (!binding.top_down).into(),
        OSMESA_MAX_WIDTH | OSMESA_MAX_HEIGHT => MAX_DIMENSION as GLint,
        _ if target.is_none() => return explain(format_args!("OSMesaGetIntegerv: {pname:#X} is no OSMesa parameter")),
        _ => return immediate(|_| fail!(GL_INVALID_ENUM, "{pname:#X} is no OSMesa parameter")),
    };
    // SAFETY: the pointer is to one integer.
    unsafe { client::write(value, [answer]) };
}

/// Depths lie from the bottom row up, as 16-bit values or in the low 24 bits of 32-bit ones.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaGetDepthBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    bytesPerValue: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let found = attempt("OSMesaGetDepthBuffer", || {
        let (_, binding) = finished_binding(c)?;
        let depth = binding.buffers.and_then(|buffers| buffers.depth);
        let depth = depth.ok_or_else(|| failure!("the context was made without a depth buffer"))?;
        let layout = depth.layout();
        let address = depth.expose();
        Ok(([layout.width, layout.height, layout.format.bytes_per_pixel()], address.cast()))
    });
    // SAFETY: each pointer is to one value.
    unsafe { describe_buffer(found, [width, height, bytesPerValue], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaGetColorBuffer(
    c: OSMesaContext,
    width: *mut GLint,
    height: *mut GLint,
    format: *mut GLint,
    buffer: *mut *mut c_void,
) -> GLboolean {
    let found = attempt("OSMesaGetColorBuffer", || {
        let (context, binding) = finished_binding(c)?;
        let address = std::ptr::with_exposed_provenance_mut(binding.address);
        Ok(([binding.width, binding.height, target(&context).format as usize], address))
    });
    // SAFETY: each pointer is to one value.
    unsafe { describe_buffer(found, [width, height, format], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the name is null or a C string.
    let (found, name) = unsafe { (procedure_named(funcName), funcName.as_ref().map(|_| CStr::from_ptr(funcName))) };
    if found.is_none() {
        explain(format_args!("OSMesaGetProcAddress: there is no function {:?}", name.unwrap_or_default()));
    }
    found
}

/// Has no effect: every buffer is fixed-point, so colours are always clamped.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaColorClamp(_enable: GLboolean) {}

/// Has no effect: there are no post-processing filters, and an unknown one is ignored.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaPostprocess(_osmesa: OSMesaContext, _filter: *const c_char, _enable_value: c_uint) {}

fn target(context: &ContextHandle) -> &Target {
    context.details().expect("the context is OSMesa's")
}

fn current_context() -> Option<Arc<ContextHandle>> {
    ContextHandle::current().filter(|context| context.details::<Target>().is_some())
}

fn required_context() -> Result<Arc<ContextHandle>> {
    current_context().ok_or_else(|| failure!("no OSMesa context is current on this thread"))
}

fn find(handle: OSMesaContext) -> Result<Arc<ContextHandle>> {
    CONTEXTS.get(handle).ok_or_else(|| failure!("{handle:p} is not a context, or has been destroyed"))
}

fn requested_target(attributes: impl IntoIterator<Item = (c_int, c_int)>) -> Result<Target> {
    let (mut format, mut depth, mut stencil, mut accum) = (OSMESA_RGBA, 0, 0, 0);
    let (mut version, mut profile) = ((1, 0), OSMESA_COMPAT_PROFILE);
    for (name, value) in attributes {
        match name {
            OSMESA_FORMAT => format = value.cast_unsigned(),
            OSMESA_DEPTH_BITS => depth = value,
            OSMESA_STENCIL_BITS => stencil = value,
            OSMESA_ACCUM_BITS => accum = value,
            OSMESA_PROFILE if matches!(value, OSMESA_CORE_PROFILE | OSMESA_COMPAT_PROFILE) => profile = value,
            OSMESA_CONTEXT_MAJOR_VERSION if value >= 1 => version.0 = value,
            OSMESA_CONTEXT_MINOR_VERSION if value >= 0 => version.1 = value,
            _ => return Err(failure!("the attribute {name:#X} is unknown, or cannot be {value}")),
        }
    }
    if version > (1, 5) || profile == OSMESA_CORE_PROFILE {
        let (major, minor) = version;
        let profile = if profile == OSMESA_CORE_PROFILE { " core" } else { "" };
        let refusal = failure!("the program asked for OpenGL {major}.{minor}{profile}; relicgl provides 1.5");
        advice::note_refusal(&refusal.0);
        return Err(refusal);
    }
    Target::new(format, depth, stencil, accum)
}

fn create(target: Target, sharelist: OSMesaContext) -> Result<OSMesaContext> {
    let share = (!sharelist.is_null()).then(|| find(sharelist)).transpose()?;
    check_headroom()?;
    let context = ContextHandle::new(target.visual, share.as_deref(), target);
    advice::note_context(&context);
    Ok(CONTEXTS.insert(context))
}

/// Finds a context that has an image, and completes its drawing unless it is current only on another thread.
fn finished_binding(handle: OSMesaContext) -> Result<(Arc<ContextHandle>, Binding)> {
    let context = find(handle)?;
    let _ = context.with(Context::flush_for_release);
    let binding = target(&context).binding.lock().clone();
    if binding.buffers.is_some() { Ok((context, binding)) } else { Err(failure!("the context has never been current")) }
}

/// Makes the context current on a changed binding. On failure nothing changes.
///
/// # Safety
/// As for [`Target::realize`].
unsafe fn rebind(context: &Arc<ContextHandle>, change: impl FnOnce(&mut Binding)) -> Result {
    let target = target(context);
    let mut bound = target.binding.lock();
    let mut wanted = bound.clone();
    change(&mut wanted);
    // Many programs bind their image again for every frame.
    if context.is_current() && wanted.has_image_of(&bound) {
        context.with(Context::flush_for_release).expect("it is current on this thread");
        return Ok(());
    }
    // SAFETY: the caller's promise.
    let drawables = unsafe { target.realize(&mut wanted) }?;
    // GLFW frees the old image before it binds the new one.
    if !wanted.has_memory_of(&bound) {
        bound.give_up_image();
    }
    context.take_over(drawables);
    *bound = wanted;
    Ok(())
}

/// Stores three numbers and an address, or zeros if there is no buffer.
///
/// # Safety
/// Each pointer must be null or writable.
unsafe fn describe_buffer(
    found: Option<([usize; 3], *mut c_void)>,
    numbers: [*mut GLint; 3],
    address: *mut *mut c_void,
) -> GLboolean {
    let (values, start) = found.unwrap_or(([0; 3], null_mut()));
    // SAFETY: the caller's promise.
    unsafe {
        numbers.into_iter().zip(values).for_each(|(number, value)| client::write(number, [value as GLint]));
        client::write(address, [start]);
    }
    found.is_some().into()
}
