//! Declarations of variables and constants.

use super::Checker;
use super::operand::Operand;
use super::qualifiers::{Kinds, Qualification};
use super::scopes::{Meaning, Variable};
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Class, Global, Initialiser, Local, Op, Usage};
use crate::names::Symbol;
use crate::stage::Stage;
use crate::syntax::{Declaration, Declarator, Located, Storage};
use crate::types::{Contents, Length, Type};

impl Checker<'_, '_> {
    pub(super) fn declaration(&mut self, declaration: &Declaration) -> Result<()> {
        let at = declaration.specifier.at;
        let mut qualification = match self.function {
            Some(_) => {
                self.qualification(&declaration.qualifiers, Kinds::CONST | Kinds::PRECISION, "a local variable")?
            }
            None => self.qualification(&declaration.qualifiers, Kinds::all(), "a global")?,
        };
        let base = self.specified(&declaration.specifier)?;
        if declaration.declarators.is_empty() {
            ensure!(base.array != Some(Length::Implicit) || !self.session.version.es, at, "an array needs a size");
            super::layout::refuse(&qualification.layout)?;
        }
        if !declaration.declarators.is_empty() || qualification.precision.is_some() {
            qualification.precision = self.precision(&base, qualification.precision, at)?;
        }
        declaration.declarators.iter().try_for_each(|declarator| self.declarator(declarator, &base, &qualification))
    }

    fn declarator(&mut self, declarator: &Declarator, base: &Type, qualification: &Qualification) -> Result<()> {
        let Located { at, item: symbol } = declarator.name;
        let name = self.name(symbol);
        let mut ty = self.with_brackets(base, declarator.brackets.as_ref(), at)?;
        ensure!(ty != Type::VOID, at, "the variable `{name}` cannot be `void`");
        let mut value = None;
        if let Some(initialiser) = &declarator.initialiser {
            let mut operand = self.value(initialiser)?;
            if ty.array == Some(Length::Implicit) && operand.ty.array.is_some() {
                ty.array = operand.ty.array;
            }
            ensure!(
                self.convert(&mut operand, &ty)?,
                at,
                "`{name}` is `{ty}`, but its initialiser is `{}`",
                operand.ty
            );
            self.require_whole(&ty, at, "initialising")?;
            value = Some(operand);
        }
        ensure!(ty.array != Some(Length::Implicit) || !self.session.version.es, at, "the array `{name}` needs a size");
        ensure!(value.is_some() || !qualification.is_const, at, "the constant `{name}` needs an initialiser");
        self.charge(ty.scalars(), at)?;
        match self.function {
            Some(_) => self.declare_local(declarator.name, ty, qualification.is_const, value),
            None => self.declare_global(declarator.name, ty, qualification, value),
        }
    }

    fn declare_local(&mut self, name: Located<Symbol>, ty: Type, is_const: bool, value: Option<Operand>) -> Result<()> {
        ensure!(!ty.holds(Contents::SAMPLER), name.at, "`{ty}` must be a uniform or a parameter");
        if let Some(value) = value.as_ref().filter(|_| is_const) {
            let words = self.demand_constant(value, "the initialiser of a constant")?;
            self.body.code.truncate(value.code.start);
            return self.declare(name, Meaning::Constant(ty, words));
        }
        if let Some(variable @ Variable::Local(local)) = self.resize(name, &ty, Class::Private)? {
            if value.is_some() {
                self.usage(variable).is_written = true;
                self.emit(Op::Local(local));
                self.emit(Op::Initialise);
            }
            return Ok(());
        }
        let local = self.add_local(Some(name), ty, false)?;
        self.note_local(local);
        self.emit(Op::Declare { local, is_initialised: value.is_some() });
        Ok(())
    }

    pub(super) fn add_local(&mut self, name: Option<Located<Symbol>>, ty: Type, is_const: bool) -> Result<usize> {
        let local = self.body.locals.len();
        let text = name.map_or_else(Default::default, |name| self.name(name.item));
        self.body.locals.push(Local { name: text, ty, is_const, usage: Usage::default() });
        if let Some(name) = name {
            self.declare(name, Meaning::Variable(Variable::Local(local)))?;
        }
        Ok(local)
    }

    /// If this declares an array of the same scope again, to give it a size, does so.
    fn resize(&mut self, name: Located<Symbol>, ty: &Type, class: Class) -> Result<Option<Variable>> {
        let Some(&Meaning::Variable(variable)) = self.scopes.get_innermost(name.item) else { return Ok(None) };
        let (earlier, usage) = match variable {
            Variable::Local(local) => {
                let Local { ty, usage, .. } = &mut self.body.locals[local];
                (ty, *usage)
            }
            Variable::Global(global) if self.module.globals[global].class == class => {
                let Global { ty, usage, .. } = &mut self.module.globals[global];
                (ty, *usage)
            }
            _ => return Ok(None),
        };
        if earlier.array != Some(Length::Implicit) || earlier.element != ty.element || ty.array.is_none() {
            return Ok(None);
        }
        *earlier = ty.clone();
        self.check_extent(name, ty, usage)?;
        Ok(Some(variable))
    }

