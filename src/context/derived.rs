//! Turns GL state into the descriptions that the lower layers work from, redoing only what has changed.

use std::sync::Arc;

use glam::Mat4;

use super::prelude::*;
use super::state::{Capabilities, State};
use crate::fragment::{self, BlendFunction, DepthTest, LogicOp, Merge, Operations, SampleRules, StencilTest};
use crate::raster::{DepthOffset, DrawState, LineStyle, PointStyle, PolygonStyle, VertexLayout, VertexNeeds};
use crate::simd::{Compare, pack_color};
use crate::surface::{Rect, Targets};
use crate::vertex::{self, LIGHT_COUNT, NormalScaling, PolygonMode, PolygonRules};

#[derive(Default)]
pub struct Derived {
    pub vertex: vertex::State,
}

impl Context {
    /// How fragments would be drawn now. Fails if the framebuffer is incomplete.
    #[inline]
    pub fn draw_state(&mut self) -> GlResult<&DrawState> {
        self.update_derived_state()?;
        self.note_drawing();
        Ok(self.renderer.state().expect("it was just derived"))
    }

    /// Lets go of the textures and buffers that the draw state holds; it is derived anew when next needed.
    pub(super) fn forget_draw_state(&mut self) {
        self.renderer.forget_state();
    }

    #[inline]
    pub(super) fn update_derived_state(&mut self) -> GlResult {
        self.update_vertex_state();
        if self.renderer.state().is_none() { self.derive_draw_state() } else { Ok(()) }
    }

    /// Also forgets the draw state if it is out of date: this is the one place where changes are noticed.
    #[inline]
    pub(super) fn update_vertex_state(&mut self) {
        self.notice_shared_changes();
        let (state, matrices) = (&mut self.state, &mut self.matrices);
        let enabled = state.enabled.take_changed();
        let textures = self.textures.take_changed();
        let lighting = state.lighting.take_changed();
        let transform =
            matrices.modelview.take_changed() | matrices.projection.take_changed() | state.transform.take_changed();
        let texture_matrices = matrices.texture.take_changed();
        let drawing = state.viewport.take_changed()
            | state.fog.take_changed()
            | state.point.take_changed()
            | state.line.take_changed()
            | state.polygon.take_changed()
            | state.polygon_stipple.take_changed()
            | state.multisample.take_changed()
            | state.scissor.take_changed()
            | state.stencil.take_changed()
            | state.depth.take_changed()
            | state.color.take_changed()
            | self.occlusion.take_changed();

        if enabled | transform {
            self.derive_transform();
        }
        if enabled | lighting {
            self.derive_lighting();
        }
        if textures | texture_matrices {
            self.derive_coordinate_rules();
        }
        if enabled | textures | lighting | drawing {
            self.derive_vertex_rules();
            self.forget_draw_state();
        }
    }

    fn derive_transform(&mut self) {
        let State { enabled, transform, .. } = &self.state;
        let scaling = match (enabled.has(GL_NORMALIZE), enabled.has(GL_RESCALE_NORMAL)) {
            (true, _) => NormalScaling::Normalize,
            (_, true) => NormalScaling::Rescale,
            _ => NormalScaling::None,
        };
        let planes = (GL_CLIP_PLANE0..).zip(&transform.clip_planes).filter(|&(name, _)| enabled.has(name));
        let planes = planes.map(|(_, plane)| plane.map(|coefficient| coefficient as f32));
        let (modelview, projection) = (self.matrices.modelview.top(), self.matrices.projection.top());
        self.derived.vertex.transform = vertex::Transform::new(modelview, projection, scaling, planes);
    }

    fn derive_lighting(&mut self) {
        let (indexed, tracking) = (self.is_index_mode(), self.tracking_materials());
        let State { enabled, lighting: given, .. } = &self.state;
        if !enabled.has(GL_LIGHTING) {
            return self.derived.vertex.lighting = None;
        }
        let lighting = self.derived.vertex.lighting.get_or_insert_default();
        let lights = (0..LIGHT_COUNT).filter(|&index| enabled.has(GL_LIGHT0 + index as GLenum));
        lighting.set_lights(lights.map(|index| &given.lights[index]), indexed);
        lighting.scene_ambient = given.scene_ambient;
        lighting.local_viewer = given.local_viewer;
        lighting.separate_specular = given.separates_specular();
        lighting.tracking = tracking;
    }

