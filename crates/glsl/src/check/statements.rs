//! Statements, and the constructs that they open and close.

use std::collections::HashSet;

use super::Checker;
use super::operand::Form;
use crate::log::{Location, Result, bail, ensure};
use crate::module::{Op, Switch};
use crate::stage::Stage;
use crate::syntax::{Condition, Expression, Located, Statement};
use crate::types::Type;

pub struct Construct {
    kind: ConstructKind,
    /// Whether it is, or is inside, something that `break` leaves.
    can_break: bool,
    can_continue: bool,
}

enum ConstructKind {
    /// A constant condition rules out one branch, whose code is dropped.
    If {
        constant: Option<bool>,
        branch_start: usize,
    },
    /// The step must not see what the body declares after this mark.
    Loop {
        body_mark: usize,
    },
    Switch(Box<OpenSwitch>),
}

struct OpenSwitch {
    /// Of its instruction.
    position: usize,
    selector: Type,
    table: Switch,
    labels: HashSet<u32>,
    follows_label: bool,
    /// The braces that are open inside its own.
    depth: usize,
}

impl Checker<'_, '_> {
    pub(super) fn statement(&mut self, &Located { at, item: ref statement }: &Located<Statement>) -> Result<()> {
        if let Some(switch) = self.innermost_switch() {
            switch.note(statement, at)?;
        }
        match statement {
            Statement::Declaration(declaration) => self.declaration(declaration)?,
            Statement::Block(block) => self.block(block, at)?,
            Statement::Defaults(qualifiers) => self.defaults(qualifiers, at)?,
            Statement::Invariant(names) => names.iter().try_for_each(|&name| self.make_invariant(name))?,
            Statement::DefaultPrecision(precision, specifier) => self.default_precision(*precision, specifier)?,
            Statement::Prototype(prototype) => _ = self.prototype(prototype, false)?,
            Statement::Function(prototype) => self.begin_function(prototype)?,
            Statement::EndFunction => self.end_function(at)?,
            Statement::Expression(expression) => self.evaluate(expression)?,
            Statement::Empty => {}
            Statement::OpenScope => self.scopes.open(),
            Statement::CloseScope => self.scopes.close(),
            Statement::If(condition) => {
                let constant = self.condition(condition, Op::If)?;
                self.scopes.open();
                self.begin(ConstructKind::If { constant, branch_start: self.body.code.len() });
            }
            Statement::Else => {
                let constant = self.end_branch().map(|is_taken| !is_taken);
                self.emit(Op::Else);
                self.scopes.open();
                self.begin(ConstructKind::If { constant, branch_start: self.body.code.len() });
            }
            Statement::EndIf => {
                self.end_branch();
                self.emit(Op::EndIf);
            }
            Statement::While(condition) => self.begin_loop(condition.as_ref(), at)?,
            Statement::Do => {
                self.scopes.open();
                self.begin_loop(None, at)?;
            }
            Statement::EndWhile { step } => {
                self.end_loop_body();
                step.iter().try_for_each(|step| self.evaluate(step))?;
                self.emit(Op::EndLoop);
            }
            Statement::EndDo(condition) => {
                self.end_loop_body();
                self.scopes.close();
                self.condition(condition, Op::BreakUnless)?;
                self.emit(Op::EndLoop);
            }
            Statement::Switch(selector) => self.begin_switch(selector)?,
            Statement::Case(label) => self.case(label.as_ref(), at)?,
            Statement::EndSwitch => self.end_switch(),
            Statement::Break => {
                ensure!(self.open.last().is_some_and(|it| it.can_break), at, "`break` is outside any loop or `switch`");
                self.emit(Op::Break);
            }
            Statement::Continue => {
                ensure!(self.open.last().is_some_and(|it| it.can_continue), at, "`continue` is outside any loop");
                self.emit(Op::Continue);
            }
            Statement::Discard => {
                ensure!(self.session.stage == Stage::Fragment, at, "only a fragment shader can `discard`");
                self.emit(Op::Discard);
            }
            Statement::Return(value) => self.return_statement(value.as_ref(), at)?,
        }
        Ok(())
    }

    fn begin(&mut self, kind: ConstructKind) {
        let outer = self.open.last();
        self.open.push(Construct {
            can_break: !matches!(kind, ConstructKind::If { .. }) || outer.is_some_and(|outer| outer.can_break),
            can_continue: matches!(kind, ConstructKind::Loop { .. }) || outer.is_some_and(|outer| outer.can_continue),
            kind,
        });
    }

    /// For its effects.
    fn evaluate(&mut self, expression: &Expression) -> Result<()> {
        let operand = self.expression(expression)?;
        if matches!(operand.form, Form::Instance { .. }) {
            self.read(&operand)?;
        }
        self.emit(Op::Pop);
        Ok(())
    }

