//! Perspective-correct interpolation (equation 3.8), through two barycentric coordinates that all varyings share.

use super::blocks::{Weighting, for_each_block};
use super::{FragmentBlocks, GROUP_COUNT, PlaneEquation};
use crate::program::{Operands, Semantic};
use crate::simd::*;

impl FragmentBlocks {
    /// Must precede [`barycentrics_of`](Self::barycentrics_of). Flat colours alone never need it.
    #[inline(always)]
    pub(super) fn require_barycentrics<S: Simd>(&mut self, simd: S) {
        if std::mem::replace(&mut self.weighting, Weighting::PERSPECTIVE) != Weighting::PERSPECTIVE {
            self.find_barycentrics(simd);
        }
    }

    /// The same, for any weighting. `offsets` are those of the samples, if it asks for the centroid.
    #[inline(always)]
    pub(super) fn require_weighting<S: Simd>(&mut self, simd: S, weighting: Weighting, offsets: &[[f32; 2]]) {
        if weighting == Weighting::PERSPECTIVE {
            self.require_barycentrics(simd);
        } else if std::mem::replace(&mut self.weighting, weighting) != weighting {
            self.find_other_barycentrics(simd, offsets);
        }
    }

    #[simd]
    #[inline(never)]
    fn find_other_barycentrics<S: Simd>(&mut self, simd: S, offsets: &[[f32; 2]]) {
        for block in self.all() {
            let ((group, lane), mut place) = (self.primitive(block), self.place(simd, block));
            if self.weighting.contains(Weighting::CENTROID) {
                place = self.centroid(block, place, offsets);
            }
            let [second, third] = if self.weighting.contains(Weighting::LINEAR) {
                let [second, third] = PlaneEquation::each(&group.linear_barycentrics, lane);
                [second.at(place), third.at(place)]
            } else {
                let [second, third, denominator] = PlaneEquation::each(&group.barycentrics, lane);
                let scale = 1.0 / at_least(denominator.at(place), 1e-20);
                [second.at(place) * scale, third.at(place) * scale]
            };
            self.barycentrics[block] = [Stored(second.to_array()), Stored(third.to_array())];
        }
    }

    /// The mean of the samples that are covered. A primitive is convex, so that lies inside it.
    #[inline(always)]
    fn centroid<S: Simd>(&self, block: usize, [x, y]: [f32x8<S>; 2], offsets: &[[f32; 2]]) -> [f32x8<S>; 2] {
        let zero = f32x8::splat(x.token(), 0.0);
        let (mut across, mut up, mut count) = (zero, zero, zero);
        for (masks, offset) in self.masks.iter().zip(offsets) {
            let weight = as_mask(masks[block].load(x.token())).select(zero + 1.0, zero);
            across += weight * offset[0];
            up += weight * offset[1];
            count += weight;
        }
        [x + across / count.max(1.0), y + up / count.max(1.0)]
    }

    #[simd]
    #[inline(never)]
    fn find_barycentrics<S: Simd>(&mut self, simd: S) {
        let has_perspective = self.has_perspective;
        for_each_block!(self, block, planes = |group, lane| PlaneEquation::each(&group.barycentrics, lane), {
            let ([second, third, denominator], place) = (planes, self.place(simd, block));
            let (mut second, mut third) = (second.at(place), third.at(place));
            if has_perspective {
                // Past the horizon, where only uncovered lanes lie, they must stay finite.
                let scale = 1.0 / at_least(denominator.at(place), 1e-20);
                (second, third) = (second * scale, third * scale);
            }
            self.barycentrics[block] = [Stored(second.to_array()), Stored(third.to_array())];
        });
    }

    #[inline(always)]
    pub(super) fn barycentrics_of<S: Simd>(&self, simd: S, block: usize) -> [f32x8<S>; 2] {
        [self.barycentrics[block][0].load(simd), self.barycentrics[block][1].load(simd)]
    }

