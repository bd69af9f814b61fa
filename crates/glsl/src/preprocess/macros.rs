//! Macros and their expansion.
//!
//! Tokens wait on a stack. Expanding a macro pushes its replacement above a marker, and the macro is disabled until
//! that marker is popped, which is how C keeps a macro from expanding inside itself.

use std::collections::HashMap;
use std::rc::Rc;

use super::lexer::Lexer;
use crate::bounds;
use crate::dialect::Session;
use crate::log::{Location, Result, bail, ensure};
use crate::names::Symbol;
use crate::token::{Lexeme, Punctuator, Token};

#[derive(Debug)]
pub enum Macro {
    Line,
    File,
    Text(Definition),
}

#[derive(Debug)]
pub struct Definition {
    /// Each parameter's position. A macro without brackets has `None`.
    pub parameters: Option<HashMap<Symbol, usize>>,
    pub body: Vec<Token>,
}

impl Definition {
    pub fn is_same_as(&self, other: &Self) -> bool {
        let spelling = |(index, token): (usize, &Token)| (token.lexeme, index > 0 && token.spaced);
        self.parameters == other.parameters
            && self.body.iter().enumerate().map(spelling).eq(other.body.iter().enumerate().map(spelling))
    }

    fn parameter(&self, token: &Token) -> Option<usize> {
        let Lexeme::Word(word) = token.lexeme else { return None };
        self.parameters.as_ref()?.get(&word).copied()
    }
}

#[derive(Clone, Default)]
struct Entry {
    meaning: Option<Rc<Macro>>,
    expanding: bool,
}

enum Waiting {
    Token(Token),
    EndOfMacro(Symbol),
}

#[derive(Default)]
pub struct Macros {
    /// By symbol.
    entries: Vec<Entry>,
    waiting: Vec<Waiting>,
    work: usize,
    depth: usize,
    /// While an `#if` is expanded, the word `defined`.
    defined: Option<Symbol>,
}

impl Macros {
    pub fn get(&self, name: Symbol) -> Option<&Macro> {
        self.entries.get(name.index())?.meaning.as_deref()
    }

    pub fn set(&mut self, name: Symbol, meaning: Option<Macro>) {
        if self.entries.len() <= name.index() {
            self.entries.resize(name.index() + 1, Entry::default());
        }
        self.entries[name.index()].meaning = meaning.map(Rc::new);
    }

    /// Expands the operand of `#if`, where `defined` is an operator.
    pub fn expand_condition(&mut self, tokens: &[Token], session: &mut Session) -> Result<Vec<Token>> {
        self.defined = Some(session.names.intern("defined"));
        let expanded = self.expand(tokens, session);
        self.defined = None;
        expanded
    }

    /// Expands tokens by themselves: nothing that follows them can complete a macro call.
    pub fn expand(&mut self, tokens: &[Token], session: &mut Session) -> Result<Vec<Token>> {
        let mut output = Vec::new();
        let Some(first) = tokens.first() else { return Ok(output) };
        ensure!(self.depth < bounds::PREPROCESSOR_NESTING, first.at, "macro calls are nested too deeply");
        self.charge(tokens.len(), first.at, session)?;
        self.depth += 1;
        self.waiting.push(Waiting::Token(Token { lexeme: Lexeme::End, ..*first }));
        self.waiting.extend(tokens.iter().rev().copied().map(Waiting::Token));
        self.expand_to_end(&mut |_, _| unreachable!("the end is waiting"), &mut output, session)?;
        self.depth -= 1;
        Ok(output)
    }

