//! Bitmaps as patterns of fragments (OpenGL 1.5, section 3.7).
//!
//! Any eight neighbouring bits lie in two bytes, at places that are the same in every row. So painting goes down a column
//! of eight pixels: each lane knows its bit of the pair, and selects between the colour and the stored pixel.

use super::client::BitOrder;
use super::encoding::Origin;
use super::rectangle::ceiling;
use super::{Aspect, ClientImage, Encoding};
use crate::simd::*;
use crate::surface::{Rect, RowsMut};

/// A client bitmap with its lower left pixel at a window position.
#[derive(Clone, Copy)]
pub struct Bitmap<'a> {
    bytes: &'a [u8],
    stride: usize,
    order: BitOrder,
    bounds: Rect,
}

impl<'a> Bitmap<'a> {
    /// The corner is rounded down.
    #[inline]
    pub fn new(image: &ClientImage, bytes: &'a [u8], corner: [f64; 2]) -> Self {
        let [left, bottom] = corner.map(|edge| ceiling(-edge).saturating_neg());
        let bounds = Rect::new(left, bottom, image.width() as i32, image.height() as i32);
        Self { bytes, stride: image.row_stride, order: image.bit_order, bounds }
    }

    pub fn bounds(&self) -> Rect {
        self.bounds
    }

    /// The index of the byte that holds the pixel at window position `x`, `y`, and how many pixels precede it there.
    #[inline(always)]
    fn locate(&self, x: i32, y: i32) -> (usize, u32) {
        let position = (x - self.bounds.left) as usize + usize::from(self.order.skipped);
        ((y - self.bounds.bottom) as usize * self.stride + position / 8, position as u32 % 8)
    }

    /// A byte and the next, which together hold any eight pixels that start in the first.
    #[inline(always)]
    fn pair(&self, index: usize) -> [u8; 2] {
        [self.bytes[index], self.bytes[(index + 1).min(self.bytes.len() - 1)]]
    }

    /// Eight pixels from `x`, `y` rightwards, starting in the low bit. Those from `right` on are clear.
    #[inline]
    pub fn bits(&self, x: i32, y: i32, right: i32) -> u8 {
        let (index, skipped) = self.locate(x, y);
        let pair = if self.order.lsb_first { self.pair(index) } else { self.pair(index).map(u8::reverse_bits) };
        (u16::from_le_bytes(pair) >> skipped) as u8 & (0xFF >> (8 - (right - x).min(8)))
    }

    /// Gives each pixel of `area` a value, row after row, that is zero unless its bit is set.
    pub fn expand(&self, area: Rect, values: &mut [u32]) {
        for (row, y) in values.chunks_exact_mut(area.width()).zip(area.bottom..area.top) {
            for (group, x) in row.chunks_mut(8).zip((area.left..).step_by(8)) {
                let bits = u32::from(self.bits(x, y, area.right));
                group.iter_mut().zip(0..).for_each(|(value, bit)| *value = bits & 1 << bit);
            }
        }
    }

    /// Stores a working value (see [`Encoding::working`]) wherever a bit in `area` is set.
    #[inline]
    pub fn paint(&self, level: Level, mut area: Rect, value: u32, mut layer: RowsMut) {
        let size = layer.format().bytes_per_pixel();
        let pixel = stored_pixel(&Encoding::stored(layer.format(), layer.channels()), value);
        if size == 4 {
            (area.left, layer) = vectorized!(level, simd => self.paint_groups(simd, area, pixel as u32, layer));
        }
        for x in (area.left..area.right).step_by(8) {
            for y in area.bottom..area.top {
                let row = layer.span_mut(y as usize, x as usize..area.right as usize);
                let mut bits = self.bits(x, y, area.right);
                while bits != 0 {
                    let stored = &mut row[bits.trailing_zeros() as usize * size..][..size];
                    stored.iter_mut().zip(pixel.to_le_bytes()).for_each(|(stored, byte)| *stored = byte);
                    bits &= bits - 1;
                }
            }
        }
    }

