//! Turns shapes into blocks of fragments, testing their depths on the way.
//!
//! Small shapes list every block of their bounding boxes, and one loop tests them all against their edges, with no
//! branch that depends on a shape. A large one goes by [its rows](super::rows). Both routes are
//! exact, so they cover the same pixels.

use super::batch::Command;
use super::figures::{Commands, Depth, Lanes};
use super::rows::LargeShape;
use super::shape::{Boxes, Edge, Edges, Pair};
use super::{DrawState, SUBPIXEL_BITS};
use crate::fragment::{Blocks, CAPACITY, Canvas, DepthGate, Function, GROUP_COUNT, Linear, Pass};
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, Block, LANE_X, LANE_Y, Rect};

/// A shape is small if its bounding box has at most this many blocks.
const SMALL: usize = 16;
const WIDTH: i32 = BLOCK_WIDTH as i32;
const HEIGHT: i32 = BLOCK_HEIGHT as i32;

/// Draws a run of primitives that share their state.
pub struct Scanner<'a, 'c, 'p> {
    pub state: &'a DrawState,
    pub records: &'a [Vec4],
    pub bounds: Rect,
    /// In subpixels from a pixel's lower left corner.
    pub sample_position: [i32; 2],
    pub depth_max: u32,
    pub depth_gate: Option<DepthGate>,
    pub pass: Pass<'a>,
    pub blocks: &'a mut Blocks,
    pub canvas: &'a mut Canvas<'c, 'p>,
    /// The group that is being set up or scanned.
    pub group_index: usize,
}

/// Eight shapes: the pixels of their boxes that lie inside all their edges.
pub struct Shapes<S: Simd, const EDGES: usize> {
    /// They must lie within the scanner's bounds.
    pub boxes: Boxes<S>,
    pub edges: [Edges<S>; EDGES],
    pub origin: Pair<S>,
    pub depth: Depth,
    /// A bit for each lane to draw.
    pub drawn: u32,
}

/// A block of a small shape's box.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Visit {
    lane: u8,
    column: u8,
    row: u8,
    unused: u8,
}

/// The blocks of boxes of each width, for the first lane.
const VISITS: [[Visit; SMALL]; SMALL] = {
    let mut visits = [[Visit { lane: 0, column: 0, row: 0, unused: 0 }; SMALL]; SMALL];
    let mut index = 0;
    while index < SMALL * SMALL {
        let (columns, block) = (index / SMALL + 1, index % SMALL);
        visits[columns - 1][block] =
            Visit { lane: 0, column: (block % columns) as u8, row: (block / columns) as u8, unused: 0 };
        index += 1;
    }
    visits
};

/// The lanes' distances along one axis from the first of so many blocks.
const fn lane_steps(lanes: [i32; 8], step: i32) -> [Stored<f32>; SMALL] {
    let mut steps = [Stored([0.0; 8]); SMALL];
    let mut index = 0;
    while index < SMALL * 8 {
        steps[index / 8].0[index % 8] = (lanes[index % 8] + (index / 8) as i32 * step) as f32;
        index += 1;
    }
    steps
}
static STEPS: [[Stored<f32>; SMALL]; 2] = [lane_steps(LANE_X, WIDTH), lane_steps(LANE_Y, HEIGHT)];

/// Small shapes, with everything counted from their origins.
struct SmallShapes<const EDGES: usize> {
    edges: [Linear; EDGES],
    /// The first block's corner, and the first and last pixel of the box.
    corner: [Stored<f32>; 2],
    low: [Stored<f32>; 2],
    last: [Stored<f32>; 2],
    offsets: [usize; 8],
}

/// Appends blocks. It keeps in registers what the scanner keeps in memory.
pub struct Emitter<'e, const TESTS_DEPTH: bool> {
    pub blocks: &'e mut Blocks,
    depths: &'e mut [Block],
    gate: DepthGate,
    depth_max: i32,
    pub len: usize,
    first_primitive: u8,
}

