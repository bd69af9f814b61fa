//! How much a shader may use.

use relicgl_glsl::Limits;

use crate::context::prelude::*;
use crate::context::texture::IMAGE_UNIT_COUNT;
use crate::texture::UNIT_COUNT;
use crate::vertex::{Attribute, LIGHT_COUNT, USER_PLANE_COUNT};

pub const LIMITS: Limits = Limits {
    lights: LIGHT_COUNT as u32,
    clip_distances: USER_PLANE_COUNT as u32,
    texture_units: UNIT_COUNT as u32,
    texture_coords: UNIT_COUNT as u32,
    vertex_attribs: Attribute::GENERIC_COUNT as u32,
    combined_texture_image_units: IMAGE_UNIT_COUNT as u32,
    ..Limits::DEFAULT
};

pub fn query(pname: GLenum) -> Option<Value> {
    Some(Value::from(match pname {
        GL_MAX_VERTEX_ATTRIBS => LIMITS.vertex_attribs,
        GL_MAX_VERTEX_UNIFORM_COMPONENTS | GL_MAX_GEOMETRY_UNIFORM_COMPONENTS | GL_MAX_FRAGMENT_UNIFORM_COMPONENTS => {
            LIMITS.uniform_components
        }
        GL_MAX_VERTEX_UNIFORM_VECTORS | GL_MAX_FRAGMENT_UNIFORM_VECTORS => LIMITS.uniform_components / 4,
        GL_MAX_VARYING_COMPONENTS
        | GL_MAX_VERTEX_OUTPUT_COMPONENTS
        | GL_MAX_GEOMETRY_INPUT_COMPONENTS
        | GL_MAX_GEOMETRY_OUTPUT_COMPONENTS
        | GL_MAX_FRAGMENT_INPUT_COMPONENTS => LIMITS.varying_components,
        GL_MAX_VARYING_VECTORS => LIMITS.varying_components / 4,
        GL_MAX_VERTEX_UNIFORM_BLOCKS | GL_MAX_GEOMETRY_UNIFORM_BLOCKS | GL_MAX_FRAGMENT_UNIFORM_BLOCKS => {
            LIMITS.uniform_blocks
        }
        GL_MAX_COMBINED_UNIFORM_BLOCKS => LIMITS.combined_uniform_blocks,
        GL_MAX_UNIFORM_BLOCK_SIZE => LIMITS.uniform_block_size,
        GL_MAX_COMBINED_VERTEX_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_GEOMETRY_UNIFORM_COMPONENTS
        | GL_MAX_COMBINED_FRAGMENT_UNIFORM_COMPONENTS => {
            LIMITS.uniform_blocks * LIMITS.uniform_block_size / 4 + LIMITS.uniform_components
        }
        GL_MAX_GEOMETRY_OUTPUT_VERTICES => LIMITS.geometry_output_vertices,
        GL_MAX_GEOMETRY_TOTAL_OUTPUT_COMPONENTS => LIMITS.geometry_total_output_components,
        GL_MAX_DUAL_SOURCE_DRAW_BUFFERS => LIMITS.dual_source_draw_buffers,
        GL_MAX_TRANSFORM_FEEDBACK_INTERLEAVED_COMPONENTS => LIMITS.feedback_interleaved_components,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_ATTRIBS => LIMITS.feedback_separate_attribs,
        GL_MAX_TRANSFORM_FEEDBACK_SEPARATE_COMPONENTS => LIMITS.feedback_separate_components,
        GL_MIN_PROGRAM_TEXEL_OFFSET => return Some(LIMITS.min_program_texel_offset.into()),
        GL_MAX_PROGRAM_TEXEL_OFFSET => return Some(LIMITS.max_program_texel_offset.into()),
        GL_SHADER_COMPILER => return Some(true.into()),
        // Users would store binaries, and every later release would have to read them.
        GL_NUM_SHADER_BINARY_FORMATS | GL_NUM_PROGRAM_BINARY_FORMATS => 0,
        GL_SHADER_BINARY_FORMATS | GL_PROGRAM_BINARY_FORMATS => return Some([0; 0].into()),
        _ => return None,
    }))
}

/// The range and the precision of a type, as powers of two. Every precision is the highest.
pub fn precision_format(stage: GLenum, precision: GLenum) -> GlResult<([GLint; 2], GLint)> {
    match (stage, precision) {
        (GL_VERTEX_SHADER | GL_FRAGMENT_SHADER, GL_LOW_FLOAT..=GL_HIGH_FLOAT) => Ok(([127, 127], 23)),
        (GL_VERTEX_SHADER | GL_FRAGMENT_SHADER, GL_LOW_INT..=GL_HIGH_INT) => Ok(([31, 30], 0)),
        _ => fail!(GL_INVALID_ENUM, "{} has no type {}", Named(stage), Named(precision)),
    }
}
