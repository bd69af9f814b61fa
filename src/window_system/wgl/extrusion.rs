//! Draws a character's outline as a solid, with its face at z = 0 and its back further from the viewer.

use lyon_tessellation::geometry_builder::{BuffersBuilder, Positions, VertexBuffers};
use lyon_tessellation::math::{Point, Vector, vector};
use lyon_tessellation::path::iterator::PathIterator;
use lyon_tessellation::path::{Event, Path};
use lyon_tessellation::{FillOptions, FillTessellator};

use crate::abi::exports::*;
use crate::api::*;
use crate::platform::gdi::Outline;

/// Sides that meet at less than 30° are shaded as one curved surface.
const LEAST_SMOOTH_COSINE: f32 = 0.866;

#[derive(Clone, Copy)]
pub enum Style {
    Lines,
    Polygons,
}

pub struct Extrusion {
    pub style: Style,
    /// How far a straight segment may stray from its curve.
    pub deviation: f32,
    pub depth: f32,
}

/// The corners of a closed polygon, with the inside of the character on their left.
type Contour = Vec<Point>;

impl Extrusion {
    /// Ends by moving the origin to that of the next character.
    pub fn draw(&self, outline: &Outline) {
        let contours = self.contours(&outline.path);
        match self.style {
            Style::Lines => contours.iter().for_each(|contour| self.draw_edges(contour)),
            Style::Polygons => self.draw_solid(&contours),
        }
        glTranslatef(outline.advance.x, outline.advance.y, 0.0);
    }

    fn contours(&self, path: &Path) -> Vec<Contour> {
        let (mut contours, mut contour) = (Vec::new(), Contour::new());
        for event in path.iter().flattened(self.deviation) {
            match event {
                Event::Line { from, to } if from != to => contour.push(from),
                Event::End { last, first, .. } => {
                    contour.extend((last != first).then_some(last));
                    contours.push(std::mem::take(&mut contour));
                }
                _ => {}
            }
        }
        contours.retain(|contour| contour.len() >= 3);
        // TrueType's outlines run clockwise, and PostScript's the other way.
        let edges = contours.iter().flat_map(|contour| contour.iter().zip(contour.iter().cycle().skip(1)));
        if edges.map(|(from, to)| from.to_vector().cross(to.to_vector())).sum::<f32>() < 0.0 {
            contours.iter_mut().for_each(|contour| contour.reverse());
        }
        contours
    }

    fn draw_edges(&self, contour: &Contour) {
        primitive(GL_LINE_LOOP, || contour.iter().for_each(|&corner| vertex(corner, 0.0)));
        if self.depth > 0.0 {
            primitive(GL_LINE_LOOP, || contour.iter().for_each(|&corner| vertex(corner, -self.depth)));
            primitive(GL_LINES, || {
                contour.iter().for_each(|&it| [0.0, -self.depth].into_iter().for_each(|z| vertex(it, z)))
            });
        }
    }

    fn draw_solid(&self, contours: &[Contour]) {
        let corners = triangles(contours);
        glPushAttrib(GL_POLYGON_BIT);
        glFrontFace(GL_CCW);
        primitive(GL_TRIANGLES, || {
            glNormal3f(0.0, 0.0, 1.0);
            corners.iter().for_each(|&corner| vertex(corner, 0.0));
            if self.depth > 0.0 {
                glNormal3f(0.0, 0.0, -1.0);
                corners.iter().rev().for_each(|&corner| vertex(corner, -self.depth));
            }
        });
        if self.depth > 0.0 {
            primitive(GL_QUADS, || contours.iter().for_each(|contour| self.draw_sides(contour)));
        }
        glPopAttrib();
    }

    fn draw_sides(&self, contour: &Contour) {
        let corner = |index: usize| contour[index % contour.len()];
        let normal = |side: usize| {
            let along = (corner(side + 1) - corner(side)).normalize();
            vector(along.y, -along.x)
        };
        let end = |at: Point, own: Vector, neighbour: Vector, depths: [f32; 2]| {
            let normal = if own.dot(neighbour) > LEAST_SMOOTH_COSINE { (own + neighbour).normalize() } else { own };
            glNormal3f(normal.x, normal.y, 0.0);
            depths.into_iter().for_each(|z| vertex(at, z));
        };
        for side in 1..=contour.len() {
            end(corner(side), normal(side), normal(side - 1), [0.0, -self.depth]);
            end(corner(side + 1), normal(side), normal(side + 1), [-self.depth, 0.0]);
        }
    }
}

/// The corners of counterclockwise triangles that cover the inside of the contours.
fn triangles(contours: &[Contour]) -> Vec<Point> {
    let mut path = Path::builder();
    for points in contours {
        path.add_polygon(lyon_tessellation::path::Polygon { points, closed: true });
    }
    // The tolerance, in ems, is below what tells two points of a font's grid apart.
    let options = FillOptions::non_zero().with_tolerance(1e-5);
    let mut mesh = VertexBuffers::<Point, u32>::new();
    // What cannot be tessellated leaves the mesh empty, and the character without a face.
    let _ =
        FillTessellator::new().tessellate_path(&path.build(), &options, &mut BuffersBuilder::new(&mut mesh, Positions));
    let counterclockwise = |indices: &[u32]| {
        let [a, b, c] = [0, 1, 2].map(|corner| mesh.vertices[indices[corner] as usize]);
        if (b - a).cross(c - a) < 0.0 { [a, c, b] } else { [a, b, c] }
    };
    mesh.indices.chunks_exact(3).flat_map(counterclockwise).collect()
}

fn primitive(mode: GLenum, vertices: impl FnOnce()) {
    glBegin(mode);
    vertices();
    glEnd();
}

fn vertex(at: Point, z: f32) {
    glVertex3f(at.x, at.y, z);
}
