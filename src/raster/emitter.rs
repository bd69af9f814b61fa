//! Appends blocks to those that wait to be shaded, testing their depths on the way.

use super::DepthEncoding;
use super::depth::DepthPlane;
use crate::fragment::{CAPACITY, DepthTester, FragmentBlocks, Pass};
use crate::simd::*;
use crate::surface::Block;

/// The ways to compile the loops that emit. These two serve any state.
pub const UNTESTED: u8 = 0;
pub const TESTED: u8 = 1;
/// For the usual state, with nothing left to decide: depths are in fixed point, not clamped, and not needed after their
/// test; every sample may be drawn; and fragments go on to be shaded.
pub const USUAL: u8 = 2;

pub fn mode_for(pass: &Pass) -> u8 {
    let is_unusual = !pass.depth_encoding.is_plain() || pass.needs_depths() || pass.operations.samples.mask != u8::MAX;
    match pass.early_depth_test() {
        None => UNTESTED,
        Some(_) if is_unusual || !pass.needs_fragments() => TESTED,
        Some(_) => USUAL,
    }
}

/// It keeps in registers what the scanner keeps in memory.
pub struct Emitter<'e, const SAMPLES: usize, const MODE: u8> {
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

impl<const SAMPLES: usize, const MODE: u8> Emitter<'_, SAMPLES, MODE> {
    /// The same, with constants in place of what the mode implies.
    #[inline(always)]
    pub fn in_mode(mut self) -> Self {
        if MODE == USUAL {
            self.encoding = self.encoding.as_plain();
            (self.sample_mask, self.keeps_blocks, self.keeps_depths) = (u8::MAX, true, false);
        }
        self
    }

    /// Those of each sample of a block, unless nothing needs them.
    #[inline(always)]
    pub fn depths_at<S: Simd>(&self, plane: &DepthPlane<SAMPLES>, place: [f32x8<S>; 2]) -> [u32x8<S>; SAMPLES] {
        if MODE != UNTESTED || self.keeps_depths {
            self.encoding.at(plane, place)
        } else {
            [place[0].bitcast(); SAMPLES]
        }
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
            if MODE != UNTESTED {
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
        self.blocks.places[0][slot].store(x);
        self.blocks.places[1][slot].store(y);
        self.len += usize::from(any_sign(any) & (self.keeps_blocks | (MODE == UNTESTED)));
    }
}
