//! Bytes to tokens: drops comments and joins continued lines.

use crate::bounds;
use crate::log::{Location, Result, bail, ensure};
use crate::names::Names;
use crate::source::line_break;
use crate::token::{Lexeme, Punctuator, Token};

const BYTE_ORDER_MARK: &[u8] = b"\xEF\xBB\xBF";

pub struct Lexer<'a> {
    text: &'a [u8],
    offset: usize,
    line: u32,
    line_start: usize,
    spelling: String,
    /// Whether a backslash carries a `//` comment on to the next line.
    pub continues_comments: bool,
}

impl<'a> Lexer<'a> {
    pub fn new(text: &'a [u8]) -> Self {
        Self { text, offset: 0, line: 1, line_start: 0, spelling: String::new(), continues_comments: false }
    }

    pub fn location(&self) -> Location {
        Location { line: self.line, column: (self.offset - self.line_start) as u32 + 1 }
    }

    pub fn next(&mut self, names: &mut Names) -> Result<Token> {
        let mut spaced = false;
        loop {
            let first = self.peek();
            let at = self.location();
            let lexeme = match first {
                None => Lexeme::End,
                Some(b'\r' | b'\n') => {
                    self.pass_line_break();
                    Lexeme::Newline
                }
                Some(first) => {
                    self.offset += 1;
                    if self.skip_blank(first, at)? {
                        spaced = true;
                        continue;
                    }
                    self.lexeme(first, at, names)?
                }
            };
            return Ok(Token { lexeme, at, spaced, painted: false });
        }
    }

    /// Passes the rest of a line that is not compiled, and returns whether another line follows.
    pub fn skip_line(&mut self) -> Result<bool> {
        while let Some(byte) = self.peek() {
            if self.pass_line_break() {
                return Ok(true);
            }
            let at = self.location();
            self.offset += 1;
            self.skip_blank(byte, at)?;
        }
        Ok(false)
    }

    /// Passes the `#` of a directive, if one comes next.
    pub fn eat_hash(&mut self) -> Result<bool> {
        while let Some(byte) = self.peek().filter(|byte| !b"\r\n".contains(byte)) {
            let at = self.location();
            self.offset += 1;
            if !self.skip_blank(byte, at)? {
                return Ok(byte == b'#');
            }
        }
        Ok(false)
    }

    /// The next byte, after any continuations.
    fn peek(&mut self) -> Option<u8> {
        while let [b'\\', b'\r' | b'\n', ..] = self.text[self.offset..] {
            self.offset += 1;
            self.pass_line_break();
        }
        self.text.get(self.offset).copied()
    }

    fn eat(&mut self, byte: u8) -> bool {
        let found = self.peek() == Some(byte);
        self.offset += usize::from(found);
        found
    }

    fn pass_line_break(&mut self) -> bool {
        let length = line_break(&self.text[self.offset..]);
        if length > 0 {
            self.offset += length;
            self.line += 1;
            self.line_start = self.offset;
        }
        length > 0
    }

    /// If `first`, which has been passed, begins white space or a comment, passes the rest of it.
    fn skip_blank(&mut self, first: u8, at: Location) -> Result<bool> {
        match first {
            b' ' | b'\t' | b'\x0B' | b'\x0C' | 0 => {}
            0xEF if self.text[self.offset - 1..].starts_with(BYTE_ORDER_MARK) => self.offset += 2,
            b'/' if self.eat(b'/') => loop {
                match if self.continues_comments { self.peek() } else { self.text.get(self.offset).copied() } {
                    None | Some(b'\r' | b'\n') => break,
                    Some(_) => self.offset += 1,
                }
            },
            b'/' if self.eat(b'*') => loop {
                let Some(byte) = self.peek() else { bail!(at, "this comment never ends") };
                if !self.pass_line_break() {
                    self.offset += 1;
                }
                if byte == b'*' && self.eat(b'/') {
                    break;
                }
            },
            _ => return Ok(false),
        }
        Ok(true)
    }

    fn lexeme(&mut self, first: u8, at: Location, names: &mut Names) -> Result<Lexeme> {
        let in_word = |byte: u8| byte.is_ascii_alphanumeric() || byte == b'_';
        self.spelling.clear();
        self.spelling.push(first.into());
        let is_number = first.is_ascii_digit() || (first == b'.' && self.peek().is_some_and(|it| it.is_ascii_digit()));
        if !is_number && !in_word(first) {
            return Ok(self.punctuator().map_or(Lexeme::Stray(first), Lexeme::Punctuator));
        }
        while let Some(byte) = self.peek().filter(|&byte| in_word(byte) || (is_number && self.extends_number(byte))) {
            ensure!(
                self.spelling.len() < bounds::TOKEN_BYTES,
                at,
                "a word has over {} characters",
                bounds::TOKEN_BYTES
            );
            self.spelling.push(byte.into());
            self.offset += 1;
        }
        let symbol = names.intern(&self.spelling);
        Ok(if is_number { Lexeme::Number(symbol) } else { Lexeme::Word(symbol) })
    }

    fn extends_number(&self, byte: u8) -> bool {
        match byte {
            b'.' => true,
            b'+' | b'-' => self.spelling.ends_with(['e', 'E']) && !self.spelling.contains(['x', 'X']),
            _ => false,
        }
    }

    /// The longest punctuator. Every prefix of one is itself one.
    fn punctuator(&mut self) -> Option<Punctuator> {
        let mut found = Punctuator::spelled(&self.spelling)?;
        while let Some(byte) = self.peek().filter(u8::is_ascii_punctuation) {
            self.spelling.push(byte.into());
            let Some(longer) = Punctuator::spelled(&self.spelling) else { break };
            found = longer;
            self.offset += 1;
        }
        Some(found)
    }
}
