//! Two floats in a word: `packHalf2x16` and its kin.

use relicgl_program::{Binary, Relation, Type, Unary, Value};

use super::{Builder, Values};
use crate::builtin::functions::Encoding;

const SIGN: u32 = 1 << 31;
const INFINITY: u32 = 0xFF << 23;
/// Turns a half float's exponent into a float's, or back.
const REBIAS: u32 = (127 - 15) << 23;
const DROPPED_BITS: u32 = 13;
const SMALLEST_NORMAL: u32 = 0x400;
const HALF_INFINITY: u32 = 0x7C00;
const HALF_NAN: u32 = 0x7E00;
/// A subnormal half float counts in units of one over this.
const SUBNORMAL_SCALE: f32 = (1 << 24) as f32;

pub fn pack(builder: &mut Builder, encoding: Encoding, pair: &[Value]) -> Value {
    let [low, high] = [pair[0], pair[1]].map(|value| match encoding {
        Encoding::Snorm => to_fixed(builder, value, -1.0, 32767.0),
        Encoding::Unorm => to_fixed(builder, value, 0.0, 65535.0),
        Encoding::Half => to_half(builder, value),
    });
    let low = builder.with_bits(Binary::And, low, 0xFFFF);
    let high = builder.with_bits(Binary::ShiftLeft, high, 16);
    builder.or(low, high)
}

pub fn unpack(builder: &mut Builder, encoding: Encoding, word: Value) -> Values {
    let low = builder.with_bits(Binary::ShiftLeft, word, 16);
    let decode = |top: Value| match encoding {
        Encoding::Snorm => {
            let value = from_fixed(builder, Binary::IntShiftRight, top, 32767.0);
            builder.with_float(Binary::Max, value, -1.0)
        }
        Encoding::Unorm => from_fixed(builder, Binary::UintShiftRight, top, 65535.0),
        Encoding::Half => from_half(builder, top),
    };
    [low, word].into_iter().map(decode).collect()
}

fn round_scaled(builder: &mut Builder, value: Value, scale: f32) -> Value {
    let scaled = builder.with_float(Binary::Multiply, value, scale);
    let rounded = builder.unary(Unary::RoundEven, scaled);
    builder.unary(Unary::FloatToInt, rounded)
}

fn to_fixed(builder: &mut Builder, value: Value, lowest: f32, scale: f32) -> Value {
    let raised = builder.with_float(Binary::Max, value, lowest);
    let clamped = builder.with_float(Binary::Min, raised, 1.0);
    round_scaled(builder, clamped, scale)
}

/// From the top 16 bits.
fn from_fixed(builder: &mut Builder, shift: Binary, top: Value, scale: f32) -> Value {
    let integer = builder.with_bits(shift, top, 16);
    let float = builder.unary(Unary::IntToFloat, integer);
    builder.with_float(Binary::Divide, float, scale)
}

fn is_below(builder: &mut Builder, bits: Value, limit: u32) -> Value {
    let limit = builder.bits(limit);
    builder.compare(Type::Int, Relation::Less, bits, limit)
}

/// Rounds to the nearest, and to even between two.
fn to_half(builder: &mut Builder, value: Value) -> Value {
    let magnitude = builder.unary(Unary::Abs, value);
    let subnormal = round_scaled(builder, magnitude, SUBNORMAL_SCALE);

    let kept = builder.with_bits(Binary::UintShiftRight, magnitude, DROPPED_BITS);
    let is_odd = builder.with_bits(Binary::And, kept, 1);
    let nudged = builder.binary(Binary::IntAdd, magnitude, is_odd);
    let rebiased = builder.with_bits(Binary::IntSubtract, nudged, REBIAS - ((1 << (DROPPED_BITS - 1)) - 1));
    let normal = builder.with_bits(Binary::UintShiftRight, rebiased, DROPPED_BITS);
    let normal = builder.with_bits(Binary::IntMin, normal, HALF_INFINITY);

    let is_subnormal = is_below(builder, magnitude, REBIAS + (SMALLEST_NORMAL << DROPPED_BITS));
    let number = builder.select(is_subnormal, subnormal, normal);
    let is_nan = builder.is_nan(value);
    let nan = builder.bits(HALF_NAN);
    let unsigned = builder.select(is_nan, nan, number);
    let sign = builder.with_bits(Binary::And, value, SIGN);
    let sign = builder.with_bits(Binary::UintShiftRight, sign, 16);
    builder.or(unsigned, sign)
}

/// From the top 16 bits.
fn from_half(builder: &mut Builder, top: Value) -> Value {
    let sign = builder.with_bits(Binary::And, top, SIGN);
    let half = builder.with_bits(Binary::UintShiftRight, top, 16);
    let magnitude = builder.with_bits(Binary::And, half, 0x7FFF);

    let units = builder.unary(Unary::IntToFloat, magnitude);
    let subnormal = builder.with_float(Binary::Multiply, units, 1.0 / SUBNORMAL_SCALE);
    let widened = builder.with_bits(Binary::ShiftLeft, magnitude, DROPPED_BITS);
    let normal = builder.with_bits(Binary::IntAdd, widened, REBIAS);
    let special = builder.with_bits(Binary::Or, widened, INFINITY);

    let is_subnormal = is_below(builder, magnitude, SMALLEST_NORMAL);
    let is_finite = is_below(builder, magnitude, HALF_INFINITY);
    let finite = builder.select(is_subnormal, subnormal, normal);
    let unsigned = builder.select(is_finite, finite, special);
    builder.or(unsigned, sign)
}
