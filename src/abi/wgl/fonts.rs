//! Display lists that draw the characters of a device context's font.

use windows_sys::Win32::Graphics::OpenGL::{GLYPHMETRICSFLOAT, POINTFLOAT};

use super::extrusion::{Extrusion, Style};
use super::prelude::*;
use crate::abi::window_system::{define_glyph_lists, define_lists};
use crate::platform::gdi::{CharacterSet, Outline, ScalableFont, Stamp};

/// More characters than Unicode has.
const TOO_MANY: u32 = 0x11_0001;

/// The characters to make lists of, and the first of the lists.
struct Run {
    set: CharacterSet,
    first: u32,
    count: u32,
    base: u32,
}

impl Run {
    fn characters(&self) -> Result<std::ops::Range<u32>> {
        let fits = |start: u32| start.checked_add(self.count).filter(|_| self.count < TOO_MANY);
        let end = fits(self.base).and(fits(self.first));
        end.map(|end| self.first..end).ok_or_else(|| Error::new(ERROR_INVALID_PARAMETER, "the range is too long"))
    }
}

fn cannot_compile() -> Error {
    Error::new(ERROR_INVALID_OPERATION, "no context is current, or a display list or a primitive is not finished")
}

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsA(hdc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    attempt(|| use_bitmaps(hdc, Run { set: CharacterSet::Ansi, first, count, base }))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsW(hdc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    attempt(|| use_bitmaps(hdc, Run { set: CharacterSet::Unicode, first, count, base }))
}

fn use_bitmaps(hdc: HDC, run: Run) -> Result {
    let stamp = Stamp::new(device_context(hdc)?);
    let stamp = stamp.ok_or_else(|| Error::new(ERROR_NO_SYSTEM_RESOURCES, "the font cannot be drawn"))?;
    let glyphs = run.characters()?.map(|character| stamp.glyph(character, run.set));
    define_glyph_lists(run.base, glyphs).ok_or_else(cannot_compile)
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglUseFontOutlinesA(
    hdc: HDC,
    first: u32,
    count: u32,
    base: u32,
    deviation: f32,
    depth: f32,
    style: c_int,
    metrics: *mut GLYPHMETRICSFLOAT,
) -> BOOL {
    let run = Run { set: CharacterSet::Ansi, first, count, base };
    // SAFETY: `metrics` is null or has room for `count` elements.
    attempt(|| unsafe { use_outlines(hdc, run, extrusion(style, deviation, depth)?, metrics) })
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn wglUseFontOutlinesW(
    hdc: HDC,
    first: u32,
    count: u32,
    base: u32,
    deviation: f32,
    depth: f32,
    style: c_int,
    metrics: *mut GLYPHMETRICSFLOAT,
) -> BOOL {
    let run = Run { set: CharacterSet::Unicode, first, count, base };
    // SAFETY: `metrics` is null or has room for `count` elements.
    attempt(|| unsafe { use_outlines(hdc, run, extrusion(style, deviation, depth)?, metrics) })
}

fn extrusion(style: c_int, deviation: f32, depth: f32) -> Result<Extrusion> {
    let style = match style {
        WGL_FONT_LINES => Style::Lines,
        WGL_FONT_POLYGONS => Style::Polygons,
        _ => return Err(Error::new(ERROR_INVALID_PARAMETER, format!("{style} is neither lines nor polygons"))),
    };
    if ![deviation, depth].iter().all(|length| (0.0..f32::INFINITY).contains(length)) {
        return Err(Error::new(ERROR_INVALID_PARAMETER, "the deviation and the extrusion must not be negative"));
    }
    Ok(Extrusion { style, deviation, depth })
}

/// # Safety
/// `metrics` must be null or have room for each character.
unsafe fn use_outlines(hdc: HDC, run: Run, extrusion: Extrusion, metrics: *mut GLYPHMETRICSFLOAT) -> Result {
    let font = ScalableFont::new(device_context(hdc)?);
    let font = font.ok_or_else(|| Error::new(ERROR_NOT_SUPPORTED, "the font has no outlines"))?;
    let extrusion = Extrusion { deviation: extrusion.deviation.max(font.unit), ..extrusion };
    let outlines = run.characters()?.enumerate().map(|(index, character)| {
        let outline = font.outline(character, run.set);
        if !metrics.is_null() {
            // SAFETY: the caller's promise.
            unsafe { metrics.add(index).write_unaligned(outline.as_ref().map(metrics_of).unwrap_or_default()) };
        }
        outline
    });
    define_lists(run.base, outlines, |outline| extrusion.draw(&outline)).ok_or_else(cannot_compile)
}

fn metrics_of(Outline { corner, size, advance, .. }: &Outline) -> GLYPHMETRICSFLOAT {
    GLYPHMETRICSFLOAT {
        gmfBlackBoxX: size.width,
        gmfBlackBoxY: size.height,
        gmfptGlyphOrigin: POINTFLOAT { x: corner.x, y: corner.y },
        gmfCellIncX: advance.x,
        gmfCellIncY: advance.y,
    }
}
