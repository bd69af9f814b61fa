//! What a program can ask about assembly programs.

use relicgl_assembly::{ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS, Resources, Stage};

use super::assembly::AssemblyState;
use crate::context::prelude::*;
use crate::platform::memory::copied_vec;

/// A resource: the one stage that has it, if not both; the names of a program's count, the native count, the limit and
/// the native limit; and its field.
type Row = (Option<Stage>, [GLenum; 4], fn(&Resources) -> u32);

#[rustfmt::skip]
const RESOURCES: [Row; 8] = [
    (None, [GL_PROGRAM_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_INSTRUCTIONS_ARB,
        GL_MAX_PROGRAM_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_INSTRUCTIONS_ARB], |it| it.instructions),
    (Some(Stage::Fragment), [GL_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB,
        GL_MAX_PROGRAM_ALU_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_ALU_INSTRUCTIONS_ARB], |it| it.alu_instructions),
    (Some(Stage::Fragment), [GL_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB,
        GL_MAX_PROGRAM_TEX_INSTRUCTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INSTRUCTIONS_ARB], |it| it.texture_instructions),
    (Some(Stage::Fragment), [GL_PROGRAM_TEX_INDIRECTIONS_ARB, GL_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB,
        GL_MAX_PROGRAM_TEX_INDIRECTIONS_ARB, GL_MAX_PROGRAM_NATIVE_TEX_INDIRECTIONS_ARB], |it| it.texture_indirections),
    (None, [GL_PROGRAM_TEMPORARIES_ARB, GL_PROGRAM_NATIVE_TEMPORARIES_ARB,
        GL_MAX_PROGRAM_TEMPORARIES_ARB, GL_MAX_PROGRAM_NATIVE_TEMPORARIES_ARB], |it| it.temporaries),
    (None, [GL_PROGRAM_PARAMETERS_ARB, GL_PROGRAM_NATIVE_PARAMETERS_ARB,
        GL_MAX_PROGRAM_PARAMETERS_ARB, GL_MAX_PROGRAM_NATIVE_PARAMETERS_ARB], |it| it.parameters),
    (None, [GL_PROGRAM_ATTRIBS_ARB, GL_PROGRAM_NATIVE_ATTRIBS_ARB,
        GL_MAX_PROGRAM_ATTRIBS_ARB, GL_MAX_PROGRAM_NATIVE_ATTRIBS_ARB], |it| it.attributes),
    (None, [GL_PROGRAM_ADDRESS_REGISTERS_ARB, GL_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB,
        GL_MAX_PROGRAM_ADDRESS_REGISTERS_ARB, GL_MAX_PROGRAM_NATIVE_ADDRESS_REGISTERS_ARB], |it| it.address_registers),
];

impl AssemblyState {
    pub(super) fn query(&self, pname: GLenum) -> Option<Value> {
        (pname == GL_PROGRAM_ERROR_POSITION_ARB).then(|| self.error_position.map_or((-1).into(), Value::from))
    }

    pub fn query_program(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let (program, stage) = (&self.stage(target)?.bound, target.parse()?);
        let (used, most) = (program.compiled().map(|it| it.resources), Resources::maximum(stage));
        let counted = RESOURCES.iter().filter(|(only, ..)| only.is_none_or(|only| only == stage)).find_map(
            |(_, names, field)| {
                let is_limit = names.iter().position(|&name| name == pname)? >= 2;
                Some(if is_limit { field(&most) } else { used.as_ref().map_or(0, field) })
            },
        );
        Ok(match pname {
            GL_PROGRAM_LENGTH_ARB => program.contents.lock().source.len().into(),
            GL_PROGRAM_FORMAT_ARB => GL_PROGRAM_FORMAT_ASCII_ARB.into(),
            GL_PROGRAM_BINDING_ARB => program.name.into(),
            GL_PROGRAM_UNDER_NATIVE_LIMITS_ARB => true.into(),
            GL_MAX_PROGRAM_ENV_PARAMETERS_ARB => ENVIRONMENT_PARAMETERS.into(),
            GL_MAX_PROGRAM_LOCAL_PARAMETERS_ARB => LOCAL_PARAMETERS.into(),
            _ => counted.ok_or_else(|| unknown(pname, "program parameter"))?.into(),
        })
    }

    pub fn source(&self, target: GLenum, pname: GLenum) -> GlResult<Vec<u8>> {
        let stage = self.stage(target)?;
        expect_target(pname, GL_PROGRAM_STRING_ARB)?;
        Ok(copied_vec(&stage.bound.contents.lock().source)?)
    }
}
