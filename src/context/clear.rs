//! Clearing the buffers (section 4.2.3).

use std::ops::Range;

use super::framebuffer::Role;
use super::prelude::*;
use crate::raster::Clear;
use crate::surface::{Buffer, DEPTH_SLOT, Fill, Layout, MAX_DRAW_BUFFERS, Rect, STENCIL_SLOT, TARGET_COUNT};

/// What each buffer is cleared to, if it is.
#[derive(Default)]
struct ClearValues {
    /// The slots, and floats or the bits of integers.
    colors: Option<(Range<usize>, [f32; 4])>,
    depth: Option<f64>,
    stencil: Option<GLint>,
}

/// What a `glClearBuffer*` command is given.
#[derive(Clone, Copy)]
pub enum ClearValue {
    Floats(Params),
    Signed(Params),
    Unsigned(Params),
    DepthStencil(GLfloat, GLint),
}

pub fn clear_value_count(buffer: GLenum) -> usize {
    if buffer == GL_COLOR { 4 } else { 1 }
}

impl Context {
    pub fn clear(&mut self, buffers: GLbitfield) -> GlResult {
        const ALL: GLbitfield = GL_COLOR_BUFFER_BIT | GL_DEPTH_BUFFER_BIT | GL_STENCIL_BUFFER_BIT | GL_ACCUM_BUFFER_BIT;
        let known = if self.profile.is_compatibility() { ALL } else { ALL & !GL_ACCUM_BUFFER_BIT };
        ensure!(buffers & !known == 0, GL_INVALID_VALUE, "the mask {buffers:#X} has bits that name no buffer");
        let bounds = self.clear_to(ClearValues {
            colors: (buffers & GL_COLOR_BUFFER_BIT != 0).then_some((0..MAX_DRAW_BUFFERS, self.state.color.clear)),
            depth: (buffers & GL_DEPTH_BUFFER_BIT != 0).then_some(self.state.depth.clear),
            stencil: (buffers & GL_STENCIL_BUFFER_BIT != 0).then_some(self.state.stencil.clear),
        })?;
        match self.accum_buffer().filter(|_| buffers & GL_ACCUM_BUFFER_BIT != 0).zip(bounds) {
            Some((accum, bounds)) => self.clear_accum(&accum, bounds),
            None => Ok(()),
        }
    }

    pub fn clear_buffer(&mut self, buffer: GLenum, index: GLint, value: ClearValue) -> GlResult {
        let (mut values, mut color) = (ClearValues::default(), None);
        match (buffer, value) {
            (GL_COLOR, ClearValue::Floats(given)) => color = Some(given.floats()?),
            (GL_COLOR, ClearValue::Signed(given) | ClearValue::Unsigned(given)) => {
                color = Some(given.doubles()?.map(|integer| f32::from_bits(integer as i64 as u32)));
            }
            (GL_DEPTH, ClearValue::Floats(given)) => values.depth = Some(clamp_unit(given.float()?).into()),
            (GL_STENCIL, ClearValue::Signed(given)) => values.stencil = Some(given.integer()?),
            (GL_DEPTH_STENCIL, ClearValue::DepthStencil(depth, stencil)) => {
                (values.depth, values.stencil) = (Some(clamp_unit(depth).into()), Some(stencil));
            }
            _ => return Err(unknown(buffer, "buffer for this command")),
        }
        let (index, count) = (non_negative(index, "the draw buffer")?, color.map_or(1, |_| MAX_DRAW_BUFFERS));
        ensure!(index < count, GL_INVALID_VALUE, "{} has no draw buffer {index}", Named(buffer));
        ensure!(color.is_none() || !self.is_index_mode(), GL_INVALID_OPERATION, "the buffers hold colour indices");
        values.colors = color.map(|color| (self.slots_of_draw_buffer(index), color));
        self.clear_to(values).map(drop)
    }

    /// Returns the pixels that it has cleared, if there are any.
    fn clear_to(&mut self, ClearValues { colors, depth, stencil }: ClearValues) -> GlResult<Option<Rect>> {
        let bounds =
            self.bounds_for_clear(colors.as_ref().is_some_and(|(slots, _)| slots.len() == MAX_DRAW_BUFFERS))?;
        if !self.is_rendering() || self.discards_fragments() || bounds.is_empty() {
            return Ok(None);
        }

        let targets = self.draw_targets()?;
        let mut fills = [None; TARGET_COUNT];
        if let Some((slots, color)) = colors {
            for (slot, target) in slots.filter_map(|slot| Some((slot, targets.colors[slot].as_ref()?))) {
                fills[slot] = self.color_fill(self.draw_buffer_of(slot), target.buffer.layout(), color);
            }
        }
        let depth = depth.filter(|_| self.state.depth.writable);
        fills[DEPTH_SLOT] = depth.map(|depth| Fill::depth(targets.depth_format().encode_depth(depth)));
        let stencil_mask = self.state.stencil.front_write_mask();
        fills[STENCIL_SLOT] = stencil.filter(|_| stencil_mask != 0).map(|value| Fill::byte(value as u8, stencil_mask));

        let clear = Clear { bounds, fills };
        let others = targets.layers.iter().skip(1).try_for_each(|layer| {
            self.renderer.set_targets(layer)?;
            self.renderer.clear(clear)
        });
        self.renderer.set_targets(&targets).and(others)?;
        self.renderer.clear(clear)?;
        Ok(Some(bounds))
    }

    /// `None` if everything is masked.
    fn color_fill(&self, draw_buffer: usize, layout: &Layout, value: [f32; 4]) -> Option<Fill> {
        let color = &self.state.color;
        if self.color_write_mask(draw_buffer) == 0 {
            return None;
        }
        if self.is_index_mode() {
            return Some(Fill::byte(whole_index(color.clear_index) as u8, color.index_mask as u8));
        }
        let converts_srgb = layout.is_srgb && self.converts_srgb(Role::Draw);
        Some(Fill::color(layout, value, color.writable[draw_buffer], converts_srgb))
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
