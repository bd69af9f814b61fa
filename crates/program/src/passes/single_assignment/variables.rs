//! What each variable holds, with a log of changes that lets a branch be undone.

use std::ops::Range;

use super::survey::Survey;
use crate::instruction::{Value, Variable};

#[derive(Clone, Copy)]
struct State {
    value: Value,
    /// The mark since which its old value is in the log.
    logged_for: u32,
}

/// The start of a construct.
#[derive(Clone)]
pub struct Mark {
    number: u32,
    log_len: usize,
    /// Where the construct lies in the recorded code.
    pub span: Range<usize>,
}

#[derive(Clone, Copy)]
pub struct Change {
    pub variable: Variable,
    pub old: Value,
    pub new: Value,
}

pub struct Variables {
    states: Vec<State>,
    log: Vec<(Variable, State)>,
    marks: Vec<Mark>,
    /// Numbers the marks and the searches.
    counter: u32,
    /// The last search that found each variable.
    seen_by: Vec<u32>,
    /// The log entries that searches have read.
    pub work: usize,
}

impl Variables {
    pub fn new(count: u32, zero: Value) -> Self {
        let states = vec![State { value: zero, logged_for: 0 }; count as usize];
        Self { seen_by: vec![0; states.len()], states, log: Vec::new(), marks: Vec::new(), counter: 0, work: 0 }
    }

    pub fn get(&self, variable: Variable) -> Value {
        self.states[variable.index()].value
    }

    pub fn set(&mut self, survey: &Survey, variable: Variable, value: Value) {
        let state = &mut self.states[variable.index()];
        if let Some(mark) = self.marks.last() {
            let life = survey.life(variable);
            let is_local = mark.span.start < life.start && life.end < mark.span.end;
            if !is_local && state.logged_for != mark.number {
                self.log.push((variable, *state));
                state.logged_for = mark.number;
            }
        }
        state.value = value;
    }

    pub fn mark(&mut self, span: Range<usize>) -> Mark {
        self.counter += 1;
        let mark = Mark { number: self.counter, log_len: self.log.len(), span };
        self.marks.push(mark.clone());
        mark
    }

    /// The variables that differ from what they were at the mark, and may be loaded after its construct.
    pub fn changes_since(&mut self, survey: &Survey, mark: &Mark) -> Vec<Change> {
        self.counter += 1;
        self.work += self.log.len() - mark.log_len;
        let mut changes = Vec::new();
        for &(variable, before) in &self.log[mark.log_len..] {
            let is_first = std::mem::replace(&mut self.seen_by[variable.index()], self.counter) != self.counter;
            let new = self.states[variable.index()].value;
            if is_first && new != before.value && survey.life(variable).end >= mark.span.end {
                changes.push(Change { variable, old: before.value, new });
            }
        }
        changes
    }

    /// Goes back to the last mark, and drops it.
    pub fn undo(&mut self) {
        let mark = self.marks.pop().expect("there is a mark");
        for (variable, before) in self.log.drain(mark.log_len..).rev() {
            self.states[variable.index()] = before;
        }
    }
}
