//! What the conversion must know about code before it gets there.

use std::ops::Range;

use crate::arithmetic::{Binary, Operator, Unary};
use crate::instruction::{Code, Instruction, Label, Opcode, Variable};

/// Up to this cost, computing both arms of an `if` and selecting is cheaper than a branch.
const TINY_COST: u64 = 24;
/// The cost of what must not run for lanes that do not reach it.
const PROHIBITIVE: u64 = TINY_COST + 1;

/// Positions are those in the recorded code.
pub struct Survey {
    /// For an `If` its `Else`, for that its `EndIf`, and for a block or a loop its end.
    ends: Vec<u32>,
    /// Of everything before each position.
    costs: Vec<u64>,
    /// From where each variable is made to the last place where its value may yet be loaded.
    lives: Vec<Range<u32>>,
}

impl Survey {
    pub fn new<Op>(code: &Code<Op>) -> Self {
        let ends = match_markers(code);
        Self { lives: find_lives(code, &ends), costs: sum_costs(code), ends }
    }

    pub fn end_of(&self, marker: usize) -> usize {
        self.ends[marker] as usize
    }

    pub fn is_tiny(&self, span: Range<usize>) -> bool {
        self.costs[span.end] - self.costs[span.start] <= TINY_COST
    }

    pub fn life(&self, variable: Variable) -> Range<usize> {
        let life = &self.lives[variable.index()];
        life.start as usize..life.end as usize
    }
}

/// Whether an exit is the last thing in its block, and so does nothing.
pub fn is_idle_exit<Op>(code: &Code<Op>, position: usize, label: Label) -> bool {
    matches!(code.instructions[position + 1].opcode, Opcode::EndBlock(ended) if ended == label)
}

fn match_markers<Op>(code: &Code<Op>) -> Vec<u32> {
    let mut ends = vec![0; code.instructions.len()];
    let mut open = Vec::new();
    for (position, Instruction { opcode, .. }) in code.instructions.iter().enumerate() {
        if matches!(opcode, Opcode::Else | Opcode::EndIf | Opcode::EndBlock(_) | Opcode::EndLoop) {
            let start: usize = open.pop().expect("constructs are nested");
            ends[start] = position as u32;
        }
        if matches!(opcode, Opcode::If | Opcode::Else | Opcode::Block(_) | Opcode::Loop) {
            open.push(position);
        }
    }
    ends
}

fn find_lives<Op>(code: &Code<Op>, ends: &[u32]) -> Vec<Range<u32>> {
    let mut lives = vec![Range { start: u32::MAX, end: 0 }; code.variable_count as usize];
    let mut open_loops: Vec<u32> = Vec::new();
    for (position, instruction) in (0..).zip(&code.instructions) {
        match instruction.opcode {
            Opcode::Loop => open_loops.push(position),
            Opcode::EndLoop => _ = open_loops.pop(),
            Opcode::Store(variable) => lives[variable.index()].start = lives[variable.index()].start.min(position),
            Opcode::Load(variable) => {
                // A load may run again until the end of any loop that began after the variable was made.
                let life = &mut lives[variable.index()];
                let outermost = open_loops.get(open_loops.partition_point(|&start| start < life.start));
                life.end = life.end.max(outermost.map_or(position, |&start| ends[start as usize]));
            }
            _ => {}
        }
    }
    lives
}

fn sum_costs<Op>(code: &Code<Op>) -> Vec<u64> {
    let mut has_exit = vec![false; code.label_count as usize];
    let mut costs = vec![0];
    for (position, instruction) in code.instructions.iter().enumerate() {
        let cost = match instruction.opcode {
            Opcode::Compute(operator) => cost_of(operator),
            Opcode::Store(_) => 1,
            Opcode::Exit { label, .. } => {
                has_exit[label.index()] |= !is_idle_exit(code, position, label);
                2
            }
            Opcode::LoadElement { .. } => 8,
            Opcode::EndBlock(label) if has_exit[label.index()] => PROHIBITIVE,
            Opcode::Stage { .. } | Opcode::Loop | Opcode::Clear(_) | Opcode::StoreElement { .. } => PROHIBITIVE,
            _ => 0,
        };
        costs.push(costs[position] + cost);
    }
    costs
}

fn cost_of(operator: Operator) -> u64 {
    use Binary::*;
    match operator {
        Operator::Binary(Power | IntDivide | UintDivide | IntRemainder | UintRemainder) => PROHIBITIVE,
        Operator::Unary(Unary::Exp2 | Unary::Log2 | Unary::Sin | Unary::Cos) => 12,
        Operator::Unary(Unary::Sqrt | Unary::InverseSqrt) | Operator::Binary(Divide | Modulo) => 6,
        _ => 2,
    }
}
