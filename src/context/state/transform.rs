//! The matrix mode, user clip planes and the viewport (sections 2.11 and 2.12).

use super::{State, checked_box};
use crate::context::prelude::*;
use crate::platform::settings::MAX_DIMENSION;
use crate::vertex::USER_PLANE_COUNT;

/// The matrices that only assembly programs read.
pub const PROGRAM_MATRIX_COUNT: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub enum MatrixMode {
    Modelview,
    Projection,
    Texture,
    Color,
    Program(usize),
}

impl GlEnum for MatrixMode {
    const WHAT: &str = "matrix mode";

    fn from_gl(value: GLenum) -> Option<Self> {
        let named = [Self::Modelview, Self::Projection, Self::Texture, Self::Color];
        named.into_iter().chain((0..PROGRAM_MATRIX_COUNT).map(Self::Program)).find(|mode| mode.to_gl() == value)
    }

    fn to_gl(self) -> GLenum {
        match self {
            Self::Modelview => GL_MODELVIEW,
            Self::Projection => GL_PROJECTION,
            Self::Texture => GL_TEXTURE,
            Self::Color => GL_COLOR,
            Self::Program(index) => GL_MATRIX0_ARB + index as GLenum,
        }
    }
}

gl_enum! {
    pub enum ClipOrigin, "clip origin" { GL_LOWER_LEFT => LowerLeft, GL_UPPER_LEFT => UpperLeft }
}

gl_enum! {
    pub enum ClipDepths, "clip depth mode" { GL_NEGATIVE_ONE_TO_ONE => FromMinusOne, GL_ZERO_TO_ONE => FromZero }
}

/// ARB_clip_control.
#[derive(Clone, Copy, PartialEq)]
pub struct ClipControl {
    origin: ClipOrigin,
    depths: ClipDepths,
}

impl Default for ClipControl {
    fn default() -> Self {
        Self { origin: ClipOrigin::LowerLeft, depths: ClipDepths::FromMinusOne }
    }
}

impl ClipControl {
    pub fn is_upside_down(self) -> bool {
        self.origin == ClipOrigin::UpperLeft
    }

    pub fn has_depths_from_zero(self) -> bool {
        self.depths == ClipDepths::FromZero
    }
}

#[derive(Clone)]
pub struct Transform {
    pub matrix_mode: MatrixMode,
    /// In eye coordinates.
    pub clip_planes: [[f64; 4]; USER_PLANE_COUNT],
    pub clip_control: ClipControl,
}

impl Default for Transform {
    fn default() -> Self {
        Self {
            matrix_mode: MatrixMode::Modelview,
            clip_planes: Default::default(),
            clip_control: ClipControl::default(),
        }
    }
}

#[derive(Clone)]
pub struct Viewport {
    /// `x`, `y`, width and height.
    pub area: [GLint; 4],
    pub depth_range: [f64; 2],
}

impl Default for Viewport {
    fn default() -> Self {
        Self { area: [0; 4], depth_range: [0.0, 1.0] }
    }
}

impl State {
    pub(super) fn query_transform(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_MATRIX_MODE => self.transform.matrix_mode.into(),
            GL_CLIP_ORIGIN => self.transform.clip_control.origin.into(),
            GL_CLIP_DEPTH_MODE => self.transform.clip_control.depths.into(),
            GL_VIEWPORT => self.viewport.area.into(),
            GL_DEPTH_RANGE => Value::normalized(self.viewport.depth_range),
            GL_MAX_CLIP_PLANES => USER_PLANE_COUNT.into(),
            GL_MAX_VIEWPORT_DIMS => [MAX_DIMENSION as GLint; 2].into(),
            _ => return None,
        })
    }
}

impl Context {
    pub fn set_viewport(&mut self, x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult {
        let limit = MAX_DIMENSION as GLsizei;
        self.state.viewport.area = checked_box(x, y, width.min(limit), height.min(limit))?;
        // Programs call this when their window changes size, and expect the buffers to have followed.
        self.note_viewport();
        Ok(())
    }

    pub fn set_clip_control(&mut self, origin: GLenum, depths: GLenum) -> GlResult {
        self.state.transform.clip_control = ClipControl { origin: origin.parse()?, depths: depths.parse()? };
        Ok(())
    }

    pub fn set_clip_plane(&mut self, plane: GLenum, equation: [f64; 4]) -> GlResult {
        self.state.transform.clip_planes[plane_index(plane)?] = self.eye_plane(equation);
        Ok(())
    }

    pub fn query_clip_plane(&self, plane: GLenum) -> GlResult<Value> {
        Ok(self.state.transform.clip_planes[plane_index(plane)?].into())
    }
}

fn plane_index(plane: GLenum) -> GlResult<usize> {
    let index = plane.wrapping_sub(GL_CLIP_PLANE0) as usize;
    if index < USER_PLANE_COUNT { Ok(index) } else { Err(unknown(plane, "clip plane")) }
}
