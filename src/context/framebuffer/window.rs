//! The window-system framebuffer: the bound drawables, and the choice of their colour buffers (sections 4.2.1, 4.3.2).

use std::sync::Arc;

use super::Drawable;
use crate::context::prelude::*;
use crate::surface::{Attachment, Buffer, Framebuffer, Rect, Targets};

/// One bound drawable, with the buffers that it last reported.
pub struct Bound {
    drawable: Arc<dyn Drawable>,
    pub buffers: Framebuffer,
    /// Set while targets are sought for a clear of every bit of their colour.
    is_being_cleared: bool,
}

impl Drop for Bound {
    fn drop(&mut self) {
        self.drawable.count_bindings(-1);
    }
}

impl Bound {
    fn new(drawable: Arc<dyn Drawable>) -> Self {
        drawable.count_bindings(1);
        Self { buffers: drawable.buffers(), drawable, is_being_cleared: false }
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
        match sides(name) {
            Ok((_, true)) if self.is_being_cleared => self.drawable.waive_back(),
            _ => self.drawable.settle_back(),
        }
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
pub fn sides(name: GLenum) -> GlResult<(bool, bool)> {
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
    /// The top right corners of recent viewports, for which the window's size has been checked.
    checked_corners: Vec<(GLint, GLint)>,
}

const MAX_CHECKED_CORNERS: usize = 32;

impl Window {
    fn bounds(&self) -> Rect {
        self.draw.as_ref().map(|bound| bound.buffers.front.layout().bounds()).unwrap_or_default()
    }
}

impl Context {
    pub fn bind_drawables(&mut self, drawables: Option<(Arc<dyn Drawable>, Arc<dyn Drawable>)>) {
        self.flush_for_release();
        let window = &mut self.framebuffers.window;
        (window.draw, window.read) = drawables.map(|(draw, read)| (Bound::new(draw), Bound::new(read))).unzip();
        window.checked_corners.clear();
        self.visual = window.draw.as_ref().map_or(self.visual, |bound| bound.drawable.visual());
        self.targets_changed();
        self.follow_drawable_size();

        let window = &mut self.framebuffers.window;
        if window.draw.is_some() && !std::mem::replace(&mut window.was_ever_bound, true) {
            let whole = [0, 0, window.bounds().right, window.bounds().top];
            (self.state.viewport.area, self.state.scissor.area) = (whole, whole);
        }
    }

    /// Asking a window's size takes a round trip, so it is done only for a viewport that suggests a new one.
    pub fn note_viewport(&mut self) {
        let [x, y, width, height] = self.state.viewport.area;
        let Rect { right, top, .. } = Rect::new(x, y, width, height);
        let window = &self.framebuffers.window;
        let is_resizable = window.draw.iter().chain(&window.read).any(|bound| bound.drawable.is_resizable());
        let is_whole = (right, top) == (window.bounds().right, window.bounds().top);
        if is_resizable && !is_whole && !window.checked_corners.contains(&(right, top)) {
            self.finish_drawing();
            self.follow_drawable_size();
            let corners = &mut self.framebuffers.window.checked_corners;
            corners.truncate(MAX_CHECKED_CORNERS - 1);
            corners.insert(0, (right, top));
        }
    }

    /// How many of the draw and the read drawable are this one.
    pub fn bindings_of(&self, drawable: &dyn Drawable) -> usize {
        let Window { draw, read, .. } = &self.framebuffers.window;
        draw.iter().chain(read).filter(|bound| std::ptr::addr_eq(&*bound.drawable, drawable)).count()
    }

    /// Makes the next use of the buffers ask for them anew, so that the drawable can settle its back buffer.
    pub fn note_swap(&mut self) {
        self.reload_drawable_buffers();
        self.targets_changed();
        // A viewport larger than the window may be waiting for a window manager to grant its size.
        let window = &mut self.framebuffers.window;
        let bounds = window.bounds();
        window.checked_corners.retain(|&(right, top)| right <= bounds.right && top <= bounds.top);
    }

    /// The pixels that a clear affects. One that replaces all their colours spares a back buffer its settling.
    pub(in crate::context) fn bounds_for_clear(&mut self, clears_color: bool) -> GlResult<Rect> {
        let (bounds, [x, y, width, height]) = (self.framebuffers.window.bounds(), self.state.scissor.area);
        let is_cut =
            self.state.enabled.has(GL_SCISSOR_TEST) && Rect::new(x, y, width, height).intersect(bounds) != bounds;
        let is_whole = clears_color && !is_cut && self.is_rendering() && self.color_write_mask() == u32::MAX;
        self.framebuffers.window.draw.iter_mut().for_each(|bound| bound.is_being_cleared = is_whole);
        let bounds = self.draw_state().map(|state| state.bounds);
        self.framebuffers.window.draw.iter_mut().for_each(|bound| bound.is_being_cleared = false);
        bounds
    }

    fn follow_drawable_size(&mut self) {
        let Window { draw, read, .. } = &self.framebuffers.window;
        let read =
            read.iter().filter(|read| draw.as_ref().is_none_or(|draw| !Arc::ptr_eq(&draw.drawable, &read.drawable)));
        draw.iter().chain(read).for_each(|bound| bound.drawable.follow_size());
        self.reload_drawable_buffers();
    }

    /// Picks up buffers that a drawable has replaced.
    pub fn reload_drawable_buffers(&mut self) {
        let Window { draw, read, .. } = &mut self.framebuffers.window;
        let mut changed = false;
        for bound in draw.iter_mut().chain(read) {
            let buffers = bound.drawable.buffers();
            changed |= buffers.front != bound.buffers.front;
            bound.buffers = buffers;
        }
        if changed {
            self.framebuffers.window.checked_corners.clear();
            self.targets_changed();
        }
    }

    /// `glFinish`, and `glFlush`: whatever was drawn reaches its buffer and, from the front buffer, the window.
    pub fn finish(&mut self) {
        self.finish_drawing();
        let window = &mut self.framebuffers.window;
        if let Some(bound) = window.draw.as_ref().filter(|_| std::mem::take(&mut window.front_is_stale)) {
            bound.drawable.show_front();
            self.reload_drawable_buffers();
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
