//! Everything that the vertex pipeline needs to know, as plain data.

use std::sync::Arc;

use glam::{Mat3, Mat4};

use super::{Attribute, AttributeSet, CoordinateRules, Lighting, USER_PLANE_COUNT, Vec4, VertexProgram, Viewport};
use crate::raster::{DepthOffset, Facing, VertexLayout};
use crate::texture::UNIT_COUNT;

#[derive(Default)]
pub struct State {
    pub transform: Transform,
    pub viewport: Viewport,
    pub lighting: Option<Lighting>,
    pub indexed: bool,
    pub clamps_colors: bool,
    pub coordinates: [CoordinateRules; UNIT_COUNT],
    pub fog_source: FogSource,
    pub point_size: PointSize,
    pub polygons: PolygonRules,
    /// What to compute for each vertex.
    pub layout: VertexLayout,
    /// What computes it. It reads the rest of the state as it runs.
    pub program: Option<Arc<VertexProgram>>,
}

impl State {
    #[inline(always)]
    pub(super) fn program(&self) -> &VertexProgram {
        self.program.as_ref().expect("a program is chosen before anything is drawn")
    }

    /// The attributes that make any difference, apart from materials.
    pub fn inputs(&self) -> AttributeSet {
        let edge_flag = if self.polygons.fills_all() { None } else { Some(Attribute::EDGE_FLAG) };
        self.program().inputs | edge_flag.into_iter().collect()
    }
}

/// What a vertex's fog coordinate is (NV_fog_distance).
#[derive(Clone, Copy, Default, PartialEq, Eq)]
pub enum FogSource {
    Coordinate,
    /// The eye `z`.
    #[default]
    EyePlane,
    /// The distance from the eye.
    EyeRadius,
}

#[derive(Clone, Copy, PartialEq, Eq, Default)]
pub enum NormalScaling {
    #[default]
    None,
    Rescale,
    Normalize,
}

#[derive(Default)]
pub struct Transform {
    pub(super) to_eye: Mat4,
    pub(super) to_clip: Mat4,
    pub(super) scaling: NormalScaling,
    /// In object coordinates.
    user_planes: [Vec4; USER_PLANE_COUNT],
    user_plane_count: usize,
}

impl Transform {
    pub fn new(
        modelview: Mat4,
        projection: Mat4,
        scaling: NormalScaling,
        eye_planes: impl Iterator<Item = Vec4>,
    ) -> Self {
        let mut transform = Self { to_eye: modelview, to_clip: projection * modelview, scaling, ..Self::default() };
        for (slot, plane) in transform.user_planes.iter_mut().zip(eye_planes) {
            *slot = (modelview.transpose() * glam::Vec4::from(plane)).to_array();
            transform.user_plane_count += 1;
        }
        transform
    }

    pub(super) fn user_planes(&self) -> &[Vec4] {
        &self.user_planes[..self.user_plane_count]
    }

    /// Section 2.11.3. A singular matrix, such as one that flattens a shadow, leaves normals as they are.
    pub(super) fn normal_matrix(&self) -> Mat3 {
        let matrix = Mat3::from_mat4(self.to_eye).as_dmat3().inverse().transpose().as_mat3();
        match self.scaling {
            _ if !matrix.is_finite() => Mat3::IDENTITY,
            NormalScaling::Rescale => matrix * matrix.z_axis.length_recip(),
            _ => matrix,
        }
    }
}

/// The inputs of equation 3.1.
#[derive(Clone, Copy, Default)]
pub struct PointSize {
    pub size: f32,
    pub range: [f32; 2],
    pub attenuation: [f32; 3],
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum PolygonMode {
    Point,
    Line,
    #[default]
    Fill,
}

#[derive(Clone, Copy, Default)]
pub struct PolygonRules {
    pub facing: Facing,
    /// For front and back faces.
    pub modes: [PolygonMode; 2],
    pub point_offset: Option<DepthOffset>,
    pub line_offset: Option<DepthOffset>,
}

impl PolygonRules {
    /// Whether every polygon that is not culled is filled.
    pub(super) fn fills_all(&self) -> bool {
        (0..2).all(|side| self.facing.culled[side] || self.modes[side] == PolygonMode::Fill)
    }

    /// The offset that primitive assembly applies in a mode.
    pub(super) fn offset(&self, mode: PolygonMode) -> Option<DepthOffset> {
        match mode {
            PolygonMode::Point => self.point_offset,
            PolygonMode::Line => self.line_offset,
            PolygonMode::Fill => None,
        }
    }
}
