//! Joins sums and products into larger operators, each step of which still rounds.
//!
//! An interpreter's time goes on storing results and starting steps, so an operator costs about the same whatever its
//! size. The instructions that were taken in are left dead.

use super::uniformity::Uniformity;
use crate::arithmetic::{Binary, Inner, Operator, Outer};
use crate::instruction::{Code, Inputs, Instruction, Opcode, StageOperation, Value};

const PRODUCT: Operator = Operator::Binary(Binary::Multiply);

pub fn run<Op: StageOperation>(code: &mut Code<Op>, uniformity: &Uniformity) {
    let mut use_counts = vec![0_u32; code.instructions.len()];
    let uses = code.instructions.iter().flat_map(|instruction| &instruction.inputs).chain(&code.results);
    uses.for_each(|value| use_counts[value.index()] += 1);
    let mut loop_start = Value(0);
    for value in code.values() {
        let Instruction { opcode, inputs } = code.definition(value);
        // An operand's operator and inputs, if it is needed nowhere else and would be computed no more often here.
        let absorb = |operand: Value| match code.definition(operand) {
            Instruction { opcode: Opcode::Compute(operator), inputs }
                if use_counts[operand.index()] == 1 && uniformity.is_per_lane(operand) && operand >= loop_start =>
            {
                Some((*operator, &inputs[..]))
            }
            _ => None,
        };
        match *opcode {
            Opcode::Loop => loop_start = value,
            Opcode::Compute(Operator::Binary(operator)) => {
                let operands = [inputs[0], inputs[1]];
                let [left, right] = operands.map(absorb);
                let fused = join_products(operator, left, right).or_else(|| chain(operator, operands, left, right));
                if let Some((operator, inputs)) = fused {
                    code.instructions[value.index()] = Instruction { opcode: Opcode::Compute(operator), inputs };
                }
            }
            _ => {}
        }
    }
}

type Absorbed<'a> = Option<(Operator, &'a [Value])>;

fn join_products(operator: Binary, left: Absorbed, right: Absorbed) -> Option<(Operator, Inputs)> {
    let (fused, first, second) = match (operator, left?, right?) {
        (Binary::Add, (PRODUCT, first), (PRODUCT, second)) => (Operator::Dot2, first, second),
        (Binary::Subtract, (PRODUCT, first), (PRODUCT, second)) => (Operator::Cross, first, second),
        (Binary::Add, (Operator::Dot2, first), (PRODUCT, second))
        | (Binary::Add, (PRODUCT, second), (Operator::Dot2, first)) => (Operator::Dot3, first, second),
        _ => return None,
    };
    Some((fused, first.iter().chain(second).copied().collect()))
}

fn chain(operator: Binary, operands: [Value; 2], left: Absorbed, right: Absorbed) -> Option<(Operator, Inputs)> {
    let [after_left, after_right] = match operator {
        Binary::Add => [Outer::Add; 2],
        Binary::Subtract => [Outer::Subtract, Outer::SubtractFrom],
        Binary::Multiply => [Outer::Multiply; 2],
        _ => return None,
    };
    let link = |absorbed: Absorbed, outer, other| {
        let (operator, inputs) = absorbed?;
        let inner = match operator {
            Operator::Binary(Binary::Add) => Inner::Add,
            Operator::Binary(Binary::Subtract) => Inner::Subtract,
            PRODUCT => Inner::Multiply,
            _ => return None,
        };
        Some((Operator::Chain(inner, outer), Inputs::from_slice(&[inputs[0], inputs[1], other])))
    };
    link(left, after_left, operands[1]).or_else(|| link(right, after_right, operands[0]))
}
