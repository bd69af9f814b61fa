//! Appends blocks to those that wait to be shaded, testing their depths on the way.

use super::DepthEncoding;
use super::depth::DepthPlane;
use crate::fragment::{CAPACITY, DepthTester, FragmentBlocks};
use crate::simd::*;
use crate::surface::Block;

/// It keeps in registers what the scanner keeps in memory.
pub struct Emitter<'e, const SAMPLES: usize, const TESTS_DEPTH: bool> {
    pub blocks: &'e mut FragmentBlocks,
    /// It must be written back to `blocks`.
    pub len: usize,
    pub encoding: DepthEncoding,
    pub tester: DepthTester,
    /// The depth buffer's band, sample after sample.
    pub depths: &'e mut [Block],
    pub blocks_per_sample: usize,
    /// Bit `n` is set if sample `n` may be drawn.
    pub sample_mask: u8,
    /// False if the depth test is all that happens to a fragment.
    pub keeps_blocks: bool,
    /// Whether the depth test is finished later, or the program reads them.
    pub keeps_depths: bool,
    pub first_primitive: u8,
}

impl<const SAMPLES: usize, const TESTS_DEPTH: bool> Emitter<'_, SAMPLES, TESTS_DEPTH> {
    /// Those of each sample of a block, unless nothing needs them.
    #[inline(always)]
    pub fn depths_at<S: Simd>(&self, plane: &DepthPlane<SAMPLES>, place: [f32x8<S>; 2]) -> [u32x8<S>; SAMPLES] {
        if TESTS_DEPTH || self.keeps_depths { self.encoding.at(plane, place) } else { [place[0].bitcast(); SAMPLES] }
    }

    /// There must be room. Each sample's mask is all ones in the lanes where it is covered.
    #[inline(always)]
    pub fn emit<S: Simd>(
        &mut self,
        lane: usize,
        offset: usize,
        [x, y]: [f32x8<S>; 2],
        masks: [u32x8<S>; SAMPLES],
        depths: [u32x8<S>; SAMPLES],
    ) {
        let (slot, mut any) = (self.len % CAPACITY, u32x8::splat(x.token(), 0));
        for sample in 0..SAMPLES {
            let mut mask = masks[sample];
            if SAMPLES > 1 && self.sample_mask & 1 << sample == 0 {
                mask = u32x8::splat(x.token(), 0);
            }
            if TESTS_DEPTH {
                let stored = &mut self.depths[sample * self.blocks_per_sample + offset];
                mask = self.tester.apply(depths[sample], mask, stored);
            }
            if self.keeps_depths {
                self.blocks.depths[sample][slot].store(depths[sample]);
            }
            self.blocks.masks[sample][slot].store(mask);
            any |= mask;
        }
        // An empty block is written too, and then overwritten: that is cheaper than a branch that cannot be predicted.
        self.blocks.offsets[slot] = offset as u32;
        self.blocks.primitives[slot] = self.first_primitive + lane as u8;
        self.blocks.places[slot][0].store(x);
        self.blocks.places[slot][1].store(y);
        self.len += usize::from(as_mask(any).any_true() & (self.keeps_blocks | !TESTS_DEPTH));
    }
}
