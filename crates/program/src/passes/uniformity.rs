//! Finds the values that are the same in every lane, and the blocks that all lanes leave together.
//!
//! A loop's counter stays uniform even if lanes leave the loop at different times, since those that remain agree.

use crate::instruction::{Code, Instruction, Label, Opcode, StageOperation, Value};

/// A walk carries what it learns round each loop once. Past this many, it is quicker to assume the worst.
const MAX_WALKS: usize = 16;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Rate {
    /// It depends only on uniforms.
    PerDraw,
    /// It may change as the program runs, but is the same for the lanes that are active.
    Uniform,
    PerLane,
}

#[derive(Clone, PartialEq)]
pub struct Uniformity {
    rates: Vec<Rate>,
    is_divergent: Vec<bool>,
}

impl Uniformity {
    pub fn rate(&self, value: Value) -> Rate {
        self.rates[value.index()]
    }

    pub fn is_per_lane(&self, value: Value) -> bool {
        self.rate(value) == Rate::PerLane
    }

    /// Whether some lanes may wait at the block's end while others are still in it.
    pub fn is_divergent(&self, label: Label) -> bool {
        self.is_divergent[label.index()]
    }

    pub fn assume_none<Op>(code: &Code<Op>) -> Self {
        let rate = |instruction: &Instruction<Op>| match instruction.opcode {
            Opcode::Constant(_) | Opcode::Uniform { .. } => Rate::PerDraw,
            _ => Rate::PerLane,
        };
        Self {
            rates: code.instructions.iter().map(rate).collect(),
            is_divergent: vec![true; code.label_count as usize],
        }
    }

    /// Starts from the best case, and raises rates until nothing changes.
    pub fn analyze<Op: StageOperation>(code: &Code<Op>) -> Self {
        let mut found = Self {
            rates: vec![Rate::PerDraw; code.instructions.len()],
            is_divergent: vec![false; code.label_count as usize],
        };
        for _ in 0..MAX_WALKS {
            let before = found.clone();
            found.walk(code, Rate::Uniform);
            if found == before {
                return found;
            }
        }
        found.is_divergent.fill(true);
        found.walk(code, Rate::PerLane);
        found
    }

    fn walk<Op: StageOperation>(&mut self, code: &Code<Op>, least_for_phis: Rate) {
        // How many divergent blocks were open here, and inside each block's start.
        let mut divergent_depth = 0;
        let mut depths = vec![0; self.is_divergent.len()];
        let mut outer_depths = Vec::new();
        for (value, Instruction { opcode, inputs }) in code.iter() {
            let of_inputs = inputs.iter().map(|&input| self.rate(input)).max().unwrap_or(Rate::PerDraw);
            let rate = match opcode {
                _ if code.is_arithmetic(opcode) => of_inputs,
                Opcode::Phi(_) | Opcode::LoopPhi => of_inputs.max(least_for_phis),
                _ => Rate::PerLane,
            };
            self.raise(value, rate);
            match *opcode {
                Opcode::Set => self.raise(inputs[0], of_inputs),
                Opcode::Phi(label) if self.is_divergent(label) => self.raise(value, Rate::PerLane),
                Opcode::Block(label) => {
                    outer_depths.push(divergent_depth);
                    divergent_depth += usize::from(self.is_divergent(label));
                    depths[label.index()] = divergent_depth;
                }
                Opcode::EndBlock(_) => divergent_depth = outer_depths.pop().expect("blocks are nested"),
                // Lanes that wait at the end of a block in between do not take even a uniform exit.
                Opcode::Exit { label, .. } if of_inputs == Rate::PerLane || divergent_depth > depths[label.index()] => {
                    self.is_divergent[label.index()] = true;
                }
                _ => {}
            }
        }
    }

    fn raise(&mut self, value: Value, rate: Rate) {
        self.rates[value.index()] = self.rate(value).max(rate);
    }
}
