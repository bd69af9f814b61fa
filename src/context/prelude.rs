//! What nearly every command needs.

pub use super::Context;
pub(crate) use super::enums::gl_enum;
pub use super::enums::{GlEnum, ParseEnum};
pub use super::error::{GlError, GlResult, expect_target, non_negative, unknown};
pub(crate) use super::error::{ensure, fail, gl_error};
pub use super::number::{Number, Params, clamp_unit, whole_index};
pub use super::value::{Answer, Meaning, Value};
pub use crate::api::*;