    /// Expands the waiting tokens, then those that `source` gives, until one is the end. Returns that one.
    pub fn expand_to_end(&mut self, source: Source, output: &mut Vec<Token>, session: &mut Session) -> Result<Token> {
        loop {
            let mut token = self.take(source, session)?;
            match token.lexeme {
                Lexeme::End => return Ok(token),
                Lexeme::Word(word) if Some(word) == self.defined => token = self.defined_operator(source, session)?,
                Lexeme::Word(word) if !token.painted && self.replace(word, token, source, session)? => continue,
                _ => {}
            }
            ensure!(output.len() < bounds::TOKENS, token.at, "the shader has over {} tokens", bounds::TOKENS);
            session.room.claim(bounds::cost::TOKEN)?;
            output.push(token);
        }
    }

    fn take(&mut self, source: Source, session: &mut Session) -> Result<Token> {
        let mut token = loop {
            match self.waiting.pop() {
                Some(Waiting::Token(token)) => break token,
                Some(Waiting::EndOfMacro(name)) => self.entries[name.index()].expanding = false,
                None => break source(self, session)?,
            }
        };
        if let Lexeme::Word(word) = token.lexeme {
            token.painted |= self.entries.get(word.index()).is_some_and(|entry| entry.expanding);
        }
        Ok(token)
    }

    fn charge(&mut self, work: usize, at: Location, session: &mut Session) -> Result<()> {
        self.work += work;
        ensure!(self.work <= bounds::EXPANSION_WORK, at, "macros expand to over {} tokens", bounds::EXPANSION_WORK);
        Ok(session.room.claim(work * bounds::cost::EXPANSION)?)
    }

    #[inline(never)] // Kept out of the recursion's stack frames, as are the others so marked.
    fn defined_operator(&mut self, source: Source, session: &mut Session) -> Result<Token> {
        let mut operand = self.take(source, session)?;
        let bracketed = operand.is(Punctuator::LeftParen);
        if bracketed {
            operand = self.take(source, session)?;
        }
        let Lexeme::Word(name) = operand.lexeme else { bail!(operand.at, "`defined` needs a macro's name") };
        ensure!(
            !bracketed || self.take(source, session)?.is(Punctuator::RightParen),
            operand.at,
            "`defined` lacks `)`"
        );
        Ok(number(self.get(name).is_some().into(), operand, session))
    }

    /// If `token` begins a macro call, makes its replacement wait to be read.
    fn replace(&mut self, name: Symbol, token: Token, source: Source, session: &mut Session) -> Result<bool> {
        let Some(meaning) = self.entries.get(name.index()).and_then(|entry| entry.meaning.clone()) else {
            return Ok(false);
        };
        let Macro::Text(definition) = &*meaning else {
            let position = session.lines.position(token.at);
            let value = if matches!(*meaning, Macro::Line) { position.line } else { position.source_string };
            self.waiting.push(Waiting::Token(number(value, token, session)));
            return Ok(true);
        };
        let mut arguments = Vec::new();
        let mut at = token.at;
        if let Some(parameters) = &definition.parameters {
            let next = self.take(source, session)?;
            if !next.is(Punctuator::LeftParen) {
                self.waiting.push(Waiting::Token(next));
                return Ok(false);
            }
            let end;
            (arguments, end) = self.arguments(name, parameters.len(), token.at, source, session)?;
            // As in C, the body's `__LINE__` is the line on which the call ends.
            at = if end.line == at.line { at } else { end };
        }
        for (index, part) in definition.body.iter().enumerate() {
            if let Some(parameter) = definition.parameter(part).filter(|_| !is_pasted(&definition.body, index))
                && arguments[parameter].expanded.is_none()
            {
                arguments[parameter].expanded = Some(self.expand(&arguments[parameter].written, session)?);
            }
        }
        self.substitute(name, definition, &arguments, at, session)?;
        Ok(true)
    }

