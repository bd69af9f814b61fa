//! Clipping against the view volume, the guard band and the user planes (section 2.12).
//!
//! Filled triangles are clipped at the guard band, far outside the viewport, and the rasteriser drops the rest. So
//! few primitives come here, and this code is scalar and in double precision.

use bitflags::bitflags;
use glam::{DVec3, DVec4};

use super::{State, USER_PLANE_COUNT, Vec4};

bitflags! {
    /// The planes that a vertex lies outside.
    #[derive(Clone, Copy, PartialEq, Eq, bytemuck::Pod, bytemuck::Zeroable)]
    #[repr(transparent)]
    pub struct Outcode: u32 {
        const LEFT = 1;
        const RIGHT = 1 << 1;
        const BOTTOM = 1 << 2;
        const TOP = 1 << 3;
        const NEAR = 1 << 4;
        const FAR = 1 << 5;
        /// Beyond the guard band or at the eye: it has no window position.
        const UNDRAWABLE = 1 << 6;
        const USER = ((1 << USER_PLANE_COUNT) - 1) << 7;

        const SIDES = Self::LEFT.bits() | Self::RIGHT.bits() | Self::BOTTOM.bits() | Self::TOP.bits();
        /// The codes that each stand for one plane: vertices that share one are all invisible.
        const PLANES = Self::SIDES.bits() | Self::NEAR.bits() | Self::FAR.bits() | Self::USER.bits();
    }
}

impl Outcode {
    /// Within these, neither projecting a vertex nor testing it against the guard band can overflow.
    pub const LEAST_W: f32 = 1e-30;
    pub const GREATEST_W: f32 = 1e28;

    pub const fn user_plane(index: usize) -> Self {
        Self::from_bits_retain(1 << (7 + index))
    }
}

/// A corner of a clipped primitive.
#[derive(Clone, Copy, Default)]
pub struct Corner {
    pub clip: DVec4,
    /// Its attributes, as a mix of those of the primitive's own corners.
    pub weights: DVec3,
    /// Which of the primitive's own corners it is, if it is one.
    pub original: Option<usize>,
    /// Whether the edge from here to the next corner bounds the polygon.
    pub starts_boundary: bool,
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
            Self::User(distances) => distances.dot(corner.weights),
        }
    }
}

/// One primitive to clip.
pub struct Clipper<'a> {
    pub state: &'a State,
    /// In object coordinates.
    pub positions: [Vec4; 3],
    /// The planes that some corner lies outside.
    pub crossed: Outcode,
}

/// Sums in the order of the vector code, so that both agree on which side of a plane a vertex lies.
fn dot(a: Vec4, b: Vec4) -> f64 {
    f64::from(a[0] * b[0] + a[1] * b[1] + a[2] * b[2] + a[3] * b[3])
}

impl Clipper<'_> {
    fn own_corners(&self, boundary: u8) -> Option<[Corner; 3]> {
        let rows = self.state.transform.to_clip.transpose().to_cols_array_2d();
        let corners = [0, 1, 2].map(|index| Corner {
            clip: rows.map(|row| dot(self.positions[index], row)).into(),
            weights: DVec3::AXES[index],
            original: Some(index),
            starts_boundary: boundary & (1 << index) != 0,
        });
        corners.iter().all(|corner| corner.clip.is_finite()).then_some(corners)
    }

    fn planes(&self) -> impl Iterator<Item = Plane> {
        let [[left, right], [bottom, top]] = self.state.viewport.guard.map(|limits| limits.map(f64::from));
        let above = |axis: DVec4, limit: f64| Plane::Volume { coefficients: axis - DVec4::W * limit, least: 0.0 };
        let below = |axis: DVec4, limit: f64| above(-axis, -limit);
        let volume = [
            (Outcode::NEAR, above(DVec4::Z, -1.0)),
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
        let user = self.state.transform.user_planes().iter().enumerate().map(|(index, &plane)| {
            (Outcode::user_plane(index), Plane::User(self.positions.map(|position| dot(position, plane)).into()))
        });
        volume.into_iter().chain(user).filter(|&(code, _)| self.crossed.contains(code)).map(|(_, plane)| plane)
    }

    /// What is left of the segment between the first two positions.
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
                    // The edge along the plane is a boundary edge.
                    [true, false] => outline.push(Corner { starts_boundary: true, ..crossing(from, to, &plane) }),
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
    let share = near / (near - far);
    Corner {
        clip: inside.clip + (outside.clip - inside.clip) * share,
        weights: inside.weights + (outside.weights - inside.weights) * share,
        ..Corner::default()
    }
}
