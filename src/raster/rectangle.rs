//! The fragments of bitmaps and pixel rectangles (sections 3.6.4 and 3.7).

use super::batch::{Batch, Command, Content, Rectangle};
use super::depth::DepthPlanes;
use super::scanner::{Scanner, specialized};
use super::setup::Corner;
use crate::fragment::{CAPACITY, PlaneEquations};
use crate::simd::*;
use crate::surface::{BLOCK_HEIGHT, BLOCK_WIDTH, LANE_X, LANE_Y, Rect, lanes_inside};

impl Rectangle {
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
            scanner.set_up_varyings::<S, 1>(&commands, &position);
            scanner.group().barycentrics =
                [PlaneEquations::default(), PlaneEquations::default(), PlaneEquations::new([zero; 2], zero + 1.0)];
            let depth = scanner.state.depth.level(position.z);
            for lane in set_bits(commands.used) {
                let rectangle = &batch.rectangles[commands.operands[1][lane] as usize];
                specialized!(scanner.scan_rectangle::<S>(simd, lane, rectangle, &batch.values, &depth));
            }
        },
    );
}

impl Scanner<'_, '_, '_> {
    #[simd]
    #[inline(never)]
    fn scan_rectangle<S: Simd, const SAMPLES: usize, const MODE: u8>(
        &mut self,
        simd: S,
        lane: usize,
        rectangle: &Rectangle,
        values: &[u32],
        depth: &DepthPlanes,
    ) {
        let (bounds, zero) = (rectangle.area.intersect(self.bounds), f32x8::splat(simd, 0.0));
        // A rectangle's record lies at the origin.
        let [lane_x, lane_y]: [f32x8<S>; 2] =
            [i32x8::load_array(simd, LANE_X).to_float(), i32x8::load_array(simd, LANE_Y).to_float()];
        self.targets.touch(simd, bounds.columns());
        // Masks, since a branch on the content would cost as much as the rest of the loop.
        let gives_depths = u32x8::splat(simd, if rectangle.content == Content::Depths { u32::MAX } else { 0 });
        let keeps_zeros = u32x8::splat(simd, if rectangle.content == Content::Bitmap { 0 } else { u32::MAX });
        let planes = if rectangle.content == Content::FloatColors { 4 } else { 1 };
        let pixels = rectangle.area.width() * rectangle.area.height();
        let left = bounds.left & !3;
        let count = ((bounds.right - left) as usize).div_ceil(BLOCK_WIDTH);
        for y in (bounds.bottom & !1..bounds.top).step_by(BLOCK_HEIGHT) {
            let [lower, upper] = [y, y + 1].map(|y| &rectangle.row(values, bounds.left, y)[..count]);
            let (offset, mut columns) = (self.targets.offset(bounds.left, y), 0..count);
            while !columns.is_empty() {
                let (mut emitter, room) = self.emitter::<S, SAMPLES, MODE>(simd);
                let raster_depths = emitter.encoding.at(&depth.of::<1>(lane), [zero; 2])[0];
                for column in columns.by_ref().take(room) {
                    let given = u32x4::load_array(simd, lower[column]).combine(u32x4::load_array(simd, upper[column]));
                    let x = left + (column * BLOCK_WIDTH) as i32;
                    let (inside, place) = (lanes_inside(simd, bounds, x, y), [lane_x + x as f32, lane_y + y as f32]);
                    let mask = inside & (keeps_zeros | mask_bits(given.simd_ne(0)));
                    let slot = emitter.len % CAPACITY;
                    emitter.blocks.given_colors[0][slot].store(given);
                    for plane in 1..planes {
                        let [lower, upper] =
                            [y, y + 1].map(|y| rectangle.row(&values[plane * pixels..], bounds.left, y));
                        emitter.blocks.given_colors[plane][slot] =
                            Stored(bytemuck::cast([lower[column], upper[column]]));
                    }
                    let depths = overlay(raster_depths, emitter.encoding.limit(given.bitcast()), gives_depths);
                    emitter.emit(lane, offset + column, place, [mask; SAMPLES], [depths; SAMPLES]);
                }
                emitter.blocks.len = emitter.len;
            }
        }
    }
}
