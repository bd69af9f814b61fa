//! How WGL functions fail: they return zero, and leave a code for `GetLastError`.

use std::any::type_name;

use windows_sys::Win32::Foundation::{ERROR_INTERNAL_ERROR, SetLastError};

use crate::abi::containment::{PANIC_REASON, contained};
use crate::platform::settings::explain;
use crate::window_system::wgl::prelude::*;

/// Runs an entry point that returns a value. Its name is read from the type of the closure.
pub fn answer<T: Default, F: FnOnce() -> Result<T>>(action: F) -> T {
    report(type_name::<F>(), contained(None, || Some(action())))
}

/// Runs an entry point that returns whether it succeeded.
pub fn attempt<F: FnOnce() -> Result>(action: F) -> BOOL {
    report(type_name::<F>(), contained(None, || Some(action().map(|()| TRUE))))
}

fn report<T: Default>(closure: &str, outcome: Option<Result<T>>) -> T {
    let outcome = outcome.unwrap_or_else(|| Err(Error::new(ERROR_INTERNAL_ERROR, PANIC_REASON)));
    outcome.unwrap_or_else(|Error { code, reason }| {
        let function = closure.rsplit("::").find(|part| part.starts_with("wgl")).unwrap_or(closure);
        explain(format_args!("{function}: error {code}: {reason}"));
        drop(reason);
        // SAFETY: takes only a number. It comes last, because any other call of the system may change the code.
        unsafe { SetLastError(code) };
        T::default()
    })
}
