//! The way from an entry point to the thread's error, and the program's attribute lists and answers.

use std::any::type_name;

use crate::abi::client::{self, attribute_pairs};
use crate::abi::containment::{PANIC_REASON, contained};
use crate::platform::settings::explain;
use crate::platform::x11::report_lost_connection;
use crate::window_system::egl::prelude::*;
use crate::window_system::egl::thread;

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
    thread::replace_error(result.as_ref().map_or_else(|error| error.code, |_| EGL_SUCCESS));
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

/// # Safety
/// `list` must be null or end with `EGL_NONE`.
pub unsafe fn attributes(list: *const EGLint) -> impl Attributes {
    // SAFETY: the caller's promise.
    unsafe { attribute_pairs(list, EGL_NONE) }
}

/// No attribute that is understood holds a pointer, so the values are narrowed.
///
/// # Safety
/// `list` must be null or end with `EGL_NONE`.
pub unsafe fn wide_attributes(list: *const EGLAttrib) -> impl Attributes {
    // SAFETY: the caller's promise.
    unsafe { attribute_pairs(list, EGL_NONE as EGLAttrib) }.map(|(name, value)| (name as EGLint, value as EGLint))
}
