//! Counts a program's resources as the specifications define them.

use std::collections::HashSet;

use foldhash::fast::FixedState;
use relicgl_program::shader::Sampler;

use crate::module::{Fog, Input, Instruction, Operand, Parameter, ProgramOptions, Register, Source, Write};
use crate::{Resources, Stage};

/// The last nodes in which a temporary was used. A node is the instructions of one texture indirection, and they are
/// numbered from one.
#[derive(Clone, Copy, Default)]
struct LastUse {
    written: u32,
    /// As an operand or the result of an ALU instruction.
    by_alu: u32,
}

pub(super) struct Usage {
    pub used: Resources,
    pub array_elements: usize,
    stage: Stage,
    allowed: Resources,
    inputs: Vec<Input>,
    samplers: Vec<Sampler>,
    parameters: HashSet<Parameter, FixedState>,
    /// Those in arrays with relative addressing.
    relative_parameters: HashSet<Parameter, FixedState>,
    temporaries: Vec<LastUse>,
}

impl Usage {
    pub fn new(stage: Stage) -> Self {
        Self {
            used: Resources { texture_indirections: u32::from(stage == Stage::Fragment), ..Resources::default() },
            array_elements: 0,
            stage,
            allowed: Resources::maximum(stage),
            inputs: Vec::new(),
            samplers: Vec::new(),
            parameters: HashSet::default(),
            relative_parameters: HashSet::default(),
            temporaries: Vec::new(),
        }
    }

    /// Lowers the limits by what the specifications set aside for the options' own work.
    pub fn reserve_for(&mut self, options: &ProgramOptions) {
        let allowed = &mut self.allowed;
        if options.is_position_invariant {
            allowed.instructions -= 4;
        }
        if let Some(fog) = options.fog {
            let instructions = match fog {
                Fog::Linear => 2,
                Fog::Exp => 3,
                Fog::Exp2 => 4,
            };
            allowed.instructions -= instructions;
            allowed.alu_instructions -= instructions;
            allowed.temporaries -= 1;
            allowed.attributes -= 1;
            allowed.parameters -= 2;
        }
    }

    /// A limit that the program is past, and its name.
    pub fn exceeded(&self) -> Option<(u32, &'static str)> {
        let mut pairs = self.used.named().into_iter().zip(self.allowed.named());
        pairs.find(|((used, _), (limit, _))| used > limit).map(|(_, limit)| limit)
    }

    pub fn inputs(&self) -> &[Input] {
        &self.inputs
    }

    pub fn add_input(&mut self, input: Input) {
        if !self.inputs.contains(&input) {
            self.inputs.push(input);
            self.used.attributes += 1;
        }
    }

    pub fn add_temporary(&mut self) {
        self.temporaries.push(LastUse::default());
        self.used.temporaries += 1;
    }

    pub fn add_parameter(&mut self, parameter: Parameter) {
        self.used.parameters += u32::from(self.parameters.insert(canonical(parameter)));
    }

    /// Notes that a parameter is in an array with relative addressing. There a repeated constant counts again, and
    /// anything else may not be repeated: then this returns false.
    pub fn add_relative_element(&mut self, parameter: Parameter) -> bool {
        let is_new = self.relative_parameters.insert(canonical(parameter));
        self.used.parameters += u32::from(!is_new);
        is_new || matches!(parameter, Parameter::Constant(_))
    }

    /// Returns false if its unit is already used with another target.
    pub fn add_sampler(&mut self, sampler: Sampler) -> bool {
        if let Some(&earlier) = self.samplers.iter().find(|earlier| earlier.index == sampler.index) {
            return earlier == sampler;
        }
        self.samplers.push(sampler);
        true
    }

    pub fn add_instruction(&mut self, instruction: &Instruction) {
        self.used.instructions += 1;
        match instruction {
            _ if self.stage == Stage::Vertex => {}
            Instruction::Compute { write, operands, .. } => self.add_alu_instruction(write, operands),
            Instruction::Sample { write, coordinates, .. } => self.add_texture_instruction(Some(write), coordinates),
            Instruction::Kill(operand) => self.add_texture_instruction(None, operand),
            Instruction::LoadAddress(_) => {}
        }
    }

    fn add_alu_instruction(&mut self, write: &Write, operands: &[Operand]) {
        self.used.alu_instructions += 1;
        let node = self.used.texture_indirections;
        for index in operands.iter().filter_map(temporary_read) {
            self.temporaries[index].by_alu = node;
        }
        if let Some(index) = temporary_written(write) {
            self.temporaries[index] = LastUse { written: node, by_alu: node };
        }
    }

    /// A node's lookups run together, before its arithmetic. One that cannot starts the next node.
    fn add_texture_instruction(&mut self, write: Option<&Write>, coordinates: &Operand) {
        self.used.texture_instructions += 1;
        let node = self.used.texture_indirections;
        let result = write.and_then(temporary_written);
        let is_dependent = temporary_read(coordinates).is_some_and(|index| self.temporaries[index].written == node);
        let overwrites = result.is_some_and(|index| self.temporaries[index].by_alu == node);
        self.used.texture_indirections += u32::from(is_dependent || overwrites);
        if let Some(index) = result {
            self.temporaries[index].written = self.used.texture_indirections;
        }
    }
}

/// Constants that are numerically equal count once, so a zero loses its sign.
fn canonical(parameter: Parameter) -> Parameter {
    match parameter {
        Parameter::Constant(words) => Parameter::Constant(words.map(|bits| (f32::from_bits(bits) + 0.0).to_bits())),
        other => other,
    }
}

fn temporary_read(operand: &Operand) -> Option<usize> {
    if let Source::Temporary(index) = operand.source { Some(index) } else { None }
}

fn temporary_written(write: &Write) -> Option<usize> {
    if let Register::Temporary(index) = write.register { Some(index) } else { None }
}
