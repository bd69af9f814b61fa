//! The built-in functions that work on each component by itself.

use std::f32::consts::PI;

use relicgl_program::{Binary, Builder, Unary, Value, shader};

use crate::builtin::functions::Componentwise;
use crate::types::Scalar;

/// `scalar` is the type of the last operand.
pub fn apply(builder: &mut Builder<shader::Operation>, function: Componentwise, scalar: Scalar, x: &[Value]) -> Value {
    use Componentwise::*;
    let (min, max) = match scalar {
        Scalar::Int => (Binary::IntMin, Binary::IntMax),
        Scalar::Uint => (Binary::UintMin, Binary::UintMax),
        _ => (Binary::Min, Binary::Max),
    };
    match function {
        Radians => builder.with_float(Binary::Multiply, x[0], PI / 180.0),
        Degrees => builder.with_float(Binary::Multiply, x[0], 180.0 / PI),
        Sin => builder.unary(Unary::Sin, x[0]),
        Cos => builder.unary(Unary::Cos, x[0]),
        Tan => builder.tan(x[0]),
        Asin => builder.asin(x[0]),
        Acos => builder.acos(x[0]),
        Atan if x.len() == 2 => builder.atan2(x[0], x[1]),
        Atan => builder.atan(x[0]),
        Sinh => builder.sinh(x[0]),
        Cosh => builder.cosh(x[0]),
        Tanh => builder.tanh(x[0]),
        Asinh => builder.asinh(x[0]),
        Acosh => builder.acosh(x[0]),
        Atanh => builder.atanh(x[0]),
        Pow => builder.power(x[0], x[1]),
        Exp => builder.exp(x[0]),
        Log => builder.log(x[0]),
        Exp2 => builder.unary(Unary::Exp2, x[0]),
        Log2 => builder.unary(Unary::Log2, x[0]),
        Sqrt => builder.unary(Unary::Sqrt, x[0]),
        InverseSqrt => builder.unary(Unary::InverseSqrt, x[0]),
        Abs if scalar == Scalar::Int => {
            let zero = builder.bits(0);
            let negated = builder.binary(Binary::IntSubtract, zero, x[0]);
            builder.binary(max, x[0], negated)
        }
        Abs => builder.unary(Unary::Abs, x[0]),
        Sign if scalar == Scalar::Int => {
            let raised = builder.with_bits(max, x[0], (-1i32).cast_unsigned());
            builder.with_bits(min, raised, 1)
        }
        Sign => builder.sign(x[0]),
        Floor => builder.unary(Unary::Floor, x[0]),
        Trunc => builder.unary(Unary::Truncate, x[0]),
        Round => builder.unary(Unary::RoundEven, x[0]),
        Ceil => builder.unary(Unary::Ceil, x[0]),
        Fract => builder.unary(Unary::Fract, x[0]),
        Mod => builder.binary(Binary::Modulo, x[0], x[1]),
        Min => builder.binary(min, x[0], x[1]),
        Max => builder.binary(max, x[0], x[1]),
        Clamp if scalar == Scalar::Float => builder.clamp(x[0], x[1], x[2]),
        Clamp => {
            let raised = builder.binary(max, x[0], x[1]);
            builder.binary(min, raised, x[2])
        }
        Mix if scalar == Scalar::Bool => builder.select(x[2], x[1], x[0]),
        Mix => builder.lerp(x[0], x[1], x[2]),
        Step => builder.step(x[0], x[1]),
        Smoothstep => builder.smoothstep(x[0], x[1], x[2]),
        IsNan => builder.is_nan(x[0]),
        IsInf => builder.is_infinite(x[0]),
        Reinterpret => x[0],
        Product => builder.product(x[0], x[1]),
        Compare(relation) => builder.compare(scalar.into(), relation, x[0], x[1]),
        Not => builder.not(x[0]),
    }
}
