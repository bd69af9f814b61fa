//! GL's names for what GLSL declares.

use relicgl_glsl::{BasicType, Numeric, SamplerType, Scalar, Stage};
use relicgl_program::shader::{InputPrimitive, OutputPrimitive, Target};

use crate::context::prelude::*;

gl_enum!(Stage, "shader type" { GL_VERTEX_SHADER => Vertex, GL_GEOMETRY_SHADER => Geometry, GL_FRAGMENT_SHADER => Fragment });

gl_enum!(InputPrimitive, "input primitive" {
    GL_POINTS => Points,
    GL_LINES => Lines,
    GL_LINES_ADJACENCY => LinesAdjacency,
    GL_TRIANGLES => Triangles,
    GL_TRIANGLES_ADJACENCY => TrianglesAdjacency,
});

gl_enum!(OutputPrimitive, "output primitive" { GL_POINTS => Points, GL_LINE_STRIP => LineStrip, GL_TRIANGLE_STRIP => TriangleStrip });

pub fn type_name(ty: BasicType) -> GLenum {
    match ty {
        BasicType::Numeric(numeric) => numeric_name(numeric),
        BasicType::Sampler(sampler) => sampler_name(sampler),
    }
}

fn numeric_name(Numeric { scalar, columns, rows }: Numeric) -> GLenum {
    let by_rows = match (scalar, columns) {
        (Scalar::Bool, _) => [GL_BOOL, GL_BOOL_VEC2, GL_BOOL_VEC3, GL_BOOL_VEC4],
        (Scalar::Int, _) => [GL_INT, GL_INT_VEC2, GL_INT_VEC3, GL_INT_VEC4],
        (Scalar::Uint, _) => [GL_UNSIGNED_INT, GL_UNSIGNED_INT_VEC2, GL_UNSIGNED_INT_VEC3, GL_UNSIGNED_INT_VEC4],
        (Scalar::Float, 1) => [GL_FLOAT, GL_FLOAT_VEC2, GL_FLOAT_VEC3, GL_FLOAT_VEC4],
        (Scalar::Float, 2) => [GL_NONE, GL_FLOAT_MAT2, GL_FLOAT_MAT2x3, GL_FLOAT_MAT2x4],
        (Scalar::Float, 3) => [GL_NONE, GL_FLOAT_MAT3x2, GL_FLOAT_MAT3, GL_FLOAT_MAT3x4],
        (Scalar::Float, _) => [GL_NONE, GL_FLOAT_MAT4x2, GL_FLOAT_MAT4x3, GL_FLOAT_MAT4],
    };
    by_rows[usize::from(rows) - 1]
}

fn sampler_name(SamplerType { target, shadow, scalar }: SamplerType) -> GLenum {
    let [floats, shadows, signed, unsigned] = match target {
        Target::D1 => [GL_SAMPLER_1D, GL_SAMPLER_1D_SHADOW, GL_INT_SAMPLER_1D, GL_UNSIGNED_INT_SAMPLER_1D],
        Target::D2 => [GL_SAMPLER_2D, GL_SAMPLER_2D_SHADOW, GL_INT_SAMPLER_2D, GL_UNSIGNED_INT_SAMPLER_2D],
        Target::D3 => [GL_SAMPLER_3D, GL_NONE, GL_INT_SAMPLER_3D, GL_UNSIGNED_INT_SAMPLER_3D],
        Target::Cube => [GL_SAMPLER_CUBE, GL_SAMPLER_CUBE_SHADOW, GL_INT_SAMPLER_CUBE, GL_UNSIGNED_INT_SAMPLER_CUBE],
        Target::Rectangle => {
            [GL_SAMPLER_2D_RECT, GL_SAMPLER_2D_RECT_SHADOW, GL_INT_SAMPLER_2D_RECT, GL_UNSIGNED_INT_SAMPLER_2D_RECT]
        }
        Target::D1Array => {
            [GL_SAMPLER_1D_ARRAY, GL_SAMPLER_1D_ARRAY_SHADOW, GL_INT_SAMPLER_1D_ARRAY, GL_UNSIGNED_INT_SAMPLER_1D_ARRAY]
        }
        Target::D2Array => {
            [GL_SAMPLER_2D_ARRAY, GL_SAMPLER_2D_ARRAY_SHADOW, GL_INT_SAMPLER_2D_ARRAY, GL_UNSIGNED_INT_SAMPLER_2D_ARRAY]
        }
        Target::Buffer => [GL_SAMPLER_BUFFER, GL_NONE, GL_INT_SAMPLER_BUFFER, GL_UNSIGNED_INT_SAMPLER_BUFFER],
        Target::D2Multisample => {
            [GL_SAMPLER_2D_MULTISAMPLE, GL_NONE, GL_INT_SAMPLER_2D_MULTISAMPLE, GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE]
        }
        Target::D2MultisampleArray => [
            GL_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_NONE,
            GL_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
            GL_UNSIGNED_INT_SAMPLER_2D_MULTISAMPLE_ARRAY,
        ],
    };
    match scalar {
        _ if shadow => shadows,
        Scalar::Int => signed,
        Scalar::Uint => unsigned,
        _ => floats,
    }
}
