//! What `glGetProgramivARB` counts, and how much of each a program may use.

use crate::Stage;

/// For each stage.
pub const ENVIRONMENT_PARAMETERS: usize = 256;
/// For each program.
pub const LOCAL_PARAMETERS: usize = 1024;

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
        const INSTRUCTIONS: u32 = 16_384;
        let (fragment_instructions, address_registers) = match stage {
            Stage::Vertex => (0, 1),
            Stage::Fragment => (INSTRUCTIONS, 0),
        };
        Self {
            instructions: INSTRUCTIONS,
            alu_instructions: fragment_instructions,
            texture_instructions: fragment_instructions,
            texture_indirections: fragment_instructions,
            temporaries: 1024,
            parameters: 4096,
            attributes: 16,
            address_registers,
        }
    }
}
