//! The tokens that the preprocessor hands to the parser.

use std::borrow::Cow;

use crate::log::Location;
use crate::names::{Names, Symbol};

macro_rules! punctuators {
    ($($variant:ident $text:literal)*) => {
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum Punctuator { $($variant,)* }

        impl Punctuator {
            pub fn spelled(text: &str) -> Option<Self> {
                match text { $($text => Some(Self::$variant),)* _ => None }
            }

            pub fn text(self) -> &'static str {
                match self { $(Self::$variant => $text,)* }
            }
        }
    };
}

punctuators! {
    LeftParen "(" RightParen ")" LeftBracket "[" RightBracket "]" LeftBrace "{" RightBrace "}"
    Dot "." Comma "," Colon ":" Semicolon ";" Question "?" Hash "#" Paste "##"
    Plus "+" Minus "-" Star "*" Slash "/" Percent "%" ShiftLeft "<<" ShiftRight ">>"
    Ampersand "&" Bar "|" Caret "^" Tilde "~" Bang "!" And "&&" Or "||" Xor "^^" Increment "++" Decrement "--"
    Less "<" Greater ">" LessEqual "<=" GreaterEqual ">=" Equal "==" NotEqual "!="
    Assign "=" PlusAssign "+=" MinusAssign "-=" StarAssign "*=" SlashAssign "/=" PercentAssign "%="
    ShiftLeftAssign "<<=" ShiftRightAssign ">>=" AmpersandAssign "&=" BarAssign "|=" CaretAssign "^="
}

impl Punctuator {
    pub fn is_assignment(self) -> bool {
        self == Self::Assign || self.compounded().is_some()
    }

    /// The `+` of `+=`.
    pub fn compounded(self) -> Option<Self> {
        Some(match self {
            Self::PlusAssign => Self::Plus,
            Self::MinusAssign => Self::Minus,
            Self::StarAssign => Self::Star,
            Self::SlashAssign => Self::Slash,
            Self::PercentAssign => Self::Percent,
            Self::ShiftLeftAssign => Self::ShiftLeft,
            Self::ShiftRightAssign => Self::ShiftRight,
            Self::AmpersandAssign => Self::Ampersand,
            Self::BarAssign => Self::Bar,
            Self::CaretAssign => Self::Caret,
            _ => return None,
        })
    }

    /// How tightly it binds as a binary operator, in `#if` and in the language alike.
    pub fn precedence(self) -> Option<u8> {
        Some(match self {
            Self::Or => 3,
            Self::Xor => 4,
            Self::And => 5,
            Self::Bar => 6,
            Self::Caret => 7,
            Self::Ampersand => 8,
            Self::Equal | Self::NotEqual => 9,
            Self::Less | Self::Greater | Self::LessEqual | Self::GreaterEqual => 10,
            Self::ShiftLeft | Self::ShiftRight => 11,
            Self::Plus | Self::Minus => 12,
            Self::Star | Self::Slash | Self::Percent => 13,
            _ => return None,
        })
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lexeme {
    /// A name or a keyword.
    Word(Symbol),
    /// Anything that starts like a number. The parser says whether it is one.
    Number(Symbol),
    Punctuator(Punctuator),
    /// A byte that the language has no use for. It is an error only if it reaches the parser.
    Stray(u8),
    Newline,
    End,
}

impl Lexeme {
    pub fn text(self, names: &Names) -> Cow<'_, str> {
        match self {
            Self::Word(symbol) | Self::Number(symbol) => Cow::Borrowed(&names[symbol]),
            Self::Punctuator(punctuator) => punctuator.text().into(),
            Self::Stray(byte) if byte.is_ascii_graphic() => char::from(byte).to_string().into(),
            Self::Stray(byte) => byte.escape_ascii().to_string().into(),
            Self::Newline | Self::End => "".into(),
        }
    }

    /// Its name in a message.
    pub fn describe(self, names: &Names) -> String {
        match self {
            Self::Newline | Self::End => "nothing".into(),
            _ => format!("`{}`", self.text(names)),
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Token {
    pub lexeme: Lexeme,
    /// For the tokens of a macro's body, where the macro was used.
    pub at: Location,
    /// Whether white space comes before it.
    pub spaced: bool,
    /// A macro's name that was met in its own expansion, and so is never expanded.
    pub painted: bool,
}

impl Token {
    pub fn is(&self, punctuator: Punctuator) -> bool {
        self.lexeme == Lexeme::Punctuator(punctuator)
    }
}

/// The value of decimal, octal or hexadecimal digits. It saturates.
pub fn integer_value(text: &str) -> Option<u64> {
    let (digits, radix) = match text.as_bytes() {
        [b'0', b'x' | b'X', _, ..] => (&text[2..], 16),
        [b'0', ..] => (text, 8),
        _ => (text, 10),
    };
    digits.chars().try_fold(0u64, |value, digit| {
        Some(value.saturating_mul(radix.into()).saturating_add(digit.to_digit(radix)?.into()))
    })
}
