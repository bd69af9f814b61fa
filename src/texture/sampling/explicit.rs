//! Levels of detail that a shader gives, which may differ in every lane (OpenGL 3.3, section 3.8.11).
//!
//! Runs of blocks whose lanes all chose one level are filtered together. Any other block is filtered once for each
//! level that it needs.

use std::ops::Range;

use super::cube;
use super::detail::{MIXES_LEVELS, sample_choice};
use super::lookup::{Detail, Lookup, Weights};
use crate::simd::*;
use crate::texture::{Filter, Shape, Texture};

/// In place of a block's choice.
const SEVERAL_LEVELS: u8 = u8::MAX;

/// Scratch space.
#[derive(bytemuck::Zeroable)]
pub struct LaneChoices {
    choices: Register,
    next_weights: Register,
}

impl LaneChoices {
    #[simd]
    #[inline(never)]
    pub fn sample<S: Simd>(
        &self,
        simd: S,
        texture: &Texture,
        lookup: &Lookup,
        mut filter: &mut dyn FnMut(usize, Filter, &Lookup),
    ) {
        let mut block_choices = [0; REGISTER_LEN];
        for block in lookup.blocks.clone() {
            let detail = match lookup.detail {
                Detail::Given(details) => details.floats(simd, block),
                _ => f32x8::splat(simd, 0.0),
            };
            let (choices, positions) = texture.choose_levels(detail);
            self.choices.set_bits(block, choices.cast_unsigned());
            self.next_weights.set_bits(block, positions.cast_unsigned() & 0xFF);
            // A lane that mixes in none of the next level can share a block with one that does.
            let greatest = choices.reduce_max();
            let is_shared = ((choices ^ greatest) & !i32::from(MIXES_LEVELS)).simd_eq(0).all_true();
            block_choices[block % REGISTER_LEN] = if is_shared { greatest as u8 } else { SEVERAL_LEVELS };
        }

        let mut sample = |choice: u8, lookup: &Lookup| {
            sample_choice(&texture.sampling, choice, Weights::Lanes(&self.next_weights), lookup, &mut filter);
        };
        for run in runs_within(simd, &block_choices, &lookup.blocks) {
            let choice = block_choices[run.start % REGISTER_LEN];
            if choice != SEVERAL_LEVELS {
                sample(choice, &lookup.of_blocks(run));
                continue;
            }
            for block in run {
                for (choice, lanes) in Distinct::new(self.choices.bits(simd, block)) {
                    lookup.sample_lanes(block, mask_bits(lanes), |lookup| sample(choice as u8, lookup));
                }
            }
        }
    }
}

impl Texture {
    /// The levels of detail of coordinates with these gradients across and up.
    #[simd]
    #[inline(never)]
    pub fn find_detail<S: Simd>(
        &self,
        simd: S,
        coordinates: [&Register; 3],
        gradients: [[&Register; 3]; 2],
        blocks: Range<usize>,
        output: &Register,
    ) {
        let size = &self.texels_per_unit()[..self.shape.dimensions()];
        for block in blocks {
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
