//! Depth values. They are scaled in double precision, since a float's 24 bits could not round those of the buffer.

use super::{Chunk, Pipeline};
use crate::format::Number;
use crate::pixel::scalar::{limit, map, round_to_word};
use crate::simd::vectorized;

/// Replaces the source's words with the destination's.
pub(super) fn convert(pipeline: &Pipeline, chunk: &mut Chunk) {
    let len = 8 * chunk.vectors();
    let words = &mut chunk.words[0].as_flattened_mut()[..len];
    let depths = &mut bytemuck::cast_slice_mut::<_, f64>(&mut chunk.colors)[..len];
    vectorized!(pipeline.level, _simd => {
        decode(pipeline, words, depths);
        encode(pipeline, depths, words);
    });
}

#[inline(always)]
fn decode(pipeline: &Pipeline, words: &[u32], depths: &mut [f64]) {
    let (from, field) = (&pipeline.from, pipeline.from.only_field());
    let (step, spare_bits) = (1.0 / f64::from(from.one(field)), 32 - u32::from(field.bits));
    match from.number {
        Number::Unsigned => map(words, depths, |word| f64::from(word >> field.shift() & field.mask()) * step),
        Number::Signed => {
            map(words, depths, |word| (f64::from((word << spare_bits).cast_signed() >> spare_bits) * step).max(-1.0));
        }
        _ => map(words, depths, |word| f32::from_bits(word).into()),
    }
}

#[inline(always)]
fn encode(pipeline: &Pipeline, depths: &[f64], words: &mut [u32]) {
    let (to, field, modes) = (&pipeline.to, pipeline.to.only_field(), pipeline.transfer.modes);
    let (scale, bias, one) = (f64::from(modes.depth_scale), f64::from(modes.depth_bias), f64::from(to.one(field)));
    let transfer = |depth: f64| limit(depth * scale + bias, 0.0, 1.0);
    match to.number {
        Number::Unsigned | Number::Signed => {
            map(depths, words, |depth| round_to_word(transfer(depth) * one) << field.shift());
        }
        _ => map(depths, words, |depth| (transfer(depth) as f32).to_bits()),
    }
}
