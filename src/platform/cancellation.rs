//! Keeps `pthread_cancel` from unwinding a thread through the library, which would abort the process.
//!
//! A request acts only in a system call that may block. Changing the thread's state costs as much as a small GL
//! command, so those hold requests off only around the few such calls that they can reach.

/// While this lives, a request to cancel the thread stays pending.
pub struct Uncancellable {
    #[cfg(unix)]
    program_state: std::ffi::c_int,
}

impl Uncancellable {
    #[cfg(windows)]
    pub fn enter() -> Self {
        Self {}
    }
}

#[cfg(unix)]
pub use posix::cancellation_point;

#[cfg(unix)]
mod posix {
    use std::ffi::c_int;

    use super::Uncancellable;

    const PTHREAD_CANCEL_DISABLE: c_int = 1;

    unsafe extern "C" {
        safe fn pthread_setcancelstate(state: c_int, previous: &mut c_int) -> c_int;
        fn pthread_testcancel();
    }

    impl Uncancellable {
        pub fn enter() -> Self {
            let mut program_state = 0;
            pthread_setcancelstate(PTHREAD_CANCEL_DISABLE, &mut program_state);
            Self { program_state }
        }
    }

    impl Drop for Uncancellable {
        fn drop(&mut self) {
            pthread_setcancelstate(self.program_state, &mut 0);
        }
    }

    /// Ends the thread if a request is pending. A swap does this, since it may be all that a drawing loop waits in.
    ///
    /// # Safety
    /// The caller must be an entry point with no landing pad, so that the C library's unwinder never calls Rust's
    /// personality routine, which may be linked to another unwinder. It leaves all else to an `extern` function that
    /// is not inlined.
    #[inline(always)]
    pub unsafe fn cancellation_point() {
        // SAFETY: the caller's promise.
        unsafe { pthread_testcancel() };
    }
}
