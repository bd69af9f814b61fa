//! The parameters that texture objects and sampler objects both have (OpenGL 3.3, table 6.26).

use super::formats::InternalFormat;
use super::palette::Palette;
use crate::context::prelude::*;
use crate::context::profile::Api;
use crate::format::{Aspect, Number};
use crate::simd::Compare;
use crate::texture::{Filter, MAX_ANISOTROPY, Sampling, Shape, Wrap};

/// The limit, in both directions, of the sum of a texture's and a unit's bias.
pub const MAX_LOD_BIAS: f32 = 16.0;

/// What a unit and its context add to a texture's own parameters.
pub(super) struct UnitRules<'a> {
    /// These two take the place of the texture's own.
    pub sampler: Option<SamplerState>,
    pub palette: Option<&'a Palette>,
    pub lod_bias: f32,
    pub is_seamless: bool,
    /// A shader can fetch from any level, and ask its size, whatever the filter.
    pub is_for_shader: bool,
    pub api: Api,
}

gl_enum!(Filter, "magnification filter" { GL_NEAREST => Nearest, GL_LINEAR => Linear });

gl_enum!(Wrap, "wrap mode" {
    GL_REPEAT => Repeat,
    GL_MIRRORED_REPEAT => MirroredRepeat,
    GL_CLAMP => Clamp,
    GL_CLAMP_TO_EDGE => ClampToEdge,
    GL_CLAMP_TO_BORDER => ClampToBorder,
});

gl_enum! {
    pub enum Minification, "minification filter" {
        GL_NEAREST => Nearest,
        GL_LINEAR => Linear,
        GL_NEAREST_MIPMAP_NEAREST => NearestMipmapNearest,
        GL_LINEAR_MIPMAP_NEAREST => LinearMipmapNearest,
        GL_NEAREST_MIPMAP_LINEAR => NearestMipmapLinear,
        GL_LINEAR_MIPMAP_LINEAR => LinearMipmapLinear,
    }
}

impl Minification {
    /// The filter within a level, and the filter between levels.
    fn filters(self) -> (Filter, Option<Filter>) {
        use Filter::{Linear, Nearest};
        match self {
            Self::Nearest => (Nearest, None),
            Self::Linear => (Linear, None),
            Self::NearestMipmapNearest => (Nearest, Some(Nearest)),
            Self::LinearMipmapNearest => (Linear, Some(Nearest)),
            Self::NearestMipmapLinear => (Nearest, Some(Linear)),
            Self::LinearMipmapLinear => (Linear, Some(Linear)),
        }
    }
}

gl_enum! {
    pub enum SrgbDecode, "sRGB decoding mode" { GL_DECODE_EXT => Decode, GL_SKIP_DECODE_EXT => Skip }
}

gl_enum! {
    pub enum CompareMode, "texture comparison mode" { GL_NONE => None, GL_COMPARE_R_TO_TEXTURE => WithR }
}

/// How a command takes or gives the border colour.
#[derive(Clone, Copy, PartialEq)]
pub enum BorderForm {
    Color,
    /// As integers that stand for themselves.
    Signed,
    Unsigned,
}

#[derive(Clone, Copy, PartialEq)]
pub struct SamplerState {
    minify: Minification,
    magnify: Filter,
    wrap: [Wrap; 3],
    /// The bits of floats or of integers, as they were given.
    border_color: [u32; 4],
    min_lod: f32,
    max_lod: f32,
    lod_bias: f32,
    compare_mode: CompareMode,
    compare: Compare,
    max_anisotropy: f32,
    srgb_decode: SrgbDecode,
}

impl SamplerState {
    pub fn new(shape: Shape) -> Self {
        let is_rectangle = shape == Shape::Rectangle;
        Self {
            minify: if is_rectangle { Minification::Linear } else { Minification::NearestMipmapLinear },
            magnify: Filter::Linear,
            wrap: [if is_rectangle { Wrap::ClampToEdge } else { Wrap::Repeat }; 3],
            border_color: [0; 4],
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            compare_mode: CompareMode::None,
            compare: Compare::LessOrEqual,
            max_anisotropy: 1.0,
            srgb_decode: SrgbDecode::Decode,
        }
    }

    /// What stands for the state of a texture whose texels are only fetched.
    pub fn unfiltered() -> Self {
        Self { minify: Minification::Nearest, magnify: Filter::Nearest, ..Self::new(Shape::Rectangle) }
    }

    pub fn set(&mut self, pname: GLenum, params: Params, form: BorderForm) -> GlResult {
        match pname {
            GL_TEXTURE_MIN_FILTER => self.minify = params.parse()?,
            GL_TEXTURE_MAG_FILTER => self.magnify = params.parse()?,
            GL_TEXTURE_WRAP_S => self.wrap[0] = params.parse()?,
            GL_TEXTURE_WRAP_T => self.wrap[1] = params.parse()?,
            GL_TEXTURE_WRAP_R => self.wrap[2] = params.parse()?,
            GL_TEXTURE_BORDER_COLOR if form == BorderForm::Color => {
                self.border_color = params.color()?.map(f32::to_bits)
            }
            GL_TEXTURE_BORDER_COLOR => self.border_color = params.doubles()?.map(|value| value as i64 as u32),
            GL_TEXTURE_MIN_LOD => self.min_lod = params.float()?,
            GL_TEXTURE_MAX_LOD => self.max_lod = params.float()?,
            GL_TEXTURE_LOD_BIAS => self.lod_bias = params.float()?,
            GL_TEXTURE_COMPARE_MODE => self.compare_mode = params.parse()?,
            GL_TEXTURE_COMPARE_FUNC => self.compare = params.parse()?,
            GL_TEXTURE_MAX_ANISOTROPY => {
                self.max_anisotropy = params.float_in(pname, 1.0..=f32::INFINITY)?.min(MAX_ANISOTROPY);
            }
            GL_TEXTURE_SRGB_DECODE_EXT => self.srgb_decode = params.parse()?,
            _ => return Err(unknown(pname, "parameter of this object")),
        }
        Ok(())
    }

