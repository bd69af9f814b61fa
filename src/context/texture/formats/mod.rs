//! Internal formats of textures and renderbuffers: which a command may use, and what queries say of them.

mod table;

pub use table::InternalFormat;
use table::Traits;

use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::format::{Aspect, Channels, Format, Number};
use crate::pixel::ClientFormat;
use crate::texture::{Compression, Shape};

/// What a compressed format becomes where the image can be compressed, and where it cannot (section 3.8.1).
fn compressed_and_not(name: GLenum) -> [GLenum; 2] {
    match name {
        GL_COMPRESSED_ALPHA => [GL_ALPHA; 2],
        GL_COMPRESSED_LUMINANCE => [GL_LUMINANCE; 2],
        GL_COMPRESSED_LUMINANCE_ALPHA => [GL_LUMINANCE_ALPHA; 2],
        GL_COMPRESSED_INTENSITY => [GL_INTENSITY; 2],
        GL_COMPRESSED_SLUMINANCE => [GL_SLUMINANCE; 2],
        GL_COMPRESSED_SLUMINANCE_ALPHA => [GL_SLUMINANCE_ALPHA; 2],
        GL_COMPRESSED_RED | GL_COMPRESSED_RED_RGTC1 => [GL_COMPRESSED_RED_RGTC1, GL_RED],
        GL_COMPRESSED_RG | GL_COMPRESSED_RG_RGTC2 => [GL_COMPRESSED_RG_RGTC2, GL_RG],
        GL_COMPRESSED_SIGNED_RED_RGTC1 => [name, GL_RED_SNORM],
        GL_COMPRESSED_SIGNED_RG_RGTC2 => [name, GL_RG_SNORM],
        GL_COMPRESSED_RGB | GL_COMPRESSED_RGB_S3TC_DXT1_EXT => [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_RGB],
        GL_COMPRESSED_RGBA => [GL_COMPRESSED_RGBA_S3TC_DXT5_EXT, GL_RGBA],
        GL_COMPRESSED_RGBA_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => [name, GL_RGBA],
        GL_COMPRESSED_SRGB | GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => [GL_COMPRESSED_SRGB_S3TC_DXT1_EXT, GL_SRGB],
        GL_COMPRESSED_SRGB_ALPHA => [GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT, GL_SRGB_ALPHA],
        GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT..=GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => [name, GL_SRGB_ALPHA],
        _ => [name; 2],
    }
}

/// Whether an image of this shape can be made of compressed blocks, if it has no border.
fn is_compressible(shape: Shape) -> bool {
    matches!(shape, Shape::Plane | Shape::Cube | Shape::PlaneArray)
}

pub fn check_compressible(shape: Shape) -> GlResult {
    let code = if shape == Shape::Volume { GL_INVALID_OPERATION } else { GL_INVALID_ENUM };
    ensure!(is_compressible(shape), code, "only 2D textures, their arrays and cube maps can be compressed");
    Ok(())
}

/// `GL_COMPRESSED_TEXTURE_FORMATS`. OpenGL ES lists all that it has. Desktop OpenGL leaves out those that do not suit
/// every image: RGTC, and DXT1 with alpha, which turns transparent texels black.
pub fn listed_compressed_formats(profile: &Profile) -> impl Iterator<Item = GLenum> {
    let rgtc = GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2;
    let is_general = move |name: &GLenum| *name != GL_COMPRESSED_RGBA_S3TC_DXT1_EXT && !rgtc.contains(name);
    (GL_COMPRESSED_RGB_S3TC_DXT1_EXT..=GL_COMPRESSED_RGBA_S3TC_DXT5_EXT)
        .chain([GL_ETC1_RGB8_OES])
        .chain(GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2)
        .chain(GL_COMPRESSED_R11_EAC..=GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC)
        .filter(move |name| profile.has(*name) && (profile.is_es() || is_general(name)))
}

/// What queries report of a format's kind of number.
pub fn component_type(format: Format) -> GLenum {
    match format.number() {
        Number::Unsigned if format.aspect() == Aspect::Integer => GL_UNSIGNED_INT,
        Number::Signed if format.aspect() == Aspect::Integer => GL_INT,
        Number::Unsigned => GL_UNSIGNED_NORMALIZED,
        Number::Signed => GL_SIGNED_NORMALIZED,
        Number::Half | Number::Float | Number::UnsignedFloat | Number::SharedExponent => GL_FLOAT,
    }
}

impl InternalFormat {
    pub fn of_texture(name: GLenum, shape: Shape, has_border: bool) -> Option<Self> {
        let [compressed, uncompressed] = compressed_and_not(name);
        let format = Self::named(if is_compressible(shape) && !has_border { compressed } else { uncompressed })?;
        // A generic format that stays uncompressed is reported as its base format, but keeps its sRGB encoding.
        let name = match name {
            GL_COMPRESSED_SLUMINANCE => GL_LUMINANCE,
            GL_COMPRESSED_SLUMINANCE_ALPHA => GL_LUMINANCE_ALPHA,
            _ => format.name,
        };
        (format.aspect() != Aspect::Stencil).then_some(Self { name, ..format })
    }

    /// The format as a profile has it, if it does. `name` is the enumerant that the program gave.
    pub fn within(self, profile: &Profile, name: GLenum) -> Option<Self> {
        let is_legacy = name <= 4 || self.has_legacy_channels();
        let exists =
            if profile.is_compatibility() { name <= 4 || profile.has(name) } else { profile.has(name) && !is_legacy };
        exists.then(|| if profile.is_es() { self.for_es() } else { self })
    }

