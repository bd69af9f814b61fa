//! What an executor carries out.
//!
//! It runs the steps for many lanes at once, and keeps three sets of them: those that are *active*, those of them that
//! have *taken* the last branch, and for each *level* of nesting those that wait at the end of a block. Arithmetic
//! need not be masked: only a step that says so spares the other lanes. When no lane is left active, a step goes on at
//! `if_none`, which is the next place where some may be waiting, or the end.

use std::ops::Range;

use crate::arithmetic::Operator;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Operand {
    /// A word for each lane.
    Register(u32),
    /// One word for all lanes.
    Scalar(u32),
}

impl Operand {
    #[inline(always)]
    pub fn index(self) -> usize {
        let (Self::Register(index) | Self::Scalar(index)) = self;
        index as usize
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Span {
    pub start: u32,
    pub len: u32,
}

impl Span {
    #[inline(always)]
    pub fn range(self) -> Range<usize> {
        self.start as usize..self.start as usize + self.len as usize
    }
}

/// The output may be one of the operands.
#[derive(Clone, Copy, Debug)]
pub struct Computation {
    pub operator: Operator,
    /// A bit for each operand that is a scalar. Where a pair commutes, a scalar comes second.
    pub shape: u8,
    pub output: u32,
    pub operands: [u32; Operator::MAX_ARITY],
}

impl Computation {
    pub(crate) fn new(operator: Operator, output: u32, operands: &[Operand]) -> Self {
        let mut computation = Self { operator, shape: 0, output, operands: [0; Operator::MAX_ARITY] };
        for (position, operand) in operands.iter().enumerate() {
            computation.shape |= u8::from(matches!(operand, Operand::Scalar(_))) << position;
            computation.operands[position] = operand.index() as u32;
        }
        computation
    }

    #[inline(always)]
    pub fn operand(&self, position: usize) -> Operand {
        let index = self.operands[position];
        if self.shape >> position & 1 != 0 { Operand::Scalar(index) } else { Operand::Register(index) }
    }
}

/// The word of an array at `index + offset`. Outside the array it reads as zero, and is not written.
#[derive(Clone, Copy, Debug)]
pub struct Element {
    pub array: Span,
    pub index: Operand,
    pub offset: u32,
}

impl Element {
    /// Which register or word of the tables it is, for a value of the index.
    #[inline(always)]
    pub fn resolve(&self, index: u32) -> Option<usize> {
        let position = index.wrapping_add(self.offset);
        (position < self.array.len).then(|| self.array.start as usize + position as usize)
    }
}

#[derive(Clone, Copy, Debug)]
pub enum Step {
    /// Into a register.
    Vector(Computation),
    /// From scalars into a scalar.
    Scalar(Computation),
    /// A [`Program::operation`](super::Program::operation). The spans are of
    /// [`Program::stage_registers`](super::Program::stage_registers). No output is an input.
    Stage {
        operation: u32,
        inputs: Span,
        outputs: Span,
    },

    /// From the [tables](super::Uniforms::tables). The output is a scalar only if the index is.
    LookUp {
        element: Element,
        output: Operand,
    },
    /// Sets an array of registers to zero.
    Clear {
        registers: Span,
    },
    /// From an array of registers.
    Load {
        element: Element,
        output: u32,
    },
    /// To one, in the active lanes.
    Store {
        element: Element,
        value: Operand,
    },

    /// The active lanes where the condition is `when` take it. Here `if_none` is for when none does.
    Branch {
        condition: Operand,
        when: bool,
        if_none: u32,
    },
    /// Writes a register in the lanes that took the branch.
    Move {
        output: u32,
        value: Operand,
    },
    /// Those lanes are no longer active, and wait at a level.
    Leave {
        level: u32,
        if_none: u32,
    },
    /// The lanes that wait at a level are active again.
    Join {
        level: u32,
        if_none: u32,
    },
    /// For all active lanes.
    Jump {
        target: u32,
    },
    /// Starts a loop's next round, for the lanes that have rounds left. `cost` is about the steps that a round takes.
    Repeat {
        start: u32,
        cost: u32,
        if_none: u32,
    },
    Discard {
        condition: Operand,
        if_none: u32,
    },
}
