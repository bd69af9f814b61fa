//! Between eight stored pixels and their colours as floats.
//!
//! One body serves every format: the places and scales of the fields are data, and only the kind of number is a branch.
//! A missing component is a field with an empty mask, which reads as zero and writes nothing.
//!
//! The components of an integer format travel in the same float lanes, as the bits of 32-bit integers.

use super::small_floats::*;
use super::{Aspect, Channels, Field, Format, Number, srgb};
use crate::simd::*;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Codec {
    pub(super) method: Method,
    words: u8,
    /// Red, green, blue and alpha, as sampling sees them.
    pub(super) read: [Element; 4],
    /// The bits of one if there is no alpha, and otherwise zero.
    missing_alpha: u32,
    /// Each stored field once, with the place of its value in red, green, blue, alpha, zero and one.
    written: [(Element, u8); 4],
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Method {
    Color(Number),
    Integer {
        is_signed: bool,
    },
    Srgb,
    /// Its 24 bits leave a float none to spare, so it needs more care in rounding than a colour.
    FixedDepth,
    FloatDepth,
}

/// A [`Field`], with what converting it needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Element {
    pub word: u8,
    pub shift: u32,
    pub bits: u32,
    pub mask: u32,
    /// The integer that stands for one, and its reciprocal.
    pub one: f32,
    step: f32,
}

impl Element {
    fn new(field: Option<Field>, number: Number) -> Self {
        // A missing one may have any width that every method takes.
        let present = field.unwrap_or(Field { offset: 0, bits: 10 });
        let one = (present.mask() >> u32::from(number == Number::Signed)) as f32;
        let mask = field.map_or(0, Field::mask);
        Self {
            word: present.word() as u8,
            shift: present.shift(),
            bits: present.bits.into(),
            mask,
            one,
            step: 1.0 / one,
        }
    }

    /// The remainder spares a bounds check.
    #[inline(always)]
    fn word(&self) -> usize {
        usize::from(self.word) % 4
    }

    #[inline(always)]
    fn extract<S: Simd>(&self, words: &[u32x8<S>; 4]) -> u32x8<S> {
        (words[self.word()] >> self.shift) & self.mask
    }

    #[inline(always)]
    pub fn decode_unsigned<S: Simd>(&self, field: u32x8<S>) -> f32x8<S> {
        field.cast_signed().to_float::<f32x8<S>>() * self.step
    }

    #[inline(always)]
    pub fn extend_sign<S: Simd>(&self, field: u32x8<S>) -> i32x8<S> {
        let sign = self.mask ^ (self.mask >> 1);
        ((field ^ sign) - sign).cast_signed()
    }

    #[inline(always)]
    pub fn decode_signed<S: Simd>(&self, field: u32x8<S>) -> f32x8<S> {
        (self.extend_sign(field).to_float::<f32x8<S>>() * self.step).max(-1.0)
    }

    #[inline(always)]
    fn encode_integer<S: Simd>(&self, value: f32x8<S>, is_signed: bool) -> u32x8<S> {
        let greatest = (self.mask >> 1).cast_signed();
        match is_signed {
            true => value.bitcast::<i32x8<S>>().max(!greatest).min(greatest).cast_unsigned(),
            false => value.bitcast::<u32x8<S>>().min(self.mask),
        }
    }

    #[inline(always)]
    fn encode_unsigned<S: Simd>(&self, value: f32x8<S>) -> u32x8<S> {
        round_to_int(clamp(value, 0.0, 1.0) * self.one).cast_unsigned()
    }

    #[inline(always)]
    fn encode_signed<S: Simd>(&self, value: f32x8<S>) -> u32x8<S> {
        round_to_int(clamp_signed(value) * self.one).cast_unsigned()
    }
}

impl Method {
    #[inline(always)]
    fn one(self) -> f32 {
        if matches!(self, Self::Integer { .. }) { f32::from_bits(1) } else { 1.0 }
    }
}

/// `values` limited to -1..=1, with NaN giving zero.
#[inline(always)]
pub fn clamp_signed<S: Simd>(values: f32x8<S>) -> f32x8<S> {
    (clamp(values, -1.0, 1.0).bitcast::<u32x8<S>>() & mask_bits(values.simd_eq(values))).bitcast()
}

/// An array of `$result` for each of the four values of `$index`. Unlike a closure, it keeps the vector level.
macro_rules! four {
    (|$index:ident| $result:expr) => {
        [four!(0, $index, $result), four!(1, $index, $result), four!(2, $index, $result), four!(3, $index, $result)]
    };
    ($value:literal, $index:ident, $result:expr) => {{
        let $index: usize = $value;
        $result
    }};
}

impl Codec {
    /// With `converts_srgb`, the stored red, green and blue are sRGB bytes and the floats are linear.
    pub fn new(format: Format, channels: Channels, converts_srgb: bool) -> Self {
        let number = format.number();
        let (method, channels) = match format.aspect() {
            Aspect::Depth if number.is_float() => (Method::FloatDepth, Channels::Red),
            Aspect::Depth => (Method::FixedDepth, Channels::Red),
            Aspect::Integer => (Method::Integer { is_signed: number == Number::Signed }, channels),
            _ if converts_srgb && format.is_packed_color() && format != Format::Rgb565 => (Method::Srgb, channels),
            _ => (Method::Color(number), channels),
        };
        let fields = format.fields(channels);
        let read = channels.expand(fields, None, None);
        let sources = channels.expand([0, 1, 2, 3], 4, 5);
        let written = std::array::from_fn(|index| {
            let is_first = !fields[..index].contains(&fields[index]);
            (Element::new(fields[index].filter(|_| is_first), number), sources[index])
        });
        Self {
            method,
            words: format.bytes_per_pixel().div_ceil(4) as u8,
            read: read.map(|field| Element::new(field, number)),
            missing_alpha: if read[3].is_none() { method.one().to_bits() } else { 0 },
            written,
        }
    }

