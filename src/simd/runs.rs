//! Sets as bits, and runs of equal bytes.

use std::ops::Range;

use fearless_simd::u8x64;

use super::*;

/// The positions of the bits that are set, lowest first.
#[inline(always)]
pub fn set_bits(bits: impl Into<u64>) -> impl Iterator<Item = usize> {
    let mut bits = bits.into();
    std::iter::from_fn(move || {
        let lowest = (bits != 0).then(|| bits.trailing_zeros() as usize)?;
        bits &= bits - 1;
        Some(lowest)
    })
}

/// A bit for the last byte of each run of equal ones among the first `len`, which must not be zero.
#[inline(always)]
pub fn run_ends<S: Simd>(simd: S, bytes: &[u8; 64], len: usize) -> u64 {
    let (bytes, last) = (u8x64::load_array_ref(simd, bytes), (len - 1) % 64);
    bytes.simd_ne(bytes.rotate_elements_left::<1>()).to_bitmask() & !(u64::MAX << last) | 1 << last
}

#[inline(always)]
pub fn runs_ending_at(ends: u64) -> impl Iterator<Item = Range<usize>> {
    let mut first = 0;
    set_bits(ends).map(move |last| std::mem::replace(&mut first, last % 64 + 1)..last % 64 + 1)
}

/// Each run of bits that are set, lowest first.
#[inline(always)]
pub fn runs_of(mut bits: u64) -> impl Iterator<Item = Range<usize>> {
    std::iter::from_fn(move || {
        let first = (bits != 0).then(|| bits.trailing_zeros())?;
        let end = first + (bits >> first).trailing_ones();
        bits &= u64::MAX.checked_shl(end).unwrap_or(0);
        Some(first as usize..end as usize)
    })
}

/// Each different value in a vector, with the lanes that have it.
pub struct Distinct<S: Simd> {
    values: u32x8<S>,
    remaining: u64,
}

impl<S: Simd> Distinct<S> {
    #[inline(always)]
    pub fn new(values: u32x8<S>) -> Self {
        Self { values, remaining: 0xFF }
    }
}

impl<S: Simd> Iterator for Distinct<S> {
    type Item = (u32, mask32x8<S>);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let value = *self.values.as_array().get(self.remaining.trailing_zeros() as usize)?;
        let lanes = self.values.simd_eq(value);
        self.remaining &= !lanes.to_bitmask();
        Some((value, lanes))
    }
}
