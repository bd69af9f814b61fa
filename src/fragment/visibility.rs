//! The tests that discard fragments (sections 4.1.3 to 4.1.7).

use super::{DepthTest, FragmentBlocks, StencilAction, StencilTest};
use crate::simd::*;
use crate::surface::{Block, SAMPLE_COUNT};

impl StencilAction {
    /// Every action is the same four steps, whose amounts are the bytes of one word: a saturating addition, a saturating
    /// subtraction, a wrapping addition, and an exclusive or.
    fn steps(self, reference: u8) -> u32 {
        u32::from_le_bytes(match self {
            Self::Keep => [0; 4],
            Self::Zero => [0, u8::MAX, 0, 0],
            Self::Replace => [0, u8::MAX, reference, 0],
            Self::Increment => [1, 0, 0, 0],
            Self::Decrement => [0, 1, 0, 0],
            Self::Invert => [0, 0, 0, u8::MAX],
            Self::IncrementWrapping => [0, 0, 1, 0],
            Self::DecrementWrapping => [0, 0, u8::MAX, 0],
        })
    }
}

/// Only the low byte of the result means anything.
#[inline(always)]
fn apply_steps<S: Simd>(values: u32x8<S>, steps: u32x8<S>) -> u32x8<S> {
    let raised = values.bitcast::<u8x32<S>>().saturating_add(steps.bitcast::<u8x32<S>>());
    let lowered = raised.saturating_sub((steps >> 8).bitcast::<u8x32<S>>());
    (lowered.bitcast::<u32x8<S>>() + (steps >> 16)) ^ (steps >> 24)
}

/// A stencil test, ready for the inner loop.
struct StencilTester {
    comparison: Comparison,
    masked_reference: u32,
    value_mask: u32,
    write_mask: u32,
    steps: [u32; 3],
}

impl StencilTester {
    #[inline(always)]
    fn new(StencilTest { compare, reference, value_mask, write_mask, actions }: StencilTest) -> Self {
        Self {
            comparison: Comparison::new(compare),
            masked_reference: (reference & value_mask).into(),
            value_mask: value_mask.into(),
            write_mask: write_mask.into(),
            steps: actions.map(|action| action.steps(reference)),
        }
    }
}

/// A depth test, ready for the inner loops.
#[derive(Clone, Copy, Default)]
pub struct DepthTester {
    comparison: Comparison,
    write_mask: u32,
}

impl DepthTester {
    pub fn new(test: DepthTest) -> Self {
        Self { comparison: Comparison::new(test.compare), write_mask: if test.write { u32::MAX } else { 0 } }
    }

    /// Returns the lanes of `mask` that pass.
    #[inline(always)]
    pub fn apply<S: Simd>(self, depths: u32x8<S>, mask: u32x8<S>, stored: &mut Stored<u32>) -> u32x8<S> {
        let old = stored.load(depths.token());
        let passed = mask & mask_bits(self.comparison.passes(depths, old));
        stored.store(as_mask(passed & self.write_mask).select(depths, old));
        passed
    }
}

impl FragmentBlocks {
    /// A packed alpha covers each sample whose share of the pixel it reaches the middle of.
    #[simd]
    #[inline(never)]
    pub(super) fn alpha_to_coverage<S: Simd>(&mut self, simd: S, colors: &Register) {
        let all = self.all();
        for (sample, masks) in self.masks.iter_mut().enumerate() {
            let threshold = ((2 * sample + 1) * 128 / SAMPLE_COUNT) as u32;
            for block in all.clone() {
                let is_covered = (colors.bits(simd, block) >> 24).simd_ge(threshold);
                masks[block].store(masks[block].load(simd) & mask_bits(is_covered));
            }
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn test_alpha<S: Simd>(&mut self, simd: S, test: (Compare, u8), colors: &Register, samples: usize) {
        let (comparison, reference) = (Comparison::new(test.0), u32x8::splat(simd, test.1.into()));
        for block in self.all() {
            let passed = comparison.passes(colors.bits(simd, block) >> 24, reference);
            self.discard_unless(block, mask_bits(passed), samples);
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn test_depth<S: Simd>(&mut self, simd: S, sample: usize, tester: DepthTester, stored: &mut [Block]) {
        for block in self.all() {
            let (depths, mask) = (self.depths[sample][block].load(simd), &mut self.masks[sample][block]);
            mask.store(tester.apply(depths, mask.load(simd), &mut stored[self.offsets[block] as usize]));
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn test_stencil_and_depth<S: Simd>(
        &mut self,
        simd: S,
        sample: usize,
        tests: &[StencilTest; 2],
        tester: Option<DepthTester>,
        stencils: &mut [Block],
        depths: &mut [Block],
    ) {
        let testers = tests.map(StencilTester::new);
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let (offset, side) = (self.offsets[block] as usize, group.side.0[lane] as usize % 2);
            let StencilTester { comparison, masked_reference, value_mask, write_mask, steps } = testers[side];
            let (mask, old) = (self.masks[sample][block].load(simd), stencils[offset].load(simd));

            let passes_stencil = comparison.passes(u32x8::splat(simd, masked_reference), old & value_mask);
            let mut passed = mask & mask_bits(passes_stencil);
            if let Some(tester) = tester {
                passed = tester.apply(self.depths[sample][block].load(simd), passed, &mut depths[offset]);
            }
            let if_failed = passes_stencil.select(u32x8::splat(simd, steps[1]), u32x8::splat(simd, steps[0]));
            let new = apply_steps(old, as_mask(passed).select(u32x8::splat(simd, steps[2]), if_failed));
            stencils[offset].store(overlay(old, new, mask & write_mask));
            self.masks[sample][block].store(passed);
        }
    }

    #[simd]
    #[inline(never)]
    pub(super) fn count_samples<S: Simd>(&self, simd: S, samples: usize) -> u32 {
        let mut counts = u32x8::splat(simd, 0);
        for masks in self.masks.iter().take(samples) {
            for mask in &masks[self.all()] {
                counts += mask.load(simd) & 1;
            }
        }
        counts.reduce_sum()
    }
}
