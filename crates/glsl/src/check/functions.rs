//! Declarations and definitions of functions.

use super::Checker;
use super::qualifiers::Kinds;
use super::scopes::Meaning;
use crate::bounds;
use crate::call_graph;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Body, Direction, Function, Op, Parameter};
use crate::syntax::{self, Expression, Prototype, Storage};
use crate::types::{Contents, Length, Type};

/// The function whose body is being checked.
pub struct Current {
    index: usize,
    parameters: usize,
    returns: usize,
    /// Where the code of the last `return` outside any branch or loop ends.
    plain_return_end: Option<usize>,
    prologue: Body,
}

impl Checker<'_, '_> {
    /// In GLSL 1.10 a variable and a function may have the same name.
    pub(super) fn functions_have_own_names(&self) -> bool {
        !self.session.version.since(120, 100)
    }

    /// Returns the function's index, whether or not it is new.
    pub(super) fn prototype(&mut self, prototype: &Prototype, has_body: bool) -> Result<usize> {
        let at = prototype.name.at;
        let function = self.signature(prototype)?;
        let name = &function.name;
        if self.function.is_some() && !self.functions_have_own_names() {
            self.session.tolerate(at, format_args!("`{name}` is declared inside a function"))?;
        }
        let is_main = &**name == "main";
        ensure!(
            !is_main || (function.parameters.is_empty() && function.result == Type::VOID),
            at,
            "`main` must be `void main()`"
        );
        let types: Vec<_> = function.parameters.iter().map(|parameter| parameter.ty.clone()).collect();
        let is_built_in = match self.session.version {
            version if version.since(NEVER, 300) => self.is_built_in_function(name),
            version => version.es && self.has_built_in_signature(name, &types),
        };
        ensure!(!is_built_in, at, "the built-in function `{name}` cannot be declared again");
        self.refuse_reserved(prototype.name)?;
        match self.scopes.get_innermost(prototype.name.item) {
            Some(Meaning::Function) => {}
            None | Some(Meaning::Variable(_) | Meaning::Constant(..)) if self.functions_have_own_names() => {}
            _ => self.declare(prototype.name, Meaning::Function)?,
        }

        let overloads = self.overloads.entry(prototype.name.item).or_default();
        let functions = &mut self.module.functions;
        let has_same_types = |&&other: &&usize| functions[other].parameters.iter().map(|it| &it.ty).eq(&types);
        let Some(&index) = overloads.iter().find(has_same_types) else {
            ensure!(overloads.len() < bounds::OVERLOADS, at, "over {} functions are named `{name}`", bounds::OVERLOADS);
            overloads.push(functions.len());
            functions.push(function);
            self.definitions.push(at);
            return Ok(functions.len() - 1);
        };
        let earlier = &functions[index];
        let returns_same = earlier.result == function.result && earlier.result_precision == function.result_precision;
        ensure!(returns_same, at, "`{name}` was declared to return `{}`, with its precision", earlier.result);
        ensure!(earlier.parameters == function.parameters, at, "`{name}` was declared with other qualifiers");
        ensure!(!has_body || earlier.body.is_none(), at, "`{name}` is already defined");
        let is_repeated = !has_body && earlier.body.is_none() && self.session.version.is_es_100();
        ensure!(!is_repeated, at, "`{name}` is already declared");
        self.definitions[index] = at;
        Ok(index)
    }

    fn signature(&mut self, prototype: &Prototype) -> Result<Function> {
        let at = prototype.name.at;
        let name = self.name(prototype.name.item);
        let qualification = self.qualification(&prototype.qualifiers, Kinds::PRECISION, "a function's result")?;
        let result = self.signature_type(&prototype.result)?;
        ensure!(result.array != Some(Length::Implicit), at, "the array that `{name}` returns needs a size");
        self.require_whole(&result, at, "returning")?;
        self.charge(result.scalars(), at)?;
        let result_precision = self.precision(&result, qualification.precision, at)?;
        let limit = bounds::PARAMETERS;
        ensure!(prototype.parameters.len() <= limit, at, "`{name}` has over {limit} parameters");
        let parameters =
            prototype.parameters.iter().map(|parameter| self.parameter(parameter)).collect::<Result<_>>()?;
        Ok(Function { name, parameters, result, result_precision, body: None })
    }

