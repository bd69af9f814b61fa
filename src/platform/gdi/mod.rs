//! Windows' device contexts, windows, bitmaps and fonts.
//!
//! GDI checks every handle that it is given, so a stale one only makes a call fail. Its pixel format functions and
//! `SwapBuffers` must never be used here: they call back into opengl32.dll.

mod bitmap;
mod font;
mod outline;
mod pixels;
mod window;

pub use bitmap::{Bitmap, Dib};
pub use font::{CharacterSet, Stamp};
pub use outline::{Outline, ScalableFont};
pub use pixels::{Palette, Pixels};
pub use window::Window;
use windows_sys::Win32::Graphics::Gdi::*;

/// A width and a height.
type Size = (usize, usize);

/// The handle of a device context.
#[derive(Clone, Copy, PartialEq)]
pub struct Dc(HDC);

// SAFETY: a handle is only a number, which means the same on every thread.
unsafe impl Send for Dc {}
// SAFETY: as for `Send`.
unsafe impl Sync for Dc {}

impl Dc {
    /// Fails if the handle is not that of a device context.
    pub fn new(handle: HDC) -> Option<Self> {
        Some(Self(handle)).filter(|dc| matches!(dc.kind(), OBJ_DC | OBJ_MEMDC | OBJ_ENHMETADC))
    }

    pub fn handle(self) -> HDC {
        self.0
    }

    /// Whether it exists, and draws to a bitmap.
    pub fn is_in_memory(self) -> bool {
        self.kind() == OBJ_MEMDC
    }

    fn kind(self) -> OBJ_TYPE {
        // SAFETY: takes only a handle.
        unsafe { GetObjectType(self.0) }.cast_signed()
    }

    fn selected(self, kind: OBJ_TYPE) -> HGDIOBJ {
        // SAFETY: takes only a handle.
        unsafe { GetCurrentObject(self.0, kind.cast_unsigned()) }
    }
}

/// A memory device context of our own, which owns one of the objects that are selected into it.
struct ScratchDc {
    dc: Dc,
    object: HGDIOBJ,
}

impl ScratchDc {
    fn owning(object: HGDIOBJ) -> Option<Self> {
        // SAFETY: takes only a handle.
        let scratch = Self { dc: Dc(unsafe { CreateCompatibleDC(std::ptr::null_mut()) }), object };
        scratch.select(object).map(|()| scratch)
    }

    fn select(&self, object: HGDIOBJ) -> Option<()> {
        // SAFETY: takes only handles.
        (!unsafe { SelectObject(self.dc.0, object) }.is_null()).then_some(())
    }
}

impl Drop for ScratchDc {
    fn drop(&mut self) {
        // SAFETY: both are ours. Deleting the device context deselects the object.
        unsafe {
            DeleteDC(self.dc.0);
            DeleteObject(self.object);
        }
    }
}

/// The description of a GDI object, if it has one of this type.
fn describe<T: Default>(object: HGDIOBJ) -> Option<T> {
    let (mut description, size) = (T::default(), size_of::<T>() as i32);
    // SAFETY: no more than `size` bytes are written, and GDI's descriptions are plain data.
    (unsafe { GetObjectW(object, size, (&raw mut description).cast()) } == size).then_some(description)
}
