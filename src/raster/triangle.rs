//! Triangles (section 3.5).
//!
//! Eight are set up at once, one in each lane. Their edges are turned to face inward whatever the winding, and two of
//! them, divided by the area, are the slopes of the barycentric coordinates that depths and varyings follow.

use super::SUBPIXELS;
use super::batch::{Command, Commands};
use super::samples::{self, CENTRE};
use super::scan::Shapes;
use super::scanner::Scanner;
use super::setup::{Corner, plane, to_pixels};
use super::shape::{Boxes, Edges, cross, difference, flipped};
use crate::fragment::PlaneEquations;
use crate::simd::*;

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
    let (style, [first, second, third]) = (&scanner.state.polygon, commands.operands);
    let corners = [
        Corner::load(scanner.records, first),
        Corner::load(scanner.records, second),
        Corner::load(scanner.records, third),
    ];
    let points @ [a, b, c] = [corners[0].point, corners[1].point, corners[2].point];
    let area = cross(difference(b, a), difference(c, a));
    let boxes = Boxes::around(points, samples::spread(scanner.state.multisample));
    let boxes = boxes.widened(style.smooth.into()).within(scanner.bounds);
    let drawn = commands.used & boxes.occupied() & area.simd_ne(0.0).to_bitmask() as u32;

    let clockwise = area.simd_lt(0.0).to_vector();
    let mut edges = [Edges::new(a, a); 3];
    for (edges, (from, to)) in edges.iter_mut().zip([(a, b), (b, c), (c, a)]) {
        *edges = Edges::new(from, flipped([from[1] - to[1], to[0] - from[0]], clockwise));
    }

    // A corner's barycentric coordinate grows with the distance from the opposite edge.
    let scale = SUBPIXELS as f32 / area.abs().max(1.0);
    let mut depth = scanner.span_corners(&corners, [scaled_normal(&edges[2], scale), scaled_normal(&edges[0], scale)]);
    if let Some(offset) = style.offset {
        let (encoding, [across, up]) = (&scanner.state.depth, &depth.slopes);
        let steepest = across.load(simd).abs().max(up.load(simd).abs()) / encoding.scale;
        let greatest = corners[0].z.max(corners[1].z).max(corners[2].z);
        encoding.offset(&mut depth, offset.of_polygons(steepest, greatest));
    }
    if style.smooth {
        for (index, edges) in edges.iter_mut().enumerate() {
            let is_boundary = commands.is_boundary(index as u32);
            scanner.group().outline[index] = reach_inside(edges, &corners[0], is_boundary);
            *edges = edges.touching(is_boundary);
        }
    }
    scanner.set_up_varyings::<S, 3>(commands, &corners[0]);
    scanner.scan(simd, &Shapes { boxes, edges, origin: corners[0].pixel(), depth, drawn, is_closed: !style.smooth });
}

#[inline(always)]
fn scaled_normal<S: Simd>(edges: &Edges<S>, scale: f32x8<S>) -> [f32x8<S>; 2] {
    [edges.inward[0].to_float::<f32x8<S>>() * scale, edges.inward[1].to_float::<f32x8<S>>() * scale]
}

/// How far a pixel reaches inside each edge. Edges within a polygon are not antialiased.
#[inline(always)]
fn reach_inside<S: Simd>(edges: &Edges<S>, first: &Corner<S>, is_boundary: mask32x8<S>) -> PlaneEquations {
    let zero = f32x8::splat(first.z.token(), 0.0);
    let longer: f32x8<S> = edges.inward[0].abs().max(edges.inward[1].abs()).max(1).to_float();
    let slopes = scaled_normal(edges, is_boundary.select(1.0 / longer, zero));
    let ([x, y], centre) = (difference(first.point, edges.point), first.offset_to(CENTRE));
    plane(slopes, is_boundary.select(zero + 0.5, zero + 1.0), [to_pixels(x) + centre[0], to_pixels(y) + centre[1]])
}
