//! A shader's text, and the numbering of its lines.

use std::borrow::Cow;

use relicgl_program::Room;

use crate::bounds;
use crate::log::{Diagnostic, Location, Log, Message, Position, Result, Severity, Warnings, ensure};

/// Joins the strings of `glShaderSource`, without the NULs that their lengths may have counted.
pub fn join<'a>(strings: &[&'a [u8]], room: &mut Room) -> Result<Cow<'a, [u8]>> {
    let length = strings.iter().fold(0usize, |sum, string| sum.saturating_add(string.len()));
    let start = Location { line: 1, column: 1 };
    ensure!(length <= bounds::SOURCE_BYTES, start, "the source is longer than {} MB", bounds::SOURCE_BYTES >> 20);
    room.claim(length * bounds::cost::BYTE)?;
    let trim = |string: &'a [u8]| &string[..string.iter().rposition(|&byte| byte != 0).map_or(0, |last| last + 1)];
    Ok(match strings {
        [only] => Cow::Borrowed(trim(only)),
        _ => Cow::Owned(strings.iter().flat_map(|string| trim(string)).copied().collect()),
    })
}

/// The length of the line break that `text` starts with, or 0.
pub fn line_break(text: &[u8]) -> usize {
    match text {
        [b'\r', b'\n', ..] | [b'\n', b'\r', ..] => 2,
        [b'\r' | b'\n', ..] => 1,
        _ => 0,
    }
}

/// The effect of one `#line`.
#[derive(Debug)]
struct Renumbering {
    physical_line: u32,
    line: u32,
    source_string: u32,
}

#[derive(Debug, Default)]
pub struct LineNumbers(Vec<Renumbering>);

impl LineNumbers {
    pub fn renumber(&mut self, physical_line: u32, line: u32, source_string: u32) {
        self.0.push(Renumbering { physical_line, line, source_string });
    }

    pub fn position(&self, Location { line, column }: Location) -> Position {
        match self.0[..self.0.partition_point(|entry| entry.physical_line <= line)].last() {
            Some(entry) => {
                let line = entry.line.wrapping_add(line - entry.physical_line);
                Position { source_string: entry.source_string, line, column }
            }
            None => Position { source_string: 0, line, column },
        }
    }

    pub fn log(&self, text: &[u8], warnings: Warnings, error: Option<Message>) -> Log {
        let describe = |message: Message, severity| Diagnostic {
            severity,
            position: message.location.map(|location| self.position(location)),
            message: message.text,
            source_line: message.location.filter(|_| severity == Severity::Error).and_then(|at| excerpt(text, at)),
        };
        let warnings = warnings.messages.into_iter().map(|warning| describe(warning, Severity::Warning));
        let is_out_of_memory = error.as_ref().is_some_and(|error| error.is_out_of_memory);
        Log {
            diagnostics: warnings.chain(error.map(|error| describe(error, Severity::Error))).collect(),
            is_out_of_memory,
        }
    }
}

/// The text around a location, made safe to print.
fn excerpt(mut text: &[u8], location: Location) -> Option<String> {
    const REACH: usize = 120;
    let line_length = |text: &[u8]| text.iter().position(|byte| b"\r\n".contains(byte)).unwrap_or(text.len());
    for _ in 1..location.line {
        text = &text[line_length(text)..];
        text = &text[line_break(text)..];
    }
    let column = location.column as usize;
    let shown = text.get(column.saturating_sub(REACH)..line_length(text).min(column + REACH))?;
    let shown = String::from_utf8_lossy(shown).replace(char::is_control, " ");
    Some(shown.trim().to_owned()).filter(|line| !line.is_empty())
}
