//! Decides how many threads a piece of work deserves. No result depends on it.

use std::sync::atomic::{AtomicU64, Ordering};
use std::time::Instant;

use once_cell::sync::Lazy;

use super::{Pool, SPIN_TIME};
use crate::platform::cancellation::Uncancellable;
use crate::platform::settings::settings;

/// More threads than this wait on memory more than they help.
const MOST_USEFUL_THREADS: usize = 16;

// The least work, in nanoseconds, that pays for starting the workers, for waking them, and for calling on them awake.
const WORTH_STARTING: u64 = 400_000;
const WORTH_WAKING: u64 = 30_000;
const WORTH_CALLING: u64 = 6_000;

/// How many threads, the caller included, should share work that would take one of them about so long.
#[inline]
pub fn threads_for(nanoseconds: u64) -> usize {
    let is_shared = nanoseconds >= WORTH_CALLING
        && may_use_workers(nanoseconds)
        && (nanoseconds >= WORTH_WAKING || follows_closely(nanoseconds));
    if is_shared { thread_count().min((2 * nanoseconds / WORTH_CALLING) as usize) } else { 1 }
}

pub(super) fn thread_count() -> usize {
    static COUNT: Lazy<usize> = Lazy::new(|| {
        // Counting the cores reads files.
        let _uncancellable = Uncancellable::enter();
        let cores = || std::thread::available_parallelism().map_or(1, usize::from).min(MOST_USEFUL_THREADS);
        settings().threads.unwrap_or_else(cores)
    });
    *COUNT
}

/// A program that draws only a little never starts them, unless it was told how many to have.
fn may_use_workers(nanoseconds: u64) -> bool {
    static WORK_SO_FAR: AtomicU64 = AtomicU64::new(0);
    Pool::existing().is_some()
        || settings().threads.is_some()
        || WORK_SO_FAR.fetch_add(nanoseconds, Ordering::Relaxed).saturating_add(nanoseconds) >= WORTH_STARTING
}

/// Whether this small piece comes so soon after the last that the workers would stay awake between them.
fn follows_closely(nanoseconds: u64) -> bool {
    static EPOCH: Lazy<Instant> = Lazy::new(Instant::now);
    static AWAKE_UNTIL: AtomicU64 = AtomicU64::new(0);
    let now = EPOCH.elapsed().as_nanos() as u64;
    now < AWAKE_UNTIL.swap(now + nanoseconds + SPIN_TIME.as_nanos() as u64, Ordering::Relaxed)
}
