//! The bitmap in a memory device context.

use std::ptr::NonNull;

use windows_sys::Win32::Graphics::Gdi::*;

use super::pixels::Header;
use super::{Dc, Size, describe};
use crate::platform::memory::{Memory, zeroed_vec};

/// A deleted bitmap's handle may be used again, so equality takes in where the pixels lie and how.
#[derive(Clone, Copy, PartialEq)]
pub struct Bitmap {
    dc: Dc,
    handle: HBITMAP,
    address: usize,
    bits_per_pixel: u16,
    pub size: Size,
}

// SAFETY: a handle is only a number, which means the same on every thread.
unsafe impl Send for Bitmap {}

/// The pixels of a DIB section.
pub struct Dib {
    pub memory: Memory,
    pub bits_per_pixel: u16,
    /// The bits of red, green and blue, unless they lie where they usually do.
    pub masks: Option<[u32; 3]>,
    pub stride: usize,
    pub top_down: bool,
}

impl Bitmap {
    pub fn of(dc: Dc) -> Option<Self> {
        let handle = dc.is_in_memory().then(|| dc.selected(OBJ_BITMAP))?;
        let BITMAP { bmWidth, bmHeight, bmBits, bmBitsPixel, .. } = describe(handle)?;
        let size = (bmWidth.try_into().ok()?, bmHeight.try_into().ok()?);
        Some(Self { dc, handle, address: bmBits.addr(), bits_per_pixel: bmBitsPixel, size })
    }

    /// The bitmap's own memory, if it is a DIB section.
    ///
    /// # Safety
    /// The bitmap must exist, and nothing else may use it, whenever that memory is used.
    pub unsafe fn dib(&self) -> Option<Dib> {
        let DIBSECTION { dsBm, dsBmih, dsBitfields, .. } = describe(self.handle)?;
        let bits_per_pixel = dsBm.bmBitsPixel;
        let stride = Header::new(self.size, bits_per_pixel, &[]).stride();
        // SAFETY: a DIB section has this many bytes, which GDI is done with after a flush.
        let mut memory = unsafe {
            GdiFlush();
            Memory::of_client(NonNull::new(dsBm.bmBits.cast())?, stride.checked_mul(self.size.1)?)
        };
        let top_down = !self.starts_at_bottom(memory.first_mut()?, bits_per_pixel)?;
        let masks = (dsBmih.biCompression == BI_BITFIELDS).then_some(dsBitfields);
        Some(Dib { memory, bits_per_pixel, masks, stride, top_down })
    }

    /// GDI reports a positive height for either order of rows. So this changes the first byte for a moment, and sees
    /// whether the bottom row changes with it.
    fn starts_at_bottom(&self, first: *mut u8, bits_per_pixel: u16) -> Option<bool> {
        // SAFETY: the caller has the use of this byte.
        let invert = || unsafe { first.write_volatile(!first.read_volatile()) };
        let before = self.bottom_rows(1, bits_per_pixel)?;
        invert();
        let after = self.bottom_rows(1, bits_per_pixel);
        invert();
        Some(before != after?)
    }

    /// A copy of the first `count` rows from the bottom up, converted to this depth.
    pub fn bottom_rows(&self, count: usize, bits_per_pixel: u16) -> Option<Vec<u8>> {
        let mut header = Header::new(self.size, bits_per_pixel, &[]);
        let mut rows = zeroed_vec::<u8>(header.stride().checked_mul(count)?).ok()?;
        let bits = rows.as_mut_ptr().cast();
        // SAFETY: `rows` has room for the rows asked for, and the header for any colour table.
        let copied =
            unsafe { GetDIBits(self.dc.0, self.handle, 0, count as u32, bits, header.as_info(), DIB_RGB_COLORS) };
        (copied > 0).then_some(rows)
    }
}
