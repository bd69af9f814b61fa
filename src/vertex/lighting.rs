//! The lighting equation (section 2.14.1).
//!
//! The lights' contributions are summed before any material is applied, so materials may differ at every vertex and
//! changing one costs nothing.

use glam::Vec3;

use super::lanes::{Group, Lanes3, Lanes4, reciprocal};
use super::mesh::Column;
use super::{Attribute, AttributeSet, Attributes, MaterialProperty, Mesh, Side, Vec4};
use crate::simd::*;

pub const LIGHT_COUNT: usize = 8;

/// A light as the program describes it, in eye coordinates.
#[derive(Clone, Copy)]
pub struct Light {
    pub ambient: Vec4,
    pub diffuse: Vec4,
    pub specular: Vec4,
    pub position: glam::Vec4,
    pub spot_direction: Vec3,
    pub spot_exponent: f32,
    /// In degrees.
    pub spot_cutoff: f32,
    /// Constant, linear and quadratic.
    pub attenuation: [f32; 3],
}

impl Light {
    pub const NO_SPOT: f32 = 180.0;
    pub const DARK: Self = Self {
        ambient: [0.0, 0.0, 0.0, 1.0],
        diffuse: [0.0, 0.0, 0.0, 1.0],
        specular: [0.0, 0.0, 0.0, 1.0],
        position: glam::Vec4::Z,
        spot_direction: Vec3::NEG_Z,
        spot_exponent: 0.0,
        spot_cutoff: Self::NO_SPOT,
        attenuation: [1.0, 0.0, 0.0],
    };
}

/// An enabled light, with what does not depend on the vertex worked out.
struct Source {
    ambient: Vec3,
    diffuse: Vec3,
    specular: Vec3,
    is_local: bool,
    /// The position of a local light; the unit direction towards another.
    place: Vec3,
    /// Between that direction and a distant viewer.
    halfway: Vec3,
    attenuation: Option<[f32; 3]>,
    spot: Option<Spot>,
}

struct Spot {
    /// From the lit point towards the light.
    axis: Vec3,
    least_cosine: f32,
    exponent: f32,
}

impl Source {
    fn new(light: &Light, indexed: bool) -> Self {
        let color = |[red, green, blue, _]: Vec4| match indexed {
            true => Vec3::splat(0.30 * red + 0.59 * green + 0.11 * blue),
            false => Vec3::new(red, green, blue),
        };
        let (position, is_local) = (light.position.truncate(), light.position.w != 0.0);
        let place = if is_local { position / light.position.w } else { position.normalize_or_zero() };
        Self {
            ambient: color(light.ambient),
            diffuse: color(light.diffuse),
            specular: color(light.specular),
            is_local,
            place,
            halfway: (place + Vec3::Z).normalize_or_zero(),
            attenuation: (is_local && light.attenuation != Light::DARK.attenuation).then_some(light.attenuation),
            spot: (light.spot_cutoff != Light::NO_SPOT).then(|| Spot {
                axis: -light.spot_direction.normalize_or_zero(),
                least_cosine: libm::cos(f64::from(light.spot_cutoff).to_radians()) as f32,
                exponent: light.spot_exponent,
            }),
        }
    }

    /// The unit vector towards the light, and the product of its attenuation and spotlight factors.
    #[inline(always)]
    fn incidence<S: Simd>(&self, simd: S, position: Lanes3<S>) -> (Lanes3<S>, f32x8<S>) {
        let (mut direction, mut strength) = (Lanes3::splat(simd, self.place), f32x8::splat(simd, 1.0));
        if self.is_local {
            direction = direction - position;
            let distance = direction.dot(direction).sqrt();
            direction = direction * reciprocal(distance);
            if let Some([constant, linear, quadratic]) = self.attenuation {
                strength = reciprocal((distance * quadratic + linear) * distance + constant);
            }
        }
        if let Some(spot) = &self.spot {
            let cosine = direction.dot(Lanes3::splat(simd, spot.axis));
            let focused = strength * power(cosine, f32x8::splat(simd, spot.exponent));
            strength = cosine.simd_ge(spot.least_cosine).select(focused, f32x8::splat(simd, 0.0));
        }
        (direction, strength)
    }
}

#[derive(Default)]
pub struct Lighting {
    sources: Vec<Source>,
    pub scene_ambient: Vec4,
    pub local_viewer: bool,
    pub separate_specular: bool,
    /// The material properties that the colour attribute stands in for.
    pub tracking: AttributeSet,
}

/// One side's material, for a whole mesh.
pub(super) struct Material<'a> {
    side: Side,
    ambient: Column<'a>,
    diffuse: Column<'a>,
    specular: Column<'a>,
    emission: Column<'a>,
    shininess: Column<'a>,
    indexes: Option<Column<'a>>,
    is_matte: bool,
}

