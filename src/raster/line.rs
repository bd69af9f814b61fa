//! Line segments (section 3.4).
//!
//! An aliased line is a parallelogram with sides along its minor axis, cut to the columns or rows whose diamonds it
//! leaves. An antialiased or multisampled one is a rectangle.

use super::batch::Command;
use super::scan::Scanner;
use super::shape::{Edge, Shape, samples_between, widened};
use super::varyings::Figure;
use super::{DrawState, MAX_WIDTH, MIN_SMOOTH_WIDTH, Position, SUBPIXEL_BITS, SUBPIXELS};
use crate::fragment::Blocks;
use crate::simd::*;
use crate::surface::Rect;

const HALF: i32 = SUBPIXELS / 2;

fn is_rectangular(state: &DrawState) -> bool {
    state.line.smooth || state.multisample
}

/// Half the width, in subpixels.
#[inline(always)]
fn half_width(state: &DrawState) -> i32 {
    let width = state.line.width.min(MAX_WIDTH);
    if is_rectangular(state) {
        (width.max(MIN_SMOOTH_WIDTH) * HALF as f32) as i32
    } else {
        ((width + 0.5) as i32).max(1) * HALF
    }
}

/// Holds every pixel that the line may cover.
#[inline(always)]
pub fn bounds(state: &DrawState, ends: [Position; 2]) -> Rect {
    widened(
        samples_between(ends, [HALF; 2]),
        (half_width(state) >> SUBPIXEL_BITS) + 1 + i32::from(is_rectangular(state)),
    )
}

/// How far the line advances the stipple counter.
pub fn stipple_length(state: &DrawState, ends: [Position; 2]) -> f32 {
    let segment = Segment::new(ends);
    if is_rectangular(state) { segment.length() / SUBPIXELS as f32 } else { segment.steps().len() as f32 }
}

struct Segment {
    from: [i32; 2],
    to: [i32; 2],
    delta: [i32; 2],
    is_steep: bool,
}

impl Segment {
    #[inline(always)]
    fn new([from, to]: [Position; 2]) -> Self {
        let delta = [to.x - from.x, to.y - from.y];
        Self { from: [from.x, from.y], to: [to.x, to.y], delta, is_steep: delta[1].abs() > delta[0].abs() }
    }

    /// Exchanges `x` and `y` with the major and minor axes, either way.
    #[inline(always)]
    fn by_major<T: Copy>(&self, [first, second]: [T; 2]) -> [T; 2] {
        if self.is_steep { [second, first] } else { [first, second] }
    }

    fn length(&self) -> f32 {
        let [x, y] = self.delta.map(f64::from);
        (x * x + y * y).sqrt() as f32
    }

    /// The columns or rows that an aliased line draws in: those whose diamonds it leaves (section 3.4.1).
    #[inline(always)]
    fn steps(&self) -> std::ops::Range<i32> {
        let forward = self.by_major(self.delta)[0] > 0;
        let boundary = |point: [i32; 2]| {
            // Ties go as if the point lay a little to the left, and a little less than that below.
            let pixel = point.map(|coordinate| (coordinate - 1) >> SUBPIXEL_BITS);
            let offset = [0, 1].map(|axis| point[axis] - (pixel[axis] << SUBPIXEL_BITS) - HALF);
            let in_diamond = offset[0].abs() + offset[1].abs() - i32::from(offset[0] > 0) < HALF;
            self.by_major(pixel)[0] + i32::from(if in_diamond { !forward } else { self.by_major(offset)[0] > 0 })
        };
        let (start, end) = (boundary(self.from), boundary(self.to));
        if forward { start..end } else { end..start }
    }

    /// The two edges parallel to the line, `offset` to either side of it.
    #[inline(always)]
    fn sides(&self, offset: [i32; 2], sample: [i32; 2]) -> [Edge; 2] {
        let normal = [-self.delta[1], self.delta[0]];
        let turn =
            (i64::from(normal[0]) * i64::from(offset[0]) + i64::from(normal[1]) * i64::from(offset[1])).signum() as i32;
        [1, -1].map(|sign| {
            let point = [0, 1].map(|axis| self.from[axis] - sign * offset[axis]);
            Edge::through(point, normal.map(|component| component * sign * turn), sample)
        })
    }

