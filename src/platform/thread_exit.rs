//! Runs a function as late as possible in the life of a thread.
//!
//! A Rust thread-local's destructor would be too early: the main thread's run before `atexit` handlers, and other
//! threads' before the program's own key destructors. Both may still call GL.

use std::cell::Cell;

thread_local! {
    static HANDLER: Cell<Option<fn()>> = const { Cell::new(None) };
}

/// Sets the calling thread's one handler. It does not run when the whole process exits.
pub fn on_thread_exit(handler: fn()) {
    // Windows tells the `loader` module of every thread unasked.
    if HANDLER.replace(Some(handler)).is_none() {
        #[cfg(unix)]
        key::arm(key::ROUNDS_TO_WAIT);
    }
}

pub(super) fn run_handler() {
    if let Some(handler) = HANDLER.take() {
        handler();
    }
}

#[cfg(unix)]
mod key {
    use std::ffi::c_void;

    use once_cell::sync::Lazy;

    /// POSIX runs key destructors in at least four rounds.
    pub const ROUNDS_TO_WAIT: usize = 3;

    static KEY: Lazy<Option<libc::pthread_key_t>> = Lazy::new(|| {
        let mut key = 0;
        // SAFETY: the destructor stays loaded (`-z nodelete`).
        (unsafe { libc::pthread_key_create(&raw mut key, Some(count_down)) } == 0).then_some(key)
    });

    pub fn arm(rounds: usize) {
        if let Some(key) = *KEY {
            // SAFETY: the key exists, and its value is only a counter.
            unsafe { libc::pthread_setspecific(key, std::ptr::without_provenance(rounds)) };
        }
    }

    extern "C" fn count_down(rounds: *mut c_void) {
        if rounds.addr() > 1 { arm(rounds.addr() - 1) } else { super::run_handler() }
    }
}
