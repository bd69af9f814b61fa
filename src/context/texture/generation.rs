//! `glTexGen` (section 2.11.4).

use crate::context::prelude::*;
use crate::vertex::{GenerationMode, Generator};

gl_enum! {
    pub enum Coordinate, "texture coordinate" { GL_S => S, GL_T => T, GL_R => R, GL_Q => Q }
}

gl_enum!(GenerationMode, "generation mode" {
        GL_OBJECT_LINEAR => ObjectLinear,
        GL_EYE_LINEAR => EyeLinear,
        GL_SPHERE_MAP => SphereMap,
        GL_REFLECTION_MAP => ReflectionMap,
        GL_NORMAL_MAP => NormalMap,
});

impl GenerationMode {
    fn generates(self, coordinate: Coordinate) -> bool {
        match self {
            Self::ObjectLinear | Self::EyeLinear => true,
            Self::SphereMap => matches!(coordinate, Coordinate::S | Coordinate::T),
            Self::ReflectionMap | Self::NormalMap => coordinate != Coordinate::Q,
        }
    }
}

/// How one coordinate is generated, when it is.
#[derive(Clone, Copy)]
pub struct Generation {
    mode: GenerationMode,
    object_plane: [f64; 4],
    /// In eye coordinates.
    eye_plane: [f64; 4],
}

impl Generation {
    pub fn new(axis: usize) -> Self {
        let plane = std::array::from_fn(|index| if index == axis && axis < 2 { 1.0 } else { 0.0 });
        Self { mode: GenerationMode::EyeLinear, object_plane: plane, eye_plane: plane }
    }

    pub fn generator(&self) -> Generator {
        let plane = if self.mode == GenerationMode::ObjectLinear { self.object_plane } else { self.eye_plane };
        Generator { mode: self.mode, plane: plane.map(|coefficient| coefficient as f32) }
    }
}

pub fn generation_value_count(pname: GLenum) -> usize {
    if matches!(pname, GL_OBJECT_PLANE | GL_EYE_PLANE) { 4 } else { 1 }
}

impl Context {
    pub fn set_generation(&mut self, coord: GLenum, pname: GLenum, params: Params) -> GlResult {
        let (unit, coordinate): (_, Coordinate) = (self.active_coordinate_unit()?, coord.parse()?);
        let mut generation = self.textures.units[unit].generation[coordinate as usize];
        match pname {
            GL_TEXTURE_GEN_MODE => generation.mode = params.parse()?,
            GL_OBJECT_PLANE => generation.object_plane = params.doubles()?,
            GL_EYE_PLANE => generation.eye_plane = self.eye_plane(params.doubles()?),
            _ => return Err(unknown(pname, "generation parameter")),
        }
        let mode = generation.mode;
        ensure!(mode.generates(coordinate), GL_INVALID_ENUM, "{} cannot give {}", Named(mode.to_gl()), Named(coord));
        self.textures.units[unit].generation[coordinate as usize] = generation;
        Ok(())
    }

    pub(in crate::context) fn generation_plane(&self, unit: usize, axis: usize, is_eye: bool) -> [f32; 4] {
        let Generation { eye_plane, object_plane, .. } = self.textures.units[unit].generation[axis];
        if is_eye { eye_plane } else { object_plane }.map(|coefficient| coefficient as f32)
    }

    pub fn query_generation(&self, coord: GLenum, pname: GLenum) -> GlResult<Value> {
        let unit = &self.textures.units[self.active_coordinate_unit()?];
        let generation = &unit.generation[coord.parse::<Coordinate>()? as usize];
        Ok(match pname {
            GL_TEXTURE_GEN_MODE => generation.mode.into(),
            GL_OBJECT_PLANE => generation.object_plane.into(),
            GL_EYE_PLANE => generation.eye_plane.into(),
            _ => return Err(unknown(pname, "generation parameter")),
        })
    }
}
