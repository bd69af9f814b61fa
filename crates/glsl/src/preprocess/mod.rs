//! The preprocessor: bytes in, tokens out.
//!
//! It is not `glsl-lang-pp`, because a shader is untrusted: expansion must stop at a budget of work and of stack, and
//! that crate has no place to impose either. It also wants UTF-8, where shaders have any bytes in their comments.

mod condition;
mod language;
mod lexer;
mod macros;

use std::collections::HashMap;

use self::condition::Evaluator;
use self::lexer::Lexer;
use self::macros::{Definition, Macro, Macros};
use crate::bounds;
use crate::dialect::{NEVER, Session};
use crate::log::{Location, Result, bail, ensure};
use crate::names::Symbol;
use crate::stage::Stage;
use crate::token::{Lexeme, Punctuator, Token};

/// The shader's tokens, the last of which is the end. Also fixes the session's version and extensions.
pub fn preprocess(text: &[u8], session: &mut Session) -> Result<Vec<Token>> {
    let mut reader = Reader {
        lexer: Lexer::new(text),
        groups: Vec::new(),
        at_line_start: true,
        version_known: false,
        seen_code: false,
        open_braces: 0,
        defined_tokens: 0,
    };
    let mut tokens = Vec::new();
    let end =
        Macros::default().expand_to_end(&mut |macros, session| reader.next(macros, session), &mut tokens, session)?;
    if let Some(group) = reader.groups.last() {
        bail!(group.at, "this `#if` has no `#endif`");
    }
    tokens.push(end);
    Ok(tokens)
}

/// An open `#if`.
struct Group {
    at: Location,
    /// Whether the present branch is compiled.
    active: bool,
    /// Whether a branch has been compiled, or none may be.
    decided: bool,
    seen_else: bool,
}

/// Obeys the directives, and yields the tokens between them.
struct Reader<'a> {
    lexer: Lexer<'a>,
    groups: Vec<Group>,
    at_line_start: bool,
    version_known: bool,
    seen_code: bool,
    open_braces: i32,
    defined_tokens: usize,
}

