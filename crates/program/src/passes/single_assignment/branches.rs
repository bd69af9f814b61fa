//! `if` and `else`.
//!
//! A tiny branch is *flattened*: every lane runs both arms, and then selects. So is one whose condition is constant,
//! since only one arm is left. Any other becomes two blocks:
//!
//! ```text
//! whole { first { exit first unless condition; then; exit whole } else }
//! ```

use std::collections::BTreeMap;

use super::Converter;
use super::variables::{Change, Mark};
use crate::arithmetic::{Binary, Operator, Unary};
use crate::instruction::{Label, StageOperation, Value};

pub enum Branch {
    Blocks { whole: Label, first: Option<Label> },
    Flattened(Flattened),
}

pub struct Flattened {
    condition: Value,
    outer_predicate: Value,
    /// Of the arm that is open.
    mark: Mark,
    /// What the first arm changed, if control reaches its end.
    first_arm: Option<Vec<Change>>,
}

impl<Op: StageOperation> Converter<'_, Op> {
    pub(super) fn and(&mut self, left: Value, right: Value) -> Value {
        match self.output.code.as_constant(left) {
            Some(u32::MAX) => right,
            _ => self.output.compute(Operator::Binary(Binary::And), &[left, right]),
        }
    }

    fn not(&mut self, mask: Value) -> Value {
        self.output.compute(Operator::Unary(Unary::Not), &[mask])
    }

    fn new_label(&mut self) -> Label {
        self.output.code.label_count += 1;
        Label(self.output.code.label_count - 1)
    }

    pub(super) fn begin_if(&mut self, position: usize, condition: Value) {
        let middle = self.survey.end_of(position);
        let span = position..self.survey.end_of(middle);
        let is_constant = self.output.code.as_constant(condition).is_some();
        if self.optimizes && (is_constant || self.survey.is_tiny(span.clone())) {
            let outer_predicate = self.predicate;
            let mark = self.variables.mark(span);
            self.branches.push(Branch::Flattened(Flattened { condition, outer_predicate, mark, first_arm: None }));
            return self.enter_arm(condition);
        }
        let whole = self.new_label();
        let first = (middle + 1 < span.end).then(|| self.new_label());
        self.begin_block(whole, span);
        if let Some(first) = first {
            self.begin_block(first, position..middle);
        }
        let skips = self.not(condition);
        self.exit(first.unwrap_or(whole), skips);
        self.branches.push(Branch::Blocks { whole, first });
    }

    fn enter_arm(&mut self, condition: Value) {
        self.is_reachable = self.output.code.as_constant(condition) != Some(0);
        self.predicate = self.and(self.predicate, condition);
    }

    /// Undoes the arm. Returns what it changed, if control reaches its end.
    fn leave_arm(&mut self, branch: &Flattened) -> Option<Vec<Change>> {
        let changes = self.is_reachable.then(|| self.variables.changes_since(&self.survey, &branch.mark));
        self.variables.undo();
        self.predicate = branch.outer_predicate;
        changes
    }

    pub(super) fn begin_else(&mut self) {
        let mut branch = self.branches.pop().expect("a branch is open");
        match &mut branch {
            Branch::Blocks { first: None, .. } => {}
            &mut Branch::Blocks { whole, first: Some(first) } => {
                self.exit_always(whole);
                self.end_block(first);
            }
            Branch::Flattened(flattened) => {
                flattened.first_arm = self.leave_arm(flattened);
                flattened.mark = self.variables.mark(flattened.mark.span.clone());
                let is_constant = self.output.code.as_constant(flattened.condition).is_some();
                if flattened.first_arm.is_some() || is_constant {
                    let opposite = self.not(flattened.condition);
                    self.enter_arm(opposite);
                } else {
                    // The lanes of the first arm have left, so all that remain take this one.
                    self.is_reachable = true;
                }
            }
        }
        self.branches.push(branch);
    }

    pub(super) fn end_if(&mut self) {
        let branch = match self.branches.pop().expect("a branch is open") {
            Branch::Blocks { whole, .. } => return self.end_block(whole),
            Branch::Flattened(branch) => branch,
        };
        let second_arm = self.leave_arm(&branch);
        self.is_reachable = branch.first_arm.is_some() || second_arm.is_some();
        match (branch.first_arm, second_arm) {
            (Some(first), Some(second)) => self.select_changes(branch.condition, [first, second]),
            (first, second) => {
                for change in first.or(second).unwrap_or_default() {
                    self.variables.set(&self.survey, change.variable, change.new);
                }
            }
        }
    }

    fn select_changes(&mut self, condition: Value, arms: [Vec<Change>; 2]) {
        let mut choices = BTreeMap::new();
        for (arm, changes) in arms.into_iter().enumerate() {
            for change in changes {
                choices.entry(change.variable).or_insert([change.old; 2])[arm] = change.new;
            }
        }
        for (variable, [if_set, if_clear]) in choices {
            let value = self.output.compute(Operator::Select, &[condition, if_set, if_clear]);
            self.variables.set(&self.survey, variable, value);
        }
    }
}
