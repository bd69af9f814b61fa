//! Random uses of operators and built-in functions. Operands are kept where the result is defined.

use super::{Generator, binary, float, integer};
use crate::syntax::{Expression, Scalar, Type};

impl Generator {
    pub(super) fn operation(&mut self, ty: &Type, depth: usize) -> Option<Expression> {
        Some(match *ty {
            Type::Array(..) | Type::Struct(..) => return None,
            Type::Vector(Scalar::Bool, 1) => self.predicate(depth),
            Type::Vector(Scalar::Bool, _) if self.one_in(4) => self.built_in("not", &[ty], depth),
            Type::Vector(Scalar::Bool, size) => {
                let operand = Type::Vector(self.number(), size);
                let name = self.pick(&["lessThan", "greaterThanEqual", "equal"]);
                self.built_in(name, &[&operand, &operand], depth)
            }
            _ if self.one_in(2) => {
                let mut left = self.expression(ty, depth);
                let (operator, right) = self.operator_and_operand(ty, depth);
                // The remainder of a negative number is undefined.
                if let (Type::Vector(Scalar::Int, _), true) =
                    (ty, operator == "/" && self.has_integers() && self.one_in(2))
                {
                    left = binary("&", left, integer(Scalar::Int, 0xFFFF));
                    return Some(binary("%", left, right));
                }
                binary(operator, left, right)
            }
            _ if self.one_in(6) => {
                let has_bits = self.has_integers() && matches!(ty, Type::Vector(Scalar::Int | Scalar::Uint, _));
                let operator = self.pick(&["-", "-", "+", "~"][..3 + usize::from(has_bits)]);
                Expression::Unary(operator, Box::new(self.expression(ty, depth)))
            }
            Type::Vector(Scalar::Float, size) => self.float_function(size, depth),
            Type::Vector(..) if self.has_integers() => {
                let name = self.pick(&["min", "max"]);
                self.built_in(name, &[ty, ty], depth)
            }
            Type::Vector(..) => return None,
            Type::Matrix(columns, rows) => self.matrix_function(columns, rows, depth),
        })
    }

    fn number(&mut self) -> Scalar {
        Some(self.scalar()).filter(|&scalar| scalar != Scalar::Bool).unwrap_or(Scalar::Float)
    }

    fn built_in(&mut self, name: &'static str, parameters: &[&Type], depth: usize) -> Expression {
        Expression::BuiltIn(name, parameters.iter().map(|ty| self.expression(ty, depth)).collect())
    }

    fn between(&mut self, left: &Type, operators: &[&'static str], right: &Type, depth: usize) -> Expression {
        binary(self.pick(operators), self.expression(left, depth), self.convertible(right, depth))
    }

    fn predicate(&mut self, depth: usize) -> Expression {
        match self.random.u32(..10) {
            0..3 => self.between(&Type::BOOL, &["&&", "||", "^^"], &Type::BOOL, depth),
            3 => Expression::Unary("!", Box::new(self.expression(&Type::BOOL, depth))),
            4 => {
                let ty = self.any_type();
                self.between(&ty, &["==", "!="], &ty, depth)
            }
            5 => {
                let name = self.pick(&["any", "all"]);
                self.built_in(name, &[&Type::Vector(Scalar::Bool, 3)], depth)
            }
            // The sum differs from one invocation to the next, so they part ways here.
            6 | 7 if !self.is_constant => binary("<", self.sum_component(), float(0.5)),
            _ => {
                let ty = Type::Vector(self.number(), 1);
                self.between(&ty, &["<", "<=", ">", ">="], &ty, depth)
            }
        }
    }

    /// An operator and its right operand that leave a value of the type.
    pub(super) fn operator_and_operand(&mut self, ty: &Type, depth: usize) -> (&'static str, Expression) {
        let scalar = if let Type::Vector(scalar, _) = *ty { scalar } else { Scalar::Float };
        let has_bits = scalar != Scalar::Float && self.has_integers();
        let operator = self.pick(&["+", "-", "*", "/", "&", "|", "^", "<<", ">>"][..if has_bits { 9 } else { 4 }]);
        let operand_type = match *ty {
            _ if self.one_in(3) => Type::Vector(scalar, 1),
            Type::Matrix(..) if operator == "/" => Type::FLOAT,
            Type::Matrix(size, _) if operator == "*" => Type::Matrix(size, size),
            Type::Vector(Scalar::Float, size @ 2..) if operator == "*" && self.one_in(3) => Type::Matrix(size, size),
            _ => ty.clone(),
        };
        let operand = match operator {
            "/" if scalar == Scalar::Float => self.positive(&operand_type, depth),
            "/" if has_bits => {
                binary("|", binary("&", self.expression(&operand_type, depth), integer(scalar, 15)), integer(scalar, 1))
            }
            "/" => integer(scalar, self.random.usize(1..5)),
            "<<" | ">>" => binary("&", self.expression(&operand_type, depth), integer(scalar, 31)),
            _ => self.convertible(&operand_type, depth),
        };
        (operator, operand)
    }

    fn positive(&mut self, ty: &Type, depth: usize) -> Expression {
        binary("+", self.built_in("abs", &[ty], depth), float(0.5))
    }

    fn float_function(&mut self, size: usize, depth: usize) -> Expression {
        let ty = &Type::Vector(Scalar::Float, size);
        let either = &self.pick(&[ty.clone(), Type::FLOAT]);
        let inner = self.random.usize(2..=4);
        let other = &Type::Vector(Scalar::Float, inner);
        match self.random.u32(..12) {
            0 => Expression::BuiltIn("sqrt", vec![self.positive(ty, depth)]),
            1 => Expression::BuiltIn("mod", vec![self.expression(ty, depth), self.positive(either, depth)]),
            2 => self.built_in("step", &[either, ty], depth),
            3 if self.has_integers() => self.built_in("mix", &[ty, ty, &Type::Vector(Scalar::Bool, size)], depth),
            3 | 4 => self.built_in("mix", &[ty, ty, either], depth),
            5 => self.built_in("min", &[ty, either], depth),
            6 => self.built_in("max", &[ty, either], depth),
            7 | 8 if size == 1 => self.built_in("dot", &[other, other], depth),
            7 if size == 3 => self.built_in("cross", &[ty, ty], depth),
            7 => self.between(other, &["*"], &Type::Matrix(size, inner), depth),
            8 => self.between(&Type::Matrix(inner, size), &["*"], other, depth),
            _ => {
                let names = ["abs", "floor", "ceil", "fract", "trunc", "roundEven"];
                let name = self.pick(&names[..if self.has_integers() { 6 } else { 4 }]);
                self.built_in(name, &[ty], depth)
            }
        }
    }

    fn matrix_function(&mut self, columns: usize, rows: usize, depth: usize) -> Expression {
        let ty = &Type::Matrix(columns, rows);
        let vector = |size| Type::Vector(Scalar::Float, size);
        match self.random.usize(..6) {
            0 => self.built_in("transpose", &[&Type::Matrix(rows, columns)], depth),
            1 => self.built_in("outerProduct", &[&vector(rows), &vector(columns)], depth),
            5 => self.built_in("matrixCompMult", &[ty, ty], depth),
            inner => self.between(&Type::Matrix(inner, rows), &["*"], &Type::Matrix(columns, inner), depth),
        }
    }
}
