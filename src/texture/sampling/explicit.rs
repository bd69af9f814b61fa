//! Levels of detail that a shader gives, which may differ in every lane (OpenGL 3.3, section 3.8.11).

use super::cube;
use super::lookup::{Detail, Lookup};
use super::passes::Passes;
use crate::simd::*;
use crate::texture::{Shape, Texture};

impl Texture {
    /// Leaves the place of each lane in `places`.
    #[simd]
    #[inline(never)]
    pub(super) fn place_lanes<S: Simd>(&self, simd: S, lookup: &Lookup, places: &Register) -> Passes {
        let mut passes = Passes::default();
        for block in set_bits(lookup.blocks) {
            let detail = match lookup.detail {
                Detail::Given(details) => details.floats(simd, block),
                _ => f32x8::splat(simd, 0.0),
            };
            let own = self.places(detail).cast_unsigned();
            places.set_bits(block, own | own << 16);
            // Only whether there is a fraction matters to the passes.
            for (place, _) in Distinct::new(own & !0xFF | (own & 0xFF).min(1)) {
                passes.add(place, 1 << block);
            }
        }
        passes
    }

    /// The levels of detail of coordinates with these gradients across and up.
    #[simd]
    #[inline(never)]
    pub fn find_detail<S: Simd>(
        &self,
        simd: S,
        coordinates: [&Register; 3],
        gradients: [[&Register; 3]; 2],
        blocks: u64,
        output: &Register,
    ) {
        let size = &self.texels_per_unit()[..self.shape.dimensions()];
        for block in set_bits(blocks) {
            let mut longest = f32x8::splat(simd, 0.0);
            for gradient in gradients {
                let mut steps = load_floats(simd, gradient, block);
                if self.shape == Shape::Cube {
                    [steps[0], steps[1]] = cube::project_gradient(load_floats(simd, coordinates, block), steps);
                }
                let mut squared = f32x8::splat(simd, 0.0);
                for (step, &size) in steps.into_iter().zip(size) {
                    let texels = step * size as f32;
                    squared += texels * texels;
                }
                longest = longest.max(clamp(squared, 1e-30, 1e30));
            }
            output.set_floats(block, log2(longest) * 0.5);
        }
    }
}
