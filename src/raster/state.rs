//! Everything that queued primitives need to know, as plain data that they share.

use super::{Position, SUBPIXELS, VertexLayout};
use crate::fragment::Operations;
use crate::surface::Rect;

/// The largest point size and line width.
pub const MAX_WIDTH: f32 = 1024.0;
/// The least size of an antialiased point or line.
pub const MIN_SMOOTH_WIDTH: f32 = 0.125;

pub struct DrawState {
    /// The pixels that may be drawn: the framebuffer, cut by the scissor box.
    pub bounds: Rect,
    /// Cut by the viewport too, which stands in for clipping at the sides of the view volume.
    pub polygon_bounds: Rect,
    pub layout: VertexLayout,
    pub flat: bool,
    /// Whether coverage is found at each sample rather than at the pixel's centre.
    pub multisample: bool,
    pub point: PointStyle,
    pub line: LineStyle,
    pub polygon: PolygonStyle,
    pub operations: Operations,
}

pub struct PointStyle {
    /// `None` if each vertex has its own.
    pub size: Option<f32>,
    pub smooth: bool,
    /// For sprites, a bit for each unit whose coordinates run across the point.
    pub sprite_units: Option<u32>,
    /// Smaller points are drawn at this size, and fainter.
    pub fade_threshold: f32,
}

pub struct LineStyle {
    pub width: f32,
    pub smooth: bool,
    /// The pattern, and how often each bit repeats.
    pub stipple: Option<(u16, i32)>,
}

pub struct PolygonStyle {
    pub smooth: bool,
    pub stipple: Option<Box<[u32; 32]>>,
    pub offset: Option<DepthOffset>,
}

/// Polygon offset (section 3.5.5), in depths from 0 to 1.
#[derive(Clone, Copy)]
pub struct DepthOffset {
    factor: f32,
    constant: f32,
}

impl DepthOffset {
    pub fn new(factor: f32, units: f32, depth_max: u32) -> Self {
        /// Interpolation may be off by one step, so this many are sure to be resolved.
        const STEPS_PER_UNIT: f32 = 2.0;
        Self { factor, constant: units * STEPS_PER_UNIT / depth_max as f32 }
    }

    /// For a polygon whose depth changes so much from one pixel to the next, along each axis.
    #[inline(always)]
    pub fn of_slopes(self, along_x: f32, along_y: f32) -> f32 {
        along_x.abs().max(along_y.abs()) * self.factor + self.constant
    }

    pub fn of_triangle(self, corners @ [a, b, c]: [Position; 3]) -> f32 {
        let area = Position::signed_area(corners);
        let scale = if area == 0 { 0.0 } else { SUBPIXELS as f32 / area as f32 };
        let slope = |to_b: i32, to_c: i32| ((b.z - a.z) * to_c as f32 - (c.z - a.z) * to_b as f32) * scale;
        self.of_slopes(slope(b.y - a.y, c.y - a.y), slope(b.x - a.x, c.x - a.x))
    }
}