    fn derive_coordinate_rules(&mut self) {
        for unit in 0..self.derived.vertex.coordinates.len() {
            let matrix = Some(self.matrices.texture[unit].top()).filter(|&matrix| matrix != Mat4::IDENTITY);
            self.derived.vertex.coordinates[unit] =
                vertex::CoordinateRules { generators: self.coordinate_generators(unit), matrix };
        }
    }

    fn derive_vertex_rules(&mut self) {
        let indexed = self.is_index_mode();
        let (State { viewport, fog, point, lighting, .. }, vertex) = (&self.state, &mut self.derived.vertex);
        vertex.viewport = vertex::Viewport::new(viewport.area, viewport.depth_range);
        vertex.indexed = indexed;
        vertex.flat = lighting.is_flat();
        vertex.fog_from_coordinate = fog.uses_coordinate();
        vertex.point_size =
            vertex::PointSize { size: point.size, range: point.size_range(), attenuation: point.attenuation };
    }

    fn derive_draw_state(&mut self) -> GlResult {
        let targets = self.draw_targets()?;
        self.renderer.set_targets(&targets)?;
        let State { enabled, lighting, point, line, scissor, viewport, .. } = &self.state;
        let as_rect = |[x, y, width, height]: [GLint; 4]| Rect::new(x, y, width, height);
        let bounds =
            if enabled.has(GL_SCISSOR_TEST) { targets.bounds.intersect(as_rect(scissor.area)) } else { targets.bounds };
        let multisample = targets.samples > 1 && enabled.has(GL_MULTISAMPLE);
        let smooth = |capability| enabled.has(capability) && !multisample;
        let operations = self.fragment_operations(&targets, multisample);

        let two_sided = enabled.has(GL_LIGHTING) && lighting.two_sided;
        let layout = VertexLayout::new(VertexNeeds {
            colors: 1 + usize::from(operations.color_sum),
            two_sided,
            extras: operations.fog.is_some() || point.is_attenuated(),
            exact_position: false,
            units: operations.textures.iter().fold(0, |units, stage| units | 1 << stage.unit),
        });
        let state = DrawState {
            bounds,
            polygon_bounds: bounds.intersect(as_rect(viewport.area)),
            layout,
            flat: lighting.is_flat(),
            multisample,
            point: PointStyle {
                size: (!point.is_attenuated()).then(|| point.unattenuated_size()),
                smooth: smooth(GL_POINT_SMOOTH) && !enabled.has(GL_POINT_SPRITE),
                sprite_units: enabled.has(GL_POINT_SPRITE).then(|| self.sprite_units()),
                fade_threshold: if multisample { point.fade_threshold } else { 0.0 },
            },
            line: LineStyle {
                width: line.width,
                smooth: smooth(GL_LINE_SMOOTH),
                stipple: enabled.has(GL_LINE_STIPPLE).then_some((line.stipple_pattern, line.stipple_repeat)),
            },
            polygon: PolygonStyle {
                facing: self.state.polygon.facing(enabled.has(GL_CULL_FACE)),
                smooth: smooth(GL_POLYGON_SMOOTH),
                stipple: enabled.has(GL_POLYGON_STIPPLE).then(|| Box::new(self.state.polygon_stipple.0)),
                offset: self.depth_offset(GL_POLYGON_OFFSET_FILL, &targets),
            },
            operations,
        };

        self.derived.vertex.polygons = self.polygon_rules(&targets);
        self.derived.vertex.layout = self.render_mode.vertex_needs(two_sided).map_or(layout, VertexLayout::new);
        self.renderer.set_state(Arc::new(state));
        Ok(())
    }

    fn depth_offset(&self, capability: GLenum, targets: &Targets) -> Option<DepthOffset> {
        let polygon = &self.state.polygon;
        let applies = self.state.enabled.has(capability) && self.is_rendering();
        applies.then(|| DepthOffset::new(polygon.offset_factor, polygon.offset_units, targets.depth_max()))
    }

