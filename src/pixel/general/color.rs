//! Between fields and colour components (OpenGL 1.5, tables 2.9 and 4.6).

use half::f16;
use half::slice::HalfFloatSliceExt;

use super::{Chunk, Lanes};
use crate::pixel::Encoding;
use crate::pixel::encoding::{Field, Origin};
use crate::pixel::format::Number;
use crate::pixel::scalar::round_to_word;
use crate::simd::*;

/// Fills the colour planes from the word planes.
pub(super) fn decode(level: Level, from: &Encoding, chunk: &mut Chunk) {
    let vectors = chunk.vectors();
    for (component, plane) in chunk.colors.iter_mut().enumerate() {
        let plane = &mut plane[..vectors];
        match from.component(component) {
            Origin::Zero => plane.fill([0.0; 8]),
            Origin::One => plane.fill([1.0; 8]),
            Origin::Value(field) => {
                let words = &chunk.words[field.word()][..vectors];
                match from.number {
                    Number::Float => plane.copy_from_slice(bytemuck::cast_slice(words)),
                    Number::Half => decode_halves(field, words.as_flattened(), plane.as_flattened_mut()),
                    _ => vectorized!(level, simd => decode_integers(simd, from, field, words, plane)),
                }
            }
        }
    }
}

#[inline(always)]
fn decode_integers<S: Simd>(simd: S, from: &Encoding, field: Field, words: &[Lanes<u32>], plane: &mut [Lanes<f32>]) {
    let step = from.step(field);
    let (shift, mask, spare_bits) = (field.shift(), field.mask(), 32 - u32::from(field.bits));
    let vectors = words.iter().zip(plane);
    if from.number == Number::Signed {
        for (words, out) in vectors {
            let values = (u32x8::simd_from(simd, *words) << (spare_bits - shift)).cast_signed() >> spare_bits;
            (values.to_float::<f32x8<S>>() * step).max(-1.0).store_array(out);
        }
    } else if field.bits == 32 {
        for (words, out) in vectors {
            (u32x8::simd_from(simd, *words).to_float::<f32x8<S>>() * step).store_array(out);
        }
    } else {
        for (words, out) in vectors {
            let values = (u32x8::simd_from(simd, *words) >> shift) & mask;
            (values.cast_signed().to_float::<f32x8<S>>() * step).store_array(out);
        }
    }
}

fn decode_halves(field: Field, words: &[u32], plane: &mut [f32]) {
    let mut halves = [f16::ZERO; Chunk::PIXELS];
    for (half, word) in halves.iter_mut().zip(words) {
        *half = f16::from_bits((word >> field.shift()) as u16);
    }
    halves[..plane.len()].convert_to_f32_slice(plane);
}

/// Fills the word planes from the colour planes, which it may change.
pub(super) fn encode(level: Level, to: &Encoding, chunk: &mut Chunk) {
    let vectors = chunk.vectors();
    let is_float = matches!(to.number, Number::Half | Number::Float);
    if to.sums || (to.clamps && is_float) {
        vectorized!(level, simd => clamp_and_sum(simd, to.sums, chunk));
    }
    for plane in &mut chunk.words[..to.bytes_per_pixel().div_ceil(4)] {
        plane[..vectors].fill([0; 8]);
    }
    for (field, origin) in to.written() {
        let words = &mut chunk.words[field.word()][..vectors];
        let plane = match origin {
            Origin::Zero => continue,
            Origin::One => &[[1.0; 8]; Chunk::PIXELS / 8][..vectors],
            Origin::Value(component) => &chunk.colors[component][..vectors],
        };
        match to.number {
            Number::Float => words.copy_from_slice(bytemuck::cast_slice(plane)),
            Number::Half => encode_halves(field, plane.as_flattened(), words.as_flattened_mut()),
            _ => vectorized!(level, simd => encode_integers(simd, to, field, plane, words)),
        }
    }
}

#[inline(always)]
fn clamp_and_sum<S: Simd>(simd: S, sums: bool, chunk: &mut Chunk) {
    let vectors = chunk.vectors();
    for index in 0..vectors {
        let mut color = [f32x8::splat(simd, 0.0); 4];
        for (component, plane) in color.iter_mut().zip(&chunk.colors) {
            *component = clamp(f32x8::simd_from(simd, plane[index]), 0.0, 1.0);
        }
        if sums {
            color[0] = (color[0] + color[1] + color[2]).min(1.0);
        }
        for (component, plane) in color.into_iter().zip(&mut chunk.colors) {
            component.store_array(&mut plane[index]);
        }
    }
}

#[inline(always)]
fn encode_integers<S: Simd>(simd: S, to: &Encoding, field: Field, plane: &[Lanes<f32>], words: &mut [Lanes<u32>]) {
    let least = if to.number == Number::Signed && !to.clamps { -1.0 } else { 0.0 };
    let one = to.one(field);
    if field.bits == 32 {
        for (values, out) in plane.iter().zip(words) {
            let values = clamp(f32x8::simd_from(simd, *values), least, 1.0);
            for (out, value) in out.iter_mut().zip(values.to_array()) {
                *out = round_to_word(f64::from(value) * f64::from(one));
            }
        }
        return;
    }
    let (shift, mask) = (field.shift(), field.mask());
    for (values, out) in plane.iter().zip(words) {
        let integers = round_to_int(clamp(f32x8::simd_from(simd, *values), least, 1.0) * one as f32);
        (((integers.cast_unsigned() & mask) << shift) | u32x8::simd_from(simd, *out)).store_array(out);
    }
}

fn encode_halves(field: Field, plane: &[f32], words: &mut [u32]) {
    let mut halves = [f16::ZERO; Chunk::PIXELS];
    halves[..plane.len()].convert_from_f32_slice(plane);
    for (word, half) in words.iter_mut().zip(halves) {
        *word |= u32::from(half.to_bits()) << field.shift();
    }
}
