//! The current raster position (section 2.13).

use crate::context::prelude::*;
use crate::raster::{VertexLayout, VertexNeeds};
use crate::texture::UNIT_COUNT;
use crate::vertex::{Attribute, Mesh, ObservedVertex, Observer, Vec4};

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

    fn take_from(&mut self, vertex: &ObservedVertex, layout: &VertexLayout, indexed: bool, fog_from_coordinate: bool) {
        let slot = |slot: Option<usize>| slot.map_or([0.0; 4], |slot| vertex.record[slot]);
        let [fog, _, distance, _] = slot(layout.extras);
        self.valid = true;
        self.window = slot(layout.exact_position);
        self.distance = if fog_from_coordinate { fog } else { distance };
        self.fog_coordinate = fog;
        if indexed {
            self.index = vertex.colors[0][0];
        } else {
            (self.color, self.secondary_color) = (vertex.colors[0], vertex.colors[1]);
        }
        layout.texcoord_slots().for_each(|(unit, slot)| self.texcoords[unit] = vertex.record[slot]);
    }
}

impl Context {
    pub fn set_raster_position(&mut self, position: Vec4) -> GlResult {
        const EVERYTHING: VertexNeeds = VertexNeeds {
            colors: 2,
            two_sided: false,
            extras: true,
            exact_position: true,
            units: (1 << UNIT_COUNT) - 1,
        };
        self.update_vertex_state();
        let layout = VertexLayout::new(EVERYTHING);
        let state = &mut self.derived.vertex;
        let drawing_layout = std::mem::replace(&mut state.layout, layout);

        let raster = &mut self.state.raster;
        raster.valid = false;
        let report = |_, vertices: &[ObservedVertex]| {
            raster.take_from(&vertices[0], &layout, state.indexed, state.fog_from_coordinate);
            Ok(())
        };
        let mut observer = Observer { layout, flat: false, records: self.render_mode.empty_records(), report };
        let result = self.vertex_pipeline.draw(state, &self.immediate.current, &Mesh::point(position), &mut observer);
        state.layout = drawing_layout;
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
            self.state.raster.color = self.current(Attribute::COLOR).map(clamp_unit);
            self.state.raster.secondary_color = self.current(Attribute::SECONDARY_COLOR).map(clamp_unit);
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
