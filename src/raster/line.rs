//! Line segments (section 3.4).
//!
//! An aliased line is a parallelogram with sides along its minor axis, cut to the columns or rows whose diamonds it
//! leaves. An antialiased or multisampled one is a rectangle.

use super::batch::{Command, Commands};
use super::samples::CENTRE;
use super::scan::Shapes;
use super::scanner::Scanner;
use super::setup::{Corner, plane, to_pixels};
use super::shape::{Boxes, Edges, Pair, difference, flipped};
use super::{DrawState, MAX_WIDTH, SUBPIXEL_BITS, SUBPIXELS};
use crate::fragment::PlaneEquations;
use crate::simd::*;

const HALF: i32 = SUBPIXELS / 2;

fn is_rectangular(state: &DrawState) -> bool {
    state.line.smooth || state.multisample
}

/// In subpixels.
#[inline(always)]
fn half_width(state: &DrawState) -> i32 {
    let width = state.line.width.min(MAX_WIDTH);
    if is_rectangular(state) { (width.max(1.0) * HALF as f32) as i32 } else { ((width + 0.5) as i32).max(1) * HALF }
}

pub struct Segments<S: Simd> {
    from: Pair<S>,
    to: Pair<S>,
    delta: Pair<S>,
    is_steep: mask32x8<S>,
}

impl<S: Simd> Segments<S> {
    #[inline(always)]
    pub fn new(from: Pair<S>, to: Pair<S>) -> Self {
        let delta = difference(to, from);
        Self { from, to, delta, is_steep: delta[1].abs().simd_gt(delta[0].abs()) }
    }

    /// They hold every pixel that the lines may cover.
    #[inline(always)]
    pub fn boxes(&self, state: &DrawState) -> Boxes<S> {
        Boxes::around([self.from, self.to], 0)
            .widened((half_width(state) >> SUBPIXEL_BITS) + 1 + i32::from(is_rectangular(state)))
    }

    /// How far each line advances the stipple counter.
    #[inline(always)]
    pub fn stipple_lengths(&self, state: &DrawState) -> f32x8<S> {
        let [first, end] = self.steps();
        if is_rectangular(state) { self.length() } else { (end - first).max(0).to_float() }
    }

    /// Exchanges `x` and `y` with the major and minor axes, either way.
    #[inline(always)]
    fn by_major(&self, [first, second]: Pair<S>) -> Pair<S> {
        [self.is_steep.select(second, first), self.is_steep.select(first, second)]
    }

    /// In pixels.
    #[inline(always)]
    fn length(&self) -> f32x8<S> {
        let (x, y) = (to_pixels(self.delta[0]), to_pixels(self.delta[1]));
        (x * x + y * y).sqrt()
    }

    #[inline(always)]
    fn is_forward(&self) -> mask32x8<S> {
        self.by_major(self.delta)[0].simd_gt(0)
    }

    /// The range of columns or rows that an aliased line draws in: those whose diamonds it leaves (section 3.4.1).
    #[inline(always)]
    fn steps(&self) -> Pair<S> {
        let (start, end) = (self.step_boundary(self.from), self.step_boundary(self.to));
        [self.is_forward().select(start, end), self.is_forward().select(end, start)]
    }

    /// Where an end cuts the major axis: before the first column or row beyond it whose diamond the line can still leave.
    /// An end inside a diamond has yet to leave it. Any other lies before or after its pixel's centre.
    #[inline(always)]
    fn step_boundary(&self, [x, y]: Pair<S>) -> i32x8<S> {
        // Ties go as if the point lay a little to the left, and a little less than that below.
        let pixel = [(x - 1) >> SUBPIXEL_BITS, (y - 1) >> SUBPIXEL_BITS];
        let offset = [x - (pixel[0] << SUBPIXEL_BITS) - HALF, y - (pixel[1] << SUBPIXEL_BITS) - HALF];
        let in_diamond = (offset[0].abs() + offset[1].abs() + offset[0].simd_gt(0).to_vector()).simd_lt(HALF);
        let is_after_pixel = in_diamond.select(!self.is_forward(), self.by_major(offset)[0].simd_gt(0));
        // A mask's lanes are -1 where it is set.
        self.by_major(pixel)[0] - is_after_pixel.to_vector()
    }

