//! Turns enumerants into Rust enums and back. Failing to parse is the `GL_INVALID_ENUM`.

use super::error::{GlResult, unknown};
use crate::api::*;

pub trait GlEnum: Copy {
    /// What a value is, for error messages.
    const WHAT: &str;

    fn from_gl(value: GLenum) -> Option<Self>;
    fn to_gl(self) -> GLenum;
}

pub trait ParseEnum {
    fn parse<T: GlEnum>(self) -> GlResult<T>;
}

impl ParseEnum for GLenum {
    fn parse<T: GlEnum>(self) -> GlResult<T> {
        T::from_gl(self).ok_or_else(|| unknown(self, T::WHAT))
    }
}

/// Gives the enumerants of a lower layer's enum, or, with `pub enum`, defines the enum too.
macro_rules! gl_enum {
    ($(#[$meta:meta])* pub enum $name:ident, $what:literal { $($constant:ident => $variant:ident),+ $(,)? }) => {
        $(#[$meta])*
        #[derive(Clone, Copy, Debug, PartialEq, Eq)]
        pub enum $name {
            $($variant),+
        }
        $crate::context::prelude::gl_enum!($name, $what { $($constant => $variant),+ });
    };
    ($name:ty, $what:literal { $($constant:ident => $variant:ident),+ $(,)? }) => {
        impl $crate::context::prelude::GlEnum for $name {
            const WHAT: &str = $what;

            fn from_gl(value: $crate::api::GLenum) -> Option<Self> {
                match value {
                    $($crate::api::$constant => Some(Self::$variant),)+
                    _ => None,
                }
            }

            fn to_gl(self) -> $crate::api::GLenum {
                match self {
                    $(Self::$variant => $crate::api::$constant,)+
                }
            }
        }
    };
}
pub(crate) use gl_enum;
