//! Images in the form that GDI takes, and their palettes.

use windows_sys::Win32::Graphics::Gdi::*;

use super::{Dc, Size};

const PALETTE_SIZE: usize = 256;

/// Red, green and blue for each pixel value.
pub type Palette = Vec<[u8; 3]>;

/// Rows from the bottom up, each of whole 32-bit words.
pub struct Pixels<'a> {
    pub bytes: &'a [u8],
    pub row_pixels: usize,
    pub size: Size,
    /// With one, a pixel is a byte. Without, it is four: blue, green, red and one that is not shown.
    pub palette: Option<&'a Palette>,
}

/// A `BITMAPINFO` with room for the largest colour table.
#[repr(C)]
pub(super) struct Header {
    fields: BITMAPINFOHEADER,
    colors: [RGBQUAD; PALETTE_SIZE],
}

impl Header {
    /// Describes uncompressed rows from the bottom up.
    pub fn new((width, height): Size, bits_per_pixel: u16, palette: &[[u8; 3]]) -> Self {
        let fields = BITMAPINFOHEADER {
            biSize: size_of::<BITMAPINFOHEADER>() as u32,
            biWidth: width as i32,
            biHeight: height as i32,
            biPlanes: 1,
            biBitCount: bits_per_pixel,
            ..Default::default()
        };
        let colors = std::array::from_fn(|index| {
            let [red, green, blue] = palette.get(index).copied().unwrap_or_default();
            RGBQUAD { rgbRed: red, rgbGreen: green, rgbBlue: blue, rgbReserved: 0 }
        });
        Self { fields, colors }
    }

    pub fn stride(&self) -> usize {
        (self.fields.biWidth as usize * usize::from(self.fields.biBitCount)).div_ceil(32) * 4
    }

    pub fn as_info(&mut self) -> *mut BITMAPINFO {
        std::ptr::from_mut(self).cast()
    }
}

impl Dc {
    /// The logical palette that the program has selected.
    pub fn palette(self) -> Option<Palette> {
        let mut entries = [PALETTEENTRY::default(); PALETTE_SIZE];
        // SAFETY: the array has room for the entries asked for.
        let count = unsafe { GetPaletteEntries(self.selected(OBJ_PAL), 0, PALETTE_SIZE as u32, entries.as_mut_ptr()) };
        let colors = entries.iter().take(count as usize).map(|entry| [entry.peRed, entry.peGreen, entry.peBlue]);
        (count > 0).then(|| colors.collect())
    }

    /// Copies an image to the top left corner, converting it to the device's format.
    pub fn put(self, &Pixels { bytes, row_pixels, size: (width, height), palette }: &Pixels) {
        let size = (row_pixels, height);
        let mut header = palette.map_or_else(|| Header::new(size, 32, &[]), |palette| Header::new(size, 8, palette));
        assert!(bytes.len() >= header.stride() * height);
        let (width, height, bits) = (width as u32, height as u32, bytes.as_ptr().cast());
        // SAFETY: `bytes` holds the rows that the header describes.
        unsafe {
            SetDIBitsToDevice(self.0, 0, 0, width, height, 0, 0, 0, height, bits, header.as_info(), DIB_RGB_COLORS);
            GdiFlush();
        }
    }
}
