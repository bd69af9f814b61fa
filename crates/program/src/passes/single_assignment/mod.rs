//! Converts recorded code to static single assignment form, in one walk.
//!
//! The walk knows the value that each variable holds. An exit sets a phi for each variable that has changed since its
//! block began, and after the block the variable holds that phi. A loop has a phi for each variable that it stores to.
//! Instructions go out through [`Numbering`], so they are simplified and shared with the variables already replaced.

mod blocks;
mod branches;
mod survey;
mod variables;

use std::collections::HashMap;

use foldhash::fast::FixedState;
use survey::Survey;
use variables::Variables;

use super::numbering::Numbering;
use crate::instruction::{Code, Inputs, Label, Opcode, StageOperation, Value, Variable};
use crate::limits::{INSTRUCTION_COST, MAX_INSTRUCTIONS, TooLarge};
use crate::room::Room;

/// Searching for changed variables can take the product of two sizes, so it has a limit of its own.
const MAX_WORK: usize = 64 * MAX_INSTRUCTIONS;

struct Converter<'a, Op> {
    recorded: &'a Code<Op>,
    survey: Survey,
    optimizes: bool,
    output: Numbering<Op>,
    /// The new value for each recorded one.
    renamed: Vec<Value>,
    variables: Variables,
    /// The open blocks, by label.
    blocks: HashMap<Label, blocks::Block, FixedState>,
    phis: HashMap<(Label, Variable), Value, FixedState>,
    /// The phis of each open loop.
    loops: Vec<Vec<(Variable, Value)>>,
    branches: Vec<branches::Branch>,
    /// A mask of the lanes that are in this arm of the tiny branches around here. All the others run it too.
    predicate: Value,
    is_reachable: bool,
}

pub fn convert<Op: StageOperation>(
    mut recorded: Code<Op>,
    optimizes: bool,
    room: &mut Room,
) -> Result<Code<Op>, TooLarge> {
    let arrays = std::mem::take(&mut recorded.arrays);
    let Code { label_count, gathers_inputs, .. } = recorded;
    let mut output = Numbering::new(Code { arrays, label_count, gathers_inputs, ..Code::default() }, optimizes);
    let zero = output.constant(0);
    let mut converter = Converter {
        recorded: &recorded,
        survey: Survey::new(&recorded),
        optimizes,
        predicate: output.constant(u32::MAX),
        output,
        renamed: vec![zero; recorded.instructions.len()],
        variables: Variables::new(recorded.variable_count, zero),
        blocks: HashMap::default(),
        phis: HashMap::default(),
        loops: Vec::new(),
        branches: Vec::new(),
        is_reachable: true,
    };
    let mut position = 0;
    // Phis can outnumber the instructions that were recorded.
    let mut paid_for = recorded.instructions.len();
    while position < recorded.instructions.len() {
        position = converter.step(position) + 1;
        let len = converter.output.code.instructions.len();
        if len > MAX_INSTRUCTIONS || converter.variables.work > MAX_WORK {
            return Err(TooLarge::Instructions);
        }
        room.claim(len.saturating_sub(paid_for) * INSTRUCTION_COST)?;
        paid_for = paid_for.max(len);
    }
    let results = recorded.results.iter().map(|&result| converter.rename(result)).collect();
    let mut code = Code { results, ..converter.output.code };
    blocks::place_phis(&mut code);
    Ok(code)
}

impl<Op: StageOperation> Converter<'_, Op> {
    fn rename(&mut self, value: Value) -> Value {
        match self.recorded.definition(value).opcode {
            // These may have been recorded in code that cannot be reached.
            opcode @ (Opcode::Constant(_) | Opcode::Uniform { .. }) => self.output.share(opcode, &[]),
            _ => self.renamed[value.index()],
        }
    }

    /// Converts an instruction, or skips a construct that cannot be reached. Returns the last position that it took.
    fn step(&mut self, position: usize) -> usize {
        match self.recorded.instructions[position].opcode {
            Opcode::Else => self.begin_else(),
            Opcode::EndIf => self.end_if(),
            Opcode::EndBlock(label) => self.end_block(label),
            Opcode::EndLoop => self.end_loop(),
            _ if self.is_reachable => self.convert_reachable(position),
            Opcode::If => return self.survey.end_of(self.survey.end_of(position)),
            Opcode::Block(_) => return self.survey.end_of(position),
            _ => {}
        }
        position
    }

    fn convert_reachable(&mut self, position: usize) {
        let instruction = &self.recorded.instructions[position];
        let opcode = instruction.opcode;
        let inputs: Inputs = instruction.inputs.iter().map(|&input| self.rename(input)).collect();
        self.renamed[position] = match opcode {
            Opcode::Compute(operator) => self.output.compute(operator, &inputs),
            Opcode::Load(variable) => self.variables.get(variable),
            Opcode::LoadElement { array, offset } => self.output.load_element(array, inputs[0], offset),
            Opcode::Stage { output_count: 1.., .. } => self.output.share(opcode, &inputs),
            Opcode::Output => Value(inputs[0].0 + (position - instruction.inputs[0].index()) as u32),
            Opcode::Stage { .. } | Opcode::Clear(_) | Opcode::StoreElement { .. } => self.output.push(opcode, &inputs),
            Opcode::Store(variable) => return self.variables.set(&self.survey, variable, inputs[0]),
            Opcode::If => return self.begin_if(position, inputs[0]),
            Opcode::Block(label) => return self.begin_block(label, position..self.survey.end_of(position)),
            Opcode::Loop => return self.begin_loop(position),
            Opcode::Exit { label, .. } if survey::is_idle_exit(self.recorded, position, label) => return,
            Opcode::Exit { label, .. } => return self.exit(label, inputs[0]),
            Opcode::Discard => return self.discard(inputs[0]),
            _ => return,
        };
    }

    fn discard(&mut self, condition: Value) {
        let condition = self.and(self.predicate, condition);
        if self.output.code.as_constant(condition) != Some(0) {
            self.output.push(Opcode::Discard, &[condition]);
        }
    }
}
