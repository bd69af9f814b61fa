//! Takes the waiting blocks through everything that follows rasterisation, in the specification's order.

use std::sync::atomic::Ordering;

use super::{BandTargets, DepthTester, FragmentBlocks, Pass, merge};
use crate::simd::*;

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
        self.run_program(simd, pass);
        if !pass.tests_depth_early {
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

    #[inline(always)]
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
