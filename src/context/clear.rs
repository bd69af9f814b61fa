//! Clearing the buffers (section 4.2.3).

use super::prelude::*;
use crate::raster::Clear;
use crate::simd::pack_color;
use crate::surface::{Buffer, Fill, Rect};

impl Context {
    pub fn clear(&mut self, buffers: GLbitfield) -> GlResult {
        const ALL: GLbitfield = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        ensure!(buffers & !ALL == 0, GL_INVALID_VALUE, "the mask {buffers:#X} has bits that name no buffer");
        let bounds = self.bounds_for_clear(buffers & GL_COLOR_BUFFER_BIT != 0)?;
        if !self.is_rendering() || bounds.is_empty() {
            return Ok(());
        }

        let targets = self.draw_targets()?;
        let fill = |bit, value, mask| (buffers & bit != 0 && mask != 0).then_some(Fill { value, mask });
        let (color, depth, stencil) = (&self.state.color, &self.state.depth, &self.state.stencil);
        let color_value = if self.is_index_mode() { whole_index(color.clear_index) } else { pack_color(color.clear) };
        let depth_value = (depth.clear * f64::from(targets.depth_max())).round() as u32;
        let clear = Clear {
            bounds,
            color: fill(GL_COLOR_BUFFER_BIT, color_value, self.color_write_mask()),
            depth: fill(GL_DEPTH_BUFFER_BIT, depth_value, if depth.writable { u32::MAX } else { 0 }),
            stencil: fill(GL_STENCIL_BUFFER_BIT, stencil.clear.cast_unsigned(), stencil.front_write_mask().into()),
        };
        self.renderer.clear(clear)?;

        match self.accum_buffer().filter(|_| buffers & GL_ACCUM_BUFFER_BIT != 0) {
            Some(accum) => self.clear_accum(&accum, bounds),
            None => Ok(()),
        }
    }

    fn clear_accum(&self, accum: &Buffer, bounds: Rect) -> GlResult {
        let value = self.state.clear_accum.map(|component| (component * f32::from(i16::MAX)).round() as i16);
        let mut locked = accum.lock();
        let mut rows = locked.image_mut()?.layer_mut(0);
        for y in bounds.rows() {
            rows.span_mut(y, bounds.columns()).as_chunks_mut().0.fill(bytemuck::cast::<_, [u8; 8]>(value));
        }
        Ok(())
    }
}
