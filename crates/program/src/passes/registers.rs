//! Gives registers to the values that differ between lanes, by linear scan.
//!
//! Steps run in the order in which they stand, apart from loops and skips, so a value needs its register from its
//! definition to its last use, or to the end of a loop that uses it and began later. The register that was freed last
//! is taken first, since it is the likeliest to be in the cache.

use super::uniformity::Uniformity;
use crate::instruction::{Code, Instruction, Opcode, StageOperation, Value};

pub struct Allocator {
    /// The position after which each value's register is free.
    ends: Vec<u32>,
    /// The values in the order of their ends, the last first.
    by_end: Vec<Value>,
    /// The loop's phi in whose register a value is computed, which saves a copy in each round.
    hosts: Vec<Option<Value>>,
    registers: Vec<Option<u32>>,
    free: Vec<u32>,
    pub count: u32,
}

impl Allocator {
    pub fn new<Op: StageOperation>(code: &Code<Op>, uniformity: &Uniformity) -> Self {
        let loop_ends = find_loop_ends(code);
        let mut ends = find_last_reads(code, &loop_ends);
        let hosts = find_hosts(code, uniformity, &ends);
        let mut block_ends = vec![0; code.label_count as usize];
        for value in code.values().rev() {
            // A phi keeps its register for as long as anything may write it.
            let end = &mut ends[value.index()];
            match code.definition(value).opcode {
                Opcode::EndBlock(label) => block_ends[label.index()] = value.0,
                Opcode::Phi(label) => *end = block_ends[label.index()].max(*end),
                Opcode::LoopPhi => *end = loop_ends[value.index()].max(*end),
                _ => {}
            }
        }
        let mut by_end: Vec<_> = code.values().filter(|&value| uniformity.is_per_lane(value)).collect();
        by_end.sort_unstable_by_key(|&value| std::cmp::Reverse((ends[value.index()], value)));
        Self { registers: vec![None; ends.len()], ends, by_end, hosts, free: Vec::new(), count: 0 }
    }

    /// Registers in a row, for good.
    pub fn take_row(&mut self, len: u32) -> u32 {
        self.count += len;
        self.count - len
    }

    pub fn take(&mut self) -> u32 {
        self.free.pop().unwrap_or_else(|| self.take_row(1))
    }

    pub fn release(&mut self, register: u32) {
        self.free.push(register);
    }

    pub fn assign(&mut self, value: Value) -> u32 {
        let register = self.host(value).map(|host| self.register(host)).unwrap_or_else(|| self.take());
        self.registers[value.index()] = Some(register);
        register
    }

    /// Whether anything reads it.
    pub fn is_read(&self, value: Value) -> bool {
        self.ends[value.index()] > value.0
    }

    pub fn host(&self, value: Value) -> Option<Value> {
        self.hosts[value.index()]
    }

    pub fn register(&self, value: Value) -> u32 {
        self.registers[value.index()].expect("a value is defined before it is used")
    }

    /// Frees the registers of the values that end before `position`.
    pub fn release_before(&mut self, position: Value) {
        self.release_below((position.0, Value(0)));
    }

    /// The same, and those of the instruction's inputs that end there.
    pub fn release_up_to(&mut self, position: Value) {
        self.release_below((position.0, position));
    }

    fn release_below(&mut self, limit: (u32, Value)) {
        while let Some(&value) = self.by_end.last()
            && (self.ends[value.index()], value) < limit
        {
            self.by_end.pop();
            if self.hosts[value.index()].is_none() {
                self.free.extend(self.registers[value.index()]);
            }
        }
    }
}

/// For each instruction, the end of the innermost loop that it is in, or that it begins.
fn find_loop_ends<Op>(code: &Code<Op>) -> Vec<u32> {
    let mut ends = vec![0; code.instructions.len()];
    let mut open = Vec::new();
    for value in code.values().rev() {
        let opcode = &code.definition(value).opcode;
        if matches!(opcode, Opcode::EndLoop) {
            open.push(value.0);
        }
        ends[value.index()] = open.last().copied().unwrap_or(0);
        if matches!(opcode, Opcode::Loop) {
            open.pop();
        }
    }
    ends
}

fn find_last_reads<Op: StageOperation>(code: &Code<Op>, loop_ends: &[u32]) -> Vec<u32> {
    let mut ends: Vec<_> = code.values().map(|value| value.0).collect();
    let mut open_loops: Vec<Value> = Vec::new();
    for (position, Instruction { opcode, inputs }) in code.iter() {
        let (loops, reads) = match opcode {
            // The initial value is read before the first round.
            Opcode::LoopPhi => (&open_loops[..open_loops.len() - 1], &inputs[..]),
            Opcode::Set => (&open_loops[..], &inputs[1..]),
            _ => (&open_loops[..], &inputs[..]),
        };
        for &read in reads {
            let outermost = loops.get(loops.partition_point(|&start| start < read));
            ends[read.index()] = ends[read.index()].max(outermost.map_or(position.0, |start| loop_ends[start.index()]));
        }
        match opcode {
            Opcode::Loop => open_loops.push(position),
            Opcode::EndLoop => _ = open_loops.pop(),
            _ => {}
        }
    }
    code.results.iter().for_each(|result| ends[result.index()] = u32::MAX);
    ends
}

/// A phi's next value can take its register if the phi is not read once that has been computed.
fn find_hosts<Op: StageOperation>(code: &Code<Op>, uniformity: &Uniformity, last_reads: &[u32]) -> Vec<Option<Value>> {
    let mut hosts = vec![None; last_reads.len()];
    for Instruction { opcode, inputs } in &code.instructions {
        if let (Opcode::Set, &[phi, next]) = (opcode, &inputs[..])
            && code.definition(phi).opcode == Opcode::LoopPhi
            && matches!(code.definition(next).opcode, Opcode::Compute(_) | Opcode::Phi(_))
            && uniformity.is_per_lane(phi) == uniformity.is_per_lane(next)
            && last_reads[phi.index()] <= next.0
        {
            hosts[next.index()].get_or_insert(phi);
        }
    }
    hosts
}
