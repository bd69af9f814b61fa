//! The built-in uniforms: their types, and the GL state behind each of their components.

use relicgl_program::shader::{Face, LightProperty, MaterialProperty, Matrix, Plane, State};

use crate::dialect::Feature;
use crate::options::Limits;
use crate::types::{Numeric, Scalar};

/// A field's name and size, the vector of state that holds it, and its first component there.
pub type StateField = (&'static str, u8, State, u8);

/// A built-in uniform, or one element of it.
pub enum Contents {
    /// With a vector of state for each column.
    Numeric(Numeric, Vec<State>),
    Struct(&'static str, Vec<StateField>),
}

pub fn feature(name: &str) -> Feature {
    if name.starts_with("gl_DepthRange") { Feature::ALWAYS } else { Feature::COMPATIBILITY }
}

/// The length of a built-in uniform that is an array.
pub fn length(name: &str, limits: &Limits) -> Option<u32> {
    match name {
        "gl_ClipPlane" => Some(limits.clip_distances),
        "gl_LightSource" | "gl_FrontLightProduct" | "gl_BackLightProduct" => Some(limits.lights),
        "gl_TextureEnvColor" => Some(limits.texture_units),
        _ if name.starts_with("gl_TextureMatrix") || texture_plane(name, 0).is_some() => Some(limits.texture_coords),
        _ => None,
    }
}

/// A uniform that has the built-in structure of this name.
pub fn example_of(structure: &str) -> Option<&'static str> {
    let uniforms = [
        "gl_DepthRange",
        "gl_Point",
        "gl_FrontMaterial",
        "gl_LightSource",
        "gl_LightModel",
        "gl_FrontLightModelProduct",
        "gl_FrontLightProduct",
        "gl_Fog",
    ];
    uniforms.into_iter().find(|name| self::structure(name, 0).is_some_and(|(found, _)| found == structure))
}

pub fn lookup(name: &str, element: u8) -> Option<Contents> {
    let vector = |rows, state| Contents::Numeric(Numeric::vector(Scalar::Float, rows), vec![state]);
    match name {
        "gl_NormalScale" => Some(vector(1, State::NormalScale)),
        "gl_ClipPlane" => Some(vector(4, State::ClipPlane(element))),
        "gl_TextureEnvColor" => Some(vector(4, State::TexEnvColor(element))),
        _ => matrix(name, element)
            .or_else(|| texture_plane(name, element).map(|state| vector(4, state)))
            .or_else(|| structure(name, element).map(|(name, fields)| Contents::Struct(name, fields))),
    }
}

fn matrix(name: &str, element: u8) -> Option<Contents> {
    let (matrix, size, variant) = match name.split_once("Matrix")? {
        ("gl_ModelView", variant) => (Matrix::ModelView, 4, variant),
        ("gl_Projection", variant) => (Matrix::Projection, 4, variant),
        ("gl_ModelViewProjection", variant) => (Matrix::ModelViewProjection, 4, variant),
        ("gl_Texture", variant) => (Matrix::Texture(element), 4, variant),
        ("gl_Normal", "") => (Matrix::Normal, 3, ""),
        _ => return None,
    };
    let is_inverse = variant.starts_with("Inverse");
    // A column is a row of the transpose.
    let is_transposed = !variant.ends_with("Transpose");
    let columns = (0..size).map(|row| State::MatrixRow { matrix, is_inverse, is_transposed, row }).collect();
    matches!(variant, "" | "Inverse" | "Transpose" | "InverseTranspose")
        .then_some(Contents::Numeric(Numeric::matrix(size, size), columns))
}

fn texture_plane(name: &str, unit: u8) -> Option<State> {
    let (plane, letter) = match name.split_once("Plane")? {
        ("gl_Eye", letter) => (Plane::Eye, letter),
        ("gl_Object", letter) => (Plane::Object, letter),
        _ => return None,
    };
    let coordinate = ["S", "T", "R", "Q"].iter().position(|&known| known == letter)? as u8;
    Some(State::TexGen { unit, plane, coordinate })
}

fn structure(name: &str, light: u8) -> Option<(&'static str, Vec<StateField>)> {
    use MaterialProperty::*;
    let face = if name.starts_with("gl_Back") { Face::Back } else { Face::Front };
    let colors = [("ambient", Ambient), ("diffuse", Diffuse), ("specular", Specular)];
    Some(match name {
        "gl_DepthRange" => ("gl_DepthRangeParameters", floats(State::DepthRange, &["near", "far", "diff"]).collect()),
        "gl_Point" => {
            let sizes = floats(State::PointSize, &["size", "sizeMin", "sizeMax", "fadeThresholdSize"]);
            let names = &["distanceConstantAttenuation", "distanceLinearAttenuation", "distanceQuadraticAttenuation"];
            ("gl_PointParameters", sizes.chain(floats(State::PointAttenuation, names)).collect())
        }
        "gl_FrontMaterial" | "gl_BackMaterial" => {
            let colors = [("emission", Emission)].into_iter().chain(colors);
            let colors = colors.map(|(name, property)| (name, 4, State::Material(face, property), 0));
            ("gl_MaterialParameters", colors.chain(floats(State::Material(face, Shininess), &["shininess"])).collect())
        }
        "gl_LightSource" => ("gl_LightSourceParameters", light_source(light)),
        "gl_LightModel" => ("gl_LightModelParameters", vec![("ambient", 4, State::LightModelAmbient, 0)]),
        "gl_FrontLightModelProduct" | "gl_BackLightModelProduct" => {
            ("gl_LightModelProducts", vec![("sceneColor", 4, State::SceneColor(face), 0)])
        }
        "gl_FrontLightProduct" | "gl_BackLightProduct" => {
            let products = colors.map(|(name, property)| (name, 4, State::LightProduct(light, face, property), 0));
            ("gl_LightProducts", products.into())
        }
        "gl_Fog" => {
            let parameters = floats(State::FogParameters, &["density", "start", "end", "scale"]);
            ("gl_FogParameters", [("color", 4, State::FogColor, 0)].into_iter().chain(parameters).collect())
        }
        _ => return None,
    })
}

/// Fields that are the components of one vector.
fn floats(state: State, names: &'static [&'static str]) -> impl Iterator<Item = StateField> {
    names.iter().zip(0..).map(move |(&name, component)| (name, 1, state, component))
}

fn light_source(light: u8) -> Vec<StateField> {
    use LightProperty::*;
    let fields = [
        ("ambient", 4, Ambient, 0),
        ("diffuse", 4, Diffuse, 0),
        ("specular", 4, Specular, 0),
        ("position", 4, Position, 0),
        ("halfVector", 4, HalfVector, 0),
        ("spotDirection", 3, SpotDirection, 0),
        ("spotExponent", 1, Attenuation, 3),
        ("spotCutoff", 1, SpotCutoff, 0),
        ("spotCosCutoff", 1, SpotDirection, 3),
        ("constantAttenuation", 1, Attenuation, 0),
        ("linearAttenuation", 1, Attenuation, 1),
        ("quadraticAttenuation", 1, Attenuation, 2),
    ];
    fields.map(|(name, size, property, first)| (name, size, State::Light(light, property), first)).into()
}
