//! Writes a kernel's instructions, in one pass over its operations.
//!
//! The first path to reach a label decides what the registers hold there, and every later one conforms. Where a
//! conditional jump has to, it does so in a *stub* after the kernel's end, as does other work that is seldom needed.

use crate::allocator::{Allocator, Cache};
use crate::ir::{Body, Control, Opcode, Operation, Primitive, Value};
use crate::liveness::Liveness;
use crate::trace::HashMap;
use crate::x86::{Assembler, GroupLoop, Label, SlowGather};

/// A loop of more operations gains nothing by keeping values in registers from one round to the next.
const LONG_LOOP: usize = 1024;

struct Emitter<'a> {
    body: &'a Body,
    liveness: &'a Liveness,
    assembler: &'a mut Assembler,
    allocator: Allocator<'a>,
    group_loop: GroupLoop,
    /// By step.
    targets: HashMap<usize, (Label, Cache)>,
    falls_through: bool,
    stubs: Vec<Stub>,
    slow_gathers: Vec<SlowGather>,
}

struct Stub {
    label: Label,
    cache: Cache,
    stops_lanes: bool,
    target: usize,
}

/// Returns the bytes of scratch memory that the kernel needs.
pub fn emit(body: Body, liveness: &Liveness, assembler: &mut Assembler) -> usize {
    let controls = || {
        body.operations
            .iter()
            .filter_map(|it| if let Opcode::Control { control, .. } = it.opcode { Some(control) } else { None })
    };
    let has_loops = controls().any(|control| matches!(control, Control::TakeRound { .. }));
    let group_loop = assembler.begin_kernel(body.part_count, controls().next().is_some(), has_loops);
    let mut emitter = Emitter {
        body: &body,
        liveness,
        assembler,
        allocator: Allocator::new(&body, liveness),
        group_loop,
        targets: HashMap::default(),
        falls_through: true,
        stubs: Vec::new(),
        slow_gathers: Vec::new(),
    };
    for (position, operation) in body.operations.iter().enumerate() {
        if emitter.allocator.begin(position) {
            emitter.emit(position, operation);
            emitter.allocator.end();
        }
    }
    emitter.assembler.end_groups(group_loop);
    std::mem::take(&mut emitter.stubs).into_iter().for_each(|stub| emitter.emit_stub(stub));
    emitter.slow_gathers.iter().for_each(|gather| emitter.assembler.gather_slowly(gather));
    emitter.allocator.slot_count as usize * emitter.assembler.vector_size() as usize
}