    /// Returns whether the branch is taken, if that is constant.
    fn end_branch(&mut self) -> Option<bool> {
        self.scopes.close();
        let ConstructKind::If { constant, branch_start } = self.open.pop()?.kind else { return None };
        if constant == Some(false) {
            self.body.code.truncate(branch_start);
            self.effects_end = self.effects_end.min(branch_start);
        }
        constant
    }

    /// Returns its value, if it is constant.
    fn condition(&mut self, expression: &Expression, test: Op) -> Result<Option<bool>> {
        let condition = self.value(expression)?;
        ensure!(condition.ty == Type::BOOL, condition.at, "a condition must be `bool`, not `{}`", condition.ty);
        self.emit(test);
        Ok(condition.constant().map(|constant| self.module.words(&constant.words) != [0]))
    }

    fn begin_loop(&mut self, condition: Option<&Condition>, at: Location) -> Result<()> {
        self.emit(Op::Loop);
        self.begin(ConstructKind::Loop { body_mark: 0 });
        match condition {
            Some(Condition::Expression(expression)) => _ = self.condition(expression, Op::BreakUnless)?,
            Some(Condition::Declaration(declaration)) => {
                self.declaration(declaration)?;
                let declared = self.named(declaration.declarators[0].name.item, at)?;
                ensure!(declared.ty == Type::BOOL, at, "a condition must be `bool`, not `{}`", declared.ty);
                self.emit(Op::BreakUnless);
            }
            None => {}
        }
        if let Some(Construct { kind: ConstructKind::Loop { body_mark }, .. }) = self.open.last_mut() {
            *body_mark = self.scopes.mark();
        }
        self.emit(Op::LoopBody);
        Ok(())
    }

    fn end_loop_body(&mut self) {
        if let Some(Construct { kind: ConstructKind::Loop { body_mark }, .. }) = self.open.pop() {
            self.scopes.forget_since(body_mark);
        }
        self.emit(Op::LoopStep);
    }

    fn innermost_switch(&mut self) -> Option<&mut OpenSwitch> {
        if let ConstructKind::Switch(switch) = &mut self.open.last_mut()?.kind { Some(switch) } else { None }
    }

    /// A label may skip the declaration of a local that is directly in a `switch`.
    pub(super) fn note_local(&mut self, local: usize) {
        if let Some(switch) = self.innermost_switch().filter(|switch| switch.depth == 0) {
            switch.table.locals.push(local);
        }
    }

    fn begin_switch(&mut self, selector: &Expression) -> Result<()> {
        let selector = self.value(selector)?;
        ensure!(selector.ty.is_integer_scalar(), selector.at, "`switch` takes an integer, not `{}`", selector.ty);
        self.begin(ConstructKind::Switch(Box::new(OpenSwitch {
            position: self.body.code.len(),
            selector: selector.ty,
            table: Switch::default(),
            labels: HashSet::new(),
            follows_label: false,
            depth: 0,
        })));
        self.emit(Op::Nothing);
        self.scopes.open();
        Ok(())
    }

    fn case(&mut self, label: Option<&Expression>, at: Location) -> Result<()> {
        let label = label.map(|label| self.value(label)).transpose()?;
        let value = label.as_ref().map(|label| self.demand_integer(label, "a label")).transpose()?;
        self.body.code.truncate(label.as_ref().map_or(usize::MAX, |label| label.code.start));
        let Some(switch) = self.innermost_switch().filter(|switch| switch.depth == 0) else {
            bail!(at, "a label must be directly inside a `switch`");
        };
        let begins_group = !std::mem::replace(&mut switch.follows_label, true);
        switch.table.groups += usize::from(begins_group);
        let group = switch.table.groups - 1;
        if let Some((label, value)) = label.zip(value) {
            ensure!(
                label.ty == switch.selector,
                at,
                "the label is `{}`, but the `switch` takes `{}`",
                label.ty,
                switch.selector
            );
            ensure!(switch.labels.insert(value as u32), at, "the `switch` has two labels for {value}");
            switch.table.cases.push((value as u32, group));
        } else {
            ensure!(switch.table.default.replace(group).is_none(), at, "the `switch` has two `default` labels");
        }
        if begins_group {
            self.emit(Op::Case);
        }
        Ok(())
    }

    fn end_switch(&mut self) {
        if let Some(Construct { kind: ConstructKind::Switch(switch), .. }) = self.open.pop() {
            self.body.code[switch.position].op = Op::Switch(Box::new(switch.table));
        }
        self.scopes.close();
        self.emit(Op::EndSwitch);
    }
}

impl OpenSwitch {
    /// Follows the statements that are not inside another construct.
    fn note(&mut self, statement: &Statement, at: Location) -> Result<()> {
        match statement {
            Statement::Case(_) => return Ok(()),
            Statement::EndSwitch => ensure!(!self.follows_label, at, "the last label of a `switch` needs a statement"),
            _ if self.table.groups == 0 => bail!(at, "a `switch` must begin with a label"),
            Statement::OpenScope => self.depth += 1,
            Statement::CloseScope => self.depth -= 1,
            _ => {}
        }
        self.follows_label = false;
        Ok(())
    }
}
