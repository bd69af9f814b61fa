//! The characters of a font as bitmaps.
//!
//! They are drawn as text and read back, since `GetGlyphOutline` knows nothing of raster fonts such as the system's.

use std::ptr::null_mut;

use windows_sys::Win32::Foundation::SIZE;
use windows_sys::Win32::Graphics::Gdi::*;

use super::pixels::Header;
use super::{Bitmap, Dc, ScratchDc};
use crate::platform::glyph::Glyph;

/// What the number of a character means.
#[derive(Clone, Copy)]
pub enum CharacterSet {
    /// One byte of the font's code page, or a lead and a trail byte.
    Ansi,
    Unicode,
}

/// A one-bit bitmap on which any character of one font fits.
pub struct Stamp {
    scratch: ScratchDc,
    bitmap: Bitmap,
    /// Where the baseline starts, from the bottom left corner.
    origin: [usize; 2],
    /// What a raster font that GDI slants or emboldens adds to the extent of any text, but not to its advance.
    overhang: i32,
}

impl Stamp {
    /// For the font that is selected into `dc`.
    pub fn new(dc: Dc) -> Option<Self> {
        let mut metrics = TEXTMETRICW::default();
        // SAFETY: writes one structure.
        (unsafe { GetTextMetricsW(dc.0, &raw mut metrics) } != 0).then_some(())?;
        // Slanted and accented characters reach out of their cells.
        let margin = metrics.tmHeight.unsigned_abs() as usize;
        let size = (metrics.tmMaxCharWidth.unsigned_abs() as usize + 2 * margin, 3 * margin);

        let mut header = Header::new(size, 1, &[[0; 3], [0xFF; 3]]);
        // SAFETY: the header is complete, and one pointer is written.
        let handle =
            unsafe { CreateDIBSection(dc.0, header.as_info(), DIB_RGB_COLORS, &mut null_mut(), null_mut(), 0) };
        let scratch = ScratchDc::owning(handle)?;
        scratch.select(dc.selected(OBJ_FONT))?;
        // SAFETY: these take only a handle and numbers.
        unsafe {
            SetTextColor(scratch.dc.0, 0xFF_FFFF);
            SetBkMode(scratch.dc.0, TRANSPARENT.cast_signed());
            SetTextAlign(scratch.dc.0, TA_LEFT | TA_BASELINE);
        }
        Some(Self { bitmap: Bitmap::of(scratch.dc)?, scratch, origin: [margin; 2], overhang: metrics.tmOverhang })
    }

    pub fn glyph(&self, character: u32, set: CharacterSet) -> Option<Glyph> {
        let advance = self.print(character, set)?;
        let bytes = self.bitmap.bottom_rows(self.bitmap.size.1, 1)?;
        let rows: Vec<&[u8]> = bytes.chunks_exact(bytes.len() / self.bitmap.size.1).collect();

        let is_inked = |byte: &u8| *byte != 0;
        let inked_rows = span(rows.iter().map(|row| row.iter().any(is_inked)));
        let columns = span((0..rows[0].len()).map(|column| rows.iter().any(|row| is_inked(&row[column]))));
        Some(Glyph {
            width: columns.len() * 8,
            height: inked_rows.len(),
            origin: [
                self.origin[0] as f32 - (columns.start * 8) as f32,
                self.origin[1] as f32 - inked_rows.start as f32,
            ],
            advance: [advance as f32, 0.0],
            rows: rows[inked_rows].iter().flat_map(|row| &row[columns.clone()]).copied().collect(),
        })
    }

    /// Leaves one character alone on the bitmap, and returns its advance.
    fn print(&self, character: u32, set: CharacterSet) -> Option<i32> {
        let (dc, (width, height), mut extent) = (self.scratch.dc.0, self.bitmap.size, SIZE::default());
        let (x, y) = (self.origin[0] as i32, (height - self.origin[1]) as i32);
        // SAFETY: each string goes with its length, and one size is written.
        let printed = unsafe {
            PatBlt(dc, 0, 0, width as i32, height as i32, BLACKNESS);
            match set {
                CharacterSet::Ansi => {
                    let bytes = u16::try_from(character).ok()?.to_be_bytes();
                    let text = bytes.strip_prefix(&[0]).unwrap_or(&bytes);
                    TextOutA(dc, x, y, text.as_ptr(), text.len() as i32);
                    GetTextExtentPoint32A(dc, text.as_ptr(), text.len() as i32, &raw mut extent)
                }
                CharacterSet::Unicode => {
                    let mut units = [0; 2];
                    let text = char::from_u32(character)?.encode_utf16(&mut units);
                    TextOutW(dc, x, y, text.as_ptr(), text.len() as i32);
                    GetTextExtentPoint32W(dc, text.as_ptr(), text.len() as i32, &raw mut extent)
                }
            }
        };
        (printed != 0).then_some(extent.cx - self.overhang)
    }
}

/// The shortest range that holds every index at which `marks` is true.
fn span(marks: impl Iterator<Item = bool>) -> std::ops::Range<usize> {
    let mut marked = marks.enumerate().filter_map(|(index, mark)| mark.then_some(index));
    marked.next().map_or(0..0, |first| first..marked.last().unwrap_or(first) + 1)
}
