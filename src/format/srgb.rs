//! Between sRGB bytes and linear values, each way by one lookup and correctly rounded.
//!
//! To encode, the floats from 2⁻¹³ to 1 are sorted into buckets by their high 16 bits. A bucket is so narrow that the
//! byte changes at most once within it. Its entry holds the first byte above the low 16 bits, and in them what makes
//! the sum with a float's own low bits carry just where the byte changes.

use crate::simd::*;

/// Everything below this encodes to zero.
const LEAST: f32 = 1.0 / 8192.0;
const BUCKETS: usize = ((1f32.to_bits() - LEAST.to_bits()) >> 16) as usize + 1;

static LINEAR: [u32; 256] = {
    let (mut table, mut byte) = ([0; 256], 0);
    while byte < 256 {
        table[byte] = (to_linear(byte as f64) as f32).to_bits();
        byte += 1;
    }
    table
};

static ENCODED: [u32; BUCKETS] = {
    let (mut table, mut bucket) = ([0; BUCKETS], 0);
    let (mut byte, mut next) = (0, first_above(0));
    while bucket < BUCKETS {
        let start = LEAST.to_bits() + ((bucket as u32) << 16);
        if next <= start {
            byte += 1;
            next = first_above(byte);
        }
        table[bucket] = (byte << 16) + 0x1_0000u32.saturating_sub(next - start);
        bucket += 1;
    }
    table
};

/// The bits of the least float that is nearer to the next byte than to `byte`.
const fn first_above(byte: u32) -> u32 {
    let midpoint = to_linear(byte as f64 + 0.5);
    let nearest = midpoint as f32;
    nearest.to_bits() + ((nearest as f64) < midpoint) as u32
}

/// EXT_texture_sRGB's formula, of a value in 0..=255.
const fn to_linear(byte: f64) -> f64 {
    let encoded = byte / 255.0;
    if encoded <= 0.04045 {
        return encoded / 12.92;
    }
    // The power 2.4 is the square times the square's fifth root, which Newton's method finds at compile time.
    let base = (encoded + 0.055) / 1.055;
    let square = base * base;
    let (mut root, mut round) = (1.0, 0);
    while round < 16 {
        root = (4.0 * root + square / (root * root * root * root)) / 5.0;
        round += 1;
    }
    square * root
}

#[inline(always)]
pub fn decode<S: Simd>(bytes: u32x8<S>) -> f32x8<S> {
    gather(&LINEAR, bytes).bitcast()
}

/// The same for one byte of each word, and quicker.
#[inline(always)]
pub fn decode_stored<S: Simd>(simd: S, words: &Stored<u32>, byte: usize) -> f32x8<S> {
    gather_by_byte(simd, &LINEAR, words, byte).bitcast()
}

/// Clamps, with NaN giving zero.
#[inline(always)]
pub fn encode<S: Simd>(linear: f32x8<S>) -> u32x8<S> {
    let place = clamp(linear, LEAST, 1.0).bitcast::<u32x8<S>>() - LEAST.to_bits();
    (gather(&ENCODED, place >> 16) + (place & 0xFFFF)) >> 16
}
