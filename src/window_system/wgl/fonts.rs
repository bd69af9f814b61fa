//! Display lists that draw the characters of a device context's font.

use super::extrusion::{Extrusion, Style};
use super::prelude::*;
use crate::platform::gdi::{CharacterSet, Outline, ScalableFont, Stamp};
use crate::window_system::{define_glyph_lists, define_lists};

/// More characters than Unicode has.
const TOO_MANY: u32 = 0x11_0001;

/// The characters to make lists of, and the first of the lists.
pub struct Run {
    pub set: CharacterSet,
    pub first: u32,
    pub count: u32,
    pub base: u32,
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

pub fn use_bitmaps(hdc: HDC, run: Run) -> Result {
    let stamp = Stamp::new(device_context(hdc)?);
    let stamp = stamp.ok_or_else(|| Error::new(ERROR_NO_SYSTEM_RESOURCES, "the font cannot be drawn"))?;
    let glyphs = run.characters()?.map(|character| stamp.glyph(character, run.set));
    define_glyph_lists(run.base, glyphs).ok_or_else(cannot_compile)
}

pub fn extrusion(style: c_int, deviation: f32, depth: f32) -> Result<Extrusion> {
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

/// `measure` is given each character's place in the run, and its outline.
pub fn use_outlines(hdc: HDC, run: Run, extrusion: Extrusion, measure: impl Fn(usize, Option<&Outline>)) -> Result {
    let font = ScalableFont::new(device_context(hdc)?);
    let font = font.ok_or_else(|| Error::new(ERROR_NOT_SUPPORTED, "the font has no outlines"))?;
    let extrusion = Extrusion { deviation: extrusion.deviation.max(font.unit), ..extrusion };
    let outlines = run.characters()?.enumerate().map(|(index, character)| {
        let outline = font.outline(character, run.set);
        measure(index, outline.as_ref());
        outline
    });
    define_lists(run.base, outlines, |outline| extrusion.draw(&outline)).ok_or_else(cannot_compile)
}
