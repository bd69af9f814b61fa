//! Points and point sprites (section 3.3, ARB_point_sprite).

use super::batch::{Command, Commands};
use super::samples::{self, CENTRE};
use super::scan::Shapes;
use super::scanner::Scanner;
use super::setup::{Corner, plane, slot};
use super::shape::{Boxes, Edges, Pair};
use super::{DrawState, MAX_WIDTH, MIN_SMOOTH_SIZE, SUBPIXELS};
use crate::fragment::PlaneEquations;
use crate::program::{Semantic, SemanticSet};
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
        let wanted = match style.size {
            None => slot(state.layout.slot(Semantic::POINT_SIZE))[0],
            Some(size) => f32x8::splat(simd, size),
        };
        if !style.smooth && !state.multisample && style.sprite.is_none() {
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

    /// The lower left and upper right corners of the squares.
    #[inline(always)]
    fn squares(self, [x, y]: Pair<S>) -> [Pair<S>; 2] {
        // A point on the border between two pixels belongs to the upper or right one.
        let (x, y) = (x + 1, y + 1);
        [[x - self.reach, y - self.reach], [x + self.reach, y + self.reach]]
    }

    #[inline(always)]
    pub fn boxes(self, centre: Pair<S>, sample_spread: i32) -> Boxes<S> {
        let [low, high] = self.squares(centre);
        Boxes::between(low, high, sample_spread)
    }

    /// A box says which pixels' centres a square covers. Its samples need edges.
    #[inline(always)]
    fn edges(self, centre: Pair<S>) -> [Edges<S>; 4] {
        let ([low, high], zero) = (self.squares(centre), i32x8::splat(self.reach.token(), 0));
        [
            Edges::new(low, [zero + 1, zero]),
            Edges::new(low, [zero, zero + 1]),
            Edges::new(high, [zero - 1, zero]),
            Edges::new(high, [zero, zero - 1]),
        ]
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
    let boxes = sizes.boxes(centre.point, samples::spread(scanner.state.multisample)).within(scanner.bounds);
    scanner.set_up_varyings::<S, 1>(commands, &centre);

    // The barycentric coordinates run from -½ to ½ across the point.
    let (zero, step, offset) = (f32x8::splat(simd, 0.0), 1.0 / sizes.width, centre.offset_to(CENTRE));
    scanner.group().barycentrics = [
        plane([step, zero], zero, offset),
        plane([zero, if scanner.state.point.is_upside_down { -step } else { step }], zero, offset),
        PlaneEquations::new([zero; 2], zero + 1.0),
    ];
    if scanner.pass.coverage.is_some() {
        describe_discs(scanner, &centre, sizes);
    } else if let Some(coordinates) = scanner.state.point.sprite {
        describe_sprites(scanner, coordinates, sizes);
    }
    let (depth, drawn) = (scanner.state.depth.level(centre.z), commands.used & boxes.occupied());
    if scanner.state.multisample {
        scanner.scan(
            simd,
            &Shapes { boxes, edges: sizes.edges(centre.point), origin: centre.pixel(), depth, drawn, is_closed: false },
        );
    } else {
        scanner.scan(simd, &Shapes { boxes, edges: [], origin: centre.pixel(), depth, drawn, is_closed: false });
    }
}

#[inline(always)]
fn describe_discs<S: Simd>(scanner: &mut Scanner, centre: &Corner<S>, sizes: Sizes<S>) {
    let (zero, [x, y]) = (f32x8::splat(centre.z.token(), 0.0), centre.offset_to(CENTRE));
    // An antialiased disc smaller than a pixel is drawn one pixel wide, with its own area.
    let width = if scanner.state.point.smooth { sizes.width.max(1.0) } else { sizes.width };
    let opacity = sizes.opacity * (sizes.width / width) * (sizes.width / width);
    let (across, up) = (PlaneEquations::new([zero + 1.0, zero], x), PlaneEquations::new([zero, zero + 1.0], y));
    scanner.group().outline =
        [across, up, PlaneEquations::new([zero; 2], width * 0.5), PlaneEquations::new([zero; 2], opacity)];
}

#[inline(always)]
fn describe_sprites<S: Simd>(scanner: &mut Scanner, coordinates: SemanticSet, sizes: Sizes<S>) {
    let (state, simd) = (scanner.state, sizes.width.token());
    if state.multisample {
        let alpha = &mut scanner.group().varying_mut(Semantic::COLOR)[3].base;
        alpha.store(alpha.load(simd) * sizes.opacity);
    }
    for semantic in coordinates.iter() {
        let uniform = |[first, second, base]: [f32; 3]| PlaneEquations {
            slopes: [Stored([first; 8]), Stored([second; 8])],
            base: Stored([base; 8]),
        };
        *scanner.group().varying_mut(semantic) = SPRITE_COORDINATES.map(uniform);
    }
}
