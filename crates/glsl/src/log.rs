//! Errors and warnings, and the info log that is made of them.

use std::fmt::{self, Write};

use relicgl_program::TooLarge;

use crate::bounds;

/// A place in the source as it was given, whatever `#line` says. Both numbers start at 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(crate) struct Location {
    pub line: u32,
    pub column: u32,
}

#[derive(Debug)]
pub(crate) struct Message {
    /// The linker's messages have none.
    pub location: Option<Location>,
    pub text: String,
    pub is_out_of_memory: bool,
}

impl From<TooLarge> for Box<Message> {
    #[cold]
    fn from(limit: TooLarge) -> Self {
        Box::new(Message { location: None, text: limit.to_string(), is_out_of_memory: limit == TooLarge::Memory })
    }
}

/// Shortens long names, and stops at the limit: a message may quote hundreds of them.
struct Bounded(String);

impl Write for Bounded {
    fn write_str(&mut self, part: &str) -> fmt::Result {
        const SHOWN: usize = 1024;
        let end = part.char_indices().nth(SHOWN).map_or(part.len(), |(end, _)| end);
        self.0.extend([&part[..end], if end < part.len() { "..." } else { "" }]);
        if self.0.len() < bounds::MESSAGE_BYTES { Ok(()) } else { Err(fmt::Error) }
    }
}

/// The first error ends a compilation. It is boxed to keep results, and so stack frames, small.
pub(crate) type Result<T> = std::result::Result<T, Box<Message>>;

#[cold]
pub(crate) fn message(location: impl Into<Option<Location>>, text: fmt::Arguments) -> Box<Message> {
    let mut bounded = Bounded(String::new());
    _ = bounded.write_fmt(text);
    Box::new(Message { location: location.into(), text: bounded.0, is_out_of_memory: false })
}

/// Returns an error at a location, or at `None`.
macro_rules! bail {
    ($location:expr, $($text:tt)*) => {
        return Err($crate::log::message($location, format_args!($($text)*)))
    };
}

macro_rules! ensure {
    ($condition:expr, $location:expr, $($text:tt)*) => {
        if !$condition {
            $crate::log::bail!($location, $($text)*);
        }
    };
}

pub(crate) use {bail, ensure};

/// The warnings of a compilation or a link, and its verdict on the mistakes that some drivers accept.
#[derive(Debug, Default)]
pub(crate) struct Warnings {
    pub messages: Vec<Message>,
    pub lenient: bool,
}

impl Warnings {
    pub fn add(&mut self, location: impl Into<Option<Location>>, text: fmt::Arguments) {
        let bytes = || self.messages.iter().map(|message| message.text.len()).sum::<usize>();
        if self.messages.len() < bounds::WARNINGS && bytes() < bounds::MESSAGE_BYTES {
            self.messages.push(*message(location, text));
        }
    }

    /// Reports a mistake that the lenient mode accepts, though never in GLSL ES.
    pub fn tolerate(&mut self, es: bool, location: Option<Location>, text: fmt::Arguments) -> Result<()> {
        ensure!(!es, location, "{text}");
        ensure!(self.lenient, location, "{text} (RELICGL_LENIENT=1 accepts this)");
        self.add(location, text);
        Ok(())
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Severity {
    Warning,
    Error,
}

/// A place in a shader, as `#line` numbers it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Position {
    pub source_string: u32,
    pub line: u32,
    pub column: u32,
}

/// One line of a log: `0:12(7): error: ...`.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Diagnostic {
    pub severity: Severity,
    /// The linker's messages have none.
    pub position: Option<Position>,
    pub message: String,
    /// For a compile error, the offending line of source. A very long one is cut down to the part concerned.
    pub source_line: Option<String>,
}

impl fmt::Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(Position { source_string, line, column }) = self.position {
            write!(out, "{source_string}:{line}({column}): ")?;
        }
        let severity = if self.severity == Severity::Error { "error" } else { "warning" };
        write!(out, "{severity}: {}", self.message)
    }
}

/// The info log of a shader or a program: any warnings, then the error if there is one.
///
/// `{}` formats it for `glGetShaderInfoLog`. `{:#}` adds the offending line of source, for a person to read.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Log {
    pub diagnostics: Vec<Diagnostic>,
    /// The error is then no fault of the shader's.
    pub is_out_of_memory: bool,
}

impl fmt::Display for Log {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        for diagnostic in &self.diagnostics {
            writeln!(out, "{diagnostic}")?;
            if let Some(line) = diagnostic.source_line.as_ref().filter(|_| out.alternate()) {
                writeln!(out, "    {line}")?;
            }
        }
        Ok(())
    }
}

impl std::error::Error for Log {}
