//! Turns each local array that only constants index into variables.

use crate::instruction::{Array, Code, Instruction, Opcode, StageOperation, Storage, Value, Variable};

pub fn run<Op: StageOperation>(code: &mut Code<Op>) {
    let first_variables = choose(code);
    if first_variables.iter().all(Option::is_none) {
        return;
    }
    let old = std::mem::take(&mut code.instructions);
    let zero = code.push(Instruction::new(Opcode::Constant(0), &[]));
    let mut renamed: Vec<Value> = Vec::with_capacity(old.len());
    for mut instruction in old {
        instruction.inputs.iter_mut().for_each(|input| *input = renamed[input.index()]);
        let variables =
            |array: Array| first_variables[array.index()].map(|first| first..first + code.arrays[array.index()].len());
        let element = |mut variables: std::ops::Range<u32>, offset: u32| {
            let index = code.as_constant(instruction.inputs[0])?.wrapping_add(offset);
            variables.nth(index as usize).map(Variable)
        };
        let (Opcode::Clear(array) | Opcode::LoadElement { array, .. } | Opcode::StoreElement { array, .. }) =
            instruction.opcode
        else {
            renamed.push(code.push(instruction));
            continue;
        };
        let replacement = match (variables(array), instruction.opcode) {
            (None, _) => Some(instruction),
            (Some(variables), Opcode::LoadElement { offset, .. }) => {
                element(variables, offset).map(|variable| Instruction::new(Opcode::Load(variable), &[]))
            }
            (Some(variables), Opcode::StoreElement { offset, .. }) => element(variables, offset)
                .map(|variable| Instruction::new(Opcode::Store(variable), &instruction.inputs[1..])),
            (Some(variables), _) => {
                let stores = variables.map(|number| Instruction::new(Opcode::Store(Variable(number)), &[zero]));
                code.instructions.extend(stores);
                None
            }
        };
        renamed.push(replacement.map_or(zero, |instruction| code.push(instruction)));
    }
    code.results.iter_mut().for_each(|result| *result = renamed[result.index()]);
}

/// The first new variable of each array that can be split.
fn choose<Op>(code: &mut Code<Op>) -> Vec<Option<u32>> {
    let mut can_split: Vec<_> = code.arrays.iter().map(|array| matches!(array, Storage::Local { .. })).collect();
    for Instruction { opcode, inputs } in &code.instructions {
        if let Opcode::LoadElement { array, .. } | Opcode::StoreElement { array, .. } = opcode {
            can_split[array.index()] &= code.as_constant(inputs[0]).is_some();
        }
    }
    let add_variables = |(array, can_split): (&Storage, bool)| {
        let first = code.variable_count;
        code.variable_count += if can_split { array.len() } else { 0 };
        can_split.then_some(first)
    };
    code.arrays.iter().zip(can_split).map(add_variables).collect()
}
