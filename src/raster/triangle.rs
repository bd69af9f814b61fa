//! Triangles (section 3.5).

use super::batch::Command;
use super::scan::Scanner;
use super::shape::{Edge, Shape, samples_between, widened};
use super::varyings::{DEPTH, Figure, to_depth};
use super::{Position, SUBPIXELS};
use crate::fragment::Blocks;
use crate::simd::*;

#[simd]
#[inline(never)]
pub fn draw<S: Simd>(simd: S, scanner: &mut Scanner, commands: &[Command]) {
    let (style, sample) = (&scanner.state.polygon, scanner.sample_position);
    for command in commands {
        let corners = command.operands;
        let positions @ [a, b, c] =
            [scanner.position(corners[0]), scanner.position(corners[1]), scanner.position(corners[2])];
        let area = Position::signed_area(positions);
        let bounds = widened(samples_between(positions, sample), style.smooth.into()).intersect(scanner.bounds);
        if area == 0 || bounds.is_empty() {
            continue;
        }

        let turn = area.signum() as i32;
        let edge = |from: Position, to: Position| {
            Edge::through([from.x, from.y], [(from.y - to.y) * turn, (to.x - from.x) * turn], sample)
        };
        let exact = [edge(a, b), edge(b, c), edge(c, a)];
        let mut shape = Shape { bounds, edges: exact };
        if style.smooth {
            (0..3)
                .filter(|&index| command.is_boundary(index))
                .for_each(|index| shape.edges[index] = exact[index].touching());
        }

        // A corner's weight grows with the distance from the opposite edge.
        let scale = SUBPIXELS as f32 / area.abs() as f32;
        let gradient = |edge: Edge| [edge.a as f32 * scale, edge.b as f32 * scale];
        let mut figure =
            Figure::new(simd, scanner, corners, positions, [gradient(exact[2]), gradient(exact[0])], command.side());
        if let Some(offset) = style.offset {
            let slope = |axis: usize| figure.planes[axis][DEPTH] / scanner.depth_max as f32;
            figure.base_depth =
                figure.base_depth.saturating_add(to_depth(offset.of_slopes(slope(0), slope(1)), scanner.depth_max));
        }

        let origin = figure.origin;
        scanner.scan(
            simd,
            &shape,
            &figure,
            #[inline(always)]
            |blocks: &mut Blocks, primitive: usize| {
                if style.smooth {
                    blocks.setups[primitive].outline = outline(exact, command, origin);
                }
            },
        );
    }
}

/// How far a pixel reaches inside each edge. Edges within a polygon are not antialiased.
fn outline(edges: [Edge; 3], command: &Command, [x, y]: [i32; 2]) -> [Vec4; 3] {
    let mut planes = [[0.0; 4], [0.0; 4], [1.0; 4]];
    for (index, edge) in edges.into_iter().enumerate().filter(|&(index, _)| command.is_boundary(index)) {
        let scale = 1.0 / (edge.a.abs().max(edge.b.abs()) as f32);
        planes[0][index] = edge.a as f32 * scale;
        planes[1][index] = edge.b as f32 * scale;
        planes[2][index] = edge.at(x, y) as f32 * scale + 0.5;
    }
    planes
}