impl Reader<'_> {
    fn next(&mut self, macros: &mut Macros, session: &mut Session) -> Result<Token> {
        loop {
            let token = self.lexer.next(&mut session.names)?;
            if token.lexeme == Lexeme::Newline {
                self.at_line_start = true;
            } else if self.at_line_start && token.is(Punctuator::Hash) {
                self.directive(macros, session)?;
                self.skip_inactive_lines(macros, session)?;
            } else {
                self.fix_version(macros, session)?;
                self.at_line_start = false;
                self.seen_code = true;
                self.open_braces +=
                    i32::from(token.is(Punctuator::LeftBrace)) - i32::from(token.is(Punctuator::RightBrace));
                return Ok(token);
            }
        }
    }

    fn is_active(&self) -> bool {
        self.groups.last().is_none_or(|group| group.active)
    }

    fn skip_inactive_lines(&mut self, macros: &mut Macros, session: &mut Session) -> Result<()> {
        while !self.is_active() {
            if self.lexer.eat_hash()? {
                self.directive(macros, session)?;
            } else if !self.lexer.skip_line()? {
                break;
            }
        }
        Ok(())
    }

    fn fix_version(&mut self, macros: &mut Macros, session: &mut Session) -> Result<()> {
        if !std::mem::replace(&mut self.version_known, true) {
            self.lexer.continues_comments = session.version.since(420, 300);
            language::predefine(macros, session)?;
        }
        Ok(())
    }

    fn rest_of_line(&mut self, session: &mut Session) -> Result<Vec<Token>> {
        let mut tokens = Vec::new();
        loop {
            let token = self.lexer.next(&mut session.names)?;
            if matches!(token.lexeme, Lexeme::Newline | Lexeme::End) {
                return Ok(tokens);
            }
            ensure!(tokens.len() < bounds::TOKENS, token.at, "a directive has over {} tokens", bounds::TOKENS);
            session.room.claim(bounds::cost::TOKEN)?;
            tokens.push(token);
        }
    }

    /// Obeys the line after a `#`.
    fn directive(&mut self, macros: &mut Macros, session: &mut Session) -> Result<()> {
        let line = self.rest_of_line(session)?;
        let Some((first, operands)) = line.split_first() else { return self.fix_version(macros, session) };
        let name = first.lexeme.text(&session.names).into_owned();
        let at = first.at;
        if name == "version" && !self.version_known {
            let spare = language::version(operands, at, session)?;
            self.fix_version(macros, session)?;
            return refuse_spare(spare, session);
        }
        self.fix_version(macros, session)?;
        match &*name {
            "if" | "ifdef" | "ifndef" => {
                ensure!(self.groups.len() < bounds::NESTING, at, "`#if` is nested over {} deep", bounds::NESTING);
                let enclosing = self.is_active();
                let active = enclosing && holds(&name, operands, at, macros, session)?;
                self.groups.push(Group { at, active, decided: active || !enclosing, seen_else: false });
            }
            "elif" | "else" | "endif" => {
                let Some(mut group) = self.groups.pop() else { bail!(at, "`#{name}` has no `#if`") };
                if name != "elif" && self.is_active() {
                    refuse_spare(operands, session)?;
                }
                if name != "endif" {
                    ensure!(!group.seen_else, at, "`#{name}` comes after `#else`");
                    group.seen_else = name == "else";
                    group.active = !group.decided && (group.seen_else || holds("if", operands, at, macros, session)?);
                    group.decided |= group.active;
                    self.groups.push(group);
                }
            }
            _ if !self.is_active() => {}
            "define" => {
                self.defined_tokens += operands.len();
                ensure!(self.defined_tokens <= bounds::TOKENS, at, "the macros have over {} tokens", bounds::TOKENS);
                define(operands, at, macros, session)?;
            }
            "undef" => {
                macros.set(changeable_name(operands, at, session)?, None);
                refuse_spare(&operands[1..], session)?;
            }
            "extension" => {
                if self.seen_code {
                    session.tolerate(at, format_args!("`#extension` comes after code"))?;
                }
                refuse_spare(language::extension(operands, at, session)?, session)?;
            }
            "line" => self.renumber(&macros.expand(operands, session)?, at, session)?,
            "pragma" => self.pragma(&spell(operands, session).replace(' ', ""), at, session)?,
            "error" => bail!(at, "#error{}", spell(operands, session)),
            "version" => bail!(at, "`#version` must come before everything else"),
            _ => bail!(at, "`#{name}` is not a directive"),
        }
        Ok(())
    }

    fn pragma(&self, text: &str, at: Location, session: &mut Session) -> Result<()> {
        match text {
            "STDGLinvariant(all)" => {
                let is_forbidden = session.stage == Stage::Fragment && session.version.since(NEVER, 300);
                ensure!(!is_forbidden, at, "a fragment shader cannot have `invariant(all)`");
                session.is_all_invariant = true;
            }
            "optimize(on)" | "optimize(off)" | "debug(on)" | "debug(off)" if self.open_braces > 0 => {
                session.tolerate(at, format_args!("`#pragma {text}` must be outside any function"))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn renumber(&mut self, operands: &[Token], at: Location, session: &mut Session) -> Result<()> {
        let mut evaluator = Evaluator { tokens: operands, session, at };
        let line = evaluator.expression()? as u32;
        let source_string = match evaluator.tokens {
            [] | [Token { lexeme: Lexeme::Stray(_), .. }, ..] => session.lines.position(at).source_string,
            _ => evaluator.expression()? as u32,
        };
        let used = operands.len() - evaluator.tokens.len();
        // Before 3.30, the number is that of the directive's own line.
        let next_line = line.wrapping_add((!session.version.since(330, 100)).into());
        session.lines.renumber(self.lexer.location().line, next_line, source_string);
        refuse_spare(&operands[used..], session)
    }
}

/// Whether the condition of `#if`, `#ifdef` or `#ifndef` holds.
fn holds(
    directive: &str,
    operands: &[Token],
    at: Location,
    macros: &mut Macros,
    session: &mut Session,
) -> Result<bool> {
    if directive == "if" {
        let tokens = macros.expand_condition(operands, session)?;
        let mut evaluator = Evaluator { tokens: &tokens, session, at };
        let value = evaluator.expression()?;
        let used = tokens.len() - evaluator.tokens.len();
        refuse_spare(&tokens[used..], session)?;
        return Ok(value != 0);
    }
    let [Token { lexeme: Lexeme::Word(name), .. }, spare @ ..] = operands else {
        bail!(at, "`#{directive}` needs a macro's name");
    };
    refuse_spare(spare, session)?;
    Ok(macros.get(*name).is_some() == (directive == "ifdef"))
}

fn refuse_spare(tokens: &[Token], session: &mut Session) -> Result<()> {
    let Some(token) = tokens.first() else { return Ok(()) };
    let spare = token.lexeme.describe(&session.names);
    session.tolerate(token.at, format_args!("the directive should end before {spare}"))
}

/// The start of a line's text, for a message.
fn spell(tokens: &[Token], session: &Session) -> String {
    let spell = |token: &Token| format!("{}{}", if token.spaced { " " } else { "" }, token.lexeme.text(&session.names));
    tokens.iter().take(100).map(spell).collect()
}

/// The operand of `#define` or `#undef`.
fn changeable_name(operands: &[Token], at: Location, session: &Session) -> Result<Symbol> {
    let Some(&Token { lexeme: Lexeme::Word(symbol), at, .. }) = operands.first() else {
        bail!(at, "the directive needs a macro's name");
    };
    let name = &*session.names[symbol];
    let is_predefined = matches!(name, "__LINE__" | "__FILE__" | "__VERSION__");
    let reserved = name.starts_with("GL_") || (is_predefined && session.version.es);
    ensure!(!reserved, at, "the macro name `{name}` is reserved");
    Ok(symbol)
}

fn define(operands: &[Token], at: Location, macros: &mut Macros, session: &mut Session) -> Result<()> {
    let name = changeable_name(operands, at, session)?;
    let (parameters, body) = match &operands[1..] {
        [open, rest @ ..] if open.is(Punctuator::LeftParen) && !open.spaced => {
            let close = rest.iter().position(|token| token.is(Punctuator::RightParen));
            let Some(close) = close else { bail!(open.at, "the macro's parameters lack `)`") };
            (Some(parameters(&rest[..close], open.at, session)?), &rest[close + 1..])
        }
        body => (None, body),
    };
    if let Some(paste) = body.iter().find(|token| token.is(Punctuator::Paste)) {
        ensure!(!session.version.es, paste.at, "`##` is not in {}", session.version);
        let dangles = body[0].is(Punctuator::Paste) || body[body.len() - 1].is(Punctuator::Paste);
        ensure!(!dangles, paste.at, "`##` needs a token on each side");
    }
    if let Some(hash) = body.iter().find(|token| token.is(Punctuator::Hash)) {
        bail!(hash.at, "a macro cannot have `#`");
    }
    let definition = Definition { parameters, body: body.to_vec() };
    if let Some(earlier) = macros.get(name) {
        let is_same = matches!(earlier, Macro::Text(earlier) if earlier.is_same_as(&definition));
        ensure!(is_same, at, "the macro `{}` is redefined differently", session.names[name]);
    }
    macros.set(name, Some(Macro::Text(definition)));
    Ok(())
}

fn parameters(list: &[Token], at: Location, session: &Session) -> Result<HashMap<Symbol, usize>> {
    let mut parameters = HashMap::new();
    for parameter in list.split(|token| token.is(Punctuator::Comma)).filter(|_| !list.is_empty()) {
        let [Token { lexeme: Lexeme::Word(name), .. }] = *parameter else {
            bail!(at, "a macro's parameters must be names");
        };
        let repeated = parameters.insert(name, parameters.len()).is_some();
        ensure!(!repeated, at, "the macro has two parameters named `{}`", session.names[name]);
    }
    Ok(parameters)
}
