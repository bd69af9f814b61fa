//! The language's operators, constructors and functions, as scalar arithmetic.
//!
//! The checker folds constants by running the same code on a builder of its own, so a constant expression has the bits
//! that the shader would compute.

mod algebra;
mod componentwise;
mod packing;

use relicgl_program::{Binary, Relation, Unary, Value, shader};
use smallvec::{SmallVec, smallvec};

use crate::builtin::functions::{Algebraic, Componentwise, Encoding};
use crate::token::Punctuator;
use crate::types::{BasicType, Numeric, Scalar, Type};

pub type Builder = relicgl_program::Builder<shader::Operation>;

/// The scalars of a value of any type.
pub type Values = SmallVec<[Value; 4]>;

/// Something whose result depends on its operands alone. Any conversions have been made.
#[derive(Debug)]
pub enum Operation {
    Unary(Punctuator, Scalar),
    /// On each component. A scalar operand is repeated.
    Binary(Punctuator, Scalar),
    /// The product of linear algebra, in which the operands share this dimension.
    MatrixProduct(u8),
    Equal {
        ty: Type,
        is_negated: bool,
    },
    /// `?:`, with both branches evaluated.
    Select,
    /// The implicit conversion from these integers.
    ToFloat(Scalar),
    /// The constructor of a scalar, vector or matrix.
    Construct {
        to: Numeric,
        from: SmallVec<[Numeric; 4]>,
    },
    /// That of a structure or an array.
    Concatenate,
    /// With the type of its last operand.
    Componentwise(Componentwise, Scalar),
    /// With the type of its first.
    Algebraic(Algebraic, Numeric),
    Pack(Encoding),
    Unpack(Encoding),
    Zeros(u32),
}

impl Operation {
    pub fn apply(&self, builder: &mut Builder, operands: &[Values]) -> Values {
        match *self {
            Self::Unary(operator, scalar) => map(operands, |x| unary(builder, operator, scalar, x[0])),
            Self::Binary(operator, scalar) => map(operands, |x| binary(builder, operator, scalar, x[0], x[1])),
            Self::MatrixProduct(inner) => algebra::product(builder, &operands[0], &operands[1], inner.into()),
            Self::Equal { ref ty, is_negated } => {
                let equal = equal(builder, ty, &operands[0], &operands[1]);
                smallvec![if is_negated { builder.not(equal) } else { equal }]
            }
            Self::Select => map(operands, |x| builder.select(x[0], x[1], x[2])),
            Self::ToFloat(from) => map(operands, |x| convert(builder, x[0], from, Scalar::Float)),
            Self::Construct { to, ref from } => construct(builder, to, from, operands),
            Self::Concatenate => operands.iter().flatten().copied().collect(),
            Self::Componentwise(function, scalar) => {
                map(operands, |x| componentwise::apply(builder, function, scalar, x))
            }
            Self::Algebraic(function, first) => algebra::apply(builder, function, first, operands),
            Self::Pack(encoding) => smallvec![packing::pack(builder, encoding, &operands[0])],
            Self::Unpack(encoding) => packing::unpack(builder, encoding, operands[0][0]),
            Self::Zeros(count) => smallvec![builder.bits(0); count as usize],
        }
    }
}

/// Applies `function` to each component of up to three operands, of which any scalar is repeated.
fn map(operands: &[Values], mut function: impl FnMut(&[Value]) -> Value) -> Values {
    let width = operands.iter().map(Values::len).max().unwrap_or(0);
    let column = |index: usize| operands.iter().map(|operand| operand[index % operand.len()]).collect::<Values>();
    (0..width).map(|index| function(&column(index))).collect()
}

fn convert(builder: &mut Builder, value: Value, from: Scalar, to: Scalar) -> Value {
    match (from, to) {
        _ if from == to => value,
        (_, Scalar::Bool) => builder.is_nonzero(from.into(), value),
        (Scalar::Bool, _) => builder.mask_to_number(to.into(), value),
        (Scalar::Float, Scalar::Int) => builder.unary(Unary::FloatToInt, value),
        (Scalar::Float, _) => builder.unary(Unary::FloatToUint, value),
        (Scalar::Int, Scalar::Float) => builder.unary(Unary::IntToFloat, value),
        (_, Scalar::Float) => builder.unary(Unary::UintToFloat, value),
        _ => value,
    }
}

