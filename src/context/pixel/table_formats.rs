//! The internal formats of colour tables, filters, the histogram and the minmax table.

use super::MAX_TABLE_WIDTH;
use crate::context::prelude::*;
use crate::surface::Channels;

/// A table, with the internal format that the program asked for.
pub(super) struct Defined<T> {
    pub internal_format: GLenum,
    pub contents: T,
}

impl<T: Default> Default for Defined<T> {
    fn default() -> Self {
        Self { internal_format: GL_RGBA, contents: T::default() }
    }
}

/// The base format of a colour internal format (tables 3.15 and 3.16). Sizes are ignored: tables hold floats.
pub fn channels_of(internal_format: GLenum) -> GlResult<Channels> {
    Ok(match internal_format {
        GL_ALPHA | GL_ALPHA4..=GL_ALPHA16 => Channels::Alpha,
        1 | GL_LUMINANCE | GL_LUMINANCE4..=GL_LUMINANCE16 => Channels::Luminance,
        2 | GL_LUMINANCE_ALPHA | GL_LUMINANCE4_ALPHA4..=GL_LUMINANCE16_ALPHA16 => Channels::LuminanceAlpha,
        GL_INTENSITY..=GL_INTENSITY16 => Channels::Intensity,
        3 | GL_RGB | GL_R3_G3_B2 | GL_RGB4..=GL_RGB16 => Channels::Rgb,
        4 | GL_RGBA | GL_RGBA2..=GL_RGBA16 => Channels::Rgba,
        _ => return Err(unknown(internal_format, "internal format for a table or filter")),
    })
}

/// What queries report of a colour table or a histogram, and all that a proxy has.
#[derive(Clone, Copy)]
pub struct TableShape {
    pub internal_format: GLenum,
    pub width: usize,
}

impl Default for TableShape {
    fn default() -> Self {
        Self { internal_format: GL_RGBA, width: 0 }
    }
}

impl TableShape {
    pub fn new(internal_format: GLenum, width: usize) -> GlResult<Self> {
        ensure!(
            width == 0 || width.is_power_of_two(),
            GL_INVALID_VALUE,
            "the width must be a power of two, not {width}"
        );
        Ok(Self { internal_format, width })
    }

    /// What a proxy records: zeros if the table would be too large.
    pub fn as_proxy(self) -> Self {
        if self.width > MAX_TABLE_WIDTH { Self { internal_format: 0, width: 0 } } else { self }
    }

    pub fn check_fits(self) -> GlResult {
        let width = self.width;
        ensure!(width <= MAX_TABLE_WIDTH, GL_TABLE_TOO_LARGE, "{width} entries are more than {MAX_TABLE_WIDTH}");
        Ok(())
    }

    /// The resolution of red, green, blue, alpha, luminance or intensity, numbered from 0, if each has `bits`.
    pub fn resolution(self, component: GLenum, bits: u8) -> Value {
        let present: &[GLenum] = match channels_of(self.internal_format) {
            _ if self.width == 0 => &[],
            Ok(Channels::Rgba) => &[0, 1, 2, 3],
            Ok(Channels::Rgb) => &[0, 1, 2],
            Ok(Channels::Alpha) => &[3],
            Ok(Channels::Luminance) => &[4],
            Ok(Channels::LuminanceAlpha) => &[3, 4],
            Ok(Channels::Intensity) => &[5],
            Ok(Channels::Red | Channels::Rg) | Err(_) => &[],
        };
        if present.contains(&component) { bits } else { 0 }.into()
    }
}
