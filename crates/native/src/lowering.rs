//! Turns a run of steps into operations on vectors.
//!
//! Within a basic block results are temporaries, which need never reach memory. Only one that a later block reads is
//! given to the variable that stands for its register or scalar.

use std::cell::RefCell;
use std::ops::Range;

use relicgl_program::arithmetic::Operator;
use relicgl_program::program::{Computation, Element, Operand, Step};

use crate::flow;
use crate::ir::{Body, Control, Home, Lanes, NO_COMMON_INDEX, Opcode, Operation, Primitive, Value, Window};
use crate::liveness::Liveness;
use crate::trace::{HashMap, Rate, Recorder, Term, Traced};

struct Lowering<'a> {
    recorder: RefCell<Recorder>,
    known_scalars: &'a [Option<u32>],
    /// Whether lanes may run on after they are discarded.
    has_helpers: bool,
    /// The scalars that the run writes, and their variables.
    own_scalars: HashMap<u32, Term>,
    block: Block,
}

/// What the current basic block has computed.
#[derive(Default)]
struct Block {
    /// By the home of their variable.
    results: HashMap<Home, Term>,
    /// By the indices that they were found for.
    common_indices: HashMap<Term, Term>,
    /// By their set of lanes.
    masks: [Option<Term>; 2],
}

pub fn lower(
    steps: &[Step],
    region: Range<usize>,
    liveness: &Liveness,
    known_scalars: &[Option<u32>],
    has_helpers: bool,
    part_count: u32,
) -> Body {
    let mut recorder = Recorder::new(part_count);
    let mut own_scalars = HashMap::default();
    let mut is_target = vec![false; region.len()];
    for step in &steps[region.clone()] {
        if let Some(Operand::Scalar(scalar)) = flow::output(step) {
            own_scalars.insert(scalar, recorder.named(Rate::Uniform, |_| Home::OwnScalar(scalar)));
        }
        for target in flow::target(step).into_iter().chain(flow::if_none(step)).filter(|it| region.contains(it)) {
            is_target[target - region.start] = true;
        }
    }
    let mut lowering =
        Lowering { recorder: recorder.into(), known_scalars, has_helpers, own_scalars, block: Block::default() };
    for position in region.clone() {
        if liveness.starts_block(position) {
            lowering.block = Block::default();
        }
        if is_target[position - region.start] {
            lowering.recorder().push(Opcode::Label(position as u32), &[]);
        }
        lowering.lower(&steps[position], liveness.escapes(position));
    }
    lowering.recorder().push(Opcode::Jump(region.end as u32), &[]);

    let Recorder { homes, preamble: mut operations, operations: for_groups, .. } = lowering.recorder.into_inner();
    operations.push(Operation::new(Opcode::BeginGroups, Value::NONE, &[]));
    operations.extend(for_groups);
    Body { region, part_count, operations, homes }
}

