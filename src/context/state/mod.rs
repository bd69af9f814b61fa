//! Server state, in structs that match the groups of `glPushAttrib`. Each file holds one topic's state, its commands
//! and its rows of the query table.

mod capabilities;
mod clamping;
mod fog;
mod hints;
mod lighting;
mod matrices;
mod per_fragment;
mod rasterization;
mod transform;

pub use capabilities::Capabilities;
pub use clamping::ClampColor;
pub use fog::Fog;
pub use lighting::{Faces, Lighting, ProvokingVertex};
pub use matrices::Matrices;
pub use per_fragment::StencilBuffer;
pub use transform::{ClipControl, PROGRAM_MATRIX_COUNT, Viewport};

use super::geometry::{Grids, RasterPosition};
use super::prelude::*;
use super::tracked::Tracked;

#[derive(Clone, Default)]
pub struct State {
    pub enabled: Tracked<Capabilities>,
    pub raster: RasterPosition,
    pub transform: Tracked<transform::Transform>,
    pub viewport: Tracked<Viewport>,
    pub lighting: Tracked<Lighting>,
    pub fog: Tracked<Fog>,
    pub point: Tracked<rasterization::Point>,
    pub line: Tracked<rasterization::Line>,
    pub polygon: Tracked<rasterization::Polygon>,
    pub polygon_stipple: Tracked<rasterization::PolygonStipple>,
    pub multisample: Tracked<per_fragment::Multisample>,
    pub scissor: Tracked<per_fragment::Scissor>,
    pub stencil: Tracked<StencilBuffer>,
    pub depth: Tracked<per_fragment::DepthBuffer>,
    pub color: Tracked<per_fragment::ColorBuffer>,
    pub clear_accum: [f32; 4],
    pub grids: Grids,
    pub hints: Tracked<hints::Hints>,
    pub list_base: GLuint,
}

impl State {
    pub fn query(&self, pname: GLenum) -> Option<Value> {
        (self.query_transform(pname))
            .or_else(|| self.lighting.query(pname))
            .or_else(|| self.fog.query(pname))
            .or_else(|| self.query_rasterization(pname))
            .or_else(|| self.query_per_fragment(pname))
            .or_else(|| self.hints.query(pname))
            .or_else(|| self.grids.query(pname))
    }
}

/// A viewport or scissor box, whose size must not be negative.
fn checked_box(x: GLint, y: GLint, width: GLsizei, height: GLsizei) -> GlResult<[GLint; 4]> {
    non_negative(width, "the width")?;
    non_negative(height, "the height")?;
    Ok([x, y, width, height])
}
