//! `glInterleavedArrays` (table 2.5).

use crate::context::prelude::*;

/// The numbers of texture, colour, normal and vertex components in a format, and its type of colour.
fn components(format: GLenum) -> GlResult<([GLint; 4], GLenum)> {
    Ok(match format {
        GL_V2F => ([0, 0, 0, 2], GL_FLOAT),
        GL_V3F => ([0, 0, 0, 3], GL_FLOAT),
        GL_C4UB_V2F => ([0, 4, 0, 2], GL_UNSIGNED_BYTE),
        GL_C4UB_V3F => ([0, 4, 0, 3], GL_UNSIGNED_BYTE),
        GL_C3F_V3F => ([0, 3, 0, 3], GL_FLOAT),
        GL_N3F_V3F => ([0, 0, 3, 3], GL_FLOAT),
        GL_C4F_N3F_V3F => ([0, 4, 3, 3], GL_FLOAT),
        GL_T2F_V3F => ([2, 0, 0, 3], GL_FLOAT),
        GL_T4F_V4F => ([4, 0, 0, 4], GL_FLOAT),
        GL_T2F_C4UB_V3F => ([2, 4, 0, 3], GL_UNSIGNED_BYTE),
        GL_T2F_C3F_V3F => ([2, 3, 0, 3], GL_FLOAT),
        GL_T2F_N3F_V3F => ([2, 0, 3, 3], GL_FLOAT),
        GL_T2F_C4F_N3F_V3F => ([2, 4, 3, 3], GL_FLOAT),
        GL_T4F_C4F_N3F_V4F => ([4, 4, 3, 4], GL_FLOAT),
        _ => return Err(unknown(format, "interleaved format")),
    })
}

impl Context {
    pub fn set_interleaved_arrays(&mut self, format: GLenum, stride: GLsizei, mut start: usize) -> GlResult {
        non_negative(stride, "the stride")?;
        let ([texture, color, normal, vertex], color_type) = components(format)?;
        let parts = [
            (GL_TEXTURE_COORD_ARRAY, texture, GL_FLOAT),
            (GL_COLOR_ARRAY, color, color_type),
            (GL_NORMAL_ARRAY, normal, GL_FLOAT),
            (GL_VERTEX_ARRAY, vertex, GL_FLOAT),
        ];
        let bytes = |(_, size, element)| if element == GL_FLOAT { 4 * size } else { size };
        let stride = if stride == 0 { parts.map(bytes).iter().sum() } else { stride };

        for array in [GL_EDGE_FLAG_ARRAY, GL_INDEX_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_FOG_COORD_ARRAY] {
            self.arrays.set_enabled(array, false)?;
        }
        // Every part of a null array must be null too, or its offset would pass for an address.
        let is_null = start == 0 && self.buffer_bindings.array.is_none();
        for part @ (array, size, element) in parts {
            self.arrays.set_enabled(array, size > 0)?;
            if size > 0 {
                self.set_array(array, size, element, stride, if is_null { 0 } else { start })?;
                start = start.wrapping_add(bytes(part) as usize);
            }
        }
        Ok(())
    }
}
