//! Internal formats (tables 3.15 to 3.18), and how each is stored.

use crate::context::pixel::channels_of;
use crate::context::prelude::*;
use crate::pixel::{ClientFormat, Kind};
use crate::surface::{Channels, Format};
use crate::texture::{Compression, Shape};

gl_enum!(Compression, "compressed format" {
    GL_COMPRESSED_RGB_S3TC_DXT1_EXT => Dxt1,
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => Dxt1Alpha,
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => Dxt3,
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => Dxt5,
});

/// The formats that ask for 12 or 16 bits of some component. Ten is nearer to eight, and eight can be drawn to.
const DEEP_FORMATS: [GLenum; 13] = [
    GL_ALPHA12,
    GL_ALPHA16,
    GL_LUMINANCE12,
    GL_LUMINANCE16,
    GL_LUMINANCE12_ALPHA4,
    GL_LUMINANCE12_ALPHA12,
    GL_LUMINANCE16_ALPHA16,
    GL_INTENSITY12,
    GL_INTENSITY16,
    GL_RGB12,
    GL_RGB16,
    GL_RGBA12,
    GL_RGBA16,
];

#[derive(Clone, Copy, PartialEq)]
pub struct InternalFormat {
    /// What queries report.
    pub name: GLenum,
    pub storage: Format,
    pub channels: Channels,
}

impl InternalFormat {
    pub fn uncompressed(name: GLenum) -> Option<Self> {
        let (storage, channels) = match name {
            GL_DEPTH_COMPONENT16 => (Format::Depth16, Channels::Rgba),
            GL_DEPTH_COMPONENT | GL_DEPTH_COMPONENT24 | GL_DEPTH_COMPONENT32 => (Format::Depth24, Channels::Rgba),
            GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8 => (Format::Depth24, Channels::Rgba),
            GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT => (Format::Index8, Channels::Rgba),
            _ => (if DEEP_FORMATS.contains(&name) { Format::Rgba16 } else { Format::Rgba8 }, channels_of(name).ok()?),
        };
        Some(Self { name, storage, channels })
    }

    /// The format of a texture image. Where S3TC does not apply, a compressed format becomes its base (section 3.8.1).
    pub fn of_texture(name: GLenum, shape: Shape, has_border: bool) -> Option<Self> {
        let (compression, base) = match name {
            GL_COMPRESSED_ALPHA => (None, GL_ALPHA),
            GL_COMPRESSED_LUMINANCE => (None, GL_LUMINANCE),
            GL_COMPRESSED_LUMINANCE_ALPHA => (None, GL_LUMINANCE_ALPHA),
            GL_COMPRESSED_INTENSITY => (None, GL_INTENSITY),
            GL_COMPRESSED_RGB | GL_COMPRESSED_RGB_S3TC_DXT1_EXT => (Some(Compression::Dxt1), GL_RGB),
            GL_COMPRESSED_RGBA => (Some(Compression::Dxt5), GL_RGBA),
            _ => Compression::from_gl(name).map_or((None, name), |compression| (Some(compression), GL_RGBA)),
        };
        let is_compressible = matches!(shape, Shape::Plane | Shape::Cube) && !has_border;
        compression.filter(|_| is_compressible).map(Self::from).or_else(|| Self::uncompressed(base))
    }

    pub fn kind(self) -> Kind {
        self.storage.aspect()
    }

    pub fn compression(self) -> Option<Compression> {
        Compression::from_gl(self.name)
    }

    /// Whether there are stencil indices beside the depths.
    pub fn is_depth_stencil(self) -> bool {
        matches!(self.name, GL_DEPTH_STENCIL | GL_DEPTH24_STENCIL8)
    }

    /// Checks that texels of this format can be made from the program's pixels.
    pub fn check_source(self, given: ClientFormat) -> GlResult {
        let is_stencil = given.kind() == Kind::Stencil && self.kind() != Kind::Depth;
        ensure!(!is_stencil, GL_INVALID_ENUM, "no texture can be made of stencil indices");
        let matches = given.kind() == self.kind() || (given.kind(), self.kind()) == (Kind::Index, Kind::Color);
        let (format, own) = (Named(given.components().to_gl()), Named(self.name));
        ensure!(matches, GL_INVALID_OPERATION, "{format} pixels do not go with the internal format {own}");
        Ok(())
    }

    /// The bits of red, green, blue, alpha, depth and stencil, as part of a framebuffer: luminance and intensity are red.
    pub fn buffer_bits(self) -> [u8; 6] {
        let bits = |pname| self.resolution(pname).unwrap_or(0);
        let red = bits(GL_TEXTURE_RED_SIZE) + bits(GL_TEXTURE_LUMINANCE_SIZE) + bits(GL_TEXTURE_INTENSITY_SIZE);
        let [green, blue, alpha] = [GL_TEXTURE_GREEN_SIZE, GL_TEXTURE_BLUE_SIZE, GL_TEXTURE_ALPHA_SIZE].map(bits);
        [red, green, blue, alpha, bits(GL_TEXTURE_DEPTH_SIZE), bits(GL_TEXTURE_STENCIL_SIZE)]
    }

    /// The answer to one of the queries `GL_TEXTURE_*_SIZE`.
    pub fn resolution(self, pname: GLenum) -> Option<u8> {
        use Channels::*;
        let [red, green, blue, alpha] =
            self.compression().map_or(self.storage.color_bits(), Compression::equivalent_bits);
        let (is_present, bits) = match pname {
            GL_TEXTURE_RED_SIZE => (matches!(self.channels, Rgb | Rgba), red),
            GL_TEXTURE_GREEN_SIZE => (matches!(self.channels, Rgb | Rgba), green),
            GL_TEXTURE_BLUE_SIZE => (matches!(self.channels, Rgb | Rgba), blue),
            GL_TEXTURE_ALPHA_SIZE => (matches!(self.channels, Alpha | LuminanceAlpha | Rgba), alpha),
            GL_TEXTURE_LUMINANCE_SIZE => (matches!(self.channels, Luminance | LuminanceAlpha), red),
            GL_TEXTURE_INTENSITY_SIZE => (self.channels == Intensity, red),
            GL_TEXTURE_INDEX_SIZE_EXT => (self.storage == Format::Index8, 8),
            GL_TEXTURE_DEPTH_SIZE => (true, self.storage.depth_bits()),
            GL_TEXTURE_STENCIL_SIZE => (self.is_depth_stencil() || self.storage == Format::Stencil8, 8),
            _ => return None,
        };
        Some(if is_present { bits } else { 0 })
    }
}

impl From<Compression> for InternalFormat {
    fn from(compression: Compression) -> Self {
        Self { name: compression.to_gl(), storage: Format::Rgba8, channels: compression.channels() }
    }
}
