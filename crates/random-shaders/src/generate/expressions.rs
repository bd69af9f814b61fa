//! Random expressions of a given type: variables and their parts, constructors, calls and assignments.

use super::{Generator, assign, binary, float, integer};
use crate::arithmetic::Value;
use crate::syntax::{Class, Expression, Scalar, Type};

impl Generator {
    /// `depth` limits its nesting.
    pub(super) fn expression(&mut self, ty: &Type, depth: usize) -> Expression {
        let Some(inner) = depth.checked_sub(1) else {
            return self.place(ty, false, 0).filter(|_| !self.one_in(5)).unwrap_or_else(|| self.constructor(ty, 0));
        };
        let made = match self.random.u32(..16) {
            0..3 => self.place(ty, false, inner),
            3 if !self.is_constant => self.assignment(ty, inner),
            4 | 5 if !self.is_constant => self.call(Some(ty), inner),
            6 => Some(Expression::Conditional(Box::new([&Type::BOOL, ty, ty].map(|ty| self.expression(ty, inner))))),
            7 if !self.is_constant && self.one_in(3) => Some(binary(",", self.effect(), self.expression(ty, inner))),
            8 => Some(self.any_type()).filter(|whole| whole.yields(ty)).map(|whole| {
                let value = self.expression(&whole, inner);
                self.select(value, &whole, ty, false, inner)
            }),
            9 => None,
            _ => self.operation(ty, inner),
        };
        made.unwrap_or_else(|| self.constructor(ty, depth))
    }

    /// For where the language converts integers by itself.
    pub(super) fn convertible(&mut self, ty: &Type, depth: usize) -> Expression {
        match *ty {
            Type::Vector(Scalar::Float, size) if self.one_in(8) => {
                Expression::Implicit(Box::new(self.expression(&Type::Vector(Scalar::Int, size), depth)))
            }
            _ => self.expression(ty, depth),
        }
    }

    pub(super) fn magnitude(&mut self, scalar: Scalar) -> Value {
        match scalar {
            Scalar::Bool => Value::Bool(self.one_in(2)),
            Scalar::Float if self.one_in(4) => Value::Float(self.pick(&[0.0, 1.0, 2.0, 0.5])),
            Scalar::Float => Value::Float(f32::from(self.random.u8(..)) / 80.0),
            _ if self.has_integers() && self.one_in(6) => Value::Int(self.random.i32(0..)).convert(scalar),
            _ => Value::Int(self.random.i32(0..9)).convert(scalar),
        }
    }

    fn constructor(&mut self, ty: &Type, depth: usize) -> Expression {
        let inner = depth.saturating_sub(1);
        let arguments = match *ty {
            Type::Vector(scalar, 1) if depth == 0 => return Expression::Literal(self.magnitude(scalar)),
            Type::Vector(scalar, size) if depth > 0 => self.components(scalar, size, inner),
            Type::Matrix(..) if self.one_in(3) => vec![self.expression(&Type::FLOAT, inner)],
            Type::Matrix(..) if depth > 0 && self.one_in(2) => {
                let other = Type::Matrix(self.random.usize(2..=3), self.random.usize(2..=4));
                vec![self.expression(&other, inner)]
            }
            _ => ty.parts().iter().map(|part| self.convertible(part, inner)).collect(),
        };
        Expression::Construct(ty.clone(), arguments)
    }

    /// The arguments of a vector's constructor, of any scalar type. The last may have components to spare.
    fn components(&mut self, to: Scalar, count: usize, depth: usize) -> Vec<Expression> {
        let mut arguments = Vec::new();
        let mut given = 0;
        while given < count && !(given == 1 && self.one_in(4)) {
            let from = self.scalar();
            let size = self.random.usize(1..=3);
            let argument = self.expression(&Type::Vector(from, size), depth);
            // A float outside an integer's range has no defined conversion.
            arguments.push(match (from, to) {
                (Scalar::Float, Scalar::Int) => Expression::BuiltIn(
                    "clamp",
                    vec![argument, Expression::Unary("-", Box::new(float(99.0))), float(99.0)],
                ),
                (Scalar::Float, Scalar::Uint) => Expression::BuiltIn("clamp", vec![argument, float(0.0), float(4e9)]),
                _ => argument,
            });
            given += size;
        }
        arguments
    }

    /// The variables that no other hides.
    pub(super) fn visible(&self) -> Vec<usize> {
        let name = |variable: usize| &self.shader.variables[variable].name;
        let is_hidden =
            |position: usize| self.scope[position + 1..].iter().any(|&inner| name(inner) == name(self.scope[position]));
        (0..self.scope.len()).filter(|&position| !is_hidden(position)).map(|position| self.scope[position]).collect()
    }

    fn usable(&self, is_written: bool) -> Vec<usize> {
        let mut variables = self.visible();
        variables.retain(|&variable| match self.shader.variables[variable].class {
            Class::Constant => !is_written,
            _ if self.is_constant => false,
            Class::Local | Class::Parameter(_) => !is_written || variable != self.sum,
            _ => !is_written,
        });
        variables
    }

