//! Variables, arrays and uniforms.

use super::Builder;
use crate::instruction::{Array, Opcode, StageOperation, Storage, Value, Variable};
use crate::limits::{INSTRUCTION_COST, MAX_STORAGE, TooLarge};

/// What variables are known to hold since control flow last branched or met.
#[derive(Default)]
pub(super) struct Forwarding {
    /// Each with the epoch in which it was true.
    values: Vec<(Value, u64)>,
    epoch: u64,
}

impl Forwarding {
    pub fn forget(&mut self) {
        self.epoch += 1;
    }

    fn get(&self, variable: Variable) -> Option<Value> {
        let &(value, epoch) = self.values.get(variable.index())?;
        (epoch == self.epoch).then_some(value)
    }

    fn set(&mut self, variable: Variable, value: Value) {
        if let Some(known) = self.values.get_mut(variable.index()) {
            *known = (value, self.epoch);
        }
    }
}

impl<Op: StageOperation> Builder<Op> {
    /// Whether there is room for so many more words.
    fn reserve(&mut self, len: usize) -> bool {
        self.storage_len = self.storage_len.saturating_add(len);
        if self.storage_len > MAX_STORAGE {
            self.error.get_or_insert(TooLarge::Storage);
        }
        self.claim(len.saturating_mul(INSTRUCTION_COST));
        self.error.is_none()
    }

    /// It is set to zero here, each time that control passes, so make it where its scope begins.
    pub fn variable(&mut self) -> Variable {
        let (variable, zero) = (Variable(self.code.variable_count), self.bits(0));
        if self.reserve(1) {
            self.code.variable_count += 1;
            self.variables.values.push((zero, 0));
        }
        self.store(variable, zero);
        variable
    }

    pub fn load(&mut self, variable: Variable) -> Value {
        let value = self.variables.get(variable).unwrap_or_else(|| self.record(Opcode::Load(variable), &[]));
        self.variables.set(variable, value);
        value
    }

    pub fn store(&mut self, variable: Variable, value: Value) {
        self.variables.set(variable, value);
        self.record(Opcode::Store(variable), &[value]);
    }

    /// A word of one of the blocks that are given for each draw. Past the block's end it is zero. A Boolean must be
    /// compared with zero to make a mask.
    pub fn uniform(&mut self, block: u32, offset: u32) -> Value {
        self.record(Opcode::Uniform { block, offset }, &[])
    }

    fn add_array(&mut self, len: usize, storage: impl FnOnce() -> Storage) -> Array {
        let array = Array(self.code.arrays.len() as u32);
        if self.reserve(len.max(1)) {
            self.code.arrays.push(storage());
        }
        array
    }

    /// Words of the invocation's own, set to zero as a variable is. If only constants index them, they cost no more
    /// than variables do.
    pub fn array(&mut self, len: u32) -> Array {
        let array = self.add_array(len as usize, || Storage::Local { len });
        self.record(Opcode::Clear(array), &[]);
        array
    }

    /// Some words of a block of uniforms, for reading. It is good everywhere, and asking again gives the same array.
    pub fn uniform_array(&mut self, block: u32, start: u32, len: u32) -> Array {
        if let Some(&known) = self.uniform_arrays.get(&[block, start, len]) {
            return known;
        }
        let array = self.add_array(len as usize, || Storage::Uniform { block, start, len });
        if self.error.is_none() {
            self.uniform_arrays.insert([block, start, len], array);
        }
        array
    }

    /// A table, for reading. It is good everywhere.
    pub fn constant_array(&mut self, words: &[u32]) -> Array {
        self.add_array(words.len(), || Storage::Constant(words.to_vec()))
    }

    /// The word at the integer `index + offset`, which wraps. Outside the array it is zero.
    pub fn load_element(&mut self, array: Array, index: Value, offset: u32) -> Value {
        match (self.code.arrays.get(array.index()), self.as_constant(index)) {
            (Some(Storage::Constant(words)), Some(index)) => {
                self.bits(words.get(index.wrapping_add(offset) as usize).copied().unwrap_or(0))
            }
            _ => self.record(Opcode::LoadElement { array, offset }, &[index]),
        }
    }

    /// Outside the array it does nothing.
    ///
    /// # Panics
    /// If the array is only for reading.
    pub fn store_element(&mut self, array: Array, index: Value, offset: u32, value: Value) {
        assert!(self.error.is_some() || matches!(self.code.arrays[array.index()], Storage::Local { .. }));
        self.record(Opcode::StoreElement { array, offset }, &[index, value]);
    }
}
