//! The memory that programs run in.

use std::cell::RefCell;
use std::ops::Range;

use relicgl_program::{Program, Value};

use super::LaneSet;
use super::interpreter::native::Spills;
use crate::platform::memory::{OutOfMemory, zeroed_vec};
use crate::simd::*;

/// What a program keeps besides its registers.
#[derive(Default)]
pub(super) struct Scratch {
    pub scalars: Vec<u32>,
    /// By level.
    pub waiting: Vec<LaneSet>,
    pub spills: Spills,
}

#[derive(Default)]
pub struct RegisterFile {
    registers: Vec<Register>,
    scratch: RefCell<Scratch>,
}

impl RegisterFile {
    /// Makes room for a program whose registers start at `first`.
    #[inline]
    pub fn reserve<Op>(&mut self, first: usize, program: &Program<Op>) -> Result<(), OutOfMemory> {
        let Scratch { scalars, waiting, .. } = self.scratch.get_mut();
        grow(&mut self.registers, first + program.register_count())?;
        grow(scalars, program.scalar_count())?;
        grow(waiting, program.level_count())
    }

    /// The registers from `first` on. A program that runs after another leaves that one's results alone by starting
    /// after them.
    #[inline(always)]
    pub fn starting_at(&self, first: usize) -> Registers<'_> {
        Registers { file: &self.registers[first..], scratch: &self.scratch }
    }
}

#[inline]
fn grow<T: bytemuck::Zeroable>(items: &mut Vec<T>, len: usize) -> Result<(), OutOfMemory> {
    if items.len() < len {
        *items = zeroed_vec(len)?;
    }
    Ok(())
}

/// How many vectors to run a program on at once, if it has so many registers: as many as stay in the first-level
/// cache, but enough to pay for starting each step.
pub fn strip_len(register_count: usize) -> usize {
    const CACHED_VECTORS: usize = 768;
    (CACHED_VECTORS / register_count.max(1)).clamp(16, REGISTER_LEN) & !3
}

/// Those of one program.
#[derive(Clone, Copy)]
pub struct Registers<'a> {
    pub file: &'a [Register],
    pub(super) scratch: &'a RefCell<Scratch>,
}

impl<'a> Registers<'a> {
    /// One of the program's results, once it has run.
    #[inline(always)]
    pub fn get(self, value: Value) -> &'a Register {
        &self.file[value.index()]
    }
}

/// The registers of one of the stage's operations.
#[derive(Clone, Copy)]
pub struct Operands<'a> {
    pub(super) file: &'a [Register],
    pub(super) inputs: &'a [Value],
    pub(super) outputs: &'a [Value],
    /// A bit for each output that need not be written.
    pub(super) unread: u8,
}

impl<'a> Operands<'a> {
    #[inline(always)]
    pub fn input(self, index: usize) -> &'a Register {
        &self.file[self.inputs[index].index()]
    }

    #[inline(always)]
    pub fn output(self, index: usize) -> &'a Register {
        &self.file[self.outputs[index].index()]
    }

    /// The first `N`.
    #[inline(always)]
    pub fn inputs<const N: usize>(self) -> [&'a Register; N] {
        std::array::from_fn(|index| self.input(index))
    }

    /// `count` inputs from `first` on. The last fills the rest of the three places.
    #[inline(always)]
    pub fn up_to_three(self, first: usize, count: usize) -> [&'a Register; 3] {
        std::array::from_fn(|index| self.input(first + index.min(count - 1)))
    }

    #[inline(always)]
    pub fn outputs<const N: usize>(self) -> [&'a Register; N] {
        std::array::from_fn(|index| self.output(index))
    }

    #[inline(always)]
    pub fn input_count(self) -> usize {
        self.inputs.len()
    }

    #[inline(always)]
    pub fn output_count(self) -> usize {
        self.outputs.len()
    }
}

#[simd]
#[inline(never)]
pub fn splat<S: Simd>(simd: S, value: f32, output: &Register, vectors: Range<usize>) {
    for index in vectors {
        output.set_floats(index, f32x8::splat(simd, value));
    }
}

#[inline(always)]
pub fn copy<S: Simd>(simd: S, input: &Register, output: &Register, vectors: Range<usize>) {
    for index in vectors {
        output.set_bits(index, input.bits(simd, index));
    }
}
