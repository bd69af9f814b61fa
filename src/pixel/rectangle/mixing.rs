//! Linear interpolation between pixels of four bytes, or of four floats.

use crate::simd::{Level, vectorized};

/// The weight of a whole pixel when bytes are mixed.
const FULL_WEIGHT: u32 = 256;

/// The weight of the second of two pixels, for floats and for bytes.
#[derive(Clone, Copy, bytemuck::Zeroable)]
pub(super) struct Weight {
    fraction: f32,
    fixed: u32,
}

impl Weight {
    pub fn new(fraction: f64) -> Self {
        Self { fraction: fraction as f32, fixed: (fraction * f64::from(FULL_WEIGHT) + 0.5) as u32 }
    }
}

pub(super) fn mix_rows(level: Level, pixel_bytes: usize, rows: [&[u8]; 2], weight: Weight, out: &mut [u8]) {
    vectorized!(level, _simd => match pixel_bytes {
        4 => mix_each(rows, weight, out, mix_bytes),
        _ => mix_each(rows, weight, out, mix_floats),
    });
}

#[inline(always)]
fn mix_each<const SIZE: usize>(
    [first, second]: [&[u8]; 2],
    weight: Weight,
    out: &mut [u8],
    mix: impl Fn([u8; SIZE], [u8; SIZE], Weight) -> [u8; SIZE],
) {
    for ((out, &first), &second) in out.as_chunks_mut().0.iter_mut().zip(first.as_chunks().0).zip(second.as_chunks().0)
    {
        *out = mix(first, second, weight);
    }
}

/// Works on two components at once, each in its own half of a word.
#[inline(always)]
pub(super) fn mix_bytes(first: [u8; 4], second: [u8; 4], Weight { fixed: weight, .. }: Weight) -> [u8; 4] {
    const EVEN_BYTES: u32 = 0x00FF_00FF;
    let (first, second) = (u32::from_ne_bytes(first), u32::from_ne_bytes(second));
    let pair = |shift: u32| {
        (first >> shift & EVEN_BYTES) * (FULL_WEIGHT - weight) + (second >> shift & EVEN_BYTES) * weight + 0x0080_0080
    };
    (pair(0) >> 8 & EVEN_BYTES | pair(8) & !EVEN_BYTES).to_ne_bytes()
}

/// Equal values stay exact, and a neighbour with no weight has no effect even if it is infinite.
#[inline(always)]
pub(super) fn mix_floats(first: [u8; 16], second: [u8; 16], Weight { fraction, .. }: Weight) -> [u8; 16] {
    let (mut mixed, second): ([f32; 4], [f32; 4]) = (bytemuck::cast(first), bytemuck::cast(second));
    for (value, other) in mixed.iter_mut().zip(second) {
        let between = *value * (1.0 - fraction) + other * fraction;
        *value = if fraction == 0.0 || *value == other { *value } else { between };
    }
    bytemuck::cast(mixed)
}
