//! Runs a shader by walking its tree.

use crate::arithmetic::{self, Value};
use crate::syntax::{Class, Expression, Scalar, Shader, Statement};

pub enum Stop {
    Discard,
    Overflow,
}

enum Flow {
    Next,
    Break,
    Continue,
    Return(Option<Value>),
}

/// A variable, the parts to follow into it, and any swizzle of several components.
struct Path {
    variable: usize,
    steps: Vec<usize>,
    swizzle: Option<Vec<usize>>,
}

impl Path {
    fn select(mut self, mut components: Vec<usize>) -> Self {
        if let Some(outer) = self.swizzle.take() {
            components = components.iter().map(|&component| outer[component]).collect();
        }
        match components[..] {
            [only] => self.steps.push(only),
            _ => self.swizzle = Some(components),
        }
        self
    }
}

pub struct Evaluator<'a> {
    shader: &'a Shader,
    /// Nothing is recursive, so each variable needs one place. Temporaries follow them.
    memory: Vec<Value>,
}

const TRUE: Value = Value::Bool(true);

impl<'a> Evaluator<'a> {
    /// From the inputs to the outputs, each in the order of their declarations.
    pub fn run(shader: &'a Shader, inputs: Vec<Value>) -> Result<Vec<Value>, Stop> {
        let mut inputs = inputs.into_iter();
        let memory = shader.variables.iter().map(|variable| match &variable.class {
            Class::Uniform(value) => value.clone(),
            Class::Input => inputs.next().expect("each input is given"),
            _ => Value::Composite(Vec::new()),
        });
        let mut evaluator = Self { shader, memory: memory.collect() };
        evaluator.block(&shader.globals)?;
        evaluator.call(shader.functions.len() - 1, &[])?;
        let outputs =
            shader.variables.iter().zip(evaluator.memory).filter(|(variable, _)| variable.class == Class::Output);
        Ok(outputs.map(|(_, value)| value).collect())
    }

    fn block(&mut self, statements: &[Statement]) -> Result<Flow, Stop> {
        for statement in statements {
            let flow = self.statement(statement)?;
            if !matches!(flow, Flow::Next) {
                return Ok(flow);
            }
        }
        Ok(Flow::Next)
    }

    fn statement(&mut self, statement: &Statement) -> Result<Flow, Stop> {
        match statement {
            Statement::Declare(variable, value) => self.memory[*variable] = self.value(value)?,
            Statement::Expression(expression) => _ = self.value(expression)?,
            Statement::If(condition, first, second) => {
                let branch = if self.value(condition)? == TRUE { first } else { second };
                return self.block(branch);
            }
            Statement::Loop { keyword, counter, condition, step, body } => {
                self.memory[*counter] = Value::Int(0);
                let mut skips_test = *keyword == "do";
                while std::mem::take(&mut skips_test) || self.value(condition)? == TRUE {
                    match self.block(body)? {
                        Flow::Break => break,
                        Flow::Return(value) => return Ok(Flow::Return(value)),
                        Flow::Next | Flow::Continue => _ = step.as_ref().map(|step| self.value(step)).transpose()?,
                    }
                }
            }
            Statement::Switch(selector, cases) => {
                let selector = self.value(selector)?.bits().cast_signed();
                let find = |wanted| cases.iter().position(|(label, _)| *label == wanted);
                for (_, statements) in &cases[find(Some(selector)).or(find(None)).unwrap_or(cases.len())..] {
                    match self.block(statements)? {
                        Flow::Next => {}
                        Flow::Break => break,
                        flow => return Ok(flow),
                    }
                }
            }
            Statement::Break => return Ok(Flow::Break),
            Statement::Continue => return Ok(Flow::Continue),
            Statement::Discard => return Err(Stop::Discard),
            Statement::Return(value) => return Ok(Flow::Return(value.as_ref().map(|it| self.value(it)).transpose()?)),
        }
        Ok(Flow::Next)
    }

