//! The types that have a keyword: scalars, vectors, matrices and samplers.

use std::fmt::{self, Display};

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

/// The kind of texture that a sampler reads.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Dimension {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    D1Array,
    D2Array,
    Buffer,
    Multisample,
    MultisampleArray,
}

impl Dimension {
    pub(crate) const COUNT: usize = 10;
    const NAMES: [(Self, &str); Self::COUNT] = [
        (Self::D1, "1D"),
        (Self::D2, "2D"),
        (Self::D3, "3D"),
        (Self::Cube, "Cube"),
        (Self::Rectangle, "2DRect"),
        (Self::D1Array, "1DArray"),
        (Self::D2Array, "2DArray"),
        (Self::Buffer, "Buffer"),
        (Self::Multisample, "2DMS"),
        (Self::MultisampleArray, "2DMSArray"),
    ];

    /// As in `sampler2DRect`.
    pub(crate) fn suffix(self) -> &'static str {
        Self::NAMES[self as usize].1
    }

    /// The number of coordinates, without the layer.
    pub(crate) fn axes(self) -> u8 {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D3 | Self::Cube => 3,
            _ => 2,
        }
    }

    pub(crate) fn is_array(self) -> bool {
        matches!(self, Self::D1Array | Self::D2Array | Self::MultisampleArray)
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct SamplerType {
    pub dimension: Dimension,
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
        use Dimension::*;
        let shadowed = suffix.strip_suffix("Shadow");
        let (dimension, _) = Dimension::NAMES.into_iter().find(|(_, name)| *name == shadowed.unwrap_or(suffix))?;
        let can_shadow = scalar == Scalar::Float && !matches!(dimension, D3 | Buffer | Multisample | MultisampleArray);
        let shadow = shadowed.is_some();
        (scalar != Scalar::Bool && (can_shadow || !shadow)).then_some(Self { dimension, shadow, scalar })
    }
}

impl Display for BasicType {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match *self {
            Self::Numeric(numeric) => numeric.fmt(out),
            Self::Sampler(SamplerType { dimension, shadow, scalar }) => {
                let shadow = if shadow { "Shadow" } else { "" };
                write!(out, "{}sampler{}{shadow}", scalar.prefix(), dimension.suffix())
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
