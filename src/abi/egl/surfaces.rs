//! Creating and destroying surfaces (sections 3.5 and 3.6).

use std::sync::Weak;

use parking_lot::Mutex;

use super::prelude::*;
use super::surface_attributes::{Options, parse};
use crate::abi::current::ContextHandle;
use crate::abi::window_system::x11::{Native, NativeKind, Unfit};
use crate::abi::window_system::{BackName, Pacer, Surface};
use crate::platform::x11::XID;
use crate::surface::Visual;

pub(super) struct EglSurface {
    pub surface: Arc<Surface>,
    pub config: Arc<Config>,
    /// A pbuffer has none.
    pub native: Option<(NativeKind, XID)>,
    pub options: Mutex<Options>,
    pub pacer: Pacer,
    /// The context that was last bound to it.
    pub user: Mutex<Weak<ContextHandle>>,
}

impl Session {
    fn add_surface(
        &self,
        surface: Arc<Surface>,
        config: Arc<Config>,
        native: Option<(NativeKind, XID)>,
        options: Options,
    ) -> EGLSurface {
        self.surfaces.insert(Arc::new(EglSurface {
            surface,
            config,
            native,
            options: options.into(),
            pacer: Pacer::default(),
            user: Mutex::default(),
        }))
    }

    pub(super) fn native(&self, kind: NativeKind, id: XID) -> EglResult<Native> {
        let code = if kind == NativeKind::Window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
        let connection =
            self.connection.as_ref().ok_or_else(|| Error::new(code, "the display has no window system"))?;
        Native::find(connection, id, kind).map_err(|_| Error::new(code, format_args!("{id:#x} is no such drawable")))
    }
}

fn create_native(
    dpy: EGLDisplay,
    config: EGLConfig,
    kind: NativeKind,
    id: XID,
    attributes: impl Attributes,
) -> EglResult<EGLSurface> {
    let session = Session::of(dpy)?;
    let native = session.native(kind, id)?;
    let config = session.config(config)?;
    let (options, _) = parse(Some(kind), attributes)?;
    let type_bit = if kind == NativeKind::Window { EGL_WINDOW_BIT } else { EGL_PIXMAP_BIT };
    let x_visual = config.x_visual.filter(|_| config.surface_types() & type_bit != 0);
    let x_visual =
        x_visual.ok_or_else(|| Error::new(EGL_BAD_MATCH, "the configuration is not for this kind of surface"))?;
    let is_taken = session.surfaces.any(|other| other.native == Some((kind, id)));
    check(!is_taken, EGL_BAD_ALLOC, "the drawable has a surface already")?;

    let visual = Visual { double_buffered: options.render_buffer == EGL_BACK_BUFFER, ..config.visual };
    let surface = native.into_surface(&x_visual, visual, BackName::TheOnlyBuffer).map_err(|unfit| match unfit {
        Unfit::NoMemory => crate::platform::memory::OutOfMemory.into(),
        _ => Error::new(EGL_BAD_MATCH, "the drawable has another screen or depth than the configuration"),
    })?;
    Ok(session.add_surface(surface, config, Some((kind, id)), options))
}

/// The platform functions take a pointer to the identifier. Without a window system it means nothing, and is not read.
///
/// # Safety
/// On X11, `native` must be null or point to an `XID`.
unsafe fn create_indirectly(
    dpy: EGLDisplay,
    config: EGLConfig,
    kind: NativeKind,
    native: *mut c_void,
    attributes: impl Attributes,
) -> EglResult<EGLSurface> {
    let is_readable = Session::of(dpy)?.connection.is_some() && !native.is_null();
    // SAFETY: the caller's promise.
    let id = if is_readable { unsafe { native.cast::<XID>().read_unaligned() } } else { 0 };
    create_native(dpy, config, kind, id, attributes)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreateWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    win: XID,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| create_native(dpy, config, NativeKind::Window, win, unsafe { attributes(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformWindowSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Window`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeKind::Window, native_window, wide_attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformWindowSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_window: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Window`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeKind::Window, native_window, attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    pixmap: XID,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the list ends with `EGL_NONE`.
    call(|| create_native(dpy, config, NativeKind::Pixmap, pixmap, unsafe { attributes(attrib_list) }))
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformPixmapSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLAttrib,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Pixmap`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeKind::Pixmap, native_pixmap, wide_attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePlatformPixmapSurfaceEXT(
    dpy: EGLDisplay,
    config: EGLConfig,
    native_pixmap: *mut c_void,
    attrib_list: *const EGLint,
) -> EGLSurface {
    // SAFETY: the pointer is to a `Pixmap`, and the list ends with `EGL_NONE`.
    call(|| unsafe { create_indirectly(dpy, config, NativeKind::Pixmap, native_pixmap, attributes(attrib_list)) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn eglCreatePbufferSurface(
    dpy: EGLDisplay,
    config: EGLConfig,
    attrib_list: *const EGLint,
) -> EGLSurface {
    call(|| {
        let session = Session::of(dpy)?;
        let config = session.config(config)?;
        // SAFETY: the list ends with `EGL_NONE`.
        let (options, [width, height]) = parse(None, unsafe { attributes(attrib_list) })?;
        check(width >= 0 && height >= 0, EGL_BAD_PARAMETER, "the size is negative")?;
        let visual = Visual { double_buffered: false, ..config.visual };
        let surface =
            Surface::pbuffer(visual, BackName::TheOnlyBuffer, (width as usize, height as usize), options.largest)?;
        Ok(session.add_surface(surface, config, None, options))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglCreatePbufferFromClientBuffer(
    dpy: EGLDisplay,
    _buftype: EGLenum,
    _buffer: *mut c_void,
    _config: EGLConfig,
    _attrib_list: *const EGLint,
) -> EGLSurface {
    call(|| Session::of(dpy).and::<EGLSurface>(Err(Error::new(EGL_BAD_PARAMETER, "only OpenVG has client buffers"))))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglDestroySurface(dpy: EGLDisplay, surface: EGLSurface) -> EGLBoolean {
    call(|| {
        let session = Session::of(dpy)?;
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
    Session::of(dpy)?.surface(surface)?;
    Err(Error::new(EGL_BAD_SURFACE, "only OpenGL ES binds surfaces to textures"))
}
