//! What a step reads and writes, and where it may lead.

use relicgl_program::Program;
use relicgl_program::program::{Operand, Step};

/// Where it goes on if it leaves no lane active.
pub fn if_none(step: &Step) -> Option<usize> {
    match *step {
        Step::Leave { if_none, .. }
        | Step::Join { if_none, .. }
        | Step::Repeat { if_none, .. }
        | Step::Discard { if_none, .. } => Some(if_none as usize),
        _ => None,
    }
}

/// Where it may go on with lanes that are still active, other than the next step.
pub fn target(step: &Step) -> Option<usize> {
    match *step {
        Step::Branch { if_none: target, .. } | Step::Jump { target } | Step::Repeat { start: target, .. } => {
            Some(target as usize)
        }
        _ => None,
    }
}

pub fn falls_through(step: &Step) -> bool {
    !matches!(step, Step::Jump { .. } | Step::Repeat { .. })
}

/// Leaves out the stage's outputs, and the registers of arrays, which always stay in memory.
pub fn output(step: &Step) -> Option<Operand> {
    match *step {
        Step::Vector(ref computation) => Some(Operand::Register(computation.output)),
        Step::Scalar(ref computation) => Some(Operand::Scalar(computation.output)),
        Step::Load { output, .. } | Step::Move { output, .. } => Some(Operand::Register(output)),
        Step::LookUp { output, .. } => Some(output),
        _ => None,
    }
}

pub fn for_each_input<Op>(program: &Program<Op>, step: &Step, mut visit: impl FnMut(Operand)) {
    match *step {
        Step::Vector(ref computation) | Step::Scalar(ref computation) => {
            (0..computation.operator.arity()).for_each(|position| visit(computation.operand(position)));
        }
        Step::Stage { inputs, .. } => {
            program.stage_registers(inputs).iter().for_each(|input| visit(Operand::Register(input.index() as u32)));
        }
        Step::LookUp { element, .. } | Step::Load { element, .. } => visit(element.index),
        Step::Store { element, value } => [element.index, value].into_iter().for_each(visit),
        Step::Move { output, value } => [Operand::Register(output), value].into_iter().for_each(visit),
        Step::Branch { condition, .. } | Step::Discard { condition, .. } => visit(condition),
        Step::Clear { .. } | Step::Leave { .. } | Step::Join { .. } | Step::Jump { .. } | Step::Repeat { .. } => {}
    }
}
