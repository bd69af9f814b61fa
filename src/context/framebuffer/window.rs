//! The window-system framebuffer: the bound drawables, and the choice of their colour buffers (sections 4.2.1, 4.3.2).

use std::sync::{Arc, Weak};

use super::{Drawable, DrawablePair, Role};
use crate::context::prelude::*;
use crate::platform::advice;
use crate::surface::{Attachment, Buffer, Framebuffer, MAX_DRAW_BUFFERS, Rect, Targets};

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
    pub fn colors(&self, name: GLenum) -> GlResult<[Option<&Buffer>; 2]> {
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

    pub fn targets(&self, names: [GLenum; MAX_DRAW_BUFFERS]) -> Targets {
        match names.iter().any(|&name| matches!(sides(name), Ok((_, true)))) {
            true if self.is_being_cleared => self.drawable.discard_back(),
            _ => self.drawable.restore_back(),
        }
        let mut colors = names.map(|name| self.colors(name).unwrap_or_default()[0]);
        colors[1] = colors[1].or(self.colors(names[0]).unwrap_or_default()[1]);
        let Framebuffer { front, depth, stencil, .. } = &self.buffers;
        Targets {
            bounds: front.layout().bounds(),
            samples: front.layout().layers,
            colors: colors.map(|color| color.map(Attachment::from)),
            depth: depth.as_ref().map(Attachment::from),
            stencil: stencil.as_ref().map(Attachment::from),
            layers: Vec::new(),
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
        GL_COLOR_ATTACHMENT0..=GL_COLOR_ATTACHMENT31 => (false, false),
        _ => return Err(unknown(name, "colour buffer")),
    })
}

#[derive(Default)]
pub struct Window {
    pub draw: Option<Bound>,
    pub read: Option<Bound>,
    /// Whether the front buffer may hold drawing that the window does not show yet.
    pub front_is_stale: bool,
    /// Whether nothing has been drawn since a frame was shown. The window may have been resized meanwhile.
    pub is_between_frames: bool,
    /// The drawables that have shown a frame since the last `glFinish`, bound or not.
    unfinished: Vec<Weak<dyn Drawable>>,
    #[cfg(windows)]
    replaceable: Option<Box<dyn super::Replaceable>>,
    was_ever_bound: bool,
    /// The top right corners of recent viewports, for which the window's size has been checked.
    checked_corners: Vec<(GLint, GLint)>,
}

const MAX_CHECKED_CORNERS: usize = 32;

impl Window {
    fn bounds(&self) -> Rect {
        self.draw.as_ref().map(|bound| bound.buffers.front.layout().bounds()).unwrap_or_default()
    }

    fn is_resizable(&self) -> bool {
        self.draw.iter().chain(&self.read).any(|bound| bound.drawable.is_resizable())
    }
}

impl Context {
    pub fn bind_drawables(&mut self, drawables: Option<DrawablePair>) {
        self.flush_for_release();
        #[cfg(windows)]
        self.framebuffers.window.replaceable.take();
        self.replace_drawables(drawables);

        let window = &mut self.framebuffers.window;
        if window.draw.is_some() && !std::mem::replace(&mut window.was_ever_bound, true) {
            let whole = [0, 0, window.bounds().right, window.bounds().top];
            (self.state.viewport.area, self.state.scissor.area) = (whole, whole);
        }
    }

    fn replace_drawables(&mut self, drawables: Option<DrawablePair>) {
        let window = &mut self.framebuffers.window;
        (window.draw, window.read) = drawables.map(|(draw, read)| (Bound::new(draw), Bound::new(read))).unzip();
        window.checked_corners.clear();
        window.front_is_stale = false;
        window.is_between_frames = true;
        self.visual = window.draw.as_ref().map_or(self.visual, |bound| bound.drawable.visual());
        self.targets_changed();
        self.follow_drawable_size();
    }

    /// Has the drawables that were just bound be checked before every use.
    #[cfg(windows)]
    pub fn watch_drawables(&mut self, replaceable: Box<dyn super::Replaceable>) {
        self.framebuffers.window.replaceable = Some(replaceable);
    }

