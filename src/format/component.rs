//! Decodes one component of stored pixels, for loops that take a component at a time.

use super::codec::{Codec, Element, Method};
use super::small_floats::{decode_half, decode_half_at, shared_step};
use super::{Number, srgb};
use crate::simd::*;

/// It gives the bits that its [`Codec`] does.
#[derive(Clone, Copy, PartialEq)]
pub struct Component {
    method: Method,
    element: Element,
}

/// A loop over the values of one component.
pub trait ComponentLoop<S: Simd> {
    /// `decode` takes the [word](Component::word) that holds them.
    fn run(self, decode: impl Fn(&Stored<u32>) -> f32x8<S>);
}

impl Component {
    /// Red, green, blue or alpha, unless the format lacks it.
    pub fn of(codec: &Codec, index: usize) -> Option<Self> {
        let is_linear = codec.method == Method::Srgb && index == 3;
        let method = if is_linear { Method::Color(Number::Unsigned) } else { codec.method };
        (codec.read[index].mask != 0).then_some(Self { method, element: codec.read[index] })
    }

    #[inline(always)]
    pub fn word(&self) -> usize {
        self.element.word.into()
    }

    /// The loop is compiled for each common kind of number, and once for the rest.
    #[inline(always)]
    pub fn run<S: Simd>(self, simd: S, body: impl ComponentLoop<S>) {
        macro_rules! run_as {
            ($method:expr) => {
                body.run(
                    #[inline(always)]
                    |words: &Stored<u32>| decode(simd, $method, &self.element, words),
                )
            };
        }
        match self.method {
            Method::Color(Number::Unsigned) => run_as!(Method::Color(Number::Unsigned)),
            _ if !is_widest(simd) => run_as!(self.method),
            Method::Color(Number::Float) | Method::FloatDepth => run_as!(Method::FloatDepth),
            Method::Color(Number::Half) => run_as!(Method::Color(Number::Half)),
            Method::Color(Number::UnsignedFloat) => run_as!(Method::Color(Number::UnsignedFloat)),
            Method::FixedDepth => run_as!(Method::FixedDepth),
            Method::Srgb => run_as!(Method::Srgb),
            _ => run_as!(self.method),
        }
    }
}

#[inline(always)]
fn decode<S: Simd>(simd: S, method: Method, element: &Element, words: &Stored<u32>) -> f32x8<S> {
    let word = words.load(simd);
    let field = (word >> element.shift) & element.mask;
    match method {
        Method::Color(Number::Unsigned) => element.decode_unsigned(field),
        Method::Color(Number::Signed) => element.decode_signed(field),
        Method::Color(Number::Float) | Method::FloatDepth => word.bitcast(),
        Method::Integer { is_signed: false } => field.bitcast(),
        Method::Integer { is_signed: true } => element.extend_sign(field).bitcast(),
        Method::Color(Number::Half) => decode_half_at(word, element.shift),
        Method::Color(Number::UnsignedFloat) => decode_half(field << (15 - element.bits)),
        Method::Color(Number::SharedExponent) => shared_step(word) * field.cast_signed().to_float::<f32x8<S>>(),
        Method::Srgb => srgb::decode_stored(simd, words, element.shift as usize / 8),
        Method::FixedDepth => field.cast_signed().to_float::<f32x8<S>>() / element.one,
    }
}