    /// The plane of the distance from the line's start in `direction`, at the centres of pixels counted from `origin`.
    fn distance_plane(&self, direction: [f32; 2], origin: [i32; 2]) -> [f32; 3] {
        let offset =
            [0, 1].map(|axis| ((origin[axis] << SUBPIXEL_BITS) + HALF - self.from[axis]) as f32 / SUBPIXELS as f32);
        [direction[0], direction[1], direction[0] * offset[0] + direction[1] * offset[1]]
    }
}

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, commands: &[Command]) {
    let (state, half_width) = (scanner.state, half_width(scanner.state));
    for command in commands {
        let [from, to, _] = command.operands;
        let ends = [scanner.position(from), scanner.position(to)];
        let (segment, bounds) = (Segment::new(ends), bounds(state, ends).intersect(scanner.bounds));
        if segment.delta == [0, 0] || bounds.is_empty() {
            continue;
        }
        let line = Line { segment, ends, bounds, half_width, command };
        if is_rectangular(state) { line.draw_rectangle(simd, scanner) } else { line.draw_parallelogram(simd, scanner) }
    }
}

struct Line<'a> {
    segment: Segment,
    ends: [Position; 2],
    bounds: Rect,
    half_width: i32,
    command: &'a Command,
}

impl Line<'_> {
    #[inline(always)]
    fn figure<S: Simd>(&self, simd: S, scanner: &Scanner, gradient: [f32; 2]) -> Figure<S> {
        let ([from, to, _], [start, end]) = (self.command.operands, self.ends);
        Figure::new(simd, scanner, [from, to, to], [start, end, end], [gradient, [0.0; 2]], self.command.side())
    }

    fn stipple_counter(&self) -> f32 {
        f32::from_bits(self.command.operands[2])
    }

    #[inline(always)]
    fn draw_parallelogram<S: Simd>(&self, simd: S, scanner: &mut Scanner) {
        let (segment, steps) = (&self.segment, self.segment.steps());
        let ([left, bottom], [right, top]) =
            (segment.by_major([steps.start, i32::MIN]), segment.by_major([steps.end, i32::MAX]));
        let bounds = self.bounds.intersect(Rect { left, bottom, right, top });
        if bounds.is_empty() {
            return;
        }
        let shape = Shape { bounds, edges: segment.sides(segment.by_major([0, self.half_width]), [HALF; 2]) };
        let run = segment.by_major(segment.delta)[0];
        let figure = self.figure(simd, scanner, segment.by_major([SUBPIXELS as f32 / run as f32, 0.0]));

        let (origin, is_stippled) = (segment.by_major(figure.origin)[0], scanner.pass.stipple.is_some());
        scanner.scan(
            simd,
            &shape,
            &figure,
            #[inline(always)]
            |blocks: &mut Blocks, primitive: usize| {
                if is_stippled {
                    let (direction, steps_to_origin) =
                        if run > 0 { (1.0, origin - steps.start) } else { (-1.0, steps.end - 1 - origin) };
                    let [along_x, along_y] = segment.by_major([direction, 0.0]);
                    blocks.setups[primitive].stipple =
                        [along_x, along_y, steps_to_origin as f32 + self.stipple_counter() + 0.5];
                }
            },
        );
    }

    #[inline(always)]
    fn draw_rectangle<S: Simd>(&self, simd: S, scanner: &mut Scanner) {
        let (segment, sample) = (&self.segment, scanner.sample_position);
        let length = segment.length();
        let along = segment.delta.map(|component| component as f32 / length);
        let across = [-along[1], along[0]];
        let [one_side, other_side] =
            segment.sides(across.map(|component| (component * self.half_width as f32) as i32), sample);
        let (start, end) = (
            Edge::through(segment.from, segment.delta, sample),
            Edge::through(segment.to, segment.delta.map(|it| -it), sample),
        );
        let edges = [one_side, other_side, start, end];
        let shape = Shape {
            bounds: self.bounds,
            edges: if scanner.state.line.smooth { edges.map(Edge::touching) } else { edges },
        };
        let figure = self.figure(simd, scanner, along.map(|component| component * SUBPIXELS as f32 / length));

        let [aside, ahead] = [across, along].map(|direction| segment.distance_plane(direction, figure.origin));
        let (half_width, length) = (self.half_width as f32 / SUBPIXELS as f32, length / SUBPIXELS as f32);
        scanner.scan(
            simd,
            &shape,
            &figure,
            #[inline(always)]
            |blocks: &mut Blocks, primitive: usize| {
                let setup = &mut blocks.setups[primitive];
                let reach = [0.5 + half_width, 0.5 + half_width, 0.5, 0.5 + length];
                setup.outline = [0, 1, 2].map(|term| [aside[term], -aside[term], ahead[term], -ahead[term]]);
                setup.outline[2].iter_mut().zip(reach).for_each(|(value, reach)| *value += reach);
                setup.stipple = [ahead[0], ahead[1], ahead[2] + self.stipple_counter()];
            },
        );
    }
}
