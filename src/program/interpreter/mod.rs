//! Runs a program: one short vector loop for each step.
//!
//! Sets of lanes are kept as bits, so control flow costs one pass to read a condition and little else. Arithmetic is
//! not masked, but it skips each group of four vectors in which no lane is active.
//!
//! Once a program has [generated code](native), that takes the place of each run of steps that it covers.

mod arithmetic;
mod arrays;
mod lane_set;
#[cfg_attr(not(target_arch = "x86_64"), path = "no_native.rs")]
pub(super) mod native;
mod vector;

pub use lane_set::LaneSet;
use native::Kernels;
use relicgl_program::program::{Operand, Step};
use relicgl_program::{Program, Uniforms};

use super::budget::Allowance;
use super::{DrawUniforms, Operands, Registers};
use crate::simd::*;

/// The invocations that run together.
#[derive(Clone, Copy)]
pub struct Invocations {
    /// How many vectors they fill.
    pub len: usize,
    /// Those that are wanted. The others have arbitrary results, and keep no loop going.
    pub lanes: LaneSet,
    /// Whether they take derivatives, so that a lane that is discarded must run on for the rest of its quad.
    pub run_in_quads: bool,
}

/// Runs a program that has no control flow or uniforms on the first `len` vectors of each register. `stage` carries
/// out the stage's own operations.
#[inline(always)]
pub fn run_fixed<S: Simd, Op>(
    simd: S,
    program: &Program<Op>,
    registers: Registers,
    len: usize,
    mut stage: impl FnMut(&Op, Operands),
) {
    for step in program.steps() {
        match *step {
            Step::Stage { operation, inputs, outputs } => {
                let (inputs, outputs) = (program.stage_registers(inputs), program.stage_registers(outputs));
                stage(program.operation(operation), Operands { file: registers.file, inputs, outputs, unread: 0 });
            }
            _ => {
                let (scalars, groups) = (program.constants().scalars(), LaneSet::groups_of(len));
                arithmetic::run(simd, std::slice::from_ref(step), registers.file, scalars, groups);
            }
        }
    }
}

/// Runs any program. `stage` is also told which lanes are active. Returns the lanes that were neither discarded nor
/// stopped.
#[inline(always)]
pub fn run<S: Simd, Op>(
    simd: S,
    program: &Program<Op>,
    uniforms: &DrawUniforms,
    registers: Registers,
    invocations: &Invocations,
    mut stage: impl FnMut(&Op, Operands, &LaneSet),
) -> LaneSet {
    let scratch = &mut *registers.scratch.borrow_mut();
    let (scalars, waiting) =
        (&mut scratch.scalars[..program.scalar_count()], &mut scratch.waiting[..program.level_count()]);
    scalars.copy_from_slice(uniforms.values.scalars());
    waiting.fill(LaneSet::EMPTY);
    assert_eq!(uniforms.values.tables().len(), program.constants().tables().len());
    let Invocations { len, run_in_quads, .. } = *invocations;
    let mut machine = Machine {
        file: &registers.file[..program.register_count()],
        len: len.min(REGISTER_LEN),
        kernels: if is_widest(simd) { Kernels::of(program, run_in_quads, &mut scratch.spills) } else { None },
        uniforms: &uniforms.values,
        scalars,
        waiting,
        active: invocations.lanes,
        groups: invocations.lanes.groups(simd),
        taken: LaneSet::EMPTY,
        kept: invocations.lanes,
        run_in_quads,
        allowance: uniforms.budget.allowance(),
    };
    let (steps, mut next) = (program.steps(), 0);
    while let Some(step) = steps.get(next) {
        next = match *step {
            Step::Stage { operation, inputs, outputs } => {
                let (inputs, outputs) = (program.stage_registers(inputs), program.stage_registers(outputs));
                let operands =
                    Operands { file: registers.file, inputs, outputs, unread: program.unread_outputs(operation) };
                stage(program.operation(operation), operands, &machine.active);
                next + 1
            }
            _ => machine.run_until_stage(simd, steps, next),
        };
    }
    uniforms.budget.charge(machine.allowance, len);
    if is_widest(simd) && machine.kernels.is_none() {
        Kernels::note_interpreted(program, run_in_quads, len, machine.allowance.steps());
    }
    machine.kept
}

struct Machine<'a> {
    file: &'a [Register],
    /// In vectors.
    #[cfg_attr(not(target_arch = "x86_64"), expect(dead_code, reason = "only generated code needs it"))]
    len: usize,
    kernels: Option<Kernels<'a>>,
    uniforms: &'a Uniforms,
    scalars: &'a mut [u32],
    /// By level.
    waiting: &'a mut [LaneSet],
    active: LaneSet,
    /// Those of `active`.
    groups: u16,
    /// The lanes that took the last branch.
    taken: LaneSet,
    /// The lanes that have been neither discarded nor stopped.
    kept: LaneSet,
    run_in_quads: bool,
    allowance: Allowance,
}

