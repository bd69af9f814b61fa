//! The built-in inputs, outputs and constants.

use relicgl_program::shader::{Attribute, BuiltIn, Varying};

use crate::dialect::{Feature, NEVER};
use crate::options::{Extension, Limits};
use crate::stage::Stage;
use crate::types::{Length, Scalar, Type};

/// Where a built-in variable's value comes from or goes to. An array or a vector names its first part.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Attribute(Attribute),
    Varying(Varying),
    System(BuiltIn),
    FragColor,
    FragData,
    FragDepth,
    /// A uniform.
    State,
}

pub struct Variable {
    pub ty: Type,
    pub role: Role,
    pub is_output: bool,
    pub feature: Feature,
}

/// The members of `gl_PerVertex`.
pub const PER_VERTEX: [&str; 10] = [
    "gl_Position",
    "gl_PointSize",
    "gl_ClipDistance",
    "gl_ClipVertex",
    "gl_FrontColor",
    "gl_BackColor",
    "gl_FrontSecondaryColor",
    "gl_BackSecondaryColor",
    "gl_TexCoord",
    "gl_FogFragCoord",
];

const VEC4: Type = Type::vector(Scalar::Float, 4);
const OLD: Feature = Feature::COMPATIBILITY;
const GEOMETRY: Feature = Feature::since(150, NEVER);

fn input(ty: Type, role: Role, feature: Feature) -> Option<Variable> {
    Some(Variable { ty, role, is_output: false, feature })
}

fn output(ty: Type, role: Role, feature: Feature) -> Option<Variable> {
    Some(Variable { ty, role, is_output: true, feature })
}

pub fn lookup(name: &str, stage: Stage, limits: &Limits) -> Option<Variable> {
    match (stage, name) {
        (Stage::Fragment, _) => fragment_variable(name, limits),
        (Stage::Vertex, _) => vertex_input(name).or_else(|| per_vertex(name)),
        (_, "gl_PrimitiveIDIn") => input(Type::INT, Role::System(BuiltIn::PrimitiveId), GEOMETRY),
        (_, "gl_PrimitiveID") => output(Type::INT, Role::Varying(Varying::PrimitiveId), GEOMETRY),
        (_, "gl_Layer") => output(Type::INT, Role::Varying(Varying::Layer), GEOMETRY),
        _ => per_vertex(name),
    }
}

/// A member of `gl_PerVertex`, as an output.
pub fn per_vertex(name: &str) -> Option<Variable> {
    let implicit = Some(Length::Implicit);
    let (ty, varying, feature) = match name {
        "gl_Position" => (VEC4, Varying::Position, Feature::ALWAYS),
        "gl_PointSize" => (Type::FLOAT, Varying::PointSize, Feature::ALWAYS),
        "gl_ClipDistance" => (Type::FLOAT.with_array(implicit), Varying::ClipDistances(0), Feature::since(130, NEVER)),
        "gl_ClipVertex" => (VEC4, Varying::ClipVertex, OLD),
        "gl_FrontColor" => (VEC4, Varying::Color, OLD),
        "gl_BackColor" => (VEC4, Varying::BackColor, OLD),
        "gl_FrontSecondaryColor" => (VEC4, Varying::SecondaryColor, OLD),
        "gl_BackSecondaryColor" => (VEC4, Varying::BackSecondaryColor, OLD),
        "gl_TexCoord" => (VEC4.with_array(implicit), Varying::TexCoord(0), OLD),
        "gl_FogFragCoord" => (Type::FLOAT, Varying::FogCoord, OLD),
        _ => return None,
    };
    output(ty, Role::Varying(varying), feature)
}

fn vertex_input(name: &str) -> Option<Variable> {
    let attribute = |ty, attribute| input(ty, Role::Attribute(attribute), OLD);
    let instance = |feature| input(Type::INT, Role::System(BuiltIn::InstanceId), feature);
    match name {
        "gl_Vertex" => attribute(VEC4, Attribute::Position),
        "gl_Normal" => attribute(Type::vector(Scalar::Float, 3), Attribute::Normal),
        "gl_Color" => attribute(VEC4, Attribute::Color),
        "gl_SecondaryColor" => attribute(VEC4, Attribute::SecondaryColor),
        "gl_FogCoord" => attribute(Type::FLOAT, Attribute::FogCoord),
        "gl_VertexID" => input(Type::INT, Role::System(BuiltIn::VertexId), Feature::GLSL_130),
        "gl_InstanceID" => instance(Feature::since(140, 300).or(Extension::DrawInstanced)),
        "gl_InstanceIDARB" => instance(Feature::only(Extension::DrawInstanced)),
        _ => match name.strip_prefix("gl_MultiTexCoord")?.as_bytes() {
            [digit @ b'0'..=b'7'] => attribute(VEC4, Attribute::TexCoord(digit - b'0')),
            _ => None,
        },
    }
}

