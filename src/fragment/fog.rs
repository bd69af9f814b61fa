//! Fog (section 3.10).

use std::f32::consts::LOG2_E;

use super::blocks::for_each_block;
use super::{Blocks, Fog, FogMode};
use crate::simd::*;

impl Fog {
    /// How much of the fog's colour the fragments take: one minus the specification's factor.
    #[inline(always)]
    pub(super) fn thickness<S: Simd>(&self, coordinate: f32x8<S>) -> f32x8<S> {
        let distance = if self.is_from_depth { coordinate.abs() } else { coordinate };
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

impl Blocks {
    #[simd]
    pub(super) fn apply_fog<S: Simd>(&mut self, simd: S, fog: Fog) {
        for_each_block!(self, block, coordinate = |group, lane| group.fog.of(lane), {
            let share =
                round_to_int(fog.thickness(coordinate.at(self.place(simd, block))) * 255.0).bitcast::<u32x8<S>>();
            // Alpha, which lies beside green, takes no fog.
            let share = Wide(Wide::uniform(share).0, share.bitcast());
            self.colors[block].store(mix(self.colors[block].load(simd), u32x8::splat(simd, fog.color), share));
        });
    }
}
