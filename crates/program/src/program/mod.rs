//! A finished program, as an executor sees it.

mod evaluator;
mod printer;
mod step;
mod uniforms;

pub use evaluator::Invocation;
pub use step::{Computation, Element, Operand, Span, Step};
pub(crate) use uniforms::UniformCopy;
pub use uniforms::Uniforms;

use crate::instruction::Value;

/// Code for a stage whose own operations are `Op`. It prints as a listing.
#[derive(Debug)]
pub struct Program<Op> {
    pub(crate) steps: Vec<Step<Op>>,
    pub(crate) stage_registers: Vec<Value>,
    pub(crate) results: Vec<u32>,
    pub(crate) register_count: usize,
    pub(crate) level_count: usize,

    pub(crate) constants: Uniforms,
    pub(crate) scalar_copies: Vec<UniformCopy>,
    pub(crate) table_copies: Vec<UniformCopy>,
    /// The steps on scalars that depend only on uniforms.
    pub(crate) prologue: Vec<Step<Op>>,
}

impl<Op> Program<Op> {
    pub(crate) fn empty() -> Self {
        Self {
            steps: Vec::new(),
            stage_registers: Vec::new(),
            results: Vec::new(),
            register_count: 0,
            level_count: 0,
            constants: Uniforms::default(),
            scalar_copies: Vec::new(),
            table_copies: Vec::new(),
            prologue: Vec::new(),
        }
    }

    #[inline(always)]
    pub fn steps(&self) -> &[Step<Op>] {
        &self.steps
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
        self.steps.iter().filter_map(|step| match step {
            Step::Stage { operation, .. } => Some(operation),
            _ => None,
        })
    }

    pub fn discards(&self) -> bool {
        self.steps.iter().any(|step| matches!(step, Step::Discard { .. }))
    }
}
