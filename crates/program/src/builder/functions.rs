//! Functions that expand to a few operators.

use std::f32::consts::{FRAC_PI_2, LN_2, LOG2_E, PI};

use super::Builder;
use crate::arithmetic::{Binary, SIGN, Unary};
use crate::instruction::{StageOperation, Value};

/// What the bits of a value mean. Masks compare as either kind of integer.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Type {
    Float,
    Int,
    Uint,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Relation {
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    Equal,
    NotEqual,
}

/// Logic and comparison.
impl<Op: StageOperation> Builder<Op> {
    pub fn not(&mut self, value: Value) -> Value {
        self.unary(Unary::Not, value)
    }

    pub fn and(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::And, left, right)
    }

    pub fn or(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::Or, left, right)
    }

    /// A mask.
    pub fn compare(&mut self, ty: Type, relation: Relation, left: Value, right: Value) -> Value {
        match (ty, relation) {
            (_, Relation::Greater) => self.compare(ty, Relation::Less, right, left),
            (_, Relation::GreaterOrEqual) => self.compare(ty, Relation::LessOrEqual, right, left),
            (Type::Float, Relation::Less) => self.binary(Binary::Less, left, right),
            (Type::Float, Relation::LessOrEqual) => self.binary(Binary::LessOrEqual, left, right),
            (Type::Float, Relation::Equal) => self.binary(Binary::Equal, left, right),
            (Type::Float, Relation::NotEqual) => self.binary(Binary::NotEqual, left, right),
            (Type::Int, Relation::Less) => self.binary(Binary::IntLess, left, right),
            (Type::Uint, Relation::Less) => self.binary(Binary::UintLess, left, right),
            (_, Relation::Equal) => self.binary(Binary::IntEqual, left, right),
            (_, Relation::LessOrEqual | Relation::NotEqual) => {
                let opposite = if relation == Relation::NotEqual { Relation::Equal } else { Relation::Greater };
                let holds = self.compare(ty, opposite, left, right);
                self.not(holds)
            }
        }
    }

    /// One where the mask is set, and elsewhere zero.
    pub fn mask_to_number(&mut self, ty: Type, mask: Value) -> Value {
        let one = if ty == Type::Float { self.constant(1.0) } else { self.integer(1) };
        self.and(mask, one)
    }

    pub fn is_nonzero(&mut self, ty: Type, value: Value) -> Value {
        let zero = self.bits(0);
        self.compare(ty, Relation::NotEqual, value, zero)
    }

    pub fn is_nan(&mut self, value: Value) -> Value {
        self.binary(Binary::NotEqual, value, value)
    }

    pub fn is_infinite(&mut self, value: Value) -> Value {
        let magnitude = self.unary(Unary::Abs, value);
        self.with_float(Binary::Equal, magnitude, f32::INFINITY)
    }
}

/// Common functions of floats.
impl<Op: StageOperation> Builder<Op> {
    /// With a constant on the right.
    pub fn with_float(&mut self, operator: Binary, left: Value, right: f32) -> Value {
        let right = self.constant(right);
        self.binary(operator, left, right)
    }

    pub fn with_bits(&mut self, operator: Binary, left: Value, right: u32) -> Value {
        let right = self.bits(right);
        self.binary(operator, left, right)
    }

