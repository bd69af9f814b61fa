//! Types as they are written: names, structures, arrays and precisions.

use std::sync::Arc;

use super::Checker;
use super::qualifiers::Kinds;
use super::scopes::Meaning;
use crate::bounds;
use crate::dialect::{Feature, NEVER};
use crate::log::{Location, Result, bail, ensure};
use crate::names::Symbol;
use crate::syntax::{Brackets, Declaration, ElementSpecifier, Located, Node, TypeName, TypeSpecifier};
use crate::token::Punctuator;
use crate::types::{BasicType, Element, Field, Length, Precision, Scalar, Struct, Type};

impl Checker<'_, '_> {
    pub(super) fn specified(&mut self, specifier: &TypeSpecifier) -> Result<Type> {
        let at = specifier.at;
        let element = match &specifier.element {
            ElementSpecifier::Name(name) => self.element_named(*name, at)?,
            ElementSpecifier::Struct { name, members } => Element::Struct(self.define_struct(*name, members, at)?),
        };
        if specifier.brackets.is_some() {
            self.require(Feature::since(120, 100), at, "an array's size before its name")?;
        }
        self.with_brackets(&Type { element, array: None }, specifier.brackets.as_ref(), at)
    }

    pub(super) fn element_named(&mut self, name: TypeName, at: Location) -> Result<Element> {
        Ok(match name {
            TypeName::Void => Element::Void,
            TypeName::Basic(basic) => Element::Basic(basic),
            TypeName::Named(name) => match self.meaning(name, at)? {
                Some(Meaning::Struct(definition)) => Element::Struct(definition),
                _ => bail!(at, "`{}` is not a type", self.name(name)),
            },
        })
    }

    pub(super) fn with_brackets(&mut self, ty: &Type, brackets: Option<&Brackets>, at: Location) -> Result<Type> {
        let Some(brackets) = brackets else { return Ok(ty.clone()) };
        ensure!(ty.array.is_none(), at, "{} has no arrays of arrays", self.session.version);
        ensure!(*ty != Type::VOID, at, "there are no arrays of `void`");
        let Some(length) = self.size(brackets)? else { return Ok(ty.with_array(Some(Length::Implicit))) };
        self.array_of(ty, length, at)
    }

    fn size(&mut self, brackets: &Brackets) -> Result<Option<i64>> {
        let Brackets::Sized(size) = brackets else { return Ok(None) };
        let comma = self.nodes[size.clone()].iter().find(|node| node.item == Node::Binary(Punctuator::Comma));
        if let Some(comma) = comma.filter(|_| self.session.has(Feature::GLSL_120)) {
            bail!(comma.at, "an array's size cannot have a `,`");
        }
        let size = self.value(size)?;
        let length = self.demand_integer(&size, "an array's size")?;
        self.body.code.truncate(size.code.start);
        Ok(Some(length))
    }

    pub(super) fn array_of(&self, element: &Type, length: i64, at: Location) -> Result<Type> {
        ensure!(length > 0, at, "an array's size must be positive, not {length}");
        let ty = element.with_array(Some(Length::Fixed(length as u32)));
        refuse_huge(&ty, at)?;
        Ok(ty)
    }

    fn define_struct(&mut self, name: Option<Symbol>, members: &[Declaration], at: Location) -> Result<Arc<Struct>> {
        let mut fields = Vec::new();
        for member in members {
            let qualification = self.qualification(&member.qualifiers, Kinds::PRECISION, "a structure's member")?;
            self.refuse_inner_struct(&member.specifier)?;
            let base = self.specified(&member.specifier)?;
            let precision = self.precision(&base, qualification.precision, member.specifier.at)?;
            for declarator in &member.declarators {
                self.refuse_reserved(declarator.name)?;
                let ty = self.with_brackets(&base, declarator.brackets.as_ref(), declarator.name.at)?;
                let name = self.name(declarator.name.item);
                ensure!(ty.scalars() > 0, declarator.name.at, "the member `{name}` cannot be `{ty}`");
                fields.push(Field { name, ty, precision });
            }
        }
        let definition = Arc::new(Struct::new(name.map_or("struct".into(), |name| self.name(name)), fields));
        if let Some(field) = definition.repeated_field() {
            bail!(at, "`{}` has two members named `{field}`", definition.name);
        }
        let limit = bounds::STRUCTURE_NESTING;
        ensure!(definition.depth <= limit, at, "structures are nested over {limit} deep");
        refuse_huge(&Type { element: Element::Struct(definition.clone()), array: None }, at)?;
        if let Some(item) = name {
            ensure!(
                self.function.is_some() || !self.overloads.contains_key(&item),
                at,
                "`{}` is a function",
                definition.name
            );
            self.declare(Located { at, item }, Meaning::Struct(definition.clone()))?;
        }
        Ok(definition)
    }

    /// Only GLSL 1.10 lets a member define a structure.
    pub(super) fn refuse_inner_struct(&mut self, member: &TypeSpecifier) -> Result<()> {
        if matches!(member.element, ElementSpecifier::Struct { .. }) && self.session.version.since(120, 100) {
            self.session.tolerate(member.at, format_args!("a member cannot define a structure"))?;
        }
        Ok(())
    }

    /// The precision of a declaration, which only GLSL ES has.
    pub(super) fn precision(&self, ty: &Type, written: Option<Precision>, at: Location) -> Result<Option<Precision>> {
        let has_one = |basic: &BasicType| !matches!(basic, BasicType::Numeric(it) if it.scalar == Scalar::Bool);
        let Some(basic) = ty.with_array(None).basic().filter(has_one) else {
            ensure!(written.is_none(), at, "`{ty}` cannot have a precision");
            return Ok(None);
        };
        if !self.session.version.es {
            return Ok(None);
        }
        let precision = written.or(self.scopes.precision(basic));
        ensure!(precision.is_some(), at, "`{ty}` needs a precision, since it has no default one here");
        Ok(precision)
    }

    pub(super) fn default_precision(&mut self, precision: Precision, specifier: &TypeSpecifier) -> Result<()> {
        let ty = self.specified(specifier)?;
        let Some(basic) = ty.basic().filter(|_| ty == Type::FLOAT || ty == Type::INT || ty.sampler().is_some()) else {
            bail!(specifier.at, "`precision` takes `float`, `int` or a sampler, not `{ty}`");
        };
        self.scopes.set_precision(basic, precision);
        Ok(())
    }

    /// GLSL ES 3.00 lets only a variable's declaration define a structure.
    pub(super) fn signature_type(&mut self, specifier: &TypeSpecifier) -> Result<Type> {
        let defines = matches!(specifier.element, ElementSpecifier::Struct { .. });
        ensure!(
            !(defines && self.session.version.since(NEVER, 300)),
            specifier.at,
            "a structure cannot be defined here"
        );
        self.specified(specifier)
    }
}

fn refuse_huge(ty: &Type, at: Location) -> Result<()> {
    ensure!(ty.scalars() <= bounds::TYPE_SCALARS, at, "`{ty}` has over {} components", bounds::TYPE_SCALARS);
    Ok(())
}
