//! Creating, querying and destroying surfaces (sections 3.5 and 3.6).

use super::prelude::*;
use crate::platform::x11::XID;
use crate::window_system::x11::NativeType;

/// The platform functions take a pointer to the identifier. Without a window system it means nothing, and is not read.
///
/// # Safety
/// On X11, `native` must be null or point to an `XID`.
unsafe fn create_indirectly(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_type: NativeType,
    native: *mut c_void,
    attributes: impl Attributes,
) -> EglResult<EGLSurface> {
    let session = session_of(dpy)?;
    let is_readable = session.connection.is_some() && !native.is_null();
    // SAFETY: the caller's promise.
    let id = if is_readable { unsafe { native.cast::<XID>().read_unaligned() } } else { 0 };
    session.create_native_surface(config, native_type, id, attributes)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: XID,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| session_of(dpy)?.create_native_surface(config, NativeType::Window, win, unsafe { attributes(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Window`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeType::Window, native_window, wide_attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Window`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeType::Window, native_window, attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: XID,
    attrib_list: *const EGLint,
) -> EGLSurface {
    call(|| {
        // SAFETY: the list ends with `EGL_NONE`.
        session_of(dpy)?.create_native_surface(config, NativeType::Pixmap, pixmap, unsafe { attributes(attrib_list) })
    })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Pixmap`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeType::Pixmap, native_pixmap, wide_attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Pixmap`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeType::Pixmap, native_pixmap, attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| session_of(dpy)?.create_pbuffer(config, unsafe { attributes(attrib_list) }))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _buftype: EGLenum,
    _buffer: *mut c_void,
    _config: EGLConfig,
    _attrib_list: *const EGLint,
) -> EGLSurface {
    call(|| session_of(dpy).and::<EGLSurface>(Err(Error::new(EGL_BAD_PARAMETER, "only OpenVG has client buffers"))))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    call(|| {
        let session = session_of(dpy)?;
        session.surface(surface).map(|_| drop(session.surfaces.remove(surface)))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglBindTexImage(dpy: EGLDisplay, surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    call(|| refuse_texture(dpy, surface))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglReleaseTexImage(dpy: EGLDisplay, surface: EGLSurface, _buffer: EGLint) -> EGLBoolean {
    call(|| refuse_texture(dpy, surface))
}

fn refuse_texture(dpy: EGLDisplay, surface: EGLSurface) -> EglResult {
    session_of(dpy)?.surface(surface)?;
    Err(Error::new(EGL_BAD_SURFACE, "no configuration can be bound to a texture"))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglSurfaceAttrib(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: EGLint,
) -> EGLBoolean {
    call(|| session_of(dpy)?.surface(surface)?.options.lock().set(attribute, value))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglQuerySurface(
    dpy: EGLDisplay,
    surface: EGLSurface,
    attribute: EGLint,
    value: *mut EGLint,
) -> EGLBoolean {
    call(|| {
        let answer = session_of(dpy)?.surface(surface)?.attribute(attribute)?;
        // SAFETY: the pointer is null or to one integer.
        answer.map_or(Ok(()), |answer| unsafe { store(value, answer) })
    })
}
