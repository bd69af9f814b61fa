//! Converted images placed in window coordinates: zoomed, clipped, and written straight into a buffer.

mod mixing;
mod placement;
mod scroll;
mod stretch;
mod write;

use std::ops::Range;

use mixing::{Weight, mix_rows};
pub(super) use placement::ceiling;
pub use placement::{Axis, Placement};
pub use scroll::scroll;
use stretch::Stretch;
pub use write::Write;

use super::sharing::Sharing;
use super::{Converter, Reader};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::surface::{Rect, RowsMut};

/// The visible part of an image. Only the source pixels that it shows are converted.
pub struct Rectangle<'a> {
    converter: &'a Converter<'a>,
    area: Rect,
    vertical: Axis,
    /// The source columns that the area shows.
    columns: Range<usize>,
    /// `None` if those columns go to the area's one for one.
    stretch: Option<Stretch>,
}

impl<'a> Rectangle<'a> {
    /// `None` if nothing is visible. A smooth placement needs a result of four bytes or four floats.
    #[inline]
    pub fn new(converter: &'a Converter<'a>, placement: &Placement) -> Result<Option<Self>, OutOfMemory> {
        let (area, [horizontal, vertical]) = (placement.area(converter.size()), placement.axes);
        if area.is_empty() {
            return Ok(None);
        }
        let width = converter.size().0;
        let (columns, stretch) = if horizontal.is_unit() && !placement.smooth {
            let first = horizontal.nearest(area.left, width);
            (first..first + area.width(), None)
        } else {
            let (columns, stretch) = Stretch::new(&horizontal, area.left..area.right, width, placement.smooth)?;
            (columns, Some(stretch))
        };
        Ok(Some(Self { converter, area, vertical, columns, stretch }))
    }

    /// One thread's access to the rows.
    fn rows(&self) -> Result<RectangleRows<'_>, OutOfMemory> {
        let size = self.converter.pipeline.to.bytes_per_pixel();
        let row = |is_needed: bool, pixels: usize| zeroed_vec(if is_needed { pixels.saturating_mul(size) } else { 0 });
        let (width, is_smooth) = (self.area.width(), self.stretch.as_ref().is_some_and(Stretch::is_smooth));
        Ok(RectangleRows {
            rectangle: self,
            reader: self.converter.reader(self.columns.clone())?,
            unstretched: row(self.stretch.is_some(), self.columns.len())?,
            held: [(None, row(true, width)?), (None, row(is_smooth, width)?)],
            mixed: row(is_smooth, width)?,
        })
    }

    /// Writes into a layer of the converter's encoding, whose first pixel is at `origin` in window coordinates.
    #[inline]
    pub fn write(&self, layer: RowsMut, origin: (i32, i32), write: Write) -> Result<(), OutOfMemory> {
        let area = self.area;
        let inside = Rect::new(area.left - origin.0, area.bottom - origin.1, area.width() as i32, area.height() as i32);
        let level = self.converter.pipeline.level;
        let cost = self.converter.cost() + usize::from(write != Write::Replace) + usize::from(self.stretch.is_some());
        let sharing = Sharing::plan(area.width(), area.height(), cost);
        let bands = layer.bands(inside.rows(), sharing.band_height);
        if write == Write::Replace && self.stretch.is_none() {
            let new_reader = || self.converter.final_reader(self.columns.clone(), area.height());
            return sharing
                .run(new_reader, bands, |reader, band| self.convert_band(reader, band, inside.columns(), origin.1));
        }
        let write_band = |rows: &mut RectangleRows, mut band: RowsMut| {
            for y in band.rows() {
                write.apply(level, rows.get(y as i32 + origin.1), band.span_mut(y, inside.columns()));
            }
        };
        sharing.run(|| self.rows(), bands, write_band)
    }

    /// Converts straight into the band's `columns`. Its row zero would be the window's row `bottom`.
    #[inline]
    fn convert_band(&self, reader: &mut Reader, mut band: RowsMut, columns: Range<usize>, bottom: i32) {
        let (rows, height) = (band.rows(), self.converter.size().1);
        let shown = |y: usize| self.vertical.nearest(y as i32 + bottom, height);
        let (first, last) = (shown(rows.start), shown(rows.end - 1));
        if !self.vertical.is_unit() || last + 1 != first + rows.len() {
            rows.for_each(|y| reader.read(shown(y), band.span_mut(y, columns.clone())));
        } else if let Some(out) = band.run_mut(rows.clone(), columns.clone()) {
            reader.read_rows(first..last + 1, out);
        } else {
            rows.zip(first..).for_each(|(y, row)| reader.read(row, band.span_mut(y, columns.clone())));
        }
    }
}

/// Yields the rows of a [`Rectangle`], converting a source row once however often it repeats.
struct RectangleRows<'a> {
    rectangle: &'a Rectangle<'a>,
    reader: Reader<'a>,
    unstretched: Vec<u8>,
    /// Source rows at the area's width, with their numbers. Smoothing keeps an even one and an odd one.
    held: [(Option<usize>, Vec<u8>); 2],
    mixed: Vec<u8>,
}

impl RectangleRows<'_> {
    /// The area's pixels in window row `y`.
    fn get(&mut self, y: i32) -> &[u8] {
        let Rectangle { converter, vertical, stretch, .. } = self.rectangle;
        let height = converter.size().1;
        if stretch.is_none() && vertical.keeps_size() {
            return self.reader.view(vertical.nearest(y, height), &mut self.held[0].1);
        }
        if !stretch.as_ref().is_some_and(Stretch::is_smooth) {
            self.hold(0, vertical.nearest(y, height));
            return &self.held[0].1;
        }
        let ([lower, upper], weight) = vertical.neighbours(y, height);
        self.hold(lower % 2, lower);
        self.hold(upper % 2, upper);
        let rows = [lower, upper].map(|row| &self.held[row % 2].1[..]);
        mix_rows(
            converter.pipeline.level,
            converter.pipeline.to.bytes_per_pixel(),
            rows,
            Weight::new(weight),
            &mut self.mixed,
        );
        &self.mixed
    }

    fn hold(&mut self, slot: usize, row: usize) {
        let (held, pixels) = &mut self.held[slot];
        if held.replace(row) == Some(row) {
            return;
        }
        let Some(stretch) = &self.rectangle.stretch else { return self.reader.read(row, pixels) };
        stretch.apply(self.rectangle.converter.pipeline.level, self.reader.view(row, &mut self.unstretched), pixels);
    }
}
