//! The current raster position (section 2.13).

use crate::context::prelude::*;
use crate::program::{Semantic, SemanticSet};
use crate::raster::VertexLayout;
use crate::texture::UNIT_COUNT;
use crate::vertex::{Attribute, FogSource, Mesh, ObservedVertex, Observer, Vec4};

#[derive(Clone, Copy)]
pub struct RasterPosition {
    pub valid: bool,
    /// Window `x`, `y` and `z`, and clip `w`.
    pub window: Vec4,
    /// From the eye, or the fog coordinate if that is the source.
    pub distance: f32,
    /// As a vertex here would have it.
    pub fog_coordinate: f32,
    pub color: Vec4,
    pub secondary_color: Vec4,
    pub index: f32,
    pub texcoords: [Vec4; UNIT_COUNT],
}

impl Default for RasterPosition {
    fn default() -> Self {
        let origin = [0.0, 0.0, 0.0, 1.0];
        Self {
            valid: true,
            window: origin,
            distance: 0.0,
            fog_coordinate: 0.0,
            color: [1.0; 4],
            secondary_color: origin,
            index: 1.0,
            texcoords: [origin; UNIT_COUNT],
        }
    }
}

impl RasterPosition {
    /// The colour in the form that vertices carry it: in colour-index mode, the index comes first.
    pub fn primary(&self, indexed: bool) -> Vec4 {
        if indexed { [self.index; 4] } else { self.color }
    }

    fn take_from(&mut self, vertex: &ObservedVertex, indexed: bool, fog_source: FogSource) {
        self.valid = true;
        self.window = vertex.get(Semantic::WINDOW_POSITION);
        self.fog_coordinate = vertex.get(Semantic::FOG)[0];
        self.distance =
            vertex.get(if fog_source == FogSource::Coordinate { Semantic::FOG } else { Semantic::EYE_DISTANCE })[0];
        if indexed {
            self.index = vertex.get(Semantic::COLOR)[0];
        } else {
            self.color = vertex.get(Semantic::COLOR);
            self.secondary_color = vertex.get(Semantic::SECONDARY_COLOR);
        }
        self.texcoords = std::array::from_fn(|unit| vertex.get(Semantic::texcoord(unit)));
    }
}

impl Context {
    pub fn set_raster_position(&mut self, position: Vec4) -> GlResult {
        const WANTED: [Semantic; 5] = [
            Semantic::COLOR,
            Semantic::SECONDARY_COLOR,
            Semantic::FOG,
            Semantic::EYE_DISTANCE,
            Semantic::WINDOW_POSITION,
        ];
        self.check_programs()?;
        self.update_vertex_state();
        let semantics = WANTED.into_iter().chain((0..UNIT_COUNT).map(Semantic::texcoord)).collect();
        let layout = VertexLayout::new(semantics, false, SemanticSet::default());
        let has_shader = self.derive_lone_vertex_shader()?;
        let discards = std::mem::take(&mut self.derived.vertex.discards_primitives);
        let drawing = (self.derived.vertex.layout, self.derived.vertex.program.take());
        self.derived.vertex.clamps_colors = self.clamps_vertex_colors();
        self.derived.choose_vertex_program(layout);

        let (state, raster) = (&self.derived.vertex, &mut self.state.raster);
        raster.valid = false;
        let report = |_, vertices: &[ObservedVertex]| {
            raster.take_from(&vertices[0], state.indexed, state.fog_source);
            Ok(())
        };
        let mut observer = Observer { layout, records: self.render_mode.empty_records(), report };
        let result = self.vertex_pipeline.draw(state, &self.immediate.current, &Mesh::point(position), &mut observer);
        (self.derived.vertex.layout, self.derived.vertex.program) = drawing;
        self.derived.vertex.discards_primitives = discards;

        if raster.valid && self.state.enabled.has(GL_DEPTH_CLAMP) {
            let [near, far] = self.state.viewport.depth_range.map(|limit| limit as f32);
            raster.window[2] = raster.window[2].max(near.min(far)).min(near.max(far));
        }
        if has_shader {
            self.forget_draw_state();
        }
        self.select_raster_position();
        Ok(result?)
    }

    pub fn set_window_position(&mut self, [x, y, z, _]: Vec4) {
        let [near, far] = self.state.viewport.depth_range;
        let depth = near + f64::from(clamp_unit(z)) * (far - near);
        let distance = if self.state.fog.uses_coordinate() { self.current(Attribute::FOG)[0] } else { 0.0 };
        self.state.raster = RasterPosition {
            valid: true,
            window: [x, y, depth as f32, 1.0],
            distance,
            fog_coordinate: distance,
            texcoords: std::array::from_fn(|unit| self.current(Attribute::texcoord(unit))),
            ..self.state.raster
        };
        if self.is_index_mode() {
            self.state.raster.index = self.current(Attribute::INDEX)[0];
        } else {
            let clamps = self.clamps_vertex_colors();
            let limited = |color: Vec4| if clamps { color.map(clamp_unit) } else { color };
            self.state.raster.color = limited(self.current(Attribute::COLOR));
            self.state.raster.secondary_color = limited(self.current(Attribute::SECONDARY_COLOR));
        }
        self.select_raster_position();
    }

    pub(in crate::context) fn query_raster_position(&self, pname: GLenum) -> Option<Value> {
        let raster = &self.state.raster;
        Some(match pname {
            GL_CURRENT_RASTER_POSITION => raster.window.into(),
            GL_CURRENT_RASTER_POSITION_VALID => raster.valid.into(),
            GL_CURRENT_RASTER_DISTANCE => raster.distance.into(),
            GL_CURRENT_RASTER_COLOR => Value::normalized(raster.color),
            GL_CURRENT_RASTER_SECONDARY_COLOR => Value::normalized(raster.secondary_color),
            GL_CURRENT_RASTER_INDEX => raster.index.into(),
            GL_CURRENT_RASTER_TEXTURE_COORDS => raster.texcoords[self.textures.active].into(),
            _ => return None,
        })
    }
}
