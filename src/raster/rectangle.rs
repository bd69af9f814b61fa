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
    /// The spare values before and after a rectangle's own, which the blocks at its corners may reach.
    pub const MARGIN: [u32; BLOCK_WIDTH] = [0; _];

    /// Row `y` in halves of blocks, from the block that holds column `x`. Values outside the area are arbitrary.
    #[inline(always)]
    fn row<'a>(&self, values: &'a [u32], x: i32, y: i32) -> &'a [[u32; BLOCK_WIDTH]] {
        let Rect { left, bottom, top, .. } = self.area;
        let start = self.first + (y.max(bottom).min(top - 1) - bottom) as usize * self.area.width();
        values[start + (x - left) as usize - x as usize % BLOCK_WIDTH..].as_chunks().0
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
        // Masks, since a branch on the content would cost as much as the rest of the loop.
        let gives_depths = u32x8::splat(simd, if rectangle.content == Content::Depths { u32::MAX } else { 0 });
        let keeps_zeros = u32x8::splat(simd, if rectangle.content == Content::Bitmap { 0 } else { u32::MAX });
        let left = bounds.left & !3;
        let count = ((bounds.right - left) as usize).div_ceil(BLOCK_WIDTH);
        for y in (bounds.bottom & !1..bounds.top).step_by(BLOCK_HEIGHT) {
            let [lower, upper] = [y, y + 1].map(|y| &rectangle.row(values, bounds.left, y)[..count]);
            let (offset, mut columns) = (self.canvas.offset(bounds.left, y), 0..count);
            while !columns.is_empty() {
                let (mut emitter, room) = self.emitter::<S, TESTS_DEPTH>(simd);
                let raster_depths = emitter.depths_at(depth.of(lane), place);
                for column in columns.by_ref().take(room) {
                    let given = u32x4::load_array(simd, lower[column]).combine(u32x4::load_array(simd, upper[column]));
                    let inside = lanes_inside(simd, bounds, left + (column * BLOCK_WIDTH) as i32, y);
                    let mask = inside & (keeps_zeros | mask_bits(given.simd_ne(0)));
                    emitter.blocks.colors[emitter.len % CAPACITY].store(given);
                    emitter.emit(lane, offset + column, place, mask, overlay(raster_depths, given, gives_depths));
                }
                emitter.blocks.len = emitter.len;
            }
        }
    }
}