/// The light that reaches a vertex, by the material colour that will reflect it.
struct Sums<S: Simd> {
    ambient: Lanes3<S>,
    diffuse: Lanes3<S>,
    specular: Lanes3<S>,
}

impl Lighting {
    pub fn set_lights<'a>(&mut self, lights: impl Iterator<Item = &'a Light>, indexed: bool) {
        self.sources.clear();
        self.sources.extend(lights.map(|light| Source::new(light, indexed)));
    }

    pub(super) fn needs_position(&self) -> bool {
        self.local_viewer || self.sources.iter().any(|source| source.is_local)
    }

    #[inline(always)]
    pub(super) fn material<'a>(
        &self,
        side: Side,
        indexed: bool,
        mesh: &'a Mesh,
        current: &'a Attributes,
    ) -> Material<'a> {
        let column = |property| {
            let attribute = Attribute::material(side, property);
            mesh.column(if self.tracking.contains(attribute) { Attribute::COLOR } else { attribute }, current)
        };
        let specular = column(MaterialProperty::Specular);
        Material {
            side,
            ambient: column(MaterialProperty::Ambient),
            diffuse: column(MaterialProperty::Diffuse),
            specular,
            emission: column(MaterialProperty::Emission),
            shininess: column(MaterialProperty::Shininess),
            indexes: indexed.then(|| column(MaterialProperty::Indexes)),
            is_matte: !indexed && specular.stride == 0 && specular.get(0)[..3] == [0.0; 3],
        }
    }

    /// The primary and secondary colours, not yet clamped.
    #[inline(always)]
    pub(super) fn shade<S: Simd>(
        &self,
        simd: S,
        material: &Material,
        group: Group,
        position: Lanes3<S>,
        normal: Lanes3<S>,
    ) -> (Lanes4<S>, Lanes3<S>) {
        let black = Lanes3::splat(simd, Vec3::ZERO);
        let normal = if material.side == Side::Back { black - normal } else { normal };
        let shininess = (!material.is_matte).then_some(group.load(simd, material.shininess)[0]);
        let sums = self.sum_lights(simd, position, normal, shininess);
        if let Some(indexes) = material.indexes {
            return ([lit_index(&sums, group.load(simd, indexes)); 4], black);
        }

        let diffuse = group.load(simd, material.diffuse);
        let color = Lanes3::of(group.load(simd, material.emission))
            + Lanes3::of(group.load(simd, material.ambient)) * sums.ambient
            + Lanes3::of(diffuse) * sums.diffuse;
        let highlight = Lanes3::of(group.load(simd, material.specular)) * sums.specular;
        let (primary, secondary) = if self.separate_specular { (color, highlight) } else { (color + highlight, black) };
        (primary.extend(diffuse[3]), secondary)
    }

    #[inline(always)]
    fn sum_lights<S: Simd>(
        &self,
        simd: S,
        position: Lanes3<S>,
        normal: Lanes3<S>,
        shininess: Option<f32x8<S>>,
    ) -> Sums<S> {
        let (zero, black) = (f32x8::splat(simd, 0.0), Lanes3::splat(simd, Vec3::ZERO));
        let ambient = Lanes3::splat(simd, Vec3::from_slice(&self.scene_ambient));
        let mut sums = Sums { ambient, diffuse: black, specular: black };
        let to_viewer = if self.local_viewer { (black - position).normalized() } else { Lanes3::splat(simd, Vec3::Z) };

        for source in &self.sources {
            let (direction, strength) = source.incidence(simd, position);
            let facing = normal.dot(direction);
            let lit = facing.simd_gt(0.0);
            sums.ambient = sums.ambient + Lanes3::splat(simd, source.ambient) * strength;
            sums.diffuse = sums.diffuse + Lanes3::splat(simd, source.diffuse) * lit.select(facing * strength, zero);
            if let Some(shininess) = shininess
                && source.specular != Vec3::ZERO
                && lit.any_true()
            {
                let halfway = match source.is_local || self.local_viewer {
                    true => (direction + to_viewer).normalized(),
                    false => Lanes3::splat(simd, source.halfway),
                };
                let highlight = lit.select(power(normal.dot(halfway), shininess) * strength, zero);
                sums.specular = sums.specular + Lanes3::splat(simd, source.specular) * highlight;
            }
        }
        sums
    }
}

/// Section 2.14.5.
#[inline(always)]
fn lit_index<S: Simd>(sums: &Sums<S>, [ambient, diffuse, specular, _]: Lanes4<S>) -> f32x8<S> {
    let highlight = sums.specular.0[0].min(1.0);
    let index =
        ambient + sums.diffuse.0[0] * (1.0 - highlight) * (diffuse - ambient) + highlight * (specular - ambient);
    index.min(specular)
}
