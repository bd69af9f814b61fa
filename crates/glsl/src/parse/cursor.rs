//! The parser's view of the tokens: words told apart, and numbers read.

use super::keywords::{Class, Keyword, classify};
use crate::dialect::{Feature, NEVER, Session};
use crate::log::{Location, Message, Result, bail, ensure, message};
use crate::names::Symbol;
use crate::syntax::{Located, Qualifier};
use crate::token::{Lexeme, Punctuator, Token, integer_value};
use crate::types::Scalar;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Terminal {
    Name(Symbol),
    Keyword(Keyword),
    Number(Symbol),
    Punctuator(Punctuator),
    Other,
    End,
}

const ES_NAME_BYTES: usize = 1024;

pub struct Cursor<'a, 'o> {
    pub session: &'a mut Session<'o>,
    /// Never empty: the end stays.
    tokens: &'a [Token],
    /// By symbol.
    classes: Vec<Option<Class>>,
    /// By token: for a `[` that is closed, the tokens up to and with its `]`.
    bracket_lengths: Vec<u32>,
}

impl<'a, 'o> Cursor<'a, 'o> {
    pub fn new(tokens: &'a [Token], session: &'a mut Session<'o>) -> Self {
        let mut classes = vec![None; session.names.len()];
        let mut bracket_lengths = vec![0; tokens.len()];
        let mut open = Vec::new();
        for (position, token) in tokens.iter().enumerate() {
            match token.lexeme {
                Lexeme::Word(word) => {
                    _ = classes[word.index()].get_or_insert_with(|| classify(&session.names[word], session))
                }
                Lexeme::Punctuator(Punctuator::LeftBracket) => open.push(position),
                Lexeme::Punctuator(Punctuator::RightBracket) => {
                    if let Some(start) = open.pop() {
                        bracket_lengths[start] = (position + 1 - start) as u32;
                    }
                }
                _ => {}
            }
        }
        Self { session, tokens, classes, bracket_lengths }
    }

    pub fn at(&self) -> Location {
        self.tokens[0].at
    }

    fn lexeme(&self, ahead: usize) -> Lexeme {
        self.tokens.get(ahead).map_or(Lexeme::End, |token| token.lexeme)
    }

    pub fn peek(&self) -> Terminal {
        self.look(0)
    }

    pub fn look(&self, ahead: usize) -> Terminal {
        match self.lexeme(ahead) {
            Lexeme::Word(word) => match self.classes[word.index()] {
                Some(Class::Keyword(keyword)) => Terminal::Keyword(keyword),
                Some(Class::Either { keyword, feature, reserved })
                    if self.acts_as(keyword, feature, reserved, ahead) =>
                {
                    Terminal::Keyword(keyword)
                }
                _ => Terminal::Name(word),
            },
            Lexeme::Number(text) => Terminal::Number(text),
            Lexeme::Punctuator(punctuator) => Terminal::Punctuator(punctuator),
            Lexeme::Stray(_) | Lexeme::Newline => Terminal::Other,
            Lexeme::End => Terminal::End,
        }
    }

    /// Whether a word that could be a name stands where only the keyword makes sense.
    fn acts_as(&self, keyword: Keyword, feature: Feature, reserved: bool, ahead: usize) -> bool {
        let before_word = matches!(self.lexeme(ahead + 1), Lexeme::Word(_));
        let before_paren = self.lexeme(ahead + 1) == Lexeme::Punctuator(Punctuator::LeftParen);
        match keyword {
            Keyword::Qualifier(Qualifier::Layout) => before_paren && (reserved || self.precedes_storage(ahead + 1)),
            Keyword::Qualifier(_) | Keyword::Precision => before_word,
            Keyword::Type(_) => (before_word || before_paren) && (reserved || self.session.could_have(feature)),
            _ => reserved && before_paren,
        }
    }

    /// Whether a short list in brackets starts here, and a word follows it.
    fn precedes_storage(&self, open: usize) -> bool {
        let close = (open..open + 16).find(|&it| self.lexeme(it) == Lexeme::Punctuator(Punctuator::RightParen));
        close.is_some_and(|close| matches!(self.lexeme(close + 1), Lexeme::Word(_)))
    }

