//! The way from an entry point to its server, and from a failure to the program's X error handler.

use std::fmt::Display as Printable;

use super::prelude::*;
use crate::abi::guard::contained;
use crate::platform::settings::explain;
use crate::platform::x11::{CoreError, ProtocolError, report_lost_connection};

/// The errors of section 3.1, numbered from the extension's first.
#[derive(Clone, Copy, Debug)]
#[allow(clippy::enum_variant_names, reason = "these are the protocol's names")]
pub enum GlxError {
    GLXBadContext = 0,
    GLXBadContextState = 1,
    GLXBadDrawable = 2,
    GLXBadPixmap = 3,
    GLXBadFBConfig = 9,
    GLXBadPbuffer = 10,
    GLXBadWindow = 12,
    GLXBadProfileARB = 13,
}

/// The protocol request that an error is blamed on.
#[derive(Clone, Copy, Debug)]
pub enum Request {
    CreateContext = 3,
    DestroyContext = 4,
    IsDirect = 6,
    CopyContext = 10,
    SwapBuffers = 11,
    UseXFont = 12,
    CreateGLXPixmap = 13,
    VendorPrivate = 16,
    CreatePixmap = 22,
    DestroyPixmap = 23,
    CreateNewContext = 24,
    QueryContext = 25,
    MakeContextCurrent = 26,
    CreatePbuffer = 27,
    DestroyPbuffer = 28,
    GetDrawableAttributes = 29,
    ChangeDrawableAttributes = 30,
    CreateWindow = 31,
    DestroyWindow = 32,
    CreateContextAttribsARB = 34,
}

#[derive(Clone, Copy)]
pub enum Code {
    Core(CoreError),
    Glx(GlxError),
}

impl From<CoreError> for Code {
    fn from(code: CoreError) -> Self {
        Self::Core(code)
    }
}

impl From<GlxError> for Code {
    fn from(code: GlxError) -> Self {
        Self::Glx(code)
    }
}

pub struct Error {
    code: Code,
    resource: XID,
    reason: String,
}

impl Error {
    pub fn new(code: impl Into<Code>, reason: impl Printable) -> Self {
        Self { code: code.into(), resource: 0, reason: reason.to_string() }
    }

    /// An error whose cause is that `resource` `reason`.
    pub fn about(code: impl Into<Code>, resource: XID, reason: &str) -> Self {
        Self { resource, ..Self::new(code, format_args!("{resource:#x} {reason}")) }
    }

    fn explained(self, request: Request, server: &Server) -> ProtocolError {
        let (code, name) = match self.code {
            Code::Core(code) => (code as u8, format!("{code:?}")),
            Code::Glx(code) => (server.connection.glx_bases().0 as u8 + code as u8, format!("{code:?}")),
        };
        explain(format_args!("glX{request:?}: {name}: {}", self.reason));
        ProtocolError { code, request: request as u8, resource: self.resource }
    }
}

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
        Some(action(server).map_err(|error| (Arc::clone(&server.connection), error.explained(request, server))))
    };
    // SAFETY: the caller's promise.
    unsafe { query(display, run) }.unwrap_or_else(|| Ok(T::default())).unwrap_or_else(|(connection, error)| {
        connection.report(error);
        T::default()
    })
}
