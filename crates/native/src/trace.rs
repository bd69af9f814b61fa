//! Records arithmetic in place of doing it.
//!
//! [`Traced`] is a [`Word`], so the definitions that the interpreter runs also spell out the generated code, rounding
//! for rounding. Constants are folded on the way, which strips an operator of the cases that its operands rule out.

use std::cell::RefCell;
use std::ops::{Add, BitAnd, BitOr, BitXor, Div, Mul, Sub};

use foldhash::fast::FixedState;
use relicgl_program::arithmetic::{Operator, Scalar, Word};
use relicgl_program::{Binary, Unary};

use crate::ir::{Home, Opcode, Operation, Primitive, Value};

pub type HashMap<Key, Item> = std::collections::HashMap<Key, Item, FixedState>;

/// What a value may change with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub enum Rate {
    Invariant,
    /// From one group or round to the next, but not between lanes.
    Uniform,
    PerLane,
}

/// A word for each lane of a group.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Term {
    /// If it differs between lanes, the values of the other parts follow this one.
    pub first: Value,
    pub rate: Rate,
}

impl Term {
    pub fn part(self, part: u32) -> Value {
        if self.rate == Rate::PerLane { Value(self.first.0 + part) } else { self.first }
    }
}

#[derive(Default)]
pub struct Recorder {
    pub part_count: u32,
    pub homes: Vec<Home>,
    /// The operations on invariants.
    pub preamble: Vec<Operation>,
    pub operations: Vec<Operation>,
    named: HashMap<Home, Value>,
}

impl Recorder {
    pub fn new(part_count: u32) -> Self {
        Self { part_count, ..Self::default() }
    }

    /// How many values a term has.
    pub fn width(&self, rate: Rate) -> u32 {
        if rate == Rate::PerLane { self.part_count } else { 1 }
    }

    /// The term that lives at the homes that `home` gives for its parts.
    pub fn named(&mut self, rate: Rate, home: impl Fn(u32) -> Home) -> Term {
        let (next, width) = (Value(self.homes.len() as u32), self.width(rate));
        let first = *self.named.entry(home(0)).or_insert(next);
        if first == next {
            self.homes.extend((0..width).map(home));
        }
        Term { first, rate }
    }

    pub fn constant(&mut self, bits: u32) -> Term {
        self.named(Rate::Invariant, |_| Home::Constant(bits))
    }

    /// Records an operation for each part of a new term.
    pub fn define(&mut self, rate: Rate, opcode: impl Fn(u32) -> Opcode, inputs: &[Term]) -> Term {
        let output = Term { first: Value(self.homes.len() as u32), rate };
        let home = if rate == Rate::Invariant { Home::Invariant } else { Home::Temporary };
        self.homes.resize(self.homes.len() + self.width(rate) as usize, home);
        for part in 0..self.width(rate) {
            let mut operation = Operation::new(opcode(part), output.part(part), &[]);
            operation.inputs.iter_mut().zip(inputs).for_each(|(place, input)| *place = input.part(part));
            if rate == Rate::Invariant { &mut self.preamble } else { &mut self.operations }.push(operation);
        }
        output
    }

    pub fn compute(&mut self, primitive: Primitive, inputs: &[Term]) -> Term {
        let rate = inputs.iter().fold(Rate::Invariant, |rate, input| rate.max(input.rate));
        self.define(rate, |_| Opcode::Compute(primitive), inputs)
    }

    /// Records an operation that has no output.
    pub fn push(&mut self, opcode: Opcode, inputs: &[Value]) {
        self.operations.push(Operation::new(opcode, Value::NONE, inputs));
    }
}

/// At least as many primitives as it takes.
pub fn length(operator: Operator) -> usize {
    use {Binary::*, Unary::*};
    match operator {
        Operator::Unary(Exp2 | Log2 | Sin | Cos) => 32,
        Operator::Binary(Power | IntDivide | UintDivide | IntRemainder | UintRemainder) => 64,
        Operator::Unary(FloatToUint) => 12,
        _ => 6,
    }
}

#[derive(Clone, Copy)]
pub struct Traced<'a> {
    pub recorder: &'a RefCell<Recorder>,
    pub term: Term,
}

impl Traced<'_> {
    fn as_constant(self) -> Option<Scalar> {
        match self.recorder.borrow().homes[self.term.first.index()] {
            Home::Constant(bits) => Some(Scalar(bits)),
            _ => None,
        }
    }

    fn record(self, primitive: Primitive, inputs: &[Term]) -> Self {
        Self { term: self.recorder.borrow_mut().compute(primitive, inputs), ..self }
    }

    /// Multiplies by the reciprocal in fixed point, rounded up (Granlund and Montgomery, 1994). That has 33 bits, of
    /// which the first is one and is added apart.
    fn quotient_by_constant(self, divisor: u32) -> Self {
        let shifted = |value: Self, count: u32| value.shift_right(self.bits(count));
        if divisor.is_power_of_two() {
            return shifted(self, divisor.ilog2());
        }
        let reciprocal = ((1u128 << (33 + divisor.ilog2())) / u128::from(divisor) + 1) as u32;
        // The high word of a product takes four products of halves.
        let halves = |value: Self| [value & self.bits(0xFFFF), shifted(value, 16)];
        let ([low, high], [by_low, by_high]) = (halves(self), halves(self.bits(reciprocal)));
        let [middle, carried] = halves(high.wrapping_mul(by_low).wrapping_add(shifted(low.wrapping_mul(by_low), 16)));
        let carried = carried.wrapping_add(shifted(low.wrapping_mul(by_high).wrapping_add(middle), 16));
        let product = high.wrapping_mul(by_high).wrapping_add(carried);
        shifted(shifted(self.wrapping_sub(product), 1).wrapping_add(product), divisor.ilog2())
    }

    #[inline(never)]
    fn unary(self, primitive: Primitive, fold: fn(Scalar) -> Scalar) -> Self {
        match self.as_constant() {
            Some(constant) => self.bits(fold(constant).0),
            None => self.record(primitive, &[self.term]),
        }
    }

    #[inline(never)]
    fn binary(self, primitive: Primitive, other: Self, fold: fn(Scalar, Scalar) -> Scalar) -> Self {
        match (self.as_constant(), primitive, other.as_constant()) {
            (Some(left), _, Some(right)) => self.bits(fold(left, right).0),
            (_, Primitive::Or | Primitive::Xor | Primitive::IntSubtract, Some(Scalar(0))) => self,
            _ => self.record(primitive, &[self.term, other.term]),
        }
    }
}

