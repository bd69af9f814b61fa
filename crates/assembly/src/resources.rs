//! What `glGetProgramivARB` counts, and how much of each a program may use.

use crate::Stage;

/// For each stage.
pub const ENVIRONMENT_PARAMETERS: usize = 256;
/// For each program.
pub const LOCAL_PARAMETERS: usize = 1024;

pub(crate) const MAX_SOURCE_BYTES: usize = 8 << 20;
/// The elements of all arrays. Repeated ones count as one parameter, but they still take memory.
pub(crate) const MAX_ARRAY_ELEMENTS: usize = 1 << 16;
/// The bytes to [claim](relicgl_program::Room) for a name or an instruction, and for an array's element.
pub(crate) const STATEMENT_COST: usize = 512;
pub(crate) const ELEMENT_COST: usize = 128;

/// What the other stage's language lacks is zero.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Resources {
    pub instructions: u32,
    pub alu_instructions: u32,
    pub texture_instructions: u32,
    pub texture_indirections: u32,
    pub temporaries: u32,
    pub parameters: u32,
    pub attributes: u32,
    pub address_registers: u32,
}

impl Resources {
    /// The most that a program may use. The native limits are the same, so a program that loads is under them.
    pub const fn maximum(stage: Stage) -> Self {
        // Relative addressing makes a vertex instruction up to twice as long in scalar operations.
        let (instructions, of_each_kind, address_registers) = match stage {
            Stage::Vertex => (8192, 0, 1),
            Stage::Fragment => (16_384, 16_384, 0),
        };
        Self {
            instructions,
            alu_instructions: of_each_kind,
            texture_instructions: of_each_kind,
            texture_indirections: of_each_kind,
            temporaries: 1024,
            parameters: 4096,
            attributes: 16,
            address_registers,
        }
    }

    /// Each count, with its name in messages.
    pub(crate) fn named(&self) -> [(u32, &'static str); 8] {
        [
            (self.instructions, "instructions"),
            (self.alu_instructions, "ALU instructions"),
            (self.texture_instructions, "texture instructions"),
            (self.texture_indirections, "texture indirections"),
            (self.temporaries, "temporaries"),
            (self.parameters, "parameters"),
            (self.attributes, "attributes"),
            (self.address_registers, "address registers"),
        ]
    }
}
