//! Follows the bitmaps that are selected into a context's device contexts. One that has been deselected may be gone.

use std::sync::Arc;

use super::error::Result;
use super::target::Target;
use crate::context::framebuffer::{DrawablePair, Replaceable};
use crate::platform::gdi::Bitmap;
use crate::surface::Buffer;

pub struct Selection {
    /// Draw, then read.
    targets: [Arc<Target>; 2],
    /// For each, the bitmap that was selected, and the colour buffer that may lie in it.
    bound: Vec<(Option<Bitmap>, Buffer)>,
}

impl Selection {
    pub fn new(targets: [Arc<Target>; 2]) -> Self {
        Self { targets, bound: Vec::new() }
    }

    pub fn bind(&mut self) -> Result<DrawablePair> {
        self.bound.clear();
        let [draw, read] = &self.targets;
        let drawn = draw.drawable()?;
        let source = if Arc::ptr_eq(draw, read) { Arc::clone(&drawn) } else { read.drawable()? };
        self.bound = vec![(draw.bitmap(), drawn.buffers().front), (read.bitmap(), source.buffers().front)];
        Ok((drawn, source))
    }

    pub fn can_change(&self) -> bool {
        self.targets.iter().any(|target| target.is_in_memory())
    }
}

impl Replaceable for Selection {
    fn is_replaced(&mut self) -> bool {
        let changed = self.targets.iter().zip(&self.bound).filter(|(target, (bitmap, _))| target.bitmap() != *bitmap);
        changed.map(|(_, (_, buffer))| buffer.give_up_client_memory()).count() > 0
    }

    fn drawables(&mut self) -> Option<DrawablePair> {
        self.bind().ok()
    }
}
