//! Selection (section 5.2).

use super::{RenderMode, RenderModeState, destination};
use crate::context::prelude::*;
use crate::vertex::{self, Attributes, HitDepths, Mesh, Selector};

pub(super) const MAX_NAME_DEPTH: usize = 128;

impl RenderModeState {
    pub(super) fn select(
        &mut self,
        pipeline: &mut vertex::Pipeline,
        state: &vertex::State,
        current: &Attributes,
        mesh: &Mesh,
    ) -> GlResult {
        let mut selector = Selector { records: &mut self.records, depths: self.hit_depths };
        pipeline.draw(state, current, mesh, &mut selector)?;
        self.hit_depths = selector.depths;
        Ok(())
    }

    pub(super) fn write_hit_record(&mut self) -> GlResult {
        let depths = std::mem::replace(&mut self.hit_depths, HitDepths::NONE);
        if depths != HitDepths::NONE {
            let [least, greatest] = depths.0.map(|depth| (f64::from(depth) * f64::from(u32::MAX)).round() as u32);
            self.results.count += 1;
            self.results
                .push([self.names.len() as u32, least, greatest].into_iter().chain(self.names.iter().copied()))?;
        }
        Ok(())
    }
}

impl Context {
    pub fn set_select_buffer(&mut self, size: GLsizei, address: usize) -> GlResult {
        ensure!(self.render_mode.mode != RenderMode::Select, GL_INVALID_OPERATION, "selection is under way");
        destination(size, address).map(|buffer| self.render_mode.select_buffer = buffer)
    }

    /// Replaces the top `popped` names by `pushed`. Outside selection it does nothing.
    fn edit_names(&mut self, popped: usize, pushed: Option<GLuint>, if_empty: GLenum) -> GlResult {
        let state = &mut self.render_mode;
        if state.is_selecting() {
            let kept =
                state.names.len().checked_sub(popped).ok_or_else(|| gl_error!(if_empty, "the name stack is empty"))?;
            ensure!(kept < MAX_NAME_DEPTH, GL_STACK_OVERFLOW, "the stack already holds {MAX_NAME_DEPTH} names");
            state.write_hit_record()?;
            state.names.splice(kept.., pushed);
        }
        Ok(())
    }

    pub fn clear_names(&mut self) -> GlResult {
        self.edit_names(self.render_mode.names.len(), None, GL_NO_ERROR)
    }

    pub fn push_name(&mut self, name: GLuint) -> GlResult {
        self.edit_names(0, Some(name), GL_NO_ERROR)
    }

    pub fn pop_name(&mut self) -> GlResult {
        self.edit_names(1, None, GL_STACK_UNDERFLOW)
    }

    pub fn load_name(&mut self, name: GLuint) -> GlResult {
        self.edit_names(1, Some(name), GL_INVALID_OPERATION)
    }

    pub(in crate::context) fn select_raster_position(&mut self) {
        if self.render_mode.is_selecting() && self.state.raster.valid {
            self.render_mode.hit_depths = self.render_mode.hit_depths.union(HitDepths::of(self.state.raster.window[2]));
        }
    }
}
