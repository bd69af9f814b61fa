//! The passes that turn built instructions into a program.

use super::instruction::{Instruction, Value};

/// Drops each instruction that has results, none of which is used.
pub fn remove_dead_code<Op>(instructions: &mut Vec<Instruction<Op>>, results: &[&mut Value], value_count: usize) {
    let mut is_used = vec![false; value_count];
    results.iter().for_each(|result| is_used[usize::from(result.0)] = true);
    instructions.reverse();
    instructions.retain(|Instruction { inputs, outputs, .. }| {
        let is_live = outputs.is_empty() || outputs.iter().any(|output| is_used[usize::from(output.0)]);
        inputs.iter().for_each(|input| is_used[usize::from(input.0)] |= is_live);
        is_live
    });
    instructions.reverse();
}

/// Renames values to registers by linear scan, and returns how many it took. The register that was freed last is used
/// first, since it is the likeliest to be in the cache.
pub fn allocate_registers<Op>(
    instructions: &mut [Instruction<Op>],
    results: &mut [&mut Value],
    value_count: usize,
) -> usize {
    let mut last_use = vec![0; value_count];
    for (index, instruction) in instructions.iter().enumerate() {
        instruction.inputs.iter().chain(&instruction.outputs).for_each(|value| last_use[usize::from(value.0)] = index);
    }
    results.iter().for_each(|result| last_use[usize::from(result.0)] = usize::MAX);
    let (mut registers, mut free, mut count) = (vec![Value(0); value_count], Vec::new(), 0);
    for (index, Instruction { inputs, outputs, .. }) in instructions.iter_mut().enumerate() {
        for output in outputs.iter() {
            registers[usize::from(output.0)] = free.pop().unwrap_or_else(|| {
                count += 1;
                Value(count - 1)
            });
        }
        for value in inputs.iter_mut().chain(outputs) {
            let number = usize::from(value.0);
            *value = registers[number];
            if last_use[number] == index && !free.contains(value) {
                free.push(*value);
            }
        }
    }
    results.iter_mut().for_each(|result| **result = registers[usize::from(result.0)]);
    count.into()
}
