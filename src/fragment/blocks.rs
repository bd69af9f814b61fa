//! The fragments that wait to be shaded, and their primitives.

use bitflags::bitflags;
use bytemuck::Zeroable;

use super::{PlaneEquation, PlaneEquations};
use crate::program::{Semantic, SemanticSet};
use crate::simd::*;
use crate::surface::SAMPLE_COUNT;
use crate::texture::SamplerScratch;

/// A register holds a value for every fragment that waits.
pub const CAPACITY: usize = REGISTER_LEN;
/// How many groups of eight primitives the waiting blocks can come from.
pub const GROUP_COUNT: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Side {
    Front,
    Back,
}

/// What shading needs to know about eight primitives, one in each lane. A *place* is counted in pixels from `origin`.
#[derive(Zeroable)]
#[repr(C)]
pub struct Group {
    pub origin: [Stored<i32>; 2],
    /// Zero for the front, one for the back.
    pub side: Stored<u32>,
    /// Of the place: the numerators of the second and third barycentric coordinate, and their denominator.
    pub barycentrics: [PlaneEquations; 3],
    /// The reciprocal of clip `w` where that denominator is one.
    pub inverse_w: Stored<f32>,
    /// Of the place: the two coordinates without perspective, if the program needs them.
    pub linear_barycentrics: [PlaneEquations; 2],
    /// Of the place: distances for antialiasing (see [`Coverage`](super::Coverage)), and a line's stipple counter.
    pub outline: [PlaneEquations; 4],
    pub stipple: PlaneEquations,
    /// Of the barycentric coordinates: each component of each varying that the program declares. It comes last, so
    /// that the many which are not declared cost neither cache nor memory.
    varyings: [[PlaneEquations; 4]; Semantic::COUNT],
}

impl Group {
    #[inline(always)]
    pub fn varying_mut(&mut self, semantic: Semantic) -> &mut [PlaneEquations; 4] {
        &mut self.varyings[semantic.number()]
    }

    #[inline(always)]
    pub(super) fn varying(&self, semantic: Semantic) -> &[PlaneEquations; 4] {
        &self.varyings[semantic.number()]
    }

    /// One primitive's.
    #[inline(always)]
    pub(super) fn components(&self, semantic: Semantic, lane: usize) -> [PlaneEquation; 4] {
        PlaneEquation::each(self.varying(semantic), lane)
    }
}

bitflags! {
    /// How barycentric coordinates are found. With no flag, they have yet to be.
    #[derive(Clone, Copy, PartialEq, Eq, Zeroable)]
    #[repr(transparent)]
    pub(super) struct Weighting: u8 {
        const PERSPECTIVE = 1;
        /// In the window, without perspective.
        const LINEAR = 1 << 1;
        /// At a sample that is covered, unless all are.
        const CENTROID = 1 << 2;
    }
}

type PerBlock<T> = [T; CAPACITY];

#[derive(Zeroable)]
pub struct FragmentBlocks {
    pub len: usize,
    /// The packed colours that differ between the corners of some primitive.
    pub varying_colors: SemanticSet,
    /// Whether any primitive's denominator differs from one.
    pub has_perspective: bool,
    /// Whether any texture coordinate has a `q` other than one.
    pub is_projective: bool,
    /// Which kind `barycentrics` holds.
    pub(super) weighting: Weighting,
    /// If the primitives have many blocks each, a bit for the last block of each. Otherwise zero.
    pub(super) run_ends: u64,

    /// The block's index in each sample of each target.
    pub offsets: PerBlock<u32>,
    /// Eight times its primitive's group, plus the primitive's lane. They never decrease.
    pub primitives: PerBlock<u8>,
    pub places: [PerBlock<Stored<f32>>; 2],
    pub(super) barycentrics: PerBlock<[Stored<f32>; 2]>,
    /// For each sample: all ones in the lanes where it is covered.
    pub masks: [PerBlock<Stored<u32>>; SAMPLE_COUNT],
    /// For each sample, unless the depth test is over and the program does not read them.
    pub depths: [PerBlock<Stored<u32>>; SAMPLE_COUNT],
    /// A pixel rectangle's colours: packed in the first, or as the bits of four floats.
    pub given_colors: [PerBlock<Stored<u32>>; 4],
    pub(super) coverages: PerBlock<Stored<f32>>,

    pub groups: [Group; GROUP_COUNT],
    pub(super) sampler: SamplerScratch,
}

impl FragmentBlocks {
    pub fn forget_primitives(&mut self) {
        self.len = 0;
        self.varying_colors = SemanticSet::default();
        (self.has_perspective, self.is_projective) = (false, false);
    }

    /// The blocks in use, as a range that the compiler can see is within every array.
    #[inline(always)]
    pub(super) fn all(&self) -> std::ops::Range<usize> {
        0..self.len.min(CAPACITY)
    }

    #[inline(always)]
    pub(super) fn find_runs<S: Simd>(&mut self, simd: S) {
        /// Shorter runs would cost more in mispredicted branches than they save.
        const LONG: usize = 8;
        let is_long = usize::from(self.primitives[self.all().end - 1] - self.primitives[0]) < self.len / LONG;
        self.run_ends = if is_long { run_ends(simd, &self.primitives, self.len) } else { 0 };
    }

    /// The group of a block's primitive, and its lane there.
    #[inline(always)]
    pub(super) fn primitive(&self, block: usize) -> (&Group, usize) {
        let primitive = usize::from(self.primitives[block]);
        (&self.groups[primitive / 8 % GROUP_COUNT], primitive % 8)
    }

    #[inline(always)]
    pub(super) fn place<S: Simd>(&self, simd: S, block: usize) -> [f32x8<S>; 2] {
        [self.places[0][block].load(simd), self.places[1][block].load(simd)]
    }

    /// All ones in the lanes of a block where any of so many samples is covered.
    #[inline(always)]
    pub(super) fn coverage<S: Simd>(&self, simd: S, block: usize, samples: usize) -> u32x8<S> {
        let mut any = self.masks[0][block].load(simd);
        if samples > 1 {
            for masks in &self.masks[1..] {
                any |= masks[block].load(simd);
            }
        }
        any
    }

    /// Drops the fragments of a block that are not in `kept`, in each of so many samples.
    #[inline(always)]
    pub(super) fn discard_unless<S: Simd>(&mut self, block: usize, kept: u32x8<S>, samples: usize) {
        for masks in self.masks.iter_mut().take(samples) {
            masks[block].store(masks[block].load(kept.token()) & kept);
        }
    }
}

/// Runs a body for each block, with something that depends only on the block's primitive. Where primitives have long
/// runs of blocks, that stays in registers.
macro_rules! for_each_block {
    ($blocks:ident, $block:ident, $known:pat = |$group:ident, $lane:ident| $fact:expr, $body:block) => {
        if $blocks.run_ends == 0 {
            for $block in $blocks.all() {
                let ($group, $lane) = $blocks.primitive($block);
                let $known = $fact;
                $body
            }
        } else {
            for run in runs_ending_at($blocks.run_ends) {
                let ($group, $lane) = $blocks.primitive(run.end - 1);
                let $known = $fact;
                for $block in run $body
            }
        }
    };
}
pub(super) use for_each_block;
