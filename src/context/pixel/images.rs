//! The images that commands take from the program and hand back to it.

use std::ops::Range;

use crate::context::prelude::*;
use crate::pixel::{
    Aspect, ClientFormat, ClientImage, Components, DataType, Destination, Mismatch, Source, Storage, TooLarge,
};

gl_enum!(Components, "pixel format" {
    GL_COLOR_INDEX => Index,
    GL_STENCIL_INDEX => Stencil,
    GL_DEPTH_COMPONENT => Depth,
    GL_DEPTH_STENCIL => DepthStencil,
    GL_RED => Red,
    GL_GREEN => Green,
    GL_BLUE => Blue,
    GL_ALPHA => Alpha,
    GL_RG => Rg,
    GL_RGB => Rgb,
    GL_BGR => Bgr,
    GL_RGBA => Rgba,
    GL_BGRA => Bgra,
    GL_ABGR_EXT => Abgr,
    GL_LUMINANCE => Luminance,
    GL_LUMINANCE_ALPHA => LuminanceAlpha,
    GL_RED_INTEGER => RedInteger,
    GL_GREEN_INTEGER => GreenInteger,
    GL_BLUE_INTEGER => BlueInteger,
    GL_ALPHA_INTEGER => AlphaInteger,
    GL_RG_INTEGER => RgInteger,
    GL_RGB_INTEGER => RgbInteger,
    GL_BGR_INTEGER => BgrInteger,
    GL_RGBA_INTEGER => RgbaInteger,
    GL_BGRA_INTEGER => BgraInteger,
    GL_LUMINANCE_INTEGER_EXT => LuminanceInteger,
    GL_LUMINANCE_ALPHA_INTEGER_EXT => LuminanceAlphaInteger,
});

gl_enum!(DataType, "pixel type" {
    GL_BITMAP => Bitmap,
    GL_UNSIGNED_BYTE => U8,
    GL_BYTE => I8,
    GL_UNSIGNED_SHORT => U16,
    GL_SHORT => I16,
    GL_UNSIGNED_INT => U32,
    GL_INT => I32,
    GL_HALF_FLOAT_ARB => F16,
    GL_FLOAT => F32,
    GL_UNSIGNED_BYTE_3_3_2 => Packed332,
    GL_UNSIGNED_BYTE_2_3_3_REV => Packed233Rev,
    GL_UNSIGNED_SHORT_5_6_5 => Packed565,
    GL_UNSIGNED_SHORT_5_6_5_REV => Packed565Rev,
    GL_UNSIGNED_SHORT_4_4_4_4 => Packed4444,
    GL_UNSIGNED_SHORT_4_4_4_4_REV => Packed4444Rev,
    GL_UNSIGNED_SHORT_5_5_5_1 => Packed5551,
    GL_UNSIGNED_SHORT_1_5_5_5_REV => Packed1555Rev,
    GL_UNSIGNED_INT_8_8_8_8 => Packed8888,
    GL_UNSIGNED_INT_8_8_8_8_REV => Packed8888Rev,
    GL_UNSIGNED_INT_10_10_10_2 => Packed1010102,
    GL_UNSIGNED_INT_2_10_10_10_REV => Packed2101010Rev,
    GL_UNSIGNED_INT_10F_11F_11F_REV => Packed10F11F11FRev,
    GL_UNSIGNED_INT_5_9_9_9_REV => Packed5999Rev,
    GL_UNSIGNED_INT_24_8 => Packed24_8,
    GL_FLOAT_32_UNSIGNED_INT_24_8_REV => Packed32F24_8Rev,
});

/// Validates a command's `format` and `type`.
#[inline]
pub fn client_format(format: GLenum, data_type: GLenum) -> GlResult<ClientFormat> {
    let parsed: DataType = if data_type == GL_HALF_FLOAT_OES { DataType::F16 } else { data_type.parse()? };
    // A packed type matches only the formats of table 3.8, so an unknown format is a mismatch too.
    let checked = match Components::from_gl(format) {
        None if parsed.is_packed() => Err(Mismatch::Packed),
        _ => ClientFormat::new(format.parse()?, parsed),
    };
    checked.map_err(|mismatch| {
        let code = if mismatch == Mismatch::Packed { GL_INVALID_OPERATION } else { GL_INVALID_ENUM };
        gl_error!(code, "the type {} does not go with the format {}", Named(data_type), Named(format))
    })
}

impl Context {
    /// As [`client_format`], refusing what the profile lacks.
    #[inline]
    pub fn client_format(&self, format: GLenum, data_type: GLenum) -> GlResult<ClientFormat> {
        let parsed = client_format(format, data_type)?;
        self.profile.known(format).and(self.profile.known(data_type)).map(|_| parsed)
    }
}

