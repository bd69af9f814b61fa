//! Shares common subexpressions as code is written, by looking each instruction up in a table.

use std::collections::HashMap;

use foldhash::fast::FixedState;

use super::simplification::{Simplified, simplify};
use crate::arithmetic::Operator;
use crate::instruction::{Array, Code, Inputs, Instruction, Opcode, StageOperation, Storage, Value};

pub struct Numbering<Op> {
    pub code: Code<Op>,
    optimizes: bool,
    known: HashMap<Instruction<Op>, Value, FixedState>,
    /// The entries that hold only until a block ends, oldest first.
    scoped: Vec<Value>,
    /// What depends only on uniforms is computed before the program runs, so its entry holds everywhere.
    is_invariant: Vec<bool>,
}

/// What was known at some point.
#[derive(Clone, Copy)]
pub struct Scope(usize);

impl<Op: StageOperation> Numbering<Op> {
    pub fn new(code: Code<Op>, optimizes: bool) -> Self {
        Self { code, optimizes, known: HashMap::default(), scoped: Vec::new(), is_invariant: Vec::new() }
    }

    pub fn scope(&self) -> Scope {
        Scope(self.scoped.len())
    }

    pub fn forget_since(&mut self, scope: Scope) {
        for value in self.scoped.drain(scope.0..) {
            self.known.remove(self.code.definition(value));
        }
    }

    /// Adds an instruction as it is.
    pub fn push(&mut self, opcode: Opcode<Op>, inputs: &[Value]) -> Value {
        self.is_invariant.push(false);
        self.code.push(Instruction::new(opcode, inputs))
    }

    /// Adds one that has no effect, unless the same has been computed on every path to here.
    pub fn share(&mut self, opcode: Opcode<Op>, inputs: &[Value]) -> Value {
        let instruction = Instruction::new(opcode, inputs);
        if let Some(&earlier) = self.known.get(&instruction) {
            return earlier;
        }
        let value = self.push(opcode, inputs);
        if let Opcode::Stage { output_count, .. } = opcode {
            (0..output_count).for_each(|_| _ = self.push(Opcode::Output, &[value]));
        }
        let is_invariant =
            self.code.is_arithmetic(&opcode) && inputs.iter().all(|input| self.is_invariant[input.index()]);
        self.is_invariant[value.index()] = is_invariant;
        if self.optimizes || matches!(opcode, Opcode::Constant(_) | Opcode::Uniform { .. }) {
            self.known.insert(instruction, value);
            let is_moved_to_start = is_invariant || (self.optimizes && self.code.is_gathered(&opcode, inputs));
            self.scoped.extend((!is_moved_to_start).then_some(value));
        }
        value
    }

    pub fn constant(&mut self, bits: u32) -> Value {
        self.share(Opcode::Constant(bits), &[])
    }

    pub fn compute(&mut self, mut operator: Operator, inputs: &[Value]) -> Value {
        let mut inputs = Inputs::from_slice(inputs);
        while let Some(simplified) = self.optimizes.then(|| simplify(&self.code, operator, &inputs)).flatten() {
            match simplified {
                Simplified::Value(value) => return value,
                Simplified::Constant(bits) => return self.constant(bits),
                Simplified::Compute(new_operator, new_inputs) => {
                    operator = new_operator;
                    inputs = new_inputs;
                }
                Simplified::WithConstant(binary, left, bits) => {
                    operator = Operator::Binary(binary);
                    inputs = Inputs::from_slice(&[left, self.constant(bits)]);
                }
            }
        }
        self.share(Opcode::Compute(operator), &inputs)
    }

    pub fn load_element(&mut self, array: Array, index: Value, offset: u32) -> Value {
        let storage = &self.code.arrays[array.index()];
        let position = self.code.as_constant(index).map(|index| index.wrapping_add(offset));
        match (storage, position) {
            (Storage::Local { .. }, _) => self.push(Opcode::LoadElement { array, offset }, &[index]),
            (_, None) => self.share(Opcode::LoadElement { array, offset }, &[index]),
            (_, Some(position)) if position >= storage.len() => self.constant(0),
            (Storage::Constant(words), Some(position)) => self.constant(words[position as usize]),
            (&Storage::Uniform { block, start, .. }, Some(position)) => {
                self.share(Opcode::Uniform { block, offset: start.saturating_add(position) }, &[])
            }
        }
    }
}