    /// The two edges parallel to the line, given the way from the line to its left one.
    #[inline(always)]
    fn sides(&self, leftwards: Pair<S>) -> [Edges<S>; 2] {
        let [x, y] = self.delta;
        let left = [self.from[0] + leftwards[0], self.from[1] + leftwards[1]];
        [Edges::new(difference(self.from, leftwards), [-y, x]), Edges::new(left, [y, -x])]
    }
}

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, commands: &[Command]) {
    scanner.for_each_group(
        simd,
        commands,
        #[inline(always)]
        |scanner, commands| {
            let from = Corner::load(scanner.records, commands.operands[0]);
            let to = Corner::load(scanner.records, commands.operands[1]);
            scanner.set_up_varyings::<S, 2>(&commands, &from);
            let lines = Lines { segments: Segments::new(from.point, to.point), corners: [from, to, to], commands };
            if is_rectangular(scanner.state) {
                lines.draw_rectangles(simd, scanner)
            } else {
                lines.draw_parallelograms(simd, scanner)
            }
        },
    );
}

struct Lines<S: Simd> {
    segments: Segments<S>,
    corners: [Corner<S>; 3],
    commands: Commands<S>,
}

impl<S: Simd> Lines<S> {
    #[inline(always)]
    fn scan<const EDGES: usize>(
        &self,
        scanner: &mut Scanner,
        boxes: Boxes<S>,
        edges: [Edges<S>; EDGES],
        gradient: [f32x8<S>; 2],
    ) {
        let (simd, [x, y]) = (gradient[0].token(), self.segments.delta);
        let depth = scanner.span_corners(&self.corners, [gradient, [f32x8::splat(simd, 0.0); 2]]);
        let boxes = boxes.within(scanner.bounds);
        let drawn = self.commands.used & boxes.occupied() & (x | y).simd_ne(0).to_bitmask() as u32;
        scanner.scan(simd, &Shapes { boxes, edges, origin: self.corners[0].pixel(), depth, drawn, is_closed: false });
    }

    #[inline(always)]
    fn stipple_counter(&self) -> f32x8<S> {
        self.commands.operands[2].bitcast()
    }

    /// Each line's box is cut along its major axis to the steps that it draws, and two edges bound it along the other.
    /// Varyings and the stipple advance along the major axis alone.
    #[inline(always)]
    fn draw_parallelograms(&self, simd: S, scanner: &mut Scanner) {
        let (segments, zero) = (&self.segments, i32x8::splat(simd, 0));
        let ([first, end], boxes) = (segments.steps(), segments.boxes(scanner.state));
        let boxes = Boxes {
            low: segments.by_major([first, segments.by_major(boxes.low)[1]]),
            high: segments.by_major([end, segments.by_major(boxes.high)[1]]),
        };
        let backward = (!segments.is_forward()).to_vector();
        let leftwards = flipped(
            segments.by_major([zero, zero + half_width(scanner.state)]),
            backward ^ segments.is_steep.to_vector(),
        );

        let [along_x, along_y] = segments.by_major([backward | 1, zero]);
        let direction: [f32x8<S>; 2] = [along_x.to_float(), along_y.to_float()];
        if scanner.pass.stipple.is_some() {
            let origin = segments.by_major(self.corners[0].pixel())[0];
            let steps_to_origin: f32x8<S> = segments.is_forward().select(origin - first, end - 1 - origin).to_float();
            scanner.group().stipple = PlaneEquations::new(direction, steps_to_origin + self.stipple_counter() + 0.5);
        }
        let per_step = 1.0 / to_pixels(segments.by_major(segments.delta)[0].abs().max(1));
        self.scan(scanner, boxes, segments.sides(leftwards), [direction[0] * per_step, direction[1] * per_step]);
    }

    /// Each line has two sides and two ends. For antialiasing, the edges move out to every pixel that they touch, and
    /// the outline gives a fragment's distance inside each.
    #[inline(always)]
    fn draw_rectangles(&self, simd: S, scanner: &mut Scanner) {
        let (segments, state, zero) = (&self.segments, scanner.state, f32x8::splat(simd, 0.0));
        let length = segments.length().max(1e-6);
        let [x, y] = [to_pixels(segments.delta[0]) / length, to_pixels(segments.delta[1]) / length];
        let half_width = half_width(state) as f32;
        let [right, left] = segments.sides([round_to_int(-y * half_width), round_to_int(x * half_width)]);
        let backwards = [-segments.delta[0], -segments.delta[1]];
        let mut edges = [right, left, Edges::new(segments.from, segments.delta), Edges::new(segments.to, backwards)];
        for edges in &mut edges {
            *edges = edges.touching(mask32x8::splat(simd, state.line.smooth));
        }

        let (centre, aside) = (self.corners[0].offset_to(CENTRE), zero + (0.5 + half_width / SUBPIXELS as f32));
        scanner.group().stipple = plane([x, y], self.stipple_counter(), centre);
        scanner.group().outline = [
            plane([-y, x], aside, centre),
            plane([y, -x], aside, centre),
            plane([x, y], zero + 0.5, centre),
            plane([-x, -y], length + 0.5, centre),
        ];
        self.scan(scanner, segments.boxes(state), edges, [x / length, y / length]);
    }
}
