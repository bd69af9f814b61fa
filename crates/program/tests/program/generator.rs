//! Seeded random programs, as trees. The library's tests of the interpreter use them too.

use fastrand::Rng;
use relicgl_program::Binary::{self, *};
use relicgl_program::Unary::{self, *};
use relicgl_program::{Array, Builder, Label, Program, Value, Variable};

pub const INPUT_COUNT: usize = 4;
pub const UNIFORM_COUNT: u32 = 8;
pub const ARRAY_LEN: u32 = 5;
pub const TABLE: [f32; 4] = [1.5, -2.0, 0.25, 7.0];
/// Variables are floats, integers and masks in turn. They are the results.
pub const VARIABLE_COUNT: usize = 9;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum TestOp {
    Input(usize),
    /// Two values, in the other order.
    Swap,
    /// An effect, of a float.
    Emit,
}

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    Float,
    Int,
    Mask,
}

#[derive(Clone, Copy, Debug)]
pub enum Source {
    /// The second is only ever indexed by constants.
    Local(usize),
    Uniforms,
    Table,
}

#[derive(Debug)]
pub enum Expression {
    Bits(u32),
    Input(usize),
    Uniform(u32),
    Variable(usize),
    /// The rounds so far of an open loop, counted from the outermost.
    Counter(usize),
    Element(Source, Box<Expression>, u32),
    Unary(Unary, Box<Expression>),
    Binary(Binary, Box<[Expression; 2]>),
    Select(Box<[Expression; 3]>),
    /// The first result of `Swap`, less the second.
    Swapped(Box<[Expression; 2]>),
}

#[derive(Debug)]
pub enum Statement {
    Assign(usize, Expression),
    /// Through a new variable.
    Exchange(usize, usize),
    Store(usize, Expression, u32, Expression),
    Emit(Expression),
    If(Expression, Vec<Statement>, Vec<Statement>),
    Block(Vec<Statement>),
    /// Of so many rounds at most. The loop and its body each have a label.
    Loop(u32, Vec<Statement>),
    /// From an open label, counted from the outermost.
    Exit(usize, Expression),
    Discard(Expression),
}

pub fn random_float(rng: &mut Rng) -> f32 {
    match rng.u32(..16) {
        0 => [0.0, -0.0, f32::INFINITY, f32::NAN, 1e-40, 3e9, -3e9][rng.usize(..7)],
        1..8 => [0.0, 1.0, -1.0, 2.0, 0.5, 4.0][rng.usize(..6)],
        _ => rng.f32() * 10.0 - 4.0,
    }
}

struct Generator<'a> {
    rng: &'a mut Rng,
    label_count: usize,
    loop_count: usize,
}

pub fn generate(rng: &mut Rng) -> Vec<Statement> {
    let mut generator = Generator { rng, label_count: 0, loop_count: 0 };
    (0..3).flat_map(|_| generator.statements(4)).collect()
}

