//! Sets of a register's lanes.

use std::ops::{BitAnd, BitOr, Range, Sub};

use fearless_simd::{u8x64, u32x16};

use crate::simd::*;

/// The vectors in a *group*, which arithmetic takes or skips together.
pub const GROUP_LEN: usize = 4;
const WORDS: usize = REGISTER_LEN / 8;

/// A byte for each vector, with a bit for each of its lanes.
#[derive(Clone, Copy, Debug, PartialEq, Eq, bytemuck::Zeroable)]
#[repr(align(32))]
pub struct LaneSet([u64; WORDS]);

impl LaneSet {
    pub const EMPTY: Self = Self([0; WORDS]);

    #[inline(always)]
    pub fn first(count: usize) -> Self {
        Self(std::array::from_fn(|word| !u64::MAX.unbounded_shl(count.saturating_sub(64 * word) as u32)))
    }

    /// The lanes of some groups in which a register of masks is set.
    #[inline(always)]
    pub(super) fn of_masks<S: Simd>(simd: S, masks: &Register, groups: u16) -> Self {
        let mut words = [0u32; REGISTER_LEN / GROUP_LEN];
        for group in set_bits(groups).map(|group| group % (REGISTER_LEN / GROUP_LEN)) {
            let mut word = 0;
            for offset in 0..GROUP_LEN {
                word |= (as_mask(masks.bits(simd, group * GROUP_LEN + offset)).to_bitmask() as u32) << (8 * offset);
            }
            words[group] = word;
        }
        Self(bytemuck::cast(words))
    }

    /// The lanes of one vector. The remainder spares a bounds check.
    #[inline(always)]
    pub fn get(&self, vector: usize) -> u8 {
        bytemuck::cast_ref::<_, [u8; REGISTER_LEN]>(&self.0)[vector % REGISTER_LEN]
    }

    #[inline(always)]
    pub fn set(&mut self, vector: usize, lanes: u8) {
        bytemuck::cast_mut::<_, [u8; REGISTER_LEN]>(&mut self.0)[vector % REGISTER_LEN] = lanes;
    }

    #[inline(always)]
    pub fn mask<S: Simd>(&self, simd: S, vector: usize) -> mask32x8<S> {
        mask32x8::from_bitmask(simd, self.get(vector).into())
    }

    #[inline(always)]
    pub fn is_empty(&self) -> bool {
        self.0.iter().fold(0, |any, word| any | word) == 0
    }

    /// A bit for each vector that has any.
    #[inline(always)]
    pub fn vectors<S: Simd>(&self, simd: S) -> u64 {
        u8x64::load_array(simd, bytemuck::cast(self.0)).simd_ne(0).to_bitmask()
    }

    /// From the first vector that has any to the last. The set must not be empty.
    #[inline(always)]
    pub fn span<S: Simd>(&self, simd: S) -> Range<usize> {
        let vectors = self.vectors(simd);
        vectors.trailing_zeros() as usize..(u64::BITS - vectors.leading_zeros()) as usize
    }

    /// A bit for each group that has any.
    #[inline(always)]
    pub(super) fn groups<S: Simd>(&self, simd: S) -> u16 {
        u32x16::load_array(simd, bytemuck::cast(self.0)).simd_ne(0).to_bitmask() as u16
    }

    /// A bit for each group among the first `len` vectors.
    #[inline(always)]
    pub(super) fn groups_of(len: usize) -> u16 {
        !(u32::MAX << len.div_ceil(GROUP_LEN)) as u16
    }

    /// With all four lanes of each 2x2 quad that has any. A vector's halves are its two rows.
    #[inline(always)]
    pub fn whole_quads(mut self) -> Self {
        for word in &mut self.0 {
            let columns = *word | *word >> 4;
            let corners = (columns | columns >> 1) & 0x0505_0505_0505_0505;
            let row = corners | corners << 1;
            *word = row | row << 4;
        }
        self
    }
}

macro_rules! operators {
    ($($name:ident::$method:ident = |$left:ident, $right:ident| $bits:expr;)+) => {$(
        impl $name for LaneSet {
            type Output = Self;

            #[inline(always)]
            fn $method(mut self, other: Self) -> Self {
                for (word, $right) in self.0.iter_mut().zip(other.0) {
                    let $left = *word;
                    *word = $bits;
                }
                self
            }
        }
    )+};
}

operators! {
    BitAnd::bitand = |left, right| left & right;
    BitOr::bitor = |left, right| left | right;
    Sub::sub = |left, right| left & !right;
}