impl Lowering<'_> {
    fn recorder(&mut self) -> &mut Recorder {
        self.recorder.get_mut()
    }

    fn lower(&mut self, step: &Step, escapes: bool) {
        let first_new = Value(self.recorder().homes.len() as u32);
        let result = match *step {
            Step::Vector(ref computation) | Step::Scalar(ref computation) => self.compute(computation),
            Step::LookUp { element, .. } => self.look_up(element),
            Step::Load { element, .. } => self.load(element),
            Step::Move { output, value } => {
                let old = self.read(Operand::Register(output));
                self.merge(Lanes::Taken, old, value)
            }
            _ => return self.lower_effect(step),
        };
        self.write(flow::output(step).expect("it has a result"), result, first_new, escapes);
    }

    fn lower_effect(&mut self, step: &Step) {
        match *step {
            Step::Store { element, value } => self.store(element, value),
            Step::Branch { condition, when, if_none } => {
                self.read_condition(condition);
                self.control(Control::Branch { when }, if_none);
            }
            Step::Leave { level, if_none } => self.control(Control::Leave { level }, if_none),
            Step::Join { level, if_none } => self.control(Control::Join { level }, if_none),
            Step::Discard { condition, if_none } => {
                self.read_condition(condition);
                self.control(Control::Discard, if_none);
            }
            Step::Jump { target } => self.recorder().push(Opcode::Jump(target), &[]),
            Step::Repeat { start, cost, if_none } => {
                self.control(Control::TakeRound { cost }, if_none);
                if self.has_helpers {
                    self.control(Control::EndHelpers, if_none);
                }
                self.recorder().push(Opcode::Repeat(start), &[]);
            }
            _ => unreachable!("the step is left to the interpreter"),
        }
    }

    fn control(&mut self, control: Control, if_none: u32) {
        self.recorder().push(Opcode::Control { control, if_none }, &[]);
    }

    fn read_condition(&mut self, condition: Operand) {
        let (condition, recorder) = (self.read(condition), self.recorder());
        for part in 0..recorder.width(condition.rate) {
            let opcode = Opcode::ReadCondition { part: (condition.rate == Rate::PerLane).then_some(part) };
            recorder.push(opcode, &[condition.part(part)]);
        }
    }

    fn compute(&mut self, computation: &Computation) -> Term {
        let mut terms = [self.read(computation.operand(0)); Operator::MAX_ARITY];
        for (position, term) in terms.iter_mut().enumerate().take(computation.operator.arity()).skip(1) {
            *term = self.read(computation.operand(position));
        }
        computation.operator.apply(terms.map(|term| Traced { recorder: &self.recorder, term })).term
    }

    /// `new` in some lanes, and `old` in the others.
    fn merge(&mut self, lanes: Lanes, old: Term, new: Operand) -> Term {
        let (new, recorder) = (self.read(new), self.recorder.get_mut());
        let mask = *self.block.masks[lanes as usize].get_or_insert_with(|| {
            let bits = recorder.define(Rate::Uniform, |_| Opcode::Spread(lanes), &[]);
            let shifts = recorder.named(Rate::PerLane, |part| Home::LaneShifts { part });
            recorder.compute(Primitive::ShiftLeft, &[bits, shifts])
        });
        recorder.compute(Primitive::Select, &[old, new, mask])
    }

    fn look_up(&mut self, element: Element) -> Term {
        let (window, indices, recorder) = (Window::from(element), self.read(element.index), self.recorder.get_mut());
        if window.len == 0 {
            return recorder.constant(0);
        }
        if indices.rate != Rate::PerLane {
            return recorder.define(indices.rate, |_| Opcode::LookUp(window), &[indices]);
        }
        if element.resolve(NO_COMMON_INDEX).is_some() {
            // The offset would bring that mark into the table, so it is added first.
            let offset = recorder.constant(window.offset);
            let indices = recorder.compute(Primitive::IntAdd, &[indices, offset]);
            return self.gather(Window { offset: 0, ..window }, indices);
        }
        self.gather(window, indices)
    }

    /// The words of a vector or a matrix share their indices, so whether the lanes agree is asked only once.
    fn gather(&mut self, window: Window, indices: Term) -> Term {
        let recorder = self.recorder.get_mut();
        let common = *self.block.common_indices.entry(indices).or_insert_with(|| {
            let first = recorder.compute(Primitive::First, &[indices]);
            let agrees = recorder.compute(Primitive::HasSameBits, &[indices, first]);
            recorder.define(Rate::PerLane, |_| Opcode::CommonIndex, &[indices, agrees])
        });
        recorder.define(Rate::PerLane, |_| Opcode::Gather(window), &[common, indices])
    }

    fn load(&mut self, element: Element) -> Term {
        let index = self.read(element.index);
        self.recorder().define(Rate::PerLane, |part| Opcode::Load { window: element.into(), part }, &[index])
    }

    fn store(&mut self, element: Element, value: Operand) {
        let (index, old) = (self.read(element.index), self.load(element));
        let (merged, recorder) = (self.merge(Lanes::Active, old, value), self.recorder());
        for part in 0..recorder.part_count {
            recorder.push(Opcode::Store { window: element.into(), part }, &[index.first, merged.part(part)]);
        }
    }

    fn read(&mut self, operand: Operand) -> Term {
        if let Some(&result) = self.block.results.get(&home_of(operand, 0)) {
            return result;
        }
        match operand {
            Operand::Scalar(scalar) if !self.own_scalars.contains_key(&scalar) => {
                let home = self.known_scalars[operand.index()].map_or(Home::Scalar(scalar), Home::Constant);
                self.recorder().named(Rate::Invariant, |_| home)
            }
            _ => self.variable(operand),
        }
    }

    fn variable(&mut self, operand: Operand) -> Term {
        match operand {
            Operand::Register(_) => self.recorder().named(Rate::PerLane, |part| home_of(operand, part)),
            Operand::Scalar(scalar) => self.own_scalars[&scalar],
        }
    }

    /// The step's own values are those from `first_new` on.
    fn write(&mut self, output: Operand, mut result: Term, first_new: Value, escapes: bool) {
        if escapes {
            let variable = self.variable(output);
            self.assign(variable, result, first_new);
            self.block.common_indices.remove(&variable);
            // What is known of the result makes later steps cheaper.
            if result.rate == variable.rate {
                result = variable;
            }
        }
        // A variable may be assigned while this result is still wanted.
        let recorder = self.recorder.get_mut();
        if recorder.homes[result.first.index()].variable().is_some_and(|variable| variable != output) {
            result = recorder.compute(Primitive::Copy, &[result]);
        }
        self.block.results.insert(home_of(output, 0), result);
    }

    /// If the result has just been computed, it is computed into the variable.
    fn assign(&mut self, variable: Term, result: Term, first_new: Value) {
        let recorder = self.recorder();
        let is_new = result.first.0 >= first_new.0 && result.rate == variable.rate;
        let last_part = result.part(recorder.width(result.rate) - 1);
        if !is_new || recorder.operations.last().is_none_or(|last| last.output != last_part) {
            recorder.define(variable.rate, |_| Opcode::Compute(Primitive::Copy), &[result]);
        }
        let start = recorder.operations.len() - recorder.width(variable.rate) as usize;
        (0..).zip(&mut recorder.operations[start..]).for_each(|(part, it)| it.output = variable.part(part));
    }
}

fn home_of(variable: Operand, part: u32) -> Home {
    match variable {
        Operand::Register(register) => Home::Register { register, part },
        Operand::Scalar(scalar) => Home::OwnScalar(scalar),
    }
}
