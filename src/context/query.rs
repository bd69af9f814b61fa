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
];

impl Context {
    pub fn query(&self, pname: GLenum) -> GlResult<Value> {
        let value =
            TOPICS.iter().find_map(|topic| topic(self, pname)).ok_or_else(|| unknown(pname, "state variable"))?;
        Ok(self.clamp_if_color(pname, value))
    }

    /// The address that `glGetPointerv` reports.
    pub fn query_pointer(&self, pname: GLenum) -> GlResult<usize> {
        (self.arrays.query_pointer(pname))
            .or_else(|| self.render_mode.query_pointer(pname))
            .or_else(|| self.debug.query_pointer(pname))
            .ok_or_else(|| unknown(pname, "pointer"))
    }
}
