//! Between planes of floats and the half floats in planes of words.

use super::Chunk;
use crate::pixel::scalar::map;
use crate::simd::{Level, floats_to_halves, halves_to_floats};

/// Fills `floats` from the halves at bit `shift` of `words`.
pub(super) fn decode(level: Level, words: &[u32], shift: u32, floats: &mut [f32]) {
    let mut halves = [0; Chunk::PIXELS];
    map(words, &mut halves, |word| (word >> shift) as u16);
    halves_to_floats(level, bytemuck::cast_slice(&halves[..floats.len()]), floats);
}

/// Sets the bits of the halves in `words`, from bit `shift` on.
pub(super) fn encode(level: Level, floats: &[f32], shift: u32, words: &mut [u32]) {
    let mut halves = [0u16; Chunk::PIXELS];
    floats_to_halves(level, floats, bytemuck::cast_slice_mut(&mut halves[..floats.len()]));
    for (word, half) in words.iter_mut().zip(halves) {
        *word |= u32::from(half) << shift;
    }
}

/// Turns pixels of one half into pixels of one float.
pub(super) fn widen(level: Level, chunk: &mut Chunk) {
    let words = chunk.words[0];
    decode(level, words.as_flattened(), 0, &mut bytemuck::cast_slice_mut(&mut chunk.words[0])[..chunk.len]);
}

/// The reverse of [`widen`].
pub(super) fn narrow(level: Level, chunk: &mut Chunk) {
    let floats = std::mem::take(&mut chunk.words[0]);
    encode(level, &bytemuck::cast_slice(&floats)[..chunk.len], 0, chunk.words[0].as_flattened_mut());
}
