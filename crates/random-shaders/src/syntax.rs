//! The tree of a generated shader.

use crate::arithmetic::Value;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Type {
    /// One of a single component is a scalar.
    Vector(Scalar, usize),
    /// Columns and rows.
    Matrix(usize, usize),
    Array(Box<Type>, usize),
    /// Its number and its members.
    Struct(usize, Vec<Type>),
}

impl Type {
    pub const BOOL: Self = Self::Vector(Scalar::Bool, 1);
    pub const INT: Self = Self::Vector(Scalar::Int, 1);
    pub const FLOAT: Self = Self::Vector(Scalar::Float, 1);
    pub const VEC4: Self = Self::Vector(Scalar::Float, 4);

    /// Its components, columns, elements or members.
    pub fn parts(&self) -> Vec<Self> {
        match *self {
            Self::Vector(_, 1) => Vec::new(),
            Self::Vector(scalar, size) => vec![Self::Vector(scalar, 1); size],
            Self::Matrix(columns, rows) => vec![Self::Vector(Scalar::Float, rows); columns],
            Self::Array(ref element, length) => vec![(**element).clone(); length],
            Self::Struct(_, ref members) => members.clone(),
        }
    }

    /// Whether selecting and swizzling can get the other type from it.
    pub fn yields(&self, wanted: &Self) -> bool {
        match (self, wanted) {
            (Self::Vector(ours, size), Self::Vector(theirs, wanted)) => ours == theirs && size >= wanted,
            _ => self == wanted || self.parts().iter().any(|part| part.yields(wanted)),
        }
    }
}

#[derive(Clone, Debug)]
pub enum Expression {
    /// A scalar that is not negative.
    Literal(Value),
    Variable(usize),
    Index(Box<Self>, Box<Self>),
    Member(Box<Self>, usize),
    Swizzle(Box<Self>, Vec<usize>),
    Unary(&'static str, Box<Self>),
    Binary(&'static str, Box<Self>, Box<Self>),
    /// With the `+` of `+=`, or with nothing.
    Assign(&'static str, Box<Self>, Box<Self>),
    /// `++` or `--`, given as `+` or `-`.
    Step {
        operator: &'static str,
        place: Box<Self>,
        is_postfix: bool,
    },
    Conditional(Box<[Self; 3]>),
    Construct(Type, Vec<Self>),
    /// Integers that become floats without a constructor.
    Implicit(Box<Self>),
    BuiltIn(&'static str, Vec<Self>),
    Call(usize, Vec<Self>),
}

pub type Block = Vec<Statement>;

#[derive(Clone, Debug)]
pub enum Statement {
    Declare(usize, Expression),
    Expression(Expression),
    If(Expression, Block, Block),
    /// The counter starts at zero. A `do` loop tests after its body, and only a `for` loop has a step.
    Loop {
        keyword: &'static str,
        counter: usize,
        condition: Expression,
        step: Option<Expression>,
        body: Block,
    },
    /// Each label, or `default`, and what follows it.
    Switch(Expression, Vec<(Option<i32>, Block)>),
    Break,
    Continue,
    Discard,
    Return(Option<Expression>),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Class {
    Local,
    /// A loop's counter, which only its loop changes.
    Counter,
    Constant,
    Uniform(Value),
    Input,
    Output,
    /// `in`, `out` or `inout`.
    Parameter(&'static str),
}

#[derive(Clone, Debug)]
pub struct Variable {
    pub name: String,
    pub ty: Type,
    pub class: Class,
}

#[derive(Debug)]
pub struct Function {
    pub result: Option<Type>,
    pub parameters: Vec<usize>,
    pub body: Block,
}

#[derive(Debug, Default)]
pub struct Shader {
    pub is_fragment: bool,
    pub structs: Vec<Type>,
    /// Those of every scope.
    pub variables: Vec<Variable>,
    /// The declarations that have initialisers.
    pub globals: Block,
    /// Each calls only those before it. The last is `main`.
    pub functions: Vec<Function>,
}
