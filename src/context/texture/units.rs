//! Texture units: what each has bound and enabled, and the stages that result (section 3.8.15).

use std::sync::Arc;

use super::environment::{UnitEnvironment, require_units};
use super::generation::Generation;
use super::palette::Palette;
use super::parameters::MAX_LOD_BIAS;
use super::targets::{SHAPES, max_size};
use super::{ByShape, TextureObject};
use crate::context::geometry::texture_unit;
use crate::context::prelude::*;
use crate::fragment::TextureStage;
use crate::texture::{MAX_ANISOTROPY, Shape, UNIT_COUNT};
use crate::vertex::Generator;

/// The formats that suit any image. DXT1 with alpha does not: it turns transparent texels black.
const GENERAL_COMPRESSED_FORMATS: [GLenum; 3] =
    [GL_COMPRESSED_RGB_S3TC_DXT1_EXT, GL_COMPRESSED_RGBA_S3TC_DXT3_EXT, GL_COMPRESSED_RGBA_S3TC_DXT5_EXT];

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
    targets: ByShape<bool>,
    generation: [bool; 4],
}

impl Switches {
    fn switch(&mut self, capability: GLenum) -> Option<&mut bool> {
        Some(match capability {
            GL_TEXTURE_GEN_S..=GL_TEXTURE_GEN_Q => &mut self.generation[(capability - GL_TEXTURE_GEN_S) as usize],
            _ => &mut self.targets[Shape::from_gl(capability)? as usize],
        })
    }
}

impl Context {
    pub fn set_active_texture(&mut self, name: GLenum) -> GlResult {
        let unit = texture_unit(name).ok_or_else(|| unknown(name, "texture unit"))?;
        if unit != self.textures.active {
            (self.textures.active, self.textures.last_used) = (unit, self.textures.last_used.max(unit));
        }
        Ok(())
    }

    /// The stages of the units that are enabled and have a complete texture, in order.
    pub(in crate::context) fn texture_stages(&self) -> Vec<TextureStage> {
        let units = self.textures.units.iter().zip(&self.textures.enabled).enumerate();
        let enabled = units.filter_map(|(index, (unit, switches))| {
            Some((index, unit, switches.targets.iter().rposition(|&is_enabled| is_enabled)?))
        });
        let is_seamless = self.state.enabled.has(GL_TEXTURE_CUBE_MAP_SEAMLESS);
        let mut stages = Vec::with_capacity(enabled.clone().count());
        stages.extend(enabled.filter_map(|(index, unit, shape)| {
            let texture =
                unit.bound[shape].lock().snapshot(unit.environment.lod_bias, is_seamless, self.overriding_palette())?;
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

    /// Returns whether this is one of the active unit's capabilities.
    pub(in crate::context) fn set_texture_capability(&mut self, capability: GLenum, on: bool) -> bool {
        let unit = self.textures.active;
        let mut switches = self.textures.enabled[unit];
        let Some(switch) = switches.switch(capability) else { return false };
        if std::mem::replace(switch, on) != on {
            self.textures.enabled[unit] = switches;
        }
        true
    }

    pub(in crate::context) fn texture_capability(&self, capability: GLenum) -> Option<bool> {
        { self.textures.enabled[self.textures.active] }.switch(capability).copied()
    }

    pub(in crate::context) fn query_texture_state(&self, pname: GLenum) -> Option<Value> {
        const BINDINGS: ByShape<GLenum> = [
            GL_TEXTURE_BINDING_1D,
            GL_TEXTURE_BINDING_2D,
            GL_TEXTURE_BINDING_RECTANGLE_ARB,
            GL_TEXTURE_BINDING_3D,
            GL_TEXTURE_BINDING_CUBE_MAP,
        ];
        Some(match pname {
            GL_ACTIVE_TEXTURE => (GL_TEXTURE0 + self.textures.active as GLenum).into(),
            GL_MAX_TEXTURE_UNITS => UNIT_COUNT.into(),
            GL_MAX_TEXTURE_SIZE => max_size(Shape::Plane).into(),
            GL_MAX_RECTANGLE_TEXTURE_SIZE_ARB => max_size(Shape::Rectangle).into(),
            GL_MAX_3D_TEXTURE_SIZE => max_size(Shape::Volume).into(),
            GL_MAX_CUBE_MAP_TEXTURE_SIZE => max_size(Shape::Cube).into(),
            GL_MAX_TEXTURE_LOD_BIAS => MAX_LOD_BIAS.into(),
            GL_MAX_TEXTURE_MAX_ANISOTROPY => MAX_ANISOTROPY.into(),
            GL_NUM_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS.len().into(),
            GL_COMPRESSED_TEXTURE_FORMATS => GENERAL_COMPRESSED_FORMATS.into(),
            _ => self.bound_texture(SHAPES[BINDINGS.iter().position(|&binding| binding == pname)?]).name.into(),
        })
    }
}
