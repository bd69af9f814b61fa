//! The language's types. A value of any of them is a flat run of scalars: matrices by column, structures by field.

mod basic;

use std::collections::HashMap;
use std::fmt::{self, Display};
use std::sync::Arc;

pub use basic::{BasicType, Numeric, SamplerType, Scalar};
pub(crate) use basic::{TARGET_SUFFIXES, suffix_of};

use crate::names::Name;

/// It changes no result, but GLSL ES checks it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Precision {
    Low,
    Medium,
    High,
}

#[derive(Debug)]
pub(crate) struct Field {
    pub name: Name,
    pub ty: Type,
    pub precision: Option<Precision>,
}

#[derive(Debug)]
pub(crate) struct Struct {
    pub name: Name,
    pub fields: Vec<Field>,
    /// Each field's index, and the number of scalars before it.
    positions: HashMap<Name, (usize, u32)>,
    scalars: u32,
    contents: Contents,
    pub depth: u32,
}

impl Struct {
    pub fn new(name: Name, fields: Vec<Field>) -> Self {
        let mut new =
            Self { name, fields, positions: HashMap::new(), scalars: 0, contents: Contents::empty(), depth: 1 };
        for (index, field) in new.fields.iter().enumerate() {
            new.positions.insert(field.name.clone(), (index, new.scalars));
            new.scalars = new.scalars.saturating_add(field.ty.scalars());
            new.contents |= field.ty.contents();
            if let Element::Struct(inner) = &field.ty.element {
                new.depth = new.depth.max(inner.depth + 1);
            }
        }
        new
    }

    /// The field, and the number of scalars before it.
    pub fn field(&self, name: &str) -> Option<(&Field, u32)> {
        self.positions.get(name).map(|&(index, offset)| (&self.fields[index], offset))
    }

    pub fn repeated_field(&self) -> Option<&Name> {
        let mut fields = self.fields.iter().enumerate();
        fields.find(|(index, field)| self.positions[&field.name].0 != *index).map(|(_, field)| &field.name)
    }
}

/// Within a shader, every definition is a type of its own.
impl PartialEq for Struct {
    fn eq(&self, other: &Self) -> bool {
        std::ptr::eq(self, other)
    }
}

bitflags::bitflags! {
    /// What a type is or holds, at any depth.
    #[derive(Clone, Copy, Debug)]
    pub(crate) struct Contents: u8 {
        const BOOL = 1;
        const INTEGER = 2;
        const SAMPLER = 4;
        const ARRAY = 8;
        const STRUCT = 16;
    }
}

#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Element {
    Void,
    Basic(BasicType),
    Struct(Arc<Struct>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Length {
    /// Fixed by a later declaration, or by the linker.
    Implicit,
    Fixed(u32),
}

/// No version that we compile has arrays of arrays.
#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Type {
    pub element: Element,
    pub array: Option<Length>,
}

impl Type {
    pub const VOID: Self = Self { element: Element::Void, array: None };
    pub const BOOL: Self = Self::vector(Scalar::Bool, 1);
    pub const INT: Self = Self::vector(Scalar::Int, 1);
    pub const FLOAT: Self = Self::vector(Scalar::Float, 1);

    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self { element: Element::Basic(BasicType::Numeric(Numeric::vector(scalar, rows))), array: None }
    }

    pub fn with_array(&self, array: Option<Length>) -> Self {
        Self { element: self.element.clone(), array }
    }

    pub fn basic(&self) -> Option<BasicType> {
        match self {
            Self { element: Element::Basic(basic), array: None } => Some(*basic),
            _ => None,
        }
    }

    pub fn numeric(&self) -> Option<Numeric> {
        match self.basic()? {
            BasicType::Numeric(numeric) => Some(numeric),
            BasicType::Sampler(_) => None,
        }
    }

    pub fn sampler(&self) -> Option<SamplerType> {
        match self.basic()? {
            BasicType::Sampler(sampler) => Some(sampler),
            BasicType::Numeric(_) => None,
        }
    }

    pub fn is_integer_scalar(&self) -> bool {
        self.numeric().is_some_and(|numeric| numeric.is_scalar() && numeric.scalar.is_integer())
    }

    /// The number of elements: 1 for what is no array, and 0 while it is unknown.
    pub fn elements(&self) -> u32 {
        match self.array {
            None => 1,
            Some(Length::Implicit) => 0,
            Some(Length::Fixed(length)) => length,
        }
    }

    pub fn element_scalars(&self) -> u32 {
        match &self.element {
            Element::Void => 0,
            Element::Basic(basic) => basic.components(),
            Element::Struct(definition) => definition.scalars,
        }
    }

    pub fn scalars(&self) -> u32 {
        self.element_scalars().saturating_mul(self.elements())
    }

    pub fn contents(&self) -> Contents {
        let own = match &self.element {
            Element::Basic(BasicType::Numeric(numeric)) if numeric.scalar == Scalar::Bool => Contents::BOOL,
            Element::Basic(BasicType::Numeric(numeric)) if numeric.scalar.is_integer() => Contents::INTEGER,
            Element::Basic(BasicType::Sampler(_)) => Contents::SAMPLER,
            Element::Struct(definition) => definition.contents | Contents::STRUCT,
            _ => Contents::empty(),
        };
        if self.array.is_some() { own | Contents::ARRAY } else { own }
    }

    pub fn holds(&self, contents: Contents) -> bool {
        self.contents().intersects(contents)
    }

    /// Calls `visit` with each scalar, vector, matrix and sampler, in order.
    pub fn for_each_basic(&self, visit: &mut dyn FnMut(BasicType)) {
        for _ in 0..self.elements() {
            match &self.element {
                Element::Void => {}
                Element::Basic(basic) => visit(*basic),
                Element::Struct(definition) => definition.fields.iter().for_each(|it| it.ty.for_each_basic(visit)),
            }
        }
    }

    /// Whether it is the same as a type of another shader.
    pub fn matches(&self, other: &Self) -> bool {
        self.array == other.array && self.element_matches(other, &|_, _| true)
    }

    /// Like `matches`, whatever the outermost lengths, and with a further test of each pair of fields.
    pub fn element_matches(&self, other: &Self, agree: &dyn Fn(&Field, &Field) -> bool) -> bool {
        let (Element::Struct(ours), Element::Struct(theirs)) = (&self.element, &other.element) else {
            return self.element == other.element;
        };
        let same = |(a, b): (&Field, &Field)| {
            a.name == b.name && a.ty.array == b.ty.array && agree(a, b) && a.ty.element_matches(&b.ty, agree)
        };
        ours.name == theirs.name
            && ours.fields.len() == theirs.fields.len()
            && ours.fields.iter().zip(&theirs.fields).all(same)
    }
}

impl From<BasicType> for Type {
    fn from(basic: BasicType) -> Self {
        Self { element: Element::Basic(basic), array: None }
    }
}

impl From<Numeric> for Type {
    fn from(numeric: Numeric) -> Self {
        BasicType::Numeric(numeric).into()
    }
}

impl Display for Type {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match &self.element {
            Element::Void => out.write_str("void")?,
            Element::Basic(basic) => basic.fmt(out)?,
            Element::Struct(definition) => out.write_str(&definition.name)?,
        }
        match self.array {
            None => Ok(()),
            Some(Length::Implicit) => out.write_str("[]"),
            Some(Length::Fixed(length)) => write!(out, "[{length}]"),
        }
    }
}
