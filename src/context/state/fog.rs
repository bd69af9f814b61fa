//! Fog (section 3.10).

use crate::context::prelude::*;
use crate::fragment::FogMode;
use crate::vertex;

gl_enum!(FogMode, "fog mode" { GL_LINEAR => Linear, GL_EXP => Exp, GL_EXP2 => Exp2 });

gl_enum! {
    pub enum FogSource, "fog coordinate source" { GL_FOG_COORD => Coordinate, GL_FRAGMENT_DEPTH => Depth }
}

gl_enum! {
    pub enum FogDistance, "fog distance mode" {
        GL_EYE_PLANE_ABSOLUTE_NV => AbsolutePlane,
        GL_EYE_PLANE => SignedPlane,
        GL_EYE_RADIAL_NV => Radial,
    }
}

#[derive(Clone)]
pub struct Fog {
    pub mode: FogMode,
    pub source: FogSource,
    distance: FogDistance,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: [f32; 4],
    pub index: f32,
}

impl Default for Fog {
    fn default() -> Self {
        Self {
            mode: FogMode::Exp,
            source: FogSource::Depth,
            distance: FogDistance::AbsolutePlane,
            density: 1.0,
            start: 0.0,
            end: 1.0,
            color: [0.0; 4],
            index: 0.0,
        }
    }
}

impl Fog {
    pub fn value_count(pname: GLenum) -> usize {
        if pname == GL_FOG_COLOR { 4 } else { 1 }
    }

    pub fn uses_coordinate(&self) -> bool {
        self.source == FogSource::Coordinate
    }

    pub fn vertex_source(&self) -> vertex::FogSource {
        match (self.source, self.distance) {
            (FogSource::Coordinate, _) => vertex::FogSource::Coordinate,
            (FogSource::Depth, FogDistance::Radial) => vertex::FogSource::EyeRadius,
            (FogSource::Depth, _) => vertex::FogSource::EyePlane,
        }
    }

    /// Whether each fragment's distance is the magnitude of what its vertices give it.
    pub fn takes_magnitude(&self) -> bool {
        self.source == FogSource::Depth && self.distance == FogDistance::AbsolutePlane
    }

    pub fn set(&mut self, pname: GLenum, params: Params) -> GlResult {
        match pname {
            GL_FOG_MODE => self.mode = params.parse()?,
            GL_FOG_COORD_SRC => self.source = params.parse()?,
            GL_FOG_DISTANCE_MODE_NV => self.distance = params.parse()?,
            GL_FOG_DENSITY => self.density = params.float_in(pname, 0.0..=f32::INFINITY)?,
            GL_FOG_START => self.start = params.float()?,
            GL_FOG_END => self.end = params.float()?,
            GL_FOG_COLOR => self.color = params.color()?,
            GL_FOG_INDEX => self.index = params.float()?,
            _ => return Err(unknown(pname, "fog parameter")),
        }
        Ok(())
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_FOG_MODE => self.mode.into(),
            GL_FOG_COORD_SRC => self.source.into(),
            GL_FOG_DISTANCE_MODE_NV => self.distance.into(),
            GL_FOG_DENSITY => self.density.into(),
            GL_FOG_START => self.start.into(),
            GL_FOG_END => self.end.into(),
            GL_FOG_COLOR => Value::normalized(self.color),
            GL_FOG_INDEX => self.index.into(),
            _ => return None,
        })
    }
}
