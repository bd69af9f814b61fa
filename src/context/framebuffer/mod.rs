//! Which buffers commands draw to and read from.

mod drawable;
mod window;

use std::sync::Arc;

pub use drawable::{Drawable, Offscreen};

use super::prelude::*;
use crate::surface::{Buffer, Format, Targets, Visual};

/// The arguments of `glDrawBuffer` and `glReadBuffer`.
#[derive(Clone, Copy)]
pub struct Selection {
    draw: GLenum,
    read: GLenum,
}

pub struct Framebuffers {
    window: window::Window,
    selection: Selection,
    /// Worked out when first needed.
    draw_targets: Option<Arc<Targets>>,
    read_targets: Option<Arc<Targets>>,
}

impl Framebuffers {
    pub fn new(visual: &Visual) -> Self {
        let buffer = if visual.double_buffered { GL_BACK } else { GL_FRONT };
        let selection = Selection { draw: buffer, read: buffer };
        Self { window: Default::default(), selection, draw_targets: None, read_targets: None }
    }
}

impl Context {
    /// The buffers to draw to. Call [`finish_drawing`](Self::finish_drawing) before touching them directly.
    pub fn draw_targets(&mut self) -> GlResult<Arc<Targets>> {
        let Framebuffers { window, selection, draw_targets, .. } = &mut self.framebuffers;
        let find = || Arc::new(window.draw.as_ref().map_or(Targets::NONE, |bound| bound.targets(selection.draw)));
        let targets = Arc::clone(draw_targets.get_or_insert_with(find));
        self.note_drawing();
        Ok(targets)
    }

    /// The buffers to read from; the colour buffer is the first. Finish drawing before reading.
    pub fn read_targets(&mut self) -> GlResult<Arc<Targets>> {
        let Framebuffers { window, selection, read_targets, .. } = &mut self.framebuffers;
        let find = || Arc::new(window.read.as_ref().map_or(Targets::NONE, |bound| bound.targets(selection.read)));
        Ok(Arc::clone(read_targets.get_or_insert_with(find)))
    }

    /// Remembers that the window must be updated, if its front buffer is the one being drawn to.
    pub(super) fn note_drawing(&mut self) {
        let Framebuffers { window, draw_targets, .. } = &mut self.framebuffers;
        let color = draw_targets.as_ref().and_then(|targets| targets.colors[0].as_ref());
        window.front_is_stale |=
            color.zip(window.draw.as_ref()).is_some_and(|(color, bound)| color.buffer == bound.buffers.front);
    }

    /// To be called whenever `draw_targets` or `read_targets` would now give another answer.
    pub(super) fn targets_changed(&mut self) {
        (self.framebuffers.draw_targets, self.framebuffers.read_targets) = (None, None);
        self.forget_draw_state();
    }

    pub fn accum_buffer(&self) -> Option<Buffer> {
        self.framebuffers.window.draw.as_ref()?.buffers.accum.clone()
    }

    pub fn is_index_mode(&self) -> bool {
        self.visual.color == Format::Index8
    }

    pub fn set_draw_buffer(&mut self, name: GLenum) -> GlResult {
        self.framebuffers.window.draw.as_ref().map_or(Ok(()), |bound| bound.check(name))?;
        self.restore_buffer_selection(Selection { draw: name, read: GL_NONE }, true, false);
        Ok(())
    }

    pub fn set_read_buffer(&mut self, name: GLenum) -> GlResult {
        self.framebuffers.window.read.as_ref().map_or(Ok(()), |bound| bound.check(name))?;
        self.restore_buffer_selection(Selection { draw: GL_NONE, read: name }, false, true);
        Ok(())
    }

    pub(super) fn buffer_selection(&self) -> Selection {
        self.framebuffers.selection
    }

    pub(super) fn restore_buffer_selection(&mut self, saved: Selection, draw: bool, read: bool) {
        let old = self.framebuffers.selection;
        let new = Selection {
            draw: if draw { saved.draw } else { old.draw },
            read: if read { saved.read } else { old.read },
        };
        if (new.draw, new.read) != (old.draw, old.read) {
            self.framebuffers.selection = new;
            self.targets_changed();
        }
    }

    pub(super) fn query_framebuffer(&self, pname: GLenum) -> Option<Value> {
        let visual = self.visual;
        let [red, green, blue, alpha] = visual.color_layout(0, 0).color_bits();
        let bits_if = |present: bool, bits: u8| if present { bits } else { 0 };
        Some(match pname {
            GL_DRAW_BUFFER => self.framebuffers.selection.draw.into(),
            GL_READ_BUFFER => self.framebuffers.selection.read.into(),
            GL_RGBA_MODE => (!self.is_index_mode()).into(),
            GL_INDEX_MODE => self.is_index_mode().into(),
            GL_DOUBLEBUFFER => visual.double_buffered.into(),
            GL_STEREO | GL_AUX_BUFFERS => 0.into(),
            GL_SAMPLE_BUFFERS => visual.multisampled.into(),
            GL_SAMPLES => if visual.multisampled { visual.samples() } else { 0 }.into(),
            GL_RED_BITS => red.into(),
            GL_GREEN_BITS => green.into(),
            GL_BLUE_BITS => blue.into(),
            GL_ALPHA_BITS => alpha.into(),
            GL_INDEX_BITS => bits_if(self.is_index_mode(), 8).into(),
            GL_DEPTH_BITS => visual.depth.map_or(0, Format::depth_bits).into(),
            GL_STENCIL_BITS => bits_if(visual.has_stencil, 8).into(),
            GL_ACCUM_RED_BITS..=GL_ACCUM_ALPHA_BITS => bits_if(visual.has_accum, 16).into(),
            _ => return None,
        })
    }
}
