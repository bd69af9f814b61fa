//! The format and size of a stored image.

use super::{Channels, Format, Rect};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Layout {
    pub format: Format,
    /// `Rgba` for formats that hold no colour.
    pub channels: Channels,
    /// Whether the bytes of red, green and blue are sRGB-encoded.
    pub is_srgb: bool,
    pub width: usize,
    pub height: usize,
    /// The slices of a 3D texture or the layers of an array. A multisampled one has a layer here for each sample.
    pub layers: usize,
}

impl Layout {
    pub const fn new(format: Format, width: usize, height: usize) -> Self {
        Self { format, channels: Channels::Rgba, is_srgb: false, width, height, layers: 1 }
    }

    pub const fn row_bytes(&self) -> usize {
        self.width * self.format.bytes_per_pixel()
    }

    /// Whether a layer is too large to stay in the processor's caches from one pass over it to the next.
    pub const fn outgrows_caches(&self) -> bool {
        self.row_bytes() * self.height >= 48 << 20
    }

    pub const fn bounds(&self) -> Rect {
        Rect::of_size(self.width, self.height)
    }

    pub(super) const fn stacked(self) -> Self {
        Self { height: self.height * self.layers, layers: 1, ..self }
    }

    /// The bits of red, green, blue and alpha.
    pub fn color_bits(&self) -> [u8; 4] {
        self.format.channel_bits(self.channels)
    }
}
