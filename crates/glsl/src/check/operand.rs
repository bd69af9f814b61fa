//! Checked expressions: reading, writing, converting and folding them.

use std::ops::Range;

use super::Checker;
use super::scopes::Variable;
use crate::arithmetic::{Operation, Values};
use crate::builtin::variables::Role;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Access, Class, Instruction, Op, Usage};
use crate::names::Name;
use crate::stage::Stage;
use crate::types::{Contents, Length, Scalar, Type};

pub const CONVERSIONS: Feature = Feature::since(120, NEVER);

#[derive(Clone, Debug)]
pub struct Operand {
    pub ty: Type,
    pub at: Location,
    /// The instructions of the body that compute it. A constant has one.
    pub code: Range<usize>,
    pub form: Form,
}

#[derive(Clone, Debug)]
pub enum Form {
    Value,
    Constant(Constant),
    Place(Place),
    /// A block, of which only the members can be used. An element of an array of them has its index as its code.
    Instance {
        block: usize,
        index: Option<Index>,
    },
}

#[derive(Clone, Debug)]
pub struct Constant {
    /// A range of the module's constants.
    pub words: Range<u32>,
    /// In GLSL 1.10 that makes it no constant expression.
    pub calls_built_in: bool,
}

#[derive(Clone, Copy, Debug)]
pub struct Place {
    pub variable: Variable,
    pub is_whole: bool,
    pub repeats_component: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Index {
    Constant(u32),
    Dynamic,
}

impl Operand {
    pub fn constant(&self) -> Option<&Constant> {
        if let Form::Constant(constant) = &self.form { Some(constant) } else { None }
    }
}

/// The integers that `from` has, if it is `to` but for that.
pub fn integers_to_convert(from: &Type, to: &Type) -> Option<Scalar> {
    let from = from.numeric().filter(|from| from.scalar.is_integer())?;
    (to.numeric()? == from.of(Scalar::Float)).then_some(from.scalar)
}

impl Checker<'_, '_> {
    pub(super) fn emit(&mut self, op: Op) {
        self.body.code.push(Instruction { op, access: Access::Place });
    }

    /// Emits the last instruction of an operand whose code begins at `start`.
    pub(super) fn produce(&mut self, op: Op, ty: Type, start: usize, at: Location) -> Operand {
        self.emit(op);
        Operand { ty, at, code: start..self.body.code.len(), form: Form::Value }
    }

    /// Like `produce`, for an instruction that must run only where the shader says.
    pub(super) fn produce_effect(&mut self, op: Op, ty: Type, start: usize, at: Location) -> Operand {
        self.effects_end = self.body.code.len() + 1;
        self.produce(op, ty, start, at)
    }

    /// Replaces the code from `start` on.
    pub(super) fn produce_constant(&mut self, constant: Constant, ty: Type, start: usize, at: Location) -> Operand {
        self.body.code.truncate(start);
        let operand = self.produce(Op::Constant(constant.words.clone()), ty, start, at);
        Operand { form: Form::Constant(constant), ..operand }
    }

    pub(super) fn intern(&mut self, words: impl IntoIterator<Item = u32>) -> Range<u32> {
        let start = self.module.constants.len() as u32;
        self.module.constants.extend(words);
        start..self.module.constants.len() as u32
    }

    pub(super) fn literal(&mut self, scalar: Scalar, bits: u32, at: Location) -> Operand {
        let words = self.intern([if scalar == Scalar::Bool { bits.wrapping_neg() } else { bits }]);
        let constant = Constant { words, calls_built_in: false };
        self.produce_constant(constant, Type::vector(scalar, 1), self.body.code.len(), at)
    }

    /// Applies an operation to one or more operands that have been read. Constants are folded.
    pub(super) fn compute(
        &mut self,
        operation: Operation,
        operands: &[Operand],
        ty: Type,
        at: Location,
    ) -> Result<Operand> {
        let start = operands[0].code.start;
        match self.fold(&operation, operands, at)? {
            Some(constant) => Ok(self.produce_constant(constant, ty, start, at)),
            None => Ok(self.produce(Op::Compute(operation, operands.len()), ty, start, at)),
        }
    }

    fn fold(&mut self, operation: &Operation, operands: &[Operand], at: Location) -> Result<Option<Constant>> {
        if !operands.iter().all(|operand| operand.constant().is_some()) {
            return Ok(None);
        }
        let mut values: Vec<Values> = Vec::with_capacity(operands.len());
        let mut calls_built_in = false;
        for constant in operands.iter().filter_map(Operand::constant) {
            self.charge(constant.words.len() as u32, at)?;
            calls_built_in |= constant.calls_built_in;
            values.push(self.module.words(&constant.words).iter().map(|&bits| self.folder.bits(bits)).collect());
        }
        let results = operation.apply(&mut self.folder, &values);
        self.charge(results.len() as u32, at)?;
        let Some(words) = results.iter().map(|&value| self.folder.as_constant(value)).collect::<Option<Vec<_>>>()
        else {
            bail!(at, "the shader has too many different constants");
        };
        Ok(Some(Constant { words: self.intern(words), calls_built_in }))
    }

