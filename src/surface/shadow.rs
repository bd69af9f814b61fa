//! A buffer's pixels in the form that drawing works on.
//!
//! Whatever an image's format, orientation and width, its shadow holds whole, aligned blocks of 4x2 pixels, 32 bits
//! each. It is cut into bands of rows, and each band into at most 64 *cells* side by side. A cell is loaded when
//! something is first drawn in it, and a clear that covers it replaces the load. Nothing is stored until the image
//! itself is needed, so a depth buffer that is only cleared and tested against is never converted at all.

use std::ops::Range;

use super::shadow_rows::{self, Grid, Precision};
use super::{Format, Image, Rect, RowsMut};
use crate::platform::memory::{Memory, OutOfMemory, zeroed_vec};
use crate::simd::*;

pub const BLOCK_WIDTH: usize = 4;
pub const BLOCK_HEIGHT: usize = 2;
/// Where each lane lies in its block.
pub const LANE_X: [i32; 8] = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: [i32; 8] = [0, 0, 0, 0, 1, 1, 1, 1];
pub const BAND_HEIGHT: usize = 32;

pub type Block = Stored<u32>;

/// The bits of `value` that `mask` selects.
#[derive(Clone, Copy)]
pub struct Fill {
    pub value: u32,
    pub mask: u32,
}

/// When drawing happens, which decides whether the client's memory is within reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    /// The program is waiting for it.
    DuringCall,
    /// The program has gone on, and may have freed its image.
    Background,
}

/// How bands of some width are divided. Buffers that are drawn to together share one.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Cells {
    /// The binary logarithm of a cell's width.
    shift: u32,
    /// Blocks in a row.
    pub stride: usize,
}

impl Cells {
    pub fn new(width: usize) -> Self {
        // An odd number of cache lines keeps the rows from competing for the same cache sets.
        let stride = width.div_ceil(BLOCK_WIDTH).next_multiple_of(4) + 2;
        Self { shift: width.div_ceil(64).next_power_of_two().max(16).ilog2(), stride }
    }

    pub fn blocks_per_band(self) -> usize {
        self.stride * BAND_HEIGHT / BLOCK_HEIGHT
    }

    /// The set of cells that hold some columns.
    #[inline(always)]
    pub fn touching(self, columns: Range<usize>) -> u64 {
        u64::MAX.wrapping_shl((columns.start >> self.shift) as u32)
            & u64::MAX.wrapping_shr(!((columns.end - 1) >> self.shift) as u32)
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

/// Three sets of a band's cells.
#[derive(Clone, Copy, Default, bytemuck::Zeroable)]
struct Status {
    loaded: u64,
    changed: u64,
    /// Not loaded, and holding `clear_value` although the image does not yet.
    cleared: u64,
    clear_value: u32,
}

pub struct Shadow {
    cells: Cells,
    layers: Range<usize>,
    memory: Memory,
    statuses: Vec<Status>,
}

impl Shadow {
    pub(super) fn new(height: usize, cells: Cells, layers: Range<usize>) -> Result<Self, OutOfMemory> {
        let bands = height.div_ceil(BAND_HEIGHT) * layers.len();
        let bytes = bands.checked_mul(cells.blocks_per_band() * size_of::<Block>()).ok_or(OutOfMemory)?;
        Ok(Self { cells, layers, memory: Memory::zeroed_whole(bytes)?, statuses: zeroed_vec(bands)? })
    }

    pub(super) fn fits(&self, cells: Cells, layers: &Range<usize>) -> bool {
        self.cells == cells && self.layers == *layers
    }

    /// The bands of one of its layers, counted from its first, from the bottom up. If the image is out of reach, they
    /// have its layout but not its bytes, and can neither load nor store.
    pub fn bands<'a>(
        &'a mut self,
        image: &'a mut Image,
        layer: usize,
        timing: Timing,
    ) -> impl Iterator<Item = Plane<'a>> + Send {
        let (cells, height) = (self.cells, image.layout().height);
        let blocks = bytemuck::cast_slice_mut(&mut self.memory).chunks_exact_mut(cells.blocks_per_band());
        let storage = blocks.zip(&mut self.statuses).skip(layer * height.div_ceil(BAND_HEIGHT));
        let rows = match timing {
            Timing::Background if image.memory().is_clients() => RowsMut::new(&mut [], *image.layout(), 0, false),
            _ => image.layer_mut(self.layers.start + layer),
        };
        rows.bands(0..height, BAND_HEIGHT).zip(storage).map(move |(rows, (blocks, status))| Plane {
            rows,
            blocks,
            status,
            cells,
        })
    }

    /// Brings the image up to date, and forgets everything: the image may now change.
    pub(super) fn store(&mut self, image: &mut Image) {
        for layer in 0..self.layers.len() {
            self.bands(image, layer, Timing::DuringCall)
                .for_each(|mut plane| vectorized!(Level::current(), simd => plane.store(simd)));
        }
    }
}

/// One band of one buffer.
pub struct Plane<'a> {
    rows: RowsMut<'a>,
    pub blocks: &'a mut [Block],
    status: &'a mut Status,
    cells: Cells,
}

