//! Keeps values in the processor's vector registers, as a cache of their homes.
//!
//! When it needs a register it takes that of the value whose next use is farthest away, as Bélády's rule says, but
//! would sooner take one that needs no store. A walk backwards finds those uses first.

use crate::ir::{Body, Home, Opcode, Value};
use crate::liveness::{LiveSet, Liveness};
use crate::x86::{Address, Assembler, Source, Vector};

const MAX_VECTORS: usize = 32;
/// In place of a next use: there is none.
const DEAD: u32 = u32::MAX;
/// There is one, but only after a jump forwards.
const FAR: u32 = 1 << 30;

/// What the registers hold.
#[derive(Clone, Copy)]
pub struct Cache {
    values: [Value; MAX_VECTORS],
    /// A bit for each whose home is out of date.
    dirty: u32,
}

impl Cache {
    pub const EMPTY: Self = Self { values: [Value::NONE; MAX_VECTORS], dirty: 0 };

    fn find(&self, value: Value) -> Option<Vector> {
        self.values.iter().position(|&held| held == value)
    }

    fn is_dirty(&self, vector: Vector) -> bool {
        self.dirty >> vector & 1 != 0
    }

    fn set(&mut self, vector: Vector, value: Value, is_dirty: bool) {
        self.values[vector] = value;
        self.dirty = self.dirty & !(1 << vector) | u32::from(is_dirty) << vector;
    }

    fn held(self) -> impl Iterator<Item = (Vector, Value)> {
        self.values.into_iter().enumerate().filter(|&(_, value)| value != Value::NONE)
    }
}

/// Where an operation's values are next read.
#[derive(Clone, Copy)]
struct NextUses {
    output: u32,
    inputs: [u32; 3],
}

pub struct Allocator<'a> {
    body: &'a Body,
    pub cache: Cache,
    /// That of the current operation.
    position: usize,
    /// By operation.
    next_uses: Vec<NextUses>,
    /// By value, as seen from the current operation.
    upcoming: Vec<u32>,
    /// By value, its vector in scratch memory once it has one.
    slots: Vec<Option<u32>>,
    free_slots: Vec<u32>,
    pub slot_count: u32,
}

impl<'a> Allocator<'a> {
    pub fn new(body: &'a Body, liveness: &Liveness) -> Self {
        let homes = body.homes.iter().enumerate();
        let variables: Vec<_> = homes.filter_map(|(value, home)| Some((value, home.variable()?))).collect();
        let mut upcoming = vec![DEAD; body.homes.len()];
        let mut next_uses = vec![NextUses { output: DEAD, inputs: [DEAD; 3] }; body.operations.len()];
        for (position, (operation, next)) in body.operations.iter().zip(&mut next_uses).enumerate().rev() {
            if let Some(target) = operation.target() {
                let is_near = matches!(operation.opcode, Opcode::Repeat(_));
                let live = liveness.at(target);
                for &(value, _) in variables.iter().filter(|&&(_, variable)| live.contains(variable)) {
                    if upcoming[value] == DEAD {
                        upcoming[value] = if is_near { position as u32 } else { FAR };
                    }
                }
            }
            if operation.output != Value::NONE {
                next.output = std::mem::replace(&mut upcoming[operation.output.index()], DEAD);
                if next.output == DEAD {
                    continue;
                }
            }
            next.inputs.iter_mut().zip(operation.inputs()).for_each(|(next, input)| *next = upcoming[input.index()]);
            operation.inputs().for_each(|input| upcoming[input.index()] = position as u32);
        }
        let slots = vec![None; upcoming.len()];
        let slot_count = Assembler::RESERVED_SLOTS;
        Self { body, cache: Cache::EMPTY, position: 0, next_uses, upcoming, slots, free_slots: Vec::new(), slot_count }
    }

    /// Returns whether the operation is needed.
    pub fn begin(&mut self, position: usize) -> bool {
        self.position = position;
        self.body.operations[position].output == Value::NONE || self.next_uses[position].output != DEAD
    }

    /// An input, in a register.
    pub fn register(&mut self, assembler: &mut Assembler, value: Value) -> Vector {
        self.cache.find(value).unwrap_or_else(|| {
            let vector = self.make_room(assembler);
            self.load(assembler, vector, value);
            vector
        })
    }

    /// An input of which one lane is wanted, wherever it is.
    pub fn word(&mut self, assembler: &mut Assembler, value: Value) -> Source {
        self.cache.find(value).map_or_else(|| Source::Memory(self.address(assembler, value)), Source::Vector)
    }

    /// An input that the instruction can read from memory.
    pub fn source(&mut self, assembler: &mut Assembler, value: Value) -> Source {
        if self.is_only_in_memory(value) {
            self.word(assembler, value)
        } else {
            Source::Vector(self.register(assembler, value))
        }
    }

    /// Whether it would be best as the operand that can be in memory.
    pub fn is_only_in_memory(&self, value: Value) -> bool {
        !self.body.homes[value.index()].is_word() && self.cache.find(value).is_none()
    }

    /// Call this once the inputs have been asked for. The register may be that of one of them.
    pub fn output(&mut self, assembler: &mut Assembler) -> Vector {
        let output = self.body.operations[self.position].output;
        let previous = self.cache.find(output);
        self.release_inputs();
        let vector = previous.unwrap_or_else(|| self.make_room(assembler));
        self.cache.set(vector, output, true);
        self.upcoming[output.index()] = self.next_uses[self.position].output;
        vector
    }

    /// In place of [`output`](Self::output), for one that is written straight to its home.
    pub fn output_in_memory(&mut self, assembler: &mut Assembler) -> Address {
        let output = self.body.operations[self.position].output;
        self.release_inputs();
        self.upcoming[output.index()] = self.next_uses[self.position].output;
        self.address(assembler, output)
    }

