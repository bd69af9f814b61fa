//! Scans a large shape: solves its edges for the ends of its rows, and visits only the blocks between them.

use super::DepthEncoding;
use super::depth::{DepthPlane, DepthPlanes};
use super::scanner::Scanner;
use super::shape::Edge;
use crate::fragment::DepthTester;
use crate::simd::*;
use crate::surface::{BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Block, LANE_X, LANE_Y, Rect, SAMPLE_COUNT};

/// Rows of blocks in a band.
const PAIRS: usize = BAND_HEIGHT / BLOCK_HEIGHT;
/// Rows of up to this many blocks are listed and scanned together: a loop for each would mispredict its end.
const SHORT: usize = 8;

pub struct LargeShape<'a> {
    /// Its lane in the present group.
    pub lane: usize,
    pub bounds: Rect,
    /// Up to four, for each sample.
    pub edges: [&'a [Edge]; SAMPLE_COUNT],
    pub origin: [i32; 2],
    pub depth: &'a DepthPlanes,
}

impl Scanner<'_, '_, '_> {
    #[simd]
    #[inline(never)]
    pub(super) fn scan_rows<S: Simd, const SAMPLES: usize, const TESTS_DEPTH: bool>(
        &mut self,
        simd: S,
        shape: &LargeShape,
    ) {
        let &LargeShape { lane, bounds, edges, origin, depth } = shape;
        let depth = depth.of(lane);
        let first_y = bounds.bottom & !(BLOCK_HEIGHT as i32 - 1);
        let mut spans = [Spans::default(); SAMPLES];
        for (spans, edges) in spans.iter_mut().zip(edges) {
            spans.find(simd, bounds, edges, first_y);
        }
        let (first_offset, stride) = (self.targets.offset(0, first_y), self.targets.grid().stride);
        let (lane_x, lane_y) =
            (i32x8::load_array(simd, LANE_X), i32x8::load_array(simd, LANE_Y) + (first_y - origin[1]));

        /// Emits blocks, given as a row and a column. `$known` is what [`describe_row`] says of the row.
        macro_rules! scan {
            ($blocks:expr, |$row:ident| $known:expr) => {{
                let mut blocks = $blocks;
                while blocks.len() > 0 {
                    let (mut emitter, room) = self.emitter::<S, SAMPLES, TESTS_DEPTH>(simd);
                    for _ in 0..room.min(blocks.len()) {
                        let Some(($row, column)): Option<(usize, usize)> = blocks.next() else { break };
                        let (x, (ends, y)) = (lane_x + (column * BLOCK_WIDTH) as i32, $known);
                        let mut masks = [x.bitcast(); SAMPLES];
                        for (mask, ends) in masks.iter_mut().zip(ends) {
                            *mask = lie_within(ends, x);
                        }
                        let place = [(x - origin[0]).to_float(), y];
                        let depths = emitter.depths_at(&depth, place);
                        emitter.emit(lane, first_offset + $row * stride + column, place, masks, depths);
                    }
                    emitter.blocks.len = emitter.len;
                }
            }};
        }

        // Each entry is a column of blocks, times `PAIRS`, plus a row of them.
        let (mut listed, mut len) = ([0u16; PAIRS * SHORT + SHORT], 0);
        for row in 0..((bounds.top - first_y) as usize).div_ceil(BLOCK_HEIGHT).min(PAIRS) {
            let start = spans.iter().flat_map(|spans| spans.starts[row]).fold(i32::MAX, i32::min);
            let end = spans.iter().flat_map(|spans| spans.ends[row]).fold(0, i32::max);
            let first = start as usize / BLOCK_WIDTH;
            let columns = first..(end as usize).div_ceil(BLOCK_WIDTH);
            if columns.len() > SHORT && TESTS_DEPTH && SAMPLES == 1 && !self.needs_fragments {
                let (x, y) = (lane_x + (first * BLOCK_WIDTH) as i32, lane_y + (row * BLOCK_HEIGHT) as i32);
                let [starts, ends] = spans[0].of_row(simd, row);
                let depth_row = DepthRow {
                    span: [starts - origin[0], ends - origin[0]],
                    place: [x - origin[0], y],
                    encoding: self.state.depth,
                    tester: self.early_depth_test.unwrap_or_default(),
                };
                depth_row.draw(
                    simd,
                    shape.depth.of(lane),
                    &mut self.targets.depths()[first_offset + row * stride..][columns],
                );
            } else if columns.len() > SHORT {
                let (ends, y) = describe_row(&spans, lane_y, row);
                match (&ends[..], self.needs_fragments) {
                    (&[span], true) => self.scan_long_row::<S, TESTS_DEPTH>(
                        simd,
                        LongRow { shape, span, y, offset: first_offset + row * stride, columns },
                    ),
                    _ => scan!(columns.map(|column| (row, column)), |row| (ends, y)),
                }
            } else {
                let steps = fearless_simd::u16x8::load_array(simd, [0, 1, 2, 3, 4, 5, 6, 7]) * PAIRS as u16;
                (steps + (first * PAIRS + row) as u16).store_slice(&mut listed[len % (PAIRS * SHORT)..][..SHORT]);
                len += columns.len();
            }
        }
        let blocks = listed[..len].iter().map(|&entry| (usize::from(entry) % PAIRS, usize::from(entry) / PAIRS));
        scan!(blocks, |row| describe_row(&spans, lane_y, row));
    }

    /// The usual way of most pixels. In a function of its own, what the row's blocks share stays in registers.
    #[simd]
    #[inline(never)]
    fn scan_long_row<S: Simd, const TESTS_DEPTH: bool>(&mut self, simd: S, row: LongRow<S>) {
        let LongRow { shape: &LargeShape { lane, origin, depth, .. }, span, y, offset, mut columns } = row;
        let (depth, [start, end]) = (depth.of::<1>(lane), span);
        let (start, end): (f32x8<S>, f32x8<S>) = ((start - origin[0]).to_float(), (end - origin[0]).to_float());
        let first = i32x8::load_array(simd, LANE_X) + ((columns.start * BLOCK_WIDTH) as i32 - origin[0]);
        let mut x: f32x8<S> = first.to_float();
        while !columns.is_empty() {
            let (mut emitter, room) = self.emitter::<S, 1, TESTS_DEPTH>(simd);
            let next = columns.end.min(columns.start + room);
            for offset in offset + columns.start..offset + next {
                let depths = emitter.depths_at(&depth, [x, y]);
                emitter.emit(lane, offset, [x, y], [mask_bits(x.simd_ge(start) & x.simd_lt(end))], depths);
                x += BLOCK_WIDTH as f32;
            }
            emitter.blocks.len = emitter.len;
            columns.start = next;
        }
    }
}

