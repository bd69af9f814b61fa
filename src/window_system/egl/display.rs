//! Displays (section 3.2).

use parking_lot::Mutex;

use super::prelude::*;
use super::session::{Platform, Session};

/// Lasts as long as the process.
pub struct Display {
    platform: Platform,
    session: Mutex<Option<Arc<Session>>>,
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

pub fn session_of(display: EGLDisplay) -> EglResult<Arc<Session>> {
    let session = Display::find(display)?.session.lock().clone();
    session.ok_or_else(|| Error::new(EGL_NOT_INITIALIZED, "the display is not initialized"))
}
