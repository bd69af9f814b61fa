//! Between fields and colour components (OpenGL 1.5, tables 2.9 and 4.6).
//!
//! Each component is one loop over a plane: its field is cut out of a plane of words and scaled, or on the way back is
//! rounded and or-ed into one. The kind of number is chosen outside the loop.

use super::{Chunk, Lanes, Pipeline, halves};
use crate::format::*;
use crate::pixel::Encoding;
use crate::pixel::encoding::Origin;
use crate::pixel::scalar::round_to_word;
use crate::simd::*;

/// Fills the colour planes from the word planes.
pub(super) fn decode(level: Level, from: &Encoding, chunk: &mut Chunk) {
    let vectors = chunk.vectors();
    if from.number == Number::SharedExponent {
        return vectorized!(level, simd => decode_shared(simd, chunk));
    }
    for (component, plane) in chunk.colors.iter_mut().enumerate() {
        let plane = &mut plane[..vectors];
        match from.component(component) {
            Origin::Zero => plane.fill([0.0; 8]),
            Origin::One => plane.fill([1.0; 8]),
            Origin::Value(field) => {
                let words = &chunk.words[field.word()][..vectors];
                match from.number {
                    Number::Float => plane.copy_from_slice(bytemuck::cast_slice(words)),
                    Number::Half => {
                        halves::decode(level, words.as_flattened(), field.shift(), plane.as_flattened_mut())
                    }
                    Number::UnsignedFloat => {
                        vectorized!(level, simd => decode_unsigned_floats(simd, field, words, plane))
                    }
                    _ => vectorized!(level, simd => decode_integers(simd, from, field, words, plane)),
                }
            }
        }
    }
}

#[inline(always)]
fn decode_shared<S: Simd>(simd: S, chunk: &mut Chunk) {
    for index in 0..chunk.vectors() {
        let colors = decode_shared_exponent(u32x8::simd_from(simd, chunk.words[0][index]));
        for (values, plane) in colors.into_iter().zip(&mut chunk.colors) {
            values.store_array(&mut plane[index]);
        }
        chunk.colors[3][index] = [1.0; 8];
    }
}

