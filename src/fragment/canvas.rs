//! One band of the framebuffer, laid out for the stages.
//!
//! Whatever a buffer's format, orientation and width, its canvas plane holds whole, aligned blocks of 32-bit pixels. The
//! band is cut into at most 64 *cells* side by side. A cell is loaded when something is first drawn in it and stored
//! once at the end, and a clear that covers it replaces the load. So a frame touches each pixel's memory once.

use std::ops::Range;

use super::merge::Precision;
use super::transfer::{self, Grid};
use super::{BLOCK_HEIGHT, BLOCK_WIDTH, LANE_X, LANE_Y, Operations};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;
use crate::surface::{Format, Rect, RowsMut};

pub const BAND_HEIGHT: usize = 32;

/// The two colour buffers, the depth buffer and the stencil buffer.
pub type Planes<T> = [Option<T>; 4];
const DEPTH: usize = 2;

/// The bits of `value` that `mask` selects.
#[derive(Clone, Copy)]
pub struct Fill {
    pub value: u32,
    pub mask: u32,
}

/// A thread's storage for one canvas after another.
#[derive(Default)]
pub struct CanvasMemory([Vec<Stored<u32>>; 4]);

/// Blocks in a row. An odd number of cache lines keeps the rows from competing for the same cache sets.
fn stride(width: usize) -> usize {
    width.div_ceil(BLOCK_WIDTH).next_multiple_of(4) + 2
}

impl CanvasMemory {
    pub fn reserve(&mut self, widths: Planes<usize>) -> Result<(), OutOfMemory> {
        let len = stride(widths.into_iter().flatten().max().unwrap_or(0)) * BAND_HEIGHT / BLOCK_HEIGHT;
        for (blocks, _) in self.0.iter_mut().zip(widths).filter(|(blocks, width)| width.is_some() && blocks.len() < len)
        {
            *blocks = zeroed_vec(len)?;
        }
        Ok(())
    }
}

struct Plane<'a> {
    rows: RowsMut<'a>,
    blocks: &'a mut [Stored<u32>],
    /// These three are sets of cells.
    loaded: u64,
    changed: u64,
    /// Cells that are not loaded, and that hold `clear_value` although the buffer does not yet.
    cleared: u64,
    clear_value: u32,
}

#[derive(Clone, Copy)]
struct Cells {
    /// The binary logarithm of a cell's width.
    shift: u32,
    stride: usize,
}

impl Cells {
    #[inline(always)]
    fn touching(self, columns: Range<usize>) -> u64 {
        (u64::MAX << (columns.start >> self.shift)) & (u64::MAX >> (63 - ((columns.end - 1) >> self.shift)))
    }

    /// The columns of each run of neighbouring cells in a set.
    fn runs(self, mut set: u64, width: usize) -> impl Iterator<Item = Range<usize>> {
        std::iter::from_fn(move || {
            let first = (set != 0).then(|| set.trailing_zeros())?;
            let end = first + (set >> first).trailing_ones();
            set &= u64::MAX.checked_shl(end).unwrap_or(0);
            Some((first as usize) << self.shift..((end as usize) << self.shift).min(width))
        })
        .filter(|columns| !columns.is_empty())
    }
}

impl Plane<'_> {
    fn precision(&self) -> Precision {
        Precision { format: self.rows.format(), channels: self.rows.channels() }
    }

    #[simd]
    #[inline(never)]
    fn load<S: Simd>(&mut self, simd: S, cells: Cells, wanted: u64) {
        let (missing, width) = (wanted & !self.loaded, self.rows.width());
        for columns in cells.runs(missing & !self.cleared, width) {
            transfer::load(simd, &self.rows, columns, Grid { blocks: self.blocks, stride: cells.stride });
        }
        for columns in cells.runs(missing & self.cleared, width) {
            for row in self.blocks.chunks_exact_mut(cells.stride).take(BAND_HEIGHT / BLOCK_HEIGHT) {
                row[columns.start / BLOCK_WIDTH..columns.end.div_ceil(BLOCK_WIDTH)].fill(Stored([self.clear_value; 8]));
            }
        }
        self.changed |= missing & self.cleared;
        self.cleared &= !missing;
        self.loaded |= missing;
    }

    #[inline(always)]
    fn store<S: Simd>(&mut self, simd: S, cells: Cells) {
        for columns in cells.runs(self.changed, self.rows.width()) {
            transfer::store(simd, &mut self.rows, columns, Grid { blocks: self.blocks, stride: cells.stride });
        }
        for columns in cells.runs(self.cleared, self.rows.width()) {
            transfer::fill(simd, &mut self.rows, columns, self.clear_value);
        }
    }

    /// `area` must lie in the band.
    #[inline(always)]
    fn clear<S: Simd>(&mut self, simd: S, cells: Cells, area: Rect, fill: Fill) {
        let (precision, wanted) = (self.precision(), cells.touching(area.columns()));
        let is_byte = matches!(precision.format, Format::Index8 | Format::Stencil8);
        let all_bits = if is_byte { 0xFF } else { precision.writable(u32::MAX) };
        let value = if is_byte { fill.value & 0xFF } else { precision.limit(fill.value) };
        let mask = precision.writable(fill.mask) & all_bits;
        if mask == all_bits && area.rows() == self.rows.rows() && area.columns() == (0..self.rows.width()) {
            (self.loaded, self.changed, self.cleared, self.clear_value) = (0, 0, wanted, value);
            return;
        }

        self.load(simd, cells, wanted);
        self.changed |= wanted;
        let bottom = self.rows.rows().start;
        for y in (area.rows().start & !1..area.rows().end).step_by(BLOCK_HEIGHT) {
            let ys = i32x8::load_array(simd, LANE_Y) + y as i32;
            let row = &mut self.blocks[(y - bottom) / BLOCK_HEIGHT * cells.stride..];
            for x in (area.columns().start & !3..area.columns().end).step_by(BLOCK_WIDTH) {
                let xs = i32x8::load_array(simd, LANE_X) + x as i32;
                let inside =
                    xs.simd_ge(area.left) & xs.simd_lt(area.right) & ys.simd_ge(area.bottom) & ys.simd_lt(area.top);
                let block = &mut row[x / BLOCK_WIDTH];
                block.store(overlay(block.load(simd), u32x8::splat(simd, value), mask_bits(inside) & mask));
            }
        }
    }
}

