//! What each arithmetic instruction computes.

use std::array::from_fn;

use relicgl_program::{Binary, Type, Unary, Value};

use super::{Builder, Vector};
use crate::opcode::Arithmetic;

/// A scalar operand is read from `x`. Components that the specification leaves undefined are those of (0, 0, 0, 1).
pub(super) fn compute(builder: &mut Builder, arithmetic: Arithmetic, [a, b, c]: [Vector; 3]) -> Vector {
    let (zero, one) = (builder.constant(0.0), builder.constant(1.0));
    let [scalar, ..] = a;
    match arithmetic {
        Arithmetic::Mov => a,
        Arithmetic::Abs => a.map(|value| builder.unary(Unary::Abs, value)),
        Arithmetic::Flr => a.map(|value| builder.unary(Unary::Floor, value)),
        Arithmetic::Frc => a.map(|value| fraction(builder, value)),
        Arithmetic::Add => from_fn(|at| builder.sum(a[at], b[at])),
        Arithmetic::Sub => from_fn(|at| builder.difference(a[at], b[at])),
        Arithmetic::Mul => from_fn(|at| builder.product(a[at], b[at])),
        Arithmetic::Min => from_fn(|at| builder.binary(Binary::Min, a[at], b[at])),
        Arithmetic::Max => from_fn(|at| builder.binary(Binary::Max, a[at], b[at])),
        Arithmetic::Slt => from_fn(|at| set_if(builder, Binary::Less, a[at], b[at])),
        Arithmetic::Sge => from_fn(|at| set_if(builder, Binary::LessOrEqual, b[at], a[at])),
        Arithmetic::Lrp => from_fn(|at| builder.lerp(c[at], b[at], a[at])),
        Arithmetic::Mad => from_fn(|at| {
            let product = builder.product(a[at], b[at]);
            builder.sum(product, c[at])
        }),
        Arithmetic::Cmp => from_fn(|at| {
            let is_negative = builder.binary(Binary::Less, a[at], zero);
            builder.select(is_negative, b[at], c[at])
        }),

        Arithmetic::Dp3 => [builder.dot(&a[..3], &b[..3]); 4],
        Arithmetic::Dp4 => [builder.dot(&a, &b); 4],
        Arithmetic::Dph => [builder.dot(&[a[0], a[1], a[2], one], &b); 4],
        Arithmetic::Cos => [builder.unary(Unary::Cos, scalar); 4],
        Arithmetic::Sin => [builder.unary(Unary::Sin, scalar); 4],
        Arithmetic::Ex2 => [builder.unary(Unary::Exp2, scalar); 4],
        Arithmetic::Lg2 => [builder.unary(Unary::Log2, scalar); 4],
        Arithmetic::Pow => [builder.power(scalar, b[0]); 4],
        Arithmetic::Rcp => [builder.reciprocal(scalar); 4],
        Arithmetic::Rsq => {
            let magnitude = builder.unary(Unary::Abs, scalar);
            [builder.unary(Unary::InverseSqrt, magnitude); 4]
        }

        Arithmetic::Dst => [one, builder.product(a[1], b[1]), a[2], b[3]],
        Arithmetic::Scs => [builder.unary(Unary::Cos, scalar), builder.unary(Unary::Sin, scalar), zero, one],
        Arithmetic::Xpd => {
            let [x, y, z] = [(1, 2), (2, 0), (0, 1)].map(|(next, last)| {
                let (forward, backward) = (builder.product(a[next], b[last]), builder.product(a[last], b[next]));
                builder.difference(forward, backward)
            });
            [x, y, z, one]
        }
        Arithmetic::Exp => {
            let floor = builder.unary(Unary::Floor, scalar);
            let whole_power = builder.unary(Unary::Exp2, floor);
            [whole_power, builder.difference(scalar, floor), builder.unary(Unary::Exp2, scalar), one]
        }
        Arithmetic::Log => {
            let [exponent, mantissa, logarithm] = split_logarithm(builder, scalar);
            [exponent, mantissa, logarithm, one]
        }
        Arithmetic::Lit => {
            let [diffuse, specular] = light_coefficients(builder, a);
            [one, diffuse, specular, one]
        }
    }
}

fn set_if(builder: &mut Builder, relation: Binary, left: Value, right: Value) -> Value {
    let holds = builder.binary(relation, left, right);
    builder.mask_to_number(Type::Float, holds)
}

/// It must stay below one, to which the fraction of a tiny negative number rounds.
fn fraction(builder: &mut Builder, value: Value) -> Value {
    let rounded = builder.unary(Unary::Fract, value);
    builder.with_float(Binary::Min, rounded, 1f32.next_down())
}

/// The exponent, the mantissa and the logarithm of a magnitude. The first two are exact, so they come from its bits.
fn split_logarithm(builder: &mut Builder, value: Value) -> [Value; 3] {
    const MANTISSA_BITS: u32 = f32::MANTISSA_DIGITS - 1;
    const ONE: u32 = 1f32.to_bits();
    let magnitude = builder.unary(Unary::Abs, value);
    let logarithm = builder.unary(Unary::Log2, magnitude);

    let unbiased = builder.with_bits(Binary::IntSubtract, magnitude, ONE);
    let whole = builder.with_bits(Binary::IntShiftRight, unbiased, MANTISSA_BITS);
    let exponent = builder.unary(Unary::IntToFloat, whole);
    let fraction = builder.with_bits(Binary::And, magnitude, (1 << MANTISSA_BITS) - 1);
    let mantissa = builder.with_bits(Binary::Or, fraction, ONE);

    // Zero and infinity have no exponent in their bits.
    let is_unbounded = builder.is_infinite(logarithm);
    [builder.select(is_unbounded, logarithm, exponent), mantissa, logarithm]
}

/// The diffuse and the specular one.
fn light_coefficients(builder: &mut Builder, [diffuse, specular, _, shininess]: Vector) -> [Value; 2] {
    const SHARPEST: f32 = 128f32.next_down();
    let (zero, lowest, highest) = (builder.constant(0.0), builder.constant(-SHARPEST), builder.constant(SHARPEST));
    let base = builder.binary(Binary::Max, specular, zero);
    let exponent = builder.clamp(shininess, lowest, highest);
    let highlight = builder.power(base, exponent);
    let is_lit = builder.binary(Binary::Less, zero, diffuse);
    [builder.select(is_lit, diffuse, zero), builder.select(is_lit, highlight, zero)]
}
