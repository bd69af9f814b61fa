//! Tells whether a kernel would keep the processor waiting.
//!
//! More parts give it other work during a long chain of dependent instructions, but leave each fewer registers.

use crate::ir::{Body, Opcode, Primitive, Value};

/// An operation in a loop counts this many times as much as one around it.
const LOOP_WEIGHT: f32 = 8.0;
/// The processor sees past the end of a block with fewer operations than this, and finds other work there.
const WINDOW_LEN: usize = 96;
/// Measured on Zen 3: past this many cycles of chain for each operation of a part, four parts beat two.
const CYCLES_PER_OPERATION: f32 = 1.1;

/// About that of recent processors.
fn cycles(primitive: Primitive) -> u32 {
    use Primitive::*;
    match primitive {
        Copy => 0,
        Divide => 11,
        Sqrt => 14,
        Add | Subtract | Multiply | IntMultiply | FloatToInt | IntToFloat | Floor | Ceil | Truncate | RoundEven => 3,
        _ => 1,
    }
}

/// Compares the longest chain in each basic block with its work.
pub fn is_bound_by_latency(body: &Body) -> bool {
    let (mut chains, mut work, mut weight) = (0.0, 0.0, 1.0);
    // The walk is backwards, so times are in cycles before the kernel's end.
    let (mut needed, mut block_end, mut earliest) = (vec![0; body.homes.len()], 0, 0);
    let (mut block_len, mut loop_starts) = (0, Vec::new());
    for operation in body.operations.iter().rev() {
        if operation.output != Value::NONE {
            let latency = if let Opcode::Compute(primitive) = operation.opcode { cycles(primitive) } else { 1 };
            let start = needed[operation.output.index()].max(block_end) + latency;
            operation.inputs().for_each(|input| needed[input.index()] = start.max(needed[input.index()]));
            earliest = earliest.max(start);
            work += weight / body.part_count as f32;
            block_len += 1;
            continue;
        }
        if std::mem::take(&mut block_len) > WINDOW_LEN {
            chains += weight * (earliest - block_end) as f32;
        }
        block_end = earliest;
        match operation.opcode {
            Opcode::Repeat(start) => {
                loop_starts.push(start);
                weight *= LOOP_WEIGHT;
            }
            Opcode::Label(step) => {
                while loop_starts.pop_if(|start| *start == step).is_some() {
                    weight /= LOOP_WEIGHT;
                }
            }
            Opcode::BeginGroups => break,
            _ => {}
        }
    }
    chains > CYCLES_PER_OPERATION * work
}
