//! What a display holds between `eglInitialize` and `eglTerminate`.

use std::ffi::c_int;

use super::config::Config;
use super::prelude::*;
use super::surface::EglSurface;
use crate::abi::current::ContextHandle;
use crate::platform::x11::{Connection, XID};
use crate::window_system::Registry;
use crate::window_system::x11::{Native, NativeType};

#[derive(Clone, Copy, PartialEq)]
pub enum Platform {
    /// `display` is the address of the program's `Display`, or zero for a connection of our own.
    X11 {
        display: usize,
        screen: Option<c_int>,
    },
    /// `EGL_DEFAULT_DISPLAY`: X11 if there is a server to be reached, and otherwise no window system.
    Any,
    Surfaceless,
    Device,
}

pub struct Session {
    pub contexts: Registry<ContextHandle>,
    pub surfaces: Registry<EglSurface>,
    pub fences: Registry<()>,
    pub configs: Vec<Arc<Config>>,
    pub connection: Option<Arc<Connection>>,
    /// Declared last, so that it closes after the surfaces are gone.
    _own_connection: Option<OwnConnection>,
}

struct OwnConnection(Arc<Connection>);

impl Drop for OwnConnection {
    fn drop(&mut self) {
        // SAFETY: it came from `open_default`, and has no other owner.
        unsafe { self.0.close() };
    }
}

impl Session {
    /// # Safety
    /// The program's `Display`, if it gave one, must be open.
    pub unsafe fn new(platform: Platform) -> EglResult<Self> {
        let wants_own = matches!(platform, Platform::Any | Platform::X11 { display: 0, .. });
        let own = wants_own.then(Connection::open_default).flatten().map(OwnConnection);
        let mut connection = own.as_ref().map(|own| Arc::clone(&own.0));
        let mut chosen_screen = None;
        if let Platform::X11 { display, screen } = platform {
            // SAFETY: the caller's promise.
            connection =
                connection.or_else(|| unsafe { Connection::of(std::ptr::with_exposed_provenance_mut(display)) });
            check(connection.is_some(), EGL_NOT_INITIALIZED, "the X display cannot be opened")?;
            chosen_screen = screen;
        }
        let screen = connection.as_deref().map(|connection| {
            let screen = connection.screens.get(chosen_screen.unwrap_or(connection.default_screen) as usize);
            screen
                .map(|screen| (connection, &screen.visuals[..]))
                .ok_or_else(|| Error::new(EGL_NOT_INITIALIZED, "there is no such screen"))
        });
        Ok(Self {
            contexts: Registry::new(),
            surfaces: Registry::new(),
            fences: Registry::new(),
            configs: Config::all(screen.transpose()?),
            connection,
            _own_connection: own,
        })
    }

    pub fn config(&self, handle: EGLConfig) -> EglResult<Arc<Config>> {
        let found = self.configs.iter().find(|config| Registry::handle_of(config) == handle).cloned();
        found.ok_or_else(|| unknown(EGL_BAD_CONFIG, handle))
    }

    pub fn context(&self, handle: EGLContext) -> EglResult<Arc<ContextHandle>> {
        self.contexts.get(handle).ok_or_else(|| unknown(EGL_BAD_CONTEXT, handle))
    }

    pub fn surface(&self, handle: EGLSurface) -> EglResult<Arc<EglSurface>> {
        self.surfaces.get(handle).ok_or_else(|| unknown(EGL_BAD_SURFACE, handle))
    }

    pub fn native(&self, native_type: NativeType, id: XID) -> EglResult<Native> {
        let code = if native_type == NativeType::Window { EGL_BAD_NATIVE_WINDOW } else { EGL_BAD_NATIVE_PIXMAP };
        let connection =
            self.connection.as_ref().ok_or_else(|| Error::new(code, "the display has no window system"))?;
        Native::find(connection, id, native_type)
            .map_err(|_| Error::new(code, format_args!("{id:#x} is no such drawable")))
    }

    pub fn create_native_surface(
        &self,
        config: EGLConfig,
        native_type: NativeType,
        id: XID,
        attributes: impl Attributes,
    ) -> EglResult<EGLSurface> {
        let (native, config) = (self.native(native_type, id)?, self.config(config)?);
        let surface = EglSurface::native(native, config, attributes)?;
        let is_taken = self.surfaces.any(|other| other.native == surface.native);
        check(!is_taken, EGL_BAD_ALLOC, "the drawable has a surface already")?;
        Ok(self.surfaces.insert(Arc::new(surface)))
    }

    pub fn create_pbuffer(&self, config: EGLConfig, attributes: impl Attributes) -> EglResult<EGLSurface> {
        Ok(self.surfaces.insert(Arc::new(EglSurface::pbuffer(self.config(config)?, attributes)?)))
    }

    pub fn fence(&self, handle: EGLSync) -> EglResult {
        self.fences.get(handle).map(drop).ok_or_else(|| unknown(EGL_BAD_PARAMETER, handle))
    }
}

fn unknown(code: EGLint, handle: *mut c_void) -> Error {
    Error::new(code, format_args!("the display has no such object as {handle:p}"))
}
