//! Between pixels whose elements are bytes, shorts, halves or floats, with at most a scale and a bias.
//!
//! One shuffle puts the source's elements in the order of the result, fills in the zeros and ones that it lacks, and
//! swaps their bytes if need be. From then on a row is one long array of like elements, which become floats, are scaled
//! and biased by a repeating pattern, and take the result's type. Steps that would change nothing are left out.

use super::reorder::Reorder;
use crate::format::{Field, Number};
use crate::pixel::encoding::Origin;
use crate::pixel::general::{Chunk, Pipeline};
use crate::pixel::scalar::{limit, map, round_to_half_word};
use crate::pixel::{Aspect, Encoding, ScaleBias};
use crate::simd::*;

/// Elements in whole pixels of every size, and in whole vectors.
const PERIOD: usize = 24;

pub(in crate::pixel) struct Arrays {
    reorder: Option<Reorder>,
    from: Element,
    to: Element,
    /// The scale and the bias of each element.
    factors: Option<[[f32; PERIOD]; 2]>,
    clamps: bool,
}

#[derive(Clone, Copy, PartialEq)]
struct Element {
    number: Number,
    size: usize,
}

impl Element {
    /// That of an encoding whose elements are all alike, unless they are 32-bit integers, which no float holds.
    fn of(encoding: &Encoding) -> Option<Self> {
        let bits = encoding.fields.iter().flatten().next()?.bits;
        let is_plain = match encoding.number {
            Number::Unsigned | Number::Signed => matches!(bits, 8 | 16),
            number => matches!(number, Number::Half | Number::Float),
        };
        (is_plain && encoding.aspect == Aspect::Color)
            .then_some(Self { number: encoding.number, size: (bits / 8).into() })
    }

    /// The bits of one.
    fn one(self) -> u32 {
        let all = Field { offset: 0, bits: 8 * self.size as u8 }.mask();
        match self.number {
            Number::Unsigned => all,
            Number::Signed => all >> 1,
            Number::Half => half::f16::ONE.to_bits().into(),
            _ => 1f32.to_bits(),
        }
    }

    fn decode(self, level: Level, input: &[u8], floats: &mut [f32]) {
        let (step, pairs) = (1.0 / self.one() as f32, input.as_chunks().0);
        let signed = |value: f32| limit(value * step, -1.0, 1.0);
        match self.number {
            Number::Half => halves_to_floats(level, pairs, floats),
            Number::Float => bytemuck::cast_slice_mut(floats).copy_from_slice(input),
            _ => vectorized!(level, _simd => match (self.number, self.size) {
                (Number::Unsigned, 1) => map(input, floats, |x| f32::from(x) * step),
                (Number::Unsigned, _) => map(pairs, floats, |x| f32::from(u16::from_ne_bytes(x)) * step),
                (_, 1) => map(input, floats, |x| signed(x.cast_signed().into())),
                _ => map(pairs, floats, |x| signed(i16::from_ne_bytes(x).into())),
            }),
        }
    }

    fn encode(self, level: Level, floats: &[f32], out: &mut [u8]) {
        let (one, least) = (self.one() as f32, if self.number == Number::Signed { -1.0 } else { 0.0 });
        let integer =
            |value: f32| round_to_half_word(if value.is_nan() { 0.0 } else { limit(value, least, 1.0) } * one);
        match self.number {
            Number::Half => floats_to_halves(level, floats, out.as_chunks_mut().0),
            Number::Float => out.copy_from_slice(bytemuck::cast_slice(floats)),
            _ => vectorized!(level, _simd => match self.size {
                1 => map(floats, out, |value| integer(value) as u8),
                _ => map(floats, out.as_chunks_mut().0, |value| integer(value).to_ne_bytes()),
            }),
        }
    }
}

impl Arrays {
    pub(super) fn plan(pipeline: &Pipeline) -> Option<Self> {
        let applies = !pipeline.to.sums && pipeline.to.swapped_unit == 1;
        let factors = pipeline.arithmetic().filter(|arithmetic| applies && arithmetic.matrix.is_none())?.factors;
        let (from, to) = (Element::of(&pipeline.from)?, Element::of(&pipeline.to)?);
        let count = pipeline.to.bytes_per_pixel() / to.size;
        let place = |field: Field| usize::from(field.offset / 8) / to.size;

        let mut origins = [Origin::Zero; 4];
        pipeline.to.written_from(&pipeline.from).for_each(|(field, origin)| origins[place(field)] = origin);
        let reorder = Reorder::new(&pipeline.from, &origins[..count], from.size, from.one());
        if reorder.is_some() && !pipeline.level.shuffles_bytes() {
            return None;
        }

        let mut by_element = [(1.0, 0.0); 4];
        for (field, origin) in pipeline.to.written() {
            if let Origin::Value(component) = origin {
                by_element[place(field)] = (factors.scale[component], factors.bias[component]);
            }
        }
        let factors = (*factors != ScaleBias::IDENTITY).then(|| {
            [
                std::array::from_fn(|index| by_element[index % count].0),
                std::array::from_fn(|index| by_element[index % count].1),
            ]
        });
        let clamps = pipeline.to.clamps && to.number != Number::Unsigned && !pipeline.stays_within_unit_range();
        Some(Self { reorder, from, to, factors, clamps })
    }

    /// Whether elements keep their bits.
    fn only_reorders(&self) -> bool {
        self.from == self.to && self.factors.is_none() && !self.clamps
    }

    /// For at most a chunk of pixels.
    pub(super) fn run(&self, level: Level, input: &[u8], out: &mut [u8], chunk: &mut Chunk) {
        let len = out.len() / self.to.size;
        let floats: &mut [f32] = bytemuck::cast_slice_mut(&mut chunk.colors);
        match &self.reorder {
            Some(reorder) if self.only_reorders() => return reorder.run(level, input, out),
            Some(reorder) if self.from.number == Number::Float => {
                reorder.run(level, input, bytemuck::cast_slice_mut(&mut floats[..len]));
            }
            Some(reorder) => {
                let reordered = &mut bytemuck::bytes_of_mut(&mut chunk.words)[..len * self.from.size];
                reorder.run(level, input, reordered);
                self.from.decode(level, reordered, &mut floats[..len]);
            }
            None => self.from.decode(level, input, &mut floats[..len]),
        }
        if self.factors.is_some() || self.clamps {
            vectorized!(level, simd => self.adjust(simd, &mut floats.as_chunks_mut().0[..len.div_ceil(8)]));
        }
        self.to.encode(level, &floats[..len], out);
    }

    #[inline(always)]
    fn adjust<S: Simd>(&self, simd: S, floats: &mut [[f32; 8]]) {
        if let Some([scales, biases]) = &self.factors {
            for phase in 0..PERIOD / 8 {
                let scales = f32x8::from_slice(simd, &scales[8 * phase..][..8]);
                let biases = f32x8::from_slice(simd, &biases[8 * phase..][..8]);
                // Multiplying by one and adding zero would change -0.
                let is_kept = scales.simd_eq(1.0) & biases.simd_eq(0.0);
                for lanes in floats.iter_mut().skip(phase).step_by(PERIOD / 8) {
                    let values = f32x8::load_array_ref(simd, lanes);
                    is_kept.select(values, values * scales + biases).store_array(lanes);
                }
            }
        }
        for lanes in floats.iter_mut().filter(|_| self.clamps) {
            clamp(f32x8::load_array_ref(simd, lanes), 0.0, 1.0).store_array(lanes);
        }
    }
}
