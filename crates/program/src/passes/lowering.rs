//! Turns single assignment form into steps over registers and scalars, with jumps and masks for control flow.

use super::registers::Allocator;
use super::uniformity::{Rate, Uniformity};
use crate::arithmetic::{Binary, Inner, Operator, Unary};
use crate::instruction::{Array, Code, Instruction, Label, Opcode, StageOperation, Storage, Value};
use crate::limits::{MAX_REGISTERS, TooLarge};
use crate::program::{Computation, Element, Operand, Program, Span, Step, UniformCopy};

/// A stage's operation takes about as long as this many other steps.
const STAGE_COST: u32 = 8;

/// A step whose target is not known yet.
type Patch = usize;

struct Lowering<'a, Op> {
    code: &'a Code<Op>,
    uniformity: &'a Uniformity,
    program: Program<Op>,
    allocator: Allocator,
    /// Where each value is, once it is defined.
    places: Vec<Operand>,
    arrays: Vec<Option<Span>>,
    /// For each block, the jumps to its end, or its level if it is divergent.
    jumps: Vec<Vec<Patch>>,
    levels: Vec<u32>,
    /// For the program and for each open divergent block, the steps that skip to its end when no lane is left.
    skips: Vec<Vec<Patch>>,
    /// Of each open loop, the first step and the cost before it.
    loops: Vec<(u32, u32)>,
    cost: u32,
    /// The phis and values of the `Set`s since the last other instruction.
    sets: Vec<[Operand; 2]>,
}

pub fn lower<Op: StageOperation>(code: &Code<Op>, uniformity: &Uniformity) -> Result<Program<Op>, TooLarge> {
    let mut lowering = Lowering {
        code,
        uniformity,
        program: Program::empty(),
        allocator: Allocator::new(code, uniformity),
        places: vec![Operand::Scalar(0); code.instructions.len()],
        arrays: vec![None; code.arrays.len()],
        jumps: vec![Vec::new(); code.label_count as usize],
        levels: vec![0; code.label_count as usize],
        skips: vec![Vec::new()],
        loops: Vec::new(),
        cost: 0,
        sets: Vec::new(),
    };
    code.iter().for_each(|(value, instruction)| lowering.lower(value, instruction));
    lowering.program.results = code.results.iter().map(|&result| lowering.in_register(result)).collect();
    lowering.patch_skips();
    let Lowering { mut program, allocator, cost, .. } = lowering;
    program.cost = cost;
    program.register_count = allocator.count as usize;
    if program.register_count > MAX_REGISTERS { Err(TooLarge::Registers) } else { Ok(program) }
}

