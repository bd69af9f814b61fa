//! One row of a large shape's blocks, and the list of its short ones.

use super::DepthEncoding;
use super::depth::DepthPlane;
use super::spans::PAIRS;
use crate::fragment::DepthTester;
use crate::simd::*;
use crate::surface::{BLOCK_WIDTH, Block, SAMPLE_COUNT};

/// The most blocks of a short row.
pub const SHORT: usize = 16;
pub const LIST_LEN: usize = PAIRS * SHORT;

/// What the blocks of a row share. Places are counted from the shape's origin.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub struct Row {
    /// For each sample, where each lane's row starts and ends.
    pub spans: [[Stored<f32>; 2]; SAMPLE_COUNT],
    pub y: Stored<f32>,
    /// That of the block in the band's first column.
    pub offset: usize,
}

/// Scratch space: the short rows of one shape.
#[derive(bytemuck::Zeroable)]
pub struct ShortRows {
    pub rows: [Row; PAIRS],
    /// Each is a column of blocks, times [`PAIRS`], plus a row of them.
    pub blocks: [u16; LIST_LEN + SHORT],
}

impl Row {
    /// For each sample, all ones in the lanes at `x` that are covered.
    #[inline(always)]
    pub fn masks<S: Simd, const SAMPLES: usize>(&self, x: f32x8<S>) -> [u32x8<S>; SAMPLES] {
        let mut masks = [x.bitcast(); SAMPLES];
        for (mask, [start, end]) in masks.iter_mut().zip(&self.spans) {
            *mask = mask_bits(x.simd_ge(start.load(x.token())) & x.simd_lt(end.load(x.token())));
        }
        masks
    }

    /// For blocks from `x` on to which nothing happens but the depth test, as in a shadow map. No fragment is emitted,
    /// so the whole loop stays in registers.
    #[simd]
    #[inline(never)]
    pub fn test_depths<S: Simd>(
        &self,
        simd: S,
        mut x: f32x8<S>,
        plane: DepthPlane<1>,
        encoding: DepthEncoding,
        tester: DepthTester,
        stored: &mut [Block],
    ) {
        let (row, y) = (*self, self.y.load(simd));
        macro_rules! test_each {
            ($encoding:expr) => {
                for block in stored {
                    let ([depths], [mask]) = ($encoding.at(&plane, [x, y]), row.masks(x));
                    tester.apply(depths, mask, block);
                    x += BLOCK_WIDTH as f32;
                }
            };
        }
        if encoding.is_plain() { test_each!(encoding.as_plain()) } else { test_each!(encoding) }
    }
}
