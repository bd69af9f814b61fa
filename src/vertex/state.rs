//! Everything that the vertex pipeline needs to know, as plain data.

use glam::{Mat3, Mat4};

use super::{CoordinateRules, Lighting, Vec4};
use crate::raster::{DepthOffset, Facing, GUARD_BAND, VertexLayout};
use crate::texture::UNIT_COUNT;

pub const USER_PLANE_COUNT: usize = 6;

#[derive(Default)]
pub struct State {
    pub transform: Transform,
    pub viewport: Viewport,
    pub lighting: Option<Lighting>,
    pub indexed: bool,
    pub coordinates: [CoordinateRules; UNIT_COUNT],
    pub fog_from_coordinate: bool,
    pub point_size: PointSize,
    pub flat: bool,
    pub polygons: PolygonRules,
    /// What to compute for each vertex.
    pub layout: VertexLayout,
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

#[derive(Clone, Copy, Default)]
pub struct Viewport {
    pub(super) scale: [f32; 3],
    pub(super) offset: [f32; 3],
    /// The least and greatest device `x` and `y` that the rasteriser can take.
    pub(super) guard: [[f32; 2]; 2],
}

impl Viewport {
    pub fn new([x, y, width, height]: [i32; 4], [near, far]: [f64; 2]) -> Self {
        let scale = [f64::from(width) / 2.0, f64::from(height) / 2.0, (far - near) / 2.0];
        let offset = [f64::from(x) + scale[0], f64::from(y) + scale[1], (far + near) / 2.0];
        let limit = |axis: usize, window: f64| ((window - offset[axis]) / scale[axis].max(1.0)) as f32;
        let guard = [0, 1].map(|axis| [limit(axis, -f64::from(GUARD_BAND)), limit(axis, f64::from(GUARD_BAND))]);
        Self { scale: scale.map(|it| it as f32), offset: offset.map(|it| it as f32), guard }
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
