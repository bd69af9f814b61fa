//! What is known about each `Display` that the program has passed in, until it closes it.

use std::any::Any;
use std::collections::BTreeMap;
use std::ffi::{CStr, CString, c_int};
use std::ptr::{null, null_mut};
use std::sync::Arc;

use once_cell::sync::OnceCell;
use parking_lot::{MappedRwLockReadGuard, Mutex, RwLock, RwLockReadGuard};

use super::wire::Wire;
use super::xcb::{MSB_FIRST, PixmapFormat, Setup, Xcb, XcbShm};
use super::xlib::*;
use crate::platform::cancellation::Uncancellable;
use crate::platform::float_mode::DefaultFloatMode;

pub struct Connection {
    pub(super) xlib: &'static Xlib,
    display: usize,
    /// Taken away when the display is closed, after which every request quietly fails.
    wire: RwLock<Option<Wire>>,
    pub(super) setup: Setup,
    formats: Vec<PixmapFormat>,
    pub(super) shared_memory: OnceCell<Option<&'static XcbShm>>,
    /// The server's codes for GLX, if it has that extension.
    pub(super) glx_codes: Option<XExtCodes>,
    /// Dropped when the display is closed.
    dependents: Mutex<Vec<Box<dyn Any + Send>>>,
    pub server_name: CString,
    pub default_screen: c_int,
    pub screens: Vec<Screen>,
}

pub struct Screen {
    pub root: Window,
    /// The default visual comes first.
    pub visuals: Vec<XVisualInfo>,
}

static CONNECTIONS: Mutex<BTreeMap<usize, Arc<Connection>>> = Mutex::new(BTreeMap::new());

impl Connection {
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        if let Some(known) = Self::known(display.addr()) {
            return Some(known);
        }
        // Xlib may wait for another thread, so nothing is locked meanwhile.
        // SAFETY: the caller's promise.
        let connection = (!display.is_null()).then(|| unsafe { Self::describe(display) })??;
        Some(Arc::clone(CONNECTIONS.lock().entry(display.addr()).or_insert(Arc::new(connection))))
    }

    pub(super) fn known(display: usize) -> Option<Arc<Self>> {
        CONNECTIONS.lock().get(&display).cloned()
    }

    /// Opens the display that `DISPLAY` names, to be closed with [`close`](Self::close).
    pub fn open_default() -> Option<Arc<Self>> {
        std::env::var_os("DISPLAY")?;
        // SAFETY: `XOpenDisplay` returns null or an open display.
        unsafe { Self::of((Xlib::get()?.XOpenDisplay)(null())) }
    }

    /// # Safety
    /// The connection must come from [`open_default`](Self::open_default), and be closed only once.
    pub unsafe fn close(&self) {
        // SAFETY: the caller's promise.
        unsafe { (self.xlib.XCloseDisplay)(self.display()) };
    }

    unsafe fn describe(display: *mut Display) -> Option<Self> {
        let (xlib, xlib_xcb, xcb) = (Xlib::get()?, XlibXcb::get()?, Xcb::get()?);
        // SAFETY: the display is open, and Xlib's results are checked for null.
        unsafe {
            let hook = (xlib.XAddExtension)(display).as_ref()?;
            (xlib.XESetCloseDisplay)(display, hook.extension, closing);
            let wire = Wire { xcb, link: (xlib_xcb.XGetXCBConnection)(display), display: display.addr() };
            let (setup, formats) = wire.setup();
            Some(Self {
                xlib,
                display: display.expose_provenance(),
                wire: RwLock::new(Some(wire)),
                setup,
                formats,
                shared_memory: OnceCell::new(),
                glx_codes: (xlib.XInitExtension)(display, c"GLX".as_ptr()).as_ref().copied(),
                dependents: Mutex::default(),
                server_name: CStr::from_ptr((xlib.XDisplayString)(display)).into(),
                default_screen: (xlib.XDefaultScreen)(display),
                screens: (0..(xlib.XScreenCount)(display))
                    .map(|screen| describe_screen(xlib, display, screen))
                    .collect(),
            })
        }
    }

    pub fn display(&self) -> *mut Display {
        std::ptr::with_exposed_provenance_mut(self.display)
    }

    pub(super) fn wire(&self) -> Option<MappedRwLockReadGuard<'_, Wire>> {
        RwLockReadGuard::try_map(self.wire.read_recursive(), Option::as_ref).ok()
    }

    pub fn is_open(&self) -> bool {
        self.wire().is_some()
    }

    /// Keeps `value` until the program closes the display.
    pub fn drop_on_close(&self, value: impl Any + Send) {
        self.dependents.lock().push(Box::new(value));
    }

    /// An identifier that no resource on the server has.
    pub fn new_id(&self) -> Option<XID> {
        Some(self.wire()?.new_id() as XID)
    }

    /// The bits that a pixel of this depth takes in an image whose rows are whole words.
    pub fn bits_per_pixel(&self, depth: c_int) -> Option<u8> {
        let is_match = |format: &&PixmapFormat| c_int::from(format.depth) == depth && format.scanline_pad <= 32;
        self.formats.iter().find(is_match).map(|format| format.bits_per_pixel)
    }

    pub fn images_are_big_endian(&self) -> bool {
        self.setup.image_byte_order == MSB_FIRST
    }

    /// A description of a visual, for the program to `XFree`.
    pub fn allocate_visual_info(&self, visual: &XVisualInfo) -> *mut XVisualInfo {
        self.wire().map_or(null_mut(), |_open| {
            // SAFETY: the display is open.
            unsafe { (self.xlib.XGetVisualInfo)(self.display(), VISUAL_ID_MASK | VISUAL_SCREEN_MASK, visual, &mut 0) }
        })
    }
}

unsafe fn describe_screen(xlib: &Xlib, display: *mut Display, screen: c_int) -> Screen {
    let (template, mut count) = (XVisualInfo { screen, ..Default::default() }, 0);
    // SAFETY: the display is open and has this screen; the list holds `count` visuals.
    unsafe {
        let list = (xlib.XGetVisualInfo)(display, VISUAL_SCREEN_MASK, &template, &mut count);
        let mut visuals: Vec<_> = (0..count as usize).map(|index| list.add(index).read()).collect();
        (xlib.XFree)(list.cast());
        let default = (xlib.XDefaultVisual)(display, screen).addr();
        visuals.sort_by_key(|info| info.visual != default);
        Screen { root: (xlib.XRootWindow)(display, screen), visuals }
    }
}

/// Called by `XCloseDisplay`, while the display still works.
extern "C" fn closing(display: *mut Display, _: *mut XExtCodes) -> c_int {
    let _shields = (Uncancellable::enter(), DefaultFloatMode::enter());
    let _ = std::panic::catch_unwind(|| {
        let Some(connection) = CONNECTIONS.lock().remove(&display.addr()) else { return };
        let dependents = std::mem::take(&mut *connection.dependents.lock());
        drop(dependents);
        *connection.wire.write() = None;
    });
    0
}
