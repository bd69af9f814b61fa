//! The tests that discard fragments (sections 4.1.3 to 4.1.7).

use super::{Blocks, DepthTest, SampleRules, StencilAction, StencilTest};
use crate::simd::*;
use crate::surface::SAMPLE_COUNT;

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
pub struct DepthGate {
    comparison: Comparison,
    write_mask: u32,
}

impl DepthGate {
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

impl Blocks {
    #[simd]
    pub(super) fn apply_sample_rules<S: Simd>(&mut self, simd: S, rules: SampleRules, sample: usize) {
        let threshold = if rules.alpha_to_coverage { (2 * sample + 1) * 128 / SAMPLE_COUNT } else { 0 };
        for block in self.all() {
            let colors = self.colors[block].load(simd);
            self.masks[block].store(self.masks[block].load(simd) & mask_bits((colors >> 24).simd_ge(threshold as u32)));
            self.colors[block].store(colors | if rules.alpha_to_one { ALPHA_BITS } else { 0 });
        }
    }

    #[simd]
    pub(super) fn test_alpha<S: Simd>(&mut self, simd: S, compare: Compare, reference: u8) {
        let (comparison, reference) = (Comparison::new(compare), u32x8::splat(simd, reference.into()));
        for block in self.all() {
            let passed = comparison.passes(self.colors[block].load(simd) >> 24, reference);
            self.masks[block].store(self.masks[block].load(simd) & mask_bits(passed));
        }
    }

    #[simd]
    pub(super) fn test_depth<S: Simd>(&mut self, simd: S, gate: DepthGate, depths: &mut [Stored<u32>]) {
        for block in self.all() {
            let stored = &mut depths[self.offsets[block] as usize];
            self.masks[block].store(gate.apply(self.depths[block].load(simd), self.masks[block].load(simd), stored));
        }
    }

    #[simd]
    pub(super) fn test_stencil_and_depth<S: Simd>(
        &mut self,
        simd: S,
        tests: &[StencilTest; 2],
        gate: Option<DepthGate>,
        stencils: &mut [Stored<u32>],
        depths: &mut [Stored<u32>],
    ) {
        let comparisons = tests.map(|test| Comparison::new(test.compare));
        for block in self.all() {
            let (group, lane) = self.primitive(block);
            let (offset, side) = (self.offsets[block] as usize, group.side.0[lane] as usize % 2);
            let StencilTest { reference, value_mask, write_mask, actions, .. } = tests[side];
            let (mask, old) = (self.masks[block].load(simd), stencils[offset].load(simd));

            let passes_stencil = comparisons[side]
                .passes(u32x8::splat(simd, (reference & value_mask).into()), old & u32::from(value_mask));
            let mut passed = mask & mask_bits(passes_stencil);
            if let Some(gate) = gate {
                passed = gate.apply(self.depths[block].load(simd), passed, &mut depths[offset]);
            }
            let failed = passes_stencil.select(actions[1].apply(old, reference), actions[0].apply(old, reference));
            let new = as_mask(passed).select(actions[2].apply(old, reference), failed);
            stencils[offset].store(overlay(old, new, mask & u32::from(write_mask)));
            self.masks[block].store(passed);
        }
    }

    #[simd]
    pub(super) fn count_fragments<S: Simd>(&self, simd: S) -> u32 {
        let mut counts = u32x8::splat(simd, 0);
        for block in self.all() {
            counts += self.masks[block].load(simd) & 1;
        }
        counts.reduce_sum()
    }
}
