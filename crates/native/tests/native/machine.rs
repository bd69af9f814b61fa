//! Runs a program's kernels, and takes the other steps lane by lane.

use std::ops::Range;

use relicgl_native::{Allowance, Code, Frame, InstructionSet, Options};
use relicgl_program::program::{Operand, Step};
use relicgl_program::{Program, Uniforms};

use crate::emulator::Emulator;
use crate::executable::ExecutableMemory;
use crate::generator::{INPUT_COUNT, TestOp, canonical};

pub const MAX_LANES: usize = u128::BITS as usize;
pub type Inputs = [u32; INPUT_COUNT];

#[derive(Clone, Copy, Debug)]
pub struct Executor {
    pub instruction_set: InstructionSet,
    pub is_emulated: bool,
}

impl Executor {
    /// Both instruction sets in the emulator, and on the processor those that it has.
    pub fn all() -> impl Iterator<Item = Self> {
        let both = |instruction_set| [true, false].map(|is_emulated| Self { instruction_set, is_emulated });
        let all = [InstructionSet::Avx2, InstructionSet::Avx512].into_iter().flat_map(both);
        all.filter(|executor| executor.is_emulated || executor.instruction_set.is_available())
    }
}

pub struct Machine<'a> {
    program: &'a Program<TestOp>,
    uniforms: &'a Uniforms,
    inputs: &'a [Inputs],
    runs_in_quads: bool,
    registers: Vec<[u32; MAX_LANES]>,
    scalars: Vec<u32>,
    active: u128,
    taken: u128,
    kept: u128,
    waiting: Vec<u128>,
    pub allowance: Allowance,
    pub emitted: Vec<Vec<u32>>,
    /// How many steps no kernel took, apart from the stage's.
    pub interpreted_count: usize,
}

fn lanes(set: u128) -> impl Iterator<Item = usize> {
    (0..MAX_LANES).filter(move |lane| set >> lane & 1 != 0)
}

/// Lanes are blocks of two rows of four.
fn whole_quads(set: u128) -> u128 {
    lanes(set).fold(0, |quads, lane| quads | 0b11_0011 << (lane & !0b101))
}

fn addresses<T>(items: &mut [T]) -> Range<usize> {
    let Range { start, end } = items.as_mut_ptr_range();
    start.expose_provenance()..end.expose_provenance()
}

impl<'a> Machine<'a> {
    pub fn new(
        program: &'a Program<TestOp>,
        uniforms: &'a Uniforms,
        inputs: &'a [Inputs],
        runs_in_quads: bool,
    ) -> Self {
        let all = u128::MAX >> (MAX_LANES - inputs.len());
        Self {
            program,
            uniforms,
            inputs,
            runs_in_quads,
            registers: vec![[0xBAD; MAX_LANES]; program.register_count()],
            scalars: uniforms.scalars().to_vec(),
            active: all,
            taken: 0,
            kept: all,
            waiting: vec![0; program.level_count()],
            allowance: Allowance { rounds: 1 << 20, steps: 1 << 26 },
            emitted: vec![Vec::new(); inputs.len()],
            interpreted_count: 0,
        }
    }

    /// Returns the results of each lane that was neither discarded nor stopped.
    pub fn run(&mut self, executor: Executor) -> Vec<Option<Vec<u32>>> {
        let options = Options {
            instruction_set: executor.instruction_set,
            register_size: size_of::<[u32; MAX_LANES]>() as u32,
            lane_set_size: size_of::<u128>() as u32,
            runs_in_quads: self.runs_in_quads,
        };
        let (bytes, code) = relicgl_native::generate(self.program, options).expect("there is arithmetic");
        let memory = (!executor.is_emulated).then(|| ExecutableMemory::new(&bytes).unwrap());
        let mut next = 0;
        while let Some(step) = self.program.steps().get(next as usize) {
            next = match code.kernels[next as usize] {
                Some(kernel) => {
                    self.call(&bytes, memory.as_ref(), &code, kernel.entry as usize);
                    if self.active == 0 { kernel.if_none } else { kernel.next }
                }
                None => self.step(step).unwrap_or(next + 1),
            };
        }
        let results = |lane| self.program.results().map(|result| self.registers[result.index()][lane]).collect();
        (0..self.inputs.len()).map(|lane: usize| (self.kept >> lane & 1 != 0).then(|| results(lane))).collect()
    }

