//! Perspective-correct interpolation (equation 3.8), through two weights that all attributes share.

use super::Blocks;
use super::blocks::{Function, for_each_block};
use crate::simd::*;

#[inline(always)]
fn color_at<S: Simd>([red, green, blue, alpha]: [Function; 4], weights: [f32x8<S>; 2]) -> u32x8<S> {
    pack_components([
        red.at(weights).to_int(),
        green.at(weights).to_int(),
        blue.at(weights).to_int(),
        alpha.at(weights).to_int(),
    ])
}

impl Blocks {
    #[simd]
    pub(super) fn find_weights<S: Simd>(&mut self, simd: S) {
        let has_perspective = self.has_perspective;
        for_each_block!(
            self,
            block,
            [first, second, denominator] = |group, lane| Function::each(&group.weights, lane),
            {
                let place = self.place(simd, block);
                let mut weights = [first.at(place), second.at(place)];
                if has_perspective {
                    // Past the horizon, where only uncovered lanes lie, the weights must stay finite.
                    let scale = 1.0 / at_least(denominator.at(place), 1e-20);
                    weights = [weights[0] * scale, weights[1] * scale];
                }
                self.places[block] = [Stored(weights[0].to_array()), Stored(weights[1].to_array())];
            }
        );
    }

    #[simd]
    pub(super) fn interpolate_colors<S: Simd>(&mut self, simd: S) {
        for_each_block!(self, block, components = |group, lane| Function::each(&group.primary, lane), {
            self.colors[block].store(color_at(components, self.place(simd, block)));
        });
    }

    /// Returns whether every colour is opaque white.
    #[simd]
    pub(super) fn spread_flat_colors<S: Simd>(&mut self, simd: S) -> bool {
        let mut common = u32::MAX;
        for_each_block!(self, block, color = |group, lane| group.flat_color.0[lane], {
            common &= color;
            self.colors[block].store(u32x8::splat(simd, color));
        });
        common == u32::MAX
    }

    #[simd]
    pub(super) fn interpolate_coordinates<S: Simd>(&mut self, simd: S, stage: usize, count: usize) {
        if self.is_projective || count > 2 {
            for_each_block!(self, block, [s, t, r, q] = |group, lane| Function::each(&group.texcoords[stage], lane), {
                let weights = self.place(simd, block);
                let scale = 1.0 / q.at(weights);
                for (coordinate, function) in self.coordinates[block].iter_mut().zip([s, t, r]) {
                    coordinate.store(function.at(weights) * scale);
                }
            });
        } else {
            for_each_block!(self, block, [s, t, ..] = |group, lane| Function::each(&group.texcoords[stage], lane), {
                let weights = self.place(simd, block);
                self.coordinates[block][0].store(s.at(weights));
                self.coordinates[block][1].store(t.at(weights));
            });
        }
    }

    /// The colour sum (section 3.9).
    #[simd]
    pub(super) fn add_secondary_colors<S: Simd>(&mut self, simd: S) {
        for_each_block!(self, block, components = |group, lane| Function::each(&group.secondary, lane), {
            let secondary = color_at(components, self.place(simd, block));
            self.colors[block].store(add_saturating(self.colors[block].load(simd), secondary & !ALPHA_BITS));
        });
    }
}
