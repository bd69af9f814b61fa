//! Blocks, their exits, and loops.

use std::collections::HashSet;
use std::ops::Range;

use foldhash::fast::FixedState;

use super::Converter;
use super::variables::Mark;
use crate::arithmetic::{Operator, Unary};
use crate::instruction::{Code, Label, Opcode, StageOperation, Value, Variable};
use crate::passes::numbering::Scope;
use crate::passes::simplification::operand_of;

pub struct Block {
    mark: Mark,
    scope: Scope,
    phis: Vec<(Variable, Value)>,
    has_exit: bool,
}

impl<Op: StageOperation> Converter<'_, Op> {
    pub(super) fn begin_block(&mut self, label: Label, span: Range<usize>) {
        self.output.push(Opcode::Block(label), &[]);
        let block =
            Block { mark: self.variables.mark(span), scope: self.output.scope(), phis: Vec::new(), has_exit: false };
        self.blocks.insert(label, block);
    }

    pub(super) fn exit(&mut self, label: Label, condition: Value) {
        self.is_reachable = matches!(self.output.code.as_constant(condition), None | Some(0));
        let condition = self.and(self.predicate, condition);
        if self.output.code.as_constant(condition) == Some(0) {
            return;
        }
        let block = self.blocks.get_mut(&label).expect("an exit is inside its block");
        block.has_exit = true;
        let mut sets = Vec::new();
        for change in self.variables.changes_since(&self.survey, &block.mark) {
            let phi = *self.phis.entry((label, change.variable)).or_insert_with(|| {
                let phi = self.output.push(Opcode::Phi(label), &[change.old]);
                block.phis.push((change.variable, phi));
                phi
            });
            sets.push([phi, change.new]);
        }
        sets.iter().for_each(|inputs| _ = self.output.push(Opcode::Set, inputs));
        let inverse = operand_of(&self.output.code, Unary::Not, condition);
        self.output.push(Opcode::Exit { label, when: inverse.is_none() }, &[inverse.unwrap_or(condition)]);
    }

    /// Has every lane that is here leave the block.
    pub(super) fn exit_always(&mut self, label: Label) {
        if self.is_reachable {
            let always = self.output.constant(u32::MAX);
            self.exit(label, always);
        }
    }

    pub(super) fn end_block(&mut self, label: Label) {
        let has_exit = self.blocks[&label].has_exit;
        if has_exit {
            self.exit_always(label);
        }
        let Block { mark, scope, phis, .. } = self.blocks.remove(&label).expect("the block is open");
        let values = if has_exit {
            self.output.forget_since(scope);
            self.is_reachable = true;
            phis
        } else {
            self.variables
                .changes_since(&self.survey, &mark)
                .iter()
                .map(|change| (change.variable, change.new))
                .collect()
        };
        self.variables.undo();
        values.into_iter().for_each(|(variable, value)| self.variables.set(&self.survey, variable, value));
        self.output.push(Opcode::EndBlock(label), &[]);
    }

    pub(super) fn begin_loop(&mut self, position: usize) {
        self.output.push(Opcode::Loop, &[]);
        let body = &self.recorded.instructions[position..self.survey.end_of(position)];
        self.variables.work += body.len();
        let mut seen = HashSet::with_hasher(FixedState::default());
        let mut phis = Vec::new();
        for instruction in body {
            if let Opcode::Store(variable) = instruction.opcode
                && self.survey.life(variable).contains(&position)
                && seen.insert(variable)
            {
                let phi = self.output.push(Opcode::LoopPhi, &[self.variables.get(variable)]);
                self.variables.set(&self.survey, variable, phi);
                phis.push((variable, phi));
            }
        }
        self.loops.push(phis);
    }

    pub(super) fn end_loop(&mut self) {
        let phis = self.loops.pop().expect("a loop is open");
        let mut sets = Vec::new();
        for &(variable, phi) in &phis {
            let mut value = self.variables.get(variable);
            if value == phi || !self.is_reachable {
                continue;
            }
            // The phis are set one after another, so one that feeds another is saved first.
            if phis.binary_search_by_key(&value, |&(_, phi)| phi).is_ok() {
                value = self.output.push(Opcode::Compute(Operator::Unary(Unary::Copy)), &[value]);
            }
            sets.push([phi, value]);
        }
        sets.iter().for_each(|inputs| _ = self.output.push(Opcode::Set, inputs));
        self.output.push(Opcode::EndLoop, &[]);
        self.is_reachable = false;
    }
}

/// Moves each phi from the exit that first needed it to before its block, and drops the blocks that have no exit.
pub fn place_phis<Op: StageOperation>(code: &mut Code<Op>) {
    let mut phis = vec![Vec::new(); code.label_count as usize];
    let mut has_exit = vec![false; phis.len()];
    for (value, instruction) in code.iter() {
        match instruction.opcode {
            Opcode::Phi(label) => phis[label.index()].push(value),
            Opcode::Exit { label, .. } => has_exit[label.index()] = true,
            _ => {}
        }
    }
    let mut order = Vec::with_capacity(code.instructions.len());
    for (value, instruction) in code.iter() {
        match instruction.opcode {
            Opcode::Phi(_) => {}
            Opcode::Block(label) | Opcode::EndBlock(label) if !has_exit[label.index()] => {}
            Opcode::Block(label) => order.extend(phis[label.index()].iter().chain([&value])),
            _ => order.push(value),
        }
    }
    code.reorder(order);
}
