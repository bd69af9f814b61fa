//! The parameters of a texture object (section 3.8.4).

use super::formats::InternalFormat;
use crate::context::prelude::*;
use crate::simd::Compare;
use crate::surface::Channels;
use crate::texture::{Filter, MAX_ANISOTROPY, Sampling, Shape, Swizzle, Wrap};

/// The limit, in both directions, of the sum of a texture's and a unit's bias.
pub const MAX_LOD_BIAS: f32 = 16.0;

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
    pub enum DepthMode, "depth texture mode" {
        GL_LUMINANCE => Luminance,
        GL_INTENSITY => Intensity,
        GL_ALPHA => Alpha,
        GL_RED => Red,
    }
}

gl_enum! {
    pub enum SrgbDecode, "sRGB decoding mode" { GL_DECODE_EXT => Decode, GL_SKIP_DECODE_EXT => Skip }
}

gl_enum!(Swizzle, "swizzle" {
    GL_RED => Red,
    GL_GREEN => Green,
    GL_BLUE => Blue,
    GL_ALPHA => Alpha,
    GL_ZERO => Zero,
    GL_ONE => One,
});

gl_enum! {
    pub enum CompareMode, "texture comparison mode" { GL_NONE => None, GL_COMPARE_R_TO_TEXTURE => WithR }
}

#[derive(Clone, Copy, PartialEq)]
pub struct Parameters {
    minify: Minification,
    magnify: Filter,
    wrap: [Wrap; 3],
    border_color: [f32; 4],
    pub priority: f32,
    min_lod: f32,
    max_lod: f32,
    lod_bias: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generates_mipmaps: bool,
    depth_mode: DepthMode,
    compare_mode: CompareMode,
    compare: Compare,
    max_anisotropy: f32,
    srgb_decode: SrgbDecode,
    pub swizzle: [Swizzle; 4],
}

pub fn parameter_value_count(pname: GLenum) -> usize {
    if matches!(pname, GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_SWIZZLE_RGBA) { 4 } else { 1 }
}

impl Parameters {
    pub fn new(shape: Shape) -> Self {
        let is_rectangle = shape == Shape::Rectangle;
        Self {
            minify: if is_rectangle { Minification::Linear } else { Minification::NearestMipmapLinear },
            magnify: Filter::Linear,
            wrap: [if is_rectangle { Wrap::ClampToEdge } else { Wrap::Repeat }; 3],
            border_color: [0.0; 4],
            priority: 1.0,
            min_lod: -1000.0,
            max_lod: 1000.0,
            lod_bias: 0.0,
            base_level: 0,
            max_level: 1000,
            generates_mipmaps: false,
            depth_mode: DepthMode::Luminance,
            compare_mode: CompareMode::None,
            compare: Compare::LessOrEqual,
            max_anisotropy: 1.0,
            srgb_decode: SrgbDecode::Decode,
            swizzle: Swizzle::IDENTITY,
        }
    }

