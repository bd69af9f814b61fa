//! What follows a mnemonic.

use relicgl_program::Type;
use relicgl_program::shader::{Sampler, Target};

use super::{Parser, Result};
use crate::module::Instruction;
use crate::opcode::{Lookup, Mnemonic, Opcode, Shape};

/// Each with whether it compares depths.
const TARGETS: [(&str, (Target, bool)); 12] = [
    ("1D", (Target::D1, false)),
    ("2D", (Target::D2, false)),
    ("3D", (Target::D3, false)),
    ("CUBE", (Target::Cube, false)),
    ("RECT", (Target::Rectangle, false)),
    ("ARRAY1D", (Target::D1Array, false)),
    ("ARRAY2D", (Target::D2Array, false)),
    ("SHADOW1D", (Target::D1, true)),
    ("SHADOW2D", (Target::D2, true)),
    ("SHADOWRECT", (Target::Rectangle, true)),
    ("SHADOWARRAY1D", (Target::D1Array, true)),
    ("SHADOWARRAY2D", (Target::D2Array, true)),
];

impl Parser<'_> {
    pub(super) fn instruction(&mut self, Mnemonic { opcode, saturates }: Mnemonic) -> Result<Instruction> {
        Ok(match opcode {
            Opcode::Compute(arithmetic, shapes) => {
                let write = self.write(saturates)?;
                let operands = shapes.iter().map(|&shape| self.next_operand(shape)).collect::<Result<_>>()?;
                Instruction::Compute { arithmetic, write, operands }
            }
            Opcode::LoadAddress => {
                self.address()?;
                Instruction::LoadAddress(self.next_operand(Shape::Scalar)?)
            }
            Opcode::Sample(lookup) => Instruction::Sample {
                lookup,
                write: self.write(saturates)?,
                coordinates: self.next_operand(Shape::Vector)?,
                sampler: self.sampler(lookup)?,
            },
            Opcode::Kill => Instruction::Kill(self.operand(Shape::Vector)?),
        })
    }

    /// Takes `, texture[n], target`.
    fn sampler(&mut self, lookup: Lookup) -> Result<Sampler> {
        self.cursor.expect(",")?;
        self.cursor.expect_word("texture")?;
        let unit = self.cursor.optional_subscript(self.limits.texture_image_units, "texture image unit")?;
        self.cursor.expect(",")?;
        let name = self.cursor.peek_word();
        let (target, is_shadow) = self.cursor.choose(&TARGETS)?;

        let options = self.module.options;
        let missing = match target {
            _ if is_shadow && !options.has_shadow_targets => Some("`OPTION ARB_fragment_program_shadow`"),
            Target::D1Array | Target::D2Array if !options.has_array_targets => Some("`OPTION MESA_texture_array`"),
            Target::Rectangle if !self.extensions.texture_rectangle => Some("ARB_texture_rectangle"),
            _ => None,
        };
        if let Some(missing) = missing {
            bail!(self.cursor, name.position, "the target {name} needs {missing}");
        }
        let has_room = lookup == Lookup::Plain || !(is_shadow && target == Target::D2Array);
        ensure!(has_room, self.cursor, name.position, "{name} uses all four components, so only `TEX` can sample it");

        let sampler = Sampler { index: unit.into(), target, is_shadow, ty: Type::Float };
        let agrees = self.usage.add_sampler(sampler);
        ensure!(
            agrees,
            self.cursor,
            name.position,
            "`texture[{unit}]` is already used with a target other than {name}"
        );
        Ok(sampler)
    }
}
