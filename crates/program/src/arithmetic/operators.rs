//! The operators.

use super::{SIGN, Scalar, Word, transcendental};

/// On floats, unless the name says otherwise.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Unary {
    Copy,
    /// Of bits, and so of a mask.
    Not,
    Negate,
    Abs,
    Floor,
    Ceil,
    Truncate,
    RoundEven,
    /// `x - floor(x)`.
    Fract,
    /// Limits to 0..=1, with NaN giving zero.
    Saturate,
    Sqrt,
    /// `1 / sqrt(x)`.
    InverseSqrt,
    /// Results that would be subnormal are zero.
    Exp2,
    /// A subnormal argument counts as zero.
    Log2,
    Sin,
    Cos,
    /// Towards zero, and to the nearest integer that there is. NaN gives zero.
    FloatToInt,
    /// The same, but a negative value has the bits of the signed integer.
    FloatToUint,
    IntToFloat,
    UintToFloat,
}

/// On floats, unless the name says otherwise. Integers wrap, and comparisons give masks.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Binary {
    Add,
    Subtract,
    Multiply,
    Divide,
    /// `x - y * floor(x / y)`.
    Modulo,
    /// These drop a NaN.
    Min,
    Max,
    /// `exp2(y * log2(x))`, but one if `y` is zero, and `x * x` if it is two.
    Power,
    /// NaN passes only `NotEqual`.
    Less,
    LessOrEqual,
    Equal,
    NotEqual,

    /// These, and `IntEqual`, serve for unsigned integers too.
    IntAdd,
    IntSubtract,
    IntMultiply,
    /// Towards zero. Like the three that follow, it gives all ones for a divisor of zero.
    IntDivide,
    UintDivide,
    /// Has the sign of the dividend.
    IntRemainder,
    UintRemainder,
    IntMin,
    IntMax,
    UintMin,
    UintMax,
    IntLess,
    UintLess,
    IntEqual,

    And,
    Or,
    Xor,
    /// Counts are taken modulo 32.
    ShiftLeft,
    IntShiftRight,
    UintShiftRight,
}

/// The first step of an [`Operator::Chain`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Inner {
    Add,
    Subtract,
    Multiply,
}

/// The second.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Outer {
    Add,
    Subtract,
    SubtractFrom,
    Multiply,
}

/// Anything that an executor computes from its operands alone.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operator {
    Unary(Unary),
    Binary(Binary),
    /// `a ? b : c`, of a mask.
    Select,
    /// `(a inner b) outer c`. This and those below come from fusion, and round after every step.
    Chain(Inner, Outer),
    /// `a * b + c * d`.
    Dot2,
    /// `a * b - c * d`.
    Cross,
    /// `a * b + c * d + e * f`.
    Dot3,
}

impl Operator {
    pub const MAX_ARITY: usize = 6;

    pub const fn arity(self) -> usize {
        match self {
            Self::Unary(_) => 1,
            Self::Binary(_) => 2,
            Self::Select | Self::Chain(..) => 3,
            Self::Dot2 | Self::Cross => 4,
            Self::Dot3 => 6,
        }
    }

    /// Operands beyond the arity are ignored.
    #[inline(always)]
    pub fn apply<W: Word>(self, [a, b, c, d, e, f]: [W; Self::MAX_ARITY]) -> W {
        match self {
            Self::Unary(operator) => operator.apply(a),
            Self::Binary(operator) => operator.apply(a, b),
            Self::Select => a.select(b, c),
            Self::Chain(inner, outer) => outer.apply(inner.apply(a, b), c),
            Self::Dot2 => a * b + c * d,
            Self::Cross => a * b - c * d,
            Self::Dot3 => a * b + c * d + e * f,
        }
    }

    /// The result for one lane.
    #[inline(never)]
    pub fn evaluate(self, operands: [u32; Self::MAX_ARITY]) -> u32 {
        self.apply(operands.map(Scalar)).0
    }
}

impl Inner {
    #[inline(always)]
    pub fn apply<W: Word>(self, a: W, b: W) -> W {
        match self {
            Self::Add => a + b,
            Self::Subtract => a - b,
            Self::Multiply => a * b,
        }
    }
}

impl Outer {
    #[inline(always)]
    pub fn apply<W: Word>(self, inner: W, c: W) -> W {
        match self {
            Self::Add => inner + c,
            Self::Subtract => inner - c,
            Self::SubtractFrom => c - inner,
            Self::Multiply => inner * c,
        }
    }
}

