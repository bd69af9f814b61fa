//! Shields the program from code of ours that runs outside a GL command.

use std::panic::{AssertUnwindSafe, catch_unwind};
use std::sync::Once;

use crate::platform::cancellation::Uncancellable;
use crate::platform::float_mode::DefaultFloatMode;
use crate::platform::settings::settings;
use crate::platform::workers;

/// What the program is told of a panic.
pub const PANIC_REASON: &str = "internal error; please report it";

/// Runs a window-system entry point, returning `failure` if it panics. The thread is not cancelled inside.
pub fn contained<T>(failure: T, action: impl FnOnce() -> T) -> T {
    static SILENCE_PANICS: Once = Once::new();
    if workers::were_killed_at_work() {
        return failure;
    }
    let _uncancellable = Uncancellable::enter();
    // The shared library has its own copy of the standard library, so the hook is not the program's.
    SILENCE_PANICS.call_once(|| {
        if !settings().debug && !cfg!(debug_assertions) {
            std::panic::set_hook(Box::new(|_| {}));
        }
    });
    let _mode = DefaultFloatMode::enter();
    catch_unwind(AssertUnwindSafe(action)).unwrap_or(failure)
}
