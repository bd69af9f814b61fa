//! Turns shapes into blocks of fragments, testing their depths on the way.
//!
//! Small shapes list every block of their bounding boxes, and one loop tests them all against their edges, with no
//! branch that depends on a shape. A large one goes by [its rows](super::rows). Both routes are
//! exact, so they cover the same pixels.

use super::SUBPIXEL_BITS;
use super::depth::DepthPlanes;
use super::rows::LargeShape;
use super::scanner::{Scanner, specialized};
use super::shape::{Boxes, Edge, Edges, Pair};
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, LANE_X, LANE_Y, Rect, SAMPLE_COUNT};

/// A shape is small if its bounding box has at most this many blocks.
const SMALL: usize = 16;
const WIDTH: i32 = BLOCK_WIDTH as i32;
const HEIGHT: i32 = BLOCK_HEIGHT as i32;

/// Eight shapes: the pixels of their boxes that lie inside all their edges.
pub struct Shapes<S: Simd, const EDGES: usize> {
    /// They must lie within the scanner's bounds.
    pub boxes: Boxes<S>,
    pub edges: [Edges<S>; EDGES],
    pub origin: Pair<S>,
    pub depth: DepthPlanes,
    /// A bit for each lane to draw.
    pub drawn: u32,
    /// Whether the edges alone keep each shape in its box, unless the scanner's bounds have cut that.
    pub is_closed: bool,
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
    /// Each edge function's slopes, and its value at each sample of the origin.
    slopes: [[Stored<f32>; 2]; EDGES],
    starts: [[Stored<f32>; SAMPLE_COUNT]; EDGES],
    /// The first block's corner, and the first and last pixel of the box.
    corner: [Stored<f32>; 2],
    low: [Stored<f32>; 2],
    last: [Stored<f32>; 2],
    offsets: Stored<u32>,
    /// Whether a pixel that the edges admit may lie outside its box.
    needs_boxes: bool,
}

