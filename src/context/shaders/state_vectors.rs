//! The GL state that shaders read: GLSL's built-in uniforms, and the `state` bindings of the assembly languages.

use glam::{Mat4, Vec3};
use relicgl_program::shader::{Face, LightProperty, MaterialProperty, Matrix, Plane, State};

use crate::context::prelude::*;
use crate::vertex::{self, Attribute, Light, Side, Vec4};

pub fn is_material(state: State) -> bool {
    matches!(state, State::Material(..) | State::SceneColor(_) | State::LightProduct(..))
}

/// Reads a list of vectors, in which the rows of a matrix come together, so that it is worked out once.
pub struct StateReader<'a> {
    gl: &'a Context,
    last_matrix: Option<((Matrix, bool), Mat4)>,
}

impl<'a> StateReader<'a> {
    pub fn new(gl: &'a Context) -> Self {
        Self { gl, last_matrix: None }
    }

    pub fn words(&mut self, state: State) -> [u32; 4] {
        self.read(state).map(f32::to_bits)
    }

    fn read(&mut self, vector: State) -> Vec4 {
        let (gl, state) = (self.gl, &self.gl.state);
        let light = |index: u8| &state.lighting.lights[usize::from(index)];
        let clamped = |pname, color: Vec4| {
            let mut components = gl.clamp_if_color(pname, color.into()).converted();
            std::array::from_fn(|_| components.next().unwrap_or_default())
        };
        match vector {
            State::MatrixRow { matrix, is_inverse, is_transposed, row } => {
                let matrix = self.matrix(matrix, is_inverse);
                if is_transposed { matrix.col(row.into()) } else { matrix.row(row.into()) }.to_array()
            }
            State::NormalScale => {
                [self.matrix(Matrix::ModelView, true).row(2).truncate().length_recip(), 0.0, 0.0, 1.0]
            }
            State::Material(face, MaterialProperty::Shininess) => {
                [self.material(face, MaterialProperty::Shininess)[0], 0.0, 0.0, 1.0]
            }
            State::Material(face, property) => self.material(face, property),
            State::Light(index, property) => light_property(light(index), property),
            State::LightModelAmbient => state.lighting.scene_ambient,
            State::SceneColor(face) => {
                let [ambient, emission, diffuse] =
                    [MaterialProperty::Ambient, MaterialProperty::Emission, MaterialProperty::Diffuse]
                        .map(|it| self.material(face, it));
                (rgb(ambient) * rgb(state.lighting.scene_ambient) + rgb(emission)).extend(diffuse[3]).to_array()
            }
            State::LightProduct(index, face, property) => {
                let (Light { ambient, diffuse, specular, .. }, material) =
                    (*light(index), self.material(face, property));
                let color = match property {
                    MaterialProperty::Ambient => ambient,
                    MaterialProperty::Diffuse => diffuse,
                    _ => specular,
                };
                (rgb(color) * rgb(material)).extend(material[3]).to_array()
            }
            State::TexGen { unit, plane, coordinate } => {
                gl.generation_plane(unit.into(), coordinate.into(), plane == Plane::Eye)
            }
            State::TexEnvColor(unit) => clamped(GL_TEXTURE_ENV_COLOR, gl.environment_color(unit.into())),
            State::FogColor => clamped(GL_FOG_COLOR, state.fog.color),
            State::FogParameters => {
                let (start, end) = (state.fog.start, state.fog.end);
                [state.fog.density, start, end, 1.0 / (end - start)]
            }
            State::ClipPlane(index) => state.transform.clip_planes[usize::from(index)].map(|it| it as f32),
            State::PointSize => {
                [state.point.size, state.point.min_size, state.point.max_size, state.point.fade_threshold]
            }
            State::PointAttenuation => Vec3::from(state.point.attenuation).extend(1.0).to_array(),
            State::DepthRange => {
                let [near, far] = state.viewport.depth_range.map(|it| it as f32);
                [near, far, far - near, 1.0]
            }
        }
    }

    fn matrix(&mut self, which: Matrix, is_inverse: bool) -> Mat4 {
        if let Some((_, matrix)) = self.last_matrix.filter(|&(last, _)| last == (which, is_inverse)) {
            return matrix;
        }
        let matrices = &self.gl.matrices;
        let matrix = match which {
            Matrix::ModelView => matrices.modelview.top(),
            Matrix::Projection => matrices.projection.top(),
            Matrix::ModelViewProjection => matrices.projection.top() * matrices.modelview.top(),
            Matrix::Texture(unit) => matrices.texture[usize::from(unit)].top(),
            Matrix::Program(index) => matrices.program[usize::from(index)].top(),
            Matrix::Normal => inverse(Mat4::from_mat3(glam::Mat3::from_mat4(matrices.modelview.top()))).transpose(),
        };
        self.last_matrix.insert(((which, is_inverse), if is_inverse { inverse(matrix) } else { matrix })).1
    }

    fn material(&self, face: Face, property: MaterialProperty) -> Vec4 {
        let property = match property {
            MaterialProperty::Ambient => vertex::MaterialProperty::Ambient,
            MaterialProperty::Diffuse => vertex::MaterialProperty::Diffuse,
            MaterialProperty::Specular => vertex::MaterialProperty::Specular,
            MaterialProperty::Emission => vertex::MaterialProperty::Emission,
            MaterialProperty::Shininess => vertex::MaterialProperty::Shininess,
        };
        let attribute = Attribute::material(if face == Face::Front { Side::Front } else { Side::Back }, property);
        self.gl.current(if self.gl.tracking_materials().contains(attribute) { Attribute::COLOR } else { attribute })
    }
}

fn rgb(color: Vec4) -> Vec3 {
    Vec3::from_slice(&color)
}

/// A singular matrix has the identity for its inverse, as it has for the normals of fixed function.
fn inverse(matrix: Mat4) -> Mat4 {
    Some(matrix.as_dmat4().inverse().as_mat4()).filter(Mat4::is_finite).unwrap_or(Mat4::IDENTITY)
}

fn light_property(light: &Light, property: LightProperty) -> Vec4 {
    match property {
        LightProperty::Ambient => light.ambient,
        LightProperty::Diffuse => light.diffuse,
        LightProperty::Specular => light.specular,
        LightProperty::Position => light.position.to_array(),
        LightProperty::Attenuation => Vec3::from(light.attenuation).extend(light.spot_exponent).to_array(),
        LightProperty::SpotDirection => {
            light.spot_direction.extend(libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32).to_array()
        }
        LightProperty::SpotCutoff => [light.spot_cutoff, 0.0, 0.0, 1.0],
        LightProperty::HalfVector => {
            (light.position.truncate().normalize_or_zero() + Vec3::Z).normalize_or_zero().extend(1.0).to_array()
        }
    }
}
