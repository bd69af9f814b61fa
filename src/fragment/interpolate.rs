//! Perspective-correct interpolation (equation 3.8), through two weights that all attributes share.

use super::{Blocks, Varying};
use crate::simd::*;

/// One of four planes, at each lane's position.
#[inline(always)]
pub fn plane<S: Simd>([along_x, along_y, at_origin]: &[Vec4; 3], index: usize, [x, y]: [f32x8<S>; 2]) -> f32x8<S> {
    x * along_x[index] + y * along_y[index] + at_origin[index]
}

impl Varying {
    #[inline(always)]
    pub(super) fn at<S: Simd>(&self, component: usize, [first, second]: [f32x8<S>; 2]) -> f32x8<S> {
        first * self.first[component] + second * self.second[component] + self.base[component]
    }

    #[inline(always)]
    pub(super) fn color_at<S: Simd>(&self, weights: [f32x8<S>; 2]) -> u32x8<S> {
        let (red, green, blue, alpha) =
            (self.at(0, weights), self.at(1, weights), self.at(2, weights), self.at(3, weights));
        pack_components([red.to_int(), green.to_int(), blue.to_int(), alpha.to_int()])
    }
}

impl Blocks {
    #[inline(always)]
    pub(super) fn place<S: Simd>(&self, simd: S, block: usize) -> [f32x8<S>; 2] {
        [self.places[block][0].load(simd), self.places[block][1].load(simd)]
    }

    #[simd]
    pub(super) fn find_weights<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            let (planes, place) = (&self.setups[self.primitive(block)].weights, self.place(simd, block));
            // Past the horizon, where only uncovered lanes lie, the weights must stay finite.
            let scale = 1.0 / at_least(plane(planes, 2, place), 1e-20);
            let weights = [plane(planes, 0, place) * scale, plane(planes, 1, place) * scale];
            self.places[block] = [Stored(weights[0].to_array()), Stored(weights[1].to_array())];
        }
    }

    #[simd]
    pub(super) fn interpolate_colors<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            self.colors[block].store(self.primary[self.primitive(block)].color_at(self.place(simd, block)));
        }
    }

    /// Returns whether every colour is opaque white.
    #[simd]
    pub(super) fn spread_flat_colors<S: Simd>(&mut self, simd: S) -> bool {
        let mut packed = [0; super::CAPACITY];
        for (packed, varying) in packed.iter_mut().zip(&self.primary).take(self.primitive_count) {
            let components = clamp(f32x4::load_array(simd, varying.base), 0.0, 255.0).to_int::<i32x4<S>>();
            *packed = u32::from_le_bytes(components.to_array().map(|component| component as u8));
        }
        let mut common = u32::MAX;
        for block in self.all() {
            common &= packed[self.primitive(block)];
            self.colors[block].store(u32x8::splat(simd, packed[self.primitive(block)]));
        }
        common == u32::MAX
    }

    #[simd]
    pub(super) fn interpolate_coordinates<S: Simd>(&mut self, simd: S, stage: usize, count: usize) {
        for block in self.all() {
            let (varying, weights) = (&self.texcoords[stage][self.primitive(block)], self.place(simd, block));
            let (mut s, mut t) = (varying.at(0, weights), varying.at(1, weights));
            if self.is_projective || count > 2 {
                let scale = 1.0 / varying.at(3, weights);
                (s, t) = (s * scale, t * scale);
                self.coordinates[block][2].store(varying.at(2, weights) * scale);
            }
            self.coordinates[block][0].store(s);
            self.coordinates[block][1].store(t);
        }
    }

    /// The colour sum (section 3.9).
    #[simd]
    pub(super) fn add_secondary_colors<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            let secondary = self.secondary[self.primitive(block)].color_at(self.place(simd, block));
            self.colors[block].store(add_saturating(self.colors[block].load(simd), secondary & !ALPHA_BITS));
        }
    }
}
