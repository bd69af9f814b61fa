//! The parts of Xlib's interface that are used.
#![allow(clippy::upper_case_acronyms)]

use std::ffi::{c_char, c_int, c_long, c_uchar, c_ulong, c_void};
use std::sync::atomic::AtomicPtr;

use super::library;
use super::xcb::XcbConnection;

pub enum Display {}
pub type Bool = c_int;
pub type XID = c_ulong;
pub type Window = XID;
pub type Pixmap = XID;
pub type Font = XID;

pub const STATIC_COLOR: c_int = 2;
pub const PSEUDO_COLOR: c_int = 3;
pub const TRUE_COLOR: c_int = 4;

pub const VISUAL_ID_MASK: c_long = 1;
pub const VISUAL_SCREEN_MASK: c_long = 2;

#[repr(C)]
#[derive(Clone, Copy, Default)]
pub struct XVisualInfo {
    /// The address of Xlib's `Visual`, which is only ever compared.
    pub visual: usize,
    pub visualid: XID,
    pub screen: c_int,
    pub depth: c_int,
    pub class: c_int,
    /// Padding in C, which a copy of the structure carries along.
    #[cfg(target_pointer_width = "64")]
    pub padding: u32,
    pub rgb_masks: [c_ulong; 3],
    pub colormap_size: c_int,
    pub bits_per_rgb: c_int,
}

impl XVisualInfo {
    /// Whether a compositor blends its windows by their alpha.
    pub fn is_translucent(&self) -> bool {
        self.depth == 32
    }
}

#[repr(C)]
#[derive(Clone, Copy)]
pub struct XExtCodes {
    pub extension: c_int,
    pub major_opcode: c_int,
    pub first_event: c_int,
    pub first_error: c_int,
}

#[repr(C)]
pub struct XErrorEvent {
    pub kind: c_int,
    pub display: *mut Display,
    pub resourceid: XID,
    pub serial: c_ulong,
    pub error_code: c_uchar,
    pub request_code: c_uchar,
    pub minor_code: c_uchar,
    /// Handlers may treat the event as an `XEvent`, which is this large.
    pub padding: [c_long; 19],
}

pub type ErrorHandler = unsafe extern "C" fn(*mut Display, *mut XErrorEvent) -> c_int;
type CloseHook = unsafe extern "C" fn(*mut Display, *mut XExtCodes) -> c_int;

library! {
    Xlib = "libX11.so.6" {
        fn XOpenDisplay(*const c_char) -> *mut Display;
        fn XCloseDisplay(*mut Display) -> c_int;
        fn XDisplayString(*mut Display) -> *const c_char;
        fn XConnectionNumber(*mut Display) -> c_int;
        fn XScreenCount(*mut Display) -> c_int;
        fn XDefaultScreen(*mut Display) -> c_int;
        fn XRootWindow(*mut Display, c_int) -> Window;
        fn XDefaultVisual(*mut Display, c_int) -> *mut c_void;
        fn XGetVisualInfo(*mut Display, c_long, *const XVisualInfo, *mut c_int) -> *mut XVisualInfo;
        fn XFree(*mut c_void) -> c_int;
        fn XInitExtension(*mut Display, *const c_char) -> *mut XExtCodes;
        fn XAddExtension(*mut Display) -> *mut XExtCodes;
        fn XESetCloseDisplay(*mut Display, c_int, CloseHook) -> Option<CloseHook>;
        fn XSync(*mut Display, Bool) -> c_int;
        fn XNoOp(*mut Display) -> c_int;
        fn XNextRequest(*mut Display) -> c_ulong;
        static _XErrorFunction: AtomicPtr<c_void>;
    }
}

library! {
    XlibXcb = "libX11-xcb.so.1" {
        fn XGetXCBConnection(*mut Display) -> *mut XcbConnection;
    }
}
