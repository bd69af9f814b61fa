//! A kernel as operations that each take an instruction or a few, on any number of vectors.

use std::ops::Range;

use relicgl_program::program::{Element, Operand};

/// One vector.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Value(pub u32);

impl Value {
    pub const NONE: Self = Self(u32::MAX);

    pub fn index(self) -> usize {
        self.0 as usize
    }
}

/// Where a value is while it is in none of the processor's registers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Home {
    Constant(u32),
    /// One of the program's scalars that the kernel only reads.
    Scalar(u32),
    /// For each lane of a part, the shift that takes its bit of a set to the sign.
    LaneShifts {
        part: u32,
    },
    Register {
        register: u32,
        part: u32,
    },

    // These are in scratch memory.
    /// One of the program's scalars that the kernel writes, and so has to itself.
    OwnScalar(u32),
    /// Computed once, before the first group.
    Invariant,
    /// Written once, and read in the same basic block.
    Temporary,
}

impl Home {
    /// Only *variables* can be written more than once, and only they carry a value from one block to another.
    pub fn variable(self) -> Option<Operand> {
        match self {
            Self::Register { register, .. } => Some(Operand::Register(register)),
            Self::OwnScalar(scalar) => Some(Operand::Scalar(scalar)),
            _ => None,
        }
    }

    /// Whether memory has one word for all lanes.
    pub fn is_word(self) -> bool {
        matches!(self, Self::Constant(_) | Self::Scalar(_))
    }
}

/// As the methods of [`Word`](relicgl_program::arithmetic::Word), unless they say otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Primitive {
    Copy,
    /// The first lane, in all.
    First,
    Sqrt,
    Floor,
    Ceil,
    Truncate,
    RoundEven,
    /// Gives the least integer for NaN and for any value out of range.
    FloatToInt,
    IntToFloat,

    Add,
    Subtract,
    Multiply,
    Divide,
    Lesser,
    Greater,
    IsLess,
    IsLessOrEqual,
    IsEqual,
    And,
    Or,
    Xor,
    IntAdd,
    IntSubtract,
    IntMultiply,
    IsIntGreater,
    HasSameBits,
    ShiftLeft,
    ShiftRight,
    ShiftRightSigned,

    /// (If clear, if set, mask.) It reads only the mask's sign.
    Select,
}

impl Primitive {
    pub fn is_commutative(self) -> bool {
        use Primitive::*;
        matches!(self, Add | Multiply | IsEqual | And | Or | Xor | IntAdd | IntMultiply | HasSameBits)
    }
}

/// The part of an [`Element`] that is known.
#[derive(Clone, Copy, Debug)]
pub struct Window {
    pub start: u32,
    pub len: u32,
    pub offset: u32,
}

impl From<Element> for Window {
    fn from(Element { array, offset, .. }: Element) -> Self {
        Self { start: array.start, len: array.len, offset }
    }
}

/// The sets of a group's lanes that a kernel holds as bits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lanes {
    Active,
    Taken,
}

/// A change to the sets of lanes, as the step of that name makes it.
#[derive(Clone, Copy, Debug)]
pub enum Control {
    /// Takes the active lanes where the condition that was read is `when`.
    Branch {
        when: bool,
    },
    Leave {
        level: u32,
    },
    Join {
        level: u32,
    },
    /// Of the lanes that were taken.
    Discard,
    /// If the allowance has run out, stops the active lanes.
    TakeRound {
        cost: u32,
    },
    /// Ends the discarded lanes whose quads have no other lane left in the loop.
    EndHelpers,
}

/// Inputs are given in brackets.
#[derive(Clone, Copy, Debug)]
pub enum Opcode {
    Compute(Primitive),
    /// The bits of a set, in every lane.
    Spread(Lanes),

    /// (Index.) From the tables, by an index that is the same in every lane.
    LookUp(Window),
    /// (Indices, a mask of those that equal the first.) The index if all lanes have the same, and otherwise
    /// [`NO_COMMON_INDEX`]. Only its first lane is set.
    CommonIndex,
    /// (Common index, indices.) From the tables.
    Gather(Window),
    /// (Index.) From an array of registers, by an index that is the same in every lane.
    Load {
        window: Window,
        part: u32,
    },
    /// (Index, value.) In all lanes.
    Store {
        window: Window,
        part: u32,
    },

    /// What comes before this runs once, and what follows it once for each group.
    BeginGroups,
    /// (Mask.) Reads the condition of a branch, for one part or for all.
    ReadCondition {
        part: Option<u32>,
    },
    /// Labels are named by the positions of steps.
    Label(u32),
    Jump(u32),
    /// Jumps back to the start of a loop.
    Repeat(u32),
    /// Jumps if that leaves no lane: none taken after a branch, and otherwise none active.
    Control {
        control: Control,
        if_none: u32,
    },
}

pub const NO_COMMON_INDEX: u32 = 1 << 31;

#[derive(Clone, Copy, Debug)]
pub struct Operation {
    pub opcode: Opcode,
    pub output: Value,
    /// Filled up with [`Value::NONE`].
    pub inputs: [Value; 3],
}

impl Operation {
    pub fn new(opcode: Opcode, output: Value, given: &[Value]) -> Self {
        let mut inputs = [Value::NONE; 3];
        inputs[..given.len()].copy_from_slice(given);
        Self { opcode, output, inputs }
    }

    pub fn inputs(&self) -> impl Iterator<Item = Value> + use<> {
        self.inputs.into_iter().take_while(|&input| input != Value::NONE)
    }

    pub fn target(&self) -> Option<usize> {
        match self.opcode {
            Opcode::Jump(target) | Opcode::Repeat(target) | Opcode::Control { if_none: target, .. } => {
                Some(target as usize)
            }
            _ => None,
        }
    }
}

pub struct Body {
    pub region: Range<usize>,
    pub part_count: u32,
    pub operations: Vec<Operation>,
    /// By value.
    pub homes: Vec<Home>,
}
