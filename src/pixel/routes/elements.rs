//! Between unsigned bytes and the other plain types. Elements that are all treated alike need not be sorted into planes:
//! they are converted as one long array, and shuffled while they are bytes.

use super::{OnWords, Shuffle};
use crate::format::Field;
use crate::format::Number;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::{limit, map, round_to_half_word};
use crate::pixel::{Aspect, Encoding};
use crate::simd::*;

pub(in crate::pixel) struct Elements {
    /// Whether the unsigned bytes are the result.
    narrows: bool,
    /// The other side's type, its size, and the value of its lowest bit if it is an integer.
    number: Number,
    size: usize,
    step: f32,
    scale: f32,
    bias: f32,
    shuffle: OnWords<Shuffle>,
}

/// The same pixel with an unsigned byte in place of each element, if those have some other plain type.
fn as_bytes(encoding: &Encoding) -> Option<Encoding> {
    let bits = encoding.fields.iter().flatten().next()?.bits;
    let is_other = matches!((encoding.number, bits), (_, 16 | 32) | (Number::Signed, 8));
    (is_other && encoding.swapped_unit == 1).then(|| {
        let size = bits / 8;
        let fields = encoding.fields.map(|field| field.map(|field| Field { offset: field.offset / size, bits: 8 }));
        Encoding { number: Number::Unsigned, bytes: encoding.bytes / size, fields, ..*encoding }
    })
}

impl Elements {
    pub(super) fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = from.aspect == Aspect::Color && !to.sums;
        let factors = pipeline.arithmetic().filter(|arithmetic| applies && arithmetic.matrix.is_none())?.factors;
        let of = |component: usize| (factors.scale[component], factors.bias[component]);
        let (scale, bias) = of(from.fields.iter().position(Option::is_some)?);
        if (0..4).any(|index| of(index) != if from.fields[index].is_some() { (scale, bias) } else { (1.0, 0.0) }) {
            return None;
        }
        let (narrows, other, shuffle) = match (as_bytes(from), as_bytes(to)) {
            (Some(bytes), None) if to.number == Number::Unsigned => (true, from, OnWords::between(&bytes, to)?),
            (None, Some(bytes)) if from.number == Number::Unsigned && pipeline.is_plain() => {
                (false, to, OnWords::between(from, &bytes)?)
            }
            _ => return None,
        };
        let field = *other.fields.iter().flatten().next()?;
        let (number, size, step) = (other.number, usize::from(field.bits / 8), other.step(field));
        Some(Self { narrows, number, size, step, scale, bias, shuffle })
    }

    pub(super) fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        let (level, len) = (pipeline.level, if self.narrows { input.len() } else { out.len() } / self.size);
        let bytes = &mut bytemuck::bytes_of_mut(&mut chunk.words[0])[..len];
        let floats = &mut bytemuck::cast_slice_mut(&mut chunk.colors)[..len];
        if self.narrows {
            self.narrow(level, input, floats, bytes);
            self.shuffle.run(level, bytes, out);
        } else {
            self.shuffle.run(level, input, bytes);
            self.widen(level, bytes, floats, out);
        }
    }

    /// Elements that are not floats pass through `floats`.
    fn narrow(&self, level: Level, input: &[u8], floats: &mut [f32], bytes: &mut [u8]) {
        let floats = match self.number {
            Number::Float => input,
            Number::Half => {
                halves_to_floats(level, input.as_chunks().0, floats);
                bytemuck::cast_slice(floats)
            }
            _ => {
                vectorized!(level, _simd => self.integers_to_floats(input, floats));
                bytemuck::cast_slice(floats)
            }
        };
        vectorized!(level, simd => self.floats_to_bytes(simd, floats, bytes));
    }

    /// Halves pass through `floats`.
    fn widen(&self, level: Level, bytes: &[u8], floats: &mut [f32], out: &mut [u8]) {
        let widened = if self.number == Number::Half { bytemuck::cast_slice_mut(floats) } else { &mut *out };
        vectorized!(level, _simd => self.expand_bytes(bytes, widened));
        if self.number == Number::Half {
            floats_to_halves(level, floats, out.as_chunks_mut().0);
        }
    }

    #[inline(always)]
    fn integers_to_floats(&self, input: &[u8], floats: &mut [f32]) {
        let step = self.step;
        let signed = |value: f32| limit(value * step, -1.0, 1.0);
        match (self.number, self.size) {
            (Number::Unsigned, 2) => map(input.as_chunks().0, floats, |x| f32::from(u16::from_ne_bytes(x)) * step),
            (Number::Unsigned, _) => map(input.as_chunks().0, floats, |x| u32::from_ne_bytes(x) as f32 * step),
            (_, 1) => map(input, floats, |x| signed(x.cast_signed().into())),
            (_, 2) => map(input.as_chunks().0, floats, |x| signed(i16::from_ne_bytes(x).into())),
            _ => map(input.as_chunks().0, floats, |x| signed(i32::from_ne_bytes(x) as f32)),
        }
    }

    #[inline(always)]
    fn floats_to_bytes<S: Simd>(&self, simd: S, floats: &[u8], bytes: &mut [u8]) {
        let Self { scale, bias, .. } = *self;
        let ((groups, rest), (outputs, rest_bytes)) = (floats.as_chunks(), bytes.as_chunks_mut());
        for (floats, out) in groups.iter().zip(outputs) {
            narrow_floats(simd, scale, bias, floats).store_array(out);
        }
        let byte = |value: f32| round_to_half_word(limit(value * scale + bias, 0.0, 1.0) * 255.0) as u8;
        map(rest.as_chunks().0, rest_bytes, |x| byte(f32::from_ne_bytes(x)));
    }

    /// Halves are left as floats. A byte repeated is exactly its unsigned integer, and half of that, rounded down, is
    /// the nearest signed one.
    #[inline(always)]
    fn expand_bytes(&self, bytes: &[u8], out: &mut [u8]) {
        let sign_bits = u32::from(self.number == Number::Signed);
        match (self.number, self.size) {
            (Number::Half | Number::Float, _) => {
                map(bytes, out.as_chunks_mut().0, |byte| (f32::from(byte) * (1.0 / 255.0)).to_ne_bytes())
            }
            (_, 1) => map(bytes, out, |byte| byte >> 1),
            (_, 2) => map(bytes, out.as_chunks_mut().0, |byte| ((u16::from(byte) * 0x0101) >> sign_bits).to_ne_bytes()),
            _ => map(bytes, out.as_chunks_mut().0, |byte| ((u32::from(byte) * 0x0101_0101) >> sign_bits).to_ne_bytes()),
        }
    }
}

#[inline(always)]
fn narrow_floats<S: Simd>(simd: S, scale: f32, bias: f32, floats: &[u8; 128]) -> u8x32<S> {
    let (quarters, mut values) = (floats.as_chunks().0, [f32x8::splat(simd, 0.0); 4]);
    for (index, values) in values.iter_mut().enumerate() {
        let bytes =
            u8x16::load_array_ref(simd, &quarters[index]).combine(u8x16::load_array_ref(simd, &quarters[index + 4]));
        *values = (bytes.bitcast::<f32x8<S>>() * scale + bias) * 255.0;
    }
    round_pixels(values).bitcast()
}
