//! Why a program fails to load.

use std::fmt;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Error {
    /// `GL_PROGRAM_ERROR_POSITION_ARB`: an offset in bytes, or the length if only the whole program shows the fault.
    pub position: usize,
    /// `GL_PROGRAM_ERROR_STRING_ARB`: one line of printable ASCII, in the form `0:12(7): error: ...`.
    pub message: String,
}

impl fmt::Display for Error {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        formatter.write_str(&self.message)
    }
}

impl std::error::Error for Error {}
