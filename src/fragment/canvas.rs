//! One band of all the buffers that are being drawn to.

use std::ops::Range;

use super::Operations;
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, Block, Cells, Fill, Plane, Rect};

/// The two colour buffers, the depth buffer and the stencil buffer.
pub type Planes<T> = [Option<T>; 4];
const DEPTH: usize = 2;

pub struct Canvas<'c, 'p> {
    planes: &'c mut Planes<Plane<'p>>,
    cells: Cells,
    bottom: usize,
    /// For each plane that the present operations read, whether they write it too.
    uses: Planes<bool>,
    /// The cells that are ready for the present operations.
    ready: u64,
}

impl<'c, 'p> Canvas<'c, 'p> {
    pub fn new(planes: &'c mut Planes<Plane<'p>>, cells: Cells, bottom: usize) -> Self {
        Self { planes, cells, bottom, uses: [None; 4], ready: 0 }
    }

    /// The index in each plane of the block that holds a pixel.
    #[inline(always)]
    pub fn offset(&self, x: i32, y: i32) -> usize {
        (y as usize - self.bottom) / BLOCK_HEIGHT * self.cells.stride + x as usize / BLOCK_WIDTH
    }

    #[inline(always)]
    pub fn stride(&self) -> usize {
        self.cells.stride
    }

    /// Says what the fragments from now on will do.
    pub fn prepare_for(&mut self, operations: &Operations) {
        let color = (operations.color_mask != 0).then_some(true);
        let uses = [color, color, operations.depth.map(|test| test.write), operations.stencil.map(|_| true)];
        if uses != self.uses {
            (self.uses, self.ready) = (uses, 0);
        }
    }

    /// Must precede any fragment in these columns.
    #[inline(always)]
    pub fn touch<S: Simd>(&mut self, simd: S, columns: Range<usize>) {
        let wanted = self.cells.touching(columns);
        if wanted & !self.ready != 0 {
            self.make_ready(simd, wanted);
        }
    }

    #[cold]
    #[inline(never)]
    fn make_ready<S: Simd>(&mut self, simd: S, wanted: u64) {
        for (plane, will_change) in self.planes.iter_mut().zip(self.uses) {
            if let (Some(plane), Some(will_change)) = (plane, will_change) {
                plane.load(simd, wanted, will_change);
            }
        }
        self.ready |= wanted;
    }

    /// `area` must lie in the band and not be empty.
    pub fn clear<S: Simd>(&mut self, simd: S, area: Rect, fills: Planes<Fill>) {
        for (plane, fill) in self.planes.iter_mut().zip(fills) {
            if let (Some(plane), Some(fill)) = (plane, fill) {
                plane.clear(simd, area, fill);
            }
        }
        self.ready = 0;
    }

    /// Starts loading a block that is about to be drawn to.
    #[inline(always)]
    pub fn prefetch(&mut self, offset: usize) {
        prefetch_item(blocks_of(&mut self.planes[0]), offset);
        prefetch_item(self.depths(), offset);
    }

    /// Empty if there is no depth buffer.
    #[inline(always)]
    pub fn depths(&mut self) -> &mut [Block] {
        blocks_of(&mut self.planes[DEPTH])
    }

    pub(super) fn stencil_and_depth(&mut self) -> (&mut [Block], &mut [Block]) {
        let [.., depth, stencil] = self.planes;
        (blocks_of(stencil), blocks_of(depth))
    }

    pub(super) fn colors(&mut self) -> impl Iterator<Item = &mut Plane<'p>> {
        self.planes[..DEPTH].iter_mut().flatten()
    }
}

#[inline(always)]
fn blocks_of<'b>(plane: &'b mut Option<Plane>) -> &'b mut [Block] {
    plane.as_mut().map_or(&mut [], |plane| plane.blocks)
}
