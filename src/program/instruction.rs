//! The representation of a program.

use arrayvec::ArrayVec;

use crate::simd::Compare;

/// The result of an instruction. While a program is built each is written once; afterwards it names a register.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Value(pub(super) u16);

pub(super) type Values = ArrayVec<Value, 8>;

/// Each is defined to the bit, on every vector level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    /// All ones where the floats compare so. NaN passes only `NotEqual` and `Always`.
    Compare(Compare),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Opcode<Op> {
    Constant(f32),
    Binary(Binary),
    /// Limits a float to 0..=1, with NaN giving zero.
    Saturate,
    /// An operation of the stage. One without outputs is there for its effect.
    Stage(Op),
}

#[derive(Debug)]
pub(super) struct Instruction<Op> {
    pub opcode: Opcode<Op>,
    pub inputs: Values,
    /// No output shares a register with an input.
    pub outputs: Values,
}

/// Straight-line code for a stage whose own operations are `Op`.
#[derive(Debug)]
pub struct Program<Op> {
    pub(super) instructions: Vec<Instruction<Op>>,
    pub(super) register_count: usize,
}

impl<Op> Program<Op> {
    pub fn register_count(&self) -> usize {
        self.register_count
    }

    /// The stage's own operations, from which it learns what the program reads and does.
    pub fn operations(&self) -> impl Iterator<Item = &Op> {
        self.instructions.iter().filter_map(|instruction| match &instruction.opcode {
            Opcode::Stage(operation) => Some(operation),
            _ => None,
        })
    }
}
