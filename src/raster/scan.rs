//! Turns shapes into blocks of fragments, testing their depths on the way.
//!
//! A small shape tests every block of its bounding box against its edges. A large one solves its edges for the ends of
//! each row, and visits only the blocks between. Both are exact, so they cover the same pixels.

use super::DrawState;
use super::shape::{Edge, Shape};
use super::varyings::{DEPTH, Figure};
use crate::fragment::{
    BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Blocks, CAPACITY, Canvas, DepthGate, LANE_X, LANE_Y, Pass, Site,
};
use crate::simd::*;
use crate::surface::Rect;

/// A shape is small if its bounding box has at most this many blocks.
const SMALL: usize = 16;
const WIDTH: i32 = BLOCK_WIDTH as i32;
const HEIGHT: i32 = BLOCK_HEIGHT as i32;

/// Draws a run of primitives that share their state.
pub struct Scanner<'a, 'c> {
    pub state: &'a DrawState,
    pub records: &'a [Vec4],
    pub bounds: Rect,
    /// In subpixels from a pixel's lower left corner.
    pub sample_position: [i32; 2],
    pub depth_max: u32,
    pub depth_gate: Option<DepthGate>,
    pub pass: Pass<'a>,
    pub blocks: &'a mut Blocks,
    pub canvas: &'a mut Canvas<'c>,
}

/// Appends one primitive's blocks. It keeps in registers what the scanner keeps in memory.
pub struct Emitter<'e> {
    pub blocks: &'e mut Blocks,
    depths: &'e mut [Stored<u32>],
    gate: Option<DepthGate>,
    depth_max: i32,
    pub len: usize,
    primitive: u32,
}

impl Emitter<'_> {
    /// There must be room. `place` counts from the figure's origin.
    #[inline(always)]
    fn emit<S: Simd>(&mut self, figure: &Figure<S>, offset: usize, place: [f32x8<S>; 2], covered: mask32x8<S>) {
        let [along_x, along_y, at_origin] = figure.planes;
        let change = place[0] * along_x[DEPTH] + (place[1] * along_y[DEPTH] + at_origin[DEPTH]);
        let depths = change.to_int::<i32x8<S>>() + figure.base_depth;
        self.emit_with_depths(offset, place, covered, depths.max(0).min(self.depth_max).bitcast());
    }

    #[inline(always)]
    pub fn emit_with_depths<S: Simd>(
        &mut self,
        offset: usize,
        [x, y]: [f32x8<S>; 2],
        covered: mask32x8<S>,
        depths: u32x8<S>,
    ) {
        let (slot, mut mask) = (self.len % CAPACITY, mask_bits(covered));
        if let Some(gate) = self.gate {
            mask = gate.apply(depths, mask, &mut self.depths[offset]);
            self.blocks.depths[slot].store(depths);
        }
        // An empty block is written too, and then overwritten: that is cheaper than a branch that cannot be predicted.
        self.blocks.sites[slot] = Site { offset: offset as u32, primitive: self.primitive };
        self.blocks.masks[slot].store(mask);
        self.blocks.places[slot][0].store(x);
        self.blocks.places[slot][1].store(y);
        self.len += usize::from(as_mask(mask).any_true());
    }
}

/// Adds to what [`Scanner::describe`] has said about a primitive, given its number.
pub trait Finish: Fn(&mut Blocks, usize) {}
impl<F: Fn(&mut Blocks, usize)> Finish for F {}

impl Scanner<'_, '_> {
    #[inline(always)]
    pub fn shade<S: Simd>(&mut self, simd: S) {
        if self.blocks.len > 0 {
            self.blocks.shade(simd, &self.pass, self.canvas);
        }
    }

