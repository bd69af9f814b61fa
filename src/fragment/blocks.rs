//! The fragments that wait to be shaded, their primitives, and the working values of the stages.

use bytemuck::Zeroable;

use crate::simd::*;
use crate::texture::{Coordinates, Positions, UNIT_COUNT};

/// Enough blocks to pay for starting each stage, few enough to stay in the first-level cache.
pub const CAPACITY: usize = crate::texture::CHUNK;
/// How many groups of eight primitives the waiting blocks can come from.
pub const GROUP_COUNT: usize = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Front,
    Back,
}

/// A linear function of two variables for each of eight primitives: of a fragment's place, or of its two weights.
#[derive(Clone, Copy, Default, Zeroable)]
pub struct Linear {
    pub slopes: [Stored<f32>; 2],
    pub base: Stored<f32>,
}

impl Linear {
    #[inline(always)]
    pub fn new<S: Simd>([first, second]: [f32x8<S>; 2], base: f32x8<S>) -> Self {
        Self { slopes: [Stored(first.to_array()), Stored(second.to_array())], base: Stored(base.to_array()) }
    }

    #[inline(always)]
    pub fn of(&self, lane: usize) -> Function {
        Function { slopes: [self.slopes[0].0[lane % 8], self.slopes[1].0[lane % 8]], base: self.base.0[lane % 8] }
    }
}

/// One primitive's lane of a [`Linear`].
#[derive(Clone, Copy, Default)]
pub struct Function {
    slopes: [f32; 2],
    base: f32,
}

impl Function {
    #[inline(always)]
    pub fn each<const N: usize>(functions: &[Linear; N], lane: usize) -> [Self; N] {
        let mut each = [Self::default(); N];
        for (one, all) in each.iter_mut().zip(functions) {
            *one = all.of(lane);
        }
        each
    }

    #[inline(always)]
    pub fn at<S: Simd>(self, [first, second]: [f32x8<S>; 2]) -> f32x8<S> {
        first * self.slopes[0] + (second * self.slopes[1] + self.base)
    }
}

/// What the stages need to know about eight primitives, one in each lane.
#[derive(Zeroable)]
pub struct Group {
    /// Of the place: the numerators of the two weights, and their denominator.
    pub weights: [Linear; 3],
    /// Of the weights, as are the next three. Colours are scaled to 0..=255, with a half added for rounding.
    pub primary: [Linear; 4],
    pub secondary: [Linear; 4],
    pub fog: Linear,
    /// For each texture stage.
    pub texcoords: [[Linear; 4]; UNIT_COUNT],
    /// Of the place: distances for antialiasing (see [`Coverage`](super::Coverage)), and a line's stipple counter.
    pub outline: [Linear; 4],
    pub stipple: Linear,
    /// The pixel from which places are counted.
    pub origin: [Stored<i32>; 2],
    /// The packed colour, if it does not vary.
    pub flat_color: Stored<u32>,
    /// Zero for the front, one for the back.
    pub side: Stored<u32>,
}

type PerBlock<T> = [T; CAPACITY];

#[derive(Zeroable)]
pub struct Blocks {
    pub len: usize,
    /// Whether any primitive's colour differs between its corners.
    pub colors_vary: bool,
    /// Whether any primitive's denominator differs from one.
    pub has_perspective: bool,
    /// Whether any texture coordinate has a `q` other than one.
    pub is_projective: bool,
    pub groups: [Group; GROUP_COUNT],

    /// The block's index in each plane of the canvas.
    pub offsets: PerBlock<u32>,
    /// Eight times its primitive's group, plus the primitive's lane. They never decrease.
    pub primitives: PerBlock<u8>,
    /// If the primitives have many blocks each, a bit for the last block of each. Otherwise zero.
    pub(super) run_ends: u64,
    /// All ones in the lanes that hold fragments.
    pub masks: PerBlock<Stored<u32>>,
    /// Each lane's `x` and `y` from its primitive's origin. Interpolation turns them into its weights.
    pub places: PerBlock<[Stored<f32>; 2]>,
    pub depths: PerBlock<Stored<u32>>,
    pub colors: PerBlock<Stored<u32>>,

    pub(super) coverages: PerBlock<Stored<f32>>,
    pub(super) coordinates: PerBlock<Coordinates>,
    pub(super) positions: Positions,
    /// For each texture unit.
    pub(super) texels: [PerBlock<Stored<u32>>; UNIT_COUNT],
    pub(super) primary_colors: PerBlock<Stored<u32>>,
}

impl Blocks {
    pub fn forget_primitives(&mut self) {
        (self.len, self.colors_vary, self.has_perspective, self.is_projective) = (0, false, false, false);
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
        [self.places[block][0].load(simd), self.places[block][1].load(simd)]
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
