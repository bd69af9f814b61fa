//! The answer to a query, before it is converted to the caller's type (section 6.1.2).

use super::enums::GlEnum;
use super::number::clamp_unit;
use crate::api::*;

#[derive(Clone, Copy, Debug)]
pub struct Value {
    items: [f64; Self::CAPACITY],
    len: usize,
    meaning: Meaning,
}

/// How a value becomes a `GLint`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Meaning {
    /// It is rounded.
    Number,
    /// Colours, normals and depths span the whole range.
    Normalized,
    /// Masks and names keep their bits.
    Bits,
}

impl Value {
    /// The longest answer is the list of compressed formats in OpenGL ES.
    const CAPACITY: usize = 19;

    pub fn of(numbers: impl IntoIterator<Item = impl Into<f64>>) -> Self {
        let mut value = Self { items: [0.0; Self::CAPACITY], len: 0, meaning: Meaning::Number };
        for number in numbers {
            value.items[value.len] = number.into();
            value.len += 1;
        }
        value
    }

    pub fn normalized(numbers: impl IntoIterator<Item = impl Into<f64>>) -> Self {
        Self { meaning: Meaning::Normalized, ..Self::of(numbers) }
    }

    /// Limited to 0..=1.
    pub fn clamped(self) -> Self {
        Self { items: self.items.map(clamp_unit), ..self }
    }

    pub fn count(&self) -> usize {
        self.len
    }

    pub fn converted<T: Answer>(self) -> impl Iterator<Item = T> {
        self.items.into_iter().take(self.len).map(move |item| T::convert(item, self.meaning))
    }
}

macro_rules! scalars {
    ($($scalar:ty: |$value:ident| $number:expr),+ $(,)?) => {$(
        impl From<$scalar> for Value {
            fn from($value: $scalar) -> Self {
                Self::of([$number])
            }
        }
    )+};
}
scalars! {
    bool: |value| u8::from(value),
    u8: |value| value,
    i32: |value| value,
    usize: |value| value as f64,
    f32: |value| value,
    f64: |value| value,
}

impl From<u32> for Value {
    fn from(bits: u32) -> Self {
        Self { meaning: Meaning::Bits, ..Self::of([bits]) }
    }
}

impl<T: Into<f64>, const N: usize> From<[T; N]> for Value {
    fn from(numbers: [T; N]) -> Self {
        Self::of(numbers)
    }
}

impl<T: GlEnum> From<T> for Value {
    fn from(value: T) -> Self {
        value.to_gl().into()
    }
}

/// A type that queries can answer in.
pub trait Answer {
    fn convert(item: f64, meaning: Meaning) -> Self;
}

impl Answer for GLboolean {
    fn convert(item: f64, _: Meaning) -> Self {
        (item != 0.0).into()
    }
}

impl Answer for GLint {
    fn convert(item: f64, meaning: Meaning) -> Self {
        match meaning {
            Meaning::Number => item.round() as Self,
            Meaning::Normalized => (item * f64::from(Self::MAX)).round() as Self,
            Meaning::Bits => (item as u32).cast_signed(),
        }
    }
}

impl Answer for GLuint {
    fn convert(item: f64, _: Meaning) -> Self {
        item.round() as Self
    }
}

impl Answer for GLint64 {
    fn convert(item: f64, meaning: Meaning) -> Self {
        if meaning == Meaning::Normalized { GLint::convert(item, meaning).into() } else { item.round() as Self }
    }
}

impl Answer for GLuint64 {
    fn convert(item: f64, _: Meaning) -> Self {
        item.round() as Self
    }
}

impl Answer for GLfloat {
    fn convert(item: f64, _: Meaning) -> Self {
        item as Self
    }
}

impl Answer for GLdouble {
    fn convert(item: f64, _: Meaning) -> Self {
        item
    }
}