    /// One whose name says all about it.
    pub fn sized(name: GLenum, profile: &Profile) -> Option<Self> {
        Self::named(name).filter(|format| format.is_sized())?.within(profile, name)
    }

    /// For a renderbuffer or a multisample texture.
    pub fn renderable(name: GLenum, profile: &Profile) -> GlResult<Self> {
        // Only `glTexImage*` takes a number of components for a format.
        let format = Self::named(name).and_then(|format| format.within(profile, name)).filter(|_| name > 4);
        let format = format.filter(|format| format.is_renderable() && (format.is_sized() || !profile.is_es()));
        format.ok_or_else(|| unknown(name, "renderable format"))
    }

    /// OpenGL ES can draw to fewer formats (its table 3.13, with its extensions for floats and 16-bit colours).
    pub(super) fn for_es(mut self) -> Self {
        let is_renderable = match self.channels {
            _ if self.aspect() == Aspect::Color && self.storage.number() == Number::Float && !self.is_sized() => false,
            Channels::Rgb => {
                matches!(self.storage, Format::Rgba8 | Format::Rgba16F | Format::Rg11B10F) && !self.is_srgb()
            }
            _ => !self.has_legacy_channels() && component_type(self.storage) != GL_SIGNED_NORMALIZED,
        };
        self.traits |= if is_renderable { Traits::empty() } else { Traits::NOT_RENDERABLE };
        self
    }

    /// The same, as what an unsized name has become.
    pub(super) fn chosen_by_type(self) -> Self {
        Self { traits: self.traits | Traits::UNSIZED, ..self }
    }

    fn has_legacy_channels(self) -> bool {
        use Channels::*;
        matches!(self.channels, Alpha | Luminance | LuminanceAlpha | Intensity)
    }

    /// Fails if its texels can only be given as blocks.
    pub fn check_encodable(self) -> GlResult {
        let is_encodable = self.compression.is_none_or(Compression::can_encode);
        ensure!(is_encodable, GL_INVALID_OPERATION, "{} can only be given as compressed blocks", Named(self.name));
        Ok(())
    }

    pub fn aspect(self) -> Aspect {
        self.storage.aspect()
    }

    pub fn compression(self) -> Option<Compression> {
        self.compression
    }

    pub fn is_s3tc(self) -> bool {
        use Compression::*;
        matches!(self.compression, Some(Dxt1 | Dxt1Alpha | Dxt3 | Dxt5))
    }

    pub fn is_sized(self) -> bool {
        !self.traits.contains(Traits::UNSIZED)
    }

    pub fn is_srgb(self) -> bool {
        self.traits.contains(Traits::SRGB)
    }

    pub fn is_depth_stencil(self) -> bool {
        self.traits.contains(Traits::STENCIL)
    }

    pub fn is_renderable(self) -> bool {
        !self.traits.contains(Traits::NOT_RENDERABLE) && self.compression.is_none()
    }

    /// Checks that texels of this format can be made from the program's pixels.
    pub fn check_source(self, given: ClientFormat) -> GlResult {
        self.check_encodable()?;
        let aspects = (given.aspect(), self.aspect());
        let is_stencil = aspects.0 == Aspect::Stencil && aspects.1 != Aspect::Depth;
        ensure!(!is_stencil, GL_INVALID_ENUM, "no texture can be made of stencil indices");
        let matches = aspects.0 == aspects.1 || aspects == (Aspect::Index, Aspect::Color);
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
            self.compression.map_or(self.storage.channel_bits(self.channels), Compression::equivalent_bits);
        let (is_present, bits) = match pname {
            GL_TEXTURE_RED_SIZE => (matches!(self.channels, Red | Rg | Rgb | Rgba), red),
            GL_TEXTURE_GREEN_SIZE => (matches!(self.channels, Rg | Rgb | Rgba), green),
            GL_TEXTURE_BLUE_SIZE => (matches!(self.channels, Rgb | Rgba), blue),
            GL_TEXTURE_ALPHA_SIZE => (matches!(self.channels, Alpha | LuminanceAlpha | Rgba), alpha),
            GL_TEXTURE_LUMINANCE_SIZE => (matches!(self.channels, Luminance | LuminanceAlpha), red),
            GL_TEXTURE_INTENSITY_SIZE => (self.channels == Intensity, red),
            GL_TEXTURE_SHARED_SIZE => (self.storage.number() == Number::SharedExponent, 5),
            GL_TEXTURE_INDEX_SIZE_EXT => (self.storage == Format::Index8, 8),
            GL_TEXTURE_DEPTH_SIZE => (true, self.storage.depth_bits()),
            GL_TEXTURE_STENCIL_SIZE => (self.is_depth_stencil() || self.storage == Format::Stencil8, 8),
            _ => return None,
        };
        Some(if is_present { bits } else { 0 })
    }

    /// The answer to one of the queries `GL_TEXTURE_*_SIZE` and `GL_TEXTURE_*_TYPE`.
    pub fn query_component(self, pname: GLenum) -> Option<GLenum> {
        let size = match pname {
            GL_TEXTURE_RED_TYPE..=GL_TEXTURE_INTENSITY_TYPE => GL_TEXTURE_RED_SIZE + (pname - GL_TEXTURE_RED_TYPE),
            GL_TEXTURE_DEPTH_TYPE => GL_TEXTURE_DEPTH_SIZE,
            _ => return self.resolution(pname).map(GLenum::from),
        };
        Some(if self.resolution(size)? > 0 { component_type(self.storage) } else { GL_NONE })
    }
}