impl<'a> Plane<'a> {
    pub fn precision(&self) -> Precision {
        Precision { format: self.rows.format(), channels: self.rows.channels() }
    }

    pub fn is_blank(&self) -> bool {
        self.status.loaded | self.status.cleared == 0
    }

    /// For a band that is about to be drawn and stored: uses memory that is already in the cache, if nothing is loaded.
    pub fn borrow_blocks(&mut self, blocks: &'a mut [Block]) {
        if self.status.loaded == 0 {
            self.blocks = blocks;
        }
    }

    /// Makes `blocks` valid in some cells, and notes whether they will be written to.
    #[simd]
    #[inline(never)]
    pub fn load<S: Simd>(&mut self, simd: S, wanted: u64, will_change: bool) {
        let Self { rows, blocks, status, cells } = self;
        let missing = wanted & !status.loaded;
        for columns in cells.runs(missing & !status.cleared, rows.width()) {
            shadow_rows::load(simd, rows, columns, Grid { blocks, stride: cells.stride });
        }
        for columns in cells.runs(missing & status.cleared, rows.width()) {
            for row in blocks.chunks_exact_mut(cells.stride).take(BAND_HEIGHT / BLOCK_HEIGHT) {
                row[columns.start / BLOCK_WIDTH..columns.end.div_ceil(BLOCK_WIDTH)]
                    .fill(Stored([status.clear_value; 8]));
            }
        }
        status.changed |= missing & status.cleared | if will_change { wanted } else { 0 };
        status.cleared &= !missing;
        status.loaded |= missing;
    }

    #[simd]
    #[inline(never)]
    pub fn store<S: Simd>(&mut self, simd: S) {
        let Status { changed, cleared, clear_value, .. } = std::mem::take(self.status);
        for columns in self.cells.runs(changed, self.rows.width()) {
            shadow_rows::store(simd, &mut self.rows, columns, Grid { blocks: self.blocks, stride: self.cells.stride });
        }
        for columns in self.cells.runs(cleared, self.rows.width()) {
            shadow_rows::fill(simd, &mut self.rows, columns, clear_value);
        }
    }

    /// Loads whatever only the image holds, so that no drawing in this band will need it.
    pub fn preload(&mut self) {
        let wanted = self.cells.touching(0..self.rows.width()) & !self.status.cleared;
        vectorized!(Level::current(), simd => self.load(simd, wanted, false));
    }

    /// Whether [`preload`](Self::preload) has anything to do.
    pub fn needs_image(&self) -> bool {
        self.cells.touching(0..self.rows.width()) & !(self.status.loaded | self.status.cleared) != 0
    }

    /// Whether a clear leaves nothing of what the band held.
    pub fn is_replaced_by(&self, area: Rect, fill: Fill) -> bool {
        let (rows, all_bits) = (self.rows.rows(), self.all_bits());
        self.precision().writable(fill.mask) & all_bits == all_bits
            && area.columns() == (0..self.rows.width())
            && area.rows().start <= rows.start
            && area.rows().end >= rows.end
    }

    fn holds_bytes(&self) -> bool {
        matches!(self.rows.format(), Format::Index8 | Format::Stencil8)
    }

    fn all_bits(&self) -> u32 {
        if self.holds_bytes() { 0xFF } else { self.precision().writable(u32::MAX) }
    }

    /// `area` must lie in the band and not be empty.
    #[simd]
    #[inline(never)]
    pub fn clear<S: Simd>(&mut self, simd: S, area: Rect, fill: Fill) {
        let (precision, wanted) = (self.precision(), self.cells.touching(area.columns()));
        let value = if self.holds_bytes() { fill.value & 0xFF } else { precision.limit(fill.value) };
        let mask = precision.writable(fill.mask) & self.all_bits();
        if self.is_replaced_by(area, fill) {
            *self.status = Status { loaded: 0, changed: 0, cleared: wanted, clear_value: value };
            return;
        }

        self.load(simd, wanted, true);
        let bottom = self.rows.rows().start;
        for y in (area.rows().start & !1..area.rows().end).step_by(BLOCK_HEIGHT) {
            let row = &mut self.blocks[(y - bottom) / BLOCK_HEIGHT * self.cells.stride..];
            for x in (area.columns().start & !3..area.columns().end).step_by(BLOCK_WIDTH) {
                let block = &mut row[x / BLOCK_WIDTH];
                block.store(overlay(
                    block.load(simd),
                    u32x8::splat(simd, value),
                    lanes_inside(simd, area, x as i32, y as i32) & mask,
                ));
            }
        }
    }
}

/// All ones in those lanes of the block at `x` and `y` that lie in `area`.
#[inline(always)]
pub fn lanes_inside<S: Simd>(simd: S, area: Rect, x: i32, y: i32) -> u32x8<S> {
    let (x, y) = (i32x8::load_array(simd, LANE_X) + x, i32x8::load_array(simd, LANE_Y) + y);
    (!((x - area.left) | (area.right - 1 - x) | (y - area.bottom) | (area.top - 1 - y)) >> 31).bitcast()
}
