//! Builds a program in static single assignment form.

use super::instruction::{Binary, Instruction, Opcode, Program, Value};
use super::passes;

/// Whatever is built but has no effect on the result is dropped at the end, so a caller need not know what it needs.
pub struct Builder<Op> {
    instructions: Vec<Instruction<Op>>,
    value_count: u16,
}

impl<Op> Default for Builder<Op> {
    fn default() -> Self {
        Self { instructions: Vec::new(), value_count: 0 }
    }
}

impl<Op: PartialEq> Builder<Op> {
    /// Results depend on nothing but the opcode and the inputs, so a repeated instruction shares the first one's.
    fn add<const N: usize>(&mut self, opcode: Opcode<Op>, inputs: &[Value]) -> [Value; N] {
        let is_same = |it: &&Instruction<Op>| it.opcode == opcode && it.inputs[..] == *inputs && it.outputs.len() == N;
        if let Some(earlier) = self.instructions.iter().find(is_same).filter(|_| N > 0) {
            return std::array::from_fn(|index| earlier.outputs[index]);
        }
        let outputs = std::array::from_fn(|index| Value(self.value_count + index as u16));
        self.value_count += N as u16;
        let inputs = inputs.iter().copied().collect();
        self.instructions.push(Instruction { opcode, inputs, outputs: outputs.into_iter().collect() });
        outputs
    }

    /// An operation of the stage with `N` results.
    pub fn operation<const N: usize>(&mut self, operation: Op, inputs: &[Value]) -> [Value; N] {
        self.add(Opcode::Stage(operation), inputs)
    }

    /// One with a single result.
    pub fn value(&mut self, operation: Op, inputs: &[Value]) -> Value {
        self.operation::<1>(operation, inputs)[0]
    }

    /// One that is there for its effect.
    pub fn effect(&mut self, operation: Op, inputs: &[Value]) {
        self.operation::<0>(operation, inputs);
    }

    pub fn constant(&mut self, value: f32) -> Value {
        self.add::<1>(Opcode::Constant(value), &[])[0]
    }

    pub fn binary(&mut self, operator: Binary, left: Value, right: Value) -> Value {
        self.add::<1>(Opcode::Binary(operator), &[left, right])[0]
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
        self.add::<1>(Opcode::Saturate, &[value])[0]
    }

    /// `results` are renamed to the registers that hold them when the program has run.
    pub fn finish<'a>(mut self, results: impl IntoIterator<Item = &'a mut Value>) -> Program<Op> {
        let (mut results, value_count): (Vec<_>, _) = (results.into_iter().collect(), self.value_count.into());
        passes::remove_dead_code(&mut self.instructions, &results, value_count);
        let register_count = passes::allocate_registers(&mut self.instructions, &mut results, value_count);
        Program { instructions: self.instructions, register_count }
    }
}
