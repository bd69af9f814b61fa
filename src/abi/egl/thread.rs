//! Each thread's error and rendering API, and the way from an entry point to them (sections 3.1, 3.7 and 3.12).

use std::any::type_name;
use std::cell::Cell;
use std::fmt::Display;

use super::contexts;
use super::prelude::*;
use crate::abi::guard::{PANIC_REASON, contained};
use crate::abi::window_system::require_api;
use crate::context::profile::Api;
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::explain;
use crate::platform::x11::report_lost_connection;

thread_local! {
    static ERROR: Cell<EGLint> = const { Cell::new(EGL_SUCCESS) };
    /// Without OpenGL ES there is no API until one is bound.
    static API: Cell<EGLenum> = const { Cell::new(EGL_NONE) };
}

pub fn bound_api() -> EGLenum {
    API.get()
}

pub type EglResult<T = ()> = Result<T, Error>;

pub struct Error {
    code: EGLint,
    reason: String,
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

/// Stores a query's answer.
///
/// # Safety
/// `place` must be null or writable.
pub unsafe fn store<T>(place: *mut T, value: T) -> EglResult {
    check(!place.is_null(), EGL_BAD_PARAMETER, "the pointer for the answer is null")?;
    // SAFETY: the caller's promise.
    unsafe { client::write(place, [value]) };
    Ok(())
}

/// What an entry point returns for a result. Its default means failure.
pub trait Outcome<T>: Default {
    fn success(value: T) -> Self;
}

impl Outcome<()> for EGLBoolean {
    fn success((): ()) -> Self {
        true.into()
    }
}

impl<T: Default> Outcome<T> for T {
    fn success(value: T) -> Self {
        value
    }
}

/// Runs an entry point and sets the thread's error. Its name is read from the type of the closure.
pub fn call<T, R: Outcome<T>, F: FnOnce() -> EglResult<T>>(action: F) -> R {
    let result = contained(None, || Some(action()));
    report_lost_connection();
    let result = result.unwrap_or_else(|| Err(Error::new(EGL_BAD_ALLOC, PANIC_REASON)));
    ERROR.set(result.as_ref().map_or_else(|error| error.code, |_| EGL_SUCCESS));
    result.map(R::success).unwrap_or_else(|error| {
        explain_error(type_name::<F>(), &error);
        R::default()
    })
}

fn explain_error(path: &str, error: &Error) {
    let function = path.split("::").find(|part| part.len() > 3 && part.starts_with("egl")).unwrap_or(path);
    let name = ERROR_NAMES.iter().find(|row| row.0 == error.code).map_or("error", |row| row.1);
    explain(format_args!("{function}: {name}: {}", error.reason));
}

#[unsafe(no_mangle)]
pub extern "system" fn eglGetError() -> EGLint {
    ERROR.replace(EGL_SUCCESS)
}

#[unsafe(no_mangle)]
pub extern "system" fn eglBindAPI(api: EGLenum) -> EGLBoolean {
    call(|| {
        let wanted = match api {
            EGL_OPENGL_API => Api::Compatibility,
            EGL_OPENGL_ES_API => Api::Es,
            _ => return Err(Error::new(EGL_BAD_PARAMETER, "OpenGL is the only API")),
        };
        require_api(wanted).map(|()| API.set(api)).map_err(|refusal| Error::new(EGL_BAD_PARAMETER, refusal))
    })
}

#[unsafe(no_mangle)]
pub extern "system" fn eglQueryAPI() -> EGLenum {
    call(|| Ok(API.get()))
}

#[unsafe(no_mangle)]
pub extern "system" fn eglReleaseThread() -> EGLBoolean {
    call(|| {
        contexts::release();
        API.set(EGL_NONE);
        Ok(())
    })
}