impl Generator<'_> {
    fn pick<T: std::marker::Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn variable(&mut self, kind: Kind) -> usize {
        self.rng.usize(..VARIABLE_COUNT / 3) * 3 + kind as usize
    }

    fn statements(&mut self, depth: u32) -> Vec<Statement> {
        (0..self.rng.u32(..5)).map(|_| self.statement(depth)).collect()
    }

    fn statement(&mut self, depth: u32) -> Statement {
        let kind = self.pick(&[Kind::Float, Kind::Float, Kind::Int, Kind::Mask]);
        let size = self.rng.u32(..4);
        match self.rng.u32(..40) {
            0..8 if depth > 0 => {
                let condition = self.expression(Kind::Mask, size);
                let first = self.statements(depth - 1);
                Statement::If(condition, first, if self.rng.bool() { self.statements(depth - 1) } else { Vec::new() })
            }
            8..10 if depth > 0 => Statement::Block(self.nested(depth, 1, 0)),
            10..14 if depth > 0 => Statement::Loop(self.rng.u32(..5), self.nested(depth, 2, 1)),
            14..17 if self.label_count > 0 => Statement::Exit(self.rng.usize(..self.label_count), Expression::Bits(!0)),
            17..20 if self.label_count > 0 => {
                Statement::Exit(self.rng.usize(..self.label_count), self.expression(Kind::Mask, size))
            }
            20 if self.rng.u32(..4) == 0 => Statement::Discard(self.expression(Kind::Mask, size)),
            21..23 => Statement::Emit(self.expression(Kind::Float, size)),
            23..26 => Statement::Exchange(self.variable(kind), self.variable(kind)),
            26..29 => {
                let array = self.rng.usize(..2);
                let index = self.index(Source::Local(array), size);
                Statement::Store(array, index, self.rng.u32(..3), self.expression(Kind::Float, size))
            }
            _ => Statement::Assign(self.variable(kind), self.expression(kind, size)),
        }
    }

    fn nested(&mut self, depth: u32, labels: usize, loops: usize) -> Vec<Statement> {
        self.label_count += labels;
        self.loop_count += loops;
        let body = self.statements(depth - 1);
        self.label_count -= labels;
        self.loop_count -= loops;
        body
    }

    fn index(&mut self, source: Source, size: u32) -> Expression {
        match source {
            Source::Local(1) => Expression::Bits(self.rng.u32(..ARRAY_LEN)),
            _ => self.expression(Kind::Int, size),
        }
    }

    fn leaf(&mut self, kind: Kind) -> Expression {
        match (kind, self.rng.u32(..8)) {
            (_, 0..4) => Expression::Variable(self.variable(kind)),
            (Kind::Float, 4) => Expression::Uniform(self.rng.u32(..=UNIFORM_COUNT)),
            (Kind::Float, 5) => Expression::Bits(random_float(self.rng).to_bits()),
            (Kind::Float, _) => Expression::Input(self.rng.usize(..INPUT_COUNT)),
            (Kind::Int, 4..6) if self.loop_count > 0 => Expression::Counter(self.rng.usize(..self.loop_count)),
            (Kind::Int, _) => Expression::Bits(self.pick(&[0, 1, 2, 3, 4, 33, !0, 1 << 31])),
            (Kind::Mask, 4) => Expression::Bits(self.pick(&[0, !0])),
            (Kind::Mask, _) => self.binary(&[Less], Kind::Float, 0),
        }
    }

    fn unary(&mut self, operators: &[Unary], kind: Kind, size: u32) -> Expression {
        Expression::Unary(self.pick(operators), Box::new(self.expression(kind, size)))
    }

    fn binary(&mut self, operators: &[Binary], kind: Kind, size: u32) -> Expression {
        Expression::Binary(self.pick(operators), Box::new([(); 2].map(|()| self.expression(kind, size))))
    }

    /// No float's bits are used as an integer, since those of a NaN are not defined.
    fn expression(&mut self, kind: Kind, size: u32) -> Expression {
        let Some(size) = size.checked_sub(1) else { return self.leaf(kind) };
        match (kind, self.rng.u32(..16)) {
            (_, 0) => self.leaf(kind),
            (_, 1) => Expression::Select(Box::new([Kind::Mask, kind, kind].map(|kind| self.expression(kind, size)))),
            (Kind::Float, 2) => self.unary(&[Negate, Negate, Abs, Floor, Ceil, Truncate, RoundEven, Fract], kind, size),
            (Kind::Float, 3) => self.unary(&[Negate, Saturate, Sqrt, InverseSqrt, Exp2, Log2, Sin, Cos], kind, size),
            (Kind::Float, 4) => self.unary(&[IntToFloat, UintToFloat], Kind::Int, size),
            (Kind::Float, 5..7) => self.binary(&[Divide, Modulo, Min, Max, Power], kind, size),
            (Kind::Float, 7) => Expression::Swapped(Box::new([(); 2].map(|()| self.expression(kind, size)))),
            (Kind::Float, 8) => {
                let source = self.pick(&[Source::Local(0), Source::Local(1), Source::Uniforms, Source::Table]);
                Expression::Element(source, Box::new(self.index(source, size)), self.rng.u32(..3))
            }
            (Kind::Float, _) => self.binary(&[Add, Add, Subtract, Multiply, Multiply], kind, size),
            (Kind::Int, 2..7) => self.unary(&[FloatToInt, FloatToInt, FloatToUint], Kind::Float, size),
            (Kind::Int, 7..9) => self.binary(&[IntDivide, UintDivide, IntRemainder, UintRemainder], kind, size),
            (Kind::Int, 9..11) => self.binary(&[And, Or, Xor, ShiftLeft, IntShiftRight, UintShiftRight], kind, size),
            (Kind::Int, 11) => self.binary(&[IntMin, IntMax, UintMin, UintMax], kind, size),
            (Kind::Int, _) => self.binary(&[IntAdd, IntSubtract, IntMultiply], kind, size),
            (Kind::Mask, 2..4) => self.unary(&[Not], kind, size),
            (Kind::Mask, 4..6) => self.binary(&[And, Or, Xor], kind, size),
            (Kind::Mask, 6..10) => self.binary(&[IntLess, UintLess, IntEqual], Kind::Int, size),
            (Kind::Mask, _) => self.binary(&[Less, Less, LessOrEqual, Equal, NotEqual], Kind::Float, size),
        }
    }
}

