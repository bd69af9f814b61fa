//! Hands geometry and pixel rectangles to the layers that draw them.

use super::prelude::*;
use crate::program::Semantic;
use crate::raster::{Fragments, Position, VertexLayout};
use crate::surface::{Buffer, Rect};
use crate::vertex::Mesh;

impl Context {
    /// Draws the primitives that immediate mode has gathered. An unfinished one goes on afterwards.
    pub(super) fn draw_pending_vertices(&mut self) -> GlResult {
        self.flush_builder(Self::submit_mesh)
    }

    pub(super) fn flush_builder(&mut self, consume: impl FnOnce(&mut Self, &Mesh) -> GlResult) -> GlResult {
        let mut builder = std::mem::take(&mut self.immediate.builder);
        let result = builder.flush(|mesh| consume(self, mesh));
        self.immediate.builder = builder;
        result
    }

    pub(super) fn draw_mesh(&mut self, mesh: &Mesh) -> GlResult {
        self.update_derived_state()?;
        let (state, current) = (&self.derived.vertex, &self.immediate.current);
        if !self.render_mode.is_rendering() {
            return self.render_mode.observe(&mut self.vertex_pipeline, state, current, mesh);
        }
        if let Some(mut binner) = self.renderer.binner()? {
            self.vertex_pipeline.draw(state, current, mesh, &mut binner)?;
            binner.finish()?;
        }
        self.note_drawing();
        Ok(())
    }

    /// Queues fragments at `area`, which must lie within the draw state's bounds, for texturing, fog and the
    /// per-fragment operations. What they do not carry comes from the raster position. A few rows at a time is best.
    pub fn draw_fragments(&mut self, area: Rect, fragments: Fragments) -> GlResult {
        let layout = self.draw_state()?.layout;
        let raster = &self.state.raster;
        let mut record = [[0.0; 4]; VertexLayout::MAX_STRIDE];
        record[VertexLayout::POSITION] = Position { z: raster.window[2], ..Position::default() }.to_record();
        for (slot, semantic) in record[1..].iter_mut().zip(layout.semantics.iter()) {
            *slot = match semantic {
                Semantic::COLOR => raster.primary(self.is_index_mode()),
                Semantic::SECONDARY_COLOR => raster.secondary_color,
                Semantic::FOG => [raster.fog_coordinate; 4],
                _ => semantic.unit().map_or([0.0; 4], |unit| raster.texcoords[unit]),
            };
        }

        if let Some(mut binner) = self.renderer.binner()? {
            binner.rectangle(area, fragments, &record[..layout.stride])?;
        }
        Ok(())
    }

    /// Waits until everything queued has reached its buffers.
    #[inline]
    pub fn finish_drawing(&mut self) {
        #[cfg(windows)]
        self.notice_replaced_drawables();
        if let Err(error) = self.renderer.finish() {
            self.raise("glFinish", &error.into());
        }
    }

    /// Prepares for direct access to a texture's image: finishes drawing only if some of it uses the image.
    pub fn finish_drawing_with(&mut self, buffer: &Buffer) {
        if self.renderer.draws_to(buffer) || buffer.has_snapshots() {
            self.forget_draw_state();
            self.finish_drawing();
        }
    }

    /// As [`flush_for_release`](Self::flush_for_release), where nothing says that the client's image still exists.
    /// What is meant for that image stays queued, until the program binds it again or gives it up.
    pub fn flush_sparing_client_memory(&mut self) {
        let set_aside = self.renderer.draws_to_client_memory().then(|| std::mem::take(&mut self.renderer));
        if self.draw_targets().is_ok_and(|targets| targets.has_client_memory()) {
            self.finish_drawing();
        } else {
            self.flush_for_release();
        }
        if let Some(renderer) = set_aside {
            self.renderer = renderer;
            self.forget_draw_state();
        }
    }
}
