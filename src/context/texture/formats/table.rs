//! The internal formats (OpenGL 3.3, tables 3.16 to 3.20), and how each is stored.

use crate::api::*;
use crate::format::{Channels, Format};
use crate::texture::Compression;

bitflags::bitflags! {
    #[derive(Clone, Copy, PartialEq)]
    pub(super) struct Traits: u8 {
        /// The name leaves the resolution to us, which immutable storage does not allow.
        const UNSIZED = 1;
        const SRGB = 1 << 1;
        /// There are stencil indices beside the depths.
        const STENCIL = 1 << 2;
        const NOT_RENDERABLE = 1 << 3;
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct InternalFormat {
    /// What queries report.
    pub name: GLenum,
    /// That of the decoded texels, if the format is compressed.
    pub storage: Format,
    pub channels: Channels,
    pub(super) compression: Option<Compression>,
    pub(super) traits: Traits,
}

/// A row gives some names their storage, channels, traits and compression.
macro_rules! internal_formats {
    ($($names:pat => $storage:ident, $channels:ident $(, $($trait:ident)+)? $(: $compression:ident)?;)+) => {
        impl InternalFormat {
            /// Any but a generic compressed format.
            pub const fn named(name: GLenum) -> Option<Self> {
                Some(match name {
                    $($names => Self {
                        name,
                        storage: Format::$storage,
                        channels: Channels::$channels,
                        compression: internal_formats!(@some $($compression)?),
                        traits: Traits::empty()$($(.union(Traits::$trait))+)?,
                    },)+
                    _ => return None,
                })
            }
        }
    };
    (@some) => { None };
    (@some $compression:ident) => { Some(Compression::$compression) };
}

internal_formats! {
    GL_ALPHA => Rgba8, Alpha, UNSIZED;
    1 | GL_LUMINANCE => Rgba8, Luminance, UNSIZED;
    2 | GL_LUMINANCE_ALPHA => Rgba8, LuminanceAlpha, UNSIZED;
    GL_INTENSITY => Rgba8, Intensity, UNSIZED;
    GL_RED => Rgba8, Red, UNSIZED;
    GL_RG => Rgba8, Rg, UNSIZED;
    3 | GL_RGB => Rgba8, Rgb, UNSIZED;
    4 | GL_RGBA => Rgba8, Rgba, UNSIZED;

    GL_ALPHA4 | GL_ALPHA8 => Rgba8, Alpha;
    GL_LUMINANCE4 | GL_LUMINANCE8 => Rgba8, Luminance;
    GL_LUMINANCE4_ALPHA4 | GL_LUMINANCE6_ALPHA2 | GL_LUMINANCE8_ALPHA8 => Rgba8, LuminanceAlpha;
    GL_INTENSITY4 | GL_INTENSITY8 => Rgba8, Intensity;
    GL_R8 => Rgba8, Red;
    GL_RG8 => Rgba8, Rg;
    GL_R3_G3_B2 | GL_RGB4 | GL_RGB5 | GL_RGB565 | GL_RGB8 => Rgba8, Rgb;
    GL_RGBA2 | GL_RGBA4 | GL_RGB5_A1 | GL_RGBA8 => Rgba8, Rgba;

    GL_RGB10 => Rgb10A2, Rgb;
    GL_RGB10_A2 => Rgb10A2, Rgba;
    GL_ALPHA12 | GL_ALPHA16 => R16, Alpha;
    GL_LUMINANCE12 | GL_LUMINANCE16 => R16, Luminance;
    GL_LUMINANCE12_ALPHA4 | GL_LUMINANCE12_ALPHA12 | GL_LUMINANCE16_ALPHA16 => Rg16, LuminanceAlpha;
    GL_INTENSITY12 | GL_INTENSITY16 => R16, Intensity;
    GL_R16 => R16, Red;
    GL_RG16 => Rg16, Rg;
    GL_RGB12 | GL_RGB16 => Rgba16, Rgb;
    GL_RGBA12 | GL_RGBA16 => Rgba16, Rgba;

    GL_SLUMINANCE => Rgba8, Luminance, SRGB UNSIZED;
    GL_SLUMINANCE_ALPHA => Rgba8, LuminanceAlpha, SRGB UNSIZED;
    GL_SRGB => Rgba8, Rgb, SRGB UNSIZED;
    GL_SRGB_ALPHA => Rgba8, Rgba, SRGB UNSIZED;
    GL_SLUMINANCE8 => Rgba8, Luminance, SRGB;
    GL_SLUMINANCE8_ALPHA8 => Rgba8, LuminanceAlpha, SRGB;
    GL_SRGB8 => Rgba8, Rgb, SRGB;
    GL_SRGB8_ALPHA8 => Rgba8, Rgba, SRGB;

    GL_ALPHA_SNORM => Rgba8Snorm, Alpha, UNSIZED;
    GL_LUMINANCE_SNORM => Rgba8Snorm, Luminance, UNSIZED;
    GL_LUMINANCE_ALPHA_SNORM => Rgba8Snorm, LuminanceAlpha, UNSIZED;
    GL_INTENSITY_SNORM => Rgba8Snorm, Intensity, UNSIZED;
    GL_RED_SNORM => Rgba8Snorm, Red, UNSIZED;
    GL_RG_SNORM => Rgba8Snorm, Rg, UNSIZED;
    GL_RGB_SNORM => Rgba8Snorm, Rgb, UNSIZED;
    GL_RGBA_SNORM => Rgba8Snorm, Rgba, UNSIZED;
    GL_ALPHA8_SNORM => Rgba8Snorm, Alpha;
    GL_LUMINANCE8_SNORM => Rgba8Snorm, Luminance;
    GL_LUMINANCE8_ALPHA8_SNORM => Rgba8Snorm, LuminanceAlpha;
    GL_INTENSITY8_SNORM => Rgba8Snorm, Intensity;
    GL_R8_SNORM => Rgba8Snorm, Red;
    GL_RG8_SNORM => Rgba8Snorm, Rg;
    GL_RGB8_SNORM => Rgba8Snorm, Rgb;
    GL_RGBA8_SNORM => Rgba8Snorm, Rgba;
    GL_ALPHA16_SNORM => R16Snorm, Alpha;
    GL_LUMINANCE16_SNORM => R16Snorm, Luminance;
    GL_LUMINANCE16_ALPHA16_SNORM => Rg16Snorm, LuminanceAlpha;
    GL_INTENSITY16_SNORM => R16Snorm, Intensity;
    GL_R16_SNORM => R16Snorm, Red;
    GL_RG16_SNORM => Rg16Snorm, Rg;
    GL_RGB16_SNORM => Rgba16Snorm, Rgb;
    GL_RGBA16_SNORM => Rgba16Snorm, Rgba;

    GL_ALPHA16F_ARB => R16F, Alpha;
    GL_LUMINANCE16F_ARB => R16F, Luminance;
    GL_LUMINANCE_ALPHA16F_ARB => Rg16F, LuminanceAlpha;
    GL_INTENSITY16F_ARB => R16F, Intensity;
    GL_R16F => R16F, Red;
    GL_RG16F => Rg16F, Rg;
    GL_RGB16F => Rgba16F, Rgb;
    GL_RGBA16F => Rgba16F, Rgba;
    GL_ALPHA32F_ARB => R32F, Alpha;
    GL_LUMINANCE32F_ARB => R32F, Luminance;
    GL_LUMINANCE_ALPHA32F_ARB => Rg32F, LuminanceAlpha;
    GL_INTENSITY32F_ARB => R32F, Intensity;
    GL_R32F => R32F, Red;
    GL_RG32F => Rg32F, Rg;
    GL_RGB32F => Rgba32F, Rgb;
    GL_RGBA32F => Rgba32F, Rgba;
    GL_R11F_G11F_B10F => Rg11B10F, Rgb;
    GL_RGB9_E5 => Rgb9E5, Rgb, NOT_RENDERABLE;

    GL_ALPHA8UI_EXT => Rgba8UI, Alpha;
    GL_LUMINANCE8UI_EXT => Rgba8UI, Luminance;
    GL_LUMINANCE_ALPHA8UI_EXT => Rgba8UI, LuminanceAlpha;
    GL_INTENSITY8UI_EXT => Rgba8UI, Intensity;
    GL_R8UI => Rgba8UI, Red;
    GL_RG8UI => Rgba8UI, Rg;
    GL_RGB8UI => Rgba8UI, Rgb;
    GL_RGBA8UI => Rgba8UI, Rgba;
    GL_ALPHA16UI_EXT => R16UI, Alpha;
    GL_LUMINANCE16UI_EXT => R16UI, Luminance;
    GL_LUMINANCE_ALPHA16UI_EXT => Rg16UI, LuminanceAlpha;
    GL_INTENSITY16UI_EXT => R16UI, Intensity;
    GL_R16UI => R16UI, Red;
    GL_RG16UI => Rg16UI, Rg;
    GL_RGB16UI => Rgba16UI, Rgb;
    GL_RGBA16UI => Rgba16UI, Rgba;
    GL_ALPHA32UI_EXT => R32UI, Alpha;
    GL_LUMINANCE32UI_EXT => R32UI, Luminance;
    GL_LUMINANCE_ALPHA32UI_EXT => Rg32UI, LuminanceAlpha;
    GL_INTENSITY32UI_EXT => R32UI, Intensity;
    GL_R32UI => R32UI, Red;
    GL_RG32UI => Rg32UI, Rg;
    GL_RGB32UI => Rgba32UI, Rgb;
    GL_RGBA32UI => Rgba32UI, Rgba;
    GL_RGB10_A2UI => Rgb10A2UI, Rgba;

    GL_ALPHA8I_EXT => Rgba8I, Alpha;
    GL_LUMINANCE8I_EXT => Rgba8I, Luminance;
    GL_LUMINANCE_ALPHA8I_EXT => Rgba8I, LuminanceAlpha;
    GL_INTENSITY8I_EXT => Rgba8I, Intensity;
    GL_R8I => Rgba8I, Red;
    GL_RG8I => Rgba8I, Rg;
    GL_RGB8I => Rgba8I, Rgb;
    GL_RGBA8I => Rgba8I, Rgba;
    GL_ALPHA16I_EXT => R16I, Alpha;
    GL_LUMINANCE16I_EXT => R16I, Luminance;
    GL_LUMINANCE_ALPHA16I_EXT => Rg16I, LuminanceAlpha;
    GL_INTENSITY16I_EXT => R16I, Intensity;
    GL_R16I => R16I, Red;
    GL_RG16I => Rg16I, Rg;
    GL_RGB16I => Rgba16I, Rgb;
    GL_RGBA16I => Rgba16I, Rgba;
    GL_ALPHA32I_EXT => R32I, Alpha;
    GL_LUMINANCE32I_EXT => R32I, Luminance;
    GL_LUMINANCE_ALPHA32I_EXT => Rg32I, LuminanceAlpha;
    GL_INTENSITY32I_EXT => R32I, Intensity;
    GL_R32I => R32I, Red;
    GL_RG32I => Rg32I, Rg;
    GL_RGB32I => Rgba32I, Rgb;
    GL_RGBA32I => Rgba32I, Rgba;

    GL_DEPTH_COMPONENT => Depth24, Rgba, UNSIZED;
    GL_DEPTH_STENCIL => Depth24, Rgba, STENCIL UNSIZED;
    GL_DEPTH_COMPONENT16 => Depth16, Rgba;
    GL_DEPTH_COMPONENT24 | GL_DEPTH_COMPONENT32 => Depth24, Rgba;
    GL_DEPTH24_STENCIL8 => Depth24, Rgba, STENCIL;
    GL_DEPTH_COMPONENT32F => Depth32F, Rgba;
    GL_DEPTH32F_STENCIL8 => Depth32F, Rgba, STENCIL;
    GL_STENCIL_INDEX | GL_STENCIL_INDEX1..=GL_STENCIL_INDEX16 => Stencil8, Rgba;
    GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT => Index8, Rgba, NOT_RENDERABLE;

    GL_COMPRESSED_RGB_S3TC_DXT1_EXT => Rgba8, Rgb: Dxt1;
    GL_COMPRESSED_RGBA_S3TC_DXT1_EXT => Rgba8, Rgba: Dxt1Alpha;
    GL_COMPRESSED_RGBA_S3TC_DXT3_EXT => Rgba8, Rgba: Dxt3;
    GL_COMPRESSED_RGBA_S3TC_DXT5_EXT => Rgba8, Rgba: Dxt5;
    GL_COMPRESSED_SRGB_S3TC_DXT1_EXT => Rgba8, Rgb, SRGB: Dxt1;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT1_EXT => Rgba8, Rgba, SRGB: Dxt1Alpha;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT3_EXT => Rgba8, Rgba, SRGB: Dxt3;
    GL_COMPRESSED_SRGB_ALPHA_S3TC_DXT5_EXT => Rgba8, Rgba, SRGB: Dxt5;
    GL_COMPRESSED_RED_RGTC1 => Rgba8, Red: Rgtc1;
    GL_COMPRESSED_RG_RGTC2 => Rgba8, Rg: Rgtc2;
    GL_COMPRESSED_SIGNED_RED_RGTC1 => Rgba8Snorm, Red: SignedRgtc1;
    GL_COMPRESSED_SIGNED_RG_RGTC2 => Rgba8Snorm, Rg: SignedRgtc2;
    GL_COMPRESSED_RGB8_ETC2 | GL_ETC1_RGB8_OES => Rgba8, Rgb: Etc2;
    GL_COMPRESSED_RGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Rgba8, Rgba: Etc2PunchThrough;
    GL_COMPRESSED_RGBA8_ETC2_EAC => Rgba8, Rgba: Etc2Alpha;
    GL_COMPRESSED_SRGB8_ETC2 => Rgba8, Rgb, SRGB: Etc2;
    GL_COMPRESSED_SRGB8_PUNCHTHROUGH_ALPHA1_ETC2 => Rgba8, Rgba, SRGB: Etc2PunchThrough;
    GL_COMPRESSED_SRGB8_ALPHA8_ETC2_EAC => Rgba8, Rgba, SRGB: Etc2Alpha;
    GL_COMPRESSED_R11_EAC => Rg16, Red: EacRed;
    GL_COMPRESSED_RG11_EAC => Rg16, Rg: EacRg;
    GL_COMPRESSED_SIGNED_R11_EAC => Rg16Snorm, Red: SignedEacRed;
    GL_COMPRESSED_SIGNED_RG11_EAC => Rg16Snorm, Rg: SignedEacRg;
}
