//! GL errors, each with the reason that `RELICGL_DEBUG` prints and debug output carries (section 2.5).

use std::collections::TryReserveError;
use std::fmt;

use super::Context;
use crate::api::*;
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::explain;

pub type GlResult<T = ()> = Result<T, GlError>;

/// Boxed, so that success costs one register.
#[derive(Clone, Debug)]
pub struct GlError(Box<(GLenum, String)>);

impl GlError {
    #[cold]
    pub fn new(code: GLenum, reason: fmt::Arguments) -> Self {
        Self(Box::new((code, reason.to_string())))
    }

    pub fn code(&self) -> GLenum {
        self.0.0
    }
}

impl fmt::Display for GlError {
    fn fmt(&self, formatter: &mut fmt::Formatter) -> fmt::Result {
        write!(formatter, "{}: {}", Named(self.code()), self.0.1)
    }
}

/// `gl_error!(GL_INVALID_VALUE, "reason with {arguments}")`
macro_rules! gl_error {
    ($code:expr, $($reason:tt)+) => {
        $crate::context::prelude::GlError::new($code, format_args!($($reason)+))
    };
}

/// Returns a [`gl_error!`].
macro_rules! fail {
    ($($error:tt)+) => {
        return Err($crate::context::prelude::gl_error!($($error)+))
    };
}

/// Returns a [`gl_error!`] unless the condition holds.
macro_rules! ensure {
    ($condition:expr, $($error:tt)+) => {{
        let holds: bool = $condition;
        if !holds {
            $crate::context::prelude::fail!($($error)+);
        }
    }};
}

pub(crate) use {ensure, fail, gl_error};

impl From<OutOfMemory> for GlError {
    fn from(_: OutOfMemory) -> Self {
        gl_error!(GL_OUT_OF_MEMORY, "an allocation failed")
    }
}

impl From<TryReserveError> for GlError {
    fn from(_: TryReserveError) -> Self {
        OutOfMemory.into()
    }
}

/// The error for an enumerant that is no `what`.
#[cold]
pub fn unknown(value: GLenum, what: &str) -> GlError {
    gl_error!(GL_INVALID_ENUM, "{} is not a valid {what}", Named(value))
}

/// Checks the target of a command that has only one.
pub fn expect_target(target: GLenum, expected: GLenum) -> GlResult {
    ensure!(target == expected, GL_INVALID_ENUM, "the target must be {}, not {}", Named(expected), Named(target));
    Ok(())
}

pub fn non_negative<T: TryInto<usize> + fmt::Display + Copy>(value: T, what: &str) -> GlResult<usize> {
    value.try_into().map_err(|_| gl_error!(GL_INVALID_VALUE, "{what} must not be negative, but is {value}"))
}

impl Context {
    /// Records an error of `command`, which is its name or the path of a closure inside it.
    #[cold]
    pub fn raise(&mut self, command: &str, error: &GlError) {
        if self.error == GL_NO_ERROR {
            self.error = error.code();
        }
        let command = entry_point_name(command);
        explain(format_args!("{command}: {error}"));
        self.debug.report_error(error.code(), format_args!("{command}: {error}"));
    }

    pub fn take_error(&mut self) -> GLenum {
        std::mem::replace(&mut self.error, GL_NO_ERROR)
    }
}

pub(super) fn entry_point_name(path: &str) -> &str {
    let is_entry_point = |part: &&str| part.len() > 2 && (part.starts_with("gl") || part.starts_with("OSMesa"));
    let name = path.split([':', '<']).find(is_entry_point);
    debug_assert!(name.is_some(), "{path} is not written inside an entry point");
    name.unwrap_or(path)
}
