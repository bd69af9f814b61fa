//! Queued drawing, sorted into bands.

use std::sync::Arc;

use super::DrawState;
use crate::fragment::Side;
use crate::platform::memory::OutOfMemory;
use crate::program::{DrawUniforms, RegisterFile};
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, BLOCK_WIDTH, Fill, Rect, TARGET_COUNT};

/// A batch is full at about this many bytes, so memory does not grow with the frame.
const FULL_BYTES: usize = 2 << 20;
const MAX_STATES: usize = 1024;

#[derive(Clone, Copy)]
pub struct Clear {
    pub bounds: Rect,
    /// By slot.
    pub fills: [Option<Fill>; TARGET_COUNT],
}

#[derive(Clone, Copy, PartialEq, Eq, bytemuck::CheckedBitPattern)]
#[repr(u8)]
pub enum Opcode {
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
    /// From the low end: an index into the batch's states, the opcode, a triangle's boundary edges, and the side.
    tag: u32,
}

impl Command {
    const OPCODE_BIT: u32 = 16;
    const BOUNDARY_BIT: u32 = 24;
    const SIDE_BIT: u32 = 31;

    #[inline(always)]
    pub fn new(opcode: Opcode, state: u16, operands: [u32; 3], side: Side, boundary: u8) -> Self {
        let tag = u32::from(state) | (opcode as u32) << Self::OPCODE_BIT | u32::from(boundary) << Self::BOUNDARY_BIT;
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

    pub fn opcode(&self) -> Opcode {
        bytemuck::checked::cast((self.tag >> Self::OPCODE_BIT) as u8)
    }

    #[inline(always)]
    pub fn has_state_and_opcode_of(&self, other: &Self) -> bool {
        (self.tag ^ other.tag) << (u32::BITS - Self::BOUNDARY_BIT) == 0
    }
}

/// Up to eight commands, one in each lane. The last one fills the lanes beyond them.
#[derive(Clone, Copy)]
pub struct Commands<S: Simd> {
    pub operands: [u32x8<S>; 3],
    tag: u32x8<S>,
    /// A bit for each lane that holds a command of its own.
    pub used: u32,
}

impl<S: Simd> Commands<S> {
    #[inline(always)]
    pub fn load(simd: S, commands: &[Command]) -> Self {
        let vectors: &[Vec4] = bytemuck::cast_slice(commands);
        let [first, second, third, tag] = match vectors.first_chunk() {
            Some(&whole) => to_planes(simd, whole),
            None => gather_vectors(vectors, u32x8::load_array(simd, [0, 1, 2, 3, 4, 5, 6, 7])),
        };
        let operands = [first.bitcast(), second.bitcast(), third.bitcast()];
        Self { operands, tag: tag.bitcast(), used: !(u32::MAX << commands.len()) }
    }

    /// One for back faces.
    #[inline(always)]
    pub fn side(&self) -> u32x8<S> {
        (self.tag >> Command::SIDE_BIT) & 1
    }

    #[inline(always)]
    pub fn is_boundary(&self, edge: u32) -> mask32x8<S> {
        ((self.tag >> (Command::BOUNDARY_BIT + edge)) & 1).simd_eq(1)
    }
}

/// What a pixel rectangle or a bitmap gives each pixel of an area, row after row from the bottom.
#[derive(Clone, Copy)]
pub enum Fragments<'a> {
    /// Packed colours, or indices.
    Colors(&'a [u32]),
    /// The bits of red, green, blue and alpha, for a [deep](crate::fragment::Operations::is_deep) program.
    FloatColors(&'a [[u32; 4]]),
    /// As the depth buffer stores them.
    Depths(&'a [u32]),
    /// There is a fragment wherever the value is not zero.
    Bitmap(&'a [u32]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Colors,
    FloatColors,
    Depths,
    Bitmap,
}

/// Queued [`Fragments`].
#[derive(Clone, Copy)]
pub struct Rectangle {
    pub area: Rect,
    pub content: Content,
    /// Where its values start among the batch's. Float colours are four planes, one after another.
    pub first: usize,
}

impl Rectangle {
    /// The spare values before and after a rectangle's own, which the blocks at its corners may reach.
    pub const MARGIN: [u32; BLOCK_WIDTH] = [0; _];
}

/// A state, and the uniforms of its fragment shader, which change more often.
pub struct QueuedState {
    pub state: Arc<DrawState>,
    pub uniforms: Option<Arc<DrawUniforms>>,
}

#[derive(Default)]
pub struct Batch {
    /// The commands of each band, from the bottom up.
    pub bins: Vec<Vec<Command>>,
    pub records: Vec<Vec4>,
    pub states: Vec<QueuedState>,
    /// The bytes of their uniforms.
    pub uniform_size: usize,
    pub clears: Vec<Clear>,
    pub rectangles: Vec<Rectangle>,
    /// The rectangles' fragments.
    pub values: Vec<u32>,
    pub command_count: usize,
    /// The pixels in the bounding boxes of the primitives, each times the cost of its program, and in those of the clears.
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
            + self.uniform_size
            + size_of_val(&self.clears[..])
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

    /// Makes room for any of its fragment programs.
    pub fn reserve_registers(&self, registers: &mut RegisterFile) -> Result<(), OutOfMemory> {
        self.states.iter().try_for_each(|queued| queued.state.operations.reserve_registers(registers))
    }

    /// The clear that comes before anything else could touch a band of the target in `slot`, if there is one.
    pub fn opening_clear(&self, commands: &[Command], slot: usize) -> Option<(Rect, Fill)> {
        let clears = commands.iter().take_while(|command| command.opcode() == Opcode::Clear);
        clears
            .map(|command| &self.clears[command.operands[0] as usize])
            .find_map(|clear| Some((clear.bounds, clear.fills[slot]?)))
    }

    pub fn reset(&mut self) {
        // A bin that one odd batch made large is let go, or the bins together could outgrow the bound.
        let generous = 8 * FULL_BYTES / size_of::<Command>() / self.bins.len().max(1);
        self.bins.iter_mut().for_each(|bin| if bin.capacity() > generous { *bin = Vec::new() } else { bin.clear() });
        self.records.clear();
        self.states.clear();
        self.uniform_size = 0;
        self.clears.clear();
        self.rectangles.clear();
        self.values.clear();
        self.command_count = 0;
        self.drawn_area = 0;
        self.cleared_area = 0;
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
