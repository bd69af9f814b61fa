//! The passes that turn recorded instructions into a program.

use crate::instruction::Code;
use crate::limits::TooLarge;
use crate::program::Program;

pub(crate) fn compile<Op>(code: Code<Op>, _optimizes: bool) -> Result<Program<Op>, TooLarge> {
    Ok(Program { results: code.results.iter().map(|result| result.0).collect(), instructions: code.instructions })
}
