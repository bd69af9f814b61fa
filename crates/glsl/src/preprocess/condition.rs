//! The integer expressions of `#if` and `#line`.

use crate::bounds;
use crate::dialect::Session;
use crate::log::{Location, Result, bail, ensure};
use crate::token::{Lexeme, Punctuator, Token, integer_value};

pub struct Evaluator<'a> {
    /// What remains, with macros already expanded.
    pub tokens: &'a [Token],
    pub session: &'a Session<'a>,
    pub at: Location,
}

impl Evaluator<'_> {
    pub fn expression(&mut self) -> Result<i64> {
        self.binary(0, true, 0)
    }

    /// Operators that bind tighter than `floor`. Only a `live` operand, which `&&` or `||` does not skip, can be wrong.
    fn binary(&mut self, floor: u8, live: bool, depth: usize) -> Result<i64> {
        let mut left = self.unary(live, depth)?;
        while let [Token { lexeme: Lexeme::Punctuator(operator), .. }, rest @ ..] = self.tokens
            && let Some(precedence) = operator.precedence().filter(|&precedence| precedence > floor)
        {
            self.tokens = rest;
            let skipped = (*operator == Punctuator::And && left == 0) || (*operator == Punctuator::Or && left != 0);
            let right = self.binary(precedence, live && !skipped, depth + 1)?;
            let divides = matches!(operator, Punctuator::Slash | Punctuator::Percent);
            ensure!(!(live && divides && right == 0), self.at, "a directive divides by zero");
            ensure!(*operator != Punctuator::Xor, self.at, "the preprocessor has no `^^`");
            left = apply(*operator, left, right);
        }
        Ok(left)
    }

    fn unary(&mut self, live: bool, depth: usize) -> Result<i64> {
        ensure!(depth < bounds::PREPROCESSOR_NESTING, self.at, "a directive's expression is nested too deeply");
        let Some((token, rest)) = self.tokens.split_first() else { bail!(self.at, "a directive lacks an operand") };
        self.tokens = rest;
        Ok(match token.lexeme {
            Lexeme::Punctuator(Punctuator::Plus) => self.unary(live, depth + 1)?,
            Lexeme::Punctuator(Punctuator::Minus) => self.unary(live, depth + 1)?.wrapping_neg(),
            Lexeme::Punctuator(Punctuator::Tilde) => !self.unary(live, depth + 1)?,
            Lexeme::Punctuator(Punctuator::Bang) => (self.unary(live, depth + 1)? == 0).into(),
            Lexeme::Punctuator(Punctuator::LeftParen) => {
                let value = self.binary(0, live, depth + 1)?;
                ensure!(self.tokens.first().is_some_and(|it| it.is(Punctuator::RightParen)), token.at, "`(` lacks `)`");
                self.tokens = &self.tokens[1..];
                value
            }
            _ => self.primary(token, live)?,
        })
    }

    #[inline(never)]
    fn primary(&self, token: &Token, live: bool) -> Result<i64> {
        let names = &self.session.names;
        match token.lexeme {
            Lexeme::Word(name) if live && self.session.version.es => {
                bail!(token.at, "`{}` is not defined", names[name])
            }
            Lexeme::Word(_) => Ok(0),
            Lexeme::Number(text) => match integer_value(names[text].strip_suffix(['u', 'U']).unwrap_or(&names[text])) {
                Some(value) => Ok(value as i64),
                None => bail!(token.at, "a directive needs an integer, not `{}`", names[text]),
            },
            other => bail!(token.at, "a directive needs an integer, not {}", other.describe(names)),
        }
    }
}

fn apply(operator: Punctuator, left: i64, right: i64) -> i64 {
    match operator {
        Punctuator::Or => (left != 0 || right != 0).into(),
        Punctuator::And => (left != 0 && right != 0).into(),
        Punctuator::Bar => left | right,
        Punctuator::Caret => left ^ right,
        Punctuator::Ampersand => left & right,
        Punctuator::Equal => (left == right).into(),
        Punctuator::NotEqual => (left != right).into(),
        Punctuator::Less => (left < right).into(),
        Punctuator::Greater => (left > right).into(),
        Punctuator::LessEqual => (left <= right).into(),
        Punctuator::GreaterEqual => (left >= right).into(),
        Punctuator::ShiftLeft => left.wrapping_shl(right as u32),
        Punctuator::ShiftRight => left.wrapping_shr(right as u32),
        Punctuator::Plus => left.wrapping_add(right),
        Punctuator::Minus => left.wrapping_sub(right),
        Punctuator::Star => left.wrapping_mul(right),
        Punctuator::Slash => left.checked_div(right).unwrap_or(0),
        _ => left.checked_rem(right).unwrap_or(0),
    }
}