    /// Paints four-byte pixels in groups of eight, for as long as those fit in the layer, and returns where it
    /// stopped. Pixels whose bits are clear, or that lie right of the area, are stored unchanged.
    #[inline(always)]
    fn paint_groups<'b, S: Simd>(self, simd: S, area: Rect, pixel: u32, mut layer: RowsMut<'b>) -> (i32, RowsMut<'b>) {
        /// Rows that stay in the cache while their groups are painted in turn.
        const BAND: i32 = 32;
        assert_eq!(layer.format().bytes_per_pixel(), 4);
        let end = area.left + area.width().next_multiple_of(8).min((layer.width() - area.left as usize) & !7) as i32;
        let (lanes, color) = (u32x8::simd_from(simd, [0, 1, 2, 3, 4, 5, 6, 7]), u32x8::splat(simd, pixel));
        let mut bottom = area.bottom;
        while bottom < area.top {
            for x in (area.left..end).step_by(8) {
                // Each lane's bit in a little-endian pair.
                let (mut index, skipped) = self.locate(x, bottom);
                let bits = u32x8::splat(simd, 1) << ((lanes + skipped) ^ if self.order.lsb_first { 0 } else { 7 });
                let selectors = bits & mask_bits(lanes.simd_lt((area.right - x) as u32));
                for y in bottom..area.top.min(bottom + BAND) {
                    let group = layer.span_mut(y as usize, x as usize..x as usize + 8);
                    prefetch_beyond(group);
                    let is_clear = (selectors & u32::from(u16::from_le_bytes(self.pair(index)))).simd_eq(0);
                    let result = is_clear.select(u8x32::from_slice(simd, group).bitcast(), color);
                    result.bitcast::<u8x32<S>>().store_slice(group);
                    index += self.stride;
                }
            }
            bottom += BAND;
        }
        (end, layer)
    }
}

/// One working colour or index in a stored image's encoding.
#[inline]
fn stored_pixel(encoding: &Encoding, value: u32) -> u64 {
    if encoding.aspect != Aspect::Color {
        return value.into();
    }
    encoding.written().fold(0, |pixel, (field, origin)| {
        let bits = match origin {
            Origin::Value(component) if field.bits == 8 => value >> (8 * component) & 0xFF,
            Origin::Value(component) => (u32::from(value.to_le_bytes()[component]) * field.mask() + 127) / 255,
            Origin::Zero => 0,
            Origin::One => field.mask(),
        };
        pixel | u64::from(bits) << field.offset
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::pixel::{ClientFormat, Storage};
    use crate::surface::{Format, Image, Layout};

    #[test]
    fn only_the_set_bits_inside_the_area_are_painted_on_every_level() {
        let bytes: Vec<u8> = (0..400u32).map(|index| (index.wrapping_mul(0x9E37_79B9) >> 13) as u8).collect();
        for (level, case) in Level::available().into_iter().flat_map(|level| (0..96).map(move |case| (level, case))) {
            let storage =
                Storage { lsb_first: case % 2 == 0, skip_pixels: case / 2 % 8, row_length: 48, ..Storage::TIGHT };
            let client = ClientImage::new(ClientFormat::BITMAP, &storage, 37, 50).unwrap();
            let bitmap = Bitmap::new(&client, &bytes[client.byte_range()], [-2.5, -3.0]);
            let area = Rect { left: case as i32 % 5, bottom: 1, right: 30 - case as i32 % 3, top: 40 };
            let format = [Format::Rgba8, Format::Rgb8][case as usize / 48];
            let mut image = Image::new(Layout::new(format, 30, 41)).unwrap();
            bitmap.paint(level, area, u32::MAX, image.layer_mut(0));
            for (x, y) in (0..41).flat_map(|y| (0..30).map(move |x| (x, y))) {
                let (byte, bit) = client.bit_order.locate(x + 3);
                let is_set =
                    bytes[(y + 3) * 6 + byte] & bit != 0 && area.columns().contains(&x) && area.rows().contains(&y);
                let expected = if is_set { 0xFF } else { 0 };
                assert!(
                    image.layer(0).span(y, x..x + 1).iter().all(|&byte| byte == expected),
                    "{level:?}, {case}: {x}, {y}"
                );
            }
        }
    }
}
