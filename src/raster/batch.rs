//! Queued drawing, sorted into bands.

use std::sync::Arc;

use super::DrawState;
use super::rectangle::Rectangle;
use crate::fragment::Side;
use crate::platform::memory::OutOfMemory;
use crate::simd::Vec4;
use crate::surface::{BAND_HEIGHT, Fill, Rect};

/// A batch is full at about this many bytes, so memory does not grow with the frame.
const FULL_BYTES: usize = 2 << 20;
const MAX_STATES: usize = 1024;

#[derive(Clone, Copy)]
pub struct Clear {
    pub bounds: Rect,
    pub color: Option<Fill>,
    pub depth: Option<Fill>,
    pub stencil: Option<Fill>,
}

#[derive(Clone, Copy, PartialEq, Eq, bytemuck::CheckedBitPattern)]
#[repr(u8)]
pub enum Kind {
    /// The operand is its vertex.
    Point,
    /// Its two ends, and the bits of its stipple counter.
    Line,
    /// Its three corners.
    Triangle,
    /// The raster position's record, and an index into the batch's rectangles: with colours, or without.
    ColorRectangle,
    PlainRectangle,
    /// An index into the batch's clears.
    Clear,
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
pub struct Command {
    pub operands: [u32; 3],
    /// From the low end: an index into the batch's states, the kind, a triangle's boundary edges, and the side.
    tag: u32,
}

impl Command {
    const KIND_BIT: u32 = 16;
    pub const BOUNDARY_BIT: u32 = 24;
    pub const SIDE_BIT: u32 = 31;

    #[inline(always)]
    pub fn new(kind: Kind, state: u16, operands: [u32; 3], side: Side, boundary: u8) -> Self {
        let tag = u32::from(state) | (kind as u32) << Self::KIND_BIT | u32::from(boundary) << Self::BOUNDARY_BIT;
        Self { operands, tag }.turned_back(side as u32)
    }

    /// Marks it as a back face if `is_back` is one.
    #[inline(always)]
    pub fn turned_back(self, is_back: u32) -> Self {
        Self { tag: self.tag | is_back << Self::SIDE_BIT, ..self }
    }

    pub fn state(&self) -> usize {
        usize::from(self.tag as u16)
    }

    pub fn kind(&self) -> Kind {
        bytemuck::checked::cast((self.tag >> Self::KIND_BIT) as u8)
    }

    #[inline(always)]
    pub fn has_state_and_kind_of(&self, other: &Self) -> bool {
        (self.tag ^ other.tag) << (u32::BITS - Self::BOUNDARY_BIT) == 0
    }
}

#[derive(Default)]
pub struct Batch {
    /// The commands of each band, from the bottom up.
    pub bins: Vec<Vec<Command>>,
    pub records: Vec<Vec4>,
    pub states: Vec<Arc<DrawState>>,
    pub clears: Vec<Clear>,
    pub rectangles: Vec<Rectangle>,
    /// The rectangles' fragments.
    pub values: Vec<u32>,
    pub command_count: usize,
    /// The pixels in the bounding boxes of the primitives, and of the clears.
    pub drawn_area: u64,
    pub cleared_area: u64,
}

impl Batch {
    pub fn is_empty(&self) -> bool {
        self.command_count == 0
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        let bytes = self.command_count * size_of::<Command>()
            + size_of_val(&self.records[..])
            + 8 * size_of_val(&self.values[..]);
        bytes > FULL_BYTES || self.states.len() >= MAX_STATES
    }

    /// Roughly the nanoseconds that drawing the primitives takes on one core.
    pub fn drawing_cost(&self) -> u64 {
        self.command_count as u64 * 15 + self.drawn_area / 2
    }

    pub fn cost(&self) -> u64 {
        self.drawing_cost() + self.cleared_area / 8
    }

    pub fn cover(&mut self, height: usize) -> Result<(), OutOfMemory> {
        let bands = height.div_ceil(BAND_HEIGHT).max(self.bins.len());
        self.bins.try_reserve(bands - self.bins.len())?;
        self.bins.resize_with(bands, Vec::new);
        Ok(())
    }

    /// Adds a command to every band that `area` reaches. The area must lie in the framebuffer, and not be empty.
    #[inline(always)]
    pub fn add(&mut self, area: Rect, command: Command) -> Result<(), OutOfMemory> {
        let bands = area.bottom as usize / BAND_HEIGHT..(area.top as usize - 1) / BAND_HEIGHT + 1;
        self.command_count += bands.len();
        self.bins[bands].iter_mut().try_for_each(|bin| push(bin, command).map(drop))
    }

    /// The clear of colour that comes before anything else could touch a band's colours, if there is one.
    pub fn opening_clear(&self, commands: &[Command]) -> Option<(Rect, Fill)> {
        let clears = commands.iter().take_while(|command| command.kind() == Kind::Clear);
        clears
            .map(|command| self.clears[command.operands[0] as usize])
            .find_map(|clear| Some((clear.bounds, clear.color?)))
    }

    pub fn reset(&mut self) {
        // A bin that one odd batch made large is let go, or the bins together could outgrow the bound.
        let generous = 8 * FULL_BYTES / size_of::<Command>() / self.bins.len().max(1);
        self.bins.iter_mut().for_each(|bin| if bin.capacity() > generous { *bin = Vec::new() } else { bin.clear() });
        self.records.clear();
        self.states.clear();
        self.clears.clear();
        self.rectangles.clear();
        self.values.clear();
        (self.command_count, self.drawn_area, self.cleared_area) = (0, 0, 0);
    }
}

/// Returns the item's index.
#[inline(always)]
pub fn push<T>(items: &mut Vec<T>, item: T) -> Result<u32, OutOfMemory> {
    if items.len() == items.capacity() {
        items.try_reserve(1)?;
    }
    items.push(item);
    Ok(items.len() as u32 - 1)
}
