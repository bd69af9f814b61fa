//! The work that is done once a draw.

use super::{Computation, Operand, Program, Span, Step};

/// All that a program reads of its uniforms, and all that it computes from them alone. It borrows nothing, so it can
/// wait in a queue while the uniforms change.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Uniforms {
    pub(crate) scalars: Vec<u32>,
    pub(crate) tables: Vec<u32>,
}

impl Uniforms {
    /// What the scalars hold when the program starts.
    #[inline(always)]
    pub fn scalars(&self) -> &[u32] {
        &self.scalars
    }

    /// The arrays of uniforms and constants that it indexes as it runs.
    #[inline(always)]
    pub fn tables(&self) -> &[u32] {
        &self.tables
    }

    /// The bytes that it holds.
    pub fn size(&self) -> usize {
        size_of_val(self.scalars()) + size_of_val(self.tables())
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct UniformCopy {
    pub block: u32,
    pub offset: u32,
    pub destination: Span,
}

impl UniformCopy {
    /// Copies as much as the block has.
    fn run(&self, blocks: &[&[u32]], words: &mut [u32]) {
        let source = blocks.get(self.block as usize).and_then(|block| block.get(self.offset as usize..));
        for (word, source) in words[self.destination.range()].iter_mut().zip(source.unwrap_or_default()) {
            *word = *source;
        }
    }
}

impl Computation {
    /// Carries out a [`Step::Scalar`].
    #[inline]
    pub fn run_on_scalars(&self, scalars: &mut [u32]) {
        scalars[self.output as usize] = self.operator.evaluate(self.operands.map(|index| scalars[index as usize]));
    }
}

impl<Op> Program<Op> {
    /// What to run a program with if it reads no uniforms.
    #[inline(always)]
    pub fn constants(&self) -> &Uniforms {
        &self.constants
    }

    /// For each scalar, its bits if it is a constant.
    pub fn known_scalars(&self) -> Vec<Option<u32>> {
        let mut known: Vec<_> = self.constants.scalars.iter().copied().map(Some).collect();
        self.scalar_copies.iter().for_each(|copy| known[copy.destination.range()].fill(None));
        for step in self.prologue.iter().chain(&self.steps) {
            if let Step::Scalar(Computation { output, .. }) | Step::LookUp { output: Operand::Scalar(output), .. } =
                *step
            {
                known[output as usize] = None;
            }
        }
        known
    }

    /// Whether it reads any of these words of a block.
    pub fn reads_uniforms(&self, block: u32, words: std::ops::Range<u32>) -> bool {
        let mut copies = self.scalar_copies.iter().chain(&self.table_copies).filter(|copy| copy.block == block);
        copies.any(|copy| copy.offset < words.end && words.start < copy.offset.saturating_add(copy.destination.len))
    }

    /// Words and blocks that are missing read as zero.
    pub fn evaluate_uniforms(&self, blocks: &[&[u32]]) -> Uniforms {
        let Uniforms { mut scalars, mut tables } = self.constants.clone();
        self.scalar_copies.iter().for_each(|copy| copy.run(blocks, &mut scalars));
        self.table_copies.iter().for_each(|copy| copy.run(blocks, &mut tables));
        for step in &self.prologue {
            match step {
                Step::Scalar(computation) => computation.run_on_scalars(&mut scalars),
                Step::LookUp { element, output } => {
                    scalars[output.index()] =
                        element.resolve(scalars[element.index.index()]).map_or(0, |word| tables[word]);
                }
                _ => unreachable!("the prologue works on scalars"),
            }
        }
        Uniforms { scalars, tables }
    }
}
