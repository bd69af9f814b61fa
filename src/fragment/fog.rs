//! Fog (section 3.10), and colour indices, to which nothing else applies.

use std::f32::consts::LOG2_E;

use super::blocks::for_each_block;
use super::{Blocks, Fog, FogMode};
use crate::simd::*;

impl Fog {
    /// How much of the fog's colour the fragments take: one minus the specification's factor.
    #[inline(always)]
    fn thickness<S: Simd>(&self, coordinate: f32x8<S>) -> f32x8<S> {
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

    /// Interpolates indices unless they are given, fogs them, and keeps the bits that the buffer has.
    #[simd]
    pub(super) fn shade_indices<S: Simd>(&mut self, simd: S, given: bool, fog: Option<Fog>) {
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let mut index = match given {
                true => (self.colors[block].load(simd) & 0xFF).bitcast::<i32x8<S>>().to_float::<f32x8<S>>() + 0.5,
                false => group.primary[0].of(lane).at(self.place(simd, block)),
            };
            if let Some(fog) = &fog {
                index += fog.thickness(group.fog.of(lane).at(self.place(simd, block))) * fog.index;
            }
            self.colors[block].store(clamp(index, -1e9, 1e9).floor().to_int::<i32x8<S>>().bitcast::<u32x8<S>>() & 0xFF);
        }
    }
}
