//! The model's view of internal formats: which components each keeps, and how finely (OpenGL 3.3, tables 3.17 to 3.19).

use std::array::from_fn;

use fastrand::Rng;
use relicgl::*;

use crate::model::{Pixel, Span};
use crate::support::Choose;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Resolution {
    Unsigned([i32; 4]),
    Signed(i32),
    Half,
    Float,
    PackedFloat,
    SharedExponent,
    Integer { bits: [i32; 4], is_signed: bool },
}
use Resolution::*;

/// The components that queries return (table 6.1) of alpha, luminance, both, intensity, red, RG, RGB and RGBA.
const BASES: [&str; 8] = ["a", "r", "ra", "r", "r", "rg", "rgb", "rgba"];

/// Formats of each base in turn, with zero for those that do not exist.
#[rustfmt::skip]
const FAMILIES: [(Resolution, [GLenum; 8]); 10] = [
    (Unsigned([8; 4]), [GL_ALPHA8, GL_LUMINANCE8, GL_LUMINANCE8_ALPHA8, GL_INTENSITY8, GL_R8, GL_RG8, GL_RGB8, GL_RGBA8]),
    (Unsigned([8; 4]), [0, GL_SLUMINANCE8, GL_SLUMINANCE8_ALPHA8, 0, 0, 0, GL_SRGB8, GL_SRGB8_ALPHA8]),
    (Unsigned([10, 10, 10, 2]), [0, 0, 0, 0, 0, 0, GL_RGB10, GL_RGB10_A2]),
    (Unsigned([16; 4]), [
        GL_ALPHA16, GL_LUMINANCE16, GL_LUMINANCE16_ALPHA16, GL_INTENSITY16, GL_R16, GL_RG16, GL_RGB16, GL_RGBA16,
    ]),
    (Signed(8), [
        GL_ALPHA8_SNORM, GL_LUMINANCE8_SNORM, GL_LUMINANCE8_ALPHA8_SNORM, GL_INTENSITY8_SNORM,
        GL_R8_SNORM, GL_RG8_SNORM, GL_RGB8_SNORM, GL_RGBA8_SNORM,
    ]),
    (Signed(16), [
        GL_ALPHA16_SNORM, GL_LUMINANCE16_SNORM, GL_LUMINANCE16_ALPHA16_SNORM, GL_INTENSITY16_SNORM,
        GL_R16_SNORM, GL_RG16_SNORM, GL_RGB16_SNORM, GL_RGBA16_SNORM,
    ]),
    (Half, [
        GL_ALPHA16F_ARB, GL_LUMINANCE16F_ARB, GL_LUMINANCE_ALPHA16F_ARB, GL_INTENSITY16F_ARB,
        GL_R16F, GL_RG16F, GL_RGB16F, GL_RGBA16F,
    ]),
    (Float, [
        GL_ALPHA32F_ARB, GL_LUMINANCE32F_ARB, GL_LUMINANCE_ALPHA32F_ARB, GL_INTENSITY32F_ARB,
        GL_R32F, GL_RG32F, GL_RGB32F, GL_RGBA32F,
    ]),
    (PackedFloat, [0, 0, 0, 0, 0, 0, GL_R11F_G11F_B10F, 0]),
    (SharedExponent, [0, 0, 0, 0, 0, 0, GL_RGB9_E5, 0]),
];

