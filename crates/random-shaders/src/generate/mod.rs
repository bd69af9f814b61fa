//! Makes the shaders: their types, globals and functions.
//!
//! Whatever a shader computes is stirred into the global `sum`, from which its outputs come, so that a wrong value
//! anywhere shows in the colour.

mod expressions;
mod operators;
mod statements;

use fastrand::Rng;

use crate::Version;
use crate::arithmetic::Value;
use crate::syntax::{Class, Expression, Function, Scalar, Shader, Statement, Type, Variable};

/// Calls are inlined, so this keeps a program small.
const CALLS_PER_FUNCTION: usize = 3;

pub fn stages(version: Version, seed: u64) -> [Shader; 2] {
    let mut random = Rng::with_seed(seed);
    let mut varyings = vec![Type::VEC4, Type::Vector(Scalar::Float, random.usize(1..=3))];
    match version {
        Version::Glsl120 => varyings.push(Type::Array(Box::new(Type::Vector(Scalar::Float, 2)), 2)),
        Version::Glsl330 => {
            varyings.extend([Scalar::Int, Scalar::Uint].map(|it| Type::Vector(it, random.usize(1..=3))))
        }
    }
    let varyings: Vec<_> =
        varyings.into_iter().enumerate().map(|(number, ty)| (format!("between{number}"), ty)).collect();
    let seed = [("seed".to_owned(), Type::VEC4)];
    let color = [(if version == Version::Glsl120 { "gl_FragColor" } else { "color" }.to_owned(), Type::VEC4)];
    [
        Generator::new(version, false, random.fork()).shader(&seed, &varyings),
        Generator::new(version, true, random.fork()).shader(&varyings, &color),
    ]
}

struct Generator {
    random: Rng,
    version: Version,
    shader: Shader,
    /// The variables in scope, outermost first. An inner one may hide a global.
    scope: Vec<usize>,
    global_count: usize,
    sum: usize,
    /// That of the function being made.
    result: Option<Type>,
    calls_left: usize,
    /// Whether expressions must be constant expressions.
    is_constant: bool,
}

impl Generator {
    fn new(version: Version, is_fragment: bool, random: Rng) -> Self {
        let shader = Shader { is_fragment, ..Shader::default() };
        Self {
            random,
            version,
            shader,
            scope: Vec::new(),
            global_count: 0,
            sum: 0,
            result: None,
            calls_left: 0,
            is_constant: false,
        }
    }

    fn one_in(&mut self, count: u32) -> bool {
        self.random.u32(..count) == 0
    }

    fn pick<T: Clone>(&mut self, choices: &[T]) -> T {
        choices[self.random.usize(..choices.len())].clone()
    }

    fn has_integers(&self) -> bool {
        self.version == Version::Glsl330
    }

    fn scalar(&mut self) -> Scalar {
        use Scalar::*;
        let choices = [Float, Float, Int, Int, Bool, Uint];
        self.pick(&choices[..5 + usize::from(self.has_integers())])
    }

    fn any_type(&mut self) -> Type {
        match self.random.u32(..12) {
            0 => Type::Matrix(self.random.usize(2..=3), self.random.usize(2..=4)),
            1 if !self.shader.structs.is_empty() => self.pick(&self.shader.structs.clone()),
            2 | 3 => match self.any_type() {
                array @ Type::Array(..) => array,
                element => Type::Array(Box::new(element), self.random.usize(1..=3)),
            },
            4..8 => Type::Vector(self.scalar(), self.random.usize(2..=4)),
            _ => Type::Vector(self.scalar(), 1),
        }
    }

    fn add(&mut self, name: Option<String>, ty: Type, class: Class) -> usize {
        let number = self.shader.variables.len();
        let stage = if self.shader.is_fragment { 'p' } else { 'v' };
        self.shader.variables.push(Variable { name: name.unwrap_or(format!("{stage}{number}")), ty, class });
        self.scope.push(number);
        number
    }