fn unary(builder: &mut Builder, operator: Punctuator, scalar: Scalar, value: Value) -> Value {
    match (operator, scalar) {
        (Punctuator::Plus, _) => value,
        (Punctuator::Minus, Scalar::Float) => builder.unary(Unary::Negate, value),
        (Punctuator::Minus, _) => {
            let zero = builder.bits(0);
            builder.binary(Binary::IntSubtract, zero, value)
        }
        _ => builder.not(value),
    }
}

fn binary(builder: &mut Builder, operator: Punctuator, scalar: Scalar, left: Value, right: Value) -> Value {
    use Binary::*;
    let by_type = |float, int, uint| match scalar {
        Scalar::Float => float,
        Scalar::Int => int,
        Scalar::Uint | Scalar::Bool => uint,
    };
    let mut compare = |relation| builder.compare(scalar.into(), relation, left, right);
    let primitive = match operator {
        Punctuator::Less => return compare(Relation::Less),
        Punctuator::LessEqual => return compare(Relation::LessOrEqual),
        Punctuator::Greater => return compare(Relation::Greater),
        Punctuator::GreaterEqual => return compare(Relation::GreaterOrEqual),
        Punctuator::Plus => by_type(Add, IntAdd, IntAdd),
        Punctuator::Minus => by_type(Subtract, IntSubtract, IntSubtract),
        Punctuator::Star => by_type(Multiply, IntMultiply, IntMultiply),
        Punctuator::Slash => by_type(Divide, IntDivide, UintDivide),
        Punctuator::Percent => by_type(Modulo, IntRemainder, UintRemainder),
        Punctuator::ShiftLeft => ShiftLeft,
        Punctuator::ShiftRight if scalar == Scalar::Int => IntShiftRight,
        Punctuator::ShiftRight => UintShiftRight,
        Punctuator::Ampersand | Punctuator::And => And,
        Punctuator::Bar | Punctuator::Or => Or,
        Punctuator::Caret | Punctuator::Xor => Xor,
        _ => unreachable!("the checker makes no other operator"),
    };
    builder.binary(primitive, left, right)
}

fn equal(builder: &mut Builder, ty: &Type, left: &[Value], right: &[Value]) -> Value {
    let mut pairs = left.iter().zip(right);
    let mut all = None;
    ty.for_each_basic(&mut |basic| {
        let BasicType::Numeric(numeric) = basic else { return };
        for (&left, &right) in pairs.by_ref().take(numeric.components() as usize) {
            let equal = builder.compare(numeric.scalar.into(), Relation::Equal, left, right);
            all = Some(all.map_or(equal, |all| builder.and(all, equal)));
        }
    });
    all.unwrap_or_else(|| builder.mask(true))
}

fn construct(builder: &mut Builder, to: Numeric, from: &[Numeric], operands: &[Values]) -> Values {
    let count = to.components() as usize;
    let typed = operands.iter().zip(from).flat_map(|(values, ty)| values.iter().map(|&value| (value, ty.scalar)));
    let mut given = typed.map(|(value, scalar)| convert(builder, value, scalar, to.scalar));
    let source = match *from {
        [source] if source.is_scalar() || (source.is_matrix() && to.is_matrix()) => source,
        _ => return given.by_ref().take(count).collect(),
    };
    let given: Values = given.collect();
    let cells = (0..to.columns).flat_map(|column| (0..to.rows).map(move |row| (column, row)));
    let cell = |(column, row)| match source.is_scalar() {
        true if column == row || !to.is_matrix() => given[0],
        false if column < source.columns && row < source.rows => given[usize::from(column * source.rows + row)],
        _ => builder.constant(if column == row { 1.0 } else { 0.0 }),
    };
    cells.map(cell).collect()
}
