//! How a buffer is divided for drawing: into bands of rows, tiles within a band, and blocks of 4x2 pixels.

use std::ops::Range;

use super::Rect;
use crate::simd::*;

pub const BLOCK_WIDTH: usize = 4;
pub const BLOCK_HEIGHT: usize = 2;
/// Where each lane lies in its block.
pub const LANE_X: [i32; 8] = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: [i32; 8] = [0, 0, 0, 0, 1, 1, 1, 1];
pub const BAND_HEIGHT: usize = 32;

/// One 32-bit word of each of a block's pixels. A wider pixel takes several of these, one after another.
pub type Block = Stored<u32>;

/// A bit for each tile of a band.
pub type TileSet = u64;

/// How bands of some width are divided. Buffers that are drawn to together share one grid.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct TileGrid {
    /// The binary logarithm of a tile's width.
    shift: u32,
    /// Blocks in a row.
    pub stride: usize,
}

impl TileGrid {
    pub fn new(width: usize) -> Self {
        // An odd number of cache lines keeps the rows from competing for the same cache sets.
        let stride = width.div_ceil(BLOCK_WIDTH).next_multiple_of(4) + 2;
        Self { shift: width.div_ceil(TileSet::BITS as usize).next_power_of_two().max(16).ilog2(), stride }
    }

    #[inline(always)]
    pub fn blocks_per_band(self) -> usize {
        self.stride * BAND_HEIGHT / BLOCK_HEIGHT
    }

    /// The tiles that hold any of some columns, which must not be empty.
    #[inline(always)]
    pub fn touching(self, columns: Range<usize>) -> TileSet {
        let (first, last) = (columns.start >> self.shift, (columns.end - 1) >> self.shift);
        // Shifts count modulo 64, so `!last` is `63 - last`.
        TileSet::MAX.wrapping_shl(first as u32) & TileSet::MAX.wrapping_shr(!last as u32)
    }

    /// The lanes whose range of columns has one or two tiles, all of them in `tiles`.
    #[inline(always)]
    pub fn lie_in<S: Simd>(self, tiles: TileSet, starts: i32x8<S>, ends: i32x8<S>) -> mask32x8<S> {
        let (first, last) = ((starts >> self.shift).cast_unsigned(), ((ends - 1) >> self.shift).cast_unsigned());
        let [low, high] = [tiles as u32, (tiles >> 32) as u32];
        let mut is_member = u32x8::splat(first.token(), 1);
        for tile in [first, last] {
            let word = (tile & 32).simd_eq(0).select(u32x8::splat(tile.token(), low), u32x8::splat(tile.token(), high));
            is_member &= word >> (tile & 31);
        }
        is_member.simd_eq(1) & (last - first).simd_le(1)
    }

    /// The tiles of an image `width` wide that hold only these columns.
    pub(super) fn within(self, columns: Range<usize>, width: usize) -> TileSet {
        let outside = [0..columns.start, columns.end..width].into_iter().filter(|side| !side.is_empty());
        outside.fold(self.touching(columns), |tiles, side| tiles & !self.touching(side))
    }

    /// The columns of each run of neighbouring tiles in a set.
    pub(super) fn runs(self, tiles: TileSet, width: usize) -> impl Iterator<Item = Range<usize>> {
        let columns = move |tiles: Range<usize>| tiles.start << self.shift..(tiles.end << self.shift).min(width);
        runs_of(tiles).map(columns).filter(|columns| !columns.is_empty())
    }
}

/// All ones in those lanes of the block at `x` and `y` that lie in `area`.
#[inline(always)]
pub fn lanes_inside<S: Simd>(simd: S, area: Rect, x: i32, y: i32) -> u32x8<S> {
    let x = i32x8::load_array(simd, LANE_X) + x;
    let y = i32x8::load_array(simd, LANE_Y) + y;
    let margins = (x - area.left) | (area.right - 1 - x) | (y - area.bottom) | (area.top - 1 - y);
    (!margins >> 31).bitcast()
}
