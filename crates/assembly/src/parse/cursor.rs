//! The parser's place in the text.
//!
//! There is no list of tokens, since only the grammar can split `0..3`, `1.5.x` and `2D`. The parser asks for what it
//! expects, and the cursor always rests after the white space and comments that follow.

use std::fmt;

use crate::error::{Error, is_line_break};

pub type Result<T> = std::result::Result<T, Error>;

/// A run of letters, digits, underscores and dollar signs, which may be empty. It prints as messages quote it.
#[derive(Clone, Copy, Debug)]
pub struct Word<'a> {
    pub text: &'a str,
    pub position: usize,
}

impl fmt::Display for Word<'_> {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        const SHOWN: usize = 64;
        let ellipsis = if self.text.len() > SHOWN { "..." } else { "" };
        write!(formatter, "`{:.SHOWN$}{ellipsis}`", self.text)
    }
}

/// Copy it to look ahead.
#[derive(Clone, Copy)]
pub struct Cursor<'a> {
    pub source: &'a [u8],
    position: usize,
}

impl<'a> Cursor<'a> {
    pub fn new(source: &'a [u8]) -> Self {
        let mut cursor = Self { source, position: 0 };
        const BYTE_ORDER_MARK: &[u8] = "\u{feff}".as_bytes();
        cursor.advance(if source.starts_with(BYTE_ORDER_MARK) { BYTE_ORDER_MARK.len() } else { 0 });
        cursor
    }

    pub fn position(&self) -> usize {
        self.position
    }

