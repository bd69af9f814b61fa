//! What primitive assembly and the rasteriser work from.

use std::sync::Arc;

use crate::context::prelude::*;
use crate::context::state::State;
use crate::fragment::FragmentProgram;
use crate::program::shader::{Destination, Varying};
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
        self.derive_vertex_shaders();
        let operations = self.fragment_operations(&targets, multisample);

        let State { enabled, point, line, scissor, viewport, .. } = &self.state;
        let as_rect = |[x, y, width, height]: [GLint; 4]| Rect::new(x, y, width, height);
        let bounds =
            if enabled.has(GL_SCISSOR_TEST) { targets.bounds.intersect(as_rect(scissor.area)) } else { targets.bounds };
        let polygon_bounds = bounds.intersect(as_rect(viewport.area));
        let smooth = |capability| enabled.has(capability) && !multisample;
        let varyings = operations.program.inputs();
        let has_own_sizes =
            self.shader_sizes_points() || (point.is_attenuated() && self.derived.vertex.vertex_shader.is_none());
        let varyings = if has_own_sizes { varyings.with(Semantic::POINT_SIZE) } else { varyings };
        let layout = self.layout_of(varyings, Some(&operations.program));
        let has_sprites = enabled.has(GL_POINT_SPRITE);
        let state = DrawState {
            bounds,
            polygon_bounds,
            stroke_bounds: if self.profile.is_es() { polygon_bounds } else { bounds },
            layout,
            depth: DepthEncoding::new(
                targets.depth_format(),
                enabled.has(GL_DEPTH_CLAMP).then_some(viewport.depth_range),
            ),
            multisample,
            point: PointStyle {
                size: (!has_own_sizes).then(|| point.unattenuated_size()),
                smooth: smooth(GL_POINT_SMOOTH) && !has_sprites,
                sprite: has_sprites.then(|| set_bits(self.sprite_units()).map(Semantic::texcoord).collect()),
                is_upside_down: point.sprite_origin_is_lower_left,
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

        self.derived.vertex.discards_primitives =
            enabled.has(GL_RASTERIZER_DISCARD) || (bounds.is_empty() && self.is_rendering());
        self.derived.vertex.captured = self.captured_outputs();
        self.derived.vertex.polygons = self.polygon_rules(&targets);
        self.derived.vertex.clamps_colors = self.clamps_vertex_colors();
        let observed = self.render_mode.observed_semantics().map(|semantics| self.layout_of(semantics, None));
        self.derived.choose_vertex_program(observed.unwrap_or(layout));
        self.renderer.set_state(Arc::new(state));
        Ok(())
    }

    /// Whether points take their sizes from the last shader before the rasteriser.
    pub(super) fn shader_sizes_points(&self) -> bool {
        let last = self.derived.vertex.geometry_shader.as_ref().or(self.derived.vertex.vertex_shader.as_ref());
        last.is_some_and(|last| {
            self.state.enabled.has(GL_VERTEX_PROGRAM_POINT_SIZE)
                && last.bound.shader.writes(Destination::Varying(Varying::PointSize))
        })
    }

    /// For the fragment program that is to read them, if there is one.
    fn layout_of(&self, semantics: SemanticSet, program: Option<&FragmentProgram>) -> VertexLayout {
        let State { enabled, lighting, .. } = &self.state;
        let (flat, linear) = program.map(|program| (program.flat, program.linear)).unwrap_or_default();
        let shaded = program.map_or(SemanticSet::COLORS, |program| program.shaded);
        let is_two_sided = match self.derived.vertex.vertex_shader {
            Some(_) => enabled.has(GL_VERTEX_PROGRAM_TWO_SIDE),
            None => enabled.has(GL_LIGHTING) && lighting.two_sided,
        };
        let flat = if lighting.is_flat() { flat.union(shaded) } else { flat };
        VertexLayout::new(semantics, is_two_sided, flat).with_linear(linear)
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