fn fragment_variable(name: &str, limits: &Limits) -> Option<Variable> {
    let system = |ty, built_in, feature| input(ty, Role::System(built_in), feature);
    match name {
        "gl_FragCoord" => system(VEC4, BuiltIn::FragCoord(0), Feature::ALWAYS),
        "gl_FrontFacing" => system(Type::BOOL, BuiltIn::FrontFacing, Feature::ALWAYS),
        // OpenGL 2.0 has point sprites, so drivers have this in GLSL 1.10.
        "gl_PointCoord" => system(Type::vector(Scalar::Float, 2), BuiltIn::PointCoord(0), Feature::ALWAYS),
        "gl_PrimitiveID" => system(Type::INT, BuiltIn::PrimitiveId, GEOMETRY),
        "gl_Color" => input(VEC4, Role::Varying(Varying::Color), OLD),
        "gl_SecondaryColor" => input(VEC4, Role::Varying(Varying::SecondaryColor), OLD),
        "gl_TexCoord" | "gl_FogFragCoord" | "gl_ClipDistance" => {
            Some(Variable { is_output: false, ..per_vertex(name)? })
        }
        "gl_FragColor" => output(VEC4, Role::FragColor, Feature::DEPRECATED),
        "gl_FragData" => {
            output(VEC4.with_array(Some(Length::Fixed(limits.draw_buffers))), Role::FragData, Feature::DEPRECATED)
        }
        "gl_FragDepth" => output(Type::FLOAT, Role::FragDepth, Feature::since(110, 300)),
        "gl_FragDepthEXT" => output(Type::FLOAT, Role::FragDepth, Feature::only(Extension::EsFragDepth)),
        _ => None,
    }
}

/// The longest that a built-in array of implicit length may be.
pub fn max_length(role: Role, limits: &Limits) -> Option<u32> {
    match role {
        Role::Varying(Varying::TexCoord(_)) => Some(limits.texture_coords),
        Role::Varying(Varying::ClipDistances(_)) => Some(limits.clip_distances),
        _ => None,
    }
}

pub fn constant(name: &str, limits: &Limits) -> Option<(i32, Feature)> {
    const ES_100: Feature = Feature::since(NEVER, 100);
    const ES_300: Feature = Feature::since(NEVER, 300);
    const GLSL_130: Feature = Feature::since(130, NEVER);
    let (value, feature) = match name {
        "gl_MaxLights" => (limits.lights, OLD),
        "gl_MaxClipPlanes" => (limits.clip_distances, OLD),
        "gl_MaxTextureUnits" => (limits.texture_units, OLD),
        "gl_MaxTextureCoords" => (limits.texture_coords, OLD),
        "gl_MaxVertexAttribs" => (limits.vertex_attribs, Feature::ALWAYS),
        "gl_MaxVertexTextureImageUnits" | "gl_MaxTextureImageUnits" => (limits.texture_image_units, Feature::ALWAYS),
        "gl_MaxCombinedTextureImageUnits" => (limits.combined_texture_image_units, Feature::ALWAYS),
        "gl_MaxDrawBuffers" => (limits.draw_buffers, Feature::ALWAYS),
        "gl_MaxVertexUniformComponents" | "gl_MaxFragmentUniformComponents" => {
            (limits.uniform_components, Feature::DESKTOP)
        }
        "gl_MaxVaryingFloats" => (limits.varying_components, Feature::DESKTOP),
        "gl_MaxVaryingComponents" => (limits.varying_components, GLSL_130),
        "gl_MaxClipDistances" => (limits.clip_distances, GLSL_130),
        "gl_MinProgramTexelOffset" => return Some((limits.min_program_texel_offset, Feature::GLSL_130)),
        "gl_MaxProgramTexelOffset" => return Some((limits.max_program_texel_offset, Feature::GLSL_130)),
        "gl_MaxVertexOutputComponents"
        | "gl_MaxGeometryInputComponents"
        | "gl_MaxGeometryOutputComponents"
        | "gl_MaxGeometryVaryingComponents"
        | "gl_MaxFragmentInputComponents" => (limits.varying_components, GEOMETRY),
        "gl_MaxGeometryTextureImageUnits" => (limits.texture_image_units, GEOMETRY),
        "gl_MaxGeometryOutputVertices" => (limits.geometry_output_vertices, GEOMETRY),
        "gl_MaxGeometryTotalOutputComponents" => (limits.geometry_total_output_components, GEOMETRY),
        "gl_MaxGeometryUniformComponents" => (limits.uniform_components, GEOMETRY),
        "gl_MaxVertexUniformVectors" | "gl_MaxFragmentUniformVectors" => (limits.uniform_components / 4, ES_100),
        "gl_MaxVaryingVectors" => (limits.varying_components / 4, ES_100.not_in_es_300()),
        "gl_MaxVertexOutputVectors" | "gl_MaxFragmentInputVectors" => (limits.varying_components / 4, ES_300),
        _ => return None,
    };
    Some((value as i32, feature))
}
