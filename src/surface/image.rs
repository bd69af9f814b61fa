//! One stored image, of one or more layers.

use super::{Layout, Rows, RowsMut};
use crate::platform::memory::{Memory, OutOfMemory};

pub struct Image {
    layout: Layout,
    stride: usize,
    top_down: bool,
    memory: Memory,
}

impl Image {
    /// Zeroed, with the rows packed tightly from the bottom up.
    pub fn new(layout: Layout) -> Result<Self, OutOfMemory> {
        let stride = layout.row_bytes();
        let len = stride.checked_mul(layout.height).and_then(|layer| layer.checked_mul(layout.layers));
        Ok(Self { layout, stride, top_down: false, memory: Memory::zeroed(len.ok_or(OutOfMemory)?)? })
    }

    /// An image in someone else's memory, which may end with the last pixel of the last row.
    pub fn over(memory: Memory, layout: Layout, stride: usize, top_down: bool) -> Self {
        let rows = layout.height * layout.layers;
        assert!(
            stride >= layout.row_bytes() && (rows == 0 || memory.len() >= (rows - 1) * stride + layout.row_bytes())
        );
        Self { layout, stride, top_down, memory }
    }

    /// A layout with no bytes behind it. Reaching for a pixel panics.
    pub(super) fn hollow(layout: Layout) -> Self {
        Self { layout, stride: 0, top_down: false, memory: Memory::empty() }
    }

    pub fn try_clone(&self) -> Result<Self, OutOfMemory> {
        let mut memory = Memory::zeroed(self.memory.len())?;
        memory.copy_from_slice(&self.memory);
        Ok(Self { memory, ..*self })
    }

    #[inline(always)]
    pub fn layout(&self) -> &Layout {
        &self.layout
    }

    /// Every layer's bytes, as they lie in memory.
    #[inline(always)]
    pub fn memory(&self) -> &Memory {
        &self.memory
    }

    pub fn layer(&self, index: usize) -> Rows<'_> {
        let bytes = &self.memory[index * self.stride * self.layout.height..];
        Rows::new(bytes, self.layout, self.stride, self.top_down)
    }

    /// The rows of all layers, one layer above the other. The rows must lie from the bottom up.
    pub fn all_rows(&self) -> Rows<'_> {
        Rows::new(&self.memory, self.layout.stacked(), self.stride, false)
    }

    /// As [`all_rows`](Self::all_rows).
    pub fn all_rows_mut(&mut self) -> RowsMut<'_> {
        RowsMut::new(&mut self.memory, self.layout.stacked(), self.stride, false)
    }

    pub(super) fn layers_mut(&mut self) -> impl Iterator<Item = RowsMut<'_>> {
        let Self { layout, stride, top_down, .. } = *self;
        self.memory.chunks_mut(stride * layout.height).map(move |bytes| RowsMut::new(bytes, layout, stride, top_down))
    }

    pub fn layer_mut(&mut self, index: usize) -> RowsMut<'_> {
        let bytes = &mut self.memory[index * self.stride * self.layout.height..];
        RowsMut::new(bytes, self.layout, self.stride, self.top_down)
    }
}
