//! Values, and the specification's formulas for operators, constructors and built-in functions.

use crate::syntax::{Scalar, Type};
use Value::*;

#[derive(Clone, Debug, PartialEq)]
pub enum Value {
    Bool(bool),
    Int(i32),
    Uint(u32),
    Float(f32),
    /// A vector, a matrix of columns, an array or a structure.
    Composite(Vec<Value>),
}

impl Value {
    pub fn parts(&self) -> &[Self] {
        if let Composite(parts) = self { parts } else { std::slice::from_ref(self) }
    }

    /// One scalar is itself, and more are a vector.
    pub fn vector(components: impl IntoIterator<Item = Self>) -> Self {
        let mut components: Vec<_> = components.into_iter().collect();
        if components.len() == 1 { components.remove(0) } else { Composite(components) }
    }

    pub fn scalars(&self) -> Vec<Self> {
        if let Composite(parts) = self { parts.iter().flat_map(Self::scalars).collect() } else { vec![self.clone()] }
    }

    pub fn float(&self) -> f32 {
        match *self {
            Bool(value) => u8::from(value).into(),
            Int(value) => value as f32,
            Uint(value) => value as f32,
            Float(value) => value,
            Composite(_) => unreachable!("a scalar is needed"),
        }
    }

    pub fn bits(&self) -> u32 {
        match *self {
            Bool(value) => value.into(),
            Int(value) => value.cast_unsigned(),
            Uint(value) => value,
            _ => self.float().to_bits(),
        }
    }

    pub fn is_finite(&self) -> bool {
        if let Composite(parts) = self { parts.iter().all(Self::is_finite) } else { self.float().is_finite() }
    }

    fn is_matrix(&self) -> bool {
        matches!(self.parts()[0], Composite(_))
    }

    pub fn convert(&self, to: Scalar) -> Self {
        match (self, to) {
            (Composite(parts), _) => Composite(parts.iter().map(|part| part.convert(to)).collect()),
            (_, Scalar::Bool) => Bool(self.float() != 0.0),
            (_, Scalar::Float) => Float(self.float()),
            (&Float(value), Scalar::Int) => Int(value as i32),
            (&Float(value), Scalar::Uint) => Uint(value as u32),
            (_, Scalar::Int) => Int(self.bits().cast_signed()),
            (_, Scalar::Uint) => Uint(self.bits()),
        }
    }

    fn transposed(&self) -> Self {
        let row = |index: usize| Composite(self.parts().iter().map(|column| column.parts()[index].clone()).collect());
        Composite((0..self.parts()[0].parts().len()).map(row).collect())
    }
}

/// Applies a function of scalars to each component. An operand that is a scalar is repeated.
fn each(operands: &[&Value], function: &dyn Fn(&[&Value]) -> Value) -> Value {
    let Some(widest) = operands.iter().find(|operand| matches!(operand, Composite(_))) else {
        return function(operands);
    };
    let component = |index: usize| {
        let parts: Vec<_> = operands.iter().map(|operand| operand.parts().get(index).unwrap_or(operand)).collect();
        each(&parts, function)
    };
    Composite((0..widest.parts().len()).map(component).collect())
}

pub fn unary(operator: &str, operand: &Value) -> Value {
    each(&[operand], &|x| match (operator, x[0]) {
        ("+", value) => value.clone(),
        ("-", &Float(value)) => Float(-value),
        ("-", &Int(value)) => Int(value.wrapping_neg()),
        ("-", &Uint(value)) => Uint(value.wrapping_neg()),
        ("~", &Int(value)) => Int(!value),
        ("~", &Uint(value)) => Uint(!value),
        ("!", &Bool(value)) => Bool(!value),
        other => unreachable!("{other:?}"),
    })
}

pub fn binary(operator: &str, left: &Value, right: &Value) -> Value {
    match (operator, left, right) {
        ("==", ..) => Bool(left == right),
        ("!=" | "^^", ..) => Bool(left != right),
        ("*", Composite(_), Composite(columns)) if right.is_matrix() => {
            let column = |column| if left.is_matrix() { binary("*", left, column) } else { dot(left, column) };
            Composite(columns.iter().map(column).collect())
        }
        ("*", _, Composite(_)) if left.is_matrix() => {
            Composite(left.transposed().parts().iter().map(|row| dot(row, right)).collect())
        }
        _ => each(&[left, right], &|x| scalar_binary(operator, x[0], x[1])),
    }
}