    pub fn query(&self, pname: GLenum, form: BorderForm) -> GlResult<Value> {
        Ok(match pname {
            GL_TEXTURE_MIN_FILTER => self.minify.into(),
            GL_TEXTURE_MAG_FILTER => self.magnify.into(),
            GL_TEXTURE_WRAP_S => self.wrap[0].into(),
            GL_TEXTURE_WRAP_T => self.wrap[1].into(),
            GL_TEXTURE_WRAP_R => self.wrap[2].into(),
            GL_TEXTURE_BORDER_COLOR => match form {
                BorderForm::Color => Value::normalized(self.border_color.map(f32::from_bits)),
                BorderForm::Signed => self.border_color.map(u32::cast_signed).into(),
                BorderForm::Unsigned => self.border_color.into(),
            },
            GL_TEXTURE_MIN_LOD => self.min_lod.into(),
            GL_TEXTURE_MAX_LOD => self.max_lod.into(),
            GL_TEXTURE_LOD_BIAS => self.lod_bias.into(),
            GL_TEXTURE_COMPARE_MODE => self.compare_mode.into(),
            GL_TEXTURE_COMPARE_FUNC => self.compare.into(),
            GL_TEXTURE_MAX_ANISOTROPY => self.max_anisotropy.into(),
            GL_TEXTURE_SRGB_DECODE_EXT => self.srgb_decode.into(),
            _ => return Err(unknown(pname, "parameter of this object")),
        })
    }

    /// A rectangle texture refuses to repeat on any of the three axes, but a sampler is held only to those in use.
    pub fn suits_rectangles(&self, axes: usize) -> bool {
        !self.uses_mipmaps()
            && !self.wrap[..axes].iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat))
    }

    pub fn uses_mipmaps(&self) -> bool {
        self.minify.filters().1.is_some()
    }

    /// Whether any filter is linear.
    pub fn mixes_texels(&self) -> bool {
        let picks = matches!(self.minify, Minification::Nearest | Minification::NearestMipmapNearest);
        !picks || self.magnify == Filter::Linear
    }

    /// Whether texels of this format are made linear before they are filtered.
    pub fn decodes(&self, format: InternalFormat) -> bool {
        format.is_srgb() && self.srgb_decode == SrgbDecode::Decode
    }

    pub fn comparison(&self) -> Option<Compare> {
        (self.compare_mode == CompareMode::WithR).then_some(self.compare)
    }

    pub(super) fn sampling(&self, format: InternalFormat, unit: &UnitRules) -> Sampling {
        let Self { magnify, wrap, min_lod, max_lod, .. } = *self;
        let ((minify, mipmap), holds_integers) = (self.minify.filters(), format.aspect() == Aspect::Integer);
        let border_color = if holds_integers { self.integer_border(format) } else { self.border_color };
        Sampling {
            magnify,
            minify,
            mipmap,
            wrap,
            border_color: border_color.map(f32::from_bits),
            min_lod,
            max_lod,
            lod_bias: (self.lod_bias + unit.lod_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS),
            max_anisotropy: if holds_integers { 1.0 } else { self.max_anisotropy },
            is_seamless: unit.is_seamless,
            minifies_late: unit.api != Api::Es
                && magnify == Filter::Linear
                && minify == Filter::Nearest
                && mipmap.is_some(),
        }
    }

    /// The border colour, limited to what a texel can hold.
    fn integer_border(&self, format: InternalFormat) -> [u32; 4] {
        let (fields, is_signed) = (format.storage.fields(format.channels), format.storage.number() == Number::Signed);
        std::array::from_fn(|component| {
            let [least, greatest] = fields[component].map_or([0; 2], |field| field.integer_range(is_signed));
            let bits = self.border_color[component];
            if is_signed { i64::from(bits.cast_signed()) } else { i64::from(bits) }.clamp(least, greatest) as u32
        })
    }
}

impl Context {
    /// Refuses a parameter or a wrap mode that the profile lacks.
    pub(super) fn check_parameter_known(&self, pname: GLenum, params: Params) -> GlResult {
        let is_wrap = matches!(self.profile.known(pname)?, GL_TEXTURE_WRAP_S | GL_TEXTURE_WRAP_T | GL_TEXTURE_WRAP_R);
        if is_wrap { self.profile.known(params.enumerant()?).map(drop) } else { Ok(()) }
    }

    /// As [`clamp_if_color`](Self::clamp_if_color), which integers escape.
    pub(super) fn reported_parameter(&self, pname: GLenum, value: Value, form: BorderForm) -> Value {
        if form == BorderForm::Color { self.clamp_if_color(pname, value) } else { value }
    }
}
