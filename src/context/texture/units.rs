//! Texture units: what each has bound and enabled, and the stages that result (section 3.8.15).

use std::sync::Arc;

use relicgl_program::shader::Target;

use super::buffer_textures::MAX_BUFFER_TEXELS;
use super::environment::{UnitEnvironment, require_units};
use super::formats::listed_compressed_formats;
use super::generation::Generation;
use super::palette::Palette;
use super::sampler_state::MAX_LOD_BIAS;
use super::sampler_state::UnitRules;
use super::targets::{ENABLED_SHAPE_COUNT, MAX_ARRAY_LAYERS, max_size, sampled_shape, shape_of_binding};
use super::{ByShape, IMAGE_UNIT_COUNT, TextureObject};
use crate::context::prelude::*;
use crate::context::profile::Api;
use crate::fragment::TextureStage;
use crate::surface::SAMPLE_COUNT;
use crate::texture::{MAX_ANISOTROPY, Shape, Texture, UNIT_COUNT};
use crate::vertex::Generator;

#[derive(Clone)]
pub struct Unit {
    pub bound: ByShape<Arc<TextureObject>>,
    pub environment: UnitEnvironment,
    pub generation: [Generation; 4],
}

impl Unit {
    pub fn new(bound: ByShape<Arc<TextureObject>>) -> Self {
        Self { bound, environment: UnitEnvironment::default(), generation: std::array::from_fn(Generation::new) }
    }
}

/// The capabilities that each unit has.
#[derive(Clone, Copy, Default)]
pub struct Switches {
    targets: [bool; ENABLED_SHAPE_COUNT],
    generation: [bool; 4],
}

impl Switches {
    fn switch(&mut self, capability: GLenum) -> Option<&mut bool> {
        Some(match capability {
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => &mut self.generation[(capability - GL_TEXTURE_GEN_S) as usize],
            _ => self.targets.get_mut(Shape::from_gl(capability)? as usize)?,
        })
    }
}

impl Context {
    pub fn set_active_texture(&mut self, name: GLenum) -> GlResult {
        let unit = name.wrapping_sub(GL_TEXTURE0) as usize;
        let count = if self.profile.shading_language().is_some() { IMAGE_UNIT_COUNT } else { UNIT_COUNT };
        ensure!(unit < count, GL_INVALID_ENUM, "{} is not a valid texture unit", Named(name));
        if unit != self.textures.active {
            (self.textures.active, self.textures.last_used) = (unit, self.textures.last_used.max(unit));
        }
        Ok(())
    }

    /// The active unit, for a command that needs its texture coordinates.
    pub(in crate::context) fn active_coordinate_unit(&self) -> GlResult<usize> {
        let unit = self.textures.active;
        ensure!(unit < UNIT_COUNT, GL_INVALID_OPERATION, "the active unit, {unit}, has no texture coordinates");
        Ok(unit)
    }

    /// What a shader's sampler reads from a unit, unless that is incomplete.
    pub(in crate::context) fn sampled_texture(&self, unit: usize, target: Target) -> Option<Texture> {
        self.snapshot_texture(unit, sampled_shape(target) as usize, true)
    }

    fn snapshot_texture(&self, index: usize, shape: usize, is_for_shader: bool) -> Option<Texture> {
        let (unit, api) = (self.textures.units.get(index)?, self.profile.api);
        if shape == Shape::Buffer as usize {
            self.refresh_buffer_texture(&unit.bound[shape]).ok()?;
        }
        let rules = UnitRules {
            sampler: self.textures.samplers[index].as_ref().map(|sampler| *sampler.state.lock()),
            palette: self.overriding_palette(),
            lod_bias: unit.environment.lod_bias,
            is_seamless: api == Api::Es || self.state.enabled.has(GL_TEXTURE_CUBE_MAP_SEAMLESS),
            is_for_shader,
            api,
        };
        unit.bound[shape].lock().snapshot(&rules)
    }

    /// The stages of the units that are enabled and have a complete texture, in order.
    pub(in crate::context) fn texture_stages(&self) -> Vec<TextureStage> {
        let units = self.textures.units.iter().zip(&self.textures.enabled).enumerate();
        let enabled = units.filter_map(|(index, (unit, switches))| {
            Some((index, unit, switches.targets.iter().rposition(|&is_enabled| is_enabled)?))
        });
        let mut stages = Vec::with_capacity(enabled.clone().count());
        stages.extend(enabled.filter_map(|(index, unit, shape)| {
            let texture = self.snapshot_texture(index, shape, false)?;
            Some(TextureStage { unit: index, texture, environment: unit.environment.applied() })
        }));
        let present = stages.iter().fold(0, |units, stage| units | 1 << stage.unit);
        stages.iter_mut().for_each(|stage| require_units(&mut stage.environment, present));
        stages
    }