    pub(super) fn check_extent(&self, name: Located<Symbol>, ty: &Type, usage: Usage) -> Result<()> {
        let fits = ty.array == Some(Length::Implicit) || usage.extent <= ty.elements();
        ensure!(
            fits,
            name.at,
            "`{}` cannot be `{ty}`, since element {} is used",
            self.name(name.item),
            usage.extent - 1
        );
        Ok(())
    }

    fn declare_global(
        &mut self,
        name: Located<Symbol>,
        mut ty: Type,
        qualification: &Qualification,
        value: Option<Operand>,
    ) -> Result<()> {
        let at = name.at;
        let text = self.name(name.item);
        let class = self.class(qualification, at)?;
        let mut qualities = self.qualities(qualification, class, at)?;
        qualities.precision = qualification.precision;
        if text.starts_with("gl_") && value.is_none() {
            return self.redeclare_built_in(name, ty, class, qualities, &qualification.layout);
        }
        if qualification.storage == Some(Storage::Attribute) {
            super::layout::refuse(&qualification.layout)?;
        }
        self.locate(&mut qualities, &qualification.layout, class)?;
        self.check_interface_type(&ty, class, &qualities, at)?;
        if class == Class::Input && self.session.stage == Stage::Geometry {
            let Some(length) = ty.array else { bail!(at, "the geometry shader's input `{text}` must be an array") };
            ty.array = Some(self.input_length(length, at)?);
        }
        if !qualification.is_const
            && let Some(Variable::Global(index)) = self.resize(name, &ty, class)?
        {
            return value.map_or(Ok(()), |value| self.initialise_global(index, &value, false));
        }
        let index = self.module.globals.len();
        self.module.globals.push(Global { qualities, ..Global::new(text, ty.clone(), class) });
        let mut meaning = Meaning::Variable(Variable::Global(index));
        if let Some(value) = value {
            self.initialise_global(index, &value, qualification.is_const)?;
            if let Some(constant) = value.constant().filter(|_| qualification.is_const) {
                meaning = Meaning::Constant(ty, constant.words.clone());
            }
        }
        self.declare(name, meaning)
    }

    fn initialise_global(&mut self, index: usize, value: &Operand, is_const: bool) -> Result<()> {
        let Global { ref name, class, .. } = self.module.globals[index];
        ensure!(
            matches!(class, Class::Private | Class::Uniform),
            value.at,
            "the {} `{name}` cannot be initialised",
            class.noun()
        );
        if class == Class::Uniform {
            self.require(Feature::since(120, NEVER), value.at, "a uniform's initialiser")?;
        }
        if is_const || class == Class::Uniform || self.session.version.es {
            self.demand_constant(value, "this initialiser")?;
        }
        self.module.globals[index].initialiser = Some(match value.constant() {
            Some(constant) => {
                self.body.code.truncate(value.code.start);
                Initialiser::Constant(self.module.words(&constant.words).to_vec())
            }
            None => {
                self.emit(Op::Global(index));
                self.emit(Op::Initialise);
                Initialiser::Computed
            }
        });
        Ok(())
    }

    /// `invariant name;`
    pub(super) fn make_invariant(&mut self, Located { at, item }: Located<Symbol>) -> Result<()> {
        let name = self.name(item);
        ensure!(self.function.is_none(), at, "`invariant {name}` must be outside any function");
        let Some(Meaning::Variable(Variable::Global(index))) = self.meaning(item, at)? else {
            bail!(at, "`{name}` is not declared as an output");
        };
        let is_allowed = self.can_be_invariant(self.module.globals[index].class) && &*name != "gl_FrontFacing";
        ensure!(is_allowed, at, "`{name}` cannot be `invariant`");
        let global = &mut self.module.globals[index];
        ensure!(!global.usage.is_named, at, "`{name}` is made `invariant` after it has been used");
        global.qualities.is_invariant = true;
        Ok(())
    }

    pub(super) fn is_per_vertex(&self, global: usize) -> bool {
        self.module.globals[global].is_per_vertex(self.session.stage)
    }

    /// Gives the function's arrays that still have no size the one that their indices imply.
    pub(super) fn size_locals(&mut self, at: Location) -> Result<()> {
        let mut scalars = 0u32;
        for local in self.body.locals.iter_mut().filter(|local| local.ty.array == Some(Length::Implicit)) {
            local.ty.array = Some(Length::Fixed(local.usage.extent.max(1)));
            scalars = scalars.saturating_add(local.ty.scalars());
        }
        self.charge(scalars, at)
    }
}