    #[inline(never)]
    fn arguments(
        &mut self,
        name: Symbol,
        wanted: usize,
        at: Location,
        source: Source,
        session: &mut Session,
    ) -> Result<(Vec<Argument>, Location)> {
        let mut arguments = Vec::new();
        let mut written = Vec::new();
        let mut brackets = 0;
        let mut end = at;
        while arguments.len() <= wanted {
            let token = self.take(source, session)?;
            self.charge(1, at, session)?;
            ensure!(token.lexeme != Lexeme::End, at, "the call of the macro `{}` never ends", session.names[name]);
            end = token.at;
            let closes = token.is(Punctuator::RightParen);
            if brackets > 0 || !(closes || token.is(Punctuator::Comma)) {
                brackets += i32::from(token.is(Punctuator::LeftParen)) - i32::from(closes);
                written.push(token);
                continue;
            }
            if wanted > 0 || !written.is_empty() || !closes {
                arguments.push(Argument { written: std::mem::take(&mut written), expanded: None });
            }
            if closes {
                break;
            }
        }
        ensure!(arguments.len() == wanted, at, "the macro `{}` takes {wanted} arguments", session.names[name]);
        Ok((arguments, end))
    }

    #[inline(never)]
    fn substitute(
        &mut self,
        name: Symbol,
        definition: &Definition,
        arguments: &[Argument],
        at: Location,
        session: &mut Session,
    ) -> Result<()> {
        let mut replacement: Vec<Token> = Vec::new();
        // Where the left operand of a `##` would start. An empty argument leaves nothing to paste to.
        let mut operand_start = 0;
        for (index, part) in definition.body.iter().enumerate().filter(|(_, part)| !part.is(Punctuator::Paste)) {
            let own = [Token { at, ..*part }];
            let mut tokens: &[Token] = match definition.parameter(part).map(|parameter| &arguments[parameter]) {
                Some(Argument { expanded: Some(expanded), .. }) if !is_pasted(&definition.body, index) => expanded,
                Some(argument) => &argument.written,
                None => &own,
            };
            let bytes: usize = tokens.iter().map(|token| token.lexeme.text(&session.names).len()).sum();
            self.charge(tokens.len().max(1) + bytes / 64, at, session)?;
            if index == 0 || !definition.body[index - 1].is(Punctuator::Paste) {
                operand_start = replacement.len();
            } else if let (Some(left), [right, rest @ ..]) = (replacement[operand_start..].last_mut(), tokens) {
                *left = self.paste(*left, *right, session)?;
                tokens = rest;
            }
            replacement.extend_from_slice(tokens);
        }
        self.entries[name.index()].expanding = true;
        self.waiting.push(Waiting::EndOfMacro(name));
        self.waiting.extend(replacement.into_iter().rev().map(Waiting::Token));
        Ok(())
    }

    fn paste(&mut self, left: Token, right: Token, session: &mut Session) -> Result<Token> {
        let text = format!("{}{}", left.lexeme.text(&session.names), right.lexeme.text(&session.names));
        self.charge(text.len(), left.at, session)?;
        let mut lexer = Lexer::new(text.as_bytes());
        match [lexer.next(&mut session.names), lexer.next(&mut session.names)] {
            [Ok(Token { lexeme, .. }), Ok(Token { lexeme: Lexeme::End, .. })] if lexeme != Lexeme::End => {
                Ok(Token { lexeme, painted: false, ..left })
            }
            _ => bail!(left.at, "`##` makes `{text}`, which is not a token"),
        }
    }
}

/// Gives the next token of the shader. It may obey directives on the way.
pub type Source<'a> = &'a mut dyn FnMut(&mut Macros, &mut Session) -> Result<Token>;

struct Argument {
    written: Vec<Token>,
    expanded: Option<Vec<Token>>,
}

fn is_pasted(body: &[Token], index: usize) -> bool {
    body[index.saturating_sub(1)..body.len().min(index + 2)].iter().any(|token| token.is(Punctuator::Paste))
}

#[inline(never)]
pub fn number(value: u32, like: Token, session: &mut Session) -> Token {
    Token { lexeme: Lexeme::Number(session.names.intern(&value.to_string())), ..like }
}
