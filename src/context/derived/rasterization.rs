//! What primitive assembly and the rasteriser work from.

use std::sync::Arc;

use crate::context::prelude::*;
use crate::context::state::State;
use crate::program::{Semantic, SemanticSet};
use crate::raster::{DepthEncoding, DepthOffset, DrawState, Facing, LineStyle, PointStyle, PolygonStyle, VertexLayout};
use crate::simd::set_bits;
use crate::surface::{Rect, Targets};
use crate::vertex::{PolygonMode, PolygonRules};

impl Context {
    pub(super) fn derive_draw_state(&mut self) -> GlResult {
        let targets = self.draw_targets()?;
        self.renderer.set_targets(&targets)?;
        let multisample = targets.samples > 1 && self.state.enabled.has(GL_MULTISAMPLE);
        let operations = self.fragment_operations(&targets, multisample);

        let State { enabled, point, line, scissor, viewport, .. } = &self.state;
        let as_rect = |[x, y, width, height]: [GLint; 4]| Rect::new(x, y, width, height);
        let bounds =
            if enabled.has(GL_SCISSOR_TEST) { targets.bounds.intersect(as_rect(scissor.area)) } else { targets.bounds };
        let smooth = |capability| enabled.has(capability) && !multisample;
        let varyings = operations.program.inputs();
        let layout = self.layout_of(if point.is_attenuated() { varyings.with(Semantic::POINT_SIZE) } else { varyings });
        let state = DrawState {
            bounds,
            polygon_bounds: bounds.intersect(as_rect(viewport.area)),
            layout,
            depth: DepthEncoding::new(
                targets.depth_format(),
                enabled.has(GL_DEPTH_CLAMP).then_some(viewport.depth_range),
            ),
            multisample,
            point: PointStyle {
                size: (!point.is_attenuated()).then(|| point.unattenuated_size()),
                smooth: smooth(GL_POINT_SMOOTH) && !enabled.has(GL_POINT_SPRITE),
                sprite: enabled
                    .has(GL_POINT_SPRITE)
                    .then(|| set_bits(self.sprite_units()).map(Semantic::texcoord).collect()),
                fade_threshold: if multisample { point.fade_threshold } else { 0.0 },
            },
            line: LineStyle {
                width: line.width,
                smooth: smooth(GL_LINE_SMOOTH),
                stipple: enabled.has(GL_LINE_STIPPLE).then_some((line.stipple_pattern, line.stipple_repeat)),
            },
            polygon: PolygonStyle {
                facing: self.facing(),
                smooth: smooth(GL_POLYGON_SMOOTH),
                stipple: enabled.has(GL_POLYGON_STIPPLE).then(|| Box::new(self.state.polygon_stipple.0)),
                offset: self.depth_offset(GL_POLYGON_OFFSET_FILL, &targets),
            },
            operations,
        };

        self.derived.vertex.polygons = self.polygon_rules(&targets);
        self.derived.vertex.clamps_colors = self.clamps_vertex_colors();
        let observed = self.render_mode.observed_semantics().map(|semantics| self.layout_of(semantics));
        self.derived.choose_vertex_program(observed.unwrap_or(layout));
        self.renderer.set_state(Arc::new(state));
        Ok(())
    }

    fn layout_of(&self, semantics: SemanticSet) -> VertexLayout {
        let State { enabled, lighting, .. } = &self.state;
        let flat = if lighting.is_flat() { SemanticSet::COLORS } else { SemanticSet::default() };
        VertexLayout::new(semantics, enabled.has(GL_LIGHTING) && lighting.two_sided, flat)
    }

    /// In the window. Turning the picture upside down does not change which side of a polygon is its front.
    fn facing(&self) -> Facing {
        let mut facing = self.state.polygon.facing(self.state.enabled.has(GL_CULL_FACE));
        facing.front_is_clockwise ^= self.state.transform.clip_control.is_upside_down();
        facing
    }

    fn depth_offset(&self, capability: GLenum, targets: &Targets) -> Option<DepthOffset> {
        let polygon = &self.state.polygon;
        let applies = self.state.enabled.has(capability) && self.is_rendering();
        applies.then(|| DepthOffset::new(polygon.offset_factor, polygon.offset_units, targets.depth_format()))
    }

    fn polygon_rules(&self, targets: &Targets) -> PolygonRules {
        PolygonRules {
            facing: self.facing(),
            modes: if self.render_mode.is_selecting() { [PolygonMode::Fill; 2] } else { self.state.polygon.modes },
            point_offset: self.depth_offset(GL_POLYGON_OFFSET_POINT, targets),
            line_offset: self.depth_offset(GL_POLYGON_OFFSET_LINE, targets),
        }
    }
}
