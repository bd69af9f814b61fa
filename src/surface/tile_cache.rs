//! A buffer's pixels in the form that drawing works on.
//!
//! Whatever an image's orientation and width, its tile cache holds whole, aligned blocks. A tile is loaded when
//! something is first drawn in it, and a clear that covers it replaces the load. Nothing is stored until the image
//! itself is needed, so a depth buffer that is only cleared and tested against is never converted at all. The cache
//! also remembers which tiles of the image still hold the clear value, so a large target that is mostly empty costs
//! only what is drawn in it.

use std::ops::Range;

use arrayvec::ArrayVec;

use super::tile_format::{Fill, TileFormat, Words};
use super::tile_rows::{self, Region};
use super::tiles::{BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Block, TileGrid, TileSet, lanes_inside};
use super::{Layout, Rect, RowsMut, SAMPLE_COUNT};
use crate::platform::memory::{Memory, OutOfMemory, zeroed_vec};
use crate::simd::*;

/// The rows of each sample.
pub(super) type SampleRows<'a> = ArrayVec<RowsMut<'a>, SAMPLE_COUNT>;

/// The state of a band's tiles.
#[derive(Clone, Copy, Default, bytemuck::Zeroable)]
pub(super) struct Status {
    /// Their blocks are valid.
    loaded: TileSet,
    /// Loaded, and newer than the image.
    changed: TileSet,
    /// Not loaded, and holding `clear_value`.
    pub cleared: TileSet,
    /// The image holds `clear_value` there.
    filled: TileSet,
    /// The resolved image is up to date there.
    pub resolved: TileSet,
    pub clear_value: Words,
}

impl Status {
    fn is_dirty(&self) -> bool {
        self.changed | self.cleared & !self.filled != 0
    }
}

pub(super) struct TileCache {
    pub grid: TileGrid,
    /// One for each sample.
    pub layers: Range<usize>,
    /// For each band, for each sample, the blocks.
    memory: Memory,
    statuses: Vec<Status>,
}

impl TileCache {
    /// `is_zero` says that the image holds nothing but zeros, in the cache's form too.
    pub fn new(layout: &Layout, grid: TileGrid, layers: Range<usize>, is_zero: bool) -> Result<Self, OutOfMemory> {
        let bands = layout.height.div_ceil(BAND_HEIGHT);
        let band_bytes = layers.len() * grid.blocks_per_band() * TileFormat::of(layout).words() * size_of::<Block>();
        let memory = Memory::zeroed_whole(bands.checked_mul(band_bytes).ok_or(OutOfMemory)?)?;
        let mut statuses: Vec<Status> = zeroed_vec(bands)?;
        if is_zero {
            let all = grid.touching(0..layout.width);
            statuses.fill(Status { cleared: all, filled: all, ..Status::default() });
        }
        Ok(Self { grid, layers, memory, statuses })
    }

    /// `rows` are those of its layers.
    pub fn bands<'a>(&'a mut self, rows: SampleRows<'a>) -> Bands<'a> {
        let blocks = bytemuck::cast_slice_mut(&mut self.memory);
        let band_len = blocks.len() / self.statuses.len();
        Bands { rows, blocks, band_len, statuses: &mut self.statuses, grid: self.grid, next: 0 }
    }

    /// For when the image has changed behind the cache's back. Nothing may be waiting to be stored.
    pub fn forget(&mut self) {
        self.statuses.fill(Status::default());
    }
}

/// Hands out the bands of a cache, from the bottom up.
pub struct Bands<'a> {
    rows: SampleRows<'a>,
    blocks: &'a mut [Block],
    band_len: usize,
    statuses: &'a mut [Status],
    grid: TileGrid,
    next: usize,
}

impl<'a> Bands<'a> {
    /// The numbers of those not yet taken or passed over.
    pub fn remaining(&self) -> Range<usize> {
        self.next..self.next + self.statuses.len()
    }

