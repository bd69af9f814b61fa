//! The passes that turn recorded instructions into a program.
//!
//! None recurses, and each takes time in proportion to its input or has a budget. None changes a result's bits.

mod dead_code;
mod fusion;
mod hoisting;
mod lowering;
mod numbering;
mod registers;
mod simplification;
mod single_assignment;
mod split_arrays;
mod uniformity;

use uniformity::Uniformity;

use crate::instruction::{Code, StageOperation};
use crate::limits::TooLarge;
use crate::program::Program;
use crate::room::Room;

pub(crate) fn compile<Op: StageOperation>(
    mut code: Code<Op>,
    optimizes: bool,
    room: &mut Room,
) -> Result<Program<Op>, TooLarge> {
    if optimizes {
        split_arrays::run(&mut code);
    }
    let mut code = single_assignment::convert(code, optimizes, room)?;
    if !optimizes {
        return lowering::lower(&code, &Uniformity::assume_none(&code));
    }
    hoisting::run(&mut code);
    dead_code::remove(&mut code);
    let uniformity = Uniformity::analyze(&code);
    fusion::run(&mut code, &uniformity);
    dead_code::remove(&mut code);
    lowering::lower(&code, &Uniformity::analyze(&code))
}