    pub fn sum(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::Add, left, right)
    }

    pub fn difference(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::Subtract, left, right)
    }

    pub fn product(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::Multiply, left, right)
    }

    pub fn quotient(&mut self, left: Value, right: Value) -> Value {
        self.binary(Binary::Divide, left, right)
    }

    pub fn reciprocal(&mut self, value: Value) -> Value {
        let one = self.constant(1.0);
        self.quotient(one, value)
    }

    pub fn one_minus(&mut self, value: Value) -> Value {
        let one = self.constant(1.0);
        self.difference(one, value)
    }

    /// `from` where `weight` is zero and `to` where it is one, both exactly.
    pub fn lerp(&mut self, from: Value, to: Value, weight: Value) -> Value {
        let rest = self.one_minus(weight);
        let (kept, taken) = (self.product(from, rest), self.product(to, weight));
        self.sum(kept, taken)
    }

    pub fn saturate(&mut self, value: Value) -> Value {
        self.unary(Unary::Saturate, value)
    }

    /// NaN gives `low`.
    pub fn clamp(&mut self, value: Value, low: Value, high: Value) -> Value {
        let raised = self.binary(Binary::Max, value, low);
        self.binary(Binary::Min, raised, high)
    }

    /// The products, summed from the first to the last.
    pub fn dot(&mut self, left: &[Value], right: &[Value]) -> Value {
        let mut sum = None;
        for (&left, &right) in left.iter().zip(right) {
            let product = self.product(left, right);
            sum = Some(sum.map_or(product, |sum| self.sum(sum, product)));
        }
        sum.unwrap_or_else(|| self.bits(0))
    }

    /// Zero for NaN.
    pub fn sign(&mut self, value: Value) -> Value {
        let (magnitude, zero, one) = (self.unary(Unary::Abs, value), self.bits(0), self.constant(1.0));
        let is_nonzero = self.binary(Binary::Less, zero, magnitude);
        let unit = self.with_sign_of(one, value);
        self.and(unit, is_nonzero)
    }

    /// Flips the sign of `magnitude` if `sign` has its sign bit set.
    fn with_sign_of(&mut self, magnitude: Value, sign: Value) -> Value {
        let bit = self.with_bits(Binary::And, sign, SIGN);
        self.binary(Binary::Xor, magnitude, bit)
    }

    pub fn step(&mut self, edge: Value, value: Value) -> Value {
        let (is_below, zero, one) = (self.binary(Binary::Less, value, edge), self.bits(0), self.constant(1.0));
        self.select(is_below, zero, one)
    }

    pub fn smoothstep(&mut self, start: Value, end: Value, value: Value) -> Value {
        let (distance, span) = (self.difference(value, start), self.difference(end, start));
        let ratio = self.quotient(distance, span);
        let t = self.saturate(ratio);
        let (square, rest) = (self.product(t, t), self.polynomial(t, &[-2.0, 3.0]));
        self.product(square, rest)
    }

    /// Coefficients are given from the highest power down.
    fn polynomial(&mut self, x: Value, coefficients: &[f32]) -> Value {
        let first = self.constant(coefficients[0]);
        coefficients[1..].iter().fold(first, |sum, &coefficient| {
            let product = self.product(sum, x);
            self.with_float(Binary::Add, product, coefficient)
        })
    }
}

/// Transcendental functions.
impl<Op: StageOperation> Builder<Op> {
    /// Small whole constants multiply, as on other drivers, so that a negative base works with them.
    pub fn power(&mut self, base: Value, exponent: Value) -> Value {
        match self.as_constant(exponent).map(f32::from_bits) {
            Some(whole @ (1.0 | 2.0 | 3.0 | 4.0)) => (1..whole as u32).fold(base, |power, _| self.product(power, base)),
            _ => self.binary(Binary::Power, base, exponent),
        }
    }

    pub fn exp(&mut self, value: Value) -> Value {
        let exponent = self.with_float(Binary::Multiply, value, LOG2_E);
        self.unary(Unary::Exp2, exponent)
    }

    pub fn log(&mut self, value: Value) -> Value {
        let binary = self.unary(Unary::Log2, value);
        self.with_float(Binary::Multiply, binary, LN_2)
    }

    pub fn tan(&mut self, angle: Value) -> Value {
        // As the sine of the complement, the cosine keeps its precision near its zero. `FRAC_PI_2` is a little over.
        let (sine, magnitude) = (self.unary(Unary::Sin, angle), self.unary(Unary::Abs, angle));
        let excess = self.with_float(Binary::Subtract, magnitude, FRAC_PI_2);
        let excess = self.with_float(Binary::Add, excess, 4.371_139e-8);
        let complement = self.unary(Unary::Negate, excess);
        let cosine = self.unary(Unary::Sin, complement);
        self.quotient(sine, cosine)
    }