impl<const TESTS_DEPTH: bool> Emitter<'_, TESTS_DEPTH> {
    #[inline(always)]
    pub fn depths_at<S: Simd>(&self, (base, change): (i32, Function), place: [f32x8<S>; 2]) -> u32x8<S> {
        (change.at(place).to_int::<i32x8<S>>() + base).max(0).min(self.depth_max).bitcast()
    }

    /// There must be room. `mask` is all ones in the covered lanes.
    #[inline(always)]
    pub fn emit<S: Simd>(
        &mut self,
        lane: usize,
        offset: usize,
        [x, y]: [f32x8<S>; 2],
        mut mask: u32x8<S>,
        depths: u32x8<S>,
    ) {
        let slot = self.len % CAPACITY;
        if TESTS_DEPTH {
            mask = self.gate.apply(depths, mask, &mut self.depths[offset]);
            self.blocks.depths[slot].store(depths);
        }
        // An empty block is written too, and then overwritten: that is cheaper than a branch that cannot be predicted.
        (self.blocks.offsets[slot], self.blocks.primitives[slot]) = (offset as u32, self.first_primitive + lane as u8);
        self.blocks.masks[slot].store(mask);
        self.blocks.places[slot][0].store(x);
        self.blocks.places[slot][1].store(y);
        self.len += usize::from(as_mask(mask).any_true());
    }
}

/// Calls a method of the scanner that is generic over whether depths are tested, as the last generic argument.
macro_rules! with_depth_test {
    ($scanner:ident.$method:ident::<$($generic:tt),*>($($argument:expr),*)) => {
        match $scanner.depth_gate {
            Some(_) => $scanner.$method::<$($generic,)* true>($($argument),*),
            None => $scanner.$method::<$($generic,)* false>($($argument),*),
        }
    };
}
pub(super) use with_depth_test;