    #[simd]
    #[inline(never)]
    pub(super) fn interpolate_vector<S: Simd>(&mut self, simd: S, semantic: Semantic, outputs: [&Register; 4]) {
        self.require_barycentrics(simd);
        for_each_block!(self, block, [x, y, z, w] = |group, lane| group.components(semantic, lane), {
            let at = self.barycentrics_of(simd, block);
            store_floats(outputs, block, [x.at(at), y.at(at), z.at(at), w.at(at)]);
        });
    }

    /// With the barycentric coordinates that were last required.
    #[simd]
    #[inline(never)]
    pub(super) fn interpolate_component<S: Simd>(&self, simd: S, semantic: Semantic, index: usize, output: &Register) {
        for_each_block!(self, block, plane = |group, lane| group.varying(semantic)[index % 4].of(lane), {
            output.set_floats(block, plane.at(self.barycentrics_of(simd, block)));
        });
    }

    /// Keeps every bit.
    #[simd]
    #[inline(never)]
    pub(super) fn spread_component<S: Simd>(&self, simd: S, semantic: Semantic, index: usize, output: &Register) {
        for_each_block!(self, block, value = |group, lane| group.varying(semantic)[index % 4].base.0[lane], {
            output.set_floats(block, f32x8::splat(simd, value));
        });
    }

    #[simd]
    #[inline(never)]
    pub(super) fn interpolate_packed<S: Simd>(&mut self, simd: S, semantic: Semantic, output: &Register) {
        self.require_barycentrics(simd);
        for_each_block!(self, block, [red, green, blue, alpha] = |group, lane| group.components(semantic, lane), {
            let at = self.barycentrics_of(simd, block);
            let components = [red.at(at).to_int(), green.at(at).to_int(), blue.at(at).to_int(), alpha.at(at).to_int()];
            output.set_bits(block, pack_components(components));
        });
    }

    /// For a packed colour that varies in no primitive. Returns whether every one is opaque white.
    #[simd]
    #[inline(never)]
    pub(super) fn spread_flat_colors<S: Simd>(&self, simd: S, semantic: Semantic, output: &Register) -> bool {
        let mut colors = [[0; 8]; GROUP_COUNT];
        let [first, last] = [0, self.all().end - 1].map(|block| usize::from(self.primitives[block]) / 8);
        for (colors, group) in colors.iter_mut().zip(&self.groups).take(last + 1).skip(first) {
            let [red, green, blue, alpha] = group.varying(semantic);
            let (red, green) = (red.base.load(simd).to_int(), green.base.load(simd).to_int());
            let (blue, alpha) = (blue.base.load(simd).to_int(), alpha.base.load(simd).to_int());
            *colors = pack_components([red, green, blue, alpha]).to_array();
        }
        let mut common = u32::MAX;
        for block in self.all() {
            let color = colors.as_flattened()[usize::from(self.primitives[block]) % (8 * GROUP_COUNT)];
            common &= color;
            output.set_bits(block, u32x8::splat(simd, color));
        }
        common == u32::MAX
    }

    #[simd]
    #[inline(never)]
    pub(super) fn interpolate_coordinates<S: Simd>(&mut self, simd: S, semantic: Semantic, operands: Operands) {
        self.require_barycentrics(simd);
        let outputs = operands.outputs();
        let third = (operands.output_count() > 2).then(|| operands.output(2));
        if self.is_projective || third.is_some() {
            for_each_block!(self, block, [s, t, r, q] = |group, lane| group.components(semantic, lane), {
                let at = self.barycentrics_of(simd, block);
                let scale = 1.0 / q.at(at);
                store_floats(outputs, block, [s.at(at) * scale, t.at(at) * scale]);
                if let Some(third) = third {
                    third.set_floats(block, r.at(at) * scale);
                }
            });
        } else {
            for_each_block!(self, block, [s, t, ..] = |group, lane| group.components(semantic, lane), {
                let at = self.barycentrics_of(simd, block);
                store_floats(outputs, block, [s.at(at), t.at(at)]);
            });
        }
    }
}
