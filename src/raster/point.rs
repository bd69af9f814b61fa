//! Points and point sprites (section 3.3, ARB_point_sprite).

use super::batch::Command;
use super::figures::{Commands, Corner, plane, slot};
use super::scan::{Scanner, Shapes};
use super::shape::{Boxes, Pair};
use super::{DrawState, MAX_WIDTH, MIN_SMOOTH_SIZE, SUBPIXELS};
use crate::fragment::Linear;
use crate::simd::*;

const HALF: i32 = SUBPIXELS / 2;

/// The slopes and base of a sprite's `s`, `t`, `r` and `q`. Its `t` runs downwards.
const SPRITE_COORDINATES: [[f32; 3]; 4] = [[1.0, 0.0, 0.5], [0.0, -1.0, 0.5], [0.0; 3], [0.0, 0.0, 1.0]];

#[derive(Clone, Copy)]
pub struct Sizes<S: Simd> {
    width: f32x8<S>,
    /// Half the side of the square that holds the fragments, in subpixels.
    reach: i32x8<S>,
    opacity: f32x8<S>,
}

impl<S: Simd> Sizes<S> {
    /// `slot` reads one slot of the points' records.
    #[inline(always)]
    pub fn new(simd: S, state: &DrawState, slot: impl FnOnce(usize) -> [f32x8<S>; 4]) -> Self {
        let (style, one) = (&state.point, f32x8::splat(simd, 1.0));
        let wanted = match (style.size, state.layout.extras) {
            (None, Some(extras)) => slot(extras)[1],
            (size, _) => f32x8::splat(simd, size.unwrap_or(1.0)),
        };
        if !style.smooth && !state.multisample && style.sprite_units.is_none() {
            return Self { width: one, reach: (wanted - 0.5).ceil().to_int::<i32x8<S>>().max(1) * HALF, opacity: one };
        }
        let least = if style.smooth || state.multisample { MIN_SMOOTH_SIZE.max(style.fade_threshold) } else { 1.0 };
        let width = clamp(wanted, least, MAX_WIDTH);
        let fade = wanted.simd_lt(style.fade_threshold).select(wanted / style.fade_threshold, one);
        Self {
            width,
            reach: (width * HALF as f32).to_int::<i32x8<S>>() + if style.smooth { HALF } else { 0 },
            opacity: fade * fade,
        }
    }

    #[inline(always)]
    pub fn boxes(self, [x, y]: Pair<S>, sample: [i32; 2]) -> Boxes<S> {
        // A point on the border between two pixels belongs to the upper or right one.
        let (x, y) = (x + 1, y + 1);
        Boxes::between([x - self.reach, y - self.reach], [x + self.reach, y + self.reach], sample)
    }
}

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, commands: &[Command]) {
    scanner.for_each_group(
        simd,
        commands,
        #[inline(always)]
        |scanner, commands| draw_group(simd, scanner, &commands),
    );
}

#[inline(always)]
fn draw_group<S: Simd>(simd: S, scanner: &mut Scanner, commands: &Commands<S>) {
    let centre = Corner::load(scanner.records, commands.operands[0]);
    let sizes = Sizes::new(
        simd,
        scanner.state,
        #[inline(always)]
        |index| slot(scanner.records, commands.operands[0], index),
    );
    let boxes = sizes.boxes(centre.point, scanner.sample_position).within(scanner.bounds);
    scanner.describe::<S, 1>(commands, centre.pixel());

    // The weights run from -½ to ½ across the point.
    let (zero, step, offset) = (f32x8::splat(simd, 0.0), 1.0 / sizes.width, centre.offset_to([HALF; 2]));
    scanner.group().weights =
        [plane([step, zero], zero, offset), plane([zero, step], zero, offset), Linear::new([zero; 2], zero + 1.0)];
    if scanner.pass.coverage.is_some() {
        describe_discs(scanner, &centre, sizes);
    } else if let Some(units) = scanner.state.point.sprite_units {
        describe_sprites(scanner, units, sizes);
    }
    let (depth, drawn) = (scanner.level_depth(&centre), commands.used & boxes.occupied());
    scanner.scan(simd, &Shapes { boxes, edges: [], origin: centre.pixel(), depth, drawn });
}

#[inline(always)]
fn describe_discs<S: Simd>(scanner: &mut Scanner, centre: &Corner<S>, sizes: Sizes<S>) {
    let (zero, [x, y]) = (f32x8::splat(centre.z.token(), 0.0), centre.offset_to(scanner.sample_position));
    // An antialiased disc smaller than a pixel is drawn one pixel wide, with its own area.
    let width = if scanner.state.point.smooth { sizes.width.max(1.0) } else { sizes.width };
    let opacity = sizes.opacity * (sizes.width / width) * (sizes.width / width);
    let (across, up) = (Linear::new([zero + 1.0, zero], x), Linear::new([zero, zero + 1.0], y));
    scanner.group().outline = [across, up, Linear::new([zero; 2], width * 0.5), Linear::new([zero; 2], opacity)];
}

#[inline(always)]
fn describe_sprites<S: Simd>(scanner: &mut Scanner, units: u32, sizes: Sizes<S>) {
    let (state, simd) = (scanner.state, sizes.width.token());
    if state.multisample {
        let alpha = &mut scanner.group().primary[3].base;
        alpha.store(alpha.load(simd) * sizes.opacity);
        scanner.blocks.colors_vary = true;
    }
    for (stage, _) in state.layout.texcoord_slots().enumerate().filter(|(_, (unit, _))| units & (1 << unit) != 0) {
        let uniform = |[first, second, base]: [f32; 3]| Linear {
            slopes: [Stored([first; 8]), Stored([second; 8])],
            base: Stored([base; 8]),
        };
        scanner.group().texcoords[stage] = SPRITE_COORDINATES.map(uniform);
    }
}