impl Scanner<'_, '_, '_> {
    /// Hands `draw` the commands eight at a time, each time with a group to describe them in.
    #[inline(always)]
    pub fn for_each_group<S: Simd>(
        &mut self,
        simd: S,
        commands: &[Command],
        mut draw: impl FnMut(&mut Self, Commands<S>),
    ) {
        // A band's vertices lie far apart in the batch, and were written by another core.
        let mut ahead = commands.iter().skip(16);
        for commands in commands.chunks(8 * GROUP_COUNT) {
            self.blocks.forget_primitives();
            for (index, commands) in commands.chunks(8).enumerate() {
                ahead.by_ref().take(8).for_each(|command| prefetch_item(self.records, command.operands[0] as usize));
                self.group_index = index;
                draw(self, Lanes(commands).load(simd));
            }
            self.shade(simd);
        }
    }

    #[inline(always)]
    fn shade<S: Simd>(&mut self, simd: S) {
        if self.blocks.len > 0 {
            self.blocks.shade(simd, &self.pass, self.canvas);
        }
    }

    /// An emitter, and how many blocks it has room for: at least one. Its `len` must be written back.
    #[inline(always)]
    pub fn emitter<S: Simd, const TESTS_DEPTH: bool>(&mut self, simd: S) -> (Emitter<'_, TESTS_DEPTH>, usize) {
        if self.blocks.len == CAPACITY {
            self.shade(simd);
        }
        let (len, first_primitive) = (self.blocks.len, 8 * self.group_index as u8);
        let (gate, depth_max) = (self.depth_gate.unwrap_or_default(), self.depth_max as i32);
        (
            Emitter { blocks: self.blocks, depths: self.canvas.depths(), gate, depth_max, len, first_primitive },
            CAPACITY - len,
        )
    }

    #[simd]
    #[inline(never)]
    pub fn scan<S: Simd, const EDGES: usize>(&mut self, simd: S, shapes: &Shapes<S, EDGES>) {
        let Shapes { boxes: Boxes { low, high }, origin, .. } = *shapes;
        let corner = [low[0] & !(WIDTH - 1), low[1] & !(HEIGHT - 1)];
        let columns = (high[0] - corner[0] + (WIDTH - 1)) >> WIDTH.ilog2();
        let counts = columns * ((high[1] - corner[1] + (HEIGHT - 1)) >> HEIGHT.ilog2());

        let (corner, low, last) =
            (from_origin(corner, origin), from_origin(low, origin), from_origin([high[0] - 1, high[1] - 1], origin));
        let mut small = SmallShapes { edges: [Linear::default(); EDGES], corner, low, last, offsets: [0; 8] };
        let [sample_x, sample_y] = self.sample_position;
        let mut extent = i32x8::splat(simd, 0);
        for (function, edges) in small.edges.iter_mut().zip(&shapes.edges) {
            let (short, size) =
                edges.short_form([(origin[0] << SUBPIXEL_BITS) + sample_x, (origin[1] << SUBPIXEL_BITS) + sample_y]);
            (*function, extent) = (short, extent | size);
        }
        let is_small = (counts.simd_le(SMALL as i32) & extent.simd_lt(Edges::<S>::SHORT)).to_bitmask();

        let (boxes, columns, counts) = (shapes.boxes.stored(), columns.to_array(), counts.to_array());
        let (mut visits, mut len) = ([Visit { lane: 0, column: 0, row: 0, unused: 0 }; 9 * SMALL], 0);
        for lane in set_bits(shapes.drawn).map(|lane| lane % 8) {
            let bounds = boxes.get(lane);
            self.canvas.touch(simd, bounds.left as usize..bounds.right as usize);
            if is_small & (1 << lane) != 0 {
                small.offsets[lane] = self.canvas.offset(bounds.left, bounds.bottom);
                self.canvas.prefetch(small.offsets[lane]);
                let listed: [u32; SMALL] = bytemuck::cast(VISITS[(columns[lane] - 1) as usize % SMALL]);
                let listed: [Visit; SMALL] =
                    bytemuck::cast(listed.map(|visit| visit | u32::from_ne_bytes([lane as u8, 0, 0, 0])));
                visits[len % (8 * SMALL)..][..SMALL].copy_from_slice(&listed);
                len += counts[lane] as usize;
            } else {
                with_depth_test!(self.visit::<S, EDGES>(
                    simd,
                    &small,
                    &shapes.depth,
                    &visits[..std::mem::take(&mut len)]
                ));
                let mut edges = [Edge::default(); EDGES];
                for (edge, all) in edges.iter_mut().zip(&shapes.edges) {
                    *edge = all.exact_form(lane, self.sample_position);
                }
                let shape = LargeShape {
                    lane,
                    bounds,
                    edges: &edges,
                    origin: [origin[0][lane], origin[1][lane]],
                    depth: &shapes.depth,
                };
                with_depth_test!(self.scan_rows::<S>(simd, &shape));
            }
        }
        with_depth_test!(self.visit::<S, EDGES>(simd, &small, &shapes.depth, &visits[..len]));
    }

    #[simd]
    #[inline(never)]
    fn visit<S: Simd, const EDGES: usize, const TESTS_DEPTH: bool>(
        &mut self,
        simd: S,
        shapes: &SmallShapes<EDGES>,
        depth: &Depth,
        mut visits: &[Visit],
    ) {
        let stride = self.canvas.stride();
        while !visits.is_empty() {
            let (mut emitter, room) = self.emitter::<S, TESTS_DEPTH>(simd);
            for visit in visits.split_off(..room.min(visits.len())).unwrap_or_default() {
                let (lane, column, row) =
                    (usize::from(visit.lane) % 8, usize::from(visit.column) % SMALL, usize::from(visit.row) % SMALL);
                let place @ [x, y] = [
                    STEPS[0][column].load(simd) + shapes.corner[0].0[lane],
                    STEPS[1][row].load(simd) + shapes.corner[1].0[lane],
                ];
                let mut signs = sign(x - shapes.low[0].0[lane]) | sign(y - shapes.low[1].0[lane]);
                signs |= sign(shapes.last[0].0[lane] - x) | sign(shapes.last[1].0[lane] - y);
                for edge in &shapes.edges {
                    signs |= sign(edge.of(lane).at(place));
                }
                let depths = emitter.depths_at(depth.of(lane), place);
                emitter.emit(
                    lane,
                    shapes.offsets[lane] + row * stride + column,
                    place,
                    (!signs >> 31).bitcast(),
                    depths,
                );
            }
            emitter.blocks.len = emitter.len;
        }
    }
}

/// Negative where `value` is.
#[inline(always)]
fn sign<S: Simd>(value: f32x8<S>) -> i32x8<S> {
    value.bitcast()
}

#[inline(always)]
fn from_origin<S: Simd>([x, y]: Pair<S>, origin: Pair<S>) -> [Stored<f32>; 2] {
    [
        Stored((x - origin[0]).to_float::<f32x8<S>>().to_array()),
        Stored((y - origin[1]).to_float::<f32x8<S>>().to_array()),
    ]
}