    #[cfg(windows)]
    pub(in crate::context) fn notice_replaced_drawables(&mut self) {
        if let Some(mut replaceable) = self.framebuffers.window.replaceable.take_if(|it| it.is_replaced()) {
            self.finish_drawing();
            self.replace_drawables(replaceable.drawables());
            self.watch_drawables(replaceable);
        }
    }

    /// Asks the window's size, if the window is what is about to be drawn to.
    pub(super) fn begin_frame(&mut self) {
        if self.framebuffers.object(Role::Draw).is_none() {
            self.framebuffers.window.is_between_frames = false;
            if self.framebuffers.window.is_resizable() {
                self.finish_drawing();
                self.follow_drawable_size();
            }
        }
    }

    /// Asking a window's size takes a round trip, so within a frame only a viewport that suggests a new one does.
    pub fn note_viewport(&mut self) {
        let [x, y, width, height] = self.state.viewport.area;
        let Rect { right, top, .. } = Rect::new(x, y, width, height);
        let window = &self.framebuffers.window;
        let is_whole = (right, top) == (window.bounds().right, window.bounds().top);
        if window.is_resizable()
            && !window.is_between_frames
            && !is_whole
            && !window.checked_corners.contains(&(right, top))
        {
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

    /// Makes the next use of the buffers ask for them anew, so that the drawable can follow its window's size and
    /// restore its back buffer.
    pub fn note_frame_shown(&mut self, drawable: Weak<dyn Drawable>) {
        advice::note_frame();
        self.reload_drawable_buffers();
        self.targets_changed();
        let window = &mut self.framebuffers.window;
        window.is_between_frames = true;
        window.unfinished.retain(|other| other.strong_count() > 0 && !other.ptr_eq(&drawable));
        window.unfinished.push(drawable);
        // A viewport larger than the window may be waiting for a window manager to grant its size.
        let bounds = window.bounds();
        window.checked_corners.retain(|&(right, top)| right <= bounds.right && top <= bounds.top);
    }

    /// The pixels that a clear affects. One that replaces all their colours spares a back buffer its restoring.
    pub(in crate::context) fn bounds_for_clear(&mut self, clears_color: bool) -> GlResult<Rect> {
        advice::note_frame();
        // Programs that read their frames back instead of showing them give no other sign of a new one.
        if self.framebuffers.window.is_between_frames || (clears_color && !self.state.enabled.has(GL_SCISSOR_TEST)) {
            self.begin_frame();
        }
        let (bounds, [x, y, width, height]) = (self.framebuffers.window.bounds(), self.state.scissor.area);
        let is_cut =
            self.state.enabled.has(GL_SCISSOR_TEST) && Rect::new(x, y, width, height).intersect(bounds) != bounds;
        let is_whole = clears_color
            && !is_cut
            && self.is_rendering()
            && !self.discards_fragments()
            && (0..2).all(|index| self.color_write_mask(index) == u32::MAX);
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

    /// Whatever was drawn reaches its buffer and, from the front buffer, sets out for the window.
    pub fn flush(&mut self) {
        self.finish_drawing();
        let window = &mut self.framebuffers.window;
        if let Some(bound) = window.draw.as_ref().filter(|_| std::mem::take(&mut window.front_is_stale)) {
            bound.drawable.show_front();
            let drawable = Arc::downgrade(&bound.drawable);
            self.note_frame_shown(drawable);
        }
    }

    /// Flushes, and waits until every frame that this context has shown has arrived (section 5.5).
    pub fn finish(&mut self) {
        self.flush_for_release();
        let unfinished = self.framebuffers.window.unfinished.drain(..);
        unfinished.filter_map(|drawable| drawable.upgrade()).for_each(|drawable| drawable.wait_until_shown());
    }

    /// Completes all drawing, as before a swap or a change of context. It may interrupt a primitive.
    pub fn flush_for_release(&mut self) {
        if let Err(error) = self.draw_pending_vertices() {
            self.raise("glFlush", &error);
        }
        self.flush();
    }
}