    /// A variable, or a part of one.
    fn place(&mut self, ty: &Type, is_written: bool, depth: usize) -> Option<Expression> {
        let mut variables = self.usable(is_written);
        variables.retain(|&variable| self.shader.variables[variable].ty.yields(ty));
        let variable = self.random.choice(variables)?;
        let whole = self.shader.variables[variable].ty.clone();
        Some(self.select(Expression::Variable(variable), &whole, ty, is_written, depth))
    }

    fn select(&mut self, value: Expression, whole: &Type, wanted: &Type, is_written: bool, depth: usize) -> Expression {
        let mut parts = whole.parts();
        let (selected, ty) = match (whole, wanted) {
            _ if whole == wanted && !(matches!(whole, Type::Vector(_, 2..)) && self.one_in(3)) => return value,
            (&Type::Vector(scalar, size), &Type::Vector(_, fewest)) if fewest > 1 || self.one_in(2) => {
                let mut components: Vec<_> = (0..size).collect();
                components.extend((0..size).filter(|_| !is_written));
                self.random.shuffle(&mut components);
                components.truncate(self.random.usize(fewest..=size));
                let ty = Type::Vector(scalar, components.len());
                (Expression::Swizzle(Box::new(value), components), ty)
            }
            (Type::Struct(..), _) => {
                let members: Vec<_> = (0..parts.len()).filter(|&member| parts[member].yields(wanted)).collect();
                let member = self.pick(&members);
                (Expression::Member(Box::new(value), member), parts.swap_remove(member))
            }
            _ => (Expression::Index(Box::new(value), Box::new(self.index(parts.len(), depth))), parts.swap_remove(0)),
        };
        self.select(selected, &ty, wanted, is_written, depth)
    }

    /// An integer below `length`.
    pub(super) fn index(&mut self, length: usize, depth: usize) -> Expression {
        match self.random.u32(..4) {
            0 if !self.is_constant => {
                let scaled = binary("*", self.sum_component(), float(length as f32 - 0.1));
                Expression::Construct(Type::INT, vec![scaled])
            }
            1 | 2 if depth > 0 && self.has_integers() => {
                binary("%", self.expression(&Type::Vector(Scalar::Uint, 1), depth - 1), integer(Scalar::Uint, length))
            }
            1 | 2 if depth > 0 => {
                let bounded = vec![self.expression(&Type::FLOAT, depth - 1), float(0.0), float(length as f32 - 0.5)];
                Expression::Construct(Type::INT, vec![Expression::BuiltIn("clamp", bounded)])
            }
            _ => integer(Scalar::Int, self.random.usize(..length)),
        }
    }

    /// An assignment of any type.
    pub(super) fn effect(&mut self) -> Expression {
        let ty = self.random.choice(self.usable(true)).map(|variable| self.shader.variables[variable].ty.clone());
        let mut ty = ty.unwrap_or(Type::FLOAT);
        while let Some(part) = self.random.choice(ty.parts()).filter(|_| self.one_in(2)) {
            ty = part;
        }
        self.assignment(&ty, 2).unwrap_or_else(|| self.sum_component())
    }

    fn assignment(&mut self, ty: &Type, depth: usize) -> Option<Expression> {
        let place = self.place(ty, true, depth)?;
        let is_number = matches!(ty, Type::Matrix(..) | Type::Vector(Scalar::Int | Scalar::Uint | Scalar::Float, _));
        Some(match self.random.u32(..5) {
            0 if is_number => Expression::Step {
                operator: self.pick(&["+", "-"]),
                place: Box::new(place),
                is_postfix: self.one_in(2),
            },
            1 | 2 if is_number => {
                let (operator, operand) = self.operator_and_operand(ty, depth);
                assign(operator, place, operand)
            }
            _ => assign("", place, self.convertible(ty, depth)),
        })
    }

    /// Without a type, any function will do.
    pub(super) fn call(&mut self, ty: Option<&Type>, depth: usize) -> Option<Expression> {
        self.calls_left = self.calls_left.checked_sub(1)?;
        let fits = |result: &Option<Type>| ty.is_none_or(|ty| result.as_ref().is_some_and(|result| result.yields(ty)));
        let functions: Vec<_> =
            (0..self.shader.functions.len()).filter(|&it| fits(&self.shader.functions[it].result)).collect();
        let Some(function) = self.random.choice(functions) else {
            self.calls_left += 1;
            return None;
        };
        let parameters = self.shader.functions[function].parameters.clone();
        let argument = |parameter: usize| {
            let parameter = self.shader.variables[parameter].clone();
            match parameter.class {
                Class::Parameter("in") => Some(self.convertible(&parameter.ty, depth)),
                _ => self.place(&parameter.ty, true, depth),
            }
        };
        let call = Expression::Call(function, parameters.into_iter().map(argument).collect::<Option<_>>()?);
        Some(match ty.zip(self.shader.functions[function].result.clone()) {
            Some((ty, result)) => self.select(call, &result, ty, false, depth),
            None => call,
        })
    }
}