pub struct Canvas<'a> {
    planes: Planes<Plane<'a>>,
    cells: Cells,
    bottom: usize,
    /// For each plane, whether the present operations read it and whether they write it.
    uses: [(bool, bool); 4],
    /// The cells that are ready for the present operations.
    ready: u64,
}

impl<'a> Canvas<'a> {
    /// `bands` are the rows from `bottom` on. `memory` must have been reserved for their widths.
    pub fn new(memory: &'a mut CanvasMemory, bottom: usize, bands: Planes<RowsMut<'a>>) -> Self {
        let width = bands.iter().flatten().map(RowsMut::width).max().unwrap_or(0);
        let shift = width.div_ceil(64).next_power_of_two().max(16).ilog2();
        let mut memory = memory.0.iter_mut();
        let planes = bands.map(|rows| {
            let (blocks, rows) = (memory.next()?, rows?);
            Some(Plane { rows, blocks, loaded: 0, changed: 0, cleared: 0, clear_value: 0 })
        });
        Self { planes, cells: Cells { shift, stride: stride(width) }, bottom, uses: Default::default(), ready: 0 }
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
        let color = (operations.color_mask != 0, true);
        let depth = operations.depth.map_or((false, false), |test| (true, test.write));
        self.uses = [color, color, depth, (operations.stencil.is_some(), true)];
        self.ready = 0;
    }

    /// Must precede any fragment in these columns.
    #[inline(always)]
    pub fn touch<S: Simd>(&mut self, simd: S, columns: Range<usize>) {
        let wanted = self.cells.touching(columns);
        if wanted & !self.ready != 0 {
            self.make_ready(simd, wanted);
        }
    }

    #[inline(never)]
    fn make_ready<S: Simd>(&mut self, simd: S, wanted: u64) {
        for (plane, (is_read, is_written)) in self.planes.iter_mut().zip(self.uses) {
            if let Some(plane) = plane.as_mut().filter(|_| is_read) {
                if wanted & !plane.loaded != 0 {
                    plane.load(simd, self.cells, wanted);
                }
                plane.changed |= if is_written { wanted } else { 0 };
            }
        }
        self.ready |= wanted;
    }

    /// `area` must lie in the band and not be empty.
    #[simd]
    #[inline(never)]
    pub fn clear<S: Simd>(&mut self, simd: S, area: Rect, fills: Planes<Fill>) {
        for (plane, fill) in self.planes.iter_mut().zip(fills) {
            if let (Some(plane), Some(fill)) = (plane, fill) {
                plane.clear(simd, self.cells, area, fill);
            }
        }
        self.ready = 0;
    }

    /// Stores what has changed.
    #[simd]
    #[inline(never)]
    pub fn finish<S: Simd>(&mut self, simd: S) {
        for plane in self.planes.iter_mut().flatten() {
            plane.store(simd, self.cells);
        }
    }

    /// Empty if there is no depth buffer.
    #[inline(always)]
    pub fn depths(&mut self) -> &mut [Stored<u32>] {
        blocks_of(&mut self.planes[DEPTH])
    }

    pub(super) fn stencil_and_depth(&mut self) -> (&mut [Stored<u32>], &mut [Stored<u32>]) {
        let [.., depth, stencil] = &mut self.planes;
        (blocks_of(stencil), blocks_of(depth))
    }

    pub(super) fn colors(&mut self) -> impl Iterator<Item = (&mut [Stored<u32>], Precision)> {
        self.planes[..DEPTH].iter_mut().flatten().map(|plane| {
            let precision = plane.precision();
            (&mut *plane.blocks, precision)
        })
    }
}

#[inline(always)]
fn blocks_of<'p>(plane: &'p mut Option<Plane>) -> &'p mut [Stored<u32>] {
    plane.as_mut().map_or(&mut [], |plane| plane.blocks)
}