/// A row of blocks of a target that has one sample.
struct LongRow<'a, S: Simd> {
    shape: &'a LargeShape<'a>,
    span: [i32x8<S>; 2],
    y: f32x8<S>,
    /// That of the block in the row's first column.
    offset: usize,
    columns: std::ops::Range<usize>,
}

/// Where a row of blocks starts and ends in each sample, and its lanes' places.
#[inline(always)]
fn describe_row<S: Simd, const SAMPLES: usize>(
    spans: &[Spans; SAMPLES],
    lane_y: i32x8<S>,
    row: usize,
) -> ([[i32x8<S>; 2]; SAMPLES], f32x8<S>) {
    let mut ends = [[lane_y; 2]; SAMPLES];
    for (ends, spans) in ends.iter_mut().zip(spans) {
        *ends = spans.of_row(lane_y.token(), row);
    }
    (ends, (lane_y + (row * BLOCK_HEIGHT) as i32).to_float())
}

/// A long row of blocks to which nothing happens but the depth test, as in a shadow map. No fragment is emitted, so the
/// whole loop stays in registers.
#[derive(Clone, Copy)]
struct DepthRow<S: Simd> {
    /// Counted from the shape's origin: where each lane's row starts and ends, and the first block's lanes.
    span: [i32x8<S>; 2],
    place: [i32x8<S>; 2],
    encoding: DepthEncoding,
    tester: DepthTester,
}

