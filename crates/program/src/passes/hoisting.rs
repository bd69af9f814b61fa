//! Moves work to where it is done least often: before the program if it depends only on uniforms, and otherwise before
//! the outermost loop in which it does not change. Nothing traps, so it does not matter if it was in a branch. A shader's
//! inputs come next, all together, so that they do not cut its arithmetic into short runs.

use crate::instruction::{Code, Instruction, Opcode, StageOperation, Value};

/// An instruction's *depth* is this, or one more than the number of loops around it.
const PER_DRAW: usize = 0;

pub fn run<Op: StageOperation>(code: &mut Code<Op>) {
    let mut depths: Vec<usize> = Vec::with_capacity(code.instructions.len());
    let (mut per_draw, mut gathered) = (Vec::new(), Vec::new());
    // For each `Loop`, what moves to just before it.
    let mut hoisted: Vec<Vec<Value>> = Vec::new();
    let mut open_loops: Vec<usize> = Vec::new();
    let mut staying = Vec::new();
    for (value, Instruction { opcode, inputs }) in code.iter() {
        let here = open_loops.len() + 1;
        let of_inputs = inputs.iter().map(|input| depths[input.index()]).max().unwrap_or(PER_DRAW);
        let depth = match opcode {
            _ if code.is_arithmetic(opcode) => of_inputs.min(here),
            Opcode::Output => of_inputs,
            // A stage's input is cheap. Anything else of the stage's may be far dearer than the branch around it.
            Opcode::Stage { output_count: 1.., .. } if inputs.is_empty() => PER_DRAW + 1,
            _ => here,
        };
        depths.push(depth);
        let whole = code.definition(if *opcode == Opcode::Output { inputs[0] } else { value });
        match depth {
            PER_DRAW => per_draw.push(value),
            _ if code.is_gathered(&whole.opcode, &whole.inputs) => gathered.push(value),
            _ if depth < here => hoisted[open_loops[depth - 1]].push(value),
            _ => staying.push(value),
        }
        match opcode {
            Opcode::Loop => {
                open_loops.push(hoisted.len());
                hoisted.push(Vec::new());
            }
            Opcode::EndLoop => _ = open_loops.pop(),
            _ => {}
        }
    }

    let mut order = per_draw;
    order.extend(gathered);
    let mut hoisted = hoisted.into_iter();
    for value in staying {
        if code.definition(value).opcode == Opcode::Loop {
            order.extend(hoisted.next().into_iter().flatten());
        }
        order.push(value);
    }
    code.reorder(order);
}