    /// Demands a constant expression. `what` names it in the error.
    pub(super) fn demand_constant(&mut self, operand: &Operand, what: &str) -> Result<Range<u32>> {
        let Some(constant) = operand.constant() else { bail!(operand.at, "{what} must be a constant expression") };
        if constant.calls_built_in {
            self.require(Feature::since(120, 100), operand.at, "a built-in function in a constant expression")?;
        }
        Ok(constant.words.clone())
    }

    pub(super) fn demand_integer(&mut self, operand: &Operand, what: &str) -> Result<i64> {
        ensure!(operand.ty.is_integer_scalar(), operand.at, "{what} must be an integer, not `{}`", operand.ty);
        let words = self.demand_constant(operand, what)?;
        let bits = self.module.words(&words)[0];
        Ok(if operand.ty == Type::INT { bits.cast_signed().into() } else { bits.into() })
    }

    pub(super) fn usage(&mut self, variable: Variable) -> &mut Usage {
        match variable {
            Variable::Local(local) => &mut self.body.locals[local].usage,
            Variable::Global(global) => &mut self.module.globals[global].usage,
        }
    }

    pub(super) fn variable_name(&self, variable: Variable) -> &Name {
        match variable {
            Variable::Local(local) => &self.body.locals[local].name,
            Variable::Global(global) => &self.module.globals[global].name,
        }
    }

    fn access(&mut self, operand: &Operand, access: Access) -> Result<()> {
        match operand.form {
            Form::Instance { block, .. } => {
                bail!(operand.at, "only the members of the block `{}` can be used", self.module.blocks[block].name);
            }
            Form::Place(Place { variable, is_whole: true, .. }) => {
                let is_sized = operand.ty.array != Some(Length::Implicit);
                ensure!(is_sized, operand.at, "the array `{}` has no size yet", self.variable_name(variable));
                self.usage(variable).is_whole = true;
            }
            _ => {}
        }
        self.body.code[operand.code.end - 1].access = access;
        Ok(())
    }

    pub(super) fn read(&mut self, operand: &Operand) -> Result<()> {
        self.access(operand, Access::Read)
    }

    /// Checks that the operand can be assigned to.
    pub(super) fn write(&mut self, operand: &Operand, access: Access) -> Result<()> {
        let at = operand.at;
        self.access(operand, access)?;
        ensure!(operand.constant().is_none(), at, "a constant cannot be assigned to");
        let Form::Place(Place { variable, repeats_component, .. }) = operand.form else {
            bail!(at, "this `{}` is not a variable, so it cannot be assigned to", operand.ty);
        };
        let name = self.variable_name(variable);
        ensure!(!repeats_component, at, "a swizzle of `{name}` that repeats a component cannot be assigned to");
        ensure!(!operand.ty.holds(Contents::SAMPLER), at, "`{name}` holds a sampler, so it cannot be assigned to");
        match variable {
            Variable::Local(local) => ensure!(!self.body.locals[local].is_const, at, "`{name}` is `const`"),
            Variable::Global(global) => {
                let class = self.module.globals[global].class;
                ensure!(
                    matches!(class, Class::Private | Class::Output),
                    at,
                    "the {} `{name}` is read-only",
                    class.noun()
                );
                self.note_color_output(global, at)?;
            }
        }
        self.usage(variable).is_written = true;
        Ok(())
    }

    /// A shader writes `gl_FragColor`, `gl_FragData` or outputs of its own, and never two of these.
    fn note_color_output(&mut self, index: usize, at: Location) -> Result<()> {
        let global = &self.module.globals[index];
        if self.session.stage == Stage::Fragment
            && global.class == Class::Output
            && global.role != Some(Role::FragDepth)
        {
            let first = &self.module.globals[*self.color_output.get_or_insert(index)];
            ensure!(first.role == global.role, at, "the shader writes both `{}` and `{}`", first.name, global.name);
        }
        Ok(())
    }

    pub(super) fn can_convert(&self, from: &Type, to: &Type) -> bool {
        from == to || (integers_to_convert(from, to).is_some() && self.session.could_have(CONVERSIONS))
    }

    /// Converts an operand that has been read, if the language does so implicitly. Returns whether it has the type.
    pub(super) fn convert(&mut self, operand: &mut Operand, to: &Type) -> Result<bool> {
        let Some(from) = integers_to_convert(&operand.ty, to).filter(|_| self.can_convert(&operand.ty, to)) else {
            return Ok(operand.ty == *to);
        };
        self.session.require(CONVERSIONS, operand.at, format_args!("converting `{}` to `{to}`", operand.ty))?;
        let last = operand.code.end - 1;
        match self.fold(&Operation::ToFloat(from), std::slice::from_ref(operand), operand.at)? {
            Some(constant) => {
                self.body.code[last].op = Op::Constant(constant.words.clone());
                operand.form = Form::Constant(constant);
            }
            None => self.body.code[last].access = Access::ReadAsFloat(from),
        }
        operand.ty = to.clone();
        Ok(true)
    }
}
