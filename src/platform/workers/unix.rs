//! Keeps the workers out of the way of the program's signals and forks.

use std::cell::Cell;
use std::sync::atomic::AtomicBool;

use super::*;

thread_local! {
    static HELD_ACROSS_FORK: Cell<Option<std::mem::ManuallyDrop<Locked>>> = const { Cell::new(None) };
}

/// The signals that a thread causes itself. Blocking one does not defer it: it kills the process, whatever the handler.
const SYNCHRONOUS_SIGNALS: [libc::c_int; 6] =
    [libc::SIGSEGV, libc::SIGBUS, libc::SIGFPE, libc::SIGILL, libc::SIGTRAP, libc::SIGSYS];

/// Runs `start` with all other signals blocked, which new threads inherit, so that they go to the program's threads.
pub fn start_workers(start: impl FnOnce()) {
    static WATCHING_FORKS: AtomicBool = AtomicBool::new(false);
    // SAFETY: the handlers stay loaded (`-z nodelete`), and the signal sets are filled before they are read.
    unsafe {
        if !WATCHING_FORKS.swap(true, Ordering::Relaxed) {
            libc::pthread_atfork(Some(before_fork), Some(after_fork), Some(after_fork_in_child));
        }
        let (mut blocked, mut previous) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&raw mut blocked);
        for signal in SYNCHRONOUS_SIGNALS {
            libc::sigdelset(&raw mut blocked, signal);
        }
        libc::pthread_sigmask(libc::SIG_SETMASK, &raw const blocked, &raw mut previous);
        start();
        libc::pthread_sigmask(libc::SIG_SETMASK, &raw const previous, std::ptr::null_mut());
    }
}

/// Threads live until the process is gone.
pub const fn were_killed_at_work() -> bool {
    false
}

/// The child must not inherit a half-drawn frame or a buffer that a vanished thread has locked.
extern "C" fn before_fork() {
    // This thread may be the one to do the drawing.
    let _mode = DefaultFloatMode::enter();
    let idle = |state: &State| state.tasks.is_empty() && state.running_tasks == 0;
    HELD_ACROSS_FORK.set(Pool::existing().map(|pool| std::mem::ManuallyDrop::new(pool.work_until(idle))));
}

extern "C" fn after_fork() {
    drop(HELD_ACROSS_FORK.take().map(std::mem::ManuallyDrop::into_inner));
}

extern "C" fn after_fork_in_child() {
    after_fork();
    POOL.store(std::ptr::null_mut(), Ordering::Release);
}
