//! From a checked [`Module`] to a shader.
//!
//! With no branches, a register is simply the four values that were last written to it. Every instruction computes all
//! four components, and the optimiser drops those that nothing reads.

mod arithmetic;
mod inputs;
mod parameters;
mod results;

use std::array::from_fn;

use parameters::Parameters;
use relicgl_program::shader::{Layout, Lod, Operation, Sampler, Shader, State};
use relicgl_program::{Binary, Room, TooLarge, Unary, Value};
use results::Results;

use crate::Stage;
use crate::module::{Input, Instruction, Module, Operand, Register, Selector, Source, Write};
use crate::opcode::Lookup;

type Builder = relicgl_program::Builder<Operation>;
type Vector = [Value; 4];

struct Lowering {
    builder: Builder,
    parameters: Parameters,
    inputs: Vec<(Input, Vector)>,
    temporaries: Vec<Vector>,
    /// The address register, as an offset in words.
    address: Value,
    results: Results,
}

/// Returns the state vectors that the shader reads, too.
pub fn lower(module: &Module) -> Result<(Shader, Vec<State>), TooLarge> {
    let mut builder = Builder::with_room(Room::default());
    let zero = builder.bits(0);
    let mut lowering = Lowering {
        parameters: Parameters::new(&mut builder, &module.arrays),
        builder,
        inputs: Vec::new(),
        temporaries: vec![[zero; 4]; module.temporary_count],
        address: zero,
        results: Results::default(),
    };
    module.instructions.iter().for_each(|instruction| lowering.instruction(instruction));

    let options = module.options;
    if options.is_position_invariant {
        lowering.write_fixed_position();
    }
    if let Some(fog) = options.fog {
        lowering.apply_fog(fog);
    }
    let layout = match module.stage {
        Stage::Vertex => Layout::Vertex,
        Stage::Fragment => Layout::Fragment {
            origin_is_upper_left: options.origin_is_upper_left,
            pixel_center_is_integer: options.pixel_center_is_integer,
        },
    };
    let (outputs, values) = lowering.results.finish(&mut lowering.builder);
    Ok((Shader::new(layout, lowering.builder, outputs, values)?, lowering.parameters.into_state()))
}

impl Lowering {
    fn instruction(&mut self, instruction: &Instruction) {
        match instruction {
            Instruction::Compute { arithmetic, write, operands } => {
                let mut vectors = [[self.builder.bits(0); 4]; 3];
                for (vector, operand) in vectors.iter_mut().zip(operands) {
                    *vector = self.operand(operand);
                }
                let result = arithmetic::compute(&mut self.builder, *arithmetic, vectors);
                self.write(write, result);
            }
            Instruction::LoadAddress(operand) => {
                let [scalar, ..] = self.operand(operand);
                self.address = parameters::address(&mut self.builder, scalar);
            }
            Instruction::Sample { lookup, write, coordinates, sampler } => {
                let coordinates = self.operand(coordinates);
                let texel = self.sample(*lookup, *sampler, coordinates);
                self.write(write, texel);
            }
            Instruction::Kill(operand) => {
                let [x, y, z, w] = self.operand(operand).map(|it| self.builder.with_float(Binary::Less, it, 0.0));
                let is_any_negative = [y, z, w].into_iter().fold(x, |any, next| self.builder.or(any, next));
                self.builder.discard_if(is_any_negative);
            }
        }
    }

    fn operand(&mut self, operand: &Operand) -> Vector {
        let vector = match operand.source {
            Source::Temporary(index) => self.temporaries[index],
            Source::Input(input) => self.input(input),
            Source::Parameter(parameter) => self.parameters.load(&mut self.builder, parameter),
            Source::Relative { array, offset } => {
                self.parameters.load_relative(&mut self.builder, array, self.address, offset)
            }
        };
        from_fn(|component| {
            let value = match operand.swizzle[component] {
                Selector::Component(selected) => vector[usize::from(selected)],
                Selector::Zero => self.builder.constant(0.0),
                Selector::One => self.builder.constant(1.0),
            };
            if operand.negates[component] { self.builder.unary(Unary::Negate, value) } else { value }
        })
    }

    fn write(&mut self, write: &Write, result: Vector) {
        for component in (0..4).filter(|&component| write.mask[component]) {
            let value = if write.saturates { self.builder.saturate(result[component]) } else { result[component] };
            match write.register {
                Register::Temporary(index) => self.temporaries[index][component] = value,
                Register::Result(destination) => self.results.register(destination)[component] = Some(value),
            }
        }
    }

    fn sample(&mut self, lookup: Lookup, sampler: Sampler, mut vector: Vector) -> Vector {
        let w = vector[3];
        if lookup == Lookup::Projective {
            vector = vector.map(|coordinate| self.builder.quotient(coordinate, w));
        }
        let count = sampler.target.coordinate_count();
        let mut inputs = vector[..count].to_vec();
        // The reference is `r`, even for a 1D texture, unless that is a layer.
        inputs.extend(sampler.is_shadow.then(|| vector[count.max(2)]));
        inputs.extend((lookup == Lookup::Biased).then_some(w));
        let lod = if lookup == Lookup::Biased { Lod::Bias } else { Lod::Implicit };
        self.builder.operation(Operation::Sample { sampler, lod, offset: [0; 3] }, &inputs)
    }
}