    fn call(&mut self, bytes: &[u8], memory: Option<&ExecutableMemory>, code: &Code, entry: usize) {
        let (mut scratch, mut sets) = (vec![0xBA_u8; code.scratch_size], [self.active, self.kept]);
        let (mut tables, mut constants) = (self.uniforms.tables().to_vec(), code.constants.clone());
        let readable = [&mut self.scalars, &mut tables, &mut constants].map(|words| addresses(words));
        let mut writable = vec![
            addresses(&mut self.registers),
            addresses(&mut scratch),
            addresses(&mut sets),
            addresses(&mut self.waiting),
        ];
        let mut frame = [Frame {
            registers: self.registers.as_mut_ptr().cast(),
            scalars: self.scalars.as_ptr(),
            tables: tables.as_ptr(),
            constants: constants.as_ptr(),
            scratch: scratch.as_mut_ptr(),
            len: self.inputs.len().div_ceil(8),
            active: (&raw mut sets[0]).cast(),
            kept: (&raw mut sets[1]).cast(),
            waiting: self.waiting.as_mut_ptr().cast(),
            allowance: self.allowance,
            least_allowance: self.allowance,
        }];
        writable.push(addresses(&mut frame));
        // SAFETY: the memory is as the options describe it, and an executor that is not emulated is available.
        unsafe {
            match memory {
                Some(memory) => frame[0].call(memory.start().add(entry)),
                None => Emulator::new(&readable, &writable).call(bytes, entry, addresses(&mut frame).start),
            }
        }
        [self.active, self.kept] = sets;
        self.allowance = frame[0].least_allowance;
    }

    fn get(&self, operand: Operand, lane: usize) -> u32 {
        match operand {
            Operand::Register(_) => self.registers[operand.index()][lane],
            Operand::Scalar(_) => self.scalars[operand.index()],
        }
    }

    fn active_where(&self, condition: Operand, when: bool) -> u128 {
        lanes(self.active).filter(|&lane| (self.get(condition, lane) != 0) == when).fold(0, |set, lane| set | 1 << lane)
    }

    fn activate(&mut self, active: u128, if_none: u32) -> Option<u32> {
        self.active = active;
        (active == 0).then_some(if_none)
    }

    fn needed(&self, set: u128) -> u128 {
        self.active & if self.runs_in_quads { whole_quads(set) } else { set }
    }

    /// Returns where to go on, unless that is the next step.
    fn step(&mut self, step: &Step) -> Option<u32> {
        self.interpreted_count += usize::from(!matches!(step, Step::Stage { .. }));
        match *step {
            Step::Scalar(ref computation) => computation.run_on_scalars(&mut self.scalars),
            Step::LookUp { element, output: Operand::Scalar(output) } => {
                let word = element.resolve(self.get(element.index, 0));
                self.scalars[output as usize] = word.map_or(0, |word| self.uniforms.tables()[word]);
            }
            Step::Jump { target } => return Some(target),
            Step::Branch { condition, when, if_none } => {
                self.taken = self.active_where(condition, when);
                return (self.taken == 0).then_some(if_none);
            }
            Step::Join { level, if_none } => {
                let waiting = std::mem::take(&mut self.waiting[level as usize]);
                return self.activate(self.active | waiting, if_none);
            }
            Step::Repeat { start, if_none, .. } => {
                return self.activate(self.needed(self.active & self.kept), if_none).or(Some(start));
            }
            _ => lanes(self.active).for_each(|lane| self.step_lane(step, lane)),
        }
        None
    }

    fn step_lane(&mut self, step: &Step, lane: usize) {
        match *step {
            Step::Clear { registers } => self.registers[registers.range()].iter_mut().for_each(|it| it[lane] = 0),
            Step::Load { element, output } => {
                let register = element.resolve(self.get(element.index, lane));
                self.registers[output as usize][lane] = register.map_or(0, |register| self.registers[register][lane]);
            }
            Step::Store { element, value } => {
                if let Some(register) = element.resolve(self.get(element.index, lane)) {
                    self.registers[register][lane] = self.get(value, lane);
                }
            }
            Step::Stage { operation, inputs, outputs } => {
                let inputs = self.program.stage_registers(inputs).iter();
                let mut words: Vec<_> = inputs.map(|input| self.registers[input.index()][lane]).collect();
                match *self.program.operation(operation) {
                    TestOp::Input(index) => words.push(self.inputs[lane][index]),
                    TestOp::Swap => words.reverse(),
                    TestOp::Emit => self.emitted[lane].push(canonical(words[0])),
                }
                for (output, word) in self.program.stage_registers(outputs).iter().zip(words) {
                    self.registers[output.index()][lane] = word;
                }
            }
            _ => panic!("a kernel should have taken {step:?}"),
        }
    }
}
