//! What OpenGL ES lets a texture be made of (its tables 3.2, 3.3 and 3.16, and its extensions). It converts little, so
//! each internal format goes with one client format and a few types.

use super::formats::{InternalFormat, component_type};
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::format::{Aspect, Channels, Number};
use crate::pixel::ClientFormat;
use crate::pixel::Components::{self, *};
use crate::pixel::DataType::{self, *};
use crate::surface::Layout;

/// An unsized format becomes that of the first row that takes the pixels.
const COMBINATIONS: &[(GLenum, Components, &[DataType])] = &[
    (GL_RGBA8, Rgba, &[U8]),
    (GL_RGBA4, Rgba, &[Packed4444, U8]),
    (GL_RGB5_A1, Rgba, &[Packed5551, U8, Packed2101010Rev]),
    (GL_SRGB8_ALPHA8, Rgba, &[U8]),
    (GL_RGB10_A2, Rgba, &[Packed2101010Rev]),
    (GL_RGB10_A2UI, RgbaInteger, &[Packed2101010Rev]),
    (GL_RGB8, Rgb, &[U8]),
    (GL_RGB565, Rgb, &[Packed565, U8]),
    (GL_SRGB8, Rgb, &[U8]),
    (GL_RG8, Rg, &[U8]),
    (GL_R8, Red, &[U8]),
    (GL_RGBA32F, Rgba, &[F32]),
    (GL_RGBA16F, Rgba, &[F16, F32]),
    (GL_RGBA8_SNORM, Rgba, &[I8]),
    (GL_RGBA16, Rgba, &[U16]),
    (GL_RGBA16_SNORM, Rgba, &[I16]),
    (GL_RGBA8UI, RgbaInteger, &[U8]),
    (GL_RGBA8I, RgbaInteger, &[I8]),
    (GL_RGBA16UI, RgbaInteger, &[U16]),
    (GL_RGBA16I, RgbaInteger, &[I16]),
    (GL_RGBA32UI, RgbaInteger, &[U32]),
    (GL_RGBA32I, RgbaInteger, &[I32]),
    (GL_RGB32F, Rgb, &[F32]),
    (GL_RGB16F, Rgb, &[F16, F32]),
    (GL_RGB8_SNORM, Rgb, &[I8]),
    (GL_RGB16, Rgb, &[U16]),
    (GL_RGB16_SNORM, Rgb, &[I16]),
    (GL_RGB8UI, RgbInteger, &[U8]),
    (GL_RGB8I, RgbInteger, &[I8]),
    (GL_RGB16UI, RgbInteger, &[U16]),
    (GL_RGB16I, RgbInteger, &[I16]),
    (GL_RGB32UI, RgbInteger, &[U32]),
    (GL_RGB32I, RgbInteger, &[I32]),
    (GL_RG32F, Rg, &[F32]),
    (GL_RG16F, Rg, &[F16, F32]),
    (GL_RG8_SNORM, Rg, &[I8]),
    (GL_RG16, Rg, &[U16]),
    (GL_RG16_SNORM, Rg, &[I16]),
    (GL_RG8UI, RgInteger, &[U8]),
    (GL_RG8I, RgInteger, &[I8]),
    (GL_RG16UI, RgInteger, &[U16]),
    (GL_RG16I, RgInteger, &[I16]),
    (GL_RG32UI, RgInteger, &[U32]),
    (GL_RG32I, RgInteger, &[I32]),
    (GL_R32F, Red, &[F32]),
    (GL_R16F, Red, &[F16, F32]),
    (GL_R8_SNORM, Red, &[I8]),
    (GL_R16, Red, &[U16]),
    (GL_R16_SNORM, Red, &[I16]),
    (GL_R8UI, RedInteger, &[U8]),
    (GL_R8I, RedInteger, &[I8]),
    (GL_R16UI, RedInteger, &[U16]),
    (GL_R16I, RedInteger, &[I16]),
    (GL_R32UI, RedInteger, &[U32]),
    (GL_R32I, RedInteger, &[I32]),
    (GL_R11F_G11F_B10F, Rgb, &[Packed10F11F11FRev, F16, F32]),
    (GL_RGB9_E5, Rgb, &[Packed5999Rev, F16, F32]),
    (GL_DEPTH_COMPONENT24, Depth, &[U32]),
    (GL_DEPTH_COMPONENT16, Depth, &[U16, U32]),
    (GL_DEPTH_COMPONENT32F, Depth, &[F32]),
    (GL_DEPTH24_STENCIL8, DepthStencil, &[Packed24_8]),
    (GL_DEPTH32F_STENCIL8, DepthStencil, &[Packed32F24_8Rev]),
    (GL_ALPHA8, Alpha, &[U8]),
    (GL_ALPHA32F_ARB, Alpha, &[F32]),
    (GL_ALPHA16F_ARB, Alpha, &[F16]),
    (GL_LUMINANCE8, Luminance, &[U8]),
    (GL_LUMINANCE32F_ARB, Luminance, &[F32]),
    (GL_LUMINANCE16F_ARB, Luminance, &[F16]),
    (GL_LUMINANCE8_ALPHA8, LuminanceAlpha, &[U8]),
    (GL_LUMINANCE_ALPHA32F_ARB, LuminanceAlpha, &[F32]),
    (GL_LUMINANCE_ALPHA16F_ARB, LuminanceAlpha, &[F16]),
    (GL_RGBA8, Bgra, &[U8]),
    (GL_COMPRESSED_RED_RGTC1, Red, &[U8]),
    (GL_COMPRESSED_SIGNED_RED_RGTC1, Red, &[I8]),
    (GL_COMPRESSED_RG_RGTC2, Rg, &[U8]),
    (GL_COMPRESSED_SIGNED_RG_RGTC2, Rg, &[I8]),
];

