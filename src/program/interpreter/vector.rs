//! The primitives of arithmetic, on eight lanes.

use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Sub};

use relicgl_program::arithmetic::{Scalar, Word};

use crate::simd::*;

#[derive(Clone, Copy)]
pub struct Vector<S: Simd>(pub u32x8<S>);

impl<S: Simd> Vector<S> {
    #[inline(always)]
    fn floats(self) -> f32x8<S> {
        self.0.bitcast()
    }

    #[inline(always)]
    fn integers(self) -> i32x8<S> {
        self.0.bitcast()
    }
}

macro_rules! operators {
    ($($name:ident::$method:ident),+) => {$(
        impl<S: Simd> $name for Vector<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.floats().$method(other.floats()).bitcast())
            }
        }
    )+};
    (bits: $($name:ident::$method:ident),+) => {$(
        impl<S: Simd> $name for Vector<S> {
            type Output = Self;

            #[inline(always)]
            fn $method(self, other: Self) -> Self {
                Self(self.0.$method(other.0))
            }
        }
    )+};
}
operators!(Add::add, Sub::sub, Mul::mul, Div::div);
operators!(bits: BitAnd::bitand, BitOr::bitor, BitXor::bitxor);

macro_rules! primitives {
    ($($name:ident($first:ident $(, $other:ident)*) = $result:expr;)+) => {$(
        #[inline(always)]
        fn $name(self $(, $other: Self)*) -> Self {
            let $first = self;
            Self($result.bitcast())
        }
    )+};
}

/// There `min` and `max` give their second operand for NaN and for two zeros, as the definition asks.
const IS_X86: bool = cfg!(any(target_arch = "x86", target_arch = "x86_64"));

impl<S: Simd> Word for Vector<S> {
    #[inline(always)]
    fn bits(self, bits: u32) -> Self {
        Self(u32x8::splat(self.0.token(), bits))
    }

    primitives! {
        select(mask, if_set, if_clear) = as_mask(mask.0).select(if_set.0, if_clear.0);
        sqrt(x) = x.floats().sqrt();
        floor(x) = x.floats().floor();
        ceil(x) = x.floats().ceil();
        truncate(x) = x.floats().trunc();
        round_even(x) = x.floats().round_ties_even();
        lesser(x, y) = if IS_X86 { x.floats().min(y.floats()) } else { x.is_less(y).select(x, y).floats() };
        greater(x, y) = if IS_X86 { x.floats().max(y.floats()) } else { y.is_less(x).select(x, y).floats() };
        is_less(x, y) = mask_bits(x.floats().simd_lt(y.floats()));
        is_less_or_equal(x, y) = mask_bits(x.floats().simd_le(y.floats()));
        is_equal(x, y) = mask_bits(x.floats().simd_eq(y.floats()));
        float_to_int(x) = x.floats().to_int_precise::<i32x8<S>>();
        int_to_float(x) = x.integers().to_float::<f32x8<S>>();
        wrapping_add(x, y) = x.0 + y.0;
        wrapping_sub(x, y) = x.0 - y.0;
        wrapping_mul(x, y) = x.0 * y.0;
        is_int_less(x, y) = mask_bits(x.integers().simd_lt(y.integers()));
        has_same_bits(x, y) = mask_bits(x.0.simd_eq(y.0));
        shift_left(x, count) = x.0 << count.0;
        shift_right(x, count) = x.0 >> count.0;
        shift_right_signed(x, count) = x.integers() >> count.integers();
    }

    #[inline(always)]
    fn quotient(self, divisor: Self) -> Self {
        let mut lanes = self.0.to_array();
        for (lane, divisor) in lanes.iter_mut().zip(divisor.0.to_array()) {
            *lane = Scalar(*lane).quotient(Scalar(divisor)).0;
        }
        Self(u32x8::load_array(self.0.token(), lanes))
    }
}
