//! A finished program, as an executor sees it.

mod evaluator;
mod printer;
mod step;
mod uniforms;

use std::any::Any;

pub use evaluator::Invocation;
use once_cell::race::OnceBox;
pub use step::{Computation, Element, Operand, Span, Step};
pub(crate) use uniforms::UniformCopy;
pub use uniforms::Uniforms;

use crate::instruction::Value;

/// Code for a stage whose own operations are `Op`. It prints as a listing.
#[derive(Debug)]
pub struct Program<Op> {
    pub(crate) steps: Vec<Step>,
    pub(crate) operations: Vec<Op>,
    /// By operation.
    pub(crate) unread_outputs: Vec<u8>,
    pub(crate) stage_registers: Vec<Value>,
    pub(crate) results: Vec<u32>,
    pub(crate) register_count: usize,
    pub(crate) level_count: usize,
    pub(crate) cost: u32,
    pub(crate) has_loops: bool,
    pub(crate) discards: bool,

    pub(crate) constants: Uniforms,
    pub(crate) scalar_copies: Vec<UniformCopy>,
    pub(crate) table_copies: Vec<UniformCopy>,
    /// The steps on scalars that depend only on uniforms.
    pub(crate) prologue: Vec<Step>,

    /// It takes no lock, which `fork` could leave held.
    attachment: OnceBox<Box<dyn Any + Send + Sync>>,
}

impl<Op> Program<Op> {
    pub(crate) fn empty() -> Self {
        Self {
            steps: Vec::new(),
            operations: Vec::new(),
            unread_outputs: Vec::new(),
            stage_registers: Vec::new(),
            results: Vec::new(),
            register_count: 0,
            level_count: 0,
            cost: 0,
            has_loops: false,
            discards: false,
            constants: Uniforms::default(),
            scalar_copies: Vec::new(),
            table_copies: Vec::new(),
            prologue: Vec::new(),
            attachment: OnceBox::new(),
        }
    }

    #[inline(always)]
    pub fn steps(&self) -> &[Step] {
        &self.steps
    }

    /// That of a [`Step::Stage`].
    #[inline(always)]
    pub fn operation(&self, index: u32) -> &Op {
        &self.operations[index as usize]
    }

    /// A bit for each of that operation's outputs that nothing reads, and that it therefore need not write.
    #[inline(always)]
    pub fn unread_outputs(&self, index: u32) -> u8 {
        self.unread_outputs[index as usize]
    }

    /// The inputs or the outputs of a [`Step::Stage`].
    #[inline(always)]
    pub fn stage_registers(&self, span: Span) -> &[Value] {
        &self.stage_registers[span.range()]
    }

    /// The registers that hold the results in the end.
    pub fn results(&self) -> impl Iterator<Item = Value> {
        self.results.iter().copied().map(Value)
    }

    pub fn register_count(&self) -> usize {
        self.register_count
    }

    pub fn scalar_count(&self) -> usize {
        self.constants.scalars.len()
    }

    /// At how many levels lanes can wait.
    pub fn level_count(&self) -> usize {
        self.level_count
    }

    /// The stage's own operations, from which it learns what the program reads and does.
    pub fn operations(&self) -> impl Iterator<Item = &Op> {
        self.operations.iter()
    }

    pub fn discards(&self) -> bool {
        self.discards
    }

    /// About the steps that it takes, if every loop has one round.
    pub fn cost(&self) -> u32 {
        self.cost
    }

    pub fn has_loops(&self) -> bool {
        self.has_loops
    }

    /// What an executor keeps for as long as the program lives. There is room for one type.
    pub fn attachment<T: Any + Default + Send + Sync>(&self) -> Option<&T> {
        self.attachment.get_or_init(|| Box::new(Box::new(T::default()))).downcast_ref()
    }
}
