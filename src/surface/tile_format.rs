//! The form that pixels have in a tile cache.
//!
//! A colour of at most eight bits a component is packed RGBA8, whatever the image's order. Any other pixel is its own
//! bytes, in as many 32-bit words as they need.

use super::Layout;
use crate::format::{Channels, Codec, Format};
use crate::simd::pack_color;

/// The words of one pixel. Those that its format does not need are zero.
pub type Words = [u32; 4];

#[derive(Clone, Copy, PartialEq)]
pub struct TileFormat {
    pub format: Format,
    pub channels: Channels,
}

impl TileFormat {
    pub fn of(layout: &Layout) -> Self {
        Self { format: layout.format, channels: layout.channels }
    }

    #[inline(always)]
    pub fn words(self) -> usize {
        self.format.bytes_per_pixel().div_ceil(4)
    }

    /// Whether colours reach it as floats, rather than packed.
    #[inline(always)]
    pub fn takes_floats(self, converts_srgb: bool) -> bool {
        converts_srgb || !(self.format.is_packed_color() || self.format == Format::Index8)
    }

    pub fn codec(self, converts_srgb: bool) -> Codec {
        Codec::new(
            if self.format.is_packed_color() { Format::Rgba8 } else { self.format },
            self.channels,
            converts_srgb,
        )
    }

    /// The bits of a packed colour that are stored at all, after the write mask. Red's governs luminance and intensity.
    pub fn writable(self, mask: u32) -> u32 {
        u32::from_le_bytes(self.channels.expand(mask.to_le_bytes(), 0, 0))
    }

    /// Whether storing a packed colour changes it in more ways than losing components.
    pub fn alters_colors(self) -> bool {
        use Channels::*;
        self.format == Format::Rgb565 || matches!(self.channels, Luminance | LuminanceAlpha | Intensity)
    }

    /// What the image can hold of a packed colour. The cache must hold no more, or results would depend on when it is
    /// stored.
    pub fn limit(self, color: u32) -> u32 {
        let color = if self.format == Format::Rgb565 { from_565(to_565(color)) } else { color };
        u32::from_le_bytes(self.channels.expand(color.to_le_bytes(), 0, u8::MAX))
    }
}

pub(super) fn to_565(color: u32) -> u32 {
    let field = |shift: u32, max: u32| (((color >> shift) & 0xFF) * max + 127) / 255;
    field(0, 31) << 11 | field(8, 63) << 5 | field(16, 31)
}

pub(super) fn from_565(pixel: u32) -> u32 {
    let byte = |shift: u32, max: u32| (((pixel >> shift) & max) * 255 + max / 2) / max;
    byte(11, 31) | byte(5, 63) << 8 | byte(0, 31) << 16
}

/// What a clear writes.
#[derive(Clone, Copy)]
pub struct Fill {
    pub(super) value: Words,
    /// The bits that change, unless all do.
    pub(super) mask: Option<Words>,
}

impl Fill {
    pub fn color(layout: &Layout, color: [f32; 4], writable: [bool; 4], converts_srgb: bool) -> Self {
        let format = TileFormat::of(layout);
        if !format.takes_floats(converts_srgb) {
            let mask = format.writable(u32::from_le_bytes(writable.map(|writable| u8::MAX * u8::from(writable))));
            let mask = (mask != format.writable(u32::MAX)).then_some([mask, 0, 0, 0]);
            return Self { value: [format.limit(pack_color(color)), 0, 0, 0], mask };
        }
        let codec = format.codec(converts_srgb);
        let mask = Some(codec.write_mask(writable)).filter(|&mask| mask != codec.write_mask([true; 4]));
        Self { value: codec.encode_one(color), mask }
    }

    /// A depth, as it is stored.
    pub fn depth(value: u32) -> Self {
        Self { value: [value, 0, 0, 0], mask: None }
    }

    /// A colour index or a stencil value.
    pub fn byte(value: u8, mask: u8) -> Self {
        Self { value: [value.into(), 0, 0, 0], mask: (mask != u8::MAX).then_some([mask.into(), 0, 0, 0]) }
    }
}
