//! How a front end writes a program.

mod control;
mod functions;
mod storage;

use std::collections::HashMap;

use foldhash::fast::FixedState;
pub use functions::{Relation, Type};

use crate::arithmetic::{Binary, Operator, Unary};
use crate::instruction::{Array, Code, Instruction, Opcode, StageOperation, Value};
use crate::limits::{INSTRUCTION_COST, MAX_INSTRUCTIONS, TooLarge};
use crate::passes;
use crate::program::Program;
use crate::room::Room;

/// Records a program for a stage whose own operations are `Op`.
///
/// - A [`Value`] may be used until the branch, block or loop in which it was made ends. Carry it further in a
///   [variable](Self::variable). Constants and [uniforms](Self::uniform) are good everywhere.
/// - Arithmetic on constants is folded at once, so [`as_constant`](Self::as_constant) evaluates constant expressions.
/// - Repeated work is shared and unused work dropped in the end, so a caller need not track either.
/// - Nothing fails before [`finish`](Self::finish). Past a limit the builder stops recording, and a caller that may go
///   on for long asks [`check`](Self::check).
pub struct Builder<Op> {
    code: Code<Op>,
    constants: HashMap<u32, Value, FixedState>,
    uniform_arrays: HashMap<[u32; 3], Array, FixedState>,
    open: Vec<control::Construct>,
    variables: storage::Forwarding,
    storage_len: usize,
    error: Option<TooLarge>,
    optimizes: bool,
    room: Room,
}

impl<Op> Default for Builder<Op> {
    fn default() -> Self {
        Self {
            code: Code::default(),
            constants: HashMap::default(),
            uniform_arrays: HashMap::default(),
            open: Vec::new(),
            variables: storage::Forwarding::default(),
            storage_len: 0,
            error: None,
            optimizes: true,
            room: Room::UNCHECKED,
        }
    }
}

impl<Op: StageOperation> Builder<Op> {
    /// For a program of any size, which fails if memory is short. The default is for the small ones of fixed function.
    pub fn with_room(room: Room) -> Self {
        Self { room, ..Self::default() }
    }

    /// Claims memory for the front end's own work. A failure shows in [`check`](Self::check).
    pub fn claim(&mut self, bytes: usize) {
        if self.error.is_none() {
            self.error = self.room.claim(bytes).err();
        }
    }

    /// The optimiser changes no result, and tests switch it off to show that.
    pub fn set_optimizes(&mut self, optimizes: bool) {
        self.optimizes = optimizes;
    }

    /// Has the optimiser put first every operation of the stage that has results but no inputs.
    pub fn gather_inputs(&mut self) {
        self.code.gathers_inputs = true;
    }

    /// Whether the program is still within the limits.
    pub fn check(&self) -> Result<(), TooLarge> {
        self.error.map_or(Ok(()), Err)
    }

    fn record(&mut self, opcode: Opcode<Op>, inputs: &[Value]) -> Value {
        if self.code.instructions.len() >= MAX_INSTRUCTIONS {
            self.error.get_or_insert(TooLarge::Instructions);
        }
        self.claim(INSTRUCTION_COST);
        match self.error {
            Some(_) => Value(u32::MAX),
            None => self.code.push(Instruction::new(opcode, inputs)),
        }
    }

    pub fn bits(&mut self, bits: u32) -> Value {
        if let Some(&known) = self.constants.get(&bits) {
            return known;
        }
        let value = self.record(Opcode::Constant(bits), &[]);
        if self.error.is_none() {
            self.constants.insert(bits, value);
        }
        value
    }

    pub fn constant(&mut self, value: f32) -> Value {
        self.bits(value.to_bits())
    }

    pub fn integer(&mut self, value: i32) -> Value {
        self.bits(value.cast_unsigned())
    }

    pub fn mask(&mut self, is_set: bool) -> Value {
        self.integer(-i32::from(is_set))
    }

    /// Its bits, if it was computed from constants alone.
    pub fn as_constant(&self, value: Value) -> Option<u32> {
        self.code.as_constant(value)
    }

    fn compute(&mut self, operator: Operator, inputs: &[Value]) -> Value {
        match self.code.fold(operator, inputs) {
            Some(bits) => self.bits(bits),
            None => self.record(Opcode::Compute(operator), inputs),
        }
    }

    pub fn unary(&mut self, operator: Unary, value: Value) -> Value {
        self.compute(Operator::Unary(operator), &[value])
    }

    pub fn binary(&mut self, operator: Binary, left: Value, right: Value) -> Value {
        self.compute(Operator::Binary(operator), &[left, right])
    }

    pub fn select(&mut self, mask: Value, if_set: Value, if_clear: Value) -> Value {
        match self.as_constant(mask) {
            Some(0) => if_clear,
            Some(_) => if_set,
            None => self.compute(Operator::Select, &[mask, if_set, if_clear]),
        }
    }

    /// An operation of the stage with `N` results, which depend on nothing but it and its inputs.
    pub fn operation<const N: usize>(&mut self, operation: Op, inputs: &[Value]) -> [Value; N] {
        let whole = self.record(Opcode::Stage { operation, output_count: N as u8 }, inputs);
        std::array::from_fn(|_| self.record(Opcode::Output, &[whole]))
    }

    /// One with a single result.
    pub fn value(&mut self, operation: Op, inputs: &[Value]) -> Value {
        self.operation::<1>(operation, inputs)[0]
    }

    /// One that is there for its effect. The stage is told which lanes have reached it.
    pub fn effect(&mut self, operation: Op, inputs: &[Value]) {
        self.operation::<0>(operation, inputs);
    }

    /// Compiles the program. `results` are renamed to the registers that hold them when it has run.
    ///
    /// # Panics
    /// If a branch, block or loop is still open.
    pub fn finish<'a>(mut self, results: impl IntoIterator<Item = &'a mut Value>) -> Result<Program<Op>, TooLarge> {
        self.check()?;
        assert!(self.open.is_empty(), "every construct has ended");
        let results: Vec<_> = results.into_iter().collect();
        self.code.results = results.iter().map(|result| **result).collect();
        let program = passes::compile(self.code, self.optimizes, &mut self.room)?;
        for (result, &register) in results.into_iter().zip(&program.results) {
            *result = Value(register);
        }
        Ok(program)
    }
}
