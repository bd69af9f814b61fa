//! Folds constants, and applies the identities that keep every bit.
//!
//! So `x + 0.0` stays, since it changes a negative zero, and `x * 0.0`, since `x` may be infinite.

use crate::arithmetic::{Binary, Operator, SIGN, Unary};
use crate::instruction::{Code, Inputs, Instruction, Opcode, Value};

const ONE: u32 = 1f32.to_bits();
const TWO: u32 = 2f32.to_bits();
const MINUS_ONE: u32 = ONE | SIGN;
const ALL: u32 = u32::MAX;

/// A simpler form, which may simplify further.
pub enum Simplified {
    Value(Value),
    Constant(u32),
    Compute(Operator, Inputs),
    /// With a new constant on the right.
    WithConstant(Binary, Value, u32),
}

fn unary(operator: Unary, value: Value) -> Simplified {
    Simplified::Compute(Operator::Unary(operator), Inputs::from_slice(&[value]))
}

fn binary(operator: Binary, left: Value, right: Value) -> Simplified {
    Simplified::Compute(Operator::Binary(operator), Inputs::from_slice(&[left, right]))
}

pub fn simplify<Op>(code: &Code<Op>, operator: Operator, inputs: &[Value]) -> Option<Simplified> {
    if let Some(bits) = code.fold(operator, inputs) {
        return Some(Simplified::Constant(bits));
    }
    match (operator, inputs) {
        (Operator::Unary(operator), &[value]) => simplify_unary(code, operator, value),
        (Operator::Binary(operator), &[left, right]) => simplify_binary(code, operator, left, right),
        (Operator::Select, &[mask, if_set, if_clear]) => simplify_select(code, mask, if_set, if_clear),
        _ => None,
    }
}

/// The inputs of `value`, if `operator` computes it.
pub fn inputs_of<Op>(code: &Code<Op>, operator: Operator, value: Value) -> Option<&[Value]> {
    match code.definition(value) {
        Instruction { opcode: Opcode::Compute(found), inputs } if *found == operator => Some(inputs),
        _ => None,
    }
}

pub fn operand_of<Op>(code: &Code<Op>, operator: Unary, value: Value) -> Option<Value> {
    inputs_of(code, Operator::Unary(operator), value).map(|inputs| inputs[0])
}

fn simplify_unary<Op>(code: &Code<Op>, operator: Unary, value: Value) -> Option<Simplified> {
    use Unary::*;
    match operator {
        Copy => Some(Simplified::Value(value)),
        Not | Negate => operand_of(code, operator, value).map(Simplified::Value),
        Abs => operand_of(code, Negate, value).or(operand_of(code, Abs, value)).map(|inner| unary(Abs, inner)),
        Saturate | Floor | Ceil | Truncate | RoundEven => {
            operand_of(code, operator, value).map(|_| Simplified::Value(value))
        }
        _ => None,
    }
}

fn simplify_binary<Op>(code: &Code<Op>, operator: Binary, left: Value, right: Value) -> Option<Simplified> {
    // One order for both ways of writing it, with any constant last.
    let rank = |value| (code.as_constant(value).is_some(), value);
    if operator.is_commutative() && rank(left) > rank(right) {
        return Some(binary(operator, right, left));
    }
    if let Some(constant) = code.as_constant(right) {
        return simplify_with_constant(code, operator, left, constant);
    }
    match (operator, operand_of(code, Unary::Negate, left), operand_of(code, Unary::Negate, right)) {
        (Binary::Add, _, Some(negated)) => Some(binary(Binary::Subtract, left, negated)),
        (Binary::Add, Some(negated), _) => Some(binary(Binary::Subtract, right, negated)),
        (Binary::Subtract, _, Some(negated)) => Some(binary(Binary::Add, left, negated)),
        (Binary::Multiply, Some(left), Some(right)) => Some(binary(Binary::Multiply, left, right)),
        (Binary::And | Binary::Or, ..) if left == right => Some(Simplified::Value(left)),
        _ => None,
    }
}

fn simplify_with_constant<Op>(code: &Code<Op>, operator: Binary, left: Value, right: u32) -> Option<Simplified> {
    use Binary::*;
    Some(match (operator, right) {
        (Multiply | Divide, ONE) | (IntMultiply | IntDivide, 1) | (Add, SIGN) | (And, ALL) => Simplified::Value(left),
        (Subtract | IntAdd | IntSubtract | Or | Xor | ShiftLeft | IntShiftRight | UintShiftRight, 0) => {
            Simplified::Value(left)
        }
        (IntMultiply | And, 0) | (Or, ALL) => Simplified::Constant(right),
        (Xor, ALL) => unary(Unary::Not, left),
        (Multiply, MINUS_ONE) => unary(Unary::Negate, left),
        (Multiply, _) => Simplified::WithConstant(Multiply, operand_of(code, Unary::Negate, left)?, right ^ SIGN),
        (Divide, _) => Simplified::WithConstant(Multiply, left, exact_reciprocal(right)?),
        (Power, TWO) => binary(Multiply, left, left),
        (UintDivide, _) if right.is_power_of_two() => Simplified::WithConstant(UintShiftRight, left, right.ilog2()),
        (UintRemainder, _) if right.is_power_of_two() => Simplified::WithConstant(And, left, right - 1),
        (Min, ONE) => match *inputs_of(code, Operator::Binary(Max), left)? {
            [value, low] if code.as_constant(low) == Some(0) => unary(Unary::Saturate, value),
            _ => return None,
        },
        _ => return None,
    })
}

/// That of a power of two.
fn exact_reciprocal(bits: u32) -> Option<u32> {
    const MANTISSA: u32 = (1 << (f32::MANTISSA_DIGITS - 1)) - 1;
    let reciprocal = f32::from_bits(bits).recip();
    (bits & MANTISSA == 0 && reciprocal.is_normal()).then_some(reciprocal.to_bits())
}

fn simplify_select<Op>(code: &Code<Op>, mask: Value, if_set: Value, if_clear: Value) -> Option<Simplified> {
    if let Some(inverse) = operand_of(code, Unary::Not, mask) {
        return Some(Simplified::Compute(Operator::Select, Inputs::from_slice(&[inverse, if_clear, if_set])));
    }
    Some(match [mask, if_set, if_clear].map(|value| code.as_constant(value)) {
        [Some(0), ..] => Simplified::Value(if_clear),
        [Some(_), ..] => Simplified::Value(if_set),
        _ if if_set == if_clear => Simplified::Value(if_set),
        [_, _, Some(0)] => binary(Binary::And, mask, if_set),
        [_, Some(ALL), _] => binary(Binary::Or, mask, if_clear),
        _ => return None,
    })
}
