//! The parameters of a texture object (section 3.8.4).

use super::sampler_state::{BorderForm, SamplerState};
use super::targets::is_filtered;
use crate::context::prelude::*;
use crate::surface::Channels;
use crate::texture::{Shape, Swizzle};

gl_enum! {
    pub enum DepthMode, "depth texture mode" {
        GL_LUMINANCE => Luminance,
        GL_INTENSITY => Intensity,
        GL_ALPHA => Alpha,
        GL_RED => Red,
    }
}

gl_enum!(Swizzle, "swizzle" {
    GL_RED => Red,
    GL_GREEN => Green,
    GL_BLUE => Blue,
    GL_ALPHA => Alpha,
    GL_ZERO => Zero,
    GL_ONE => One,
});

#[derive(Clone, Copy, PartialEq)]
pub struct Parameters {
    pub sampler: SamplerState,
    pub priority: f32,
    pub base_level: usize,
    pub max_level: usize,
    pub generates_mipmaps: bool,
    depth_mode: DepthMode,
    pub swizzle: [Swizzle; 4],
}

pub fn parameter_value_count(pname: GLenum) -> usize {
    if matches!(pname, GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_SWIZZLE_RGBA) { 4 } else { 1 }
}

impl Parameters {
    pub fn new(shape: Shape) -> Self {
        Self {
            sampler: if is_filtered(shape) { SamplerState::new(shape) } else { SamplerState::unfiltered() },
            priority: 1.0,
            base_level: 0,
            max_level: 1000,
            generates_mipmaps: false,
            depth_mode: DepthMode::Luminance,
            swizzle: Swizzle::IDENTITY,
        }
    }

    fn set(&mut self, shape: Shape, pname: GLenum, params: Params, form: BorderForm) -> GlResult {
        match pname {
            GL_TEXTURE_PRIORITY => self.priority = clamp_unit(params.float()?),
            GL_TEXTURE_BASE_LEVEL => self.base_level = non_negative(params.integer()?, "the base level")?,
            GL_TEXTURE_MAX_LEVEL => self.max_level = non_negative(params.integer()?, "the maximum level")?,
            GL_GENERATE_MIPMAP => self.generates_mipmaps = params.boolean()?,
            GL_DEPTH_TEXTURE_MODE => self.depth_mode = params.parse()?,
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => {
                self.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize] = params.parse()?;
            }
            GL_TEXTURE_SWIZZLE_RGBA => {
                for (swizzle, name) in self.swizzle.iter_mut().zip(params.doubles::<4>()?) {
                    *swizzle = Params::from(name).parse()?;
                }
            }
            _ if is_filtered(shape) => self.sampler.set(pname, params, form)?,
            _ => return Err(unknown(pname, "parameter of a multisample texture")),
        }
        let is_rectangle = shape == Shape::Rectangle;
        let suits = !is_rectangle || self.sampler.suits_rectangles(3);
        ensure!(suits, GL_INVALID_ENUM, "a rectangle texture cannot repeat, and has no mipmaps to filter");
        let has_base = self.base_level == 0 || (is_filtered(shape) && !is_rectangle);
        ensure!(has_base, GL_INVALID_OPERATION, "a {} has only level 0", Named(shape.to_gl()));
        Ok(())
    }

    fn query(&self, pname: GLenum, form: BorderForm) -> GlResult<Value> {
        Ok(match pname {
            GL_TEXTURE_PRIORITY => Value::normalized([self.priority]),
            GL_TEXTURE_RESIDENT => true.into(),
            GL_TEXTURE_BASE_LEVEL => self.base_level.into(),
            GL_TEXTURE_MAX_LEVEL => self.max_level.into(),
            GL_GENERATE_MIPMAP => self.generates_mipmaps.into(),
            GL_DEPTH_TEXTURE_MODE => self.depth_mode.into(),
            GL_TEXTURE_SWIZZLE_R..=GL_TEXTURE_SWIZZLE_A => self.swizzle[(pname - GL_TEXTURE_SWIZZLE_R) as usize].into(),
            GL_TEXTURE_SWIZZLE_RGBA => self.swizzle.map(Swizzle::to_gl).into(),
            _ => self.sampler.query(pname, form)?,
        })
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
}

fn check_has_parameters(shape: Shape) -> GlResult {
    ensure!(shape != Shape::Buffer, GL_INVALID_ENUM, "a buffer texture has no parameters");
    Ok(())
}

impl Context {
    pub fn set_texture_parameter(&mut self, shape: Shape, pname: GLenum, params: Params, form: BorderForm) -> GlResult {
        check_has_parameters(shape)?;
        self.check_parameter_known(pname, params)?;
        let texture = self.bound_texture(shape).lock();
        let (old, last_level) = (texture.parameters, texture.immutable_level_count().checked_sub(1));
        drop(texture);
        let mut new = old;
        new.set(shape, pname, params, form)?;
        // Drawing would clamp it anyway, but piglit expects a query to show that.
        if let (GL_TEXTURE_MAX_LEVEL, Some(last_level)) = (pname, last_level) {
            new.max_level = new.max_level.min(last_level);
        }
        // Many programs set the same parameters after every binding.
        if new != old {
            self.change_bound_texture(shape, |_, texture| texture.parameters = new);
        }
        Ok(())
    }

    pub fn query_texture_parameter(&self, shape: Shape, pname: GLenum, form: BorderForm) -> GlResult<Value> {
        check_has_parameters(shape)?;
        self.profile.known(pname)?;
        let value = match self.bound_texture(shape).lock() {
            texture if pname == GL_TEXTURE_IMMUTABLE_FORMAT => texture.is_immutable.into(),
            texture if pname == GL_TEXTURE_IMMUTABLE_LEVELS => texture.immutable_level_count().into(),
            texture => texture.parameters.query(pname, form)?,
        };
        Ok(self.reported_parameter(pname, value, form))
    }
}
