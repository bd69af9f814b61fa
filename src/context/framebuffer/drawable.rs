//! What a context needs from a window system.

use crate::platform::memory::OutOfMemory;
use crate::surface::{Framebuffer, Visual};

pub trait Drawable: Send + Sync {
    fn visual(&self) -> Visual;

    /// The buffers as they are now. A context asks again whenever they may have been resized.
    fn buffers(&self) -> Framebuffer;

    fn is_resizable(&self) -> bool {
        false
    }

    /// Replaces the buffers if the window's size has changed.
    fn follow_size(&self) {}

    /// Shows the front buffer, which has been drawn to.
    fn show_front(&self) {}

    /// Whether `GL_BACK` names the only colour buffer, so that code written for windows runs unchanged.
    fn back_means_front(&self) -> bool {
        false
    }

    /// Says that one more, or one fewer, context draws to it or reads from it.
    fn count_bindings(&self, _change: isize) {}

    /// Gives the back buffer any contents that a swap has left it owed. A context calls this before using the buffers.
    fn settle_back(&self) {}

    /// Called in place of [`settle_back`](Self::settle_back) when the whole back buffer is about to be overwritten.
    fn waive_back(&self) {}
}

/// Buffers that no window shows.
pub struct Offscreen {
    visual: Visual,
    buffers: Framebuffer,
}

impl Offscreen {
    pub fn new(visual: Visual, width: usize, height: usize) -> Result<Self, OutOfMemory> {
        Framebuffer::new(&visual, width, height).map(|buffers| Self::with_buffers(visual, buffers))
    }

    pub fn with_buffers(visual: Visual, buffers: Framebuffer) -> Self {
        Self { visual, buffers }
    }
}

impl Drawable for Offscreen {
    fn visual(&self) -> Visual {
        self.visual
    }

    fn buffers(&self) -> Framebuffer {
        self.buffers.clone()
    }

    fn back_means_front(&self) -> bool {
        !self.visual.double_buffered
    }
}
