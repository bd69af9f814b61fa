//! Where the pixels of an image lie in client memory (OpenGL 1.5, sections 3.6.4 and 3.8.1).

use std::ops::Range;

use super::{ClientFormat, DataType, Encoding};
use crate::platform::memory::OutOfMemory;

/// The storage modes of one direction, packing or unpacking (table 3.1).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Storage {
    pub swap_bytes: bool,
    pub lsb_first: bool,
    /// The top row comes first (MESA_pack_invert).
    pub invert: bool,
    /// 1, 2, 4 or 8.
    pub alignment: u32,
    pub row_length: u32,
    pub image_height: u32,
    pub skip_pixels: u32,
    pub skip_rows: u32,
    pub skip_images: u32,
    /// The width, height and depth of a compressed block (ARB_compressed_texture_pixel_storage).
    pub block_extent: [u32; 3],
    pub block_bytes: u32,
}

impl Storage {
    /// Nothing between pixels, and nothing before them.
    pub const TIGHT: Self = Self {
        swap_bytes: false,
        lsb_first: false,
        invert: false,
        alignment: 1,
        row_length: 0,
        image_height: 0,
        skip_pixels: 0,
        skip_rows: 0,
        skip_images: 0,
        block_extent: [0; 3],
        block_bytes: 0,
    };
}

impl Default for Storage {
    fn default() -> Self {
        Self { alignment: 4, ..Self::TIGHT }
    }
}

/// An image would end beyond the address space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct TooLarge;

/// A validated description of an image in client memory.
///
/// The bytes that go with it are always those of [`byte_range`](Self::byte_range): they start with the first pixel
/// and end with the last.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ClientImage {
    format: ClientFormat,
    size: [usize; 3],
    swap_bytes: bool,
    pub(super) invert: bool,
    pub(super) bit_order: BitOrder,
    pub(super) row_stride: usize,
    slice_stride: usize,
    start: usize,
    len: usize,
}

/// How the pixels of a bitmap's row are numbered in its bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct BitOrder {
    pub skipped: u8,
    pub lsb_first: bool,
}

impl BitOrder {
    /// The byte that holds pixel `x`, and the pixel's bit in it.
    #[inline(always)]
    pub fn locate(self, x: usize) -> (usize, u8) {
        let position = x + usize::from(self.skipped);
        (position / 8, if self.lsb_first { 1 << (position % 8) } else { 0x80 >> (position % 8) })
    }
}

impl ClientImage {
    /// A 1D or 2D image, to which the image height and skipped images do not apply.
    #[inline]
    pub fn new(format: ClientFormat, storage: &Storage, width: usize, height: usize) -> Result<Self, TooLarge> {
        Self::volume(format, &Storage { image_height: 0, skip_images: 0, ..*storage }, [width, height, 1])
    }

    /// A 3D image of `[width, height, depth]` pixels.
    #[inline]
    pub fn volume(format: ClientFormat, storage: &Storage, size: [usize; 3]) -> Result<Self, TooLarge> {
        if size.iter().any(|&extent| extent > i32::MAX as usize) {
            return Err(TooLarge);
        }
        // No product of three 32-bit numbers and a pixel's size overflows 128 bits.
        let [width, height, depth] = size.map(|extent| extent as u128);
        let given_or = |mode: u32, own: u128| if mode > 0 { mode.into() } else { own };
        let bits = format.bits_per_pixel() as u128;
        let padding = u128::from(storage.alignment - 1);
        let row_stride = ((given_or(storage.row_length, width) * bits).div_ceil(8) + padding) & !padding;
        let slice_stride = row_stride * given_or(storage.image_height, height);
        let skipped_bits = u128::from(storage.skip_pixels) * bits;
        let (mut start, mut len) = (0, 0);
        if !size.contains(&0) {
            start = u128::from(storage.skip_images) * slice_stride
                + u128::from(storage.skip_rows) * row_stride
                + skipped_bits / 8;
            len =
                (depth - 1) * slice_stride + (height - 1) * row_stride + (skipped_bits % 8 + width * bits).div_ceil(8);
        }
        if start + len > isize::MAX as u128 {
            return Err(TooLarge);
        }
        Ok(Self {
            format,
            size,
            swap_bytes: storage.swap_bytes,
            invert: storage.invert,
            bit_order: BitOrder { skipped: (skipped_bits % 8) as u8, lsb_first: storage.lsb_first },
            // A stride longer than the image is never taken.
            row_stride: row_stride.min(len) as usize,
            slice_stride: slice_stride.min(len) as usize,
            start: start as usize,
            len: len as usize,
        })
    }

    pub const fn format(&self) -> ClientFormat {
        self.format
    }

    pub const fn width(&self) -> usize {
        self.size[0]
    }

    pub const fn height(&self) -> usize {
        self.size[1]
    }

    pub const fn depth(&self) -> usize {
        self.size[2]
    }

    /// The image's bytes, counted from the client's pointer. `0..0` if it has no pixels.
    pub const fn byte_range(&self) -> Range<usize> {
        self.start..self.start + self.len
    }

    /// Whether nothing lies between the rows of a slice.
    pub fn is_contiguous(&self) -> bool {
        self.row_stride <= self.row_bytes()
    }

    /// The stencil indices of a depth-stencil image, which itself converts as its depths.
    pub const fn stencil_part(&self) -> Self {
        Self { format: self.format.stencil_part(), ..*self }
    }

    /// A copy of the pixels with nothing between their rows, and its description: what a display list keeps.
    pub fn compacted(&self, bytes: &[u8]) -> Result<(Self, Vec<u8>), OutOfMemory> {
        let row_stride = if self.len == 0 { 0 } else { self.row_bytes() };
        let slice_stride = row_stride.checked_mul(self.height()).ok_or(OutOfMemory)?;
        let len = slice_stride.checked_mul(self.depth()).ok_or(OutOfMemory)?;
        let mut copy = Vec::new();
        copy.try_reserve_exact(len)?;
        for slice in (0..self.depth()).take_while(|_| len > 0) {
            for row in 0..self.height() {
                copy.extend_from_slice(&bytes[self.slice_start(slice) + row * self.row_stride..][..row_stride]);
            }
        }
        Ok((Self { row_stride, slice_stride, start: 0, len, ..*self }, copy))
    }

    pub(super) fn encoding(&self) -> Encoding {
        Encoding::client(self.format, self.swap_bytes)
    }

    pub(super) fn is_bitmap(&self) -> bool {
        self.format.data_type() == DataType::Bitmap
    }

    pub(super) fn slice_start(&self, slice: usize) -> usize {
        slice * self.slice_stride
    }

    /// The bytes from a row's first pixel to its last.
    pub(super) fn row_bytes(&self) -> usize {
        match self.format.bits_per_pixel() {
            1 => (usize::from(self.bit_order.skipped) + self.width()).div_ceil(8),
            bits => self.width().saturating_mul(bits / 8),
        }
    }
}