    fn uniform_value(&mut self, ty: &Type) -> Value {
        match *ty {
            Type::Vector(scalar, 1) => {
                let magnitude = self.magnitude(scalar);
                if scalar != Scalar::Bool && self.one_in(3) {
                    crate::arithmetic::unary("-", &magnitude)
                } else {
                    magnitude
                }
            }
            _ => Value::Composite(ty.parts().iter().map(|part| self.uniform_value(part)).collect()),
        }
    }

    fn shader(mut self, inputs: &[(String, Type)], outputs: &[(String, Type)]) -> Shader {
        for number in 0..self.random.usize(..=2) {
            let members = (0..self.random.usize(1..=3)).map(|_| self.any_type()).collect();
            self.shader.structs.push(Type::Struct(number, members));
        }
        for (name, ty) in inputs {
            self.add(Some(name.clone()), ty.clone(), Class::Input);
        }
        for _ in 0..3 {
            let ty = self.any_type();
            let value = self.uniform_value(&ty);
            self.add(None, ty, Class::Uniform(value));
        }
        self.sum = self.add(Some("sum".into()), Type::VEC4, Class::Local);
        self.shader.globals.push(Statement::Declare(self.sum, Expression::Construct(Type::VEC4, vec![float(0.5)])));
        for _ in 0..4 {
            let declaration = self.declaration();
            self.shader.globals.push(declaration);
        }
        self.global_count = self.scope.len();
        for _ in 0..self.random.usize(..=3) {
            let result = (!self.one_in(4)).then(|| self.any_type());
            let parameter_count = self.random.usize(..=3);
            self.function(result, parameter_count, 3);
        }
        self.function(None, 0, 6);
        self.finish(outputs)
    }

    fn function(&mut self, result: Option<Type>, parameter_count: usize, statement_count: usize) {
        self.result = result.clone();
        self.calls_left = CALLS_PER_FUNCTION;
        let mut body = Vec::new();
        let mut parameters = Vec::new();
        for _ in 0..parameter_count {
            let ty = self.any_type();
            let direction = self.pick(&["in", "in", "out", "inout"]);
            // An `out` parameter has no value until it is given one.
            let first_value = (direction == "out").then(|| self.expression(&ty, 1));
            let parameter = self.add(None, ty, Class::Parameter(direction));
            body.extend(
                first_value.map(|value| Statement::Expression(assign("", Expression::Variable(parameter), value))),
            );
            parameters.push(parameter);
        }
        self.statements(&mut body, statement_count, statements::Nesting::default());
        self.stir(&mut body, self.global_count);
        body.extend(result.as_ref().map(|ty| Statement::Return(Some(self.expression(ty, 2)))));
        self.scope.truncate(self.global_count);
        self.shader.functions.push(Function { result, parameters, body });
    }

    /// Adds the last function, which calls the one before and writes the outputs.
    fn finish(mut self, outputs: &[(String, Type)]) -> Shader {
        let mut body = vec![Statement::Expression(Expression::Call(self.shader.functions.len() - 1, Vec::new()))];
        self.stir(&mut body, 0);
        self.calls_left = 0;
        for (position, (name, ty)) in outputs.iter().enumerate() {
            let value = if position == 0 { Expression::Variable(self.sum) } else { self.expression(ty, 2) };
            let output = self.add(Some(name.clone()), ty.clone(), Class::Output);
            body.push(Statement::Expression(assign("", Expression::Variable(output), value)));
        }
        self.shader.functions.push(Function { result: None, parameters: Vec::new(), body });
        self.shader
    }
}

fn float(value: f32) -> Expression {
    Expression::Literal(Value::Float(value))
}

fn integer(scalar: Scalar, value: usize) -> Expression {
    Expression::Literal(Value::Int(value as i32).convert(scalar))
}

fn binary(operator: &'static str, left: Expression, right: Expression) -> Expression {
    Expression::Binary(operator, Box::new(left), Box::new(right))
}

fn assign(operator: &'static str, place: Expression, value: Expression) -> Expression {
    Expression::Assign(operator, Box::new(place), Box::new(value))
}