impl Emitter<'_> {
    fn emit(&mut self, position: usize, operation: &Operation) {
        let (assembler, allocator, [first, second, _]) = (&mut *self.assembler, &mut self.allocator, operation.inputs);
        match operation.opcode {
            Opcode::Compute(primitive) => self.compute(primitive, operation.inputs),
            Opcode::Spread(lanes) => {
                let output = allocator.output(assembler);
                assembler.spread(output, lanes);
            }
            Opcode::LookUp(window) => {
                let (index, output) = (allocator.word(assembler, first), allocator.output(assembler));
                assembler.look_up(output, window, index);
            }
            Opcode::CommonIndex => {
                let (agrees, index) = (allocator.register(assembler, second), allocator.word(assembler, first));
                let output = allocator.output_in_memory(assembler);
                assembler.find_common_index(output, index, agrees);
            }
            Opcode::Gather(window) => {
                let (common, indices) = (allocator.word(assembler, first), allocator.word(assembler, second));
                let output = allocator.output(assembler);
                self.slow_gathers.push(assembler.gather(output, window, common, indices));
            }
            Opcode::Load { window, part } => {
                let (index, output) = (allocator.word(assembler, first), allocator.output(assembler));
                assembler.load_element(output, window, part, index);
            }
            Opcode::Store { window, part } => {
                let (value, index) = (allocator.register(assembler, second), allocator.word(assembler, first));
                assembler.store_element(window, part, index, value);
            }
            Opcode::BeginGroups => {
                allocator.flush(assembler);
                assembler.begin_groups(self.group_loop);
            }
            Opcode::ReadCondition { part: Some(part) } => {
                let mask = allocator.register(assembler, first);
                assembler.read_condition(mask, part);
            }
            Opcode::ReadCondition { part: None } => {
                let mask = allocator.word(assembler, first);
                assembler.read_uniform_condition(mask);
            }
            Opcode::Label(step) => self.label(position, step as usize),
            Opcode::Jump(target) | Opcode::Repeat(target) => {
                let label = self.go_to(target as usize);
                if position + 1 < self.body.operations.len() {
                    self.assembler.jump(label);
                }
                self.falls_through = false;
            }
            Opcode::Control { control, if_none } => self.control(control, if_none as usize),
        }
    }

    /// Only the second operand can be in memory, or the first if there is no other.
    fn compute(&mut self, primitive: Primitive, [mut first, mut second, mask]: [Value; 3]) {
        let (assembler, allocator) = (&mut *self.assembler, &mut self.allocator);
        if second == Value::NONE {
            let (input, output) = (allocator.source(assembler, first), allocator.output(assembler));
            return assembler.unary(primitive, output, input);
        }
        if primitive.is_commutative() && allocator.is_only_in_memory(first) {
            std::mem::swap(&mut first, &mut second);
        }
        let mask = (mask != Value::NONE).then(|| allocator.register(assembler, mask));
        let (first, second) = (allocator.register(assembler, first), allocator.source(assembler, second));
        let output = allocator.output(assembler);
        match mask {
            Some(mask) => assembler.select(output, first, second, mask),
            None => assembler.binary(primitive, output, first, second),
        }
    }

    fn label(&mut self, position: usize, step: usize) {
        if !self.targets.contains_key(&step) {
            // No earlier jump leads here, so a later one does.
            self.allocator.keep_only(self.liveness.at(step));
            match self.body.operations[position..].iter().take(LONG_LOOP).position(|it| it.target() == Some(step)) {
                Some(len) => self.allocator.prepare_for_loop(self.assembler, position..position + len),
                None => self.allocator.flush(self.assembler),
            }
        }
        let (label, cache) = self.target(step);
        if self.falls_through {
            self.go_to(step);
        }
        self.assembler.bind(label);
        (self.allocator.cache, self.falls_through) = (cache, true);
    }

    fn control(&mut self, control: Control, if_none: usize) {
        let stops_lanes = matches!(control, Control::TakeRound { .. });
        let is_first = if_none < self.body.region.end && !self.targets.contains_key(&if_none);
        let label = if is_first && !stops_lanes {
            self.target(if_none).0
        } else {
            let label = self.assembler.new_label();
            self.stubs.push(Stub { label, cache: self.allocator.cache, stops_lanes, target: if_none });
            self.target(if_none);
            label
        };
        self.assembler.control(control, label);
    }

    /// A step's label, and what the registers hold there.
    fn target(&mut self, step: usize) -> (Label, Cache) {
        if step >= self.body.region.end {
            return (self.group_loop.end, Cache::EMPTY);
        }
        *self.targets.entry(step).or_insert_with(|| {
            let current = self.allocator.cache;
            self.allocator.keep_only(self.liveness.at(step));
            (self.assembler.new_label(), std::mem::replace(&mut self.allocator.cache, current))
        })
    }

    /// Does all but jump.
    fn go_to(&mut self, step: usize) -> Label {
        let (label, cache) = self.target(step);
        self.allocator.conform(self.assembler, cache, self.liveness.at(step));
        label
    }

    fn emit_stub(&mut self, Stub { label, cache, stops_lanes, target }: Stub) {
        let start = self.assembler.position();
        self.assembler.bind(label);
        if stops_lanes {
            self.assembler.stop_lanes();
        }
        self.allocator.cache = cache;
        let target = self.go_to(target);
        if self.assembler.position() == start {
            self.assembler.redirect(label, target)
        } else {
            self.assembler.jump(target)
        }
    }
}
