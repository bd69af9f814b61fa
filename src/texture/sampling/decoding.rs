//! Quick ways from the texels of common formats to floats. Each gives the bits that the format's codec does.

use super::texels::{ShadowTest, read_words};
use crate::format::{Channels, Format, decode_half, srgb};
use crate::simd::*;
use crate::surface::Image;
use crate::texture::{Texels, Texture};

/// Reads the `N` components that are filtered.
pub trait Decoding<const N: usize> {
    /// The texel at each index and the one after it, which must both lie in the image.
    fn pair<S: Simd>(&self, image: &Image, indices: u32x8<S>, reference: f32x8<S>) -> [[f32x8<S>; N]; 2];
}

/// Of an image with one component.
#[derive(Clone, Copy)]
pub enum Single {
    Short,
    Half,
    Float,
    Depth24,
    Shadow(ShadowTest),
}

impl Single {
    pub fn of(texture: &Texture, image: &Image) -> Option<Self> {
        Some(match (image.layout().format, &texture.texels) {
            (Format::Depth24 | Format::Depth32F, &Texels::Depth(Some(compare))) => {
                Self::Shadow(ShadowTest::new(image, compare))
            }
            (Format::Depth24, _) => Self::Depth24,
            (Format::R32F | Format::Depth32F, _) => Self::Float,
            (Format::R16, _) => Self::Short,
            (Format::R16F, _) => Self::Half,
            _ => return None,
        })
    }
}

impl Decoding<1> for Single {
    #[inline(always)]
    fn pair<S: Simd>(&self, image: &Image, indices: u32x8<S>, reference: f32x8<S>) -> [[f32x8<S>; 1]; 2] {
        let [first, second] = match self {
            Self::Short | Self::Half => {
                let both = gather_unaligned(image.memory(), indices << 1);
                [both & 0xFFFF, both >> 16]
            }
            _ => gather_pairs(bytemuck::cast_slice(image.memory()), indices),
        };
        match *self {
            Self::Short => [[to_float(first) * (1.0 / 65535.0)], [to_float(second) * (1.0 / 65535.0)]],
            Self::Half => [[decode_half(first)], [decode_half(second)]],
            Self::Float => [[first.bitcast()], [second.bitcast()]],
            Self::Depth24 => [[to_float(first) / 16_777_215.0], [to_float(second) / 16_777_215.0]],
            Self::Shadow(test) => {
                let [first, second] = test.pass_each(reference, [first, second]);
                [[(first & 1f32.to_bits()).bitcast()], [(second & 1f32.to_bits()).bitcast()]]
            }
        }
    }
}

#[inline(always)]
fn to_float<S: Simd>(integers: u32x8<S>) -> f32x8<S> {
    integers.cast_signed().to_float()
}

/// Of an image with all four, in the form that sampling gives.
#[derive(Clone, Copy)]
pub struct Full {
    format: Format,
    decodes_srgb: bool,
    has_alpha: bool,
}

impl Full {
    pub fn of(texture: &Texture, image: &Image) -> Option<Self> {
        let (format, has_alpha) = (image.layout().format, texture.channels == Channels::Rgba);
        let is_common = matches!(format, Format::Rgba8 | Format::Rgba16F | Format::Rgba32F);
        (is_common && (has_alpha || texture.channels == Channels::Rgb)).then_some(Self {
            format,
            decodes_srgb: texture.decodes_srgb,
            has_alpha,
        })
    }

    /// An index outside the image gives some value.
    #[inline(always)]
    pub fn texels<S: Simd>(&self, image: &Image, indices: u32x8<S>) -> [f32x8<S>; 4] {
        let [a, b, c, d] = read_words(image, indices);
        self.with_alpha(match self.format {
            Format::Rgba32F => [a.bitcast(), b.bitcast(), c.bitcast(), d.bitcast()],
            Format::Rgba16F => {
                [decode_half(a & 0xFFFF), decode_half(a >> 16), decode_half(b & 0xFFFF), decode_half(b >> 16)]
            }
            _ => self.bytes(a),
        })
    }

    #[inline(always)]
    fn bytes<S: Simd>(&self, colors: u32x8<S>) -> [f32x8<S>; 4] {
        let plain = unpack_floats(colors);
        if !self.decodes_srgb {
            return plain;
        }
        [srgb::decode(colors & 0xFF), srgb::decode((colors >> 8) & 0xFF), srgb::decode((colors >> 16) & 0xFF), plain[3]]
    }

    #[inline(always)]
    fn with_alpha<S: Simd>(&self, [red, green, blue, alpha]: [f32x8<S>; 4]) -> [f32x8<S>; 4] {
        [red, green, blue, if self.has_alpha { alpha } else { f32x8::splat(alpha.token(), 1.0) }]
    }
}

impl Decoding<4> for Full {
    #[inline(always)]
    fn pair<S: Simd>(&self, image: &Image, indices: u32x8<S>, _: f32x8<S>) -> [[f32x8<S>; 4]; 2] {
        if self.format != Format::Rgba8 {
            return [self.texels(image, indices), self.texels(image, indices + 1)];
        }
        let [first, second] = gather_pairs(bytemuck::cast_slice(image.memory()), indices);
        [self.with_alpha(self.bytes(first)), self.with_alpha(self.bytes(second))]
    }
}