/// The same bits for every NaN.
pub fn canonical(float_bits: u32) -> u32 {
    if f32::from_bits(float_bits).is_nan() { f32::NAN.to_bits() } else { float_bits }
}

pub fn canonical_results(results: impl IntoIterator<Item = u32>) -> Vec<u32> {
    let is_float = |index| index % 3 == Kind::Float as usize;
    results.into_iter().enumerate().map(|(index, bits)| if is_float(index) { canonical(bits) } else { bits }).collect()
}

struct Writer {
    builder: Builder<TestOp>,
    variables: [Variable; VARIABLE_COUNT],
    locals: [Array; 2],
    labels: Vec<Label>,
    counters: Vec<Variable>,
}

pub fn build(statements: &[Statement], optimizes: bool) -> Program<TestOp> {
    let mut builder = Builder::default();
    builder.set_optimizes(optimizes);
    if statements.len().is_multiple_of(2) {
        builder.gather_inputs();
    }
    let variables = [(); VARIABLE_COUNT].map(|()| builder.variable());
    let locals = [(); 2].map(|()| builder.array(ARRAY_LEN));
    let mut writer = Writer { builder, variables, locals, labels: Vec::new(), counters: Vec::new() };
    writer.statements(statements);
    let mut results = variables.map(|variable| writer.builder.load(variable));
    writer.builder.finish(&mut results).unwrap()
}

impl Writer {
    fn statements(&mut self, statements: &[Statement]) {
        statements.iter().for_each(|statement| self.statement(statement));
    }

    fn block(&mut self, body: &[Statement]) {
        self.labels.push(self.builder.begin_block());
        self.statements(body);
        self.builder.end_block();
        self.labels.pop();
    }

