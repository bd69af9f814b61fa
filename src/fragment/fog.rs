//! Fog (section 3.10), and colour indices, to which nothing else applies.

use std::f32::consts::LOG2_E;

use super::blocks::for_each_block;
use super::{Fog, FogMode, FragmentBlocks};
use crate::program::Semantic;
use crate::simd::*;

impl Fog {
    /// How much of the fog's colour the fragments take: one minus the specification's factor.
    #[inline(always)]
    fn thickness<S: Simd>(&self, coordinate: f32x8<S>) -> f32x8<S> {
        let distance = if self.takes_magnitude { coordinate.abs() } else { coordinate };
        let optical = distance * self.density;
        let factor = match self.mode {
            FogMode::Linear => {
                (self.end - distance) * if self.end == self.start { 1.0 } else { (self.end - self.start).recip() }
            }
            FogMode::Exp => exp2(optical * -LOG2_E),
            FogMode::Exp2 => exp2(optical * optical * -LOG2_E),
        };
        clamp(1.0 - factor, 0.0, 1.0)
    }
}

impl FragmentBlocks {
    #[simd]
    #[inline(never)]
    pub(super) fn find_fog_thickness<S: Simd>(&mut self, simd: S, fog: Fog, output: &Register) {
        self.require_barycentrics(simd);
        for_each_block!(self, block, coordinate = |group, lane| group.varying(Semantic::FOG)[0].of(lane), {
            output.set_floats(block, fog.thickness(coordinate.at(self.barycentrics_of(simd, block))));
        });
    }

    /// To packed colours.
    #[simd]
    #[inline(never)]
    pub(super) fn apply_fog<S: Simd>(&mut self, simd: S, fog: Fog, input: &Register, output: &Register) {
        self.require_barycentrics(simd);
        let color = u32x8::splat(simd, pack_color(fog.color));
        for_each_block!(self, block, coordinate = |group, lane| group.varying(Semantic::FOG)[0].of(lane), {
            let thickness = fog.thickness(coordinate.at(self.barycentrics_of(simd, block)));
            let weight = round_to_int(thickness * 255.0).bitcast::<u32x8<S>>();
            // Alpha, which lies beside green, takes no fog.
            let weights = Wide(Wide::uniform(weight).0, weight.bitcast());
            output.set_bits(block, mix(input.bits(simd, block), color, weights));
        });
    }

    /// Interpolates indices unless they are given, fogs them, and keeps the bits that the buffer has.
    #[simd]
    #[inline(never)]
    pub(super) fn shade_indices<S: Simd>(&mut self, simd: S, are_given: bool, fog: Option<&Fog>, output: &Register) {
        self.require_barycentrics(simd);
        for block in self.all() {
            let ((group, lane), at) = (self.primitive(block), self.barycentrics_of(simd, block));
            let mut index = match are_given {
                true => (self.given_colors[0][block].load(simd) & 0xFF).cast_signed().to_float::<f32x8<S>>() + 0.5,
                false => group.varying(Semantic::COLOR)[0].of(lane).at(at),
            };
            if let Some(fog) = fog {
                index += fog.thickness(group.varying(Semantic::FOG)[0].of(lane).at(at)) * fog.index;
            }
            output.set_bits(block, clamp(index, -1e9, 1e9).floor().to_int::<i32x8<S>>().cast_unsigned() & 0xFF);
        }
    }
}
