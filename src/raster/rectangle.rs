//! The fragments of bitmaps and pixel rectangles (sections 3.6.4 and 3.7).

use super::batch::{Batch, Command};
use super::figures::{Corner, Depth};
use super::scan::{Scanner, with_depth_test};
use crate::fragment::{CAPACITY, Linear};
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, Rect, lanes_inside};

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
    let zero = f32x8::splat(simd, 0.0);
    scanner.for_each_group(
        simd,
        commands,
        #[inline(always)]
        |scanner, commands| {
            let position = Corner::load(scanner.records, commands.operands[0]);
            scanner.describe::<S, 1>(&commands, position.pixel());
            scanner.group().weights = [Linear::default(), Linear::default(), Linear::new([zero; 2], zero + 1.0)];
            let depth = scanner.level_depth(&position);
            for lane in set_bits(commands.used) {
                let rectangle = &batch.rectangles[commands.operands[1][lane] as usize];
                with_depth_test!(scanner.scan_rectangle::<S>(simd, lane, rectangle, &batch.values, &depth));
            }
        },
    );
}

impl Scanner<'_, '_, '_> {
    #[inline(always)]
    fn scan_rectangle<S: Simd, const TESTS_DEPTH: bool>(
        &mut self,
        simd: S,
        lane: usize,
        rectangle: &Rectangle,
        values: &[u32],
        depth: &Depth,
    ) {
        let (bounds, place) = (rectangle.area.intersect(self.bounds), [f32x8::splat(simd, 0.0); 2]);
        self.canvas.touch(simd, bounds.columns());
        for y in (bounds.bottom & !1..bounds.top).step_by(BLOCK_HEIGHT) {
            let mut blocks = (bounds.left & !3..bounds.right)
                .step_by(BLOCK_WIDTH)
                .zip(self.canvas.offset(bounds.left, y)..)
                .peekable();
            while blocks.peek().is_some() {
                let (mut emitter, room) = self.emitter::<S, TESTS_DEPTH>(simd);
                let raster_depths = emitter.depths_at(depth.of(lane), place);
                for (x, offset) in blocks.by_ref().take(room) {
                    let given = u32x8::load_array(simd, rectangle.block(values, x, y));
                    let (mut mask, mut depths) = (lanes_inside(simd, bounds, x, y), raster_depths);
                    match rectangle.content {
                        Content::Colors => emitter.blocks.colors[emitter.len % CAPACITY].store(given),
                        Content::Depths => depths = given,
                        Content::Bitmap => mask &= mask_bits(given.simd_ne(0)),
                    }
                    emitter.emit(lane, offset, place, mask, depths);
                }
                emitter.blocks.len = emitter.len;
            }
        }
    }
}
