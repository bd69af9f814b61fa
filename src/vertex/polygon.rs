//! The facing and slope of a whole polygon (sections 3.5.1 and 3.5.5).
//!
//! Both come from clip coordinates, before clipping and snapping, so a tiny polygon keeps its facing and a triangle
//! without area takes that of its polygon. With a triangle's `x`, `y` and `w` as columns, the determinant is twice its
//! area in device coordinates, times its three `w`. Putting `z` in place of `x` or `y` gives the slopes' numerators
//! (Cramer's rule), and summing each over the triangles gives the polygon's normal (Newell's method).

use glam::DVec3;

use super::Viewport;
use super::clip_space::ClipSpace;
use super::topology::Primitive;

#[derive(Clone, Copy)]
pub struct PolygonPlane {
    /// The numerators of `dz/dx` and `dz/dy`, and their denominator, the area.
    sums: DVec3,
    /// The least and greatest device `z` of its corners.
    depths: [f64; 2],
}

impl PolygonPlane {
    pub fn new(triangles: &[Primitive], clip_space: &ClipSpace) -> Self {
        let (mut projected, mut homogeneous, mut is_in_front) = (DVec3::ZERO, DVec3::ZERO, true);
        let mut depths = [f64::INFINITY, f64::NEG_INFINITY];
        for triangle in triangles {
            let [a, b, c] = triangle.corners.map(|corner| clip_space.position(corner));
            let [x, y, z, w] = [0, 1, 2, 3].map(|axis| DVec3::new(a[axis], b[axis], c[axis]));
            let determinants = DVec3::new(z.dot(y.cross(w)), x.dot(z.cross(w)), x.dot(y.cross(w)));
            if determinants.is_finite() {
                projected += determinants / w.element_product();
                homogeneous += determinants;
                is_in_front &= w.min_element() > 0.0;
                depths = [depths[0].min((z / w).min_element()), depths[1].max((z / w).max_element())];
            }
        }
        // A polygon that reaches behind the eye has no projection. If it is flat, both sums point the same way.
        Self { sums: if is_in_front { projected } else { homogeneous }, depths }
    }

    /// Positive if the corners run counter-clockwise in the window.
    pub fn signed_area(self, viewport: &Viewport) -> f64 {
        if viewport.scale[1].is_sign_negative() { -self.sums.z } else { self.sums.z }
    }

    pub fn greatest_depth(self, viewport: &Viewport) -> f32 {
        let [first, second] = self.depths.map(|depth| depth as f32 * viewport.scale[2] + viewport.offset[2]);
        first.max(second).max(0.0)
    }

    /// The greater change of window depth from one pixel to the next, across or up.
    pub fn steepest_slope(self, viewport: &Viewport) -> f32 {
        let [width, height, depth] = viewport.scale.map(f64::from);
        let slope = (self.sums.x / width).abs().max((self.sums.y / height).abs()) * (depth / self.sums.z).abs();
        if slope.is_finite() { slope as f32 } else { 0.0 }
    }
}