impl Unary {
    #[inline(always)]
    pub fn apply<W: Word>(self, x: W) -> W {
        match self {
            Self::Copy => x,
            Self::Not => not(x),
            Self::Negate => x ^ x.bits(SIGN),
            Self::Abs => x & x.bits(!SIGN),
            Self::Floor => x.floor(),
            Self::Ceil => x.ceil(),
            Self::Truncate => x.truncate(),
            Self::RoundEven => x.round_even(),
            Self::Fract => x - x.floor(),
            Self::Saturate => x.greater(x.float(0.0)).lesser(x.float(1.0)),
            Self::Sqrt => x.sqrt(),
            Self::InverseSqrt => x.float(1.0) / x.sqrt(),
            Self::Exp2 => transcendental::exp2(x),
            Self::Log2 => transcendental::log2(x),
            Self::Sin => transcendental::sin(x),
            Self::Cos => transcendental::cos(x),
            Self::FloatToInt => x.float_to_int(),
            Self::FloatToUint => {
                let half_range = x.float(SIGN as f32);
                let is_high = half_range.is_less_or_equal(x);
                (x - (half_range & is_high)).float_to_int() ^ (is_high & x.bits(SIGN))
            }
            Self::IntToFloat => x.int_to_float(),
            // Both halves convert exactly, so only the sum rounds.
            Self::UintToFloat => {
                x.shift_right(x.bits(16)).int_to_float() * x.float(65536.0) + (x & x.bits(0xffff)).int_to_float()
            }
        }
    }
}

impl Binary {
    #[inline(always)]
    pub fn apply<W: Word>(self, x: W, y: W) -> W {
        match self {
            Self::Add => x + y,
            Self::Subtract => x - y,
            Self::Multiply => x * y,
            Self::Divide => x / y,
            Self::Modulo => x - y * (x / y).floor(),
            Self::Min => y.is_equal(y).select(x.lesser(y), x),
            Self::Max => y.is_equal(y).select(x.greater(y), x),
            Self::Power => transcendental::power(x, y),
            Self::Less => x.is_less(y),
            Self::LessOrEqual => x.is_less_or_equal(y),
            Self::Equal => x.is_equal(y),
            Self::NotEqual => not(x.is_equal(y)),
            Self::IntAdd => x.wrapping_add(y),
            Self::IntSubtract => x.wrapping_sub(y),
            Self::IntMultiply => x.wrapping_mul(y),
            Self::IntDivide => signed_quotient(x, y) | is_zero(y),
            Self::UintDivide => x.quotient(y),
            Self::IntRemainder => x.wrapping_sub(signed_quotient(x, y).wrapping_mul(y)) | is_zero(y),
            Self::UintRemainder => x.wrapping_sub(x.quotient(y).wrapping_mul(y)) | is_zero(y),
            Self::IntMin => x.is_int_less(y).select(x, y),
            Self::IntMax => x.is_int_less(y).select(y, x),
            Self::UintMin => is_uint_less(x, y).select(x, y),
            Self::UintMax => is_uint_less(x, y).select(y, x),
            Self::IntLess => x.is_int_less(y),
            Self::UintLess => is_uint_less(x, y),
            Self::IntEqual => x.has_same_bits(y),
            Self::And => x & y,
            Self::Or => x | y,
            Self::Xor => x ^ y,
            Self::ShiftLeft => x.shift_left(y & y.bits(31)),
            Self::IntShiftRight => x.shift_right_signed(y & y.bits(31)),
            Self::UintShiftRight => x.shift_right(y & y.bits(31)),
        }
    }

    /// `Min` and `Max` are not: of two zeros they give the second.
    pub fn is_commutative(self) -> bool {
        use Binary::*;
        matches!(self, Add | Multiply | Equal | NotEqual | IntAdd | IntMultiply | IntEqual | And | Or | Xor)
            || matches!(self, IntMin | IntMax | UintMin | UintMax)
    }
}

#[inline(always)]
fn not<W: Word>(x: W) -> W {
    x ^ x.bits(u32::MAX)
}

#[inline(always)]
fn is_zero<W: Word>(x: W) -> W {
    x.has_same_bits(x.bits(0))
}

#[inline(always)]
fn is_uint_less<W: Word>(x: W, y: W) -> W {
    (x ^ x.bits(SIGN)).is_int_less(y ^ y.bits(SIGN))
}

/// `x`, negated where `sign` is negative.
#[inline(always)]
fn negate_by<W: Word>(x: W, sign: W) -> W {
    let is_negative = sign.is_int_less(x.bits(0));
    (x ^ is_negative).wrapping_sub(is_negative)
}

#[inline(always)]
fn signed_quotient<W: Word>(x: W, y: W) -> W {
    negate_by(negate_by(x, x).quotient(negate_by(y, y)), x ^ y)
}
