//! Where a conversion's pixels come from.

use std::ops::Range;

use super::client::BitOrder;
use super::{ClientImage, Encoding, FloatImage};
use crate::surface::{Channels, Image, Rect, Rows};

/// A 2D image to convert. Rows are counted from the bottom.
#[derive(Clone)]
pub struct Source<'a> {
    pixels: Pixels<'a>,
    pub(super) encoding: Encoding,
    pub(super) width: usize,
    pub(super) height: usize,
    /// The columns and rows that were asked for but lie to the left of and below the stored image.
    margin: (usize, usize),
}

#[derive(Clone)]
enum Pixels<'a> {
    Linear { bytes: &'a [u8], stride: usize },
    Bitmap { bytes: &'a [u8], stride: usize, order: BitOrder },
    Stored { rows: Rows<'a>, left: usize, bottom: usize },
}

impl<'a> Source<'a> {
    /// One slice of a client image, whose [`byte_range`](ClientImage::byte_range) is `bytes`.
    #[inline]
    pub fn client(image: &ClientImage, bytes: &'a [u8], slice: usize) -> Self {
        let (bytes, stride) = (&bytes[image.slice_start(slice)..], image.row_stride);
        let pixels = match image.is_bitmap() {
            true => Pixels::Bitmap { bytes, stride, order: image.bit_order },
            false => Pixels::Linear { bytes, stride },
        };
        Self { pixels, encoding: image.encoding(), width: image.width(), height: image.height(), margin: (0, 0) }
    }

    /// The part of `area` that lies inside one layer of a stored image. [`convert`](super::convert) keeps it at its offset.
    pub fn stored(image: &'a Image, layer: usize, area: Rect) -> Self {
        Self::rows(image.layer(layer), area)
    }

    /// The same, of rows that start with the image's first.
    pub fn rows(rows: Rows<'a>, area: Rect) -> Self {
        let mut encoding = Encoding::stored(rows.format(), rows.channels());
        if !rows.channels().has_alpha() {
            encoding.fields[3] = None;
        }
        let inside = area.intersect(Rect::of_size(rows.width(), rows.rows().end));
        let (width, height) = if inside.is_empty() { (0, 0) } else { (inside.width(), inside.height()) };
        let (left, bottom) = (inside.left as usize, inside.bottom as usize);
        let margin = (inside.left.abs_diff(area.left) as usize, inside.bottom.abs_diff(area.bottom) as usize);
        Self { pixels: Pixels::Stored { rows, left, bottom }, encoding, width, height, margin }
    }

    /// A colour table or a filter.
    pub fn floats(image: &'a FloatImage) -> Self {
        let (bytes, stride) = (bytemuck::cast_slice(image.pixels()), image.width() * size_of::<[f32; 4]>());
        let encoding = Encoding { channels: image.channels(), ..Encoding::FLOATS };
        let pixels = Pixels::Linear { bytes, stride };
        Self { pixels, encoding, width: image.width(), height: image.height(), margin: (0, 0) }
    }

    /// The image as queries see it (table 6.1): luminance and intensity are red alone, not grey as when sampled.
    pub fn queried(mut self) -> Self {
        let Encoding { fields, channels, .. } = &mut self.encoding;
        match channels {
            Channels::Luminance | Channels::Intensity => fields[1..].fill(None),
            Channels::LuminanceAlpha => fields[1..3].fill(None),
            _ => {}
        }
        self
    }

    /// With `is_srgb`, the image's colours are made linear.
    pub fn converting_srgb(self, is_srgb: bool) -> Self {
        Self { encoding: self.encoding.converting_srgb(is_srgb), ..self }
    }

    pub fn size(&self) -> (usize, usize) {
        (self.width, self.height)
    }

    /// The column and row, in the area that was asked for, of the first pixel that exists.
    pub fn margin(&self) -> (usize, usize) {
        self.margin
    }

    /// The bytes that [`fetch`](Self::fetch) needs for each pixel.
    pub(super) fn staging_bytes(&self) -> usize {
        match self.pixels {
            Pixels::Bitmap { .. } => self.encoding.bytes_per_pixel(),
            _ => 0,
        }
    }

    /// Pixels of several rows, if they lie side by side in the source's encoding.
    #[inline]
    pub(super) fn run(&self, rows: Range<usize>, columns: Range<usize>) -> Option<&[u8]> {
        let size = self.encoding.bytes_per_pixel();
        match self.pixels {
            Pixels::Linear { bytes, stride } if stride == columns.len() * size => {
                Some(&bytes[columns.start * size..][rows.start * stride..rows.end * stride])
            }
            Pixels::Stored { rows: ref stored, left, bottom } => stored.run(moved(rows, bottom), moved(columns, left)),
            _ => None,
        }
    }

    /// Pixels of row `y`, in place if they are already in the source's encoding.
    #[inline(always)]
    pub(super) fn fetch<'b>(&'b self, y: usize, columns: Range<usize>, staging: &'b mut [u8]) -> &'b [u8] {
        let size = self.encoding.bytes_per_pixel();
        match self.pixels {
            Pixels::Linear { bytes, stride } => &bytes[y * stride..][columns.start * size..columns.end * size],
            Pixels::Stored { ref rows, left, bottom } => rows.span(bottom + y, moved(columns, left)),
            Pixels::Bitmap { bytes, stride, order } => expand(&bytes[y * stride..], order, columns, staging),
        }
    }
}

#[inline(always)]
pub(super) fn moved(range: Range<usize>, offset: usize) -> Range<usize> {
    offset + range.start..offset + range.end
}

/// Gives each bit a byte.
fn expand<'a>(row: &[u8], order: BitOrder, columns: Range<usize>, staging: &'a mut [u8]) -> &'a [u8] {
    let out = &mut staging[..columns.len()];
    for (value, (byte, bit)) in out.iter_mut().zip(columns.map(|x| order.locate(x))) {
        *value = u8::from(row[byte] & bit != 0);
    }
    out
}
