//! `glTexEnv` (section 3.8.13).

use crate::context::geometry::texture_unit;
use crate::context::prelude::*;
use crate::fragment::{CombineFunction, CombineOperand, CombineSource, Combiner, Environment, EnvironmentMode};

gl_enum!(EnvironmentMode, "texture function" {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_DECAL => Decal,
    GL_BLEND => Blend,
    GL_ADD => Add,
    GL_COMBINE => Combine,
});

gl_enum!(CombineFunction, "combiner function" {
    GL_REPLACE => Replace,
    GL_MODULATE => Modulate,
    GL_ADD => Add,
    GL_ADD_SIGNED => AddSigned,
    GL_INTERPOLATE => Interpolate,
    GL_SUBTRACT => Subtract,
    GL_DOT3_RGB => Dot3Rgb,
    GL_DOT3_RGBA => Dot3Rgba,
});

gl_enum!(CombineOperand, "combiner operand" {
    GL_SRC_COLOR => Color,
    GL_ONE_MINUS_SRC_COLOR => OneMinusColor,
    GL_SRC_ALPHA => Alpha,
    GL_ONE_MINUS_SRC_ALPHA => OneMinusAlpha,
});

impl GlEnum for CombineSource {
    const WHAT: &str = "combiner source";

    fn from_gl(value: GLenum) -> Option<Self> {
        let fixed = [Self::Texture, Self::Constant, Self::Primary, Self::Previous];
        fixed.into_iter().find(|source| source.to_gl() == value).or(texture_unit(value).map(Self::Unit))
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Texture => GL_TEXTURE,
            Self::Unit(unit) => GL_TEXTURE0 + unit as GLenum,
            Self::Constant => GL_CONSTANT,
            Self::Primary => GL_PRIMARY_COLOR,
            Self::Previous => GL_PREVIOUS,
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub struct UnitEnvironment {
    environment: Environment,
    /// The dot product, if the colour function is one of EXT_texture_env_dot3's, which ignore the scale.
    unscaled_dot3: Option<GLenum>,
    pub lod_bias: f32,
}

impl Default for UnitEnvironment {
    fn default() -> Self {
        use CombineOperand::{Alpha, Color};
        let sources = [CombineSource::Texture, CombineSource::Previous, CombineSource::Constant];
        let combiner = |operands| Combiner { function: CombineFunction::Modulate, sources, operands, shift: 0 };
        let (rgb, alpha) = (combiner([Color, Color, Alpha]), combiner([Alpha; 3]));
        let environment = Environment { mode: EnvironmentMode::Modulate, color: [0.0; 4], rgb, alpha };
        Self { environment, unscaled_dot3: None, lod_bias: 0.0 }
    }
}

pub fn environment_value_count(pname: GLenum) -> usize {
    if pname == GL_TEXTURE_ENV_COLOR { 4 } else { 1 }
}

fn scale_as_shift(params: Params) -> GlResult<u32> {
    let scale = params.float()?;
    ensure!([1.0, 2.0, 4.0].contains(&scale), GL_INVALID_VALUE, "the scale must be 1, 2 or 4, not {scale}");
    Ok((scale as u32).ilog2())
}

impl UnitEnvironment {
    fn set(&mut self, pname: GLenum, params: Params) -> GlResult {
        let Environment { mode, color, rgb, alpha } = &mut self.environment;
        let argument = |first: GLenum| (pname - first) as usize;
        match pname {
            GL_TEXTURE_ENV_MODE => *mode = params.parse()?,
            GL_TEXTURE_ENV_COLOR => *color = params.color()?,
            GL_COMBINE_RGB => {
                (rgb.function, self.unscaled_dot3) = match params.enumerant()? {
                    name @ GL_DOT3_RGB_EXT => (CombineFunction::Dot3Rgb, Some(name)),
                    name @ GL_DOT3_RGBA_EXT => (CombineFunction::Dot3Rgba, Some(name)),
                    name => (name.parse()?, None),
                }
            }
            GL_COMBINE_ALPHA => alpha.function = params.parse()?,
            GL_SRC0_RGB..=GL_SRC2_RGB => rgb.sources[argument(GL_SRC0_RGB)] = params.parse()?,
            GL_SRC0_ALPHA..=GL_SRC2_ALPHA => alpha.sources[argument(GL_SRC0_ALPHA)] = params.parse()?,
            GL_OPERAND0_RGB..=GL_OPERAND2_RGB => rgb.operands[argument(GL_OPERAND0_RGB)] = params.parse()?,
            GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => alpha.operands[argument(GL_OPERAND0_ALPHA)] = params.parse()?,
            GL_RGB_SCALE => rgb.shift = scale_as_shift(params)?,
            GL_ALPHA_SCALE => alpha.shift = scale_as_shift(params)?,
            _ => return Err(unknown(pname, "texture environment parameter")),
        }
        let takes_colors = matches!(alpha.function, CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba)
            || alpha.operands.iter().any(|it| matches!(it, CombineOperand::Color | CombineOperand::OneMinusColor));
        ensure!(!takes_colors, GL_INVALID_ENUM, "{} must work on alpha alone", Named(pname));
        Ok(())
    }

    fn query(&self, pname: GLenum) -> GlResult<Value> {
        let Environment { mode, color, rgb, alpha } = self.environment;
        let argument = |first: GLenum| (pname - first) as usize;
        Ok(match pname {
            GL_TEXTURE_ENV_MODE => mode.into(),
            GL_TEXTURE_ENV_COLOR => Value::normalized(color),
            GL_COMBINE_RGB => self.unscaled_dot3.unwrap_or(rgb.function.to_gl()).into(),
            GL_COMBINE_ALPHA => alpha.function.into(),
            GL_SRC0_RGB..=GL_SRC2_RGB => rgb.sources[argument(GL_SRC0_RGB)].into(),
            GL_SRC0_ALPHA..=GL_SRC2_ALPHA => alpha.sources[argument(GL_SRC0_ALPHA)].into(),
            GL_OPERAND0_RGB..=GL_OPERAND2_RGB => rgb.operands[argument(GL_OPERAND0_RGB)].into(),
            GL_OPERAND0_ALPHA..=GL_OPERAND2_ALPHA => alpha.operands[argument(GL_OPERAND0_ALPHA)].into(),
            GL_RGB_SCALE => (1 << rgb.shift).into(),
            GL_ALPHA_SCALE => (1 << alpha.shift).into(),
            _ => return Err(unknown(pname, "texture environment parameter")),
        })
    }

    /// The environment that fragments go through.
    pub fn applied(&self) -> Environment {
        let Environment { rgb, alpha, .. } = self.environment;
        let rgb = if self.unscaled_dot3.is_some() { Combiner { shift: 0, ..rgb } } else { rgb };
        // This function gives alpha too, so the alpha combiner's sources must not count.
        let alpha = if rgb.function == CombineFunction::Dot3Rgba { PASS_ALPHA } else { alpha };
        Environment { rgb, alpha, ..self.environment }
    }
}

const PASS_ALPHA: Combiner = Combiner {
    function: CombineFunction::Replace,
    sources: [CombineSource::Previous; 3],
    operands: [CombineOperand::Alpha; 3],
    shift: 0,
};

/// Makes an environment pass colours through if it combines the texels of a unit whose bit is not in `present`.
pub fn require_units(environment: &mut Environment, present: u32) {
    let Environment { mode, rgb, alpha, .. } = environment;
    let is_missing = |source: &CombineSource| matches!(source, CombineSource::Unit(unit) if present & 1 << unit == 0);
    if *mode == EnvironmentMode::Combine && rgb.used_sources().iter().chain(alpha.used_sources()).any(is_missing) {
        (*rgb, *alpha) = (Combiner { operands: [CombineOperand::Color; 3], ..PASS_ALPHA }, PASS_ALPHA);
    }
}

fn unknown_pair(target: GLenum, pname: GLenum) -> GlError {
    gl_error!(GL_INVALID_ENUM, "{} is not a texture environment with the parameter {}", Named(target), Named(pname))
}

impl Context {
    pub fn set_environment(&mut self, target: GLenum, pname: GLenum, params: Params) -> GlResult {
        let unit = self.textures.active;
        let mut environment = self.textures.units[unit].environment;
        match (target, pname) {
            (GL_TEXTURE_ENV, _) => environment.set(pname, params)?,
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => environment.lod_bias = params.float()?,
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                let (unit, replaces) = (self.active_coordinate_unit()?, params.enumerant()?);
                ensure!(
                    replaces <= 1,
                    GL_INVALID_VALUE,
                    "GL_COORD_REPLACE must be GL_TRUE or GL_FALSE, not {replaces}"
                );
                self.textures.sprite_units = self.textures.sprite_units & !(1 << unit) | replaces << unit;
            }
            _ => return Err(unknown_pair(target, pname)),
        }
        if environment != self.textures.units[unit].environment {
            self.textures.units[unit].environment = environment;
        }
        Ok(())
    }

    pub(in crate::context) fn environment_color(&self, unit: usize) -> [f32; 4] {
        self.textures.units[unit].environment.environment.color
    }

    pub fn query_environment(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let unit = self.textures.active;
        let environment = &self.textures.units[unit].environment;
        match (target, pname) {
            (GL_TEXTURE_ENV, _) => environment.query(pname).map(|value| self.clamp_if_color(pname, value)),
            (GL_TEXTURE_FILTER_CONTROL, GL_TEXTURE_LOD_BIAS) => Ok(environment.lod_bias.into()),
            (GL_POINT_SPRITE, GL_COORD_REPLACE) => {
                Ok((self.textures.sprite_units & 1 << self.active_coordinate_unit()? != 0).into())
            }
            _ => Err(unknown_pair(target, pname)),
        }
    }
}
