//! What the vertex stage works from.

use glam::Mat4;

use crate::context::prelude::*;
use crate::context::state::{ProvokingVertex, State};
use crate::vertex::{self, LIGHT_COUNT, NormalScaling};

impl Context {
    pub(super) fn derive_transform(&mut self) {
        let State { enabled, transform, .. } = &self.state;
        let scaling = match (enabled.has(GL_NORMALIZE), enabled.has(GL_RESCALE_NORMAL)) {
            (true, _) => NormalScaling::Normalize,
            (_, true) => NormalScaling::Rescale,
            _ => NormalScaling::None,
        };
        let planes = transform.clip_planes.iter().enumerate();
        let planes = planes.filter(|&(number, _)| enabled.has(GL_CLIP_PLANE0 + number as GLenum));
        let planes = planes.map(|(number, plane)| (number, plane.map(|coefficient| coefficient as f32)));
        let (modelview, projection) = (self.matrices.modelview.top(), self.matrices.projection.top());
        self.derived.vertex.transform = vertex::Transform::new(modelview, projection, scaling, planes);
    }

    pub(super) fn derive_lighting(&mut self) {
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

    pub(super) fn derive_coordinate_rules(&mut self) {
        for unit in 0..self.derived.vertex.coordinates.len() {
            let matrix = Some(self.matrices.texture[unit].top()).filter(|&matrix| matrix != Mat4::IDENTITY);
            self.derived.vertex.coordinates[unit] =
                vertex::CoordinateRules { generators: self.coordinate_generators(unit), matrix };
        }
    }

    pub(super) fn derive_vertex_rules(&mut self) {
        let indexed = self.is_index_mode();
        let (State { enabled, transform, viewport, fog, point, .. }, vertex) = (&self.state, &mut self.derived.vertex);
        let control = vertex::ClipControl {
            is_upside_down: transform.clip_control.is_upside_down(),
            has_depths_from_zero: transform.clip_control.has_depths_from_zero(),
            clamps_depths: enabled.has(GL_DEPTH_CLAMP),
            sides_spare_strokes: self.profile.is_es(),
        };
        self.derived.clip_control = transform.clip_control;
        vertex.viewport = vertex::Viewport::new(viewport.area, viewport.depth_range, control);
        vertex.indexed = indexed;
        vertex.provokes_first = self.state.lighting.provoking_vertex == ProvokingVertex::First;
        vertex.fog_source = fog.vertex_source();
        vertex.point_size =
            vertex::PointSize { size: point.size, range: point.size_range(), attenuation: point.attenuation };
    }
}
