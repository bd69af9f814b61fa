//! Runs a function as late as possible in the life of a thread.
//!
//! A Rust thread-local's destructor would be too early: the main thread's run before `atexit` handlers, and other
//! threads' before the program's own key destructors. Both may still call GL.

use std::cell::Cell;
use std::ffi::c_void;

use once_cell::sync::Lazy;

thread_local! {
    static HANDLER: Cell<Option<fn()>> = const { Cell::new(None) };
}

/// POSIX runs key destructors in at least four rounds.
const ROUNDS_TO_WAIT: usize = 3;

static KEY: Lazy<Option<libc::pthread_key_t>> = Lazy::new(|| {
    let mut key = 0;
    // SAFETY: the destructor stays loaded (`-z nodelete`).
    (unsafe { libc::pthread_key_create(&raw mut key, Some(count_down)) } == 0).then_some(key)
});

/// Sets the calling thread's one handler. It does not run when the whole process exits.
pub fn on_thread_exit(handler: fn()) {
    if HANDLER.replace(Some(handler)).is_none() {
        arm(ROUNDS_TO_WAIT);
    }
}

fn arm(rounds: usize) {
    if let Some(key) = *KEY {
        // SAFETY: the key exists, and its value is only a counter.
        unsafe { libc::pthread_setspecific(key, std::ptr::without_provenance(rounds)) };
    }
}

extern "C" fn count_down(rounds: *mut c_void) {
    if rounds.addr() > 1 {
        arm(rounds.addr() - 1);
    } else if let Some(handler) = HANDLER.take() {
        handler();
    }
}
