//! The representation that the builder records and the passes rewrite.
//!
//! A program is one list of scalar instructions, in which markers bracket the structured control flow. The builder's
//! list has variables and `if`s. The [first pass](crate::passes) turns it into static single assignment form, with only
//! blocks, loops and conditional exits.

use std::fmt::Debug;
use std::hash::Hash;

use smallvec::SmallVec;

use crate::arithmetic::Operator;

/// What a stage can do besides arithmetic: fetch, interpolate, sample, or run a kernel of fixed function.
pub trait StageOperation: Copy + Eq + Hash + Debug {}

impl<Op: Copy + Eq + Hash + Debug> StageOperation for Op {}

/// 32 bits for each invocation: a float, an integer, a packed colour, or a *mask*, which is all ones for true and zero
/// for false. Operators give the bits their meaning, so reinterpreting them takes no instruction.
///
/// It names the instruction that computes it. A result of a finished program names its register instead.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Value(pub(crate) u32);

impl Value {
    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// A word that can be assigned.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Variable(pub(crate) u32);

/// Words that can be indexed by a value.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Array(pub(crate) u32);

/// The end of a block or a loop.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Label(pub(crate) u32);

macro_rules! indices {
    ($($name:ident),+) => {$(
        impl $name {
            pub(crate) fn index(self) -> usize {
                self.0 as usize
            }
        }
    )+};
}
indices!(Variable, Array, Label);

#[derive(Clone, Debug)]
pub(crate) enum Storage {
    /// Each invocation has its own.
    Local {
        len: u32,
    },
    Uniform {
        block: u32,
        start: u32,
        len: u32,
    },
    Constant(Vec<u32>),
}

impl Storage {
    pub fn len(&self) -> u32 {
        match self {
            Self::Local { len } | Self::Uniform { len, .. } => *len,
            Self::Constant(words) => words.len() as u32,
        }
    }
}

/// Inputs are given in brackets.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Opcode<Op> {
    Constant(u32),
    Uniform {
        block: u32,
        offset: u32,
    },
    Compute(Operator),
    /// One `Output` follows for each output. With none, it is there for its effect.
    Stage {
        operation: Op,
        output_count: u8,
    },
    /// (The stage's operation.)
    Output,

    /// Sets a local array to zero.
    Clear(Array),
    /// (Index.)
    LoadElement {
        array: Array,
        offset: u32,
    },
    /// (Index, value.)
    StoreElement {
        array: Array,
        offset: u32,
    },

    Block(Label),
    EndBlock(Label),
    /// (Condition.) Where the condition is `when`, goes on after the end of a block that it is in.
    Exit {
        label: Label,
        when: bool,
    },
    /// Repeats until an exit leaves it. There is always a block around it.
    Loop,
    EndLoop,
    /// (Condition.)
    Discard,

    // Only as recorded.
    Load(Variable),
    /// (Value.)
    Store(Variable),
    /// (Condition.)
    If,
    Else,
    EndIf,

    // Only in single assignment form.
    /// (Initial value.) Where a block's paths meet. It stands before the block, and is read after it.
    Phi(Label),
    /// (Initial value.) What a loop carries from round to round. These come first in it.
    LoopPhi,
    /// (Phi, value.) Assigns along one path. A run of these stands before each `Exit` and `EndLoop` that needs it.
    Set,
}

pub(crate) type Inputs = SmallVec<[Value; 4]>;

#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Instruction<Op> {
    pub opcode: Opcode<Op>,
    pub inputs: Inputs,
}

impl<Op> Instruction<Op> {
    pub fn new(opcode: Opcode<Op>, inputs: &[Value]) -> Self {
        Self { opcode, inputs: Inputs::from_slice(inputs) }
    }
}

/// A program on its way through the passes.
pub(crate) struct Code<Op> {
    pub instructions: Vec<Instruction<Op>>,
    pub results: Vec<Value>,
    pub arrays: Vec<Storage>,
    pub variable_count: u32,
    pub label_count: u32,
    /// Whether the stage's inputs are all to be read first.
    pub gathers_inputs: bool,
}

impl<Op> Default for Code<Op> {
    fn default() -> Self {
        Self {
            instructions: Vec::new(),
            results: Vec::new(),
            arrays: Vec::new(),
            variable_count: 0,
            label_count: 0,
            gathers_inputs: false,
        }
    }
}

impl<Op> Code<Op> {
    pub fn push(&mut self, instruction: Instruction<Op>) -> Value {
        self.instructions.push(instruction);
        Value(self.instructions.len() as u32 - 1)
    }

    pub fn definition(&self, value: Value) -> &Instruction<Op> {
        &self.instructions[value.index()]
    }

    pub fn as_constant(&self, value: Value) -> Option<u32> {
        match self.instructions.get(value.index())?.opcode {
            Opcode::Constant(bits) => Some(bits),
            _ => None,
        }
    }

    /// Keeps the instructions that `order` names, in that order.
    pub fn reorder(&mut self, order: impl IntoIterator<Item = Value>)
    where
        Op: Copy,
    {
        let mut old = std::mem::take(&mut self.instructions);
        let mut renamed = vec![Value(u32::MAX); old.len()];
        for value in order {
            let Instruction { opcode, inputs } = &mut old[value.index()];
            inputs.iter_mut().for_each(|input| *input = renamed[input.index()]);
            renamed[value.index()] = self.push(Instruction { opcode: *opcode, inputs: std::mem::take(inputs) });
        }
        self.results.iter_mut().for_each(|result| *result = renamed[result.index()]);
    }

    pub fn values(&self) -> impl DoubleEndedIterator<Item = Value> + use<Op> {
        (0..self.instructions.len() as u32).map(Value)
    }

    pub fn iter(&self) -> impl Iterator<Item = (Value, &Instruction<Op>)> {
        self.values().zip(&self.instructions)
    }

    /// Whether it depends on nothing but its inputs and the uniforms, and needs no stage.
    pub fn is_arithmetic(&self, opcode: &Opcode<Op>) -> bool {
        match opcode {
            Opcode::Constant(_) | Opcode::Uniform { .. } | Opcode::Compute(_) => true,
            Opcode::LoadElement { array, .. } => !matches!(self.arrays[array.index()], Storage::Local { .. }),
            _ => false,
        }
    }

    /// Whether it is one of the stage's inputs, and is to be read first.
    pub fn is_gathered(&self, opcode: &Opcode<Op>, inputs: &[Value]) -> bool {
        self.gathers_inputs && inputs.is_empty() && matches!(opcode, Opcode::Stage { output_count: 1.., .. })
    }

    /// The result, if every input is constant.
    pub fn fold(&self, operator: Operator, inputs: &[Value]) -> Option<u32> {
        let mut operands = [0; Operator::MAX_ARITY];
        for (operand, &input) in operands.iter_mut().zip(inputs) {
            *operand = self.as_constant(input)?;
        }
        Some(operator.evaluate(operands))
    }
}
