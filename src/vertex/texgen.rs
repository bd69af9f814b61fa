//! Texture coordinate generation and the texture matrix (section 2.11.4).

use glam::Mat4;

use super::Vec4;
use super::lanes::{Lanes3, Lanes4, dot4, reciprocal, transform};
use crate::simd::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Generator {
    ObjectLinear(Vec4),
    /// The plane is in eye coordinates.
    EyeLinear(Vec4),
    /// For `s` and `t` only.
    SphereMap,
    /// This and the next are for `s`, `t` and `r` only.
    ReflectionMap,
    NormalMap,
}

/// How one unit's coordinates come about.
#[derive(Clone, Copy, Default)]
pub struct CoordinateRules {
    pub generators: [Option<Generator>; 4],
    /// `None` for the identity.
    pub matrix: Option<Mat4>,
}

/// What coordinates may be generated from.
pub(super) struct Geometry<S: Simd> {
    pub object: Lanes4<S>,
    pub eye: Lanes4<S>,
    pub normal: Lanes3<S>,
}

impl CoordinateRules {
    pub(super) fn is_plain(&self) -> bool {
        self.matrix.is_none() && self.generators.iter().all(Option::is_none)
    }

    #[inline(always)]
    pub(super) fn apply<S: Simd>(&self, geometry: &Geometry<S>, mut coordinates: Lanes4<S>) -> Lanes4<S> {
        let Geometry { object, eye, normal } = *geometry;
        let reflects = |it: &Option<Generator>| matches!(it, Some(Generator::SphereMap | Generator::ReflectionMap));
        let mut reflection = normal;
        if self.generators.iter().any(reflects) {
            let view = Lanes3::of(eye).normalized();
            reflection = view - normal * (normal.dot(view) * 2.0);
        }
        for (axis, generator) in self.generators.iter().enumerate() {
            coordinates[axis] = match *generator {
                None => continue,
                Some(Generator::ObjectLinear(plane)) => dot4(object, plane),
                Some(Generator::EyeLinear(plane)) => dot4(eye, plane),
                Some(Generator::NormalMap) => normal.0[axis],
                Some(Generator::ReflectionMap) => reflection.0[axis],
                Some(Generator::SphereMap) => {
                    let [x, y, z] = reflection.0;
                    let halfway = Lanes3([x, y, z + 1.0]);
                    halfway.0[axis] * reciprocal(halfway.dot(halfway).sqrt()) * 0.5 + 0.5
                }
            };
        }
        match &self.matrix {
            Some(matrix) => transform(matrix, coordinates),
            None => coordinates,
        }
    }
}
