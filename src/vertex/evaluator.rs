//! Bézier curves and surfaces (section 5.1).

use glam::DVec4;

use super::Vec4;

pub const MAX_ORDER: usize = 32;

#[derive(Clone, Copy)]
pub struct Axis {
    pub order: usize,
    pub domain: [f32; 2],
}

impl Axis {
    /// The axis of a constant, and the second axis of a curve.
    pub const CONSTANT: Self = Self { order: 1, domain: [0.0, 1.0] };

    /// The Bernstein polynomials at `at`, and their derivatives.
    fn basis(&self, at: f32) -> ([f64; MAX_ORDER], [f64; MAX_ORDER]) {
        let [from, to] = self.domain.map(f64::from);
        let t = (f64::from(at) - from) / (to - from);
        let (mut weights, mut slopes) = ([0.0; MAX_ORDER], [0.0; MAX_ORDER]);
        weights[0] = 1.0;
        for degree in 1..self.order {
            for index in (0..=degree).rev() {
                let (before, here) = (index.checked_sub(1).map_or(0.0, |before| weights[before]), weights[index]);
                slopes[index] = degree as f64 * (before - here) / (to - from);
                weights[index] = t * before + (1.0 - t) * here;
            }
        }
        (weights, slopes)
    }
}

#[derive(Clone)]
pub struct Map {
    pub axes: [Axis; 2],
    /// The second axis varies fastest.
    pub points: Vec<Vec4>,
}

impl Map {
    pub fn constant(value: Vec4) -> Self {
        Self { axes: [Axis::CONSTANT; 2], points: vec![value] }
    }

    pub fn evaluate(&self, [u, v]: [f32; 2]) -> Vec4 {
        self.weighted_sum(&self.axes[0].basis(u).0, &self.axes[1].basis(v).0).as_vec4().to_array()
    }

    /// The unit normal of a surface of homogeneous points, or zero where it has none.
    pub fn normal(&self, [u, v]: [f32; 2]) -> Vec4 {
        let ((along_u, slope_u), (along_v, slope_v)) = (self.axes[0].basis(u), self.axes[1].basis(v));
        let point = self.weighted_sum(&along_u, &along_v);
        // The quotient rule, less its positive denominator.
        let tangent = |slope: DVec4| slope.truncate() * point.w - point.truncate() * slope.w;
        let normal =
            tangent(self.weighted_sum(&slope_u, &along_v)).cross(tangent(self.weighted_sum(&along_u, &slope_v)));
        normal.normalize_or_zero().as_vec3().extend(1.0).to_array()
    }

    fn weighted_sum(&self, along_u: &[f64], along_v: &[f64]) -> DVec4 {
        let term = |(&point, &weight): (&Vec4, &f64)| glam::Vec4::from(point).as_dvec4() * weight;
        let rows = self.points.chunks_exact(self.axes[1].order);
        rows.zip(along_u).map(|(row, &weight)| row.iter().zip(along_v).map(term).sum::<DVec4>() * weight).sum()
    }
}
