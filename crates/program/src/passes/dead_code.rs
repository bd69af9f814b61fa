//! Drops whatever no result, effect or discard depends on, whole branches and loops included.

use crate::instruction::{Code, Instruction, Opcode, StageOperation, Value};

pub fn remove<Op: StageOperation>(code: &mut Code<Op>) {
    let needs = Needs::new(code);
    let is_root = |&value: &Value| {
        matches!(code.definition(value).opcode, Opcode::Discard | Opcode::Stage { output_count: 0, .. })
    };
    let mut pending: Vec<_> = code.values().filter(is_root).chain(code.results.iter().copied()).collect();
    let mut is_live = vec![false; code.instructions.len()];
    while let Some(value) = pending.pop() {
        if !std::mem::replace(&mut is_live[value.index()], true) {
            pending.extend(&code.definition(value).inputs);
            pending.extend(needs.of(value));
        }
    }
    code.reorder(code.values().filter(|value| is_live[value.index()]));
}

/// What instructions need besides their inputs, as a linked list for each.
struct Needs {
    first: Vec<Option<u32>>,
    links: Vec<(Value, Option<u32>)>,
}

impl Needs {
    fn new<Op>(code: &Code<Op>) -> Self {
        let mut needs = Self { first: vec![None; code.instructions.len()], links: Vec::new() };
        let mut open: Vec<Value> = Vec::new();
        let mut blocks = vec![Value(0); code.label_count as usize];
        // An array's `Clear` stands for its contents.
        let mut clears = vec![None; code.arrays.len()];
        for (value, Instruction { opcode, inputs }) in code.iter() {
            if let Some(&construct) = open.last() {
                needs.add(value, construct);
            }
            match *opcode {
                Opcode::Block(label) => {
                    blocks[label.index()] = value;
                    open.push(value);
                }
                Opcode::Loop => open.push(value),
                Opcode::EndBlock(_) | Opcode::EndLoop => needs.add(open.pop().expect("constructs are nested"), value),
                Opcode::Exit { label, .. } => needs.add(blocks[label.index()], value),
                Opcode::Set | Opcode::Output => needs.add(inputs[0], value),
                Opcode::Clear(array) => clears[array.index()] = Some(value),
                Opcode::StoreElement { array, .. } => {
                    clears[array.index()].into_iter().for_each(|clear| needs.add(clear, value))
                }
                Opcode::LoadElement { array, .. } => {
                    clears[array.index()].into_iter().for_each(|clear| needs.add(value, clear))
                }
                _ => {}
            }
        }
        needs
    }

    fn add(&mut self, value: Value, needed: Value) {
        let next = self.first[value.index()].replace(self.links.len() as u32);
        self.links.push((needed, next));
    }

    fn of(&self, value: Value) -> impl Iterator<Item = Value> {
        let link = |index: Option<u32>| index.map(|index| self.links[index as usize]);
        std::iter::successors(link(self.first[value.index()]), move |&(_, next)| link(next)).map(|(needed, _)| needed)
    }
}
