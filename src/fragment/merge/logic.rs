//! Logic operations, on stored bits of any format.

use crate::fragment::LogicOp;
use crate::simd::*;

impl LogicOp {
    #[inline(always)]
    pub(super) fn apply<S: Simd>(self, source: u32x8<S>, destination: u32x8<S>) -> u32x8<S> {
        let row = |bit: u8| if self.0 & (1 << bit) != 0 { u32::MAX } else { 0 };
        source & (destination & row(0) | !destination & row(1))
            | !source & (destination & row(2) | !destination & row(3))
    }
}
