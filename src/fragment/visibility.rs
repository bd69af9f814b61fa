//! The tests that discard fragments (sections 4.1.3 to 4.1.7).

use super::{DepthTest, FragmentBlocks, StencilAction, StencilTest};
use crate::simd::*;
use crate::surface::{Block, SAMPLE_COUNT};

impl StencilAction {
    #[inline(always)]
    fn apply<S: Simd>(self, values: u32x8<S>, reference: u8) -> u32x8<S> {
        match self {
            Self::Keep => values,
            Self::Zero => u32x8::splat(values.token(), 0),
            Self::Replace => u32x8::splat(values.token(), reference.into()),
            Self::Increment => (values + 1).min(u32::from(u8::MAX)),
            Self::Decrement => values.max(1) - 1,
            Self::Invert => !values,
            Self::IncrementWrapping => values + 1,
            Self::DecrementWrapping => values - 1,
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
        stored.store(overlay(old, depths, passed & self.write_mask));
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
        let comparisons = tests.map(|test| Comparison::new(test.compare));
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let (offset, side) = (self.offsets[block] as usize, group.side.0[lane] as usize % 2);
            let StencilTest { reference, value_mask, write_mask, actions, .. } = tests[side];
            let (mask, old) = (self.masks[sample][block].load(simd), stencils[offset].load(simd));

            let masked_reference = u32x8::splat(simd, (reference & value_mask).into());
            let passes_stencil = comparisons[side].passes(masked_reference, old & u32::from(value_mask));
            let mut passed = mask & mask_bits(passes_stencil);
            if let Some(tester) = tester {
                passed = tester.apply(self.depths[sample][block].load(simd), passed, &mut depths[offset]);
            }
            let failed = passes_stencil.select(actions[1].apply(old, reference), actions[0].apply(old, reference));
            let new = as_mask(passed).select(actions[2].apply(old, reference), failed);
            stencils[offset].store(overlay(old, new, mask & u32::from(write_mask)));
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