impl Machine<'_> {
    /// Returns the position of the stage's next operation, or the end.
    #[simd]
    #[inline(never)]
    fn run_until_stage<S: Simd>(&mut self, simd: S, steps: &[Step], first: usize) -> usize {
        let mut next = first;
        while let Some(step) = steps.get(next) {
            if is_widest(simd)
                && let Some((after, if_none)) = self.run_kernel(next)
            {
                next = self.activate(simd, self.active, if_none).unwrap_or(after) as usize;
                continue;
            }
            let target = match *step {
                Step::Stage { .. } => break,
                Step::Vector(_) => {
                    next += arithmetic::run(simd, &steps[next..], self.file, self.scalars, self.groups);
                    continue;
                }
                _ => self.step(simd, step),
            };
            next = target.map_or(next + 1, |target| target as usize);
        }
        next
    }

    /// Returns where to go on, unless that is the next step.
    #[inline(always)]
    fn step<S: Simd>(&mut self, simd: S, step: &Step) -> Option<u32> {
        match *step {
            Step::Vector(_) | Step::Stage { .. } => unreachable!("the caller runs those"),
            Step::Scalar(ref computation) => computation.run_on_scalars(self.scalars),
            Step::LookUp { element, output } => self.look_up(simd, element, output),
            Step::Clear { registers } => self.clear(simd, registers),
            Step::Load { element, output } => self.load(simd, element, &self.file[output as usize]),
            Step::Store { element, value } => self.store(simd, element, value),
            Step::Move { output, value } => self.assign(simd, &self.file[output as usize], value, &self.taken),
            Step::Jump { target } => return Some(target),
            Step::Branch { condition, when, if_none } => {
                self.taken = self.active_where(simd, condition, when);
                return self.taken.is_empty().then_some(if_none);
            }
            Step::Leave { level, if_none } => {
                let waiting = &mut self.waiting[level as usize];
                *waiting = *waiting | self.taken;
                return self.activate(simd, self.active - self.taken, if_none);
            }
            Step::Join { level, if_none } => {
                let waiting = std::mem::replace(&mut self.waiting[level as usize], LaneSet::EMPTY);
                return self.activate(simd, self.active | waiting, if_none);
            }
            Step::Discard { condition, if_none } => {
                self.kept = self.kept - self.active_where(simd, condition, true);
                let needed = if self.run_in_quads { self.kept.whole_quads() } else { self.kept };
                return self.activate(simd, self.active & needed, if_none);
            }
            Step::Repeat { start, cost, if_none } => {
                if !self.allowance.take_round(cost) {
                    self.kept = self.kept - self.active;
                    return self.activate(simd, LaneSet::EMPTY, if_none);
                }
                // A discarded lane goes round only for as long as another of its quad does.
                if self.run_in_quads && !(self.active - self.kept).is_empty() {
                    let needed = (self.active & self.kept).whole_quads();
                    return self.activate(simd, self.active & needed, if_none).or(Some(start));
                }
                return Some(start);
            }
        }
        None
    }

    /// Returns `if_none` if there are no lanes.
    #[inline(always)]
    fn activate<S: Simd>(&mut self, simd: S, lanes: LaneSet, if_none: u32) -> Option<u32> {
        self.active = lanes;
        self.groups = lanes.groups(simd);
        (self.groups == 0).then_some(if_none)
    }

    #[inline(always)]
    fn active_where<S: Simd>(&self, simd: S, condition: Operand, when: bool) -> LaneSet {
        let holds = match condition {
            Operand::Scalar(_) if self.scalars[condition.index()] == 0 => LaneSet::EMPTY,
            Operand::Scalar(_) => self.active,
            Operand::Register(_) => LaneSet::of_masks(simd, &self.file[condition.index()], self.groups),
        };
        if when { self.active & holds } else { self.active - holds }
    }

    #[inline(always)]
    fn read<S: Simd>(&self, simd: S, operand: Operand, vector: usize) -> u32x8<S> {
        match operand {
            Operand::Scalar(_) => u32x8::splat(simd, self.scalars[operand.index()]),
            Operand::Register(_) => self.file[operand.index()].bits(simd, vector),
        }
    }

    /// Writes some lanes of a register.
    #[inline(always)]
    fn assign<S: Simd>(&self, simd: S, output: &Register, value: Operand, lanes: &LaneSet) {
        for vector in set_bits(lanes.vectors(simd)) {
            let new = lanes.mask(simd, vector).select(self.read(simd, value, vector), output.bits(simd, vector));
            output.set_bits(vector, new);
        }
    }
}
