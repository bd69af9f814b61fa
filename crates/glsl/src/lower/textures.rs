//! Texture lookups.

use relicgl_program::shader::{self, Lod, Operation};
use relicgl_program::{Binary, Value};

use super::Machine;
use super::places::Place;
use crate::arithmetic::Values;
use crate::builtin::textures::{Lookup, TextureCall};

impl Machine<'_> {
    pub(super) fn texture(&mut self, call: TextureCall, operands: &[Values]) -> Values {
        let offset = operands[0][0];
        let is_argument = |&(position, _): &(usize, _)| position > 0 && Some(position as u8) != call.offset_operand;
        let arguments: Vec<&[Value]> = operands.iter().enumerate().filter(is_argument).map(|(_, it)| &it[..]).collect();
        let known = self.builder.as_constant(offset);
        if let Some(index) =
            known.and_then(|known| self.samplers.list.binary_search_by_key(&known, |it| it.offset).ok())
        {
            return self.look_up(call, index, &arguments);
        }
        // An index chose the sampler, so there is a branch for each that it could be.
        let scalars = call.result.components();
        let result = Place::new(self.zeroed(scalars, false), scalars);
        self.work += self.samplers.list.len();
        let stage = self.unit.stage as usize;
        for (index, sampler) in self.samplers.list.iter().enumerate() {
            if sampler.ty == call.sampler && self.samplers.is_reached[index][stage] {
                let is_chosen = self.builder.with_bits(Binary::IntEqual, offset, sampler.offset);
                self.builder.begin_if(is_chosen);
                let texel = self.look_up(call, index, &arguments);
                self.store(&result, &texel);
                self.builder.end_if();
            }
        }
        self.load(&result)
    }

    /// `arguments` lack the sampler and the texel offset.
    fn look_up(&mut self, call: TextureCall, index: usize, arguments: &[&[Value]]) -> Values {
        let target = call.sampler.target;
        let sampler = shader::Sampler {
            index: index as u16,
            target,
            is_shadow: call.sampler.shadow,
            ty: call.sampler.scalar.into(),
        };
        let offset = call.offset;
        let wanted = call.result.components() as usize;
        let mut inputs = arguments.concat();
        let lod = match call.lookup {
            Lookup::Size => {
                inputs.resize(1, self.builder.bits(0));
                return self.builder.operation::<3>(Operation::Size(sampler), &inputs)[..wanted].into();
            }
            Lookup::Fetch => {
                inputs.resize(target.coordinate_count() + 1, self.builder.bits(0));
                return self.builder.operation::<4>(Operation::Fetch { sampler, offset }, &inputs).into();
            }
            Lookup::Plain if arguments.len() == 1 => Lod::Implicit,
            Lookup::Plain => Lod::Bias,
            Lookup::Lod => Lod::Explicit,
            Lookup::Grad => Lod::Gradients,
        };
        let position = arguments[0];
        let mut coordinates = Values::from(&position[..target.coordinate_count()]);
        // Even with one coordinate, the reference is the third component.
        coordinates.extend(sampler.is_shadow.then(|| position[target.coordinate_count().max(2)]));
        if call.is_projective {
            coordinates.iter_mut().for_each(|it| *it = self.builder.quotient(*it, position[position.len() - 1]));
        }
        inputs.splice(..position.len(), coordinates);
        self.builder.operation::<4>(Operation::Sample { sampler, lod, offset }, &inputs)[..wanted].into()
    }
}
