//! Pixels of up to four one-byte components that only change places.
//!
//! The loop in [`words`](super::words) shuffles every pixel anyway, so the reordering is folded into that. What is left
//! for the kernel is to put in the zeros and ones that the source lacks.

use once_cell::sync::Lazy;

use super::words::{IN_ORDER, Kernel, OnWords, Size};
use crate::pixel::encoding::Origin;
use crate::pixel::general::Pipeline;
use crate::pixel::{Aspect, Encoding};
use crate::simd::*;

/// A byte of the result is `pixel[source] & kept | ones`.
#[derive(Clone, Copy)]
pub(in crate::pixel) struct Shuffle {
    sources: [u8; 4],
    kept: [u8; 4],
    ones: [u8; 4],
}

/// Pads three-byte pixels to four bytes with zero.
pub(in crate::pixel) static THREE_TO_FOUR: Lazy<OnWords<Shuffle>> = Lazy::new(|| OnWords::resizing(3, 4));
pub(in crate::pixel) static FOUR_TO_THREE: Lazy<OnWords<Shuffle>> = Lazy::new(|| OnWords::resizing(4, 3));

impl Shuffle {
    fn between(from: &Encoding, to: &Encoding) -> Option<Self> {
        let mut shuffle = Self { sources: IN_ORDER, kept: [0; 4], ones: [0; 4] };
        for (field, origin) in to.written_from(from) {
            let byte = usize::from(field.byte()?);
            match origin {
                Origin::Value(source) => (shuffle.sources[byte], shuffle.kept[byte]) = (source.byte()?, 0xFF),
                Origin::Zero => {}
                Origin::One => shuffle.ones[byte] = 0xFF,
            }
        }
        Some(shuffle)
    }
}

impl Kernel for Shuffle {
    const IS_SMALL: bool = true;

    fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        (pipeline.only_moves_bits() && to.aspect == Aspect::Color).then(|| Self::between(from, to))?
    }

    fn sources(&self) -> [u8; 4] {
        self.sources
    }

    #[inline(always)]
    fn apply<S: Simd>(&self, _: S, pixels: u32x8<S>) -> u32x8<S> {
        pixels & u32::from_le_bytes(self.kept) | u32::from_le_bytes(self.ones)
    }
}

impl OnWords<Shuffle> {
    pub(super) fn between(from: &Encoding, to: &Encoding) -> Option<Self> {
        let sizes = (Size::of(from)?, Size::of(to)?);
        Shuffle::between(from, to).map(|shuffle| Self::new(shuffle, sizes.0, sizes.1))
    }

    fn resizing(from_bytes: u8, to_bytes: u8) -> Self {
        let shuffle = Shuffle { sources: IN_ORDER, kept: [0xFF, 0xFF, 0xFF, 0], ones: [0; 4] };
        let [from, to] = [from_bytes, to_bytes].map(|bytes| Size { bytes, swapped_unit: 1 });
        Self::new(shuffle, from, to)
    }
}
