//! The numeric types that commands come in, and the values of `glFoo{if}{v}` parameters.

use super::enums::{GlEnum, ParseEnum};
use super::error::{GlResult, ensure};
use crate::api::*;
use crate::platform::float_mode::DefaultFloatMode;

pub trait Number: bytemuck::Pod + Into<f64> + Send + Sync {
    const IS_INTEGER: bool;

    fn to_f32(self) -> f32;

    /// As a colour or normal component: integers map to [0, 1] or [-1, 1] (table 2.9).
    fn normalized(self) -> f32;
}

macro_rules! integers {
    ($($integer:ty: $exact:ty),+) => {$(
        impl Number for $integer {
            const IS_INTEGER: bool = true;

            #[inline(always)]
            fn to_f32(self) -> f32 {
                self as f32
            }

            #[inline(always)]
            fn normalized(self) -> f32 {
                (<$exact>::from(self) / <$exact>::from(Self::MAX)).max(-1.0) as f32
            }
        }
    )+};
}
integers!(i8: f32, u8: f32, i16: f32, u16: f32, i32: f64, u32: f64);

impl Number for f32 {
    const IS_INTEGER: bool = false;

    #[inline(always)]
    fn to_f32(self) -> f32 {
        self
    }

    #[inline(always)]
    fn normalized(self) -> f32 {
        self
    }
}

impl Number for f64 {
    const IS_INTEGER: bool = false;

    /// Vertex commands convert in the program's floating-point mode, where overflow or underflow might trap.
    #[inline(always)]
    fn to_f32(self) -> f32 {
        #[cold]
        #[inline(never)]
        fn shielded(value: f64) -> f32 {
            let _mode = DefaultFloatMode::enter();
            std::hint::black_box(std::hint::black_box(value) as f32)
        }
        let magnitude = self.abs().to_bits();
        let normal = f64::from(f32::MIN_POSITIVE).to_bits()..=f64::from(f32::MAX).to_bits();
        if magnitude == 0 || normal.contains(&magnitude) { self as f32 } else { shielded(self) }
    }

    #[inline(always)]
    fn normalized(self) -> f32 {
        self.to_f32()
    }
}

/// Limits a `clampf` or `clampd` argument to [0, 1]. NaN becomes zero.
pub fn clamp_unit<T: PartialOrd + From<u8>>(value: T) -> T {
    let (zero, one) = (T::from(0), T::from(1));
    if value > one {
        one
    } else if value > zero {
        value
    } else {
        zero
    }
}

/// The stored form of a colour index, of which a buffer keeps the low bits.
pub fn whole_index(index: f32) -> u32 {
    index.round() as i64 as u32
}

/// Up to four values of a parameter, which the command reads as whatever type the parameter has.
#[derive(Clone, Copy, Debug)]
pub struct Params {
    values: [f64; 4],
    len: usize,
    from_integers: bool,
}

impl<T: Number> From<T> for Params {
    fn from(value: T) -> Self {
        Self::new([value])
    }
}

impl Params {
    #[inline]
    pub fn new<T: Number>(given: impl IntoIterator<Item = T>) -> Self {
        let mut given = given.into_iter().fuse();
        let values = [given.next(), given.next(), given.next(), given.next()];
        let len = values.iter().flatten().count();
        Self { values: values.map(|value| value.map_or(0.0, T::into)), len, from_integers: T::IS_INTEGER }
    }

    #[inline]
    pub fn doubles<const N: usize>(&self) -> GlResult<[f64; N]> {
        ensure!(self.len > 0, GL_INVALID_VALUE, "the pointer is null");
        ensure!(self.len >= N, GL_INVALID_ENUM, "this parameter has {N} values: use the vector form");
        Ok(std::array::from_fn(|index| self.values[index]))
    }

    pub fn floats<const N: usize>(&self) -> GlResult<[f32; N]> {
        Ok(self.doubles()?.map(|value| value as f32))
    }

    pub fn float(&self) -> GlResult<f32> {
        self.floats().map(|[value]| value)
    }

    /// The value of `pname`, which must lie in `range`.
    pub fn float_in(&self, pname: GLenum, range: std::ops::RangeInclusive<f32>) -> GlResult<f32> {
        let value = self.float()?;
        ensure!(range.contains(&value), GL_INVALID_VALUE, "{} must lie in {range:?}, not be {value}", Named(pname));
        Ok(value)
    }

    /// Rounded to the nearest integer.
    pub fn integer(&self) -> GlResult<i32> {
        self.doubles().map(|[value]| value.round() as i32)
    }

    pub fn boolean(&self) -> GlResult<bool> {
        self.doubles().map(|[value]| value != 0.0)
    }

    pub fn enumerant(&self) -> GlResult<GLenum> {
        self.integer().map(i32::cast_unsigned)
    }

    pub fn parse<T: GlEnum>(&self) -> GlResult<T> {
        self.enumerant()?.parse()
    }

    /// Integers are normalised; nothing is clamped.
    pub fn color(&self) -> GlResult<[f32; 4]> {
        Ok(self.doubles()?.map(|value| if self.from_integers { (value as i32).normalized() } else { value as f32 }))
    }
}