#[rustfmt::skip]
const INTEGER_FAMILIES: [(Resolution, [GLenum; 8]); 7] = [
    (Integer { bits: [8; 4], is_signed: false }, [
        GL_ALPHA8UI_EXT, GL_LUMINANCE8UI_EXT, GL_LUMINANCE_ALPHA8UI_EXT, GL_INTENSITY8UI_EXT,
        GL_R8UI, GL_RG8UI, GL_RGB8UI, GL_RGBA8UI,
    ]),
    (Integer { bits: [16; 4], is_signed: false }, [
        GL_ALPHA16UI_EXT, GL_LUMINANCE16UI_EXT, GL_LUMINANCE_ALPHA16UI_EXT, GL_INTENSITY16UI_EXT,
        GL_R16UI, GL_RG16UI, GL_RGB16UI, GL_RGBA16UI,
    ]),
    (Integer { bits: [32; 4], is_signed: false }, [
        GL_ALPHA32UI_EXT, GL_LUMINANCE32UI_EXT, GL_LUMINANCE_ALPHA32UI_EXT, GL_INTENSITY32UI_EXT,
        GL_R32UI, GL_RG32UI, GL_RGB32UI, GL_RGBA32UI,
    ]),
    (Integer { bits: [8; 4], is_signed: true }, [
        GL_ALPHA8I_EXT, GL_LUMINANCE8I_EXT, GL_LUMINANCE_ALPHA8I_EXT, GL_INTENSITY8I_EXT,
        GL_R8I, GL_RG8I, GL_RGB8I, GL_RGBA8I,
    ]),
    (Integer { bits: [16; 4], is_signed: true }, [
        GL_ALPHA16I_EXT, GL_LUMINANCE16I_EXT, GL_LUMINANCE_ALPHA16I_EXT, GL_INTENSITY16I_EXT,
        GL_R16I, GL_RG16I, GL_RGB16I, GL_RGBA16I,
    ]),
    (Integer { bits: [32; 4], is_signed: true }, [
        GL_ALPHA32I_EXT, GL_LUMINANCE32I_EXT, GL_LUMINANCE_ALPHA32I_EXT, GL_INTENSITY32I_EXT,
        GL_R32I, GL_RG32I, GL_RGB32I, GL_RGBA32I,
    ]),
    (Integer { bits: [10, 10, 10, 2], is_signed: false }, [0, 0, 0, 0, 0, 0, 0, GL_RGB10_A2UI]),
];

#[derive(Clone, Copy, Debug)]
pub struct InternalFormat {
    pub name: GLenum,
    pub resolution: Resolution,
    components: &'static str,
}

impl InternalFormat {
    pub fn random(rng: &mut Rng) -> Self {
        Self::among(rng, &FAMILIES)
    }

    pub fn random_integer(rng: &mut Rng) -> Self {
        Self::among(rng, &INTEGER_FAMILIES)
    }

    /// The common ones, which have the most fast paths, come up most often.
    fn among(rng: &mut Rng, families: &[(Resolution, [GLenum; 8])]) -> Self {
        loop {
            let (resolution, names) = if rng.one_in(4) { families[0] } else { rng.pick(families) };
            let base = rng.pick(&[0, 1, 2, 3, 4, 5, 6, 6, 7, 7, 7]);
            if names[base] != 0 {
                return Self { name: names[base], resolution, components: BASES[base] };
            }
        }
    }

    pub fn is_fixed_point(self) -> bool {
        matches!(self.resolution, Unsigned(_) | Signed(_))
    }

    pub fn is_srgb(self) -> bool {
        FAMILIES[1].1.contains(&self.name)
    }

    /// What is read back after a colour has been stored.
    pub fn stored(self, pixel: Pixel) -> Pixel {
        from_fn(|c| match self.resolution {
            _ if !self.components.contains(char::from(b"rgba"[c])) => Span::exact(if c == 3 { 1.0 } else { 0.0 }),
            Unsigned(bits) => pixel[c].quantized(bits[c]),
            Signed(bits) => {
                let largest = 2f64.powi(bits - 1) - 1.0;
                (pixel[c].limited(-1.0, 1.0) * largest).rounded() * (1.0 / largest)
            }
            Integer { bits, is_signed } => {
                let least = if is_signed { -2f64.powi(bits[c] - 1) } else { 0.0 };
                Span::exact(pixel[c].low.clamp(least, least + 2f64.powi(bits[c]) - 1.0))
            }
            Half => pixel[c].as_small_float(10),
            Float => pixel[c],
            PackedFloat => pixel[c].limited(0.0, 64512.0).as_small_float(if c == 2 { 5 } else { 6 }),
            SharedExponent => pixel[c].with_shared_exponent(&pixel),
        })
    }
}