    /// Whether a remaining band holds what the image lacks.
    pub fn is_dirty(&self, band: usize) -> bool {
        self.statuses.get(band - self.next).is_some_and(Status::is_dirty)
    }

    /// Passes over the bands below this one.
    pub fn take(&mut self, band: usize) -> Option<CachedBand<'a>> {
        let passed = band - self.next;
        let status = self.statuses.split_off_mut(..=passed)?.last_mut()?;
        let blocks = &mut self.blocks.split_off_mut(..(passed + 1) * self.band_len)?[passed * self.band_len..];
        self.next = band + 1;
        let rows = self.rows.iter_mut().map(|rows| {
            rows.take_below(band * BAND_HEIGHT);
            rows.take_below((band + 1) * BAND_HEIGHT)
        });
        Some(CachedBand { rows: rows.collect(), blocks, status, grid: self.grid })
    }

    /// Brings the image up to date.
    pub(super) fn store(mut self) {
        for band in self.remaining() {
            if let Some(mut band) = self.is_dirty(band).then(|| self.take(band)).flatten() {
                band.store();
            }
        }
    }
}

/// One band of one buffer.
pub struct CachedBand<'a> {
    rows: SampleRows<'a>,
    /// Sample after sample.
    pub blocks: &'a mut [Block],
    pub(super) status: &'a mut Status,
    pub(super) grid: TileGrid,
}

impl<'a> CachedBand<'a> {
    #[inline(always)]
    pub fn format(&self) -> TileFormat {
        TileFormat { format: self.rows[0].format(), channels: self.rows[0].channels() }
    }

    /// The blocks of each sample.
    #[inline(always)]
    pub fn samples(&mut self) -> impl Iterator<Item = &mut [Block]> {
        let len = self.grid.blocks_per_band() * self.format().words();
        self.blocks.chunks_exact_mut(len).take(self.rows.len())
    }

    pub(super) fn all_tiles(&self) -> TileSet {
        self.grid.touching(0..self.rows[0].width())
    }

    /// For a band that is about to be drawn and stored: uses memory that is already in the processor's cache, if
    /// nothing is loaded and there is enough.
    pub fn borrow_blocks(&mut self, blocks: &'a mut [Block]) {
        if self.status.loaded == 0 && blocks.len() >= self.blocks.len() {
            self.blocks = blocks;
        }
    }

