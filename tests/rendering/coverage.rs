//! Which pixels triangles and lines cover, against the specification's rules applied pixel by pixel. Sizes run from
//! less than a pixel to far beyond the window, so that every route of the scanner is taken.

use fastrand::Rng;
use relicgl::*;

use crate::support::{Canvas, Choose, on_every_level};

const SIZE: usize = 128;
/// Vertices lie on the rasteriser's grid, so the model needs no rounding.
const GRID: i64 = 256;

type Point = [i64; 2];

fn canvas() -> Canvas {
    let canvas = Canvas::rgba([SIZE; 2]);
    glOrtho(0.0, SIZE as f64, 0.0, SIZE as f64, -1.0, 1.0);
    canvas
}

/// Draws on black, and asserts that just the pixels whose centres `covers` accepts are lit.
fn assert_coverage(canvas: &Canvas, mode: GLenum, vertices: &[Point], covers: impl Fn(Point) -> bool) {
    glClear(GL_COLOR_BUFFER_BIT);
    glBegin(mode);
    vertices.iter().for_each(|&[x, y]| glVertex2d(x as f64 / GRID as f64, y as f64 / GRID as f64));
    glEnd();
    for (index, pixel) in canvas.finish().chunks(4).enumerate() {
        let (x, y) = (index % SIZE, index / SIZE);
        let centre = [x, y].map(|coordinate| coordinate as i64 * GRID + GRID / 2);
        assert_eq!(pixel[0] != 0, covers(centre), "pixel ({x}, {y}) of {vertices:?}");
    }
}

/// Points near one another, often on pixel centres and corners, where ties arise.
fn cluster<const N: usize>(rng: &mut Rng, reaches: &[i64], margin: i64) -> [Point; N] {
    let centre = [(); 2].map(|()| rng.i64(margin * GRID..(SIZE as i64 - margin) * GRID));
    let (reach, step) = (rng.pick(reaches) * GRID, rng.pick(&[1, 1, GRID / 4, GRID / 2]));
    [(); N].map(|()| centre.map(|coordinate| (coordinate + rng.i64(-reach..=reach)) / step * step))
}

fn cross(from: Point, to: Point, point: Point) -> i64 {
    (to[0] - from[0]) * (point[1] - from[1]) - (to[1] - from[1]) * (point[0] - from[0])
}

#[test]
fn a_triangle_covers_the_centres_inside_it_and_on_its_left_and_bottom_edges() {
    on_every_level(&[1], || {
        let (canvas, mut rng) = (canvas(), Rng::with_seed(1));
        for _ in 0..400 {
            let corners @ [a, b, c] = cluster(&mut rng, &[1, 2, 4, 10, 40, 200, 2000], 0);
            let turn = cross(a, b, c).signum();
            let is_inside = |from: Point, to: Point, centre| {
                let inward = [(from[1] - to[1]) * turn, (to[0] - from[0]) * turn];
                (cross(from, to, centre) * turn, inward) > (0, [0, 0])
            };
            assert_coverage(&canvas, GL_TRIANGLES, &corners, |at| {
                is_inside(a, b, at) && is_inside(b, c, at) && is_inside(c, a, at)
            });
        }
        String::new()
    });
}

/// Section 3.4.1: the line meets the pixel's diamond, and does not end in it.
fn exits_diamond(ends: [Point; 2], centre: Point) -> bool {
    // Turned by 45 degrees, the diamond is a square. The ends move by (ε, ε²) to break ties.
    let [from, to] = ends.map(|[x, y]| {
        let (x, y) = ((x - centre[0]) as f64 - 1e-4, (y - centre[1]) as f64 - 1e-8);
        [x + y, x - y]
    });
    let half = GRID as f64 / 2.0;
    let (mut enters, mut leaves) = (0.0f64, 1.0f64);
    for axis in 0..2 {
        let [first, second] = [-half, half].map(|side| (side - from[axis]) / (to[axis] - from[axis]));
        (enters, leaves) = (enters.max(first.min(second)), leaves.min(first.max(second)));
    }
    enters < leaves && leaves < 1.0
}

#[test]
fn a_line_covers_the_pixels_whose_diamonds_it_exits() {
    on_every_level(&[1], || {
        let (canvas, mut rng) = (canvas(), Rng::with_seed(2));
        for _ in 0..400 {
            let ends @ [from, to] = cluster(&mut rng, &[1, 2, 4, 10, 40], 42);
            // Along an exact diagonal or through a diamond's corner, the rule allows either neighbour.
            let is_diagonal = (to[0] - from[0]).abs() == (to[1] - from[1]).abs();
            let is_slanted = to[0] != from[0] && to[1] != from[1];
            let on_grid = |point: Point| point.iter().all(|coordinate| coordinate % (GRID / 4) == 0);
            if !(is_diagonal || (is_slanted && on_grid(from))) {
                assert_coverage(&canvas, GL_LINES, &ends, |centre| exits_diamond(ends, centre));
            }
        }
        String::new()
    });
}
