//! Why an OSMesa call failed. The API returns only null or false, so the reason is printed under `RELICGL_DEBUG`.

use crate::abi::containment::{PANIC_REASON, contained};
use crate::platform::memory::OutOfMemory;
use crate::platform::settings::explain;

pub(super) struct Failure(pub String);

pub(super) type Result<T = ()> = std::result::Result<T, Failure>;

impl From<OutOfMemory> for Failure {
    fn from(_: OutOfMemory) -> Self {
        Self("out of memory".into())
    }
}

/// A [`Failure`], from the arguments of `format!`.
macro_rules! failure {
    ($($reason:tt)+) => { $crate::window_system::osmesa::failure::Failure(format!($($reason)+)) };
}
pub(super) use failure;

/// Runs the entry point `name`, and explains its failure.
pub(super) fn attempt<T>(name: &str, action: impl FnOnce() -> Result<T>) -> Option<T> {
    let outcome = contained(None, || Some(action())).unwrap_or_else(|| Err(failure!("{PANIC_REASON}")));
    outcome.inspect_err(|Failure(reason)| explain(format_args!("{name}: {reason}"))).ok()
}