    /// Visits each run of `tiles` in each sample.
    #[inline(always)]
    fn for_each_region(&mut self, tiles: TileSet, mut visit: impl FnMut(&mut RowsMut<'a>, Region)) {
        let (grid, words) = (self.grid, self.format().words());
        for (image, blocks) in self.rows.iter_mut().zip(self.blocks.chunks_exact_mut(grid.blocks_per_band() * words)) {
            for columns in grid.runs(tiles, image.width()) {
                let blocks = &mut blocks[columns.start / BLOCK_WIDTH * words..];
                visit(image, Region { columns, rows: image.rows(), blocks, stride: grid.stride * words });
            }
        }
    }

    /// Makes the blocks of some tiles valid, and notes whether they will be written to.
    #[simd]
    #[inline(never)]
    pub fn load<S: Simd>(&mut self, simd: S, wanted: TileSet, will_change: bool) {
        let Status { loaded, cleared, filled, clear_value, .. } = *self.status;
        let (missing, words) = (wanted & !loaded, self.format().words());
        if missing & !cleared != 0 {
            self.for_each_region(missing & !cleared, |image, region| tile_rows::load(simd, image, region));
        }
        self.for_each_region(
            missing & cleared,
            #[inline(always)]
            |_, region| fill_blocks(region, &clear_value[..words]),
        );
        let written = if will_change { wanted } else { 0 };
        let status = &mut *self.status;
        status.changed |= missing & cleared & !filled | written;
        status.resolved &= !written;
        status.cleared &= !missing;
        status.loaded |= missing;
    }

    /// Brings the image up to date. Afterwards nothing is loaded.
    pub fn store(&mut self) {
        let Status { changed, cleared, filled, clear_value, .. } = *self.status;
        vectorized!(Level::current(), simd => {
            self.for_each_region(changed, |image, region| tile_rows::store(simd, image, region));
            self.for_each_region(cleared & !filled, |image, region| tile_rows::fill(simd, image, region.columns, clear_value));
        });
        let filled = filled & !changed | cleared;
        *self.status = Status { loaded: 0, changed: 0, cleared: filled, filled, ..*self.status };
    }

    /// Loads whatever only the image holds, so that no drawing in this band will need it.
    pub fn preload(&mut self) {
        vectorized!(Level::current(), simd => self.load(simd, self.all_tiles() & !self.status.cleared, false));
    }

    /// Whether [`preload`](Self::preload) has anything to do.
    pub fn needs_image(&self) -> bool {
        self.all_tiles() & !(self.status.loaded | self.status.cleared) != 0
    }

    /// Whether a clear leaves nothing of what the band held.
    pub fn is_replaced_by(&self, area: Rect, fill: Fill) -> bool {
        self.replaced_by(area, fill) == self.all_tiles()
    }

    fn replaced_by(&self, area: Rect, fill: Fill) -> TileSet {
        let rows = self.rows[0].rows();
        let has_all_rows = area.rows().start <= rows.start && area.rows().end >= rows.end;
        if has_all_rows && fill.mask.is_none() { self.grid.within(area.columns(), self.rows[0].width()) } else { 0 }
    }

    /// `area` must lie in the band and not be empty.
    #[simd]
    #[inline(never)]
    pub fn clear<S: Simd>(&mut self, simd: S, area: Rect, fill: Fill) {
        let replaced = self.replaced_by(area, fill);
        if replaced != 0 {
            self.replace(simd, replaced, fill.value);
        }
        let cut = self.grid.touching(area.columns()) & !replaced;
        if cut == 0 {
            return;
        }
        self.load(simd, cut, true);
        let (words, mask) = (self.format().words(), fill.mask.unwrap_or([u32::MAX; 4]));
        self.for_each_region(
            cut,
            #[inline(always)]
            |_, Region { columns, rows, blocks, stride }| {
                for y in (area.rows().start & !1..area.rows().end).step_by(BLOCK_HEIGHT) {
                    let row = blocks[(y - rows.start) / BLOCK_HEIGHT * stride..].chunks_exact_mut(words);
                    for (x, pixels) in columns.clone().step_by(BLOCK_WIDTH).zip(row) {
                        let inside = lanes_inside(simd, area, x as i32, y as i32);
                        for ((block, value), mask) in pixels.iter_mut().zip(fill.value).zip(mask) {
                            block.store(overlay(block.load(simd), u32x8::splat(simd, value), inside & mask));
                        }
                    }
                }
            },
        );
    }

    /// Clears whole tiles without touching a pixel of them.
    #[inline(always)]
    fn replace<S: Simd>(&mut self, simd: S, tiles: TileSet, value: Words) {
        if value != self.status.clear_value {
            // A band has one clear value, so the other tiles that hold the old one must now hold it themselves.
            self.load(simd, self.status.cleared & !tiles, false);
            (self.status.filled, self.status.cleared, self.status.clear_value) = (0, 0, value);
        }
        let status = &mut *self.status;
        status.resolved &= !tiles | status.cleared;
        status.loaded &= !tiles;
        status.changed &= !tiles;
        status.cleared |= tiles;
    }
}

#[inline(always)]
fn fill_blocks(Region { columns, blocks, stride, .. }: Region, words: &[u32]) {
    let len = columns.len().div_ceil(BLOCK_WIDTH) * words.len();
    for row in blocks.chunks_mut(stride).take(BAND_HEIGHT / BLOCK_HEIGHT) {
        match *words {
            [word] => row[..len].fill(Stored([word; 8])),
            _ => row[..len].iter_mut().zip(words.iter().cycle()).for_each(|(block, &word)| *block = Stored([word; 8])),
        }
    }
}