impl<Op: StageOperation> Lowering<'_, Op> {
    fn lower(&mut self, value: Value, Instruction { opcode, inputs }: &Instruction<Op>) {
        let input = |index: usize| self.places[inputs[index].index()];
        match *opcode {
            Opcode::Constant(bits) => {
                let scalar = self.define(value).index();
                self.program.constants.scalars[scalar] = bits;
            }
            Opcode::Uniform { block, offset } => {
                let destination = Span { start: self.define(value).index() as u32, len: 1 };
                self.program.scalar_copies.push(UniformCopy { block, offset, destination });
            }
            Opcode::Compute(operator) => self.compute(value, operator, inputs),
            Opcode::Phi(_) | Opcode::LoopPhi => {
                let initial = input(0);
                let phi = self.define(value);
                self.copy(phi, initial);
                if *opcode == Opcode::LoopPhi {
                    self.loops.last_mut().expect("a loop is open").0 = self.position();
                }
            }
            Opcode::Set => self.sets.push([input(0), input(1)]),
            Opcode::Stage { operation, output_count } => self.stage(value, operation, inputs, output_count),
            Opcode::Output => {}

            Opcode::Clear(array) => {
                let registers = self.array(array);
                self.push(Step::Clear { registers });
            }
            Opcode::LoadElement { array, offset } => {
                let element = Element { index: input(0), array: self.array(array), offset };
                let output = self.define(value);
                let step = match self.code.arrays[array.index()] {
                    Storage::Local { .. } => Step::Load { element, output: output.index() as u32 },
                    _ => Step::LookUp { element, output },
                };
                self.push_at(self.uniformity.rate(value), step);
            }
            Opcode::StoreElement { array, offset } => {
                let [index, value] = [input(0), input(1)];
                let element = Element { index, array: self.array(array), offset };
                self.push(Step::Store { element, value });
            }

            Opcode::Block(label) => self.begin_block(label),
            Opcode::EndBlock(label) => self.end_block(label),
            Opcode::Exit { label, when } => self.exit(value, label, inputs[0], when),
            Opcode::Loop => self.loops.push((self.position(), self.cost)),
            Opcode::EndLoop => {
                self.copy_sets();
                self.program.has_loops = true;
                let (start, cost_before) = self.loops.pop().expect("a loop is open");
                self.push_skipping(Step::Repeat { start, cost: self.cost - cost_before + 1, if_none: 0 });
            }
            Opcode::Discard => {
                self.push_skipping(Step::Discard { condition: input(0), if_none: 0 });
                self.program.discards = true;
            }
            Opcode::Load(_) | Opcode::Store(_) | Opcode::If | Opcode::Else | Opcode::EndIf => {
                unreachable!("the code is in single assignment form")
            }
        }
    }

    fn position(&self) -> u32 {
        self.program.steps.len() as u32
    }

    fn push(&mut self, step: Step) -> Patch {
        self.cost += if matches!(step, Step::Stage { .. }) { STAGE_COST } else { 1 };
        self.program.steps.push(step);
        self.program.steps.len() - 1
    }

    fn push_at(&mut self, rate: Rate, step: Step) {
        if rate == Rate::PerDraw { self.program.prologue.push(step) } else { _ = self.push(step) }
    }

    /// Finds a place for a value, which may be that of an input that ends here.
    fn define(&mut self, value: Value) -> Operand {
        let place = if self.uniformity.is_per_lane(value) {
            self.allocator.release_up_to(value);
            Operand::Register(self.allocator.assign(value))
        } else if let Some(host) = self.allocator.host(value) {
            self.places[host.index()]
        } else {
            self.program.constants.scalars.push(0);
            Operand::Scalar(self.program.constants.scalars.len() as u32 - 1)
        };
        self.places[value.index()] = place;
        place
    }

    fn compute(&mut self, value: Value, operator: Operator, inputs: &[Value]) {
        let mut operands = [Operand::Register(0); Operator::MAX_ARITY];
        operands.iter_mut().zip(inputs).for_each(|(operand, input)| *operand = self.places[input.index()]);
        let operands = &mut operands[..inputs.len()];
        // With scalars second wherever they can be, an executor needs fewer kernels.
        for pair in operands.chunks_exact_mut(2).take(commuting_pair_count(operator)) {
            if let [Operand::Scalar(_), Operand::Register(_)] = pair {
                pair.swap(0, 1);
            }
        }
        let output = self.define(value);
        self.push_at(self.uniformity.rate(value), computation(operator, output, operands));
    }

    fn copy(&mut self, to: Operand, from: Operand) {
        if to != from {
            self.push(computation(Operator::Unary(Unary::Copy), to, &[from]));
        }
    }

    fn copy_sets(&mut self) {
        std::mem::take(&mut self.sets).into_iter().for_each(|[phi, value]| self.copy(phi, value));
    }

    /// The value's register, or a new one that is filled with it.
    fn in_register(&mut self, value: Value) -> u32 {
        match self.places[value.index()] {
            Operand::Register(register) => register,
            scalar => {
                let register = self.allocator.take();
                self.copy(Operand::Register(register), scalar);
                register
            }
        }
    }

    fn stage(&mut self, value: Value, operation: Op, inputs: &[Value], output_count: u8) {
        // What ended before is free. The inputs are not, so no output shares a register with one.
        self.allocator.release_before(value);
        let mut registers: Vec<_> = inputs.iter().map(|&input| Value(self.in_register(input))).collect();
        let mut unread = 0;
        for number in 0..u32::from(output_count) {
            let output = Value(value.0 + 1 + number);
            unread |= u8::from(!self.allocator.is_read(output)).unbounded_shl(number);
            let register = self.allocator.assign(output);
            self.places[output.index()] = Operand::Register(register);
            registers.push(Value(register));
        }
        for (input, register) in inputs.iter().zip(&registers) {
            if !self.uniformity.is_per_lane(*input) {
                self.allocator.release(register.0);
            }
        }
        let start = self.program.stage_registers.len() as u32;
        self.program.stage_registers.extend(registers);
        let inputs = Span { start, len: inputs.len() as u32 };
        let outputs = Span { start: start + inputs.len, len: output_count.into() };
        self.push(Step::Stage { operation: self.program.operations.len() as u32, inputs, outputs });
        self.program.operations.push(operation);
        self.program.unread_outputs.push(unread);
    }

    /// Its registers, or its words among the tables.
    fn array(&mut self, array: Array) -> Span {
        *self.arrays[array.index()].get_or_insert_with(|| {
            let (storage, tables) = (&self.code.arrays[array.index()], &mut self.program.constants.tables);
            let span = Span { start: tables.len() as u32, len: storage.len() };
            match *storage {
                Storage::Local { len } => return Span { start: self.allocator.take_row(len), len },
                Storage::Constant(ref words) => tables.extend(words),
                Storage::Uniform { block, start, .. } => {
                    tables.resize(span.range().end, 0);
                    self.program.table_copies.push(UniformCopy { block, offset: start, destination: span });
                }
            }
            span
        })
    }

    fn begin_block(&mut self, label: Label) {
        if self.uniformity.is_divergent(label) {
            self.levels[label.index()] = self.skips.len() as u32 - 1;
            self.program.level_count = self.program.level_count.max(self.skips.len());
            self.skips.push(Vec::new());
        }
    }

    fn end_block(&mut self, label: Label) {
        if self.uniformity.is_divergent(label) {
            self.patch_skips();
            self.push_skipping(Step::Join { level: self.levels[label.index()], if_none: 0 });
        } else {
            std::mem::take(&mut self.jumps[label.index()]).into_iter().for_each(|jump| self.patch(jump));
        }
    }

    fn exit(&mut self, position: Value, label: Label, condition: Value, when: bool) {
        let is_divergent = self.uniformity.is_divergent(label);
        let is_always = self.code.as_constant(condition).is_some_and(|bits| (bits != 0) == when);
        let is_last = self.code.definition(Value(position.0 + 1)).opcode == Opcode::EndBlock(label);
        if is_last && (self.sets.is_empty() || is_always && !is_divergent) {
            return self.copy_sets();
        }
        let branch = Step::Branch { condition: self.places[condition.index()], when, if_none: 0 };
        let branch = (is_divergent || !is_always).then(|| self.push(branch));
        if is_divergent {
            for [phi, value] in std::mem::take(&mut self.sets) {
                self.push(Step::Move { output: phi.index() as u32, value });
            }
            self.push_skipping(Step::Leave { level: self.levels[label.index()], if_none: 0 });
        } else {
            self.copy_sets();
            let jump = self.push(Step::Jump { target: 0 });
            self.jumps[label.index()].push(jump);
        }
        branch.into_iter().for_each(|branch| self.patch(branch));
    }

    fn push_skipping(&mut self, step: Step) {
        let patch = self.push(step);
        self.skips.last_mut().expect("the program is open").push(patch);
    }

    fn patch_skips(&mut self) {
        self.skips.pop().into_iter().flatten().for_each(|skip| self.patch(skip));
    }

    /// Makes the next step the target of an earlier one.
    fn patch(&mut self, patch: Patch) {
        let position = self.position();
        match &mut self.program.steps[patch] {
            Step::Jump { target }
            | Step::Branch { if_none: target, .. }
            | Step::Leave { if_none: target, .. }
            | Step::Join { if_none: target, .. }
            | Step::Repeat { if_none: target, .. }
            | Step::Discard { if_none: target, .. } => *target = position,
            _ => unreachable!("the step has a target"),
        }
    }
}

fn computation(operator: Operator, output: Operand, operands: &[Operand]) -> Step {
    let computation = Computation::new(operator, output.index() as u32, operands);
    match output {
        Operand::Register(_) => Step::Vector(computation),
        Operand::Scalar(_) => Step::Scalar(computation),
    }
}

/// How many of the first pairs of operands can each be swapped.
fn commuting_pair_count(operator: Operator) -> usize {
    match operator {
        Operator::Binary(binary) => usize::from(Binary::is_commutative(binary)),
        Operator::Chain(Inner::Add | Inner::Multiply, _) => 1,
        Operator::Dot2 | Operator::Cross | Operator::Dot3 => operator.arity() / 2,
        _ => 0,
    }
}