    /// The 32-bit words that hold a pixel: 1 to 4.
    #[inline(always)]
    pub fn words(&self) -> usize {
        self.words.into()
    }

    /// The component that stands for one.
    #[inline(always)]
    pub fn one(&self) -> f32 {
        self.method.one()
    }

    /// The least and greatest values of a fixed-point format.
    pub fn range(&self) -> Option<[f32; 2]> {
        match self.method {
            Method::Color(Number::Unsigned) | Method::Srgb | Method::FixedDepth => Some([0.0, 1.0]),
            Method::Color(Number::Signed) => Some([-1.0, 1.0]),
            Method::Color(_) | Method::Integer { .. } | Method::FloatDepth => None,
        }
    }

    /// The bits of each word that a colour mask lets change. Red governs luminance and intensity.
    pub fn write_mask(&self, writable: [bool; 4]) -> [u32; 4] {
        let mut masks = [0; 4];
        for (element, source) in &self.written {
            if writable.get(usize::from(*source)) == Some(&true) {
                masks[element.word()] |= element.mask << element.shift;
            }
        }
        masks
    }

    /// The colours that sampling gives, with a depth as red. Words and bits that the format does not use are ignored.
    #[inline(always)]
    pub fn decode<S: Simd>(&self, words: [u32x8<S>; 4]) -> [f32x8<S>; 4] {
        let read = &self.read;
        let fields = four!(|index| read[index].extract(&words));
        let zero = f32x8::splat(words[0].token(), 0.0);
        let mut colors = match self.method {
            Method::Color(Number::Unsigned) => four!(|index| read[index].decode_unsigned(fields[index])),
            Method::Color(Number::Signed) => four!(|index| read[index].decode_signed(fields[index])),
            Method::Color(Number::Float) | Method::FloatDepth | Method::Integer { is_signed: false } => {
                four!(|index| fields[index].bitcast())
            }
            Method::Integer { is_signed: true } => four!(|index| read[index].extend_sign(fields[index]).bitcast()),
            Method::Color(number @ (Number::Half | Number::UnsignedFloat)) => {
                // An unsigned float is the leading bits of a half, after the sign.
                let width = if number == Number::Half { 16 } else { 15 };
                four!(|index| decode_half(fields[index] << (width - read[index].bits)))
            }
            Method::Color(Number::SharedExponent) => {
                let [red, green, blue] = decode_shared_exponent(words[0]);
                [red, green, blue, zero]
            }
            Method::Srgb => {
                let alpha = read[3].decode_unsigned(fields[3]);
                [srgb::decode(fields[0]), srgb::decode(fields[1]), srgb::decode(fields[2]), alpha]
            }
            Method::FixedDepth => [fields[0].cast_signed().to_float::<f32x8<S>>() / read[0].one, zero, zero, zero],
        };
        colors[3] = (colors[3].bitcast::<u32x8<S>>() | self.missing_alpha).bitcast();
        colors
    }

    /// The stored form of the nearest values that the format has. Unused words and bits are zero.
    #[inline(always)]
    pub fn encode<S: Simd>(&self, [red, green, blue, alpha]: [f32x8<S>; 4]) -> [u32x8<S>; 4] {
        let simd = red.token();
        let sources = [red, green, blue, alpha, f32x8::splat(simd, 0.0), f32x8::splat(simd, self.one())];
        let values = four!(|index| sources[usize::from(self.written[index].1).min(5)]);
        let elements = four!(|index| &self.written[index].0);
        let zero = u32x8::splat(simd, 0);
        let fields = match self.method {
            Method::Color(Number::Unsigned) => four!(|index| elements[index].encode_unsigned(values[index])),
            Method::Color(Number::Signed) => four!(|index| elements[index].encode_signed(values[index])),
            Method::Color(Number::Float) => four!(|index| values[index].bitcast()),
            Method::Integer { is_signed } => four!(|index| elements[index].encode_integer(values[index], is_signed)),
            Method::Color(Number::Half) => four!(|index| encode_half(values[index])),
            Method::Color(Number::UnsignedFloat) => {
                let [red, green] = [encode_unsigned_float(red, 11), encode_unsigned_float(green, 11)];
                [red, green, encode_unsigned_float(blue, 10), zero]
            }
            Method::Color(Number::SharedExponent) => {
                return [encode_shared_exponent([red, green, blue]), zero, zero, zero];
            }
            Method::Srgb => {
                let alpha = elements[3].encode_unsigned(values[3]);
                [srgb::encode(values[0]), srgb::encode(values[1]), srgb::encode(values[2]), alpha]
            }
            Method::FixedDepth => {
                let steps = (clamp(red, 0.0, 1.0) * elements[0].one).round_ties_even();
                [steps.to_int::<i32x8<S>>().cast_unsigned(), zero, zero, zero]
            }
            // Adding zero turns -0 into +0.
            Method::FloatDepth => [(clamp(red, 0.0, 1.0) + 0.0).bitcast(), zero, zero, zero],
        };
        let mut words = [zero; 4];
        for (element, field) in elements.into_iter().zip(fields) {
            words[element.word()] |= (field & element.mask) << element.shift;
        }
        words
    }

    /// [`encode`](Self::encode) for one colour.
    pub fn encode_one(&self, color: [f32; 4]) -> [u32; 4] {
        vectorized!(Level::current(), simd => {
            let words = self.encode(four!(|index| f32x8::splat(simd, color[index])));
            four!(|index| words[index].to_array()[0])
        })
    }
}
