//! The window-system framebuffer: the bound drawables, and the choice of their colour buffers (sections 4.2.1, 4.3.2).

use std::sync::Arc;

use super::Drawable;
use crate::context::prelude::*;
use crate::surface::{Attachment, Buffer, Framebuffer, Targets};

/// One bound drawable, with the buffers that it last reported.
pub struct Bound {
    drawable: Arc<dyn Drawable>,
    pub buffers: Framebuffer,
}

impl Bound {
    fn new(drawable: Arc<dyn Drawable>) -> Self {
        Self { buffers: drawable.buffers(), drawable }
    }

    /// The colour buffers that an enumerant names and that exist.
    fn colors(&self, name: GLenum) -> GlResult<[Option<&Buffer>; 2]> {
        let (front, back) = sides(name)?;
        let front = front || (back && self.drawable.back_means_front());
        let back = self.buffers.back.as_ref().filter(|_| back);
        Ok(if front { [Some(&self.buffers.front), back] } else { [back, None] })
    }

    /// Fails unless `name` is `GL_NONE` or names a buffer that exists.
    pub fn check(&self, name: GLenum) -> GlResult {
        let exists = self.colors(name)?[0].is_some();
        ensure!(exists || name == GL_NONE, GL_INVALID_OPERATION, "the drawable has no {} buffer", Named(name));
        Ok(())
    }

    pub fn targets(&self, name: GLenum) -> Targets {
        let Framebuffer { front, depth, stencil, .. } = &self.buffers;
        Targets {
            bounds: front.layout().bounds(),
            samples: front.layout().layers,
            colors: self.colors(name).unwrap_or_default().map(|color| color.map(Attachment::from)),
            depth: depth.as_ref().map(Attachment::from),
            stencil: stencil.as_ref().map(Attachment::from),
        }
    }
}

/// Whether a buffer name includes the front left and the back left buffer (table 4.4). There are no others.
fn sides(name: GLenum) -> GlResult<(bool, bool)> {
    Ok(match name {
        GL_FRONT | GL_FRONT_LEFT => (true, false),
        GL_BACK | GL_BACK_LEFT => (false, true),
        GL_LEFT | GL_FRONT_AND_BACK => (true, true),
        GL_NONE | GL_RIGHT | GL_FRONT_RIGHT | GL_BACK_RIGHT | GL_AUX0..=GL_AUX3 => (false, false),
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT15 => (false, false),
        _ => return Err(unknown(name, "colour buffer")),
    })
}

#[derive(Default)]
pub struct Window {
    pub draw: Option<Bound>,
    pub read: Option<Bound>,
    /// Whether the front buffer may hold drawing that the window does not show yet.
    pub front_is_stale: bool,
    was_ever_bound: bool,
}

impl Context {
    pub fn bind_drawables(&mut self, drawables: Option<(Arc<dyn Drawable>, Arc<dyn Drawable>)>) {
        self.flush_for_release();
        let window = &mut self.framebuffers.window;
        (window.draw, window.read) = drawables.map(|(draw, read)| (Bound::new(draw), Bound::new(read))).unzip();
        self.targets_changed();
        self.follow_drawable_size();

        let window = &mut self.framebuffers.window;
        if let Some(bound) = &window.draw
            && !std::mem::replace(&mut window.was_ever_bound, true)
        {
            let layout = bound.buffers.front.layout();
            let whole = [0, 0, layout.width as GLint, layout.height as GLint];
            (self.state.viewport.area, self.state.scissor.area) = (whole, whole);
        }
    }

    pub fn follow_drawable_size(&mut self) {
        let Window { draw, read, .. } = &self.framebuffers.window;
        let read =
            read.iter().filter(|read| draw.as_ref().is_none_or(|draw| !Arc::ptr_eq(&draw.drawable, &read.drawable)));
        draw.iter().chain(read).for_each(|bound| bound.drawable.follow_size());
        self.reload_drawable_buffers();
    }

    /// Picks up buffers that a drawable has replaced or swapped.
    pub fn reload_drawable_buffers(&mut self) {
        let Window { draw, read, .. } = &mut self.framebuffers.window;
        let mut changed = false;
        for bound in draw.iter_mut().chain(read) {
            let buffers = bound.drawable.buffers();
            changed |= buffers.front != bound.buffers.front || buffers.back != bound.buffers.back;
            bound.buffers = buffers;
        }
        if changed {
            self.targets_changed();
        }
    }

    /// `glFinish`, and `glFlush`: whatever was drawn reaches its buffer and, from the front buffer, the window.
    pub fn finish(&mut self) {
        self.finish_drawing();
        let window = &mut self.framebuffers.window;
        if let Some(bound) = window.draw.as_ref().filter(|_| std::mem::take(&mut window.front_is_stale)) {
            bound.drawable.show_front();
        }
    }

    /// Completes all drawing, as before a swap or a change of context. It may interrupt a primitive.
    pub fn flush_for_release(&mut self) {
        if let Err(error) = self.draw_pending_vertices() {
            self.raise("glFlush", &error);
        }
        self.finish();
    }
}
