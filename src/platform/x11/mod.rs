//! The X Window System, through libraries that are opened when a window is first used.
//!
//! Requests go out on the program's own connection, so they stay in order with its drawing. They are made through
//! the XCB connection under its `Display`, where each request's error comes back to whoever made it: none of ours
//! reaches the program's handler, no event is asked for, and a reply can be awaited long after its request.

mod connection;
mod drawable;
mod errors;
mod font;
mod mirror;
mod monitors;
mod segment;
mod wire;
mod xcb;
mod xlib;

pub use connection::Connection;
pub use drawable::{Geometry, GraphicsContext, Pixels};
pub use errors::{CoreError, ProtocolError, report_lost_connection};
pub use mirror::Mirror;
pub use segment::Segment;
pub use xlib::{Bool, Display, Font, PSEUDO_COLOR, Pixmap, STATIC_COLOR, TRUE_COLOR, Window, XID, XVisualInfo};

/// Declares a table of the functions and variables of one shared library, with a `get` that opens it once.
macro_rules! library {
    ($(#[$doc:meta])* $table:ident = $file:literal {
        $(fn $function:ident($($parameter:ty),* $(,)?) $(-> $returned:ty)?;)*
        $(static $variable:ident: $held:ty;)*
    }) => {
        $(#[$doc])*
        #[allow(non_snake_case)]
        pub struct $table {
            $(pub $function: unsafe extern "C" fn($($parameter),*) $(-> $returned)?,)*
            $(pub $variable: &'static $held,)*
        }

        impl $table {
            pub fn get() -> Option<&'static Self> {
                static TABLE: once_cell::sync::Lazy<Option<$table>> = once_cell::sync::Lazy::new(|| {
                    let explain = |_: &_| $crate::platform::settings::explain(format_args!("cannot load {}", $file));
                    $table::open().inspect_err(explain).ok()
                });
                TABLE.as_ref()
            }

            fn open() -> Result<Self, libloading::Error> {
                // SAFETY: the types are those of the library's headers, and it is never closed.
                unsafe {
                    let library = std::mem::ManuallyDrop::new(libloading::Library::new($file)?);
                    Ok(Self {
                        $($function: *library.get(stringify!($function))?,)*
                        $($variable: *library.get(stringify!($variable))?,)*
                    })
                }
            }
        }
    };
}
use library;