    #[inline(always)]
    pub fn emitter(&mut self) -> Emitter<'_> {
        let (len, primitive) = (self.blocks.len, self.blocks.primitive_count as u32);
        Emitter {
            blocks: self.blocks,
            depths: self.canvas.depths(),
            gate: self.depth_gate,
            depth_max: self.depth_max as i32,
            len,
            primitive,
        }
    }

    /// Accepts the blocks that an emitter has added, up to `len`.
    #[inline(always)]
    pub fn accept<S: Simd>(&mut self, simd: S, len: usize, figure: &Figure<S>, finish: &impl Finish) {
        if len > self.blocks.len {
            self.blocks.len = len;
            let primitive = self.describe(simd, figure);
            finish(self.blocks, primitive);
        }
    }

    /// The shape's bounds must lie within the scanner's, and not be empty.
    #[inline(always)]
    pub fn scan<S: Simd, const EDGES: usize>(
        &mut self,
        simd: S,
        shape: &Shape<EDGES>,
        figure: &Figure<S>,
        finish: impl Finish,
    ) {
        let Rect { left, bottom, right, top } = shape.bounds;
        let columns = ((right - 1) / WIDTH - left / WIDTH + 1) as usize;
        let count = columns * ((top - 1) / HEIGHT - bottom / HEIGHT + 1) as usize;
        if count > SMALL {
            return self.scan_rows(simd, shape.bounds, &shape.edges, figure, &finish);
        }
        if self.blocks.len + count > CAPACITY {
            self.shade(simd);
        }
        self.canvas.touch(simd, left as usize..right as usize);
        let len = self.scan_box(simd, shape, figure, columns, count);
        self.accept(simd, len, figure, &finish);
    }

    #[inline(always)]
    fn scan_box<S: Simd, const EDGES: usize>(
        &mut self,
        simd: S,
        shape: &Shape<EDGES>,
        figure: &Figure<S>,
        columns: usize,
        count: usize,
    ) -> usize {
        let Rect { left, bottom, right, top } = shape.bounds;
        let (first_x, first_y) = (left & !(WIDTH - 1), bottom & !(HEIGHT - 1));
        let (lane_x, lane_y) = (i32x8::load_array(simd, LANE_X), i32x8::load_array(simd, LANE_Y));
        let mut values = [lane_x; EDGES];
        for (value, edge) in values.iter_mut().zip(shape.edges) {
            // No edge changes by this much within a small box, so the limit keeps every sign.
            let corner = edge.at(first_x, first_y).clamp(-(1 << 30), 1 << 30) as i32;
            *value = lane_x * edge.a + lane_y * edge.b + corner;
        }

        let (first_offset, stride) = (self.canvas.offset(first_x, first_y), self.canvas.stride());
        let mut emitter = self.emitter();
        let (mut column, mut row) = (0, 0);
        // One loop over both axes leaves one branch to mispredict.
        for _ in 0..count {
            let (dx, dy) = (column as i32 * WIDTH, row as i32 * HEIGHT);
            let (x, y) = (lane_x + (first_x + dx), lane_y + (first_y + dy));
            let mut signs = (x - left) | (right - 1 - x) | (y - bottom) | (top - 1 - y);
            for (value, edge) in values.into_iter().zip(shape.edges) {
                signs |= value + (edge.a * dx + edge.b * dy);
            }
            let place = [(x - figure.origin[0]).to_float(), (y - figure.origin[1]).to_float()];
            emitter.emit(figure, first_offset + row * stride + column, place, signs.simd_gt(-1));
            let wraps = column + 1 == columns;
            (column, row) = (if wraps { 0 } else { column + 1 }, row + usize::from(wraps));
        }
        emitter.len
    }

    #[simd]
    #[inline(never)]
    fn scan_rows<S: Simd>(&mut self, simd: S, bounds: Rect, edges: &[Edge], figure: &Figure<S>, finish: &impl Finish) {
        let first_y = bounds.bottom & !(HEIGHT - 1);
        let spans = Spans::new(simd, bounds, edges, first_y);
        let (lane_x, lane_y) = (i32x8::load_array(simd, LANE_X), i32x8::load_array(simd, LANE_Y));
        let mut len = self.blocks.len;

        let rows = spans.starts.as_chunks::<2>().0.iter().zip(spans.ends.as_chunks::<2>().0);
        for (y, (&[lower_start, upper_start], &[lower_end, upper_end])) in
            (first_y..bounds.top).step_by(BLOCK_HEIGHT).zip(rows)
        {
            let (start, end) = (lower_start.min(upper_start), lower_end.max(upper_end));
            if start >= end {
                continue;
            }
            self.canvas.touch(simd, start as usize..end as usize);
            let from_origin = |lower: i32, upper: i32| {
                let [lower, upper] = [lower, upper].map(|x| (x - figure.origin[0]) as f32);
                [lower, lower, lower, lower, upper, upper, upper, upper]
            };
            let starts = f32x8::load_array(simd, from_origin(lower_start, upper_start));
            let ends = f32x8::load_array(simd, from_origin(lower_end, upper_end));
            let first_x = start & !(WIDTH - 1);
            let mut place: [f32x8<S>; 2] =
                [(lane_x + (first_x - figure.origin[0])).to_float(), (lane_y + (y - figure.origin[1])).to_float()];

            let mut offsets = self.canvas.offset(first_x, y)..self.canvas.offset(end - 1, y) + 1;
            while !offsets.is_empty() {
                if len == CAPACITY {
                    self.accept(simd, len, figure, finish);
                    self.shade(simd);
                    len = 0;
                }
                let mut emitter = Emitter { len, ..self.emitter() };
                let stop = offsets.end.min(offsets.start + CAPACITY - len);
                for offset in offsets.start..stop {
                    emitter.emit(figure, offset, place, place[0].simd_ge(starts) & place[0].simd_lt(ends));
                    place[0] += WIDTH as f32;
                }
                (len, offsets.start) = (emitter.len, stop);
            }
        }
        self.accept(simd, len, figure, finish);
    }
}

