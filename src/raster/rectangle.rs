//! The fragments of bitmaps and pixel rectangles (sections 3.6.4 and 3.7).

use super::batch::{Batch, Command};
use super::scan::Scanner;
use super::varyings::{Figure, to_depth};
use crate::fragment::{BLOCK_HEIGHT, BLOCK_WIDTH, Blocks, CAPACITY, LANE_X, LANE_Y, Side};
use crate::simd::*;
use crate::surface::Rect;

/// One value for each pixel of an area, row after row from the bottom.
#[derive(Clone, Copy)]
pub enum Fragments<'a> {
    /// Packed colours, or indices.
    Colors(&'a [u32]),
    /// In the depth buffer's own range.
    Depths(&'a [u32]),
    /// There is a fragment wherever the value is not zero.
    Bitmap(&'a [u32]),
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Content {
    Colors,
    Depths,
    Bitmap,
}

impl<'a> Fragments<'a> {
    pub(super) fn into_parts(self) -> (Content, &'a [u32]) {
        match self {
            Self::Colors(values) => (Content::Colors, values),
            Self::Depths(values) => (Content::Depths, values),
            Self::Bitmap(values) => (Content::Bitmap, values),
        }
    }
}

#[derive(Clone, Copy)]
pub struct Rectangle {
    pub area: Rect,
    pub content: Content,
    /// Where its values start among the batch's.
    pub first: usize,
}

impl Rectangle {
    /// The values of the block at `x` and `y`. Those outside the area are arbitrary.
    #[inline(always)]
    fn block(&self, values: &[u32], x: i32, y: i32) -> [u32; 8] {
        let width = self.area.width() as isize;
        let start = self.first as isize + (y - self.area.bottom) as isize * width + (x - self.area.left) as isize;
        bytemuck::cast([start, start + width].map(|start| {
            let whole = values.get(start as usize..).and_then(<[u32]>::first_chunk::<BLOCK_WIDTH>);
            whole
                .copied()
                .unwrap_or_else(|| [0, 1, 2, 3].map(|lane| values.get((start + lane) as usize).copied().unwrap_or(0)))
        }))
    }
}

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, batch: &Batch, commands: &[Command]) {
    let (lane_x, lane_y) = (i32x8::load_array(simd, LANE_X), i32x8::load_array(simd, LANE_Y));
    let (zero, unit_weight) = (f32x4::splat(simd, 0.0), f32x4::load_array(simd, [0.0, 0.0, 1.0, 0.0]));
    for &Command { operands: [record, index, _], .. } in commands {
        let rectangle = batch.rectangles[index as usize];
        let bounds @ Rect { left, bottom, right, top } = rectangle.area.intersect(scanner.bounds);
        let base_depth = to_depth(scanner.position(record).z, scanner.depth_max).clamp(0, scanner.depth_max as i32);
        let figure = Figure {
            corners: [record; 3],
            side: Side::Front,
            origin: [0, 0],
            planes: [zero, zero, unit_weight],
            base_depth,
        };
        scanner.canvas.touch(simd, bounds.columns());

        for y in (bottom & !1..top).step_by(BLOCK_HEIGHT) {
            for first_x in (left & !3..right).step_by(BLOCK_WIDTH * CAPACITY) {
                let xs = (first_x..right).step_by(BLOCK_WIDTH).take(CAPACITY);
                if scanner.blocks.len + xs.len() > CAPACITY {
                    scanner.shade(simd);
                }
                let first_offset = scanner.canvas.offset(first_x, y);
                let mut emitter = scanner.emitter();
                for (offset, x) in (first_offset..).zip(xs) {
                    let values = u32x8::load_array(simd, rectangle.block(&batch.values, x, y));
                    let (xs, ys) = (lane_x + x, lane_y + y);
                    let mut covered = xs.simd_ge(left) & xs.simd_lt(right) & ys.simd_ge(bottom) & ys.simd_lt(top);
                    let mut depths = u32x8::splat(simd, base_depth as u32);
                    match rectangle.content {
                        Content::Colors => emitter.blocks.colors[emitter.len % CAPACITY].store(values),
                        Content::Depths => depths = values,
                        Content::Bitmap => covered &= values.simd_ne(0),
                    }
                    emitter.emit_with_depths(offset, [f32x8::splat(simd, 0.0); 2], covered, depths);
                }
                let len = emitter.len;
                scanner.accept(simd, len, &figure, &|_: &mut Blocks, _| {});
            }
        }
    }
}