    /// The angle of the point (`x`, `y`). That of the origin is zero.
    pub fn atan2(&mut self, y: Value, x: Value) -> Value {
        /// `atan(t) / t` in terms of `t²`, for `t` up to one.
        const SERIES: [f32; 9] = [
            0.003_866_739,
            -0.020_026_747,
            0.048_914_32,
            -0.080_096_82,
            0.108_657_59,
            -0.142_570_45,
            0.199_986_82,
            -0.333_333_22,
            1.0,
        ];
        let (height, width) = (self.unary(Unary::Abs, y), self.unary(Unary::Abs, x));
        let (short, long) = (self.binary(Binary::Min, height, width), self.binary(Binary::Max, height, width));
        let ratio = self.quotient(short, long);
        // Turns the NaN of 0 / 0 into zero.
        let tangent = self.saturate(ratio);
        let square = self.product(tangent, tangent);
        let series = self.polynomial(square, &SERIES);
        let in_octant = self.product(series, tangent);

        let is_steep = self.binary(Binary::Less, width, height);
        let in_quadrant = self.reflect_if(is_steep, FRAC_PI_2, in_octant);
        let is_left = self.with_float(Binary::Less, x, 0.0);
        let in_half = self.reflect_if(is_left, PI, in_quadrant);
        self.with_sign_of(in_half, y)
    }

    fn reflect_if(&mut self, condition: Value, whole: f32, angle: Value) -> Value {
        let whole = self.constant(whole);
        let rest = self.difference(whole, angle);
        self.select(condition, rest, angle)
    }

    pub fn atan(&mut self, tangent: Value) -> Value {
        let one = self.constant(1.0);
        self.atan2(tangent, one)
    }

    /// `sqrt(1 - value²)`, and zero for a value that rounding has taken past one.
    fn other_leg(&mut self, value: Value) -> Value {
        let (below, above) = (self.one_minus(value), self.with_float(Binary::Add, value, 1.0));
        let square = self.product(below, above);
        let square = self.saturate(square);
        self.unary(Unary::Sqrt, square)
    }

    pub fn asin(&mut self, sine: Value) -> Value {
        let cosine = self.other_leg(sine);
        self.atan2(sine, cosine)
    }

    pub fn acos(&mut self, cosine: Value) -> Value {
        let sine = self.other_leg(cosine);
        self.atan2(sine, cosine)
    }

    /// `(exp(value) ± exp(-value)) / 2`.
    fn hyperbolic(&mut self, operator: Binary, value: Value) -> Value {
        let negated = self.unary(Unary::Negate, value);
        let (rising, falling) = (self.exp(value), self.exp(negated));
        let twice = self.binary(operator, rising, falling);
        self.with_float(Binary::Multiply, twice, 0.5)
    }

    pub fn sinh(&mut self, value: Value) -> Value {
        self.hyperbolic(Binary::Subtract, value)
    }

    pub fn cosh(&mut self, value: Value) -> Value {
        self.hyperbolic(Binary::Add, value)
    }

    pub fn tanh(&mut self, value: Value) -> Value {
        // The result has been ±1 long before, and further out the powers would overflow.
        let (low, high) = (self.constant(-20.0), self.constant(20.0));
        let limited = self.clamp(value, low, high);
        let (sinh, cosh) = (self.sinh(limited), self.cosh(limited));
        self.quotient(sinh, cosh)
    }

    /// `log(value + sqrt(value² + offset))`.
    fn area(&mut self, value: Value, offset: f32) -> Value {
        let square = self.product(value, value);
        let radicand = self.with_float(Binary::Add, square, offset);
        let root = self.unary(Unary::Sqrt, radicand);
        let sum = self.sum(value, root);
        self.log(sum)
    }

    pub fn asinh(&mut self, value: Value) -> Value {
        let magnitude = self.unary(Unary::Abs, value);
        let area = self.area(magnitude, 1.0);
        self.with_sign_of(area, value)
    }

    pub fn acosh(&mut self, value: Value) -> Value {
        self.area(value, -1.0)
    }

    pub fn atanh(&mut self, value: Value) -> Value {
        let (above, below) = (self.with_float(Binary::Add, value, 1.0), self.one_minus(value));
        let ratio = self.quotient(above, below);
        let twice = self.log(ratio);
        self.with_float(Binary::Multiply, twice, 0.5)
    }
}
