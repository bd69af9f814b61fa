//! Why a program fails to load.

use std::fmt;

use relicgl_program::TooLarge;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// `GL_PROGRAM_ERROR_POSITION_ARB`: an offset in bytes, or the length if only the whole program shows the fault.
    pub position: usize,
    /// `GL_PROGRAM_ERROR_STRING_ARB`: one line of printable ASCII, in the form `0:12(7): error: ...`.
    pub message: String,
    /// It is then no fault of the program's.
    pub is_out_of_memory: bool,
}

impl Error {
    #[cold]
    pub(crate) fn new(source: &[u8], position: usize, text: fmt::Arguments) -> Self {
        let before = &source[..position];
        let ends_line =
            |&at: &usize| before[at] == b'\n' || (before[at] == b'\r' && source.get(at + 1) != Some(&b'\n'));
        let line = (0..position).filter(ends_line).count() + 1;
        let column = before.iter().rev().take_while(|byte| !is_line_break(byte)).count() + 1;
        Self { position, message: format!("0:{line}({column}): error: {text}"), is_out_of_memory: false }
    }

    pub(crate) fn too_large(source: &[u8], limit: TooLarge) -> Self {
        Self { is_out_of_memory: limit == TooLarge::Memory, ..Self::new(source, source.len(), format_args!("{limit}")) }
    }

    /// The offending line of `source`, safe to print. A very long one is cut down to the part concerned.
    pub fn source_line(&self, source: &[u8]) -> String {
        const REACH: usize = 120;
        let (before, after) = source.split_at(self.position.min(source.len()));
        let start = before.len() - before.iter().rev().take(REACH).take_while(|byte| !is_line_break(byte)).count();
        let end = before.len() + after.iter().take(REACH).take_while(|byte| !is_line_break(byte)).count();
        String::from_utf8_lossy(&source[start..end]).replace(char::is_control, " ").trim().to_owned()
    }
}

pub(crate) fn is_line_break(byte: &u8) -> bool {
    matches!(byte, b'\r' | b'\n')
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
