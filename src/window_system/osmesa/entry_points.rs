//! OSMesa's entry points.

use std::ffi::{CStr, c_char, c_int, c_uint, c_void};
use std::ptr::null_mut;

use super::constants::*;
use super::context::{self, create, current_context, rebind, required_context};
use super::failure::attempt;
use super::target::{ClientImage, Target};
pub use super::types::*;
use crate::abi::client;
use crate::abi::guard::immediate;
use crate::context::prelude::*;
use crate::platform::settings::explain;
use crate::window_system::addresses::procedure_named;
use crate::window_system::{ContextRequest, Registry};

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContext(format: GLenum, sharelist: OSMesaContext) -> OSMesaContext {
    attempt("OSMesaCreateContext", || create(Target::new(format, 24, 8, 0)?, ContextRequest::default(), sharelist))
        .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaCreateContextExt(
    format: GLenum,
    depthBits: GLint,
    stencilBits: GLint,
    accumBits: GLint,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    attempt("OSMesaCreateContextExt", || {
        create(Target::new(format, depthBits, stencilBits, accumBits)?, ContextRequest::default(), sharelist)
    })
    .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaCreateContextAttribs(
    attribList: *const c_int,
    sharelist: OSMesaContext,
) -> OSMesaContext {
    // SAFETY: the list is null or ends with zero.
    let attributes = unsafe { client::attribute_pairs(attribList, 0) };
    attempt("OSMesaCreateContextAttribs", || context::create_with_attributes(attributes, sharelist))
        .unwrap_or(null_mut())
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaDestroyContext(ctx: OSMesaContext) {
    if !ctx.is_null() {
        attempt("OSMesaDestroyContext", || context::destroy(ctx));
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaMakeCurrent(
    ctx: OSMesaContext,
    buffer: *mut c_void,
    r#type: GLenum,
    width: GLsizei,
    height: GLsizei,
) -> GLboolean {
    // SAFETY: the program lends an image of this size until it binds another.
    attempt("OSMesaMakeCurrent", || unsafe { context::make_current(ctx, buffer, r#type, width, height) })
        .is_some()
        .into()
}

#[unsafe(no_mangle)]
pub extern "system" fn OSMesaGetCurrentContext() -> OSMesaContext {
    current_context().as_ref().map_or(null_mut(), Registry::handle_of)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn OSMesaPixelStore(pname: GLint, value: GLint) {
    let Some(context) = attempt("OSMesaPixelStore", required_context) else { return };
    let change = |image: &mut ClientImage| match pname {
        OSMESA_ROW_LENGTH => image.row_length = value as usize,
        _ => image.top_down = value == 0,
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
    match context::integer(pname) {
        // SAFETY: the pointer is to one integer.
        Some(answer) => unsafe { client::write(value, [answer]) },
        None if current_context().is_some() => {
            immediate(|_| fail!(GL_INVALID_ENUM, "{pname:#X} is no OSMesa parameter"))
        }
        None => explain(format_args!("OSMesaGetIntegerv: {pname:#X} is no OSMesa parameter")),
    }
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
    let found = attempt("OSMesaGetDepthBuffer", || context::depth_buffer(c));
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
    let found = attempt("OSMesaGetColorBuffer", || context::color_buffer(c));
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

/// Chooses whether fragments are clamped on their way to a float image. Those for any other image always are.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaColorClamp(enable: GLboolean) {
    let clamp = if enable == 0 { GL_FIXED_ONLY } else { GLenum::from(true) };
    if attempt("OSMesaColorClamp", required_context).is_some() {
        immediate(|gl| gl.set_color_clamping(GL_CLAMP_FRAGMENT_COLOR, clamp));
    }
}

/// Has no effect: there are no post-processing filters, and an unknown one is ignored.
#[unsafe(no_mangle)]
pub extern "system" fn OSMesaPostprocess(_osmesa: OSMesaContext, _filter: *const c_char, _enable_value: c_uint) {}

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
