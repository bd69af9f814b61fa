//! Colour and stencil indices. They have 32 bits and no fraction, and their arithmetic wraps.

use super::{Chunk, Pipeline};
use crate::format::Number;
use crate::pixel::Aspect;
use crate::simd::*;

/// Replaces the source's words with the destination's.
pub(super) fn convert(pipeline: &Pipeline, chunk: &mut Chunk) {
    let indices = &mut chunk.words[0].as_flattened_mut()[..chunk.len];
    decode(pipeline, indices);
    let (to, transfer) = (&pipeline.to, pipeline.transfer);
    if to.aspect == Aspect::Index && transfer.modes.map_color {
        let map = &transfer.maps().index_to_index;
        update(indices, |index| from_float(map[index as usize & (map.len() - 1)].round()));
    } else if to.aspect == Aspect::Stencil && transfer.modes.map_stencil {
        let map = &transfer.maps().stencil_to_stencil;
        update(indices, |index| map[index as usize & (map.len() - 1)]);
    }
    // Table 4.5.
    let mask = to.one(to.only_field());
    match to.number {
        Number::Unsigned | Number::Signed => update(indices, |index| index & mask),
        _ => update(indices, |index| (index.cast_signed() as f32).to_bits()),
    }
}

/// Fills the colour planes from the indices in the source's words.
pub(super) fn to_colors(pipeline: &Pipeline, chunk: &mut Chunk) {
    decode(pipeline, &mut chunk.words[0].as_flattened_mut()[..chunk.len]);
    let indices = &chunk.words[0][..chunk.vectors()];
    for (plane, map) in chunk.colors.iter_mut().zip(&pipeline.transfer.maps().index_to_color) {
        let (map, mask) = (bytemuck::cast_slice(map), map.len() as u32 - 1);
        vectorized!(pipeline.level, simd => {
            for (indices, out) in indices.iter().zip(plane) {
                gather(map, u32x8::simd_from(simd, *indices) & mask).bitcast::<f32x8<_>>().store_array(out);
            }
        });
    }
}

/// Turns words into indices, shifted and offset.
fn decode(pipeline: &Pipeline, words: &mut [u32]) {
    let field = pipeline.from.only_field();
    let spare_bits = 32 - u32::from(field.bits);
    match pipeline.from.number {
        Number::Unsigned => update(words, |word| word & field.mask()),
        Number::Signed => update(words, |word| ((word << spare_bits).cast_signed() >> spare_bits).cast_unsigned()),
        _ => update(words, |word| from_float(f32::from_bits(word))),
    }
    let modes = pipeline.transfer.modes;
    let (distance, offset) = (modes.index_shift.unsigned_abs(), modes.index_offset.cast_unsigned());
    match modes.index_shift {
        0..32 => update(words, |index| (index << distance).wrapping_add(offset)),
        -31..0 => update(words, |index| (index >> distance).wrapping_add(offset)),
        _ => words.fill(offset),
    }
}

fn from_float(index: f32) -> u32 {
    index as i64 as u32
}

#[inline(always)]
fn update(values: &mut [u32], change: impl Fn(u32) -> u32) {
    for value in values {
        *value = change(*value);
    }
}
