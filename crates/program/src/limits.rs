//! How large a program may be. These bound the time and memory that compiling and running it take.

use std::fmt;

/// As built, with every call inlined, and again in single assignment form.
pub const MAX_INSTRUCTIONS: usize = 1 << 20;
/// The words of all arrays, and the variables.
pub const MAX_STORAGE: usize = 1 << 20;
/// The words that an invocation holds at once, in values and in arrays that it indexes.
pub const MAX_REGISTERS: usize = 1 << 14;
/// How often invocations that run together may repeat a loop, all their loops taken together. Then they are stopped.
pub const MAX_ROUNDS: u32 = 1 << 20;

/// Bytes to [claim](crate::Room) for an instruction or a word of storage, from its recording to the last pass.
pub(crate) const INSTRUCTION_COST: usize = 384;

/// The limit that a program is past.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TooLarge {
    Instructions,
    Storage,
    Registers,
    /// It is within the limits so far, but the system has no room for it.
    Memory,
}

impl fmt::Display for TooLarge {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        let (limit, what) = match self {
            Self::Instructions => (MAX_INSTRUCTIONS, "scalar instructions"),
            Self::Storage => (MAX_STORAGE, "components of variables"),
            Self::Registers => (MAX_REGISTERS, "components of temporaries at once"),
            Self::Memory => return formatter.write_str("there is not enough memory to compile the program"),
        };
        write!(formatter, "the program is too large: it needs more than {limit} {what}")
    }
}

impl std::error::Error for TooLarge {}