    fn parameter(&mut self, parameter: &syntax::Parameter) -> Result<Parameter> {
        let at = parameter.specifier.at;
        let allowed = Kinds::CONST | Kinds::STORAGE | Kinds::PRECISION;
        let qualification = self.qualification(&parameter.qualifiers, allowed, "a parameter")?;
        let base = self.signature_type(&parameter.specifier)?;
        let ty = self.with_brackets(&base, parameter.brackets.as_ref(), at)?;
        ensure!(ty.scalars() > 0, at, "a parameter cannot be `{ty}`");
        self.charge(ty.scalars(), at)?;
        self.precision(&ty, qualification.precision, at)?;
        let direction = match qualification.storage {
            None | Some(Storage::In) => Direction::In,
            Some(Storage::Out) => Direction::Out,
            Some(Storage::InOut) => Direction::InOut,
            Some(other) => bail!(at, "a parameter cannot be `{}`", syntax::Qualifier::Storage(other).keyword()),
        };
        if direction != Direction::In {
            ensure!(!qualification.is_const, at, "a `const` parameter cannot be `out` or `inout`");
            ensure!(!ty.holds(Contents::SAMPLER), at, "`{ty}` cannot be `out` or `inout`, because of the sampler");
            if ty.array.is_some() {
                self.require(Feature::since(120, 100), at, "an array as an `out` or `inout` parameter")?;
            }
        }
        Ok(Parameter { ty, direction, is_const: qualification.is_const })
    }

    pub(super) fn begin_function(&mut self, prototype: &Prototype) -> Result<()> {
        let index = self.prototype(prototype, true)?;
        let prologue = std::mem::take(&mut self.body);
        self.effects_end = 0;
        self.scopes.open();
        for (position, written) in prototype.parameters.iter().enumerate() {
            let Parameter { ty, is_const, .. } = self.module.functions[index].parameters[position].clone();
            if written.name.is_none() && !self.session.version.since(120, 100) {
                self.session
                    .tolerate(written.specifier.at, format_args!("the parameter of a definition needs a name"))?;
            }
            self.add_local(written.name, ty, is_const)?;
        }
        self.function =
            Some(Current { index, parameters: self.body.locals.len(), returns: 0, plain_return_end: None, prologue });
        Ok(())
    }

    pub(super) fn is_parameter(&self, local: usize) -> bool {
        self.function.as_ref().is_some_and(|current| local < current.parameters)
    }

    pub(super) fn end_function(&mut self, at: Location) -> Result<()> {
        self.scopes.close();
        self.size_locals(at)?;
        let Current { index, returns, plain_return_end, prologue, .. } =
            self.function.take().expect("a function is open");
        let mut body = std::mem::replace(&mut self.body, prologue);
        self.effects_end = 0;
        body.returns_early = returns > usize::from(plain_return_end == Some(body.code.len()));
        let function = &mut self.module.functions[index];
        function.body = Some(body);
        if returns == 0 && function.result != Type::VOID {
            self.session.tolerate(
                at,
                format_args!("`{}` should return `{}`, but has no `return`", function.name, function.result),
            )?;
        }
        Ok(())
    }

    pub(super) fn return_statement(&mut self, value: Option<&Expression>, at: Location) -> Result<()> {
        let index = self.function.as_ref().expect("the parser has statements only in functions").index;
        let Function { name, result, .. } = &self.module.functions[index];
        let (name, result) = (name.clone(), result.clone());
        match value {
            Some(value) => {
                let mut value = self.value(value)?;
                ensure!(result != Type::VOID, at, "`{name}` is `void`, so it cannot return a value");
                ensure!(self.can_convert(&value.ty, &result), at, "`{name}` returns `{result}`, not `{}`", value.ty);
                if value.ty != result {
                    self.session.tolerate(at, format_args!("`{name}` returns `{result}`, not `{}`", value.ty))?;
                    self.convert(&mut value, &result)?;
                }
            }
            None => {
                ensure!(result == Type::VOID, at, "`{name}` must return `{result}`");
                self.emit(Op::Constant(0..0));
            }
        }
        self.emit(Op::Return);
        let end = self.open.is_empty().then_some(self.body.code.len());
        if let Some(current) = &mut self.function {
            current.returns += 1;
            current.plain_return_end = end;
        }
        Ok(())
    }

    pub(super) fn refuse_recursion(&self) -> Result<()> {
        let functions = &self.module.functions;
        let callees =
            functions.iter().map(|function| function.body.as_ref().map_or(Vec::new(), |body| body.calls.clone()));
        match call_graph::find_cycle(&callees.collect::<Vec<_>>()) {
            Some(index) => bail!(self.definitions[index], "`{}` is recursive", functions[index].name),
            None => Ok(()),
        }
    }
}
