//! Display lists that draw the characters of a device context's font.

use windows_sys::Win32::Graphics::OpenGL::{GLYPHMETRICSFLOAT, POINTFLOAT};

use super::prelude::*;
use crate::platform::gdi::{CharacterSet, Outline};
use crate::window_system::wgl::extrusion::Extrusion;
use crate::window_system::wgl::fonts::{self, Run, extrusion, use_bitmaps};

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsA(hdc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    attempt(|| use_bitmaps(hdc, Run { set: CharacterSet::Ansi, first, count, base }))
}

#[unsafe(no_mangle)]
pub extern "system" fn wglUseFontBitmapsW(hdc: HDC, first: u32, count: u32, base: u32) -> BOOL {
    attempt(|| use_bitmaps(hdc, Run { set: CharacterSet::Unicode, first, count, base }))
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

/// # Safety
/// `metrics` must be null or have room for each character.
unsafe fn use_outlines(hdc: HDC, run: Run, extrusion: Extrusion, metrics: *mut GLYPHMETRICSFLOAT) -> Result {
    fonts::use_outlines(hdc, run, extrusion, |index, outline| {
        if !metrics.is_null() {
            // SAFETY: the caller's promise.
            unsafe { metrics.add(index).write_unaligned(outline.map(metrics_of).unwrap_or_default()) };
        }
    })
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
