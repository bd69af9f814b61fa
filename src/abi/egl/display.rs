//! Displays, and what they hold between `eglInitialize` and `eglTerminate` (section 3.2).

use std::ffi::c_int;

use parking_lot::Mutex;

use super::prelude::*;
use super::surfaces::EglSurface;
use crate::abi::current::ContextHandle;
use crate::abi::registry::Registry;
use crate::platform::x11::Connection;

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

/// Lasts as long as the process.
pub struct Display {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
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

static DISPLAYS: Mutex<Vec<&'static Display>> = Mutex::new(Vec::new());

impl Display {
    /// The same arguments always give the same display.
    pub fn handle_for(platform: Platform) -> EGLDisplay {
        let mut displays = DISPLAYS.lock();
        let display = displays.iter().copied().find(|display| display.platform == platform).unwrap_or_else(|| {
            let display = &*Box::leak(Box::new(Self { platform, session: Mutex::default() }));
            displays.push(display);
            display
        });
        std::ptr::from_ref(display).cast_mut().cast()
    }

    pub fn find(handle: EGLDisplay) -> EglResult<&'static Self> {
        let found = DISPLAYS.lock().iter().copied().find(|&display| std::ptr::addr_eq(display, handle));
        found.ok_or_else(|| Error::new(EGL_BAD_DISPLAY, format_args!("{handle:p} is no display")))
    }

    /// # Safety
    /// The program's `Display`, if it gave one, must be open.
    pub unsafe fn initialize(&self) -> EglResult {
        let mut session = self.session.lock();
        // A new `Display` may have taken the address of one that was closed without `eglTerminate`.
        if session.as_ref().is_none_or(|session| session.connection.as_ref().is_some_and(|it| !it.is_open())) {
            // SAFETY: the caller's promise.
            *session = Some(Arc::new(unsafe { Session::new(self.platform) }?));
        }
        Ok(())
    }

    /// Contexts and surfaces that are current last until they are released.
    pub fn terminate(&self) {
        self.session.lock().take();
    }
}

impl Session {
    unsafe fn new(platform: Platform) -> EglResult<Self> {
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

    pub fn of(display: EGLDisplay) -> EglResult<Arc<Self>> {
        let session = Display::find(display)?.session.lock().clone();
        session.ok_or_else(|| Error::new(EGL_NOT_INITIALIZED, "the display is not initialized"))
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

    pub fn fence(&self, handle: EGLSync) -> EglResult {
        self.fences.get(handle).map(drop).ok_or_else(|| unknown(EGL_BAD_PARAMETER, handle))
    }
}

fn unknown(code: EGLint, handle: *mut c_void) -> Error {
    Error::new(code, format_args!("the display has no such object as {handle:p}"))
}
