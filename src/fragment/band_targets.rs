//! One band of all the buffers that are being drawn to.

use std::ops::Range;

use super::Operations;
use crate::simd::*;
use crate::surface::{
    BLOCK_HEIGHT, BLOCK_WIDTH, Block, CachedBand, DEPTH_SLOT, Fill, Rect, STENCIL_SLOT, TARGET_COUNT, TileGrid, TileSet,
};

pub struct BandTargets<'t, 'b> {
    /// With their slots, in the order of those.
    bands: &'t mut [(usize, CachedBand<'b>)],
    color_count: usize,
    grid: TileGrid,
    bottom: usize,
    /// Of colour, depth and stencil: if the present operations read it, whether they write it too.
    uses: [Option<bool>; 3],
    /// The tiles that are ready for the present operations.
    ready: TileSet,
}

impl<'t, 'b> BandTargets<'t, 'b> {
    pub fn new(bands: &'t mut [(usize, CachedBand<'b>)], grid: TileGrid, bottom: usize) -> Self {
        let color_count = bands.partition_point(|&(slot, _)| slot < DEPTH_SLOT);
        Self { bands, color_count, grid, bottom, uses: [None; 3], ready: 0 }
    }

    /// The index in each sample of the block that holds a pixel.
    #[inline(always)]
    pub fn offset(&self, x: i32, y: i32) -> usize {
        (y as usize - self.bottom) / BLOCK_HEIGHT * self.grid.stride + x as usize / BLOCK_WIDTH
    }

    /// The same for eight pixels. It is arbitrary for one outside the band.
    #[inline(always)]
    pub fn offsets<S: Simd>(&self, [x, y]: [i32x8<S>; 2]) -> u32x8<S> {
        let rows = (y - self.bottom as i32) >> BLOCK_HEIGHT.ilog2();
        (rows * self.grid.stride as i32 + (x >> BLOCK_WIDTH.ilog2())).cast_unsigned()
    }

    #[inline(always)]
    pub fn grid(&self) -> TileGrid {
        self.grid
    }

    /// Says what the fragments from now on will do.
    pub fn prepare_for(&mut self, operations: &Operations) {
        let color = (operations.color_mask != 0).then_some(true);
        let uses = [color, operations.depth.map(|test| test.write), operations.stencil.map(|_| true)];
        if uses != self.uses {
            (self.uses, self.ready) = (uses, 0);
        }
    }

    /// Must precede any fragment in these columns.
    #[inline(always)]
    pub fn touch<S: Simd>(&mut self, simd: S, columns: Range<usize>) {
        let wanted = self.grid.touching(columns);
        if wanted & !self.ready != 0 {
            self.make_ready(simd, wanted);
        }
    }

    /// True only if some lanes' ranges of columns have all been touched. It is quicker than touching each.
    #[inline(always)]
    pub fn are_ready<S: Simd>(&self, starts: i32x8<S>, ends: i32x8<S>, lanes: u32) -> bool {
        lanes & !self.grid.lie_in(self.ready, starts, ends).to_bitmask() as u32 == 0
    }

    #[cold]
    #[inline(never)]
    fn make_ready<S: Simd>(&mut self, simd: S, wanted: TileSet) {
        let [color, depth, stencil] = self.uses;
        for (slot, band) in self.bands.iter_mut() {
            let usage = match *slot {
                DEPTH_SLOT => depth,
                STENCIL_SLOT => stencil,
                _ => color,
            };
            if let Some(will_change) = usage {
                band.load(simd, wanted, will_change);
            }
        }
        self.ready |= wanted;
    }

    /// `area` must lie in the band and not be empty.
    pub fn clear<S: Simd>(&mut self, simd: S, area: Rect, fills: &[Option<Fill>; TARGET_COUNT]) {
        for (slot, band) in self.bands.iter_mut() {
            if let Some(fill) = fills[*slot] {
                band.clear(simd, area, fill);
            }
        }
        self.ready = 0;
    }

    /// Starts loading a block that is about to be drawn to, in the first two targets.
    #[inline(always)]
    pub fn prefetch(&self, offset: usize) {
        for (_, band) in self.bands.iter().take(2) {
            prefetch_item(band.blocks, offset);
        }
    }

    /// Sample after sample. Empty if there is no depth buffer.
    #[inline(always)]
    pub fn depths(&mut self) -> &mut [Block] {
        match self.bands.get_mut(self.color_count) {
            Some((DEPTH_SLOT, band)) => band.blocks,
            _ => &mut [],
        }
    }

    /// Those of one sample. Either may be empty.
    pub(super) fn depths_and_stencils(&mut self, sample: usize) -> [&mut [Block]; 2] {
        let mut found: [&mut [Block]; 2] = Default::default();
        for (slot, band) in &mut self.bands[self.color_count..] {
            found[*slot - DEPTH_SLOT] = &mut band.blocks[sample * self.grid.blocks_per_band()..];
        }
        found
    }

    pub(super) fn colors(&mut self) -> impl Iterator<Item = (usize, &mut CachedBand<'b>)> {
        self.bands[..self.color_count].iter_mut().map(|(slot, band)| (*slot, band))
    }
}
