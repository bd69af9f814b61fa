//! Scans a large shape: visits only the blocks between the ends of its rows.
//!
//! A long row has a loop of its own. The blocks of short rows are listed, and one loop takes them all, since a loop for
//! each would mispredict its end. Places are small whole numbers, which floats hold exactly.

use super::depth::DepthPlanes;
use super::emitter::TESTED;
use super::row::{LIST_LEN, Row, SHORT};
use super::scanner::Scanner;
use super::shape::Edge;
use super::spans::{PAIRS, Spans, blocks_reached};
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, LANE_X, LANE_Y, Rect, SAMPLE_COUNT};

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
    pub(super) fn scan_rows<S: Simd, const SAMPLES: usize, const MODE: u8>(&mut self, simd: S, shape: &LargeShape) {
        let &LargeShape { lane, bounds, edges, origin, depth } = shape;
        let first_y = bounds.bottom & !(BLOCK_HEIGHT as i32 - 1);
        let mut spans = [Spans::default(); SAMPLES];
        for (spans, edges) in spans.iter_mut().zip(edges) {
            spans.find(simd, bounds, edges, first_y);
        }
        let [firsts, counts] = blocks_reached(simd, &spans);
        let (mut offset, stride) = (self.targets.offset(0, first_y), self.targets.grid().stride);
        let mut y: f32x8<S> = (i32x8::load_array(simd, LANE_Y) + (first_y - origin[1])).to_float();
        let x = Stored((i32x8::load_array(simd, LANE_X) - origin[0]).to_float::<f32x8<S>>().to_array());
        let Some(short) = self.short_rows.take() else { unreachable!("no shape is scanned within another") };

        let mut len = 0;
        for index in 0..((bounds.top - first_y) as usize).div_ceil(BLOCK_HEIGHT).min(PAIRS) {
            let (row, first, count) = (&mut short.rows[index], firsts[index] as usize, counts[index] as usize);
            for (ends, spans) in row.spans.iter_mut().zip(&spans) {
                let [start, end] = spans.of_row(simd, index, origin[0]);
                *ends = [Stored(start.to_array()), Stored(end.to_array())];
            }
            row.y.store(y);
            row.offset = offset;
            if count <= SHORT {
                let steps = u16x16::from_fn(simd, |column| (column * PAIRS) as u16);
                (steps + (first * PAIRS + index) as u16).store_slice(&mut short.blocks[len % LIST_LEN..][..SHORT]);
                len += count;
            } else if MODE == TESTED && SAMPLES == 1 && !self.needs_fragments {
                let (tester, first_x) = (self.early_depth_test.unwrap_or_default(), x.load(simd) + column_x(first));
                let stored = &mut self.targets.depths()[offset + first..][..count];
                row.test_depths(simd, first_x, depth.of(lane), self.state.depth, tester, stored);
            } else {
                self.scan_long_row::<S, SAMPLES, MODE>(simd, shape, row, &x, first..first + count);
            }
            y += BLOCK_HEIGHT as f32;
            offset += stride;
        }
        self.scan_short_rows::<S, SAMPLES, MODE>(simd, shape, &short.rows, &x, &short.blocks[..len]);
        self.short_rows = Some(short);
    }

    #[simd]
    #[inline(never)]
    fn scan_short_rows<S: Simd, const SAMPLES: usize, const MODE: u8>(
        &mut self,
        simd: S,
        shape: &LargeShape,
        rows: &[Row; PAIRS],
        first_x: &Stored<f32>,
        mut blocks: &[u16],
    ) {
        let (lane, depth, first_x) = (shape.lane, shape.depth.of(shape.lane), first_x.load(simd));
        while !blocks.is_empty() {
            let (mut emitter, room) = self.emitter::<S, SAMPLES, MODE>(simd);
            for &block in blocks.split_off(..room.min(blocks.len())).unwrap_or_default() {
                let (row, column) = (&rows[usize::from(block) % PAIRS], usize::from(block) / PAIRS);
                let place = [first_x + column_x(column), row.y.load(simd)];
                let depths = emitter.depths_at(&depth, place);
                emitter.emit(lane, row.offset + column, place, row.masks(place[0]), depths);
            }
            emitter.blocks.len = emitter.len;
        }
    }

    /// The usual way of most pixels.
    #[simd]
    #[inline(never)]
    fn scan_long_row<S: Simd, const SAMPLES: usize, const MODE: u8>(
        &mut self,
        simd: S,
        shape: &LargeShape,
        row: &Row,
        first_x: &Stored<f32>,
        mut columns: std::ops::Range<usize>,
    ) {
        let (lane, depth, y) = (shape.lane, shape.depth.of(shape.lane), row.y.load(simd));
        let mut x = first_x.load(simd) + column_x(columns.start);
        while !columns.is_empty() {
            let (mut emitter, room) = self.emitter::<S, SAMPLES, MODE>(simd);
            let next = columns.end.min(columns.start + room);
            for offset in row.offset + columns.start..row.offset + next {
                let depths = emitter.depths_at(&depth, [x, y]);
                emitter.emit(lane, offset, [x, y], row.masks(x), depths);
                x += BLOCK_WIDTH as f32;
            }
            emitter.blocks.len = emitter.len;
            columns.start = next;
        }
    }
}

#[inline(always)]
fn column_x(column: usize) -> f32 {
    (column * BLOCK_WIDTH) as i32 as f32
}
