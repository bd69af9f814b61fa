//! The bindings of parameters: constants, and environment and local parameters.

use std::ops::RangeInclusive;

use super::{Parser, Result};
use crate::module::Parameter;
use crate::{ENVIRONMENT_PARAMETERS, LOCAL_PARAMETERS};

/// How many vectors a binding may name. Only an array's list takes ranges and whole matrices.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Arity {
    One,
    Many,
}

impl Parser<'_> {
    pub(super) fn is_at_parameter(&self) -> bool {
        self.is_at_constant() || matches!(self.cursor.peek_word().text, "state" | "program")
    }

    fn is_at_constant(&self) -> bool {
        self.cursor.is_at("{") || self.cursor.is_at_number()
    }

    pub(super) fn single_parameter(&mut self) -> Result<Parameter> {
        Ok(self.parameter_binding(Arity::One)?[0])
    }

    pub(super) fn parameters(&mut self) -> Result<Vec<Parameter>> {
        self.parameter_binding(Arity::Many)
    }

    /// Returns at least one vector.
    fn parameter_binding(&mut self, arity: Arity) -> Result<Vec<Parameter>> {
        let position = self.cursor.position();
        let parameters = if self.cursor.eat_word("state") {
            self.state(arity)?.into_iter().map(Parameter::State).collect()
        } else if self.cursor.eat_word("program") {
            self.program_parameters(arity)?
        } else if self.is_at_constant() || self.cursor.is_at("-") || self.cursor.is_at("+") {
            vec![Parameter::Constant(self.constant()?.map(f32::to_bits))]
        } else {
            return Err(self.cursor.unexpected("a constant, `program` or `state`"));
        };
        parameters.iter().for_each(|&parameter| self.usage.add_parameter(parameter));
        self.check_resources(position)?;
        Ok(parameters)
    }

    fn program_parameters(&mut self, arity: Arity) -> Result<Vec<Parameter>> {
        let environment = (Parameter::Environment as fn(_) -> _, ENVIRONMENT_PARAMETERS, "environment parameter");
        let local = (Parameter::Local as _, LOCAL_PARAMETERS, "local parameter");
        let (parameter, count, what) = self.cursor.field(&[("env", environment), ("local", local)])?;
        Ok(self.range(arity, count, what)?.map(|index| parameter(index as u16)).collect())
    }

    /// Takes `[a]`, or `[a..b]` if that is allowed.
    pub(super) fn range(&mut self, arity: Arity, count: usize, what: &str) -> Result<RangeInclusive<usize>> {
        self.cursor.expect("[")?;
        let position = self.cursor.position();
        let first = self.cursor.integer(count, what)?;
        let last =
            if arity == Arity::Many && self.cursor.eat("..") { self.cursor.integer(count, what)? } else { first };
        ensure!(first <= last, self.cursor, position, "the range {first}..{last} runs backwards");
        self.cursor.expect("]")?;
        Ok(first..=last)
    }

    fn constant(&mut self) -> Result<[f32; 4]> {
        if !self.cursor.eat("{") {
            return Ok([self.signed_number()?; 4]);
        }
        let mut vector = [self.signed_number()?, 0.0, 0.0, 1.0];
        for component in &mut vector[1..] {
            if self.cursor.eat(",") {
                *component = self.signed_number()?;
            }
        }
        self.cursor.expect("}")?;
        Ok(vector)
    }

    fn signed_number(&mut self) -> Result<f32> {
        let is_negative = self.cursor.sign();
        let magnitude = self.cursor.number()?;
        Ok(if is_negative { -magnitude } else { magnitude })
    }
}