    fn set(&mut self, pname: GLenum, params: Params) -> GlResult {
        match pname {
            GL_TEXTURE_MIN_FILTER => self.minify = params.parse()?,
            GL_TEXTURE_MAG_FILTER => self.magnify = params.parse()?,
            GL_TEXTURE_WRAP_S => self.wrap[0] = params.parse()?,
            GL_TEXTURE_WRAP_T => self.wrap[1] = params.parse()?,
            GL_TEXTURE_WRAP_R => self.wrap[2] = params.parse()?,
            GL_TEXTURE_BORDER_COLOR => self.border_color = params.color()?,
            GL_TEXTURE_PRIORITY => self.priority = clamp_unit(params.float()?),
            GL_TEXTURE_MIN_LOD => self.min_lod = params.float()?,
            GL_TEXTURE_MAX_LOD => self.max_lod = params.float()?,
            GL_TEXTURE_LOD_BIAS => self.lod_bias = params.float()?,
            GL_TEXTURE_BASE_LEVEL => self.base_level = non_negative(params.integer()?, "the base level")?,
            GL_TEXTURE_MAX_LEVEL => self.max_level = non_negative(params.integer()?, "the maximum level")?,
            GL_GENERATE_MIPMAP => self.generates_mipmaps = params.boolean()?,
            GL_DEPTH_TEXTURE_MODE => self.depth_mode = params.parse()?,
            GL_TEXTURE_COMPARE_MODE => self.compare_mode = params.parse()?,
            GL_TEXTURE_COMPARE_FUNC => self.compare = params.parse()?,
            GL_TEXTURE_MAX_ANISOTROPY => {
                self.max_anisotropy = params.float_in(pname, 1.0..=f32::INFINITY)?.min(MAX_ANISOTROPY);
            }
            GL_TEXTURE_SRGB_DECODE_EXT => self.srgb_decode = params.parse()?,
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                self.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize] = params.parse()?;
            }
            GL_TEXTURE_SWIZZLE_RGBA => {
                for (swizzle, name) in self.swizzle.iter_mut().zip(params.doubles::<4>()?) {
                    *swizzle = Params::from(name).parse()?;
                }
            }
            _ => return Err(unknown(pname, "texture parameter")),
        }
        Ok(())
    }

    fn check_for_rectangle(&self) -> GlResult {
        let repeats = self.wrap.iter().any(|wrap| matches!(wrap, Wrap::Repeat | Wrap::MirroredRepeat));
        ensure!(!repeats, GL_INVALID_ENUM, "a rectangle texture cannot repeat");
        ensure!(!self.uses_mipmaps(), GL_INVALID_ENUM, "a rectangle texture has no mipmaps to filter");
        ensure!(self.base_level == 0, GL_INVALID_OPERATION, "a rectangle texture has only level 0");
        Ok(())
    }

    fn query(&self, pname: GLenum) -> GlResult<Value> {
        Ok(match pname {
            GL_TEXTURE_MIN_FILTER => self.minify.into(),
            GL_TEXTURE_MAG_FILTER => self.magnify.into(),
            GL_TEXTURE_WRAP_S => self.wrap[0].into(),
            GL_TEXTURE_WRAP_T => self.wrap[1].into(),
            GL_TEXTURE_WRAP_R => self.wrap[2].into(),
            GL_TEXTURE_BORDER_COLOR => Value::normalized(self.border_color),
            GL_TEXTURE_PRIORITY => Value::normalized([self.priority]),
            GL_TEXTURE_RESIDENT => true.into(),
            GL_TEXTURE_MIN_LOD => self.min_lod.into(),
            GL_TEXTURE_MAX_LOD => self.max_lod.into(),
            GL_TEXTURE_LOD_BIAS => self.lod_bias.into(),
            GL_TEXTURE_BASE_LEVEL => self.base_level.into(),
            GL_TEXTURE_MAX_LEVEL => self.max_level.into(),
            GL_GENERATE_MIPMAP => self.generates_mipmaps.into(),
            GL_DEPTH_TEXTURE_MODE => self.depth_mode.into(),
            GL_TEXTURE_COMPARE_MODE => self.compare_mode.into(),
            GL_TEXTURE_COMPARE_FUNC => self.compare.into(),
            GL_TEXTURE_MAX_ANISOTROPY => self.max_anisotropy.into(),
            GL_TEXTURE_SRGB_DECODE_EXT => self.srgb_decode.into(),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => self.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize].into(),
            GL_TEXTURE_SWIZZLE_RGBA => self.swizzle.map(Swizzle::to_gl).into(),
            _ => return Err(unknown(pname, "texture parameter")),
        })
    }

    pub fn uses_mipmaps(&self) -> bool {
        self.minify.filters().1.is_some()
    }

    /// Whether texels of this format are made linear before they are filtered.
    pub fn decodes(&self, format: InternalFormat) -> bool {
        format.is_srgb() && self.srgb_decode == SrgbDecode::Decode
    }

    pub fn sampling(&self, unit_bias: f32, is_seamless: bool) -> Sampling {
        let Self { magnify, wrap, border_color, min_lod, max_lod, max_anisotropy, .. } = *self;
        let (minify, mipmap) = self.minify.filters();
        let lod_bias = (self.lod_bias + unit_bias).clamp(-MAX_LOD_BIAS, MAX_LOD_BIAS);
        Sampling {
            magnify,
            minify,
            mipmap,
            wrap,
            border_color,
            min_lod,
            max_lod,
            lod_bias,
            max_anisotropy,
            is_seamless,
        }
    }

    /// What the depths of a depth texture, or the results of comparing them, count as (section 3.8.5).
    pub fn depth_channels(&self) -> Channels {
        match self.depth_mode {
            DepthMode::Luminance => Channels::Luminance,
            DepthMode::Intensity => Channels::Intensity,
            DepthMode::Alpha => Channels::Alpha,
            DepthMode::Red => Channels::Red,
        }
    }

    pub fn comparison(&self) -> Option<Compare> {
        (self.compare_mode == CompareMode::WithR).then_some(self.compare)
    }
}

impl Context {
    pub fn set_texture_parameter(&mut self, shape: Shape, pname: GLenum, params: Params) -> GlResult {
        let old = self.bound_texture(shape).lock().parameters;
        let mut new = old;
        new.set(pname, params)?;
        if shape == Shape::Rectangle {
            new.check_for_rectangle()?;
        }
        // Many programs set the same parameters after every binding.
        if new != old {
            self.change_bound_texture(shape, |_, texture| texture.parameters = new);
        }
        Ok(())
    }

    pub fn query_texture_parameter(&self, shape: Shape, pname: GLenum) -> GlResult<Value> {
        let value = match self.bound_texture(shape).lock() {
            texture if pname == GL_TEXTURE_IMMUTABLE_FORMAT => texture.is_immutable.into(),
            texture => texture.parameters.query(pname)?,
        };
        Ok(self.clamp_if_color(pname, value))
    }
}
