//! Texture coordinate generation and the texture matrix (section 2.11.4).

use glam::Mat4;

use super::Vec4;
use super::lanes::{Lanes3, reciprocal};
use crate::simd::*;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum GenerationMode {
    ObjectLinear,
    EyeLinear,
    /// For `s` and `t` only.
    SphereMap,
    /// This and the next are for `s`, `t` and `r` only.
    ReflectionMap,
    NormalMap,
}

#[derive(Clone, Copy)]
pub struct Generator {
    pub mode: GenerationMode,
    /// For a linear mode, in its coordinates.
    pub plane: Vec4,
}

/// How one unit's coordinates come about.
#[derive(Clone, Copy, Default)]
pub struct CoordinateRules {
    pub generators: [Option<Generator>; 4],
    /// `None` for the identity.
    pub matrix: Option<Mat4>,
}

/// The ray from the eye to a point, reflected there.
#[inline(always)]
pub(super) fn reflect<S: Simd>(point: Lanes3<S>, normal: Lanes3<S>) -> Lanes3<S> {
    let view = point.normalized();
    view - normal * (normal.dot(view) * 2.0)
}

#[inline(always)]
pub(super) fn sphere_map<S: Simd>(Lanes3([x, y, z]): Lanes3<S>) -> [f32x8<S>; 2] {
    let halfway = Lanes3([x, y, z + 1.0]);
    let scale = reciprocal(halfway.dot(halfway).sqrt());
    [x * scale * 0.5 + 0.5, y * scale * 0.5 + 0.5]
}