/// For each row from some first one, the columns that a shape covers. An empty row starts after every other one ends.
struct Spans {
    starts: [i32; BAND_HEIGHT],
    ends: [i32; BAND_HEIGHT],
}

impl Spans {
    #[inline(always)]
    fn new<S: Simd>(simd: S, bounds: Rect, edges: &[Edge], first_y: i32) -> Self {
        let mut spans = Self { starts: [0; _], ends: [0; _] };
        // An edge crosses a row at x = -(b y + c) / a. Adding a half to the numerator keeps the quotient so far from
        // any integer that rounding cannot change its ceiling. A level edge crosses beyond one end or the other.
        let mut lines = [(0.0, 0.0, false); 4];
        for (line, edge) in lines.iter_mut().zip(edges) {
            let scale = if edge.a == 0 { -1e9 } else { -1.0 / f64::from(edge.a) };
            *line = (f64::from(edge.b) * scale, (edge.at(0, first_y) as f64 + 0.5) * scale, edge.a >= 0);
        }

        let groups = spans.starts.as_chunks_mut::<4>().0.iter_mut().zip(spans.ends.as_chunks_mut::<4>().0);
        for (first_row, (starts, ends)) in (0..bounds.top - first_y).step_by(4).zip(groups) {
            let rows = f64x4::load_array(simd, [0.0, 1.0, 2.0, 3.0]) + f64::from(first_row);
            let (left, right) = (f64x4::splat(simd, bounds.left.into()), f64x4::splat(simd, bounds.right.into()));
            let (mut start, mut end) = (left, right);
            for &(slope, crossing, opens) in &lines[..edges.len()] {
                let x = rows * slope + crossing;
                (start, end) = if opens { (start.max(x), end) } else { (start, end.min(x)) };
            }
            let (start, end) = (start.ceil(), end.ceil());
            let is_used = start.simd_lt(end)
                & rows.simd_ge(f64::from(bounds.bottom - first_y))
                & rows.simd_lt(f64::from(bounds.top - first_y));
            *starts = whole_numbers(is_used.select(start, right));
            *ends = whole_numbers(is_used.select(end, left));
        }
        spans
    }
}

/// Converts values that are small integers already.
#[inline(always)]
fn whole_numbers<S: Simd>(values: f64x4<S>) -> [i32; 4] {
    (values + (1u64 << 52) as f64).to_array().map(|value| value.to_bits() as i32)
}
