//! Notices when the end of the process has killed the workers.

use once_cell::sync::Lazy;

use super::*;
use crate::platform::loader;

pub fn start_workers(start: impl FnOnce()) {
    start();
}

/// `ExitProcess` kills all other threads, and then runs the destructors of DLLs, which may still call GL. Work
/// that was under way will never end and its locks stay held, so such calls must do nothing.
#[inline]
pub fn were_killed_at_work() -> bool {
    static WERE_AT_WORK: Lazy<bool> = Lazy::new(|| {
        let is_idle = |state: Locked| state.running_tasks == 0 && state.offers.is_empty();
        Pool::existing().is_some_and(|pool| !pool.state.try_lock().is_ok_and(is_idle))
    });
    loader::process_is_exiting() && *WERE_AT_WORK
}
