//! Everything that the vertex pipeline needs to know, as plain data.

use std::sync::Arc;

use glam::{Mat3, Mat4};

use super::op::Space;
use super::{
    ActiveShader, Attribute, AttributeSet, CoordinateRules, Lighting, USER_PLANE_COUNT, Vec4, VertexProgram, Viewport,
};
use crate::program::Semantic;
use crate::program::shader::Output;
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
    /// Whether a primitive's first vertex gives its flat values, rather than its last.
    pub provokes_first: bool,
    /// Whether primitives go no further than transform feedback.
    pub discards_primitives: bool,
    /// It takes the place of transformation, lighting and the generation of coordinates.
    pub vertex_shader: Option<ActiveShader>,
    /// Only after a vertex shader.
    pub geometry_shader: Option<ActiveShader>,
    /// What transform feedback records of the last of those.
    pub captured: Option<Arc<[Output]>>,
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

    pub(super) fn geometry(&self) -> &ActiveShader {
        self.geometry_shader.as_ref().expect("there is a geometry shader")
    }

    /// Whether primitive assembly gives the fragments their `gl_PrimitiveID`.
    #[inline(always)]
    pub(super) fn numbers_primitives(&self) -> bool {
        self.layout.semantics.contains(Semantic::PRIMITIVE_ID)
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
    /// A bit for each that is enabled.
    pub(super) user_planes: u8,
    eye_planes: [Vec4; USER_PLANE_COUNT],
}

impl Transform {
    /// `eye_planes` are the user planes that are enabled, with their numbers.
    pub fn new(
        modelview: Mat4,
        projection: Mat4,
        scaling: NormalScaling,
        eye_planes: impl Iterator<Item = (usize, Vec4)>,
    ) -> Self {
        let mut transform = Self { to_eye: modelview, to_clip: projection * modelview, scaling, ..Self::default() };
        for (number, plane) in eye_planes {
            transform.eye_planes[number] = plane;
            transform.user_planes |= 1 << number;
        }
        transform
    }

    pub(super) fn user_plane(&self, number: usize, space: Space) -> Vec4 {
        match space {
            Space::Object => (self.to_eye.transpose() * glam::Vec4::from(self.eye_planes[number])).to_array(),
            Space::Eye => self.eye_planes[number],
        }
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