/// As [`client_format`], for the commands that take only colours.
pub(super) fn color_format(format: GLenum, data_type: GLenum) -> GlResult<ClientFormat> {
    let parsed = client_format(format, data_type)?;
    ensure!(parsed.aspect() == Aspect::Color, GL_INVALID_ENUM, "the format must hold colours, not {}", Named(format));
    Ok(parsed)
}

/// The same error as for an image that does not fit its buffer object, which this one cannot.
impl From<TooLarge> for GlError {
    fn from(_: TooLarge) -> Self {
        gl_error!(GL_INVALID_OPERATION, "under these storage modes the image does not fit the address space")
    }
}

/// The arguments that describe a command's image, not yet validated.
#[derive(Clone, Copy)]
pub struct ImageArguments {
    pub width: GLsizei,
    pub height: GLsizei,
    /// Only of a 3D image.
    pub depth: Option<GLsizei>,
    pub format: GLenum,
    pub data_type: GLenum,
}

impl ImageArguments {
    /// A 2D image, or a 1D one with a height of 1.
    pub const fn new(width: GLsizei, height: GLsizei, format: GLenum, data_type: GLenum) -> Self {
        Self { width, height, depth: None, format, data_type }
    }

    /// Refuses the integer formats, whatever the type.
    pub fn check_drawable(self) -> GlResult {
        let is_integer = Components::from_gl(self.format).is_some_and(|it| it.aspect() == Aspect::Integer);
        ensure!(!is_integer, GL_INVALID_OPERATION, "integer pixels cannot be drawn");
        Ok(())
    }

    #[inline]
    pub fn describe(self, storage: &Storage) -> GlResult<ClientImage> {
        let (width, height) = (non_negative(self.width, "the width")?, non_negative(self.height, "the height")?);
        let format = client_format(self.format, self.data_type)?;
        let depth = self.depth.map(|depth| non_negative(depth, "the depth")).transpose()?;
        let under = |storage| match depth {
            Some(depth) => ClientImage::volume(format, storage, [width, height, depth]),
            None => ClientImage::new(format, storage, width, height),
        };
        under(storage).map_err(|error| match under(&Storage::TIGHT) {
            Ok(_) => error.into(),
            Err(_) => gl_error!(GL_INVALID_VALUE, "an image of this size does not fit the address space"),
        })
    }
}

/// An image that a command reads: in the program's memory, a buffer object or a display list.
#[derive(Clone, Copy)]
pub struct ClientPixels<'a> {
    pub image: &'a ClientImage,
    /// `None` if the program passed a null pointer.
    pub bytes: Option<&'a [u8]>,
}

impl<'a> ClientPixels<'a> {
    /// One slice of the image, unless the pointer was null.
    #[inline]
    pub fn source(self, slice: usize) -> Option<Source<'a>> {
        self.bytes.map(|bytes| Source::client(self.image, bytes, slice))
    }
}

/// A display list's copy of an image.
pub struct SavedPixels {
    image: ClientImage,
    bytes: Option<Vec<u8>>,
}

impl SavedPixels {
    pub fn new(pixels: ClientPixels) -> GlResult<Self> {
        let Some(bytes) = pixels.bytes else { return Ok(Self { image: *pixels.image, bytes: None }) };
        let (image, copy) = pixels.image.compacted(bytes)?;
        Ok(Self { image, bytes: Some(copy) })
    }

    #[inline]
    pub fn pixels(&self) -> ClientPixels<'_> {
        ClientPixels { image: &self.image, bytes: self.bytes.as_deref() }
    }
}

/// Where a command returns its result: at the program's pointer, or at an offset in the pack buffer.
pub trait PackMemory {
    /// Checks that `range`, counted from the pointer, may be written in values of `unit` bytes, and passes it to
    /// `write`. With a null pointer, it does nothing.
    fn fill(&self, range: Range<usize>, unit: usize, write: &mut dyn FnMut(&mut [u8]) -> GlResult) -> GlResult;
}

impl dyn PackMemory + '_ {
    /// Passes the bytes of `image` to `write`.
    pub fn fill_image(&self, image: &ClientImage, mut write: impl FnMut(&mut [u8]) -> GlResult) -> GlResult {
        self.fill(image.byte_range(), image.format().data_type().unit_bytes(), &mut write)
    }

    /// Answers a query with a 2D image, under the storage modes but without any transfer.
    pub fn answer(&self, source: Source, format: ClientFormat, storage: &Storage) -> GlResult {
        let (width, height) = source.size();
        let image = ClientImage::new(format, storage, width, height)?;
        self.fill_image(&image, |bytes| {
            let destination = Destination::client(&image, bytes, 0);
            Ok(crate::pixel::convert(source.clone().queried(), &crate::pixel::Transfer::NONE, destination)?)
        })
    }
}
