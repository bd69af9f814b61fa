//! Everything that queued primitives need to know, as plain data that they share.

use super::{DepthEncoding, DepthOffset, VertexLayout};
use crate::fragment::{Operations, Side};
use crate::program::SemanticSet;
use crate::surface::Rect;

/// The largest point size and line width.
pub const MAX_WIDTH: f32 = 1024.0;
/// The least size of an antialiased point, and the step between sizes. A line is at least a pixel wide.
pub const MIN_SMOOTH_SIZE: f32 = 0.125;

pub struct DrawState {
    /// The pixels that may be drawn: the framebuffer, cut by the scissor box.
    pub bounds: Rect,
    /// Cut by the viewport too, which stands in for clipping at the sides of the view volume.
    pub polygon_bounds: Rect,
    /// For points and lines: `bounds` if they are clipped at those sides, and otherwise `polygon_bounds`.
    pub stroke_bounds: Rect,
    pub layout: VertexLayout,
    pub depth: DepthEncoding,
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
    /// For sprites, the texture coordinates that run across the point.
    pub sprite: Option<SemanticSet>,
    /// Whether a sprite's `t` runs upwards.
    pub is_upside_down: bool,
    /// Smaller points are drawn at this size, and fainter.
    pub fade_threshold: f32,
}

pub struct LineStyle {
    pub width: f32,
    pub smooth: bool,
    /// The pattern, and how often each bit repeats.
    pub stipple: Option<(u16, i32)>,
}

/// Which polygons face the front, and which are drawn (section 3.5.1).
#[derive(Clone, Copy, Default)]
pub struct Facing {
    pub front_is_clockwise: bool,
    /// Front and back faces.
    pub culled: [bool; 2],
}

impl Facing {
    /// The side that a polygon shows, unless it is culled. One without area shows its back.
    #[inline(always)]
    pub fn visible_side(self, signed_area: f64) -> Option<Side> {
        let is_front = if self.front_is_clockwise { signed_area < 0.0 } else { signed_area > 0.0 };
        Some(if is_front { Side::Front } else { Side::Back }).filter(|&side| !self.culled[side as usize])
    }
}

pub struct PolygonStyle {
    pub facing: Facing,
    pub smooth: bool,
    pub stipple: Option<Box<[u32; 32]>>,
    pub offset: Option<DepthOffset>,
}
