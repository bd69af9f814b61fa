//! EGL's failures (section 3.1).

use std::fmt::Display;

use super::types::EGLint;
use crate::api::egl::{EGL_BAD_ALLOC, EGL_BAD_ATTRIBUTE};
use crate::platform::memory::OutOfMemory;

pub type EglResult<T = ()> = Result<T, Error>;

pub struct Error {
    pub code: EGLint,
    pub reason: String,
}

impl Error {
    pub fn new(code: EGLint, reason: impl Display) -> Self {
        Self { code, reason: reason.to_string() }
    }

    pub fn bad_attribute(name: EGLint) -> Self {
        Self::new(EGL_BAD_ATTRIBUTE, format_args!("the attribute {name:#X}, or its value, is not valid here"))
    }
}

impl From<OutOfMemory> for Error {
    fn from(_: OutOfMemory) -> Self {
        Self::new(EGL_BAD_ALLOC, "it is too large for the limits or for the memory that is left")
    }
}

pub fn check(holds: bool, code: EGLint, reason: &str) -> EglResult {
    if holds { Ok(()) } else { Err(Error::new(code, reason)) }
}
