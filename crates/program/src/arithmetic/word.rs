//! The primitives that all arithmetic is made of, and their definition.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Sub};

/// 32 bits in each of some lanes. [`Scalar`] defines every primitive, and an executor's vectors must agree with it.
///
/// `+`, `-`, `*` and `/` are those of IEEE 754 floats. A *mask* is all ones or all zeros.
pub trait Word:
    Copy
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + BitAnd<Output = Self>
    + BitOr<Output = Self>
    + BitXor<Output = Self>
{
    /// A constant with as many lanes as `self`.
    fn bits(self, bits: u32) -> Self;

    #[inline(always)]
    fn float(self, value: f32) -> Self {
        self.bits(value.to_bits())
    }

    /// `self` is a mask.
    fn select(self, if_set: Self, if_clear: Self) -> Self;

    fn sqrt(self) -> Self;
    fn floor(self) -> Self;
    fn ceil(self) -> Self;
    fn truncate(self) -> Self;
    fn round_even(self) -> Self;
    /// `self` if it is less, and otherwise `other`, as when either is NaN.
    fn lesser(self, other: Self) -> Self;
    /// `self` if it is greater, and otherwise `other`.
    fn greater(self, other: Self) -> Self;
    fn is_less(self, other: Self) -> Self;
    fn is_less_or_equal(self, other: Self) -> Self;
    fn is_equal(self, other: Self) -> Self;

    /// Towards zero, and to the nearest integer that there is. NaN gives zero.
    fn float_to_int(self) -> Self;
    fn int_to_float(self) -> Self;

    fn wrapping_add(self, other: Self) -> Self;
    fn wrapping_sub(self, other: Self) -> Self;
    fn wrapping_mul(self, other: Self) -> Self;
    /// Unsigned. A divisor of zero gives all ones.
    fn quotient(self, divisor: Self) -> Self;
    /// Signed.
    fn is_int_less(self, other: Self) -> Self;
    fn has_same_bits(self, other: Self) -> Self;
    /// Counts are below 32.
    fn shift_left(self, count: Self) -> Self;
    fn shift_right(self, count: Self) -> Self;
    fn shift_right_signed(self, count: Self) -> Self;
}

/// One lane.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Scalar(pub u32);

impl Scalar {
    #[inline]
    fn value(self) -> f32 {
        f32::from_bits(self.0)
    }

    #[inline]
    fn mask(is_set: bool) -> Self {
        Self(u32::from(is_set).wrapping_neg())
    }
}

macro_rules! operators {
    ($($name:ident::$method:ident = |$left:ident, $right:ident| $bits:expr;)+) => {$(
        impl $name for Scalar {
            type Output = Self;

            #[inline]
            fn $method(self, $right: Self) -> Self {
                let $left = self;
                Self($bits)
            }
        }
    )+};
}

operators! {
    Add::add = |left, right| (left.value() + right.value()).to_bits();
    Sub::sub = |left, right| (left.value() - right.value()).to_bits();
    Mul::mul = |left, right| (left.value() * right.value()).to_bits();
    Div::div = |left, right| (left.value() / right.value()).to_bits();
    BitAnd::bitand = |left, right| left.0 & right.0;
    BitOr::bitor = |left, right| left.0 | right.0;
    BitXor::bitxor = |left, right| left.0 ^ right.0;
}

impl Word for Scalar {
    #[inline]
    fn bits(self, bits: u32) -> Self {
        Self(bits)
    }

    fn select(self, if_set: Self, if_clear: Self) -> Self {
        if self.0 != 0 { if_set } else { if_clear }
    }

    fn sqrt(self) -> Self {
        self.float(self.value().sqrt())
    }

    fn floor(self) -> Self {
        self.float(self.value().floor())
    }

    fn ceil(self) -> Self {
        self.float(self.value().ceil())
    }

    fn truncate(self) -> Self {
        self.float(self.value().trunc())
    }

    fn round_even(self) -> Self {
        self.float(self.value().round_ties_even())
    }

    fn lesser(self, other: Self) -> Self {
        self.is_less(other).select(self, other)
    }

    fn greater(self, other: Self) -> Self {
        other.is_less(self).select(self, other)
    }

    fn is_less(self, other: Self) -> Self {
        Self::mask(self.value() < other.value())
    }

    fn is_less_or_equal(self, other: Self) -> Self {
        Self::mask(self.value() <= other.value())
    }

    fn is_equal(self, other: Self) -> Self {
        Self::mask(self.value() == other.value())
    }

    fn float_to_int(self) -> Self {
        Self((self.value() as i32).cast_unsigned())
    }

    fn int_to_float(self) -> Self {
        self.float(self.0.cast_signed() as f32)
    }

    fn wrapping_add(self, other: Self) -> Self {
        Self(self.0.wrapping_add(other.0))
    }

    fn wrapping_sub(self, other: Self) -> Self {
        Self(self.0.wrapping_sub(other.0))
    }

    fn wrapping_mul(self, other: Self) -> Self {
        Self(self.0.wrapping_mul(other.0))
    }

    #[inline]
    fn quotient(self, divisor: Self) -> Self {
        Self(self.0.checked_div(divisor.0).unwrap_or(u32::MAX))
    }

    fn is_int_less(self, other: Self) -> Self {
        Self::mask(self.0.cast_signed() < other.0.cast_signed())
    }

    fn has_same_bits(self, other: Self) -> Self {
        Self::mask(self == other)
    }

    fn shift_left(self, count: Self) -> Self {
        Self(self.0 << count.0)
    }

    fn shift_right(self, count: Self) -> Self {
        Self(self.0 >> count.0)
    }

    fn shift_right_signed(self, count: Self) -> Self {
        Self((self.0.cast_signed() >> count.0).cast_unsigned())
    }
}
