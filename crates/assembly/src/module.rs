//! A program that has been parsed and checked. Its names are gone, and each operand says what it is bound to.

use relicgl_program::shader::{Attribute, Destination, Sampler, State, Varying};

use crate::Stage;
use crate::opcode::{Arithmetic, Lookup};

#[derive(Debug)]
pub struct Module {
    pub stage: Stage,
    pub options: ProgramOptions,
    pub arrays: Vec<ParameterArray>,
    pub instructions: Vec<Instruction>,
    pub temporary_count: usize,
}

/// What the `OPTION` statements ask for.
#[derive(Clone, Copy, Debug, Default)]
pub struct ProgramOptions {
    pub is_position_invariant: bool,
    pub fog: Option<Fog>,
    pub precision: Option<Precision>,
    pub has_shadow_targets: bool,
    pub has_array_targets: bool,
    pub has_draw_buffers: bool,
    pub origin_is_upper_left: bool,
    pub pixel_center_is_integer: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Fog {
    Linear,
    Exp,
    Exp2,
}

/// A hint, which changes no result.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Precision {
    Fastest,
    Nicest,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Input {
    /// `Position` and `Generic(0)` are the same attribute, but a program may not bind both.
    Vertex(Attribute),
    Fragment(Varying),
    FragmentPosition,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Parameter {
    /// The bits of four floats.
    Constant([u32; 4]),
    State(State),
    Environment(u16),
    Local(u16),
}

#[derive(Debug)]
pub struct ParameterArray {
    pub elements: Vec<Parameter>,
    /// Whether some instruction indexes it with the address register.
    pub is_relative: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Source {
    Temporary(usize),
    Input(Input),
    Parameter(Parameter),
    /// The element at the address register plus `offset`.
    Relative {
        array: usize,
        offset: i32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Selector {
    Component(u8),
    Zero,
    One,
}

/// A scalar operand has the same selector four times.
#[derive(Clone, Copy, Debug)]
pub struct Operand {
    pub source: Source,
    pub swizzle: [Selector; 4],
    pub negates: [bool; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Register {
    Temporary(usize),
    Result(Destination),
}

/// Where an instruction's result goes.
#[derive(Clone, Copy, Debug)]
pub struct Write {
    pub register: Register,
    pub mask: [bool; 4],
    pub saturates: bool,
}

#[derive(Debug)]
pub enum Instruction {
    Compute {
        arithmetic: Arithmetic,
        write: Write,
        operands: Vec<Operand>,
    },
    /// There is one address register, whatever its names.
    LoadAddress(Operand),
    Sample {
        lookup: Lookup,
        write: Write,
        coordinates: Operand,
        sampler: Sampler,
    },
    Kill(Operand),
}
