//! What a context needs from a window system.

use std::sync::Arc;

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

    /// Returns when the frames that were shown are in the window, for every program to see.
    fn wait_until_shown(&self) {}

    /// Gives the back buffer the contents that it had before a swap. A context calls this before using the buffers.
    fn restore_back(&self) {}

    /// Called in place of [`restore_back`](Self::restore_back) when the whole back buffer is about to be overwritten.
    fn discard_back(&self) {}
}

/// Where a context draws, and where it reads.
pub type DrawablePair = (Arc<dyn Drawable>, Arc<dyn Drawable>);

/// Drawables that the program can replace without a word to GL, by selecting another bitmap into a device context.
#[cfg(windows)]
pub trait Replaceable: Send {
    /// If it says yes, the old drawables no longer touch the program's memory.
    fn is_replaced(&mut self) -> bool;

    /// The drawables as they are now, unless memory has run out.
    fn drawables(&mut self) -> Option<DrawablePair>;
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
