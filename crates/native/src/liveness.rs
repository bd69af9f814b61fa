//! Finds which registers and scalars may still be read, at the start of each basic block.

use std::ops::Range;

use relicgl_program::Program;
use relicgl_program::program::{Operand, Step};

use crate::flow;

/// For all blocks together. A program that needs more is left to the interpreter.
const MAX_WORDS: usize = 1 << 20;
/// Each walk carries what it learns into one more loop, so this limits how deeply they nest.
const MAX_WALKS: usize = 32;

pub struct Liveness {
    register_count: usize,
    /// In a set, which has a bit for each register and then for each scalar.
    word_count: usize,
    /// For each step and for the end, the number of the block that starts there.
    blocks: Vec<Option<u32>>,
    sets: Vec<u64>,
    /// For each step, whether its output is read after its block.
    escapes: Vec<bool>,
}

/// The variables that are live at one place.
#[derive(Clone, Copy)]
pub struct LiveSet<'a> {
    register_count: usize,
    words: &'a [u64],
}

impl LiveSet<'_> {
    pub fn contains(self, variable: Operand) -> bool {
        let (word, bit) = locate(variable, self.register_count);
        self.words[word] & bit != 0
    }
}

fn locate(variable: Operand, register_count: usize) -> (usize, u64) {
    let number = variable.index() + if matches!(variable, Operand::Scalar(_)) { register_count } else { 0 };
    (number / 64, 1 << (number % 64))
}

fn word_count<Op>(program: &Program<Op>) -> usize {
    (program.register_count() + program.scalar_count()).div_ceil(64)
}

impl Liveness {
    pub fn most_bytes<Op>(program: &Program<Op>) -> usize {
        size_of::<u64>() * MAX_WORDS.min((program.steps().len() + 1) * word_count(program))
    }

    /// Each region is made of whole blocks.
    pub fn analyze<Op>(program: &Program<Op>, regions: &[Range<usize>]) -> Option<Self> {
        let steps = program.steps();
        let mut starts = vec![0, steps.len()];
        starts.extend(regions.iter().flat_map(|region| [region.start, region.end]));
        for (position, step) in steps.iter().enumerate() {
            starts.extend(jump_targets(step).flat_map(|target| [target, position + 1]));
        }
        let mut blocks = vec![None; steps.len() + 1];
        starts.drain(..).for_each(|start| blocks[start] = Some(0));
        for (position, block) in blocks.iter_mut().enumerate().filter(|(_, block)| block.is_some()) {
            *block = Some(starts.len() as u32);
            starts.push(position);
        }

        let (register_count, word_count) = (program.register_count(), word_count(program));
        let sets = (starts.len() * word_count <= MAX_WORDS).then(|| vec![0; starts.len() * word_count])?;
        let mut liveness = Self { register_count, word_count, blocks, sets, escapes: vec![false; steps.len()] };
        let end = liveness.words_at(steps.len());
        for result in program.results() {
            let (word, bit) = locate(Operand::Register(result.index() as u32), register_count);
            liveness.sets[end.start + word] |= bit;
        }
        (0..MAX_WALKS).any(|_| !liveness.walk(program, &starts) || !program.has_loops()).then_some(liveness)
    }

    /// Returns whether any set grew.
    fn walk<Op>(&mut self, program: &Program<Op>, starts: &[usize]) -> bool {
        let (steps, mut has_grown) = (program.steps(), false);
        let [mut live, mut live_after_block] = [(); 2].map(|()| vec![0; self.word_count]);
        for block in starts.windows(2).rev().map(|pair| pair[0]..pair[1]) {
            let last = &steps[block.end - 1];
            live.fill(0);
            for successor in jump_targets(last).chain(flow::falls_through(last).then_some(block.end)) {
                live.iter_mut().zip(&self.sets[self.words_at(successor)]).for_each(|(word, more)| *word |= more);
            }
            live_after_block.copy_from_slice(&live);
            for position in block.clone().rev() {
                let step = &steps[position];
                let stage_outputs =
                    if let Step::Stage { outputs, .. } = *step { program.stage_registers(outputs) } else { &[] };
                let stage_outputs = stage_outputs.iter().map(|output| Operand::Register(output.index() as u32));
                for output in stage_outputs.chain(flow::output(step)) {
                    let (word, bit) = locate(output, self.register_count);
                    self.escapes[position] = live_after_block[word] & bit != 0;
                    live_after_block[word] &= !bit;
                    live[word] &= !bit;
                }
                flow::for_each_input(program, step, |input| {
                    let (word, bit) = locate(input, self.register_count);
                    live[word] |= bit;
                });
            }
            let words = self.words_at(block.start);
            has_grown |= self.sets[words.clone()] != live;
            self.sets[words].copy_from_slice(&live);
        }
        has_grown
    }

    fn words_at(&self, position: usize) -> Range<usize> {
        let block = self.blocks[position].expect("a block starts there") as usize;
        block * self.word_count..(block + 1) * self.word_count
    }

    pub fn starts_block(&self, position: usize) -> bool {
        self.blocks[position].is_some()
    }

    /// Before the first step of a block.
    pub fn at(&self, position: usize) -> LiveSet<'_> {
        LiveSet { register_count: self.register_count, words: &self.sets[self.words_at(position)] }
    }

    pub fn escapes(&self, position: usize) -> bool {
        self.escapes[position]
    }
}

fn jump_targets(step: &Step) -> impl Iterator<Item = usize> {
    flow::target(step).into_iter().chain(flow::if_none(step))
}
