//! Between one-byte components and wider ones. Elements that are all treated alike need not be sorted into planes:
//! they are converted as one long array, and shuffled while they are bytes.

use super::{OnWords, Shuffle};
use crate::pixel::encoding::Field;
use crate::pixel::format::Number;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::{limit, map, round_to_half_word};
use crate::pixel::{Encoding, Kind};
use crate::simd::*;

pub(in crate::pixel) struct Elements {
    /// Whether the source is the wide side.
    narrows: bool,
    number: Number,
    scale: f32,
    bias: f32,
    shuffle: OnWords<Shuffle>,
}

/// The same pixel with a byte in place of each element, if those are floats or 16-bit integers.
fn as_bytes(encoding: &Encoding) -> Option<Encoding> {
    let size = match encoding.number {
        Number::Unsigned | Number::Signed => 2,
        Number::Float => 4,
        Number::Half => return None,
    };
    let is_wide = encoding.swapped_unit == 1 && encoding.fields.iter().flatten().all(|field| field.bits == 8 * size);
    let fields = encoding.fields.map(|field| field.map(|field| Field { offset: field.offset / size, bits: 8 }));
    is_wide.then_some(Encoding { number: Number::Unsigned, bytes: encoding.bytes / size, fields, ..*encoding })
}

impl Elements {
    pub(super) fn plan(pipeline: &Pipeline) -> Option<Self> {
        let Pipeline { from, to, .. } = pipeline;
        let applies = from.kind == Kind::Color && !to.sums;
        let factors = pipeline.arithmetic().filter(|arithmetic| applies && arithmetic.matrix.is_none())?.factors;
        let of = |component: usize| (factors.scale[component], factors.bias[component]);
        let (scale, bias) = of(from.fields.iter().position(Option::is_some)?);
        if (0..4).any(|index| of(index) != if from.fields[index].is_some() { (scale, bias) } else { (1.0, 0.0) }) {
            return None;
        }
        let (narrows, number, shuffle) = match (as_bytes(from), as_bytes(to)) {
            (Some(narrow), None) if to.number == Number::Unsigned => {
                (true, from.number, OnWords::between(&narrow, to)?)
            }
            (None, Some(narrow)) if from.number == Number::Unsigned && pipeline.is_plain() => {
                (false, Some(to.number).filter(|&number| number != Number::Signed)?, OnWords::between(from, &narrow)?)
            }
            _ => return None,
        };
        Some(Self { narrows, number, scale, bias, shuffle })
    }

    pub(super) fn run(&self, pipeline: &Pipeline, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        let (level, size) = (pipeline.level, if self.number == Number::Float { 4 } else { 2 });
        let len = if self.narrows { input.len() } else { out.len() } / size;
        let bytes = &mut bytemuck::bytes_of_mut(&mut chunk.words[0])[..len];
        if self.narrows {
            vectorized!(level, simd => self.narrow(simd, input, bytes));
            self.shuffle.run(level, bytes, out);
        } else {
            self.shuffle.run(level, input, bytes);
            vectorized!(level, _simd => self.widen(bytes, out));
        }
    }

    #[inline(always)]
    fn narrow<S: Simd>(&self, simd: S, input: &[u8], bytes: &mut [u8]) {
        let Self { scale, bias, .. } = *self;
        let byte = |value: f32| round_to_half_word(limit(value * scale + bias, 0.0, 1.0) * 255.0) as u8;
        match self.number {
            Number::Unsigned => {
                map(input.as_chunks().0, bytes, |x| byte(f32::from(u16::from_ne_bytes(x)) * (1.0 / 65535.0)))
            }
            Number::Signed => map(input.as_chunks().0, bytes, |x| {
                byte(limit(f32::from(i16::from_ne_bytes(x)) * (1.0 / 32767.0), -1.0, 1.0))
            }),
            _ => {
                let ((groups, rest), (outputs, rest_bytes)) = (input.as_chunks(), bytes.as_chunks_mut());
                for (floats, out) in groups.iter().zip(outputs) {
                    narrow_floats(simd, scale, bias, floats).store_array(out);
                }
                map(rest.as_chunks().0, rest_bytes, |x| byte(f32::from_ne_bytes(x)));
            }
        }
    }

    #[inline(always)]
    fn widen(&self, bytes: &[u8], out: &mut [u8]) {
        match self.number {
            Number::Float => map(bytes, out.as_chunks_mut().0, |byte| (f32::from(byte) * (1.0 / 255.0)).to_ne_bytes()),
            _ => map(bytes, out.as_chunks_mut().0, |byte| [byte; 2]),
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
