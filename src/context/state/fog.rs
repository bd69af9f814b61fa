//! Fog (section 3.10).

use crate::context::prelude::*;
use crate::fragment::FogMode;

gl_enum!(FogMode, "fog mode" { GL_LINEAR => Linear, GL_EXP => Exp, GL_EXP2 => Exp2 });

gl_enum! {
    pub enum FogSource, "fog coordinate source" { GL_FOG_COORD => Coordinate, GL_FRAGMENT_DEPTH => Depth }
}

#[derive(Clone)]
pub struct Fog {
    pub mode: FogMode,
    pub source: FogSource,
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

    pub fn set(&mut self, pname: GLenum, params: Params) -> GlResult {
        match pname {
            GL_FOG_MODE => self.mode = params.parse()?,
            GL_FOG_COORD_SRC => self.source = params.parse()?,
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
            GL_FOG_DENSITY => self.density.into(),
            GL_FOG_START => self.start.into(),
            GL_FOG_END => self.end.into(),
            GL_FOG_COLOR => Value::normalized(self.color),
            GL_FOG_INDEX => self.index.into(),
            _ => return None,
        })
    }
}
