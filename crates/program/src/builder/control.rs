//! Branches, blocks and loops.
//!
//! `for (; condition; step) body` is written:
//!
//! ```text
//! let done = begin_loop();
//!     exit_if(not(condition), done);
//!     let next = begin_block();
//!         body, where `break` is exit(done) and `continue` is exit(next)
//!     end_block();
//!     step
//! end_loop();
//! ```
//!
//! An inlined call is a block, and `return` an exit from it. So are a `switch` and its `break`.

use super::Builder;
use crate::instruction::{Label, Opcode, StageOperation, Value};

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) enum Construct {
    Then,
    Else,
    Block(Label),
    Loop,
}

/// Each of these panics if constructs are not nested properly.
impl<Op: StageOperation> Builder<Op> {
    fn mark(&mut self, marker: Opcode<Op>, inputs: &[Value]) {
        self.variables.forget();
        self.record(marker, inputs);
    }

    /// `condition` is a mask.
    pub fn begin_if(&mut self, condition: Value) {
        self.open.push(Construct::Then);
        self.mark(Opcode::If, &[condition]);
    }

    pub fn begin_else(&mut self) {
        assert_eq!(self.open.pop(), Some(Construct::Then));
        self.open.push(Construct::Else);
        self.mark(Opcode::Else, &[]);
    }

    pub fn end_if(&mut self) {
        if self.open.last() == Some(&Construct::Then) {
            self.begin_else();
        }
        assert_eq!(self.open.pop(), Some(Construct::Else));
        self.mark(Opcode::EndIf, &[]);
    }

    /// A block costs nothing unless it is left early.
    pub fn begin_block(&mut self) -> Label {
        let label = Label(self.code.label_count);
        self.code.label_count += u32::from(self.error.is_none());
        self.open.push(Construct::Block(label));
        self.record(Opcode::Block(label), &[]);
        label
    }

    pub fn end_block(&mut self) {
        let Some(Construct::Block(label)) = self.open.pop() else { panic!("no block is open") };
        self.mark(Opcode::EndBlock(label), &[]);
    }

    /// A loop repeats until an exit leaves it.
    pub fn begin_loop(&mut self) -> Label {
        let label = self.begin_block();
        self.open.push(Construct::Loop);
        self.mark(Opcode::Loop, &[]);
        label
    }

    pub fn end_loop(&mut self) {
        assert_eq!(self.open.pop(), Some(Construct::Loop));
        self.mark(Opcode::EndLoop, &[]);
        self.end_block();
    }

    /// Goes on after the end of a block or loop that is open, however many others lie between.
    pub fn exit(&mut self, label: Label) {
        let always = self.mask(true);
        self.exit_if(always, label);
    }

    pub fn exit_if(&mut self, condition: Value, label: Label) {
        self.record(Opcode::Exit { label, when: true }, &[condition]);
    }

    /// The invocation has no more effects, and its results are not used. It runs on only as far as its neighbours'
    /// derivatives need, so it keeps no loop going.
    pub fn discard(&mut self) {
        let always = self.mask(true);
        self.discard_if(always);
    }

    pub fn discard_if(&mut self, condition: Value) {
        self.record(Opcode::Discard, &[condition]);
    }
}