    /// A value that is no variable is put in a temporary.
    fn path(&mut self, expression: &Expression) -> Result<Path, Stop> {
        let whole = |variable| Path { variable, steps: Vec::new(), swizzle: None };
        Ok(match expression {
            Expression::Variable(variable) => whole(*variable),
            Expression::Index(base, index) => self.path(base)?.select(vec![self.value(index)?.bits() as usize]),
            Expression::Member(base, member) => self.path(base)?.select(vec![*member]),
            Expression::Swizzle(base, components) => self.path(base)?.select(components.clone()),
            _ => {
                let value = self.value(expression)?;
                self.memory.push(value);
                whole(self.memory.len() - 1)
            }
        })
    }

    fn follow(&mut self, path: &Path) -> &mut Value {
        path.steps.iter().fold(&mut self.memory[path.variable], |value, &step| match value {
            Value::Composite(parts) => &mut parts[step],
            _ => unreachable!("a scalar has no parts"),
        })
    }

    fn read(&mut self, path: &Path) -> Value {
        let whole = self.follow(path);
        let Some(swizzle) = &path.swizzle else { return whole.clone() };
        Value::vector(swizzle.iter().map(|&component| whole.parts()[component].clone()))
    }

    fn write(&mut self, path: &Path, value: &Value) {
        match (&path.swizzle, self.follow(path)) {
            (Some(swizzle), Value::Composite(parts)) => {
                swizzle.iter().zip(value.parts()).for_each(|(&component, value)| parts[component] = value.clone());
            }
            (_, whole) => *whole = value.clone(),
        }
    }

    fn values(&mut self, expressions: &[Expression]) -> Result<Vec<Value>, Stop> {
        expressions.iter().map(|expression| self.value(expression)).collect()
    }

    fn value(&mut self, expression: &Expression) -> Result<Value, Stop> {
        let value = match expression {
            Expression::Literal(value) => value.clone(),
            Expression::Variable(_) | Expression::Index(..) | Expression::Member(..) | Expression::Swizzle(..) => {
                let path = self.path(expression)?;
                self.read(&path)
            }
            Expression::Unary(operator, operand) => arithmetic::unary(operator, &self.value(operand)?),
            Expression::Binary(operator, left, right) => match (*operator, self.value(left)?) {
                ("&&", decided @ Value::Bool(false)) | ("||", decided @ Value::Bool(true)) => decided,
                ("&&" | "||" | ",", _) => self.value(right)?,
                (_, left) => arithmetic::binary(operator, &left, &self.value(right)?),
            },
            Expression::Assign(operator, place, operand) => {
                let path = self.path(place)?;
                let old = self.read(&path);
                let operand = self.value(operand)?;
                let new = if operator.is_empty() { operand } else { arithmetic::binary(operator, &old, &operand) };
                self.write(&path, &new);
                new
            }
            Expression::Step { operator, place, is_postfix } => {
                let path = self.path(place)?;
                let old = self.read(&path);
                let new = arithmetic::binary(operator, &old, &Value::Int(1));
                self.write(&path, &new);
                if *is_postfix { old } else { new }
            }
            Expression::Conditional(operands) => {
                let chosen = if self.value(&operands[0])? == TRUE { 1 } else { 2 };
                self.value(&operands[chosen])?
            }
            Expression::Construct(ty, arguments) => arithmetic::construct(ty, self.values(arguments)?),
            Expression::Implicit(integers) => self.value(integers)?.convert(Scalar::Float),
            Expression::BuiltIn(name, arguments) => arithmetic::built_in(name, &self.values(arguments)?),
            Expression::Call(function, arguments) => self.call(*function, arguments)?,
        };
        if value.is_finite() { Ok(value) } else { Err(Stop::Overflow) }
    }

    fn call(&mut self, function: usize, arguments: &[Expression]) -> Result<Value, Stop> {
        let function = &self.shader.functions[function];
        let mut passed = Vec::new();
        for (&parameter, argument) in function.parameters.iter().zip(arguments) {
            let path = self.path(argument)?;
            passed.push((parameter, self.read(&path), path));
        }
        passed.iter().for_each(|(parameter, value, _)| self.memory[*parameter] = value.clone());
        let flow = self.block(&function.body)?;
        for (parameter, _, path) in passed {
            if self.shader.variables[parameter].class != Class::Parameter("in") {
                self.write(&path, &self.memory[parameter].clone());
            }
        }
        Ok(if let Flow::Return(Some(value)) = flow { value } else { Value::Composite(Vec::new()) })
    }
}