macro_rules! operators {
    ($($name:ident::$method:ident => $primitive:ident),+) => {$(
        impl $name for Traced<'_> {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                self.binary(Primitive::$primitive, other, Scalar::$method)
            }
        }
    )+};
}
operators!(Add::add => Add, Sub::sub => Subtract, Mul::mul => Multiply);
operators!(BitAnd::bitand => And, BitOr::bitor => Or, BitXor::bitxor => Xor);

impl Div for Traced<'_> {
    type Output = Self;

    fn div(self, divisor: Self) -> Self {
        const MANTISSA: u32 = (1 << (f32::MANTISSA_DIGITS - 1)) - 1;
        match divisor.as_constant().map(|constant| f32::from_bits(constant.0)) {
            // The reciprocal of a power of two is exact.
            Some(power) if power.to_bits() & MANTISSA == 0 && power.recip().is_normal() => {
                self * self.float(power.recip())
            }
            _ => self.binary(Primitive::Divide, divisor, Scalar::div),
        }
    }
}

macro_rules! primitives {
    (unary: $($method:ident => $primitive:ident),+) => {$(
        fn $method(self) -> Self {
            self.unary(Primitive::$primitive, Scalar::$method)
        }
    )+};
    (binary: $($method:ident => $primitive:ident),+) => {$(
        fn $method(self, other: Self) -> Self {
            self.binary(Primitive::$primitive, other, Scalar::$method)
        }
    )+};
}

impl Word for Traced<'_> {
    primitives!(unary: sqrt => Sqrt, int_to_float => IntToFloat);
    primitives!(unary: floor => Floor, ceil => Ceil, truncate => Truncate, round_even => RoundEven);
    primitives!(binary: lesser => Lesser, greater => Greater);
    primitives!(binary: is_less => IsLess, is_less_or_equal => IsLessOrEqual, is_equal => IsEqual);
    primitives!(binary: wrapping_add => IntAdd, wrapping_sub => IntSubtract, wrapping_mul => IntMultiply);
    primitives!(binary: shift_left => ShiftLeft, shift_right => ShiftRight, shift_right_signed => ShiftRightSigned);
    primitives!(binary: has_same_bits => HasSameBits);

    #[inline(never)]
    fn bits(self, bits: u32) -> Self {
        Self { term: self.recorder.borrow_mut().constant(bits), ..self }
    }

    #[inline(never)]
    fn select(self, if_set: Self, if_clear: Self) -> Self {
        match self.as_constant() {
            Some(Scalar(0)) => if_clear,
            Some(_) => if_set,
            None => self.record(Primitive::Select, &[if_clear.term, if_set.term, self.term]),
        }
    }

    fn is_int_less(self, other: Self) -> Self {
        other.binary(Primitive::IsIntGreater, self, |greater, less| less.is_int_less(greater))
    }

    fn float_to_int(self) -> Self {
        if let Some(constant) = self.as_constant() {
            return self.bits(constant.float_to_int().0);
        }
        // Inverting the least integer gives the greatest.
        let is_too_high = self.float(i32::MAX as f32).is_less_or_equal(self);
        (self.record(Primitive::FloatToInt, &[self.term]) ^ is_too_high) & self.is_equal(self)
    }

    /// Vectors cannot divide integers, so this multiplies by a reciprocal that is a little too small, whichever way its
    /// floats round. The first estimate falls short by at most 2¹² + 1, and one of what is left over by at most one.
    #[inline(never)]
    fn quotient(self, divisor: Self) -> Self {
        if let Some(Scalar(divisor @ 1..)) = divisor.as_constant() {
            return self.quotient_by_constant(divisor);
        }
        let to_float = |integer| Unary::UintToFloat.apply(integer);
        let reciprocal = self.float(1.0 - 4.0 * f32::EPSILON) / to_float(divisor);
        let coarse = Unary::FloatToUint.apply(to_float(self) * reciprocal);
        let left_over = self.wrapping_sub(coarse.wrapping_mul(divisor));
        let fine = self.record(Primitive::FloatToInt, &[(to_float(left_over) * reciprocal).term]);
        let is_exact = Binary::UintLess.apply(left_over.wrapping_sub(fine.wrapping_mul(divisor)), divisor);
        let quotient = coarse.wrapping_add(fine).wrapping_add(self.bits(1)).wrapping_add(is_exact);
        quotient | divisor.has_same_bits(self.bits(0))
    }
}
