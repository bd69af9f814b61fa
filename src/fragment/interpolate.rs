//! Perspective-correct interpolation (equation 3.8), through two weights that all attributes share.

use super::{Blocks, Linear};
use crate::simd::*;

#[inline(always)]
fn color_at<S: Simd>([red, green, blue, alpha]: &[Linear; 4], lane: usize, weights: [f32x8<S>; 2]) -> u32x8<S> {
    let [red, green, blue, alpha] =
        [red.at(lane, weights), green.at(lane, weights), blue.at(lane, weights), alpha.at(lane, weights)];
    pack_components([red.to_int(), green.to_int(), blue.to_int(), alpha.to_int()])
}

impl Blocks {
    #[simd]
    pub(super) fn find_weights<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            let ((group, lane), place) = (self.primitive(block), self.place(simd, block));
            let [first, second, denominator] = &group.weights;
            let mut weights = [first.at(lane, place), second.at(lane, place)];
            if self.has_perspective {
                // Past the horizon, where only uncovered lanes lie, the weights must stay finite.
                let scale = 1.0 / at_least(denominator.at(lane, place), 1e-20);
                weights = [weights[0] * scale, weights[1] * scale];
            }
            self.places[block] = [Stored(weights[0].to_array()), Stored(weights[1].to_array())];
        }
    }

    #[simd]
    pub(super) fn interpolate_colors<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let colors = color_at(&group.primary, lane, self.place(simd, block));
            self.colors[block].store(colors);
        }
    }

    /// Returns whether every colour is opaque white.
    #[simd]
    pub(super) fn spread_flat_colors<S: Simd>(&mut self, simd: S) -> bool {
        let mut common = u32::MAX;
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let color = group.flat_color.0[lane];
            common &= color;
            self.colors[block].store(u32x8::splat(simd, color));
        }
        common == u32::MAX
    }

    #[simd]
    pub(super) fn interpolate_coordinates<S: Simd>(&mut self, simd: S, stage: usize, count: usize) {
        for block in self.all() {
            let ((group, lane), weights) = (self.primitive(block), self.place(simd, block));
            let [s, t, r, q] = &group.texcoords[stage];
            let (mut s, mut t) = (s.at(lane, weights), t.at(lane, weights));
            if self.is_projective || count > 2 {
                let scale = 1.0 / q.at(lane, weights);
                let r = r.at(lane, weights) * scale;
                (s, t) = (s * scale, t * scale);
                self.coordinates[block][2].store(r);
            }
            self.coordinates[block][0].store(s);
            self.coordinates[block][1].store(t);
        }
    }

    /// The colour sum (section 3.9).
    #[simd]
    pub(super) fn add_secondary_colors<S: Simd>(&mut self, simd: S) {
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let secondary = color_at(&group.secondary, lane, self.place(simd, block));
            self.colors[block].store(add_saturating(self.colors[block].load(simd), secondary & !ALPHA_BITS));
        }
    }
}
