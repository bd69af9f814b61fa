//! Clipping against the view volume, the guard band and the user planes (section 2.12).
//!
//! Filled triangles are clipped at the guard band, far outside the viewport, and the rasteriser drops the rest. So
//! few primitives come here, and this code is scalar and in double precision.

use glam::{DVec3, DVec4};

use super::clip_space::{ClipSpace, Outcode};
use super::{USER_PLANE_COUNT, Viewport};

/// A corner of a clipped primitive.
#[derive(Clone, Copy, Default)]
pub struct Corner {
    pub clip: DVec4,
    /// Its attributes, as a mix of those of the primitive's own corners.
    pub barycentrics: DVec3,
    /// Which of the primitive's own corners it is, if it is one.
    pub original: Option<usize>,
    /// Whether the edge from here to the next corner bounds the polygon.
    pub starts_boundary: bool,
    /// Whether a side of the view volume made it.
    pub is_on_volume: bool,
}

/// Seven planes of the volume and the user planes each add at most one corner, but rounding may add more.
const MAX_CORNERS: usize = 24;

#[derive(Clone, Copy, Default)]
pub struct Outline {
    corners: [Corner; MAX_CORNERS],
    len: usize,
}

impl Outline {
    pub fn corners(&self) -> &[Corner] {
        &self.corners[..self.len]
    }

    fn push(&mut self, corner: Corner) {
        if let Some(slot) = self.corners.get_mut(self.len) {
            *slot = corner;
            self.len += 1;
        }
    }
}

#[derive(Clone, Copy)]
enum Plane {
    /// Inside where `coefficients · clip >= least`.
    Volume { coefficients: DVec4, least: f64 },
    /// Given by its distance from each of the primitive's own corners.
    User(DVec3),
}

impl Plane {
    fn distance(&self, corner: &Corner) -> f64 {
        match *self {
            Self::Volume { coefficients, least } => coefficients.dot(corner.clip) - least,
            Self::User(distances) => distances.dot(corner.barycentrics),
        }
    }
}

/// One primitive to clip.
pub struct Clipper<'a> {
    pub viewport: &'a Viewport,
    pub clip_space: &'a ClipSpace,
    pub vertices: [u16; 3],
    /// The planes that some corner lies outside.
    pub crossed: Outcode,
}

impl Clipper<'_> {
    fn own_corners(&self, boundary: u8) -> Option<[Corner; 3]> {
        let corners = [0, 1, 2].map(|index| Corner {
            clip: self.clip_space.position(self.vertices[index]),
            barycentrics: DVec3::AXES[index],
            original: Some(index),
            starts_boundary: boundary & (1 << index) != 0,
            is_on_volume: false,
        });
        corners.iter().all(|corner| corner.clip.is_finite()).then_some(corners)
    }

    fn planes(&self) -> impl Iterator<Item = Plane> {
        let [[left, right], [bottom, top]] = self.viewport.guard.map(|limits| limits.map(f64::from));
        let above = |axis: DVec4, limit: f64| Plane::Volume { coefficients: axis - DVec4::W * limit, least: 0.0 };
        let below = |axis: DVec4, limit: f64| above(-axis, -limit);
        let volume = [
            (Outcode::NEAR, above(DVec4::Z, self.viewport.near.into())),
            (Outcode::FAR, below(DVec4::Z, 1.0)),
            (Outcode::LEFT, above(DVec4::X, -1.0)),
            (Outcode::RIGHT, below(DVec4::X, 1.0)),
            (Outcode::BOTTOM, above(DVec4::Y, -1.0)),
            (Outcode::TOP, below(DVec4::Y, 1.0)),
            (Outcode::UNDRAWABLE, Plane::Volume { coefficients: DVec4::W, least: Outcode::LEAST_W.into() }),
            (Outcode::UNDRAWABLE, above(DVec4::X, left)),
            (Outcode::UNDRAWABLE, below(DVec4::X, right)),
            (Outcode::UNDRAWABLE, above(DVec4::Y, bottom)),
            (Outcode::UNDRAWABLE, below(DVec4::Y, top)),
        ];
        let user = (0..USER_PLANE_COUNT).map(|plane| {
            let distances = self.vertices.map(|vertex| self.clip_space.distance(vertex, plane));
            (Outcode::user_plane(plane), Plane::User(distances.into()))
        });
        volume.into_iter().chain(user).filter(|&(code, _)| self.crossed.contains(code)).map(|(_, plane)| plane)
    }

    /// What is left of the segment between the first two vertices.
    pub fn line(&self) -> Option<[Corner; 2]> {
        let [from, to, _] = self.own_corners(0)?;
        self.planes().try_fold([from, to], |[from, to], plane| {
            match [from, to].map(|end| plane.distance(&end) >= 0.0) {
                [true, true] => Some([from, to]),
                [true, false] => Some([from, crossing(&from, &to, &plane)]),
                [false, true] => Some([crossing(&to, &from, &plane), to]),
                [false, false] => None,
            }
        })
    }

    /// What is left of the triangle. Bit `n` of `boundary` is set if the edge from corner `n` bounds the polygon.
    pub fn triangle(&self, boundary: u8) -> Outline {
        let mut outline = Outline::default();
        self.own_corners(boundary).into_iter().flatten().for_each(|corner| outline.push(corner));
        for plane in self.planes() {
            let uncut = outline;
            outline.len = 0;
            for (from, to) in uncut.corners().iter().zip(uncut.corners().iter().cycle().skip(1)) {
                let inside = [from, to].map(|end| plane.distance(end) >= 0.0);
                if inside[0] {
                    outline.push(*from);
                }
                match inside {
                    [true, false] => {
                        // The specification outlines every cut. Hardware outlines only those of user planes.
                        let corner = crossing(from, to, &plane);
                        outline.push(Corner { starts_boundary: !corner.is_on_volume, ..corner });
                    }
                    [false, true] => {
                        outline.push(Corner { starts_boundary: from.starts_boundary, ..crossing(to, from, &plane) })
                    }
                    _ => {}
                }
            }
        }
        outline
    }
}

/// Always works from the inside outwards, so that neighbours cut their shared edge at the same point.
fn crossing(inside: &Corner, outside: &Corner, plane: &Plane) -> Corner {
    let (near, far) = (plane.distance(inside), plane.distance(outside));
    let weight = near / (near - far);
    Corner {
        clip: inside.clip + (outside.clip - inside.clip) * weight,
        barycentrics: inside.barycentrics + (outside.barycentrics - inside.barycentrics) * weight,
        is_on_volume: matches!(plane, Plane::Volume { .. }),
        ..Corner::default()
    }
}
