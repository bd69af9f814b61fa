//! Reports GLX errors, and a lost connection, through the program's Xlib handlers.

use std::ffi::{c_int, c_void};
use std::sync::atomic::Ordering;

use super::Connection;
use super::wire::LOST_DISPLAY;
use super::xlib::{ErrorHandler, XErrorEvent, XExtCodes, XID};
use crate::platform::cancellation::Uncancellable;

/// For a server without GLX: codes at the top of each range, which servers hand out from the bottom.
const UNUSED_CODES: XExtCodes = XExtCodes { extension: 0, major_opcode: 255, first_event: 110, first_error: 240 };

#[derive(Clone, Copy, Debug)]
#[allow(clippy::enum_variant_names, reason = "these are the protocol's names")]
pub enum CoreError {
    BadValue = 2,
    BadWindow = 3,
    BadPixmap = 4,
    BadFont = 7,
    BadMatch = 8,
    BadAccess = 10,
    BadAlloc = 11,
}

pub struct ProtocolError {
    pub code: u8,
    /// The number of the GLX request that failed.
    pub request: u8,
    pub resource: XID,
}

impl Connection {
    /// GLX's first error code and first event code.
    pub fn glx_bases(&self) -> (c_int, c_int) {
        let codes = self.glx_codes.unwrap_or(UNUSED_CODES);
        (codes.first_error, codes.first_event)
    }

    /// Calls the program's error handler, or Xlib's own, which ends the program as it does for any X error.
    /// Either may call back into the library, so the caller must hold no lock.
    pub fn report(&self, error: ProtocolError) {
        if !self.is_open() {
            return;
        }
        let (display, _uncancellable) = (self.display(), Uncancellable::enter());
        // SAFETY: the display is open, and the variable holds null or the handler that `XSetErrorHandler` was given.
        unsafe {
            // Toolkits trap errors by serial number, so the error needs a request of its own.
            let serial = (self.xlib.XNextRequest)(display);
            (self.xlib.XNoOp)(display);
            let mut event = XErrorEvent {
                kind: 0,
                display,
                resourceid: error.resource,
                serial,
                error_code: error.code,
                request_code: self.glx_codes.unwrap_or(UNUSED_CODES).major_opcode as u8,
                minor_code: error.request,
                padding: Default::default(),
            };
            let handler = self.xlib._XErrorFunction.load(Ordering::Relaxed);
            if let Some(handler) = std::mem::transmute::<*mut c_void, Option<ErrorHandler>>(handler) {
                handler(display, &mut event);
            }
        }
    }
}

/// If this thread has found a connection broken, lets Xlib find that too. It then calls the program's I/O error
/// handler, or its own, and ends the program. The caller must hold no lock and no context.
#[inline]
pub fn report_lost_connection() {
    if let Some(connection) = LOST_DISPLAY.take().and_then(Connection::known) {
        let _uncancellable = Uncancellable::enter();
        // SAFETY: a known display is open.
        unsafe { (connection.xlib.XSync)(connection.display(), 0) };
    }
}
