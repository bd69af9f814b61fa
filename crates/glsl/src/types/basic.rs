//! The types that have a keyword: scalars, vectors, matrices and samplers.

use std::fmt::{self, Display};

use relicgl_program::shader::Target;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Scalar {
    Bool,
    Int,
    Uint,
    Float,
}

impl Scalar {
    pub fn is_integer(self) -> bool {
        matches!(self, Self::Int | Self::Uint)
    }

    /// As in `ivec2` and `usampler2D`.
    fn prefix(self) -> &'static str {
        ["b", "i", "u", ""][self as usize]
    }
}

/// A scalar, a vector, which is one column, or a matrix.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Numeric {
    pub scalar: Scalar,
    pub columns: u8,
    pub rows: u8,
}

impl Numeric {
    pub const fn vector(scalar: Scalar, rows: u8) -> Self {
        Self { scalar, columns: 1, rows }
    }

    pub const fn matrix(columns: u8, rows: u8) -> Self {
        Self { scalar: Scalar::Float, columns, rows }
    }

    pub fn components(self) -> u32 {
        (self.columns * self.rows).into()
    }

    pub fn is_scalar(self) -> bool {
        self.rows == 1
    }

    pub fn is_matrix(self) -> bool {
        self.columns > 1
    }

    pub(crate) fn of(self, scalar: Scalar) -> Self {
        Self { scalar, ..self }
    }
}

impl Display for Numeric {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match (self.columns, self.rows) {
            (1, 1) => out.write_str(["bool", "int", "uint", "float"][self.scalar as usize]),
            (1, rows) => write!(out, "{}vec{rows}", self.scalar.prefix()),
            (columns, rows) if columns == rows => write!(out, "mat{rows}"),
            (columns, rows) => write!(out, "mat{columns}x{rows}"),
        }
    }
}

/// In the order of [`Target`].
pub(crate) const TARGET_SUFFIXES: [(Target, &str); 10] = [
    (Target::D1, "1D"),
    (Target::D2, "2D"),
    (Target::D3, "3D"),
    (Target::Cube, "Cube"),
    (Target::Rectangle, "2DRect"),
    (Target::D1Array, "1DArray"),
    (Target::D2Array, "2DArray"),
    (Target::Buffer, "Buffer"),
    (Target::D2Multisample, "2DMS"),
    (Target::D2MultisampleArray, "2DMSArray"),
];

/// As in `sampler2DRect`.
pub(crate) fn suffix_of(target: Target) -> &'static str {
    TARGET_SUFFIXES[target as usize].1
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplerType {
    pub target: Target,
    pub shadow: bool,
    /// What a lookup returns.
    pub scalar: Scalar,
}

/// A type that GL has a name for, such as `GL_FLOAT_MAT2x3` or `GL_SAMPLER_2D_SHADOW`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BasicType {
    Numeric(Numeric),
    Sampler(SamplerType),
}

impl BasicType {
    /// A sampler has one.
    pub fn components(self) -> u32 {
        match self {
            Self::Numeric(numeric) => numeric.components(),
            Self::Sampler(_) => 1,
        }
    }

    /// The type of this name in any version of the language.
    pub(crate) fn named(name: &str) -> Option<Self> {
        let size = |digit: u8| digit - b'0';
        let (scalar, stem) = match name.as_bytes().first()? {
            b'b' => (Scalar::Bool, &name[1..]),
            b'i' => (Scalar::Int, &name[1..]),
            b'u' => (Scalar::Uint, &name[1..]),
            _ => (Scalar::Float, name),
        };
        let is_float = scalar == Scalar::Float;
        Some(Self::Numeric(match *stem.as_bytes() {
            _ if matches!(name, "bool" | "int" | "uint" | "float") => Numeric::vector(scalar, 1),
            [b'v', b'e', b'c', rows @ b'2'..=b'4'] => Numeric::vector(scalar, size(rows)),
            [b'm', b'a', b't', rows @ b'2'..=b'4'] if is_float => Numeric::matrix(size(rows), size(rows)),
            [b'm', b'a', b't', columns @ b'2'..=b'4', b'x', rows @ b'2'..=b'4'] if is_float => {
                Numeric::matrix(size(columns), size(rows))
            }
            _ => return SamplerType::named(stem.strip_prefix("sampler")?, scalar).map(Self::Sampler),
        }))
    }
}

impl SamplerType {
    fn named(suffix: &str, scalar: Scalar) -> Option<Self> {
        use Target::*;
        let shadowed = suffix.strip_suffix("Shadow");
        let (target, _) = TARGET_SUFFIXES.into_iter().find(|(_, name)| *name == shadowed.unwrap_or(suffix))?;
        let can_shadow = scalar == Scalar::Float && !matches!(target, D3 | Buffer | D2Multisample | D2MultisampleArray);
        let shadow = shadowed.is_some();
        (scalar != Scalar::Bool && (can_shadow || !shadow)).then_some(Self { target, shadow, scalar })
    }
}

impl Display for BasicType {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Numeric(numeric) => numeric.fmt(out),
            Self::Sampler(SamplerType { target, shadow, scalar }) => {
                let shadow = if shadow { "Shadow" } else { "" };
                write!(out, "{}sampler{}{shadow}", scalar.prefix(), suffix_of(target))
            }
        }
    }
}

/// A Boolean is a mask, which compares as an integer.
impl From<Scalar> for relicgl_program::Type {
    fn from(scalar: Scalar) -> Self {
        match scalar {
            Scalar::Float => Self::Float,
            Scalar::Int | Scalar::Bool => Self::Int,
            Scalar::Uint => Self::Uint,
        }
    }
}