#[inline(always)]
fn decode_unsigned_floats<S: Simd>(simd: S, field: Field, words: &[Lanes<u32>], plane: &mut [Lanes<f32>]) {
    for (words, out) in words.iter().zip(plane) {
        let fields = (u32x8::simd_from(simd, *words) >> field.shift()) & field.mask();
        decode_unsigned_float(fields, field.bits.into()).store_array(out);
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

/// Fills the word planes from the colour planes, which it may change.
pub(super) fn encode(pipeline: &Pipeline, chunk: &mut Chunk) {
    let (level, to, vectors) = (pipeline.level, &pipeline.to, chunk.vectors());
    // An unsigned field is clamped as it is written.
    if to.sums || (to.clamps && to.number != Number::Unsigned) {
        vectorized!(level, simd => clamp_and_sum(simd, to, chunk));
    }
    if to.number == Number::SharedExponent {
        return vectorized!(level, simd => encode_shared(simd, chunk));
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
            Number::Half => halves::encode(level, plane.as_flattened(), field.shift(), words.as_flattened_mut()),
            Number::UnsignedFloat => vectorized!(level, simd => encode_unsigned_floats(simd, field, plane, words)),
            _ if field.bits == 32 => {
                let steps = whole_steps(pipeline, origin);
                vectorized!(level, simd => encode_words(simd, to, field, steps, plane, words));
            }
            _ => vectorized!(level, simd => encode_integers(simd, to, field, plane, words)),
        }
    }
}

#[inline(always)]
fn encode_shared<S: Simd>(simd: S, chunk: &mut Chunk) {
    for index in 0..chunk.vectors() {
        let mut colors = [f32x8::splat(simd, 0.0); 3];
        for (values, plane) in colors.iter_mut().zip(&chunk.colors) {
            *values = f32x8::simd_from(simd, plane[index]);
        }
        encode_shared_exponent(colors).store_array(&mut chunk.words[0][index]);
    }
}

#[inline(always)]
fn encode_unsigned_floats<S: Simd>(simd: S, field: Field, plane: &[Lanes<f32>], words: &mut [Lanes<u32>]) {
    for (values, out) in plane.iter().zip(words) {
        let fields = encode_unsigned_float(f32x8::simd_from(simd, *values), field.bits.into());
        ((fields << field.shift()) | u32x8::simd_from(simd, *out)).store_array(out);
    }
}

#[inline(always)]
fn clamp_and_sum<S: Simd>(simd: S, to: &Encoding, chunk: &mut Chunk) {
    let Encoding { clamps, sums, .. } = *to;
    for index in 0..chunk.vectors() {
        let mut color = [f32x8::splat(simd, 0.0); 4];
        for (component, plane) in color.iter_mut().zip(&chunk.colors) {
            let values = f32x8::simd_from(simd, plane[index]);
            *component = if clamps { clamp(values, 0.0, 1.0) } else { values };
        }
        if sums {
            let sum = color[0] + color[1] + color[2];
            color[0] = if clamps { sum.min(1.0) } else { sum };
        }
        for (component, plane) in color.into_iter().zip(&mut chunk.colors) {
            component.store_array(&mut plane[index]);
        }
    }
}

/// Limits values to the range of an integer field, with NaN giving zero.
#[inline(always)]
fn normalized<S: Simd>(values: f32x8<S>, is_signed: bool) -> f32x8<S> {
    if is_signed { clamp_signed(values) } else { clamp(values, 0.0, 1.0) }
}

/// How many steps make one, if a value is known to be a whole number of its source's steps.
fn whole_steps(pipeline: &Pipeline, origin: Origin<usize>) -> Option<u32> {
    let Pipeline { from, to, .. } = pipeline;
    let Origin::Value(component) = origin else { return None };
    let terms = if to.sums && component == 0 { &from.fields[..3] } else { &from.fields[component..=component] };
    let first = *terms.iter().flatten().next()?;
    let are_alike = first.bits <= 16 && terms.iter().flatten().all(|field| field.bits == first.bits);
    let are_integers = matches!(from.number, Number::Unsigned | Number::Signed);
    (pipeline.is_plain() && are_integers && are_alike).then(|| from.one(first))
}

/// A float has only 24 of a word's 32 bits. Where it stands for so many whole `steps`, those are scaled instead.
#[inline(always)]
fn encode_words<S: Simd>(
    simd: S,
    to: &Encoding,
    field: Field,
    steps: Option<u32>,
    plane: &[Lanes<f32>],
    words: &mut [Lanes<u32>],
) {
    let (is_signed, factor) = (to.number == Number::Signed, f64::from(to.one(field)) / f64::from(steps.unwrap_or(1)));
    for (values, out) in plane.iter().zip(words) {
        let mut values = normalized(f32x8::simd_from(simd, *values), is_signed);
        if let Some(steps) = steps {
            values = round_to_int(values * steps as f32).to_float();
        }
        for (out, value) in out.iter_mut().zip(values.to_array()) {
            *out = round_to_word(f64::from(value) * factor);
        }
    }
}

#[inline(always)]
fn encode_integers<S: Simd>(simd: S, to: &Encoding, field: Field, plane: &[Lanes<f32>], words: &mut [Lanes<u32>]) {
    let (is_signed, one) = (to.number == Number::Signed, to.one(field));
    let (shift, mask) = (field.shift(), field.mask());
    for (values, out) in plane.iter().zip(words) {
        let integers = round_to_int(normalized(f32x8::simd_from(simd, *values), is_signed) * one as f32);
        (((integers.cast_unsigned() & mask) << shift) | u32x8::simd_from(simd, *out)).store_array(out);
    }
}