impl Scanner<'_, '_, '_> {
    #[simd]
    #[inline(never)]
    pub fn scan<S: Simd, const EDGES: usize>(&mut self, simd: S, shapes: &Shapes<S, EDGES>) {
        let Shapes { boxes: Boxes { low, high }, origin, .. } = *shapes;
        let corner = [low[0] & !(WIDTH - 1), low[1] & !(HEIGHT - 1)];
        let columns = (high[0] - corner[0] + (WIDTH - 1)) >> WIDTH.ilog2();
        let counts = columns * ((high[1] - corner[1] + (HEIGHT - 1)) >> HEIGHT.ilog2());

        let mut small = SmallShapes {
            slopes: [Default::default(); EDGES],
            starts: [Default::default(); EDGES],
            corner: from_origin(corner, origin),
            low: from_origin(low, origin),
            last: from_origin([high[0] - 1, high[1] - 1], origin),
            offsets: Stored(self.targets.offsets(low).to_array()),
            needs_boxes: EDGES < 3 || !shapes.is_closed || self.cuts_blocks(shapes.boxes),
        };
        let mut extent = i32x8::splat(simd, 0);
        for ((slopes, starts), edges) in small.slopes.iter_mut().zip(&mut small.starts).zip(&shapes.edges) {
            slopes[0].store(edges.inward[0].to_float::<f32x8<S>>());
            slopes[1].store(edges.inward[1].to_float::<f32x8<S>>());
            for (start, &[x, y]) in starts.iter_mut().zip(self.sample_positions) {
                let (value, size) =
                    edges.short_form([(origin[0] << SUBPIXEL_BITS) + x, (origin[1] << SUBPIXEL_BITS) + y]);
                start.store(value);
                extent |= size;
            }
        }
        let is_small = (counts.simd_le(SMALL as i32) & extent.simd_lt(Edges::<S>::SHORT)).to_bitmask();

        let (boxes, columns, counts) = (shapes.boxes.stored(), columns.to_array(), counts.to_array());
        if !self.targets.are_ready(low[0], high[0], shapes.drawn) {
            set_bits(shapes.drawn).for_each(|lane| self.targets.touch(simd, boxes.get(lane).columns()));
        }
        let (mut visits, mut len) = ([Visit { lane: 0, column: 0, row: 0, unused: 0 }; 9 * SMALL], 0);
        for lane in set_bits(shapes.drawn).map(|lane| lane % 8) {
            if is_small & (1 << lane) != 0 {
                self.targets.prefetch(small.offsets.0[lane] as usize);
                let listed: [u32; SMALL] = bytemuck::cast(VISITS[(columns[lane] - 1) as usize % SMALL]);
                let listed: [Visit; SMALL] =
                    bytemuck::cast(listed.map(|visit| visit | u32::from_ne_bytes([lane as u8, 0, 0, 0])));
                visits[len % (8 * SMALL)..][..SMALL].copy_from_slice(&listed);
                len += counts[lane] as usize;
            } else {
                if len > 0 {
                    specialized!(self.visit::<S, EDGES>(
                        simd,
                        &small,
                        &shapes.depth,
                        &visits[..std::mem::take(&mut len)]
                    ));
                }
                let mut edges = [[Edge::default(); EDGES]; SAMPLE_COUNT];
                for (edges, &position) in edges.iter_mut().zip(self.sample_positions) {
                    for (edge, all) in edges.iter_mut().zip(&shapes.edges) {
                        *edge = all.exact_form(lane, position);
                    }
                }
                let shape = LargeShape {
                    lane,
                    bounds: boxes.get(lane),
                    edges: edges.each_ref().map(|edges| &edges[..]),
                    origin: [origin[0][lane], origin[1][lane]],
                    depth: &shapes.depth,
                };
                specialized!(self.scan_rows::<S>(simd, &shape));
            }
        }
        specialized!(self.visit::<S, EDGES>(simd, &small, &shapes.depth, &visits[..len]));
    }

    /// Whether any box reaches a side of the bounds that runs through blocks.
    #[inline(always)]
    fn cuts_blocks<S: Simd>(&self, Boxes { low, high }: Boxes<S>) -> bool {
        let Rect { left, bottom, right, top } = self.bounds;
        let mut misalignments = i32x8::splat(low[0].token(), 0);
        for (ends, side, size) in
            [(low[0], left, WIDTH), (low[1], bottom, HEIGHT), (high[0], right, WIDTH), (high[1], top, HEIGHT)]
        {
            misalignments |= ends.simd_eq(side).to_vector() & (side & (size - 1));
        }
        misalignments.simd_ne(0).any_true()
    }

    #[simd]
    #[inline(never)]
    fn visit<S: Simd, const EDGES: usize, const SAMPLES: usize, const MODE: u8>(
        &mut self,
        simd: S,
        shapes: &SmallShapes<EDGES>,
        depth: &DepthPlanes,
        mut visits: &[Visit],
    ) {
        let stride = self.targets.grid().stride;
        while !visits.is_empty() {
            let (mut emitter, room) = self.emitter::<S, SAMPLES, MODE>(simd);
            for visit in visits.split_off(..room.min(visits.len())).unwrap_or_default() {
                // The remainders spare bounds checks.
                let lane = usize::from(visit.lane) % 8;
                let (column, row) = (usize::from(visit.column) % SMALL, usize::from(visit.row) % SMALL);
                let place @ [x, y] = [
                    STEPS[0][column].load(simd) + shapes.corner[0].0[lane],
                    STEPS[1][row].load(simd) + shapes.corner[1].0[lane],
                ];
                let mut outside_box = i32x8::splat(simd, 0);
                if EDGES < 3 || shapes.needs_boxes {
                    outside_box = sign(x - shapes.low[0].0[lane]) | sign(y - shapes.low[1].0[lane]);
                    outside_box |= sign(shapes.last[0].0[lane] - x) | sign(shapes.last[1].0[lane] - y);
                }
                let mut signs = [outside_box; SAMPLES];
                for ([across, up], starts) in shapes.slopes.iter().zip(&shapes.starts) {
                    let change = x * across.0[lane] + y * up.0[lane];
                    for (signs, start) in signs.iter_mut().zip(starts) {
                        *signs |= sign(change + start.0[lane]);
                    }
                }
                let mut masks = [outside_box.bitcast(); SAMPLES];
                for (mask, signs) in masks.iter_mut().zip(signs) {
                    *mask = (!signs >> 31).bitcast();
                }
                let depths = emitter.depths_at(&depth.of(lane), place);
                emitter.emit(lane, shapes.offsets.0[lane] as usize + row * stride + column, place, masks, depths);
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
