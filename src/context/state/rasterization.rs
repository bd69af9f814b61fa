//! The state of points, lines and polygons (sections 3.3 to 3.5).

use super::{Faces, State};
use crate::context::prelude::*;
use crate::raster::{Facing, MAX_WIDTH, MIN_SMOOTH_SIZE, SUBPIXEL_BITS};
use crate::vertex::{PolygonMode, Side};

gl_enum!(PolygonMode, "polygon mode" { GL_POINT => Point, GL_LINE => Line, GL_FILL => Fill });

gl_enum! {
    pub enum Winding, "winding" { GL_CW => Clockwise, GL_CCW => CounterClockwise }
}

#[derive(Clone)]
pub struct Point {
    pub size: f32,
    pub min_size: f32,
    pub max_size: f32,
    pub fade_threshold: f32,
    pub attenuation: [f32; 3],
    pub sprite_origin_is_lower_left: bool,
}

impl Point {
    const UNATTENUATED: [f32; 3] = [1.0, 0.0, 0.0];

    /// Whether a multisampled point may be smaller than the fade threshold.
    pub fn can_fade(&self) -> bool {
        self.is_attenuated() || self.unattenuated_size() < self.fade_threshold
    }

    pub fn is_attenuated(&self) -> bool {
        self.attenuation != Self::UNATTENUATED
    }

    pub fn size_range(&self) -> [f32; 2] {
        [self.min_size, self.max_size.min(MAX_WIDTH)]
    }

    pub fn unattenuated_size(&self) -> f32 {
        let [least, greatest] = self.size_range();
        self.size.max(least).min(greatest)
    }

    pub fn set_size(&mut self, size: f32) -> GlResult {
        ensure!(size > 0.0, GL_INVALID_VALUE, "the size must be positive, not {size}");
        self.size = size;
        Ok(())
    }

    pub fn set(&mut self, pname: GLenum, params: Params) -> GlResult {
        let size = || params.float_in(pname, 0.0..=f32::INFINITY);
        match pname {
            GL_POINT_SIZE_MIN => self.min_size = size()?,
            GL_POINT_SIZE_MAX => self.max_size = size()?,
            GL_POINT_FADE_THRESHOLD_SIZE => self.fade_threshold = size()?,
            GL_POINT_DISTANCE_ATTENUATION => self.attenuation = params.floats()?,
            GL_POINT_SPRITE_COORD_ORIGIN => {
                let origin = params.enumerant()?;
                ensure!(
                    matches!(origin, GL_LOWER_LEFT | GL_UPPER_LEFT),
                    GL_INVALID_VALUE,
                    "{} is no origin",
                    Named(origin)
                );
                self.sprite_origin_is_lower_left = origin == GL_LOWER_LEFT;
            }
            _ => return Err(unknown(pname, "point parameter")),
        }
        Ok(())
    }
}

impl Default for Point {
    fn default() -> Self {
        Self {
            size: 1.0,
            min_size: 0.0,
            max_size: MAX_WIDTH,
            fade_threshold: 1.0,
            attenuation: Self::UNATTENUATED,
            sprite_origin_is_lower_left: false,
        }
    }
}

#[derive(Clone)]
pub struct Line {
    pub width: f32,
    pub stipple_pattern: u16,
    pub stipple_repeat: i32,
}

impl Line {
    pub fn set_stipple(&mut self, repeat: GLint, pattern: GLushort) {
        (self.stipple_repeat, self.stipple_pattern) = (repeat.clamp(1, 256), pattern);
    }
}

impl Default for Line {
    fn default() -> Self {
        Self { width: 1.0, stipple_pattern: u16::MAX, stipple_repeat: 1 }
    }
}

#[derive(Clone)]
pub struct Polygon {
    pub culled: Faces,
    pub front: Winding,
    /// For front and back faces.
    pub modes: [PolygonMode; 2],
    pub offset_factor: f32,
    pub offset_units: f32,
}