fn scalar_binary(operator: &str, left: &Value, right: &Value) -> Value {
    let wide = |value: &Value| match *value {
        Int(value) => f64::from(value),
        Uint(value) => value.into(),
        _ => value.float().into(),
    };
    let (a, b) = (wide(left), wide(right));
    let integer = |exact: i128| if matches!(left, Int(_)) { Int(exact as i32) } else { Uint(exact as u32) };
    match (operator, left) {
        ("<", _) => Bool(a < b),
        ("<=", _) => Bool(a <= b),
        (">", _) => Bool(a > b),
        (">=", _) => Bool(a >= b),
        ("+", &Float(x)) => Float(x + right.float()),
        ("-", &Float(x)) => Float(x - right.float()),
        ("*", &Float(x)) => Float(x * right.float()),
        ("/", &Float(x)) => Float(x / right.float()),
        ("+", _) => integer(a as i128 + b as i128),
        ("-", _) => integer(a as i128 - b as i128),
        ("*", _) => integer(a as i128 * b as i128),
        ("/", _) => integer(a as i128 / b as i128),
        ("%", _) => integer(a as i128 % b as i128),
        ("&", _) => integer(a as i128 & b as i128),
        ("|", _) => integer(a as i128 | b as i128),
        ("^", _) => integer(a as i128 ^ b as i128),
        ("<<", _) => integer((a as i128) << b as u32),
        (">>", _) => integer(a as i128 >> b as u32),
        other => unreachable!("{other:?}"),
    }
}

fn dot(left: &Value, right: &Value) -> Value {
    let products = left.parts().iter().zip(right.parts()).map(|(a, b)| a.float() * b.float());
    Float(products.reduce(|sum, product| sum + product).expect("a vector has components"))
}

pub fn construct(ty: &Type, arguments: Vec<Value>) -> Value {
    let given: Vec<_> = arguments.iter().flat_map(Value::scalars).collect();
    match *ty {
        Type::Vector(scalar, size) => Value::vector(given.iter().cycle().take(size).map(|it| it.convert(scalar))),
        Type::Matrix(columns, rows) => {
            let cell = |column: usize, row: usize| {
                let on_diagonal = |value: f32| if column == row { value } else { 0.0 };
                Float(match &arguments[0] {
                    only if given.len() == 1 => on_diagonal(only.float()),
                    matrix if matrix.is_matrix() => {
                        let cell = matrix.parts().get(column).and_then(|column| column.parts().get(row));
                        cell.map_or(on_diagonal(1.0), Value::float)
                    }
                    _ => given[column * rows + row].float(),
                })
            };
            Composite((0..columns).map(|column| Composite((0..rows).map(|row| cell(column, row)).collect())).collect())
        }
        Type::Array(..) | Type::Struct(..) => Composite(arguments),
    }
}

pub fn built_in(name: &str, arguments: &[Value]) -> Value {
    let x: Vec<_> = arguments.iter().collect();
    match name {
        "dot" => dot(x[0], x[1]),
        "any" => Bool(x[0].parts().contains(&Bool(true))),
        "all" => Bool(!x[0].parts().contains(&Bool(false))),
        "transpose" => x[0].transposed(),
        "outerProduct" => Composite(x[1].parts().iter().map(|factor| binary("*", x[0], factor)).collect()),
        "cross" => {
            let term = |i: usize, j: usize| x[0].parts()[i].float() * x[1].parts()[j].float();
            Value::vector([(1, 2), (2, 0), (0, 1)].map(|(i, j)| Float(term(i, j) - term(j, i))))
        }
        _ => each(&x, &|x| componentwise(name, x)),
    }
}

fn componentwise(name: &str, x: &[&Value]) -> Value {
    let is_less = |a: &Value, b: &Value| binary("<", a, b) == Bool(true);
    let float = |index: usize| x[index].float();
    match name {
        "min" => x[usize::from(is_less(x[1], x[0]))].clone(),
        "max" => x[usize::from(is_less(x[0], x[1]))].clone(),
        "clamp" => componentwise("min", &[&componentwise("max", x), x[2]]),
        "abs" if float(0) < 0.0 => unary("-", x[0]),
        "abs" => x[0].clone(),
        "floor" => Float(float(0).floor()),
        "ceil" => Float(float(0).ceil()),
        "trunc" => Float(float(0).trunc()),
        "roundEven" => Float(float(0).round_ties_even()),
        "fract" => Float(float(0) - float(0).floor()),
        "sqrt" => Float(float(0).sqrt()),
        "mod" => Float(float(0) - float(1) * (float(0) / float(1)).floor()),
        "step" => Float(if float(1) < float(0) { 0.0 } else { 1.0 }),
        "mix" if matches!(x[2], Bool(_)) => x[x[2].bits() as usize].clone(),
        "mix" => Float(float(0) * (1.0 - float(2)) + float(1) * float(2)),
        "matrixCompMult" => binary("*", x[0], x[1]),
        "lessThan" => binary("<", x[0], x[1]),
        "greaterThanEqual" => binary(">=", x[0], x[1]),
        "equal" => binary("==", x[0], x[1]),
        "not" => unary("!", x[0]),
        _ => unreachable!("{name}"),
    }
}
