//! Takes the waiting blocks through everything that follows rasterisation, in the specification's order.

use std::sync::atomic::Ordering;

use super::{BandTargets, DepthTester, FragmentBlocks, Pass, merge};
use crate::simd::*;
use crate::surface::SAMPLE_COUNT;

impl FragmentBlocks {
    #[simd]
    #[inline(never)]
    pub fn shade<S: Simd>(&mut self, simd: S, pass: &Pass, targets: &mut BandTargets) {
        if let Some(stipple) = pass.stipple {
            self.apply_stipple(simd, stipple, pass.samples);
        }
        if let Some(coverage) = pass.coverage {
            self.find_coverage(simd, coverage, pass.samples);
        }
        let tests_first = pass.tests_before_shading();
        if tests_first {
            self.test_samples(simd, pass, targets);
            if pass.operations.color_mask != 0 {
                self.drop_empty_blocks(simd, pass);
            }
            if self.len == 0 {
                return;
            }
        }
        self.run_program(simd, pass);
        if !pass.tests_depth_early && !tests_first {
            self.test_samples(simd, pass, targets);
        }
        if let Some(counter) = &pass.operations.counter {
            counter.fetch_add(self.count_samples(simd, pass.samples).into(), Ordering::Relaxed);
        }
        if pass.operations.color_mask != 0 {
            for (slot, band) in targets.colors() {
                merge::merge(simd, self, pass, slot, band);
            }
        }
        self.len = 0;
    }

    /// Moves the rest down, with what the program may read of them.
    #[simd]
    #[inline(never)]
    fn drop_empty_blocks<S: Simd>(&mut self, simd: S, pass: &Pass) {
        let (samples, mut kept) = (pass.samples.min(SAMPLE_COUNT), 0);
        for block in self.all() {
            if !any_sign(self.coverage(simd, block, samples)) {
                continue;
            }
            if kept < block {
                (self.offsets[kept], self.primitives[kept]) = (self.offsets[block], self.primitives[block]);
                self.places.iter_mut().for_each(|places| places[kept] = places[block]);
                for values in self.masks[..samples].iter_mut().chain(&mut self.depths[..samples]) {
                    values[kept] = values[block];
                }
            }
            kept += 1;
        }
        self.len = kept;
    }

    #[simd]
    #[inline(never)]
    fn test_samples<S: Simd>(&mut self, simd: S, pass: &Pass, targets: &mut BandTargets) {
        let tester = pass.operations.depth.map(DepthTester::new);
        for sample in 0..pass.samples {
            let [depths, stencils] = targets.depths_and_stencils(sample);
            match (&pass.operations.stencil, tester) {
                (Some(tests), _) => self.test_stencil_and_depth(simd, sample, tests, tester, stencils, depths),
                (None, Some(tester)) => self.test_depth(simd, sample, tester, depths),
                (None, None) => {}
            }
        }
    }
}
