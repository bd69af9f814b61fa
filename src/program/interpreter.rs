//! Runs a program, one vector loop for each instruction.

use super::instruction::{Binary, Opcode, Program, Value};
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;

#[derive(Default)]
pub struct RegisterFile(Vec<Register>);

impl RegisterFile {
    /// Makes room for programs of up to so many registers.
    pub fn reserve(&mut self, count: usize) -> Result<(), OutOfMemory> {
        if self.0.len() < count {
            self.0 = zeroed_vec(count)?;
        }
        Ok(())
    }

    /// One of a program's results, once it has run.
    #[inline(always)]
    pub fn get(&self, value: Value) -> &Register {
        &self.0[usize::from(value.0)]
    }
}

/// The registers of one instruction.
#[derive(Clone, Copy)]
pub struct Operands<'a> {
    file: &'a [Register],
    inputs: &'a [Value],
    outputs: &'a [Value],
}

impl<'a> Operands<'a> {
    #[inline(always)]
    pub fn input(self, index: usize) -> &'a Register {
        &self.file[usize::from(self.inputs[index].0)]
    }

    #[inline(always)]
    pub fn output(self, index: usize) -> &'a Register {
        &self.file[usize::from(self.outputs[index].0)]
    }

    /// The first `N`.
    #[inline(always)]
    pub fn inputs<const N: usize>(self) -> [&'a Register; N] {
        std::array::from_fn(|index| self.input(index))
    }

    #[inline(always)]
    pub fn outputs<const N: usize>(self) -> [&'a Register; N] {
        std::array::from_fn(|index| self.output(index))
    }

    #[inline(always)]
    pub fn input_count(self) -> usize {
        self.inputs.len()
    }

    #[inline(always)]
    pub fn output_count(self) -> usize {
        self.outputs.len()
    }
}

impl<Op> Program<Op> {
    /// Runs on the first `len` vectors of each register. `stage` carries out the stage's own operations.
    #[inline(always)]
    pub fn run<S: Simd>(&self, simd: S, registers: &RegisterFile, len: usize, mut stage: impl FnMut(&Op, Operands)) {
        for instruction in &self.instructions {
            let operands = Operands { file: &registers.0, inputs: &instruction.inputs, outputs: &instruction.outputs };
            match instruction.opcode {
                Opcode::Stage(ref operation) => stage(operation, operands),
                Opcode::Constant(value) => splat(simd, value, operands.output(0), len),
                Opcode::Saturate => saturate(simd, operands, len),
                Opcode::Binary(operator) => binary(simd, operator, operands, len),
            }
        }
    }
}

#[simd]
#[inline(never)]
pub fn splat<S: Simd>(simd: S, value: f32, output: &Register, len: usize) {
    for index in 0..len {
        output.set_floats(index, f32x8::splat(simd, value));
    }
}

#[simd]
#[inline(never)]
fn saturate<S: Simd>(simd: S, operands: Operands, len: usize) {
    let (input, output) = (operands.input(0), operands.output(0));
    for index in 0..len {
        output.set_floats(index, clamp(input.floats(simd, index), 0.0, 1.0));
    }
}

#[simd]
#[inline(never)]
fn binary<S: Simd>(simd: S, operator: Binary, operands: Operands, len: usize) {
    let (inputs, output) = (operands.inputs(), operands.output(0));
    macro_rules! each {
        (|$left:ident, $right:ident| $result:expr) => {
            for index in 0..len {
                let [$left, $right] = load_floats(simd, inputs, index);
                output.set_bits(index, $result.bitcast::<u32x8<S>>());
            }
        };
    }
    match operator {
        Binary::Add => each!(|left, right| left + right),
        Binary::Subtract => each!(|left, right| left - right),
        Binary::Multiply => each!(|left, right| left * right),
        Binary::Compare(compare) => each!(|left, right| mask_bits(compare.floats(left, right))),
    }
}