    /// The shared palette, if it is enabled.
    pub(super) fn overriding_palette(&self) -> Option<&Palette> {
        self.state.enabled.has(GL_SHARED_TEXTURE_PALETTE_EXT).then_some(&self.textures.shared_palette)
    }

    /// How each of a unit's four coordinates is generated, if it is.
    pub(in crate::context) fn coordinate_generators(&self, unit: usize) -> [Option<Generator>; 4] {
        let (enabled, generation) = (self.textures.enabled[unit].generation, &self.textures.units[unit].generation);
        std::array::from_fn(|axis| enabled[axis].then(|| generation[axis].generator()))
    }

    /// Bit `n` is set if point sprites replace unit `n`'s coordinates.
    pub(in crate::context) fn sprite_units(&self) -> u32 {
        self.textures.sprite_units
    }

    /// Returns whether this is a capability of units. One without coordinates stays disabled, and cannot generate them.
    pub(in crate::context) fn set_texture_capability(&mut self, capability: GLenum, on: bool) -> GlResult<bool> {
        let unit = self.textures.active;
        let mut switches = self.active_switches();
        let Some(switch) = switches.switch(capability) else { return Ok(false) };
        if matches!(capability, GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q) {
            self.active_coordinate_unit()?;
        }
        if std::mem::replace(switch, on) != on && unit < UNIT_COUNT {
            self.textures.enabled[unit] = switches;
        }
        Ok(true)
    }

    pub(in crate::context) fn texture_capability(&self, capability: GLenum) -> Option<bool> {
        self.active_switches().switch(capability).copied()
    }

    fn active_switches(&self) -> Switches {
        self.textures.enabled.get(self.textures.active).copied().unwrap_or_default()
    }

    pub(in crate::context) fn query_texture_state(&self, pname: GLenum) -> Option<Value> {
        let buffer_texture = || self.bound_texture(Shape::Buffer).lock();
        Some(match pname {
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => buffer_texture().attached_buffer_name().into(),
            GL_TEXTURE_BUFFER_FORMAT_ARB => buffer_texture().attached_buffer_format(self.profile).into(),
            GL_MAX_TEXTURE_BUFFER_SIZE => MAX_BUFFER_TEXELS.into(),
            GL_ACTIVE_TEXTURE => (GL_TEXTURE0 + self.textures.active as GLenum).into(),
            GL_SAMPLER_BINDING => self.textures.samplers[self.textures.active].as_ref().map_or(0, |it| it.name).into(),
            GL_MAX_TEXTURE_UNITS | GL_MAX_TEXTURE_COORDS => UNIT_COUNT.into(),
            GL_MAX_COMBINED_TEXTURE_IMAGE_UNITS => IMAGE_UNIT_COUNT.into(),
            GL_MAX_TEXTURE_IMAGE_UNITS | GL_MAX_VERTEX_TEXTURE_IMAGE_UNITS | GL_MAX_GEOMETRY_TEXTURE_IMAGE_UNITS => {
                (IMAGE_UNIT_COUNT / 3).into()
            }
            GL_MAX_ARRAY_TEXTURE_LAYERS => MAX_ARRAY_LAYERS.into(),
            GL_MAX_COLOR_TEXTURE_SAMPLES | GL_MAX_DEPTH_TEXTURE_SAMPLES | GL_MAX_INTEGER_SAMPLES => SAMPLE_COUNT.into(),
            GL_MAX_TEXTURE_SIZE => max_size(Shape::Plane).into(),
            GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Shape::Rectangle).into(),
            GL_MAX_3D_TEXTURE_SIZE => max_size(Shape::Volume).into(),
            GL_MAX_CUBE_MAP_TEXTURE_SIZE => max_size(Shape::Cube).into(),
            GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS.into(),
            GL_MAX_TEXTURE_MAX_ANISOTROPY => MAX_ANISOTROPY.into(),
            GL_NUM_COMPRESSED_TEXTURE_FORMATS => listed_compressed_formats(self.profile).count().into(),
            GL_COMPRESSED_TEXTURE_FORMATS => Value::of(listed_compressed_formats(self.profile)),
            _ => self.bound_texture(shape_of_binding(pname)?).name.into(),
        })
    }
}
