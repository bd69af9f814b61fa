//! `glGetIntegerv` and its siblings (section 6.1.1). Each topic answers for its own state, one row a variable.

use super::prelude::*;

type Topic = fn(&Context, GLenum) -> Option<Value>;

const TOPICS: &[Topic] = &[
    |gl, pname| gl.capability(pname).map(Value::from),
    |gl, pname| gl.state.query(pname),
    |gl, pname| gl.arrays.query(pname),
    |gl, pname| gl.buffer_bindings.query(pname),
    Context::query_matrices,
    Context::query_current_values,
    Context::query_raster_position,
    Context::query_pixel_state,
    Context::query_texture_state,
    Context::query_framebuffer,
    Context::query_lists,
    Context::query_render_mode,
    Context::query_attribute_stacks,
    |gl, pname| gl.debug.query(pname),
    |gl, pname| gl.programs.query(pname),
    |gl, pname| gl.transform_feedback.query(pname),
    Context::query_version,
    |_, pname| match pname {
        GL_TIMESTAMP => Some((super::query_objects::timestamp() as f64).into()),
        // No fence is ever waited for, so any time is enough.
        GL_MAX_SERVER_WAIT_TIMEOUT => Some(GLint::MAX.into()),
        _ => None,
    },
];

type IndexedTopic = fn(&Context, GLenum, GLuint) -> Option<GlResult<Value>>;

const INDEXED_TOPICS: &[IndexedTopic] = &[
    Context::query_buffer_range,
    |gl, pname, index| gl.state.multisample.query_mask(pname, index),
    |gl, pname, index| gl.state.query_draw_buffer(pname, index),
];

impl Context {
    pub fn query(&self, pname: GLenum) -> GlResult<Value> {
        // Programs that share code between the APIs ask OpenGL ES for this too, and Mesa answers.
        if pname != GL_MAX_CLIP_PLANES {
            self.profile.known(pname)?;
        }
        if matches!(pname, GL_IMPLEMENTATION_COLOR_READ_FORMAT | GL_IMPLEMENTATION_COLOR_READ_TYPE) {
            return self.query_read_format(pname);
        }
        let needs_coordinates = matches!(
            pname,
            GL_TEXTURE_MATRIX
                | GL_TRANSPOSE_TEXTURE_MATRIX
                | GL_TEXTURE_STACK_DEPTH
                | GL_CURRENT_TEXTURE_COORDS
                | GL_CURRENT_RASTER_TEXTURE_COORDS
        );
        if needs_coordinates {
            self.active_coordinate_unit()?;
        }
        let value =
            TOPICS.iter().find_map(|topic| topic(self, pname)).ok_or_else(|| unknown(pname, "state variable"))?;
        Ok(self.clamp_if_color(pname, value))
    }

    pub fn query_indexed(&self, pname: GLenum, index: GLuint) -> GlResult<Value> {
        self.profile.known(pname)?;
        let answer = INDEXED_TOPICS.iter().find_map(|topic| topic(self, pname, index));
        answer.unwrap_or_else(|| Err(unknown(pname, "indexed state variable")))
    }

    /// The address that `glGetPointerv` reports.
    pub fn query_pointer(&self, pname: GLenum) -> GlResult<usize> {
        (self.arrays.query_pointer(self.profile.known(pname)?))
            .or_else(|| self.render_mode.query_pointer(pname))
            .or_else(|| self.debug.query_pointer(pname))
            .ok_or_else(|| unknown(pname, "pointer"))
    }
}
