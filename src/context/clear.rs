//! Clearing the buffers (section 4.2.3).

use super::prelude::*;
use crate::raster::Clear;
use crate::surface::{Buffer, DEPTH_SLOT, Fill, Layout, Rect, STENCIL_SLOT, TARGET_COUNT};

impl Context {
    pub fn clear(&mut self, buffers: GLbitfield) -> GlResult {
        const ALL: GLbitfield = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        ensure!(buffers & !ALL == 0, GL_INVALID_VALUE, "the mask {buffers:#X} has bits that name no buffer");
        let bounds = self.bounds_for_clear(buffers & GL_COLOR_BUFFER_BIT != 0)?;
        if !self.is_rendering() || bounds.is_empty() {
            return Ok(());
        }

        let targets = self.draw_targets()?;
        let (depth, stencil) = (&self.state.depth, &self.state.stencil);
        let mut fills = [None; TARGET_COUNT];
        if buffers & GL_COLOR_BUFFER_BIT != 0 && self.color_write_mask() != 0 {
            for (fill, target) in fills.iter_mut().zip(&targets.colors) {
                *fill = target.as_ref().map(|target| self.color_fill(target.buffer.layout()));
            }
        }
        if buffers & GL_DEPTH_BUFFER_BIT != 0 && depth.writable {
            fills[DEPTH_SLOT] = Some(Fill::depth(targets.depth_format().encode_depth(depth.clear)));
        }
        if buffers & GL_STENCIL_BUFFER_BIT != 0 && stencil.front_write_mask() != 0 {
            fills[STENCIL_SLOT] = Some(Fill::byte(stencil.clear as u8, stencil.front_write_mask()));
        }
        self.renderer.clear(Clear { bounds, fills })?;

        match self.accum_buffer().filter(|_| buffers & GL_ACCUM_BUFFER_BIT != 0) {
            Some(accum) => self.clear_accum(&accum, bounds),
            None => Ok(()),
        }
    }

    fn color_fill(&self, layout: &Layout) -> Fill {
        let color = &self.state.color;
        if self.is_index_mode() {
            return Fill::byte(whole_index(color.clear_index) as u8, color.index_mask as u8);
        }
        Fill::color(layout, color.clear, color.writable, layout.is_srgb && self.state.enabled.has(GL_FRAMEBUFFER_SRGB))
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
