//! The client area of a window.

use std::time::Duration;

use windows_sys::Win32::Foundation::{HWND, RECT};
use windows_sys::Win32::Graphics::Gdi::*;
use windows_sys::Win32::UI::WindowsAndMessaging::{GetClientRect, IsWindow};

use super::{Dc, Pixels, Size};

#[derive(Clone, Copy, PartialEq)]
pub struct Window(HWND);

// SAFETY: a handle is only a number, and nothing here sends a message to the window's thread.
unsafe impl Send for Window {}
// SAFETY: as for `Send`.
unsafe impl Sync for Window {}

impl Window {
    pub fn of(dc: Dc) -> Option<Self> {
        // SAFETY: takes only a handle.
        Some(Self(unsafe { WindowFromDC(dc.0) })).filter(|window| window.exists())
    }

    pub fn exists(self) -> bool {
        // SAFETY: takes only a handle.
        unsafe { IsWindow(self.0) != 0 }
    }

    /// A minimised window's is zero.
    pub fn size(self) -> Option<Size> {
        let mut area = RECT::default();
        // SAFETY: writes one rectangle.
        let exists = unsafe { GetClientRect(self.0, &raw mut area) } != 0;
        exists.then_some((area.right.max(0) as usize, area.bottom.max(0) as usize))
    }

    /// The time between refreshes of the screen, if the driver knows it.
    pub fn refresh_period(self) -> Option<Duration> {
        // SAFETY: takes only handles.
        let rate = unsafe {
            let dc = GetDCEx(self.0, std::ptr::null_mut(), DCX_CACHE);
            let rate = GetDeviceCaps(dc, VREFRESH.cast_signed());
            ReleaseDC(self.0, dc);
            rate
        };
        Duration::from_secs(1).checked_div(rate.try_into().ok()?)
    }

    /// Draws through a device context of its own: the program's may be released, clipped or transformed.
    pub fn put(self, pixels: &Pixels) {
        // SAFETY: takes only handles.
        let dc = unsafe { GetDCEx(self.0, std::ptr::null_mut(), DCX_CACHE | DCX_CLIPCHILDREN | DCX_CLIPSIBLINGS) };
        if !dc.is_null() {
            Dc(dc).put(pixels);
            // SAFETY: as above.
            unsafe { ReleaseDC(self.0, dc) };
        }
    }
}