impl<S: Simd> DepthRow<S> {
    #[simd]
    #[inline(never)]
    fn draw(self, simd: S, plane: DepthPlane<1>, stored: &mut [Block]) {
        let Self { span, place: [mut x, y], encoding, tester } = self;
        for block in stored {
            let [depths] = encoding.at(&plane, [x.to_float(), y.to_float()]);
            tester.apply(depths, lie_within(span, x), block);
            x += BLOCK_WIDTH as i32;
        }
    }
}

#[inline(always)]
fn lie_within<S: Simd>([starts, ends]: [i32x8<S>; 2], x: i32x8<S>) -> u32x8<S> {
    ((!(x - starts) & (x - ends)) >> 31).bitcast()
}

/// Each lane's row's value.
#[inline(always)]
fn by_row<S: Simd>(simd: S, [lower, upper]: [i32; 2]) -> i32x8<S> {
    i32x4::splat(simd, lower).combine(i32x4::splat(simd, upper))
}

/// For each row from some first one, the columns that a shape covers. An empty row starts after every other one ends.
#[derive(Clone, Copy, Default)]
struct Spans {
    starts: [[i32; BLOCK_HEIGHT]; PAIRS],
    ends: [[i32; BLOCK_HEIGHT]; PAIRS],
}

impl Spans {
    #[inline(always)]
    fn of_row<S: Simd>(&self, simd: S, row: usize) -> [i32x8<S>; 2] {
        [by_row(simd, self.starts[row % PAIRS]), by_row(simd, self.ends[row % PAIRS])]
    }

    #[inline(always)]
    fn find<S: Simd>(&mut self, simd: S, bounds: Rect, edges: &[Edge], first_y: i32) {
        // An edge crosses a row at x = -(b y + c) / a. Adding a half to the numerator keeps the quotient so far from
        // any integer that rounding cannot change its ceiling. A level edge crosses beyond one end or the other.
        let mut lines = [(0.0, 0.0, 0.0, 0.0); 4];
        for (line, &Edge { a, b, c }) in lines.iter_mut().zip(edges) {
            let scale = -1.0 / if a == 0 { 1e-9 } else { f64::from(a) };
            let crossing = ((i64::from(b) * i64::from(first_y) + c) as f64 + 0.5) * scale;
            // Each edge limits one end of a row, and lies infinitely far beyond the other.
            let (before_start, after_end) = if a >= 0 { (0.0, f64::MAX) } else { (f64::MIN, 0.0) };
            *line = (f64::from(b) * scale, crossing, before_start, after_end);
        }

        let starts = self.starts.as_flattened_mut().as_chunks_mut::<4>().0;
        let groups = starts.iter_mut().zip(self.ends.as_flattened_mut().as_chunks_mut::<4>().0);
        for (first_row, (starts, ends)) in (0..bounds.top - first_y).step_by(4).zip(groups) {
            let rows = f64x4::load_array(simd, [0.0, 1.0, 2.0, 3.0]) + f64::from(first_row);
            let (left, right) = (f64x4::splat(simd, bounds.left.into()), f64x4::splat(simd, bounds.right.into()));
            let (mut start, mut end) = (left, right);
            for &(slope, crossing, before_start, after_end) in &lines[..edges.len()] {
                let x = rows * slope + crossing;
                (start, end) = (start.max(x + before_start), end.min(x + after_end));
            }
            let (start, end) = (start.ceil(), end.ceil());
            let in_bounds =
                rows.simd_ge(f64::from(bounds.bottom - first_y)) & rows.simd_lt(f64::from(bounds.top - first_y));
            let is_used = start.simd_lt(end) & in_bounds;
            *starts = whole_numbers(is_used.select(start, right));
            *ends = whole_numbers(is_used.select(end, left));
        }
    }
}

/// Converts values that are small integers already.
#[inline(always)]
fn whole_numbers<S: Simd>(values: f64x4<S>) -> [i32; 4] {
    (values + (1u64 << 52) as f64).to_array().map(|value| value.to_bits() as i32)
}
