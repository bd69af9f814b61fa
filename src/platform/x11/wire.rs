//! Sending requests and collecting replies on an open connection.

use std::cell::Cell;
use std::ops::Deref;
use std::ptr::{NonNull, null_mut};

use bytemuck::Pod;

use super::xcb::{Cookie, ExtensionReply, PixmapFormat, Setup, Xcb, XcbConnection};

/// The bytes of a reply that come before its data.
const REPLY_HEADER: usize = 32;

/// An XCB connection, which stays open for as long as this exists.
pub struct Wire {
    pub xcb: &'static Xcb,
    pub link: *mut XcbConnection,
    /// The address of the `Display` above it.
    pub display: usize,
}

thread_local! {
    /// The display that this thread has found to be cut off, until Xlib is told.
    pub(super) static LOST_DISPLAY: Cell<Option<usize>> = const { Cell::new(None) };
}

// SAFETY: XCB connections may be used by any thread at any time.
unsafe impl Send for Wire {}
// SAFETY: as for `Send`.
unsafe impl Sync for Wire {}

/// `call!(wire, xcb_function(arguments))` passes the connection first. Pointers must come from live slices or values
/// of the lengths passed with them.
macro_rules! call {
    ($wire:expr, $function:ident($($argument:expr),* $(,)?)) => {
        $crate::platform::x11::wire::call!($wire, $wire.xcb, $function($($argument),*))
    };
    ($wire:expr, $table:expr, $function:ident($($argument:expr),* $(,)?)) => {{
        // GL commands come here too, and their guard does not hold off `pthread_cancel`.
        let _uncancellable = $crate::platform::cancellation::Uncancellable::enter();
        // SAFETY: a `Wire` is open, and XCB has copied or sent the arguments by the time it returns.
        unsafe { ($table.$function)($wire.link, $($argument),*) }
    }};
}
pub(super) use call;

impl Wire {
    pub fn setup(&self) -> (Setup, Vec<PixmapFormat>) {
        let setup = call!(self, xcb_get_setup());
        // SAFETY: Xlib opened the display, so it has a setup with this many formats.
        unsafe {
            let formats = (self.xcb.xcb_setup_pixmap_formats)(setup);
            (*setup, std::slice::from_raw_parts(formats, (*setup).format_count.into()).to_vec())
        }
    }

    pub fn new_id(&self) -> u32 {
        call!(self, xcb_generate_id())
    }

    pub fn flush(&self) {
        call!(self, xcb_flush());
        self.notice_loss();
    }

    fn notice_loss(&self) {
        if call!(self, xcb_connection_has_error()) != 0 {
            LOST_DISPLAY.set(Some(self.display));
        }
    }

    /// Lets a request succeed or fail unobserved.
    pub fn ignore(&self, request: Cookie) {
        call!(self, xcb_discard_reply(request.sequence));
    }

    /// Waits for a request that has no reply.
    pub fn succeeded(&self, request: Cookie) -> bool {
        let error = call!(self, xcb_request_check(request));
        // SAFETY: XCB allocates errors with `malloc`.
        unsafe { libc::free(error) };
        error.is_null()
    }

    /// Waits for a reply. There is none if the request failed.
    pub fn reply(&self, request: Cookie) -> Option<Reply> {
        let reply = call!(self, xcb_wait_for_reply(request.sequence, null_mut()));
        self.notice_loss();
        NonNull::new(reply).map(Reply)
    }

    pub fn has_extension(&self, name: &str) -> bool {
        let reply = self.reply(call!(self, xcb_query_extension(name.len() as u16, name.as_ptr())));
        reply.and_then(|reply| reply.read::<ExtensionReply>(0)).is_some_and(|extension| extension.present != 0)
    }
}

pub struct Reply(NonNull<u8>);

impl Reply {
    pub fn read<T: Pod>(&self, offset: usize) -> Option<T> {
        self.get(offset..offset + size_of::<T>()).map(bytemuck::pod_read_unaligned)
    }

    pub fn data(&self) -> &[u8] {
        &self[REPLY_HEADER..]
    }
}

impl Deref for Reply {
    type Target = [u8];

    fn deref(&self) -> &[u8] {
        // SAFETY: a reply's second word counts the words that follow its header.
        unsafe {
            let words = self.0.cast::<u32>().add(1).read() as usize;
            std::slice::from_raw_parts(self.0.as_ptr(), REPLY_HEADER + 4 * words)
        }
    }
}

impl Drop for Reply {
    fn drop(&mut self) {
        // SAFETY: XCB allocates replies with `malloc`.
        unsafe { libc::free(self.0.as_ptr().cast()) };
    }
}