    fn rest(&self) -> &'a [u8] {
        &self.source[self.position..]
    }

    /// How many bytes in a row pass a test, from `start` bytes ahead.
    fn run(&self, start: usize, passes: impl Fn(&u8) -> bool) -> usize {
        self.rest().iter().skip(start).take_while(|byte| passes(byte)).count()
    }

    fn advance(&mut self, len: usize) {
        self.position += len;
        loop {
            self.position += match self.rest().first() {
                Some(b' ' | b'\t' | b'\r' | b'\n') => 1,
                Some(b'#') => self.run(0, |byte| !is_line_break(byte)),
                _ => return,
            };
        }
    }

    /// The next bytes, which are known to be ASCII.
    fn peek(&self, len: usize) -> Word<'a> {
        Word { text: str::from_utf8(&self.rest()[..len]).unwrap_or_default(), position: self.position }
    }

    /// A NUL ends the text too, since some programs count their string's terminator.
    pub fn is_at_end(&self) -> bool {
        matches!(self.rest(), [] | [0, ..])
    }

    pub fn is_at(&self, symbol: &str) -> bool {
        self.rest().starts_with(symbol.as_bytes())
    }

    pub fn eat(&mut self, symbol: &str) -> bool {
        let is_found = self.is_at(symbol);
        if is_found {
            self.advance(symbol.len());
        }
        is_found
    }

    pub fn expect(&mut self, symbol: &str) -> Result<()> {
        if self.eat(symbol) { Ok(()) } else { Err(self.unexpected(format_args!("`{symbol}`"))) }
    }

    /// Takes an optional sign, and returns whether it is a minus.
    pub fn sign(&mut self) -> bool {
        !self.eat("+") && self.eat("-")
    }

    pub fn peek_word(&self) -> Word<'a> {
        self.peek(self.run(0, |byte| byte.is_ascii_alphanumeric() || matches!(byte, b'_' | b'$')))
    }

    pub fn word(&mut self) -> Word<'a> {
        let word = self.peek_word();
        self.advance(word.text.len());
        word
    }

    pub fn eat_word(&mut self, text: &str) -> bool {
        self.peek_word().text == text && self.eat(text)
    }

    pub fn expect_word(&mut self, text: &str) -> Result<()> {
        if self.eat_word(text) { Ok(()) } else { Err(self.unexpected(format_args!("`{text}`"))) }
    }

    /// Takes a word that does not start with a digit.
    pub fn identifier(&mut self, wanted: &str) -> Result<Word<'a>> {
        match self.peek_word().text.bytes().next() {
            Some(first) if !first.is_ascii_digit() => Ok(self.word()),
            _ => Err(self.unexpected(wanted)),
        }
    }

    /// Takes one of some words, and returns its meaning.
    pub fn choose<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T> {
        let word = self.peek_word();
        let Some(&(_, meaning)) = choices.iter().find(|(name, _)| *name == word.text) else {
            let mut wanted = String::new();
            for (index, (name, _)) in choices.iter().enumerate() {
                let separator = if index == 0 {
                    ""
                } else if index + 1 < choices.len() {
                    ", "
                } else {
                    " or "
                };
                wanted.extend([separator, "`", name, "`"]);
            }
            return Err(self.unexpected(wanted));
        };
        self.word();
        Ok(meaning)
    }

    /// Takes a dot and one of some words.
    pub fn field<T: Copy>(&mut self, choices: &[(&str, T)]) -> Result<T> {
        self.expect(".")?;
        self.choose(choices)
    }

    /// The same, but leaves any other dot, which may start a swizzle.
    pub fn optional_field<T: Copy>(&mut self, choices: &[(&str, T)]) -> Option<T> {
        let mut ahead = *self;
        let word = ahead.eat(".").then(|| ahead.word())?;
        let &(_, meaning) = choices.iter().find(|(name, _)| *name == word.text)?;
        *self = ahead;
        Some(meaning)
    }

    /// Takes an integer below `count`.
    pub fn integer(&mut self, count: usize, what: &str) -> Result<usize> {
        let digits = self.peek(self.run(0, u8::is_ascii_digit));
        if digits.text.is_empty() {
            return Err(self.unexpected("an integer"));
        }
        let Some(value) = digits.text.parse().ok().filter(|&value| value < count) else {
            bail!(self, digits.position, "{what} {digits} is out of range: it must be below {count}");
        };
        self.advance(digits.text.len());
        Ok(value)
    }

    /// Takes `[n]`.
    pub fn subscript(&mut self, count: u8, what: &str) -> Result<u8> {
        self.expect("[")?;
        let index = self.integer(count.into(), what)?;
        self.expect("]")?;
        Ok(index as u8)
    }

    /// Without one, the index is zero.
    pub fn optional_subscript(&mut self, count: u8, what: &str) -> Result<u8> {
        if self.is_at("[") { self.subscript(count, what) } else { Ok(0) }
    }

    pub fn is_at_number(&self) -> bool {
        matches!(self.rest(), [b'0'..=b'9', ..] | [b'.', b'0'..=b'9', ..])
    }

    /// Takes a number with no sign. One that is too large is infinite.
    pub fn number(&mut self) -> Result<f32> {
        let mut len = self.run(0, u8::is_ascii_digit);
        // In `2.x` and `2..x`, the dot before the letter belongs to the swizzle.
        if matches!(self.rest()[len..], [b'.', next, ..] if !b"xyzwrgba".contains(&next)) {
            len += 1 + self.run(len + 1, u8::is_ascii_digit);
        }
        len += match self.rest()[len..] {
            [b'e' | b'E', b'0'..=b'9', ..] => 1 + self.run(len + 1, u8::is_ascii_digit),
            [b'e' | b'E', b'+' | b'-', b'0'..=b'9', ..] => 2 + self.run(len + 2, u8::is_ascii_digit),
            _ => 0,
        };
        let value = self.peek(len).text.parse().map_err(|_| self.unexpected("a number"))?;
        self.advance(len);
        Ok(value)
    }

    pub fn error(&self, position: usize, text: fmt::Arguments) -> Error {
        Error::new(self.source, position, text)
    }

    #[cold]
    pub fn unexpected(&self, wanted: impl fmt::Display) -> Error {
        let word = self.peek_word();
        let found = match self.rest() {
            [] => "the end of the program".to_owned(),
            _ if !word.text.is_empty() => word.to_string(),
            [byte, ..] if byte.is_ascii_graphic() => format!("`{}`", char::from(*byte)),
            [byte, ..] => format!("the byte {byte:#04x}"),
        };
        self.error(self.position, format_args!("expected {wanted}, but found {found}"))
    }
}
