//! A parsed shader.
//!
//! It is flat, so that no later pass needs recursion. An expression is a run of nodes in postfix order, and a compound
//! statement is its parts between an opening and a closing statement.

use std::ops::Range;

use crate::log::Location;
use crate::names::Symbol;
use crate::token::Punctuator;
use crate::types::{BasicType, Precision, Scalar};

#[derive(Debug, Default)]
pub struct Unit {
    pub statements: Vec<Located<Statement>>,
    pub nodes: Vec<Located<Node>>,
}

#[derive(Clone, Copy, Debug)]
pub struct Located<T> {
    pub at: Location,
    pub item: T,
}

/// A range of the unit's nodes.
pub type Expression = Range<usize>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Node {
    Name(Symbol),
    Literal(Scalar, u32),
    Prefix(Punctuator),
    Postfix(Punctuator),
    /// Assignments and the comma too.
    Binary(Punctuator),
    /// Follows the left operand of `&&` or `||`, which decides whether the right one is evaluated.
    ShortCircuit(Punctuator),
    /// Follows the condition of `?:`.
    Question,
    /// Follows its second operand.
    Colon,
    /// Follows its third.
    Conditional,
    Index,
    Field(Symbol),
    /// `.name()`
    Method(Symbol),
    /// A function or a constructor. The size in `float[2](...)` is an operand before the arguments.
    Call {
        callee: TypeName,
        brackets: Option<Brackets<()>>,
        arguments: u32,
    },
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum TypeName {
    Void,
    Basic(BasicType),
    Named(Symbol),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Brackets<Size = Expression> {
    Empty,
    Sized(Size),
}

#[derive(Debug)]
pub enum Statement {
    Declaration(Box<Declaration>),
    Block(Box<Block>),
    /// `layout(...) in;` and the like.
    Defaults(Qualifiers),
    Invariant(Vec<Located<Symbol>>),
    DefaultPrecision(Precision, Box<TypeSpecifier>),
    Prototype(Box<Prototype>),
    Function(Box<Prototype>),
    EndFunction,
    Expression(Expression),
    Empty,
    OpenScope,
    CloseScope,
    If(Expression),
    Else,
    EndIf,
    /// `for` and `while`, inside a scope that holds any initialiser.
    While(Option<Condition>),
    EndWhile {
        step: Option<Expression>,
    },
    Do,
    EndDo(Expression),
    Switch(Expression),
    /// `default` has no expression.
    Case(Option<Expression>),
    EndSwitch,
    Break,
    Continue,
    Discard,
    Return(Option<Expression>),
}

#[derive(Debug)]
pub enum Condition {
    Expression(Expression),
    Declaration(Box<Declaration>),
}

#[derive(Debug)]
pub struct Declaration {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
    pub declarators: Vec<Declarator>,
}

#[derive(Debug)]
pub struct Declarator {
    pub name: Located<Symbol>,
    pub brackets: Option<Brackets>,
    pub initialiser: Option<Expression>,
}

#[derive(Debug)]
pub struct TypeSpecifier {
    pub at: Location,
    pub element: ElementSpecifier,
    pub brackets: Option<Brackets>,
}

#[derive(Debug)]
pub enum ElementSpecifier {
    Name(TypeName),
    Struct { name: Option<Symbol>, members: Vec<Declaration> },
}

/// An interface block.
#[derive(Debug)]
pub struct Block {
    pub qualifiers: Qualifiers,
    pub name: Symbol,
    pub members: Vec<Declaration>,
    pub instance: Option<Declarator>,
}

#[derive(Debug)]
pub struct Prototype {
    pub qualifiers: Qualifiers,
    pub result: TypeSpecifier,
    pub name: Located<Symbol>,
    pub parameters: Vec<Parameter>,
}

#[derive(Debug)]
pub struct Parameter {
    pub qualifiers: Qualifiers,
    pub specifier: TypeSpecifier,
    pub name: Option<Located<Symbol>>,
    pub brackets: Option<Brackets>,
}

/// In the order that they were written.
pub type Qualifiers = Vec<Located<Qualifier>>;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Qualifier {
    Invariant,
    Interpolation(Interpolation),
    /// Opens a list of `LayoutItem`s.
    Layout,
    LayoutItem(Symbol, Option<u32>),
    Centroid,
    Const,
    Storage(Storage),
    Precision(Precision),
}

impl Qualifier {
    pub fn keyword(self) -> &'static str {
        match self {
            Self::Invariant => "invariant",
            Self::Interpolation(interpolation) => ["smooth", "flat", "noperspective"][interpolation as usize],
            Self::Layout | Self::LayoutItem(..) => "layout",
            Self::Centroid => "centroid",
            Self::Const => "const",
            Self::Storage(storage) => ["attribute", "varying", "uniform", "in", "out", "inout"][storage as usize],
            Self::Precision(precision) => ["lowp", "mediump", "highp"][precision as usize],
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interpolation {
    Smooth,
    Flat,
    NoPerspective,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Storage {
    Attribute,
    Varying,
    Uniform,
    In,
    Out,
    InOut,
}