    fn statement(&mut self, statement: &Statement) {
        match statement {
            Statement::Assign(variable, value) => {
                let value = self.expression(value);
                self.builder.store(self.variables[*variable], value);
            }
            &Statement::Exchange(first, second) => {
                let [saved, first, second] = [self.builder.variable(), self.variables[first], self.variables[second]];
                for (to, from) in [(saved, first), (first, second), (second, saved)] {
                    let value = self.builder.load(from);
                    self.builder.store(to, value);
                }
            }
            Statement::Store(array, index, offset, value) => {
                let [index, value] = [index, value].map(|operand| self.expression(operand));
                self.builder.store_element(self.locals[*array], index, *offset, value);
            }
            Statement::Emit(value) => {
                let value = self.expression(value);
                self.builder.effect(TestOp::Emit, &[value]);
            }
            Statement::If(condition, first, second) => {
                let condition = self.expression(condition);
                self.builder.begin_if(condition);
                self.statements(first);
                self.builder.begin_else();
                self.statements(second);
                self.builder.end_if();
            }
            Statement::Block(body) => self.block(body),
            Statement::Loop(limit, body) => self.counted_loop(*limit, body),
            Statement::Exit(label, condition) => {
                let condition = self.expression(condition);
                self.builder.exit_if(condition, self.labels[*label]);
            }
            Statement::Discard(condition) => {
                let condition = self.expression(condition);
                self.builder.discard_if(condition);
            }
        }
    }

    fn counted_loop(&mut self, limit: u32, body: &[Statement]) {
        let counter = self.builder.variable();
        let done = self.builder.begin_loop();
        let count = self.builder.load(counter);
        let is_done = self.builder.with_bits(IntEqual, count, limit);
        self.builder.exit_if(is_done, done);
        self.counters.push(counter);
        self.labels.push(done);
        self.block(body);
        self.labels.pop();
        self.counters.pop();
        let next = self.builder.with_bits(IntAdd, count, 1);
        self.builder.store(counter, next);
        self.builder.end_loop();
    }

    fn expressions<const N: usize>(&mut self, expressions: &[Expression; N]) -> [Value; N] {
        expressions.each_ref().map(|expression| self.expression(expression))
    }

    fn expression(&mut self, expression: &Expression) -> Value {
        match *expression {
            Expression::Bits(bits) => self.builder.bits(bits),
            Expression::Input(index) => self.builder.value(TestOp::Input(index), &[]),
            Expression::Uniform(offset) => self.builder.uniform(0, offset),
            Expression::Variable(variable) => self.builder.load(self.variables[variable]),
            Expression::Counter(depth) => self.builder.load(self.counters[depth]),
            Expression::Element(source, ref index, offset) => {
                let array = match source {
                    Source::Local(array) => self.locals[array],
                    Source::Uniforms => self.builder.uniform_array(0, UNIFORM_COUNT - ARRAY_LEN + 1, ARRAY_LEN),
                    Source::Table => self.builder.constant_array(&TABLE.map(f32::to_bits)),
                };
                let index = self.expression(index);
                self.builder.load_element(array, index, offset)
            }
            Expression::Unary(operator, ref operand) => {
                let operand = self.expression(operand);
                self.builder.unary(operator, operand)
            }
            Expression::Binary(operator, ref operands) => {
                let [left, right] = self.expressions(operands);
                self.builder.binary(operator, left, right)
            }
            Expression::Select(ref operands) => {
                let [mask, if_set, if_clear] = self.expressions(operands);
                self.builder.select(mask, if_set, if_clear)
            }
            Expression::Swapped(ref operands) => {
                let inputs = self.expressions(operands);
                let [first, second] = self.builder.operation(TestOp::Swap, &inputs);
                self.builder.difference(first, second)
            }
        }
    }
}

/// Runs a program with the scalar evaluator. Returns how it ended, and what it emitted.
pub fn evaluate(
    program: &Program<TestOp>,
    uniforms: &relicgl_program::Uniforms,
    inputs: [u32; INPUT_COUNT],
) -> (Option<Vec<u32>>, Vec<u32>) {
    let mut emitted = Vec::new();
    let invocation = program.evaluate(uniforms, |operation, operands, outputs| match *operation {
        TestOp::Input(index) => outputs[0] = inputs[index],
        TestOp::Swap => outputs.copy_from_slice(&[operands[1], operands[0]]),
        TestOp::Emit => emitted.push(canonical(operands[0])),
    });
    match invocation {
        relicgl_program::program::Invocation::Finished(results) => (Some(canonical_results(results)), emitted),
        _ => (None, emitted),
    }
}
