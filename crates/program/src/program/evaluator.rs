//! Runs a program for one invocation. It is slow and plain, and the vector executors are tested against it.

use super::{Operand, Program, Step, Uniforms};
use crate::arithmetic::Operator;
use crate::instruction::Value;
use crate::limits::MAX_ROUNDS;

/// How an invocation ended.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Invocation {
    /// With its results, in the order in which the program was given them.
    Finished(Vec<u32>),
    Discarded,
    /// It ran out of rounds.
    Stopped,
}

struct Words {
    registers: Vec<u32>,
    scalars: Vec<u32>,
}

impl Words {
    fn get(&self, operand: Operand) -> u32 {
        match operand {
            Operand::Register(_) => self.registers[operand.index()],
            Operand::Scalar(_) => self.scalars[operand.index()],
        }
    }

    fn set(&mut self, operand: Operand, word: u32) {
        match operand {
            Operand::Register(_) => self.registers[operand.index()] = word,
            Operand::Scalar(_) => self.scalars[operand.index()] = word,
        }
    }

    fn read(&self, registers: impl IntoIterator<Item = Value>) -> Vec<u32> {
        registers.into_iter().map(|register| self.registers[register.index()]).collect()
    }
}

impl<Op> Program<Op> {
    /// `stage` carries out the stage's own operations, from their inputs to their outputs.
    pub fn evaluate(&self, uniforms: &Uniforms, mut stage: impl FnMut(&Op, &[u32], &mut [u32])) -> Invocation {
        let mut words = Words { registers: vec![0; self.register_count], scalars: uniforms.scalars.clone() };
        let mut waiting_at = None;
        let mut rounds = 0;
        let mut next = 0;
        while let Some(step) = self.steps.get(next as usize) {
            next += 1;
            match *step {
                Step::Vector(ref computation) => {
                    let mut operands = [0; Operator::MAX_ARITY];
                    (0..computation.operator.arity()).for_each(|at| operands[at] = words.get(computation.operand(at)));
                    words.registers[computation.output as usize] = computation.operator.evaluate(operands);
                }
                Step::Scalar(ref computation) => computation.run_on_scalars(&mut words.scalars),
                Step::Stage { operation, inputs, outputs } => {
                    let mut results = vec![0; outputs.len as usize];
                    let operands = words.read(self.stage_registers(inputs).iter().copied());
                    stage(self.operation(operation), &operands, &mut results);
                    for (register, result) in self.stage_registers(outputs).iter().zip(results) {
                        words.registers[register.index()] = result;
                    }
                }
                Step::LookUp { element, output } => {
                    words
                        .set(output, element.resolve(words.get(element.index)).map_or(0, |word| uniforms.tables[word]));
                }
                Step::Clear { registers } => words.registers[registers.range()].fill(0),
                Step::Load { element, output } => {
                    let register = element.resolve(words.get(element.index));
                    words.registers[output as usize] = register.map_or(0, |register| words.registers[register]);
                }
                Step::Store { element, value } => {
                    if let Some(register) = element.resolve(words.get(element.index)) {
                        words.registers[register] = words.get(value);
                    }
                }
                Step::Branch { condition, when, if_none } if (words.get(condition) != 0) != when => next = if_none,
                Step::Move { output, value } => words.registers[output as usize] = words.get(value),
                Step::Leave { level, if_none } => {
                    waiting_at = Some(level);
                    next = if_none;
                }
                Step::Join { level, if_none } if waiting_at.is_some_and(|own| own != level) => next = if_none,
                Step::Join { .. } => waiting_at = None,
                Step::Jump { target } => next = target,
                Step::Repeat { .. } if rounds == MAX_ROUNDS => return Invocation::Stopped,
                Step::Repeat { start, .. } => {
                    rounds += 1;
                    next = start;
                }
                Step::Discard { condition, .. } if words.get(condition) != 0 => return Invocation::Discarded,
                Step::Branch { .. } | Step::Discard { .. } => {}
            }
        }
        Invocation::Finished(words.read(self.results()))
    }
}
