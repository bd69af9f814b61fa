//! A finished program.

use crate::instruction::{Instruction, Opcode};

#[derive(Debug)]
pub struct Program<Op> {
    pub(crate) instructions: Vec<Instruction<Op>>,
    pub(crate) results: Vec<u32>,
}

impl<Op> Program<Op> {
    /// The stage's own operations, from which it learns what the program reads and does.
    pub fn operations(&self) -> impl Iterator<Item = &Op> {
        self.instructions.iter().filter_map(|instruction| match &instruction.opcode {
            Opcode::Stage { operation, .. } => Some(operation),
            _ => None,
        })
    }

    pub fn discards(&self) -> bool {
        self.instructions.iter().any(|instruction| matches!(instruction.opcode, Opcode::Discard))
    }
}
