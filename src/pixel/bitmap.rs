//! Bitmaps as patterns of fragments (OpenGL 1.5, section 3.7).

use super::client::BitOrder;
use super::encoding::Origin;
use super::rectangle::ceiling;
use super::{ClientImage, Encoding, Kind};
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

    /// Eight pixels from window position `x`, `y` rightwards, starting in the low bit. Those from `right` on are clear.
    #[inline(always)]
    pub fn bits(&self, x: i32, y: i32, right: i32) -> u8 {
        let position = x.abs_diff(self.bounds.left) as usize + usize::from(self.order.skipped);
        let (index, skipped) = (y.abs_diff(self.bounds.bottom) as usize * self.stride + position / 8, position % 8);
        let pair =
            [self.bytes[index], if skipped == 0 { 0 } else { self.bytes.get(index + 1).map_or(0, |&byte| byte) }];
        let bits = match self.order.lsb_first {
            true => (u16::from_le_bytes(pair) >> skipped) as u8,
            false => REVERSED[usize::from(u16::from_be_bytes(pair) << skipped >> 8)],
        };
        bits & (0xFF >> (8 - (right - x).min(8)))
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
    pub fn paint(&self, area: Rect, value: u32, mut layer: RowsMut) {
        let size = layer.format().bytes_per_pixel();
        let pixel = stored_pixel(&Encoding::stored(layer.format(), layer.channels()), value);
        // Whole groups of eight are the fastest, so take the pixels after the area too and store them unchanged.
        let columns = area.columns().start..layer.width().min(area.columns().start + area.width().next_multiple_of(8));
        if size == 4 && columns.len().is_multiple_of(8) {
            return vectorized!(Level::current(), simd => {
                let selectors = u32x8::simd_from(simd, [1, 2, 4, 8, 16, 32, 64, 128]);
                let color = u32x8::splat(simd, pixel as u32);
                for y in area.bottom..area.top {
                    for (group, stored) in layer.span_mut(y as usize, columns.clone()).as_chunks_mut().0.iter_mut().enumerate() {
                        let bits = self.bits(area.left + 8 * group as i32, y, area.right);
                        let is_set = (selectors & u32::from(bits)).simd_eq(selectors);
                        let result = is_set.select(color, u8x32::load_array_ref(simd, stored).bitcast());
                        result.bitcast::<u8x32<_>>().store_array(stored);
                    }
                }
            });
        }
        for y in area.bottom..area.top {
            for (group, x) in
                layer.span_mut(y as usize, area.columns()).chunks_mut(8 * size).zip((area.left..).step_by(8))
            {
                let mut bits = self.bits(x, y, area.right);
                while bits != 0 {
                    let stored = &mut group[bits.trailing_zeros() as usize * size..][..size];
                    stored.iter_mut().zip(pixel.to_le_bytes()).for_each(|(stored, byte)| *stored = byte);
                    bits &= bits - 1;
                }
            }
        }
    }
}

const REVERSED: [u8; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < 256 {
        table[byte] = (byte as u8).reverse_bits();
        byte += 1;
    }
    table
};

/// One working colour or index in a stored image's encoding.
#[inline]
fn stored_pixel(encoding: &Encoding, value: u32) -> u64 {
    if encoding.kind != Kind::Color {
        return value.into();
    }
    encoding.written().fold(0, |pixel, (field, origin)| {
        let bits = match origin {
            Origin::Value(component) => (u32::from(value.to_le_bytes()[component]) * field.mask() + 127) / 255,
            Origin::Zero => 0,
            Origin::One => field.mask(),
        };
        pixel | u64::from(bits) << field.offset
    })
}
