//! Chooses the runs of steps that become kernels.
//!
//! Groups go through a kernel one after another, so all that it does must be their own affair. It is entered only at
//! its start, and a group leaves it only at its end or with no lane active. The scalars that it writes are read nowhere
//! else. A step that would break these rules is left to the interpreter, which cuts the run in two and may bring other
//! steps to break them: a loop that samples is interpreted, with kernels for the arithmetic inside it.

use std::collections::BTreeSet;
use std::ops::Range;

use relicgl_program::Program;
use relicgl_program::program::{Element, Operand, Step};

use crate::flow;

/// Walks go each way in turn, and two or three are usual.
const MAX_WALKS: usize = 32;

struct Partition {
    /// The steps at which a run starts.
    cuts: BTreeSet<usize>,
    is_interpreted: Vec<bool>,
    /// For each scalar, the first and the last step that uses it.
    scalar_uses: Vec<(usize, usize)>,
    has_changed: bool,
}

pub fn find<Op>(program: &Program<Op>) -> Option<Vec<Range<usize>>> {
    let steps = program.steps();
    let mut partition = Partition {
        cuts: BTreeSet::new(),
        is_interpreted: vec![false; steps.len() + 1],
        scalar_uses: find_scalar_uses(program),
        has_changed: false,
    };
    partition.cut(0);
    partition.cut(steps.len());
    for walk in 0..MAX_WALKS {
        for count in 0..steps.len() {
            let position = if walk % 2 == 0 { count } else { steps.len() - 1 - count };
            partition.check(position, &steps[position]);
        }
        if !std::mem::take(&mut partition.has_changed) {
            let Partition { cuts, is_interpreted, .. } = partition;
            let runs = cuts.iter().zip(cuts.iter().skip(1)).map(|(&start, &end)| start..end);
            return Some(runs.filter(|run| !is_interpreted[run.start]).collect());
        }
    }
    None
}

fn find_scalar_uses<Op>(program: &Program<Op>) -> Vec<(usize, usize)> {
    let mut uses = vec![(usize::MAX, 0); program.scalar_count()];
    for (position, step) in program.steps().iter().enumerate() {
        let mut note = |operand| {
            if let Operand::Scalar(scalar) = operand {
                let (first, _) = uses[scalar as usize];
                uses[scalar as usize] = (first.min(position), position);
            }
        };
        flow::for_each_input(program, step, &mut note);
        flow::output(step).into_iter().for_each(note);
    }
    uses
}

impl Partition {
    fn check(&mut self, position: usize, step: &Step) {
        let needs_interpreter = match *step {
            Step::Stage { .. } | Step::Clear { .. } => true,
            Step::Load { element: Element { index, .. }, .. } | Step::Store { element: Element { index, .. }, .. } => {
                matches!(index, Operand::Register(_))
            }
            Step::Repeat { start, .. } => self.are_apart(start as usize, position),
            Step::Branch { if_none: target, .. } | Step::Jump { target } => {
                self.are_apart(position, target as usize - 1)
            }
            _ => matches!(flow::output(step), Some(Operand::Scalar(scalar)) if self.is_shared(scalar)),
        };
        if needs_interpreter {
            self.interpret(position);
        }
        if let Some(target) = flow::target(step).filter(|_| self.is_interpreted[position]) {
            self.cut(target);
        }
        // A kernel passes over a group with no active lane, so it cannot join lanes that were waiting before it.
        if let Some(join) = flow::if_none(step).filter(|&join| self.are_apart(position, join)) {
            self.interpret(join);
        }
    }

    fn are_apart(&self, first: usize, last: usize) -> bool {
        self.cuts.range(first + 1..).next().is_some_and(|&cut| cut <= last)
    }

    fn is_shared(&self, scalar: u32) -> bool {
        let (first, last) = self.scalar_uses[scalar as usize];
        self.are_apart(first, last)
    }

    /// The end of the program counts as a step.
    fn interpret(&mut self, position: usize) {
        if !std::mem::replace(&mut self.is_interpreted[position], true) {
            self.has_changed = true;
            self.cut(position);
            self.cut((position + 1).min(self.is_interpreted.len() - 1));
        }
    }

    fn cut(&mut self, position: usize) {
        self.has_changed |= self.cuts.insert(position);
    }
}
