//! The way from an entry point to its server, and from a failure to the program's X error handler.

use std::ffi::c_int;
use std::sync::Arc;

use crate::abi::client;
use crate::abi::containment::contained;
use crate::api::glx::GLX_BAD_ATTRIBUTE;
use crate::platform::x11::{Display, report_lost_connection};
use crate::window_system::glx::error::{Error, Request};
use crate::window_system::glx::server::Server;

const SUCCESS: c_int = 0;

/// Runs a function that may use an X connection.
pub fn call<T>(action: impl FnOnce() -> Option<T>) -> Option<T> {
    let result = contained(None, action);
    report_lost_connection();
    result
}

/// Runs a function that raises no X error.
///
/// # Safety
/// `display` must be null or open.
pub unsafe fn query<T>(display: *mut Display, action: impl FnOnce(&Arc<Server>) -> Option<T>) -> Option<T> {
    // SAFETY: the caller's promise.
    call(|| action(&unsafe { Server::of(display) }?))
}

/// Runs a function whose failure is an X error, and then returns zero.
///
/// # Safety
/// `display` must be null or open.
pub unsafe fn request<T: Default>(
    display: *mut Display,
    request: Request,
    action: impl FnOnce(&Arc<Server>) -> Result<T, Error>,
) -> T {
    let run = |server: &Arc<Server>| {
        Some(
            action(server)
                .map_err(|error| (Arc::clone(&server.connection), error.explained(request, &server.connection))),
        )
    };
    // SAFETY: the caller's promise.
    unsafe { query(display, run) }.unwrap_or_else(|| Ok(T::default())).unwrap_or_else(|(connection, error)| {
        connection.report(error);
        T::default()
    })
}

/// Stores an attribute's value, and returns the status that says whether there is such an attribute.
///
/// # Safety
/// `value` must be null or writable.
pub unsafe fn answer(found: Option<c_int>, value: *mut c_int) -> c_int {
    // SAFETY: the caller's promise.
    unsafe { client::write(value, found) };
    found.map_or(GLX_BAD_ATTRIBUTE, |_| SUCCESS)
}