    /// Call this once the operation's instructions have been written, since they may read the slots that it frees.
    pub fn end(&mut self) {
        let operation = &self.body.operations[self.position];
        if operation.output == Value::NONE {
            self.release_inputs();
        }
        for input in operation.inputs().map(Value::index) {
            if self.upcoming[input] == DEAD && self.body.homes[input] == Home::Temporary {
                self.free_slots.extend(self.slots[input].take());
            }
        }
    }

    fn release_inputs(&mut self) {
        for (input, next) in self.body.operations[self.position].inputs().zip(self.next_uses[self.position].inputs) {
            self.upcoming[input.index()] = next;
            if next == DEAD
                && let Some(vector) = self.cache.find(input)
            {
                self.cache.set(vector, Value::NONE, false);
            }
        }
    }

    /// It never takes an input that has yet to be read, whose distance is zero.
    fn make_room(&mut self, assembler: &mut Assembler) -> Vector {
        let values = &self.cache.values[..assembler.vector_count()];
        if let Some(free) = values.iter().position(|&value| value == Value::NONE) {
            return free;
        }
        let worth_evicting = |&vector: &Vector| {
            // A use that lies behind was that of a jump, and wraps round to the farthest.
            let distance = u64::from(self.upcoming[values[vector].index()].wrapping_sub(self.position as u32));
            if self.cache.is_dirty(vector) { distance } else { 2 * distance }
        };
        let vector = (0..values.len()).max_by_key(worth_evicting).expect("there are registers");
        self.clean(assembler, vector);
        vector
    }

    fn load(&mut self, assembler: &mut Assembler, vector: Vector, value: Value) {
        let address = self.address(assembler, value);
        match self.body.homes[value.index()] {
            Home::Constant(0) => assembler.zero(vector),
            home if home.is_word() => assembler.broadcast(vector, address),
            _ => assembler.copy(vector, Source::Memory(address)),
        }
        self.cache.set(vector, value, false);
    }

    fn clean(&mut self, assembler: &mut Assembler, vector: Vector) {
        if self.cache.is_dirty(vector) {
            let value = self.cache.values[vector];
            let address = self.address(assembler, value);
            assembler.store(address, vector);
            self.cache.set(vector, value, false);
        }
    }

    fn address(&mut self, assembler: &mut Assembler, value: Value) -> Address {
        match self.body.homes[value.index()] {
            Home::Constant(bits) => assembler.constant(bits),
            Home::Scalar(scalar) => Address::of_scalar(scalar),
            Home::LaneShifts { part } => assembler.lane_shifts(part),
            Home::Register { register, part } => assembler.register_part(register, part),
            home => {
                let slot = *self.slots[value.index()].get_or_insert_with(|| {
                    // The others outlive the place where they are first stored, so their slots must be theirs alone.
                    let reused = if home == Home::Temporary { self.free_slots.pop() } else { None };
                    self.slot_count += u32::from(reused.is_none());
                    reused.unwrap_or(self.slot_count - 1)
                });
                assembler.slot(slot)
            }
        }
    }

    pub fn flush(&mut self, assembler: &mut Assembler) {
        self.cache.held().for_each(|(vector, _)| self.clean(assembler, vector));
        self.cache = Cache::EMPTY;
    }

    /// Forgets all but the live variables.
    pub fn keep_only(&mut self, live: LiveSet) {
        for (vector, value) in self.cache.held() {
            if !self.body.homes[value.index()].variable().is_some_and(|variable| live.contains(variable)) {
                self.cache.set(vector, Value::NONE, false);
            }
        }
    }

    /// Before a loop of these operations, makes way for it. What it leaves alone goes home, and what it only reads is
    /// stored now rather than in each round.
    pub fn prepare_for_loop(&mut self, assembler: &mut Assembler, operations: std::ops::Range<usize>) {
        let operations = &self.body.operations[operations];
        for (vector, value) in self.cache.held() {
            if operations.iter().any(|operation| operation.output == value) {
                self.cache.set(vector, value, true);
                continue;
            }
            self.clean(assembler, vector);
            if !operations.iter().any(|operation| operation.inputs.contains(&value)) {
                self.cache.set(vector, Value::NONE, false);
            }
        }
    }

    /// Arranges the registers as they are at a label.
    pub fn conform(&mut self, assembler: &mut Assembler, wanted: Cache, live: LiveSet) {
        self.keep_only(live);
        for (vector, value) in self.cache.held() {
            let place = wanted.find(value);
            if !place.is_some_and(|place| wanted.is_dirty(place)) {
                self.clean(assembler, vector);
            }
            if place.is_none() {
                self.cache.set(vector, Value::NONE, false);
            }
        }
        loop {
            let misplaced = || {
                self.cache.held().filter_map(|(from, value)| Some((from, wanted.find(value).filter(|&to| to != from)?)))
            };
            let Some((blocked, _)) = misplaced().next() else { break };
            let from = match misplaced().find(|&(_, to)| self.cache.values[to] == Value::NONE) {
                Some((from, to)) => {
                    assembler.copy(to, Source::Vector(from));
                    self.cache.set(to, self.cache.values[from], self.cache.is_dirty(from));
                    from
                }
                // Only cycles are left, and one value of a cycle goes by way of its home.
                None => {
                    self.clean(assembler, blocked);
                    blocked
                }
            };
            self.cache.set(from, Value::NONE, false);
        }
        for (vector, value) in wanted.held() {
            if self.cache.values[vector] != value {
                self.load(assembler, vector, value);
            }
        }
        self.cache = wanted;
    }
}
