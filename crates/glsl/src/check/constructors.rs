//! Constructors of scalars, vectors, matrices, structures and arrays.

use super::Checker;
use super::operand::Operand;
use crate::arithmetic::Operation;
use crate::dialect::Feature;
use crate::log::{Location, Result, bail, ensure};
use crate::types::{BasicType, Contents, Element, Numeric, Type};

impl Checker<'_, '_> {
    pub(super) fn construct(&mut self, ty: Type, arguments: &mut [Operand], at: Location) -> Result<Operand> {
        ensure!(!ty.holds(Contents::SAMPLER), at, "`{ty}` cannot be constructed, because of the sampler");
        ensure!(!arguments.is_empty(), at, "the constructor of `{ty}` needs arguments");
        for argument in &*arguments {
            self.read(argument)?;
        }
        let operation = match &ty.element {
            Element::Void | Element::Basic(BasicType::Sampler(_)) => bail!(at, "`{ty}` cannot be constructed"),
            _ if ty.array.is_some() => {
                let element = ty.with_array(None);
                self.concatenation(&ty, &mut std::iter::repeat_n(&element, ty.elements() as usize), arguments, at)?
            }
            Element::Struct(definition) => {
                self.concatenation(&ty, &mut definition.fields.iter().map(|field| &field.ty), arguments, at)?
            }
            &Element::Basic(BasicType::Numeric(to)) => self.numeric_constructor(to, arguments, at)?,
        };
        self.compute(operation, arguments, ty, at)
    }

    fn concatenation(
        &mut self,
        ty: &Type,
        parts: &mut dyn ExactSizeIterator<Item = &Type>,
        arguments: &mut [Operand],
        at: Location,
    ) -> Result<Operation> {
        let given = arguments.len();
        ensure!(given == parts.len(), at, "the constructor of `{ty}` takes {} arguments, not {given}", parts.len());
        for (argument, part) in arguments.iter_mut().zip(parts) {
            let fits = self.convert(argument, part)?;
            ensure!(fits, argument.at, "the constructor of `{ty}` takes `{part}` here, not `{}`", argument.ty);
        }
        Ok(Operation::Concatenate)
    }

    fn numeric_constructor(&mut self, to: Numeric, arguments: &[Operand], at: Location) -> Result<Operation> {
        let mut from = smallvec::SmallVec::new();
        let mut components = 0;
        for argument in arguments {
            let Some(numeric) = argument.ty.numeric() else {
                bail!(argument.at, "`{to}` cannot be made of `{}`", argument.ty)
            };
            ensure!(components < to.components(), argument.at, "the constructor of `{to}` has too many arguments");
            components += numeric.components();
            from.push(numeric);
        }
        if to.is_matrix() && from.iter().any(|numeric: &Numeric| numeric.is_matrix()) {
            ensure!(from.len() == 1, at, "a matrix must be the only argument of the constructor of `{to}`");
            self.require(Feature::since(120, 100), at, "making a matrix of a matrix")?;
        } else {
            let is_enough = components == 1 || components >= to.components();
            ensure!(is_enough, at, "`{to}` needs {} components, not {components}", to.components());
        }
        Ok(Operation::Construct { to, from })
    }
}