    fn polygon_rules(&self, targets: &Targets) -> PolygonRules {
        let State { enabled, polygon, .. } = &self.state;
        PolygonRules {
            facing: polygon.facing(enabled.has(GL_CULL_FACE)),
            modes: if self.render_mode.is_selecting() { [PolygonMode::Fill; 2] } else { polygon.modes },
            point_offset: self.depth_offset(GL_POLYGON_OFFSET_POINT, targets),
            line_offset: self.depth_offset(GL_POLYGON_OFFSET_LINE, targets),
        }
    }

    fn fragment_operations(&self, targets: &Targets, multisample: bool) -> Operations {
        let State { enabled, lighting, fog, depth, color, .. } = &self.state;
        let indexed = self.is_index_mode();
        let sums = if enabled.has(GL_LIGHTING) { lighting.separates_specular() } else { enabled.has(GL_COLOR_SUM) };
        let tests_alpha = !indexed && enabled.has(GL_ALPHA_TEST) && color.alpha_compare != Compare::Always;
        let tests_depth = enabled.has(GL_DEPTH_TEST) && targets.depth.is_some();
        Operations {
            indexed,
            textures: if indexed { Vec::new() } else { self.texture_stages() },
            color_sum: sums && !indexed,
            fog: enabled.has(GL_FOG).then(|| fragment::Fog {
                mode: fog.mode,
                is_from_depth: !fog.uses_coordinate(),
                density: fog.density,
                start: fog.start,
                end: fog.end,
                color: pack_color(fog.color),
                index: fog.index,
            }),
            samples: if multisample { self.sample_rules(targets.samples) } else { SampleRules::NONE },
            alpha_test: tests_alpha.then(|| (color.alpha_compare, pack_color([color.alpha_reference; 4]) as u8)),
            stencil: (enabled.has(GL_STENCIL_TEST) && targets.stencil.is_some()).then(|| self.stencil_tests()),
            depth: tests_depth.then_some(DepthTest { compare: depth.compare, write: depth.writable }),
            counter: self.occlusion.active_counter(),
            merge: self.merge(enabled),
            color_mask: if targets.colors[0].is_some() { self.color_write_mask() } else { 0 },
        }
    }

    fn sample_rules(&self, samples: usize) -> SampleRules {
        let State { enabled, multisample, .. } = &self.state;
        let covered = (1 << (multisample.coverage * samples as f32).round() as u32) - 1;
        let mask: u8 = if multisample.invert_coverage { !covered } else { covered };
        SampleRules {
            alpha_to_coverage: enabled.has(GL_SAMPLE_ALPHA_TO_COVERAGE),
            alpha_to_one: enabled.has(GL_SAMPLE_ALPHA_TO_ONE),
            mask: if enabled.has(GL_SAMPLE_COVERAGE) { mask } else { u8::MAX },
        }
    }

    fn stencil_tests(&self) -> [StencilTest; 2] {
        let back = usize::from(self.state.enabled.has(GL_STENCIL_TEST_TWO_SIDE_EXT));
        [0, back].map(|side| self.state.stencil.faces[side]).map(|face| StencilTest {
            compare: face.compare,
            reference: face.reference.clamp(0, u8::MAX.into()) as u8,
            value_mask: face.value_mask as u8,
            write_mask: face.write_mask as u8,
            actions: face.actions,
        })
    }

    fn merge(&self, enabled: &Capabilities) -> Merge {
        let (color, indexed) = (&self.state.color, self.is_index_mode());
        let blends = [color.blend.color, color.blend.alpha] != [BlendFunction::REPLACE; 2];
        if enabled.has(if indexed { GL_INDEX_LOGIC_OP } else { GL_COLOR_LOGIC_OP }) {
            if color.logic_op == LogicOp::COPY { Merge::Replace } else { Merge::Logic(color.logic_op) }
        } else if enabled.has(GL_BLEND) && blends && !indexed {
            Merge::Blend(color.blend)
        } else {
            Merge::Replace
        }
    }

    /// The bits of a packed colour, or of an index, that the write masks let change. All are set if nothing is masked.
    pub fn color_write_mask(&self) -> u32 {
        let color = &self.state.color;
        let bytes = color.writable.map(|writable| if writable { u8::MAX } else { 0 });
        u32::from_le_bytes(if self.is_index_mode() { [color.index_mask as u8; 4] } else { bytes })
    }
}
