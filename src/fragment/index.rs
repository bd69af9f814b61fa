//! Colour indices, to which only fog applies.

use super::{Blocks, Fog};
use crate::simd::*;

impl Blocks {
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
