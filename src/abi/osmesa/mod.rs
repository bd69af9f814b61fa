//! OSMesa: contexts that draw straight into the program's memory.

mod constants;
mod target;

use std::ffi::{c_char, c_int, c_uint};
use std::ptr::null_mut;
use std::sync::Arc;

pub use constants::*;
use target::{Binding, Target};

use super::addresses::procedure_named;
use super::current::ContextHandle;
use super::prelude::*;
use super::registry::Registry;
use crate::platform::memory::check_headroom;
use crate::platform::settings::{MAX_DIMENSION, explain};

#[allow(non_camel_case_types)]
pub struct osmesa_context;
pub type OSMesaContext = *mut osmesa_context;
pub type OSMESAproc = Option<unsafe extern "system" fn()>;

static CONTEXTS: Registry<ContextHandle> = Registry::new();

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    OSMesaCreateContextExt(format, 24, 8, 0, sharelist)
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    let create = || {
        let target = Target::new(format, depthBits, stencilBits, accumBits)?;
        let share = if sharelist.is_null() { None } else { Some(CONTEXTS.get(sharelist)?) };
        check_headroom().ok()?;
        Some(CONTEXTS.insert(ContextHandle::new(target.visual, share.as_deref(), target)))
    };
    contained(None, create).unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    let (mut format, mut depth, mut stencil, mut accum) = (OSMESA_RGBA, 0, 0, 0);
    let (mut version, mut profile) = ((1, 0), OSMESA_COMPAT_PROFILE);
    // SAFETY: the list is null or ends with zero.
    for (name, value) in unsafe { client::attribute_pairs(attribList, 0) } {
        match name {
            OSMESA_FORMAT => format = value.cast_unsigned(),
            OSMESA_DEPTH_BITS => depth = value,
            OSMESA_STENCIL_BITS => stencil = value,
            OSMESA_ACCUM_BITS => accum = value,
            OSMESA_PROFILE if matches!(value, OSMESA_CORE_PROFILE | OSMESA_COMPAT_PROFILE) => profile = value,
            OSMESA_CONTEXT_MAJOR_VERSION if value >= 1 => version.0 = value,
            OSMESA_CONTEXT_MINOR_VERSION if value >= 0 => version.1 = value,
            _ => return null_mut(),
        }
    }
    if version > (1, 5) || profile == OSMESA_CORE_PROFILE {
        let (major, minor) = version;
        let profile = if profile == OSMESA_CORE_PROFILE { " core" } else { "" };
        explain(format_args!("the program asked for OpenGL {major}.{minor}{profile}; relicgl provides 1.5"));
        return null_mut();
    }
    OSMesaCreateContextExt(format, depth, stencil, accum, sharelist)
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    contained((), || {
        // Programs commonly free the image first, so it must not be touched.
        let Some(context) = CONTEXTS.remove(ctx) else { return };
        target(&context).binding.lock().give_up_image();
        if context.is_current() {
            ContextHandle::release_current();
        }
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
            return Some(());
        }
        let context = CONTEXTS.get(ctx).filter(|context| target(context).pixel_type() == r#type)?;
        let size = (usize::try_from(width).ok()?, usize::try_from(height).ok()?);
        let address = buffer.expose_provenance();
        // SAFETY: the program lends an image of this size until it binds another.
        unsafe { rebind(&context, |binding| (binding.address, (binding.width, binding.height)) = (address, size)) }
    };
    contained(None, bind).is_some().into()
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetCurrentContext() -> OSMesaContext {
    current_context().as_ref().map_or(null_mut(), Registry::handle_of)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    let Some(context) = current_context() else { return };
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
    if valid && contained(None, || unsafe { rebind(&context, change) }).is_none() {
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
        _ if target.is_none() => return,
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
    let found = finished_context(c).and_then(|context| {
        let depth = target(&context).binding.lock().buffers.as_ref()?.depth.clone()?;
        let layout = depth.layout();
        let address = depth.expose();
        Some(([layout.width, layout.height, layout.format.bytes_per_pixel()], address.cast()))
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
    let found = finished_context(c).and_then(|context| {
        let target = target(&context);
        let binding = target.binding.lock();
        let address = std::ptr::with_exposed_provenance_mut(binding.address);
        binding.buffers.is_some().then_some(([binding.width, binding.height, target.format as usize], address))
    });
    // SAFETY: each pointer is to one value.
    unsafe { describe_buffer(found, [width, height, format], buffer) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaGetProcAddress(funcName: *const c_char) -> OSMESAproc {
    // SAFETY: the name is null or a C string.
    unsafe { procedure_named(funcName) }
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

/// Finds a context, and completes its drawing unless another thread is using it.
fn finished_context(handle: OSMesaContext) -> Option<Arc<ContextHandle>> {
    CONTEXTS.get(handle).inspect(|context| contained((), || _ = context.with(Context::flush_for_release)))
}

/// Makes the context current on a changed binding. On failure nothing changes.
///
/// # Safety
/// As for [`Target::realize`].
unsafe fn rebind(context: &Arc<ContextHandle>, change: impl FnOnce(&mut Binding)) -> Option<()> {
    let target = target(context);
    let mut binding = target.binding.lock().clone();
    change(&mut binding);
    // Many programs bind their image again for every frame.
    if context.is_current() && binding.has_image_of(&target.binding.lock()) {
        return context.with(Context::flush_for_release).ok();
    }
    // SAFETY: the caller's promise.
    let drawables = unsafe { target.realize(&mut binding) }?;
    let old = target.binding.lock().clone();
    if (old.address, old.width, old.height) != (binding.address, binding.width, binding.height) {
        old.give_up_image();
    }
    context.make_current(Some(drawables)).ok()?;
    *target.binding.lock() = binding;
    Some(())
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