/// The internal formats that can be made of these pixels.
fn formats_for(given: ClientFormat) -> impl Iterator<Item = InternalFormat> {
    let rows = COMBINATIONS.iter().filter(move |row| row.1 == given.components() && row.2.contains(&given.data_type()));
    rows.filter_map(|row| InternalFormat::named(row.0))
}

fn mismatch(name: GLenum, given: ClientFormat) -> GlError {
    let (format, data_type) = (Named(given.components().to_gl()), Named(given.data_type().to_gl()));
    gl_error!(GL_INVALID_OPERATION, "{} cannot be made of {format} pixels of the type {data_type}", Named(name))
}

/// Fails unless part of an image of this format can be replaced by these pixels.
pub fn check_source(format: InternalFormat, given: ClientFormat) -> GlResult {
    let is_alike = |other: InternalFormat| {
        other.name == format.name
            || (format.is_s3tc() && matches!(given.components(), Rgb | Rgba))
            || (!format.is_sized() && (other.storage, other.channels) == (format.storage, format.channels))
    };
    if formats_for(given).any(is_alike) { Ok(()) } else { Err(mismatch(format.name, given)) }
}

/// The format that `glTexImage*` gives an image.
pub fn format_of_pixels(name: GLenum, given: ClientFormat, profile: &Profile) -> GlResult<InternalFormat> {
    if let Some(format) = InternalFormat::sized(name, profile) {
        return check_source(format, given).map(|()| format);
    }
    let named = Components::from_gl(name).filter(|_| profile.has(name));
    let named = named.ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{} is not a valid internal format", Named(name)))?;
    let takes_type = match given.aspect() {
        Aspect::Color => matches!(given.data_type(), U8 | Packed4444 | Packed5551 | Packed565 | F16 | F32),
        aspect => aspect == Aspect::Depth,
    };
    let chosen = formats_for(given).next().filter(|_| named == given.components() && takes_type);
    Ok(chosen.ok_or_else(|| mismatch(name, given))?.chosen_by_type().for_es())
}

/// The format that `glCopyTexImage2D` gives an image, if it takes that name.
pub fn format_of_copy(name: GLenum, profile: &Profile) -> Option<InternalFormat> {
    match name {
        GL_ALPHA | GL_LUMINANCE | GL_LUMINANCE_ALPHA => InternalFormat::named(name).map(InternalFormat::for_es),
        _ => InternalFormat::named(name).filter(|format| format.compression().is_none())?.within(profile, name),
    }
}

/// A copy may drop components, but changes neither their kind nor their encoding, nor in a new image their size.
pub fn check_copy(format: InternalFormat, source: &Layout, is_new: bool) -> GlResult {
    let (own_bits, source_bits) = (format.storage.channel_bits(format.channels), source.color_bits());
    let needed = match format.channels {
        Channels::Luminance | Channels::LuminanceAlpha => [own_bits[0], 0, 0, own_bits[3]],
        _ => own_bits,
    };
    let has_components = needed.iter().zip(source_bits).all(|(&needed, present)| match is_new {
        _ if needed == 0 => true,
        true => present.max(8) == needed.max(8) && present > 0,
        false => present > 0,
    });
    let is_plain_color =
        format.aspect().has_components() && !format.is_s3tc() && format.storage.number() != Number::SharedExponent;
    let is_alike =
        component_type(format.storage) == component_type(source.format) && format.is_srgb() == source.is_srgb;
    let suits = is_plain_color && is_alike && has_components;
    ensure!(suits, GL_INVALID_OPERATION, "the read buffer cannot be copied to {}", Named(format.name));
    Ok(())
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::profile::PROFILES;
    use crate::format::Format;

    fn outcome(name: GLenum, components: Components, data_type: DataType) -> Option<GLenum> {
        let es = PROFILES.iter().find(|profile| profile.is_es()).unwrap();
        format_of_pixels(name, ClientFormat::new(components, data_type).unwrap(), es).ok().map(|format| format.name)
    }

    #[test]
    fn an_unsized_format_follows_the_type_and_a_sized_one_limits_it() {
        assert_eq!(outcome(GL_RGBA, Rgba, Packed5551), Some(GL_RGB5_A1));
        assert_eq!(outcome(GL_LUMINANCE, Luminance, F16), Some(GL_LUMINANCE16F_ARB));
        assert_eq!(outcome(GL_DEPTH_COMPONENT, Depth, U32), Some(GL_DEPTH_COMPONENT24));
        assert_eq!(outcome(GL_BGRA, Bgra, U8), Some(GL_RGBA8));
        assert_eq!(outcome(GL_RGB9_E5, Rgb, F32), Some(GL_RGB9_E5));
        assert_eq!(outcome(GL_RGB, Rgba, U8), None);
        assert_eq!(outcome(GL_RGBA8, Rgba, F32), None);
        assert_eq!(outcome(GL_LUMINANCE8, Luminance, U8), None);
    }

    #[test]
    fn a_copy_may_only_drop_components() {
        let source = Layout { channels: Channels::Rgb, ..Layout::new(Format::Rgba8, 1, 1) };
        let can_copy = |name| check_copy(InternalFormat::named(name).unwrap(), &source, true).is_ok();
        assert!([GL_LUMINANCE, GL_RG8, GL_RGB].into_iter().all(can_copy));
        assert!(
            ![GL_ALPHA, GL_RGBA, GL_SRGB8, GL_R16, GL_R16F, GL_R8UI, GL_DEPTH_COMPONENT16].into_iter().any(can_copy)
        );
    }
}
