//! Ends loops that would not end, or not soon enough. Work is counted in steps of the interpreter.
//!
//! The invocations that run together have an allowance. Once any have run out of it, or the long loops of a draw have
//! used up its own budget, the rest of that draw get a far smaller one. So a screen of endless loops takes seconds.

use std::sync::atomic::{AtomicU64, Ordering};

use relicgl_program::limits::MAX_ROUNDS;

use crate::platform::settings::explain;

const STEPS_PER_INVOCATION: u64 = 1 << 26;
/// Shorter loops than this are not charged to the draw, however many pixels it has.
const FREE_STEPS: u64 = 1 << 18;
/// For eight invocations each.
const STEPS_PER_DRAW: u64 = 1 << 33;
const STEPS_ONCE_SPENT: u64 = 1 << 11;

/// That of one draw.
#[derive(Default)]
pub struct LoopBudget {
    charged: AtomicU64,
}

/// That of the invocations that run together.
#[derive(Clone, Copy, Default)]
pub(super) struct Allowance {
    rounds: u32,
    steps: u64,
    limit: u64,
}

impl Allowance {
    /// Returns whether there may be another round.
    #[inline(always)]
    pub fn take_round(&mut self, cost: u32) -> bool {
        self.rounds += 1;
        self.steps += u64::from(cost);
        !self.has_run_out()
    }

    #[inline(always)]
    fn has_run_out(&self) -> bool {
        self.rounds > MAX_ROUNDS || self.steps > self.limit
    }

    /// Those that have been used.
    pub fn steps(&self) -> u64 {
        self.steps
    }
}

/// Generated code counts down, and has run out when the rounds or the steps that are left are negative.
#[cfg(target_arch = "x86_64")]
impl Allowance {
    pub fn left(&self) -> (i64, i64) {
        (i64::from(MAX_ROUNDS) - i64::from(self.rounds), self.limit as i64 - self.steps as i64)
    }

    pub fn set_left(&mut self, rounds: i64, steps: i64) {
        self.rounds = (i64::from(MAX_ROUNDS) - rounds) as u32;
        self.steps = (self.limit as i64 - steps) as u64;
    }
}

impl LoopBudget {
    pub fn is_untouched(&self) -> bool {
        self.charged.load(Ordering::Relaxed) == 0
    }

    pub(super) fn is_spent(&self) -> bool {
        self.charged.load(Ordering::Relaxed) >= STEPS_PER_DRAW
    }

    pub(super) fn allowance(&self) -> Allowance {
        let limit = if self.is_spent() { STEPS_ONCE_SPENT } else { STEPS_PER_INVOCATION };
        Allowance { limit, ..Allowance::default() }
    }

    /// Takes note of what so many vectors of invocations have used.
    pub(super) fn charge(&self, used: Allowance, vectors: usize) {
        let steps =
            if used.has_run_out() { STEPS_PER_DRAW } else { used.steps.saturating_sub(FREE_STEPS) * vectors as u64 };
        if steps == 0 || self.is_spent() {
            return;
        }
        let before = self.charged.fetch_add(steps, Ordering::Relaxed);
        if before < STEPS_PER_DRAW && before + steps >= STEPS_PER_DRAW {
            explain(format_args!("a shader's loop ran too long and was stopped, so part of the draw is missing"));
        }
    }
}
