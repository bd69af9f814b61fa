//! Statements and choices, as the builder's branches, blocks and loops.

use relicgl_program::{Binary, Label};

use super::Machine;
use super::places::Place;
use crate::arithmetic::Values;
use crate::module::{Op, Switch};

/// Where `break` and `continue` go.
#[derive(Clone, Copy)]
pub struct Exits {
    done: Label,
    next_round: Option<Label>,
}

impl<'a> Machine<'a> {
    /// Runs an instruction that has no result.
    pub(super) fn statement(&mut self, op: &'a Op) {
        let exits = self.exits.last().copied();
        match *op {
            Op::Pop => _ = self.pop(),
            Op::Initialise => {
                let place = self.pop_place();
                let values = self.pop_values();
                self.store(&place, &values);
            }
            Op::Declare { local, is_initialised } => self.declare(local, is_initialised),
            Op::Choose(scalars) => {
                let result = Place::new(self.zeroed(scalars, false), scalars);
                self.choices.push(result);
                self.statement(&Op::If);
            }
            Op::Otherwise => {
                self.store_choice();
                self.builder.begin_else();
            }
            Op::ContinueIf(wanted) => {
                let left = self.pop_scalar();
                let result = Place::new(self.zeroed(1, false), 1);
                self.store(&result, &[left]);
                self.choices.push(result);
                let goes_on = if wanted { left } else { self.builder.not(left) };
                self.builder.begin_if(goes_on);
            }
            Op::If => {
                let condition = self.pop_scalar();
                self.builder.begin_if(condition);
            }
            Op::Else => self.builder.begin_else(),
            Op::EndIf => self.builder.end_if(),
            Op::Loop => self.exits.push(Exits { done: self.builder.begin_loop(), next_round: None }),
            Op::LoopBody => {
                let next_round = Some(self.builder.begin_block());
                self.exits.last_mut().expect("a loop is open").next_round = next_round;
            }
            Op::LoopStep | Op::Case => self.builder.end_block(),
            Op::EndLoop => {
                self.exits.pop();
                self.builder.end_loop();
            }
            Op::BreakUnless => {
                let condition = self.pop_scalar();
                let fails = self.builder.not(condition);
                self.builder.exit_if(fails, exits.expect("a loop is open").done);
            }
            Op::Switch(ref switch) => self.switch(switch),
            Op::EndSwitch => {
                self.exits.pop();
                self.builder.end_block();
            }
            Op::Break => self.builder.exit(exits.expect("a loop or a switch is open").done),
            Op::Continue => self.builder.exit(exits.and_then(|exits| exits.next_round).expect("a loop is open")),
            Op::Return => self.return_value(),
            Op::Discard => self.builder.discard(),
            _ => {}
        }
    }

    fn declare(&mut self, local: usize, is_initialised: bool) {
        let values = is_initialised.then(|| self.pop_values());
        let frame = self.frame();
        let declared = &frame.locals[local];
        let storage = match (frame.storage[local], values) {
            (None, Some(values)) => self.holding(&values, declared.usage),
            (None, None) => self.zeroed(declared.ty.scalars(), declared.usage.is_indexed),
            // A switch has made it.
            (Some(storage), values) => {
                self.store(&Place::new(storage, declared.ty.scalars()), &values.unwrap_or_default());
                storage
            }
        };
        self.frame().storage[local] = Some(storage);
    }

    fn store_choice(&mut self) -> Place<'a> {
        let values = self.pop_values();
        let result = self.choices.last().expect("a choice is open").clone();
        self.store(&result, &values);
        result
    }

    pub(super) fn end_choice(&mut self) -> Values {
        let result = self.store_choice();
        self.choices.pop();
        self.builder.end_if();
        self.load(&result)
    }

    /// Opens a block for each group of statements, the first innermost. A jump to a group is an exit from its block,
    /// and the group follows that block's end.
    fn switch(&mut self, switch: &Switch) {
        let selector = self.pop_scalar();
        switch.locals.iter().for_each(|&local| self.declare(local, false));
        let done = self.builder.begin_block();
        let mut groups: Vec<_> = (0..switch.groups).map(|_| self.builder.begin_block()).collect();
        groups.reverse();
        for &(label, group) in &switch.cases {
            let matches = self.builder.with_bits(Binary::IntEqual, selector, label);
            self.builder.exit_if(matches, groups[group]);
        }
        self.builder.exit(switch.default.map_or(done, |group| groups[group]));
        self.exits.push(Exits { done, next_round: self.exits.last().and_then(|outer| outer.next_round) });
    }
}
