//! GLX's failures, as X errors.

use std::fmt::Display as Printable;

use crate::platform::settings::explain;
use crate::platform::x11::{Connection, CoreError, ProtocolError, XID};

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

    pub fn explained(self, request: Request, connection: &Connection) -> ProtocolError {
        let (code, name) = match self.code {
            Code::Core(code) => (code as u8, format!("{code:?}")),
            Code::Glx(code) => (connection.glx_bases().0 as u8 + code as u8, format!("{code:?}")),
        };
        explain(format_args!("glX{request:?}: {name}: {}", self.reason));
        ProtocolError { code, request: request as u8, resource: self.resource }
    }
}
