//! The built-in functions of whole vectors and matrices.

use relicgl_program::{Binary, Relation, Type, Unary, Value};
use smallvec::smallvec;

use super::{Builder, Values};
use crate::builtin::functions::Algebraic;
use crate::types::Numeric;

/// `first` is the type of the first operand.
pub fn apply(builder: &mut Builder, function: Algebraic, first: Numeric, operands: &[Values]) -> Values {
    let a = &operands[0];
    let rows = usize::from(first.rows);
    match function {
        Algebraic::Length => smallvec![length(builder, a)],
        Algebraic::Distance => {
            let between = difference(builder, a, &operands[1]);
            smallvec![length(builder, &between)]
        }
        Algebraic::Dot => smallvec![builder.dot(a, &operands[1])],
        Algebraic::Cross => {
            let b = &operands[1];
            [(1, 2), (2, 0), (0, 1)].iter().map(|&(i, j)| determinant(builder, &[a[i], a[j], b[i], b[j]], 2)).collect()
        }
        Algebraic::Normalize if rows == 1 => smallvec![builder.sign(a[0])],
        Algebraic::Normalize => {
            let square = builder.dot(a, a);
            let factor = builder.unary(Unary::InverseSqrt, square);
            scale(builder, a, factor)
        }
        Algebraic::FaceForward => {
            let cosine = builder.dot(&operands[2], &operands[1]);
            let faces = is_negative(builder, cosine);
            let orient = |&component: &Value| {
                let flipped = builder.unary(Unary::Negate, component);
                builder.select(faces, component, flipped)
            };
            a.iter().map(orient).collect()
        }
        Algebraic::Reflect => {
            let cosine = builder.dot(&operands[1], a);
            let doubled = builder.sum(cosine, cosine);
            let bounce = scale(builder, &operands[1], doubled);
            difference(builder, a, &bounce)
        }
        Algebraic::Refract => refract(builder, a, &operands[1], operands[2][0]),
        Algebraic::OuterProduct => product(builder, a, &operands[1], 1),
        Algebraic::Transpose => (0..rows).flat_map(|index| row(a, rows, index)).collect(),
        Algebraic::Determinant => smallvec![determinant(builder, a, rows)],
        Algebraic::Inverse => inverse(builder, a, rows),
        Algebraic::Any => smallvec![a[1..].iter().fold(a[0], |any, &next| builder.or(any, next))],
        Algebraic::All => smallvec![a[1..].iter().fold(a[0], |all, &next| builder.and(all, next))],
    }
}

/// `left` has `inner` columns and `right` has `inner` rows. A vector on the left is one row.
pub fn product(builder: &mut Builder, left: &[Value], right: &[Value], inner: usize) -> Values {
    let rows = left.len() / inner;
    let cells = right.chunks(inner).flat_map(|column| (0..rows).map(move |index| (index, column)));
    cells.map(|(index, column)| builder.dot(&row(left, rows, index), column)).collect()
}

fn row(matrix: &[Value], rows: usize, index: usize) -> Values {
    matrix[index..].iter().step_by(rows).copied().collect()
}

fn scale(builder: &mut Builder, vector: &[Value], factor: Value) -> Values {
    vector.iter().map(|&component| builder.product(component, factor)).collect()
}

fn difference(builder: &mut Builder, left: &[Value], right: &[Value]) -> Values {
    left.iter().zip(right).map(|(&left, &right)| builder.difference(left, right)).collect()
}

fn is_negative(builder: &mut Builder, value: Value) -> Value {
    let zero = builder.bits(0);
    builder.compare(Type::Float, Relation::Less, value, zero)
}

fn length(builder: &mut Builder, vector: &[Value]) -> Value {
    if let [only] = *vector {
        return builder.unary(Unary::Abs, only);
    }
    let square = builder.dot(vector, vector);
    builder.unary(Unary::Sqrt, square)
}

fn refract(builder: &mut Builder, incident: &[Value], normal: &[Value], eta: Value) -> Values {
    let cosine = builder.dot(normal, incident);
    let cosine_squared = builder.product(cosine, cosine);
    let sine_squared = builder.one_minus(cosine_squared);
    let eta_squared = builder.product(eta, eta);
    let bent_sine_squared = builder.product(eta_squared, sine_squared);
    let k = builder.one_minus(bent_sine_squared);
    let bent_cosine = builder.unary(Unary::Sqrt, k);
    let scaled_cosine = builder.product(eta, cosine);
    let factor = builder.sum(scaled_cosine, bent_cosine);
    let along = scale(builder, incident, eta);
    let across = scale(builder, normal, factor);
    let reflects_totally = is_negative(builder, k);
    let zero = builder.bits(0);
    difference(builder, &along, &across).iter().map(|&it| builder.select(reflects_totally, zero, it)).collect()
}

/// The determinant of what remains without one column and one row.
fn minor(builder: &mut Builder, matrix: &[Value], size: usize, column: usize, row: usize) -> Value {
    let kept = (0..matrix.len()).filter(|cell| cell / size != column && cell % size != row);
    determinant(builder, &kept.map(|cell| matrix[cell]).collect::<Values>(), size - 1)
}

/// By expansion along the first column. The optimiser shares the minors that repeat.
fn determinant(builder: &mut Builder, matrix: &[Value], size: usize) -> Value {
    if size == 1 {
        return matrix[0];
    }
    let term = |builder: &mut Builder, row| {
        let minor = minor(builder, matrix, size, 0, row);
        builder.product(matrix[row], minor)
    };
    let first = term(builder, 0);
    (1..size).fold(first, |sum, row| {
        let next = term(builder, row);
        builder.binary(if row % 2 == 0 { Binary::Add } else { Binary::Subtract }, sum, next)
    })
}

/// The transposed cofactors, over the determinant.
fn inverse(builder: &mut Builder, matrix: &[Value], size: usize) -> Values {
    let determinant = determinant(builder, matrix, size);
    let even = builder.reciprocal(determinant);
    let odd = builder.unary(Unary::Negate, even);
    let cell = |index: usize| {
        let column = index / size;
        let row = index % size;
        let minor = minor(builder, matrix, size, row, column);
        builder.product(minor, if (column + row).is_multiple_of(2) { even } else { odd })
    };
    (0..matrix.len()).map(cell).collect()
}
