//! The arithmetic of the accumulation buffer (OpenGL 1.5, section 4.2.4).

use super::scalar::{limit, round_to_half_word};
use super::sharing::Sharing;
use super::{Converter, Encoding, Source, Transfer};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::{Level, vectorized};
use crate::surface::{Format, Rect, RowsMut};

const ONE: f32 = i16::MAX as f32;

/// Each component becomes `kept * component + added + weight * colour`, limited to -1..=1.
#[derive(Clone, Copy)]
pub struct Accumulation {
    pub kept: f32,
    pub added: f32,
    pub weight: f32,
}

impl Accumulation {
    /// Updates `area` of an accumulation buffer. `colors` has the size of the area; without it they count as zero.
    pub fn apply(self, colors: Option<Source>, accum: RowsMut, area: Rect) -> Result<(), OutOfMemory> {
        let is_deep = colors.as_ref().is_some_and(|colors| !colors.encoding.fits_bytes());
        let working = if is_deep { Encoding::FLOATS } else { Encoding::working(Format::Rgba8) };
        let converter = colors.map(|colors| Converter::new(colors, &Transfer::NONE, working)).transpose()?;
        let new_state = || {
            let reader = converter.as_ref().map(|converter| converter.reader(0..area.width())).transpose()?;
            Ok((reader, zeroed_vec(working.bytes_per_pixel() * area.width())?))
        };
        let (level, sharing) = (Level::current(), Sharing::plan(area.width(), area.height(), 4));
        sharing.run(new_state, accum.bands(area.rows(), sharing.band_height), |(reader, colors), mut band| {
            for y in band.rows() {
                if let Some(reader) = reader {
                    reader.read(y - area.rows().start, colors);
                }
                let components = band.span_mut(y, area.columns()).as_chunks_mut().0;
                vectorized!(level, _simd => match is_deep {
                    true => self.update(colors.as_chunks().0.iter().map(|&it| f32::from_ne_bytes(it)), 1.0, components),
                    false => self.update(colors.iter().map(|&it| f32::from(it)), 255.0, components),
                });
            }
        })
    }

    /// Among the `colors`, `one` stands for one.
    #[inline(always)]
    fn update(self, colors: impl Iterator<Item = f32>, one: f32, components: &mut [[u8; 2]]) {
        let (added, weight) = (self.added * ONE, self.weight * (ONE / one));
        for (component, color) in components.iter_mut().zip(colors) {
            let sum = f32::from(i16::from_ne_bytes(*component)) * self.kept + added + color * weight;
            *component = round_to_half_word(limit(sum, -ONE, ONE)).to_ne_bytes();
        }
    }
}