    /// Takes the next terminal, checking that the language allows the word to be what it is here.
    pub fn advance(&mut self) -> Result<Terminal> {
        let terminal = self.peek();
        let at = self.at();
        if let Lexeme::Word(word) = self.lexeme(0) {
            let spelling = |session: &Session| session.names[word].clone();
            let is_too_long = self.session.names[word].len() > ES_NAME_BYTES && self.session.version.since(NEVER, 300);
            ensure!(!is_too_long, at, "a name has over {ES_NAME_BYTES} characters");
            match (self.classes[word.index()], terminal) {
                (Some(Class::Either { feature, .. }), Terminal::Keyword(_)) => {
                    self.session.require(feature, at, format_args!("`{}`", spelling(self.session)))?;
                }
                (Some(Class::Reserved | Class::Either { reserved: true, .. }), _) => {
                    let version = self.session.version;
                    self.session.tolerate(at, format_args!("`{}` is reserved in {version}", spelling(self.session)))?;
                }
                _ => {}
            }
        }
        self.skip();
        Ok(terminal)
    }

    fn skip(&mut self) {
        self.tokens = &self.tokens[usize::from(self.tokens.len() > 1)..];
    }

    pub fn is(&self, punctuator: Punctuator) -> bool {
        self.tokens[0].is(punctuator)
    }

    pub fn eat(&mut self, punctuator: Punctuator) -> bool {
        let found = self.is(punctuator);
        if found {
            self.skip();
        }
        found
    }

    pub fn eat_keyword(&mut self, keyword: Keyword) -> Result<bool> {
        Ok(self.peek() == Terminal::Keyword(keyword) && self.advance().map(|_| true)?)
    }

    pub fn expect(&mut self, punctuator: Punctuator) -> Result<()> {
        if self.eat(punctuator) { Ok(()) } else { Err(self.unexpected(&format!("`{}`", punctuator.text()))) }
    }

    pub fn name(&mut self) -> Result<Located<Symbol>> {
        self.optional_name()?.ok_or_else(|| self.unexpected("a name"))
    }

    pub fn optional_name(&mut self) -> Result<Option<Located<Symbol>>> {
        let at = self.at();
        let Terminal::Name(item) = self.peek() else { return Ok(None) };
        self.advance()?;
        Ok(Some(Located { at, item }))
    }

    /// A word inside `layout(...)`, where nothing is reserved.
    pub fn any_word(&mut self) -> Result<Symbol> {
        let Lexeme::Word(word) = self.lexeme(0) else { return Err(self.unexpected("a layout qualifier")) };
        self.skip();
        Ok(word)
    }

    #[cold]
    pub fn unexpected(&self, wanted: &str) -> Box<Message> {
        let found = self.lexeme(0).describe(&self.session.names);
        message(self.at(), format_args!("syntax error: expected {wanted}, but found {found}"))
    }

    /// The terminal after the next one, and after anything in square brackets that follows that.
    pub fn after_brackets(&self) -> Terminal {
        self.look(
            1 + self
                .bracket_lengths
                .get(self.bracket_lengths.len() + 1 - self.tokens.len())
                .map_or(0, |&it| it as usize),
        )
    }

    /// Takes a number, and returns its type and bits.
    pub fn number(&mut self) -> Result<(Scalar, u32)> {
        let at = self.at();
        let Terminal::Number(symbol) = self.peek() else { return Err(self.unexpected("a number")) };
        self.skip();
        let text = self.session.names[symbol].clone();
        if text.contains(['.', 'e', 'E']) && !text.contains(['x', 'X']) {
            let digits = text.strip_suffix(['f', 'F']);
            let Ok(value) = digits.unwrap_or(&text).parse::<f32>() else { bail!(at, "`{text}` is not a number") };
            if digits.is_some() {
                // It came with GLSL 1.20, but desktop drivers take it earlier.
                self.session.require(Feature::since(110, 300), at, format_args!("the suffix of `{text}`"))?;
            }
            return Ok((Scalar::Float, value.to_bits()));
        }
        let digits = text.strip_suffix(['u', 'U']);
        let Some(value) = integer_value(digits.unwrap_or(&text)) else { bail!(at, "`{text}` is not a number") };
        if digits.is_some() {
            self.session.require(Feature::GLSL_130, at, format_args!("the suffix of `{text}`"))?;
        }
        let fits = value <= u32::MAX.into() || !self.session.has(Feature::GLSL_130);
        ensure!(fits, at, "`{text}` does not fit in 32 bits");
        Ok((if digits.is_some() { Scalar::Uint } else { Scalar::Int }, value as u32))
    }
}
