//! Hands geometry and pixel rectangles to the layers that draw them.

use super::prelude::*;
use crate::program::Semantic;
use crate::raster::{Fragments, Position, VertexLayout};
use crate::surface::{Buffer, Rect};
use crate::vertex::{HitDepths, Mesh, Recorder, Selector};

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
        if self.counts_primitives() { self.render_and_record(mesh) } else { self.render(mesh) }
    }

    /// For transform feedback, and for queries of primitives.
    fn render_and_record(&mut self, mesh: &Mesh) -> GlResult {
        self.vertex_pipeline.recorder.room = Some(self.capture_room());
        let outcome = self.render(mesh);
        let Recorder { generated, captured, words, .. } = std::mem::take(&mut self.vertex_pipeline.recorder);
        outcome.and_then(|()| self.record_primitives(generated, captured, &words))
    }

    #[inline]
    fn render(&mut self, mesh: &Mesh) -> GlResult {
        let (state, current) = (&self.derived.vertex, &self.immediate.current);
        if state.discards_primitives {
            let mut nowhere = Selector { records: self.render_mode.empty_records(), depths: HitDepths::NONE };
            self.vertex_pipeline.draw(state, current, mesh, &mut nowhere)?;
        } else if state.geometry_shader.is_some() {
            self.draw_amplified(mesh)?;
        } else if let Some(mut binner) = self.renderer.binner()? {
            self.vertex_pipeline.draw(state, current, mesh, &mut binner)?;
            binner.finish()?;
        }
        self.note_drawing();
        Ok(())
    }

    /// Through a geometry shader. Each layer of a layered framebuffer is drawn to as a framebuffer of its own.
    fn draw_amplified(&mut self, mesh: &Mesh) -> GlResult {
        let targets = self.draw_targets()?;
        let (state, current, renderer) = (&self.derived.vertex, &self.immediate.current, &mut self.renderer);
        let outcome = self.vertex_pipeline.amplify(state, current, mesh, targets.layers.len().max(1), &mut |emitted| {
            renderer.set_targets(targets.layer(emitted.layer).filter(|_| emitted.layer > 0).unwrap_or(&targets))?;
            let Some(mut binner) = renderer.binner()? else { return Ok(()) };
            emitted.draw(&mut binner)?;
            binner.finish()
        });
        Ok(renderer.set_targets(&targets).and(outcome)?)
    }

    /// Queues fragments at `area`, which must lie within the draw state's bounds, for texturing, fog and the
    /// per-fragment operations. What they do not carry comes from the raster position. A few rows at a time is best.
    pub fn draw_fragments(&mut self, area: Rect, fragments: Fragments) -> GlResult {
        let layout = self.draw_state()?.layout;
        let raster = &self.state.raster;
        let mut record = [[0.0; 4]; VertexLayout::MAX_STRIDE];
        record[VertexLayout::POSITION] =
            Position { x: 0, y: 0, z: raster.window[2], inverse_w: raster.window[3].recip() }.to_record();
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
        // What is drawn next has a new budget for its loops.
        self.derived.note_uniform_change();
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
