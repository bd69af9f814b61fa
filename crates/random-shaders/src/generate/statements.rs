//! Random statements. Every loop counts its rounds, and so ends.

use super::{Generator, assign, binary, float, integer};
use crate::syntax::{Block, Class, Expression, Scalar, Statement, Type};

#[derive(Clone, Copy, Default)]
pub struct Nesting {
    depth: usize,
    can_break: bool,
    can_continue: bool,
}

impl Generator {
    pub(super) fn statements(&mut self, block: &mut Block, count: usize, nesting: Nesting) {
        for _ in 0..count {
            let inner = Nesting { depth: nesting.depth + 1, ..nesting };
            block.push(match self.random.u32(..if nesting.depth < 3 { 12 } else { 7 }) {
                0 | 1 => self.declaration(),
                2..5 => Statement::Expression(self.effect()),
                5 => self.call(None, 2).map_or_else(|| self.declaration(), Statement::Expression),
                6 => self.jump(nesting),
                7 | 8 => {
                    let condition = self.expression(&Type::BOOL, 3);
                    Statement::If(
                        condition,
                        self.block(inner),
                        if self.one_in(2) { self.block(inner) } else { Vec::new() },
                    )
                }
                9 if self.has_integers() => self.switch(inner),
                _ => self.counted_loop(inner),
            });
        }
    }

    fn block(&mut self, nesting: Nesting) -> Block {
        let outer = self.scope.len();
        let mut block = Vec::new();
        let count = self.random.usize(1..=2);
        self.statements(&mut block, count, nesting);
        self.stir(&mut block, outer);
        self.scope.truncate(outer);
        block
    }

    pub(super) fn declaration(&mut self) -> Statement {
        let ty = self.any_type();
        self.is_constant = self.one_in(5);
        let value = self.convertible(&ty, 2);
        let class = if std::mem::take(&mut self.is_constant) { Class::Constant } else { Class::Local };
        let hidden = self.pick(&self.visible());
        let hides = self.scope[..self.global_count].contains(&hidden) && hidden != self.sum && self.one_in(3);
        let name = hides.then(|| self.shader.variables[hidden].name.clone());
        Statement::Declare(self.add(name, ty, class), value)
    }

    fn jump(&mut self, nesting: Nesting) -> Statement {
        let mut condition = self.expression(&Type::BOOL, 2);
        let jump = match self.random.u32(..6) {
            0 | 1 if nesting.can_break => Statement::Break,
            2 | 3 if nesting.can_continue => Statement::Continue,
            4 if self.shader.is_fragment => {
                condition = binary("&&", condition, binary("<", self.sum_component(), float(0.2)));
                Statement::Discard
            }
            _ => Statement::Return(self.result.clone().map(|ty| self.expression(&ty, 2))),
        };
        Statement::If(condition, vec![jump], Vec::new())
    }

    fn counted_loop(&mut self, nesting: Nesting) -> Statement {
        let rounds = if self.one_in(2) { self.index(4, 2) } else { integer(Scalar::Int, self.random.usize(1..4)) };
        let limit = Expression::Construct(Type::INT, vec![rounds]);
        let counter = self.add(None, Type::INT, Class::Counter);
        let keyword = self.pick(&["for", "for", "while", "do"]);
        let count =
            Expression::Step { operator: "+", place: Box::new(Expression::Variable(counter)), is_postfix: true };
        let (tested, mut step) =
            if keyword == "for" { (Expression::Variable(counter), Some(count)) } else { (count, None) };
        let mut condition = binary("<", tested, limit);
        if self.one_in(4) {
            condition = binary("&&", condition, self.expression(&Type::BOOL, 2));
            step = step.map(|step| binary(",", self.effect(), step));
        }
        let body = self.block(Nesting { can_break: true, can_continue: true, ..nesting });
        self.scope.pop();
        Statement::Loop { keyword, counter, condition, step, body }
    }

    fn switch(&mut self, nesting: Nesting) -> Statement {
        let selector = Expression::Construct(Type::INT, vec![self.index(5, 2)]);
        let mut labels = vec![None, Some(0), Some(1), Some(2), Some(4), Some(-1)];
        self.random.shuffle(&mut labels);
        labels.truncate(self.random.usize(1..=4));
        let case = |label| {
            let mut block = self.block(Nesting { can_break: true, ..nesting });
            block.extend(self.one_in(2).then_some(Statement::Break));
            (label, block)
        };
        Statement::Switch(selector, labels.into_iter().map(case).collect())
    }

    pub(super) fn sum_component(&mut self) -> Expression {
        Expression::Swizzle(Box::new(Expression::Variable(self.sum)), vec![self.random.usize(..4)])
    }

    /// Stirs the variables of the scope, from this one on, into `sum`.
    pub(super) fn stir(&mut self, block: &mut Block, first: usize) {
        for position in first..self.scope.len() {
            let variable = self.scope[position];
            let declared = self.shader.variables[variable].clone();
            if !matches!(declared.class, Class::Uniform(_)) && variable != self.sum {
                self.stir_parts(block, Expression::Variable(variable), &declared.ty);
            }
        }
    }

    fn stir_parts(&mut self, block: &mut Block, whole: Expression, ty: &Type) {
        let Type::Vector(scalar, size) = *ty else {
            for (index, part) in ty.parts().iter().enumerate() {
                let whole = Box::new(whole.clone());
                let selected = match ty {
                    Type::Struct(..) => Expression::Member(whole, index),
                    _ => Expression::Index(whole, Box::new(integer(Scalar::Int, index))),
                };
                self.stir_parts(block, selected, part);
            }
            return;
        };
        // A float would lose the low bits of a large integer.
        let is_wide = self.has_integers() && matches!(scalar, Scalar::Int | Scalar::Uint);
        let whole = if is_wide {
            binary(
                "%",
                Expression::Construct(Type::Vector(Scalar::Uint, size), vec![whole]),
                integer(Scalar::Uint, 251),
            )
        } else {
            whole
        };
        let mut components = vec![0, 1, 2, 3];
        self.random.shuffle(&mut components);
        let target = Expression::Swizzle(Box::new(Expression::Variable(self.sum)), components[..size].to_vec());
        let term = binary("*", Expression::Construct(Type::Vector(Scalar::Float, size), vec![whole]), float(0.137));
        let stirred = Expression::BuiltIn("fract", vec![binary("+", binary("*", target.clone(), float(1.37)), term)]);
        block.push(Statement::Expression(assign("", target, stirred)));
    }
}
