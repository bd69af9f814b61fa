//! The fragments that wait to be shaded, and the working values of the stages.

use bytemuck::Zeroable;

use crate::simd::{Stored, Vec4};
use crate::texture::{Coordinates, UNIT_COUNT};

pub const BLOCK_WIDTH: usize = 4;
pub const BLOCK_HEIGHT: usize = 2;
/// Where each lane lies in its block.
pub const LANE_X: [i32; 8] = [0, 1, 2, 3, 0, 1, 2, 3];
pub const LANE_Y: [i32; 8] = [0, 0, 0, 0, 1, 1, 1, 1];

/// Enough blocks to pay for starting each stage, few enough to stay in the first-level cache.
pub const CAPACITY: usize = 64;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Zeroable)]
#[repr(u8)]
pub enum Side {
    Front = 0,
    Back = 1,
}

#[derive(Clone, Copy, Zeroable)]
pub struct Site {
    /// The block's index in each plane of the canvas.
    pub offset: u32,
    pub primitive: u32,
}

/// A value across a primitive is `base + first * w₁ + second * w₂`, with the fragment's two weights.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(16))]
pub struct Varying {
    pub base: Vec4,
    pub first: Vec4,
    pub second: Vec4,
}

/// What the stages need to know about one primitive. A *plane* is its change along `x`, along `y`, and its value at
/// the origin; planes are stored four abreast.
#[derive(Clone, Copy, Zeroable)]
#[repr(C, align(16))]
pub struct Setup {
    /// The numerators of the two weights, and their denominator.
    pub weights: [Vec4; 3],
    /// Distances for antialiasing; see [`Coverage`](super::Coverage).
    pub outline: [Vec4; 3],
    /// The plane of a line's stipple counter.
    pub stipple: [f32; 3],
    /// The pixel from which the primitive's fragments count their positions.
    pub origin: [i32; 2],
    pub side: Side,
}

type PerBlock<T> = [T; CAPACITY];

#[derive(Zeroable)]
pub struct Blocks {
    pub len: usize,
    pub primitive_count: usize,
    /// Whether any primitive's colour differs between its corners.
    pub colors_vary: bool,
    /// Whether any texture coordinate has a `q` other than one.
    pub is_projective: bool,

    pub sites: PerBlock<Site>,
    /// All ones in the lanes that hold fragments.
    pub masks: PerBlock<Stored<u32>>,
    /// Each lane's `x` and `y` from its primitive's origin. Interpolation turns them into its weights.
    pub places: PerBlock<[Stored<f32>; 2]>,
    pub depths: PerBlock<Stored<u32>>,
    pub colors: PerBlock<Stored<u32>>,

    pub setups: PerBlock<Setup>,
    /// Components are scaled to 0..=255, with a half added for rounding.
    pub primary: PerBlock<Varying>,
    pub secondary: PerBlock<Varying>,
    pub fog: PerBlock<Varying>,
    /// For each texture stage.
    pub texcoords: [PerBlock<Varying>; UNIT_COUNT],

    pub(super) coverages: PerBlock<Stored<f32>>,
    pub(super) coordinates: PerBlock<Coordinates>,
    /// For each texture unit.
    pub(super) texels: [PerBlock<Stored<u32>>; UNIT_COUNT],
    pub(super) primary_colors: PerBlock<Stored<u32>>,
}

impl Blocks {
    /// The blocks in use, as a range that the compiler can see is within every array.
    #[inline(always)]
    pub(super) fn all(&self) -> std::ops::Range<usize> {
        0..self.len.min(CAPACITY)
    }

    #[inline(always)]
    pub(super) fn primitive(&self, block: usize) -> usize {
        self.sites[block].primitive as usize % CAPACITY
    }

    pub fn clear(&mut self) {
        (self.len, self.primitive_count, self.colors_vary, self.is_projective) = (0, 0, false, false);
    }
}
