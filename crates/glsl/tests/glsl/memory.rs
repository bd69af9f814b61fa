//! Counts what each thread allocates, apart from the trials by which a compiler finds out that it has room.

#![allow(unsafe_code)]

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;

/// A block of this size that is freed at once is a trial.
const SMALLEST_TRIAL: isize = 256 << 10;
/// The library's reserve serves this much.
const FREE_OF_TRIAL: isize = 32 << 10;

#[derive(Clone, Copy, Debug, Default)]
pub struct Usage {
    held: isize,
    /// The most bytes at one time.
    pub peak: isize,
    /// All the bytes that were asked for.
    pub total: isize,
    /// The most that trials have shown to fit, and the most that was held beyond it.
    found: isize,
    overdraft: isize,
    /// The last allocation, which is not counted while it may still be a trial.
    pending: isize,
}

thread_local! {
    static USAGE: Cell<Usage> =
        const { Cell::new(Usage { held: 0, peak: 0, total: 0, found: 0, overdraft: 0, pending: 0 }) };
}

/// Runs a compiler, and fails if there is any limit on memory at which it would have ended the process.
#[track_caller]
pub fn watch<T>(work: impl FnOnce() -> T) -> (T, Usage) {
    USAGE.set(Usage::default());
    let result = work();
    note_allocation(0);
    let usage = USAGE.get();
    assert!(usage.overdraft <= FREE_OF_TRIAL, "it took memory that it had not found to be free: {usage:?}");
    (result, usage)
}

impl Usage {
    fn count_pending(&mut self) {
        self.held += self.pending;
        self.total = self.total.saturating_add(self.pending);
        self.peak = self.peak.max(self.held);
        self.overdraft = self.overdraft.max(self.held - self.found);
        self.pending = 0;
    }
}

fn note_allocation(size: usize) {
    let mut usage = USAGE.get();
    usage.count_pending();
    USAGE.set(Usage { pending: size.cast_signed(), ..usage });
}

fn note_release(size: usize) {
    let (mut usage, size) = (USAGE.get(), size.cast_signed());
    if size == usage.pending && size >= SMALLEST_TRIAL {
        usage.found = usage.found.max(usage.held + size);
        usage.pending = 0;
    } else {
        usage.count_pending();
        usage.held -= size;
    }
    USAGE.set(usage);
}

struct Counter;

// SAFETY: the system's allocator does the work. A block that grows is copied, which is the worst that can happen to it.
unsafe impl GlobalAlloc for Counter {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        note_allocation(layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, address: *mut u8, layout: Layout) {
        note_release(layout.size());
        // SAFETY: the caller's promise.
        unsafe { System.dealloc(address, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counter = Counter;
