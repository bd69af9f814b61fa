//! The instructions of the stack machine that a function's body is written for.

use std::ops::Range;

use crate::arithmetic::Operation;
use crate::builtin::textures::TextureCall;
use crate::types::Scalar;

#[derive(Debug)]
pub struct Instruction {
    pub op: Op,
    pub access: Access,
}

/// What the consumer of an instruction's result wants. It is done at once, so operands are read from left to right.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Access {
    /// The place, to select from or to assign to.
    Place,
    Read,
    /// The value, converted to float from this type.
    ReadAsFloat(Scalar),
    /// Both the place and its value.
    Update,
    /// A float place, which will be assigned a value of this type.
    PlaceOfFloats(Scalar),
}

/// Each takes its operands, given in brackets, from the stack.
#[derive(Debug)]
pub enum Op {
    Nothing,
    /// A range of the module's constants.
    Constant(Range<u32>),
    Local(usize),
    Global(usize),
    /// (Index.) This global, in one element of its array of blocks.
    Member(usize),
    /// (Whole.) Some of its scalars: a field, or what a constant index selects.
    Part(Range<u32>),
    /// (Array, index.)
    Element {
        stride: u32,
    },
    /// (Vector or matrix, index.)
    Component {
        stride: u32,
        length: u32,
    },
    /// (Vector.)
    Swizzle(Swizzle),
    /// (So many operands.)
    Compute(Operation, usize),
    /// (Place, value.) Leaves the value.
    Assign,
    /// (Value, place.)
    Initialise,
    /// (Place and value, operand.) Leaves the new value, or the old.
    Update {
        operation: Operation,
        yields_old: bool,
    },
    /// (Arguments.) An index of the module's functions.
    Call(usize),
    /// (Arguments.)
    Texture(TextureCall),
    /// (Value, place.) Stores the whole part and leaves the fraction.
    SplitFloat,
    Derivative(Derivative),
    FixedPosition,
    EmitVertex,
    EndPrimitive,
    /// (Anything.)
    Pop,
    /// (Anything, value.) Leaves the value.
    Sequence,

    /// (Condition.) Begins a `?:` whose result has so many scalars, and only one of whose branches may run.
    Choose(u32),
    /// (Value.)
    Otherwise,
    /// (Value.)
    EndChoice,
    /// (Condition.) Begins the right operand of `&&` or `||`, which runs if the condition is this.
    ContinueIf(bool),

    /// (Any initial value.)
    Declare {
        local: usize,
        is_initialised: bool,
    },
    /// (Condition.)
    If,
    Else,
    EndIf,
    /// A loop is `Loop`, any test, `LoopBody`, the body, `LoopStep`, any step or test, and `EndLoop`.
    Loop,
    LoopBody,
    LoopStep,
    EndLoop,
    /// (Condition.)
    BreakUnless,
    /// (Selector.)
    Switch(Box<Switch>),
    /// Begins the next of the switch's groups of statements.
    Case,
    EndSwitch,
    Break,
    Continue,
    /// (Value, which is empty in a void function.)
    Return,
    Discard,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Derivative {
    X,
    Y,
    Width,
}

#[derive(Clone, Copy, Debug)]
pub struct Swizzle {
    components: [u8; 4],
    length: u8,
}

impl Swizzle {
    /// Nothing if there are over four.
    pub fn new(chosen: &[u8]) -> Option<Self> {
        let mut components = [0; 4];
        components.get_mut(..chosen.len())?.copy_from_slice(chosen);
        Some(Self { components, length: chosen.len() as u8 })
    }

    /// Up to four consecutive components.
    pub fn run(first: u8, length: u8) -> Self {
        Self { components: [0, 1, 2, 3].map(|component| first + component), length }
    }

    /// The components of its result that another picks.
    pub fn then(self, other: Self) -> Self {
        Self { components: other.components.map(|component| self.components[usize::from(component) % 4]), ..other }
    }

    pub fn iter(self) -> impl Iterator<Item = u32> {
        self.components.into_iter().take(self.length.into()).map(u32::from)
    }

    pub fn as_slice(&self) -> &[u8] {
        &self.components[..self.length.into()]
    }
}

#[derive(Debug, Default)]
pub struct Switch {
    /// Each label's value and group.
    pub cases: Vec<(u32, usize)>,
    pub default: Option<usize>,
    pub groups: usize,
    /// The locals that its body declares directly. A jump may pass their declarations, so the switch makes them.
    pub locals: Vec<usize>,
}