impl Polygon {
    pub fn facing(&self, culls: bool) -> Facing {
        let culled = [Side::Front, Side::Back].map(|side| culls && self.culled.sides().contains(&side));
        Facing { front_is_clockwise: self.front == Winding::Clockwise, culled }
    }
}

impl Default for Polygon {
    fn default() -> Self {
        Self {
            culled: Faces::Back,
            front: Winding::CounterClockwise,
            modes: [PolygonMode::Fill; 2],
            offset_factor: 0.0,
            offset_units: 0.0,
        }
    }
}

/// Rows from the bottom up; bit `x` of a row is column `x`.
#[derive(Clone)]
pub struct PolygonStipple(pub [u32; 32]);

impl Default for PolygonStipple {
    fn default() -> Self {
        Self([u32::MAX; 32])
    }
}

impl Context {
    pub fn set_line_width(&mut self, width: f32) -> GlResult {
        ensure!(width > 0.0, GL_INVALID_VALUE, "the width must be positive, not {width}");
        let is_allowed = width <= 1.0 || self.flags & GL_CONTEXT_FLAG_FORWARD_COMPATIBLE_BIT == 0;
        ensure!(is_allowed, GL_INVALID_VALUE, "a forward-compatible context has no wide lines");
        self.state.line.width = width;
        Ok(())
    }

    pub fn set_polygon_mode(&mut self, face: GLenum, mode: GLenum) -> GlResult {
        let (faces, mode): (Faces, _) = (face.parse()?, mode.parse()?);
        ensure!(faces == Faces::Both || self.profile.is_compatibility(), GL_INVALID_ENUM, "both faces have one mode");
        faces.sides().iter().for_each(|&side| self.state.polygon.modes[side as usize] = mode);
        Ok(())
    }
}

impl State {
    pub(super) fn query_rasterization(&self, pname: GLenum) -> Option<Value> {
        let Self { point, line, polygon, .. } = self;
        Some(match pname {
            GL_POINT_SIZE => point.size.into(),
            GL_POINT_SIZE_MIN => point.min_size.into(),
            GL_POINT_SIZE_MAX => point.max_size.into(),
            GL_POINT_FADE_THRESHOLD_SIZE => point.fade_threshold.into(),
            GL_POINT_DISTANCE_ATTENUATION => point.attenuation.into(),
            GL_POINT_SPRITE_COORD_ORIGIN => {
                if point.sprite_origin_is_lower_left { GL_LOWER_LEFT } else { GL_UPPER_LEFT }.into()
            }
            GL_LINE_WIDTH => line.width.into(),
            GL_LINE_STIPPLE_PATTERN => i32::from(line.stipple_pattern).into(),
            GL_LINE_STIPPLE_REPEAT => line.stipple_repeat.into(),
            GL_CULL_FACE_MODE => polygon.culled.into(),
            GL_FRONT_FACE => polygon.front.into(),
            GL_POLYGON_MODE => polygon.modes.map(GlEnum::to_gl).into(),
            GL_POLYGON_OFFSET_FACTOR => polygon.offset_factor.into(),
            GL_POLYGON_OFFSET_UNITS => polygon.offset_units.into(),
            GL_ALIASED_POINT_SIZE_RANGE | GL_ALIASED_LINE_WIDTH_RANGE | GL_SMOOTH_LINE_WIDTH_RANGE => {
                [1.0, MAX_WIDTH].into()
            }
            GL_SMOOTH_POINT_SIZE_RANGE => [MIN_SMOOTH_SIZE, MAX_WIDTH].into(),
            GL_SMOOTH_POINT_SIZE_GRANULARITY | GL_SMOOTH_LINE_WIDTH_GRANULARITY => MIN_SMOOTH_SIZE.into(),
            GL_SUBPIXEL_BITS => SUBPIXEL_BITS.into(),
            _ => return None,
        })
    }
}
