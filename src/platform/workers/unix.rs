//! Keeps the workers out of the way of the program's signals and forks.

use std::cell::Cell;
use std::sync::atomic::AtomicBool;

use super::*;

thread_local! {
    static HELD_ACROSS_FORK: Cell<Option<std::mem::ManuallyDrop<Locked>>> = const { Cell::new(None) };
}

/// Runs `start` with every signal blocked, which new threads inherit: the program's handlers never run on ours.
pub fn start_workers(start: impl FnOnce()) {
    static WATCHING_FORKS: AtomicBool = AtomicBool::new(false);
    // SAFETY: the handlers stay loaded (`-z nodelete`), and the signal sets are filled before they are read.
    unsafe {
        if !WATCHING_FORKS.swap(true, Ordering::Relaxed) {
            libc::pthread_atfork(Some(before_fork), Some(after_fork), Some(after_fork_in_child));
        }
        let (mut all, mut previous) = (std::mem::zeroed(), std::mem::zeroed());
        libc::sigfillset(&raw mut all);
        libc::pthread_sigmask(libc::SIG_SETMASK, &raw const all, &raw mut previous);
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
