//! A small pool of worker threads that survives `fork`.
//!
//! It runs two kinds of work. A *task* ([`spawn`]) goes on while its caller returns to the program. A *loop*
//! ([`for_each`]) is shared out among whoever is free, including threads that are waiting for a task. Whoever starts
//! work also does it if nobody else has, so everything completes even when no thread can be created.
//!
//! The locks are the standard library's: parking_lot keeps a process-wide table of sleepers, which a forked child
//! would inherit in an unknown state.

mod policy;
#[cfg_attr(unix, path = "unix.rs")]
#[cfg_attr(windows, path = "windows.rs")]
mod process;

use std::collections::VecDeque;
use std::panic::{AssertUnwindSafe, catch_unwind, resume_unwind};
use std::sync::atomic::{AtomicPtr, AtomicU32, Ordering};
use std::sync::{Arc, Condvar, Mutex, MutexGuard, PoisonError};
use std::time::{Duration, Instant};

use policy::thread_count;
pub use policy::threads_for;
pub use process::{start_workers, were_killed_at_work};

use super::float_mode::DefaultFloatMode;
use super::memory::check_room;

/// How long a thread with nothing to do stays awake: about the cost of being woken.
const SPIN_TIME: Duration = Duration::from_micros(60);
const WORKER_STACK_BYTES: usize = 512 * 1024;
/// With less free than this, memory is better spent on drawing. A thread that starts without any aborts the process.
const ROOM_FOR_A_WORKER: usize = 64 << 20;

/// Calls `work` on every item, on up to so many threads, and returns when all are done.
pub fn for_each<I: Iterator + Send>(threads: usize, items: I, work: impl Fn(I::Item) + Sync) {
    for_each_with(&mut vec![(); threads], items, |(), item| work(item));
}

/// As [`for_each`], on at most one thread per scratch value. With one, it stays on the calling thread.
pub fn for_each_with<S: Send, I: Iterator + Send>(scratch: &mut [S], items: I, work: impl Fn(&mut S, I::Item) + Sync) {
    let alone = scratch.len() == 1;
    let (scratch, items) = (Mutex::new(scratch.iter_mut()), Mutex::new(items));
    let drain = || {
        let Some(scratch) = lock(&scratch).next() else { return };
        let next_item = || lock(&items).next();
        while let Some(item) = next_item() {
            work(scratch, item);
        }
    };
    if alone { drain() } else { Pool::get().share(&drain) }
}

/// Starts `work` in the background.
pub fn spawn<T: Send + 'static>(work: impl FnOnce() -> T + Send + 'static) -> Task<T> {
    let result = Arc::new(Mutex::new(None));
    let slot = Arc::clone(&result);
    let pool = Pool::get();
    let mut state = lock(&pool.state);
    state.tasks.push_back(Box::new(move || {
        let outcome = catch_unwind(AssertUnwindSafe(work));
        *lock(&slot) = Some(outcome);
    }));
    pool.announce(state);
    Task { result }
}

pub struct Task<T> {
    result: Arc<Mutex<Option<std::thread::Result<T>>>>,
}

impl<T> Task<T> {
    pub fn is_finished(&self) -> bool {
        lock(&self.result).is_some()
    }

    /// Helps with the pool's work until this task is done.
    pub fn join(self) -> T {
        loop {
            if let Some(outcome) = lock(&self.result).take() {
                return outcome.unwrap_or_else(|panic| resume_unwind(panic));
            }
            drop(Pool::get().work_until(|_| self.is_finished()));
        }
    }
}

fn lock<T>(mutex: &Mutex<T>) -> MutexGuard<'_, T> {
    mutex.lock().unwrap_or_else(PoisonError::into_inner)
}

/// A loop that other threads may join.
struct Offer {
    drain: &'static (dyn Fn() + Sync),
    id: u64,
    open: bool,
    helpers: usize,
    panicked: bool,
}

#[derive(Default)]
struct State {
    offers: Vec<Offer>,
    next_offer_id: u64,
    tasks: VecDeque<Box<dyn FnOnce() + Send>>,
    running_tasks: usize,
    sleepers: usize,
}

impl State {
    fn offer(&mut self, id: u64) -> &mut Offer {
        self.offers.iter_mut().find(|offer| offer.id == id).expect("an offer stays until its helpers have left")
    }
}

#[derive(Default)]
struct Pool {
    state: Mutex<State>,
    changed: Condvar,
    /// Counts changes of `state`, so that a spinning thread need not take the lock.
    changes: AtomicU32,
}

type Locked = MutexGuard<'static, State>;

static POOL: AtomicPtr<Pool> = AtomicPtr::new(std::ptr::null_mut());

impl Pool {
    fn existing() -> Option<&'static Self> {
        // SAFETY: the pointer is null or a leaked box.
        unsafe { POOL.load(Ordering::Acquire).as_ref() }
    }

    fn get() -> &'static Self {
        Self::existing().unwrap_or_else(|| {
            let pool: &'static Self = Box::leak(Box::default());
            let address = std::ptr::from_ref(pool).cast_mut();
            if POOL.compare_exchange(std::ptr::null_mut(), address, Ordering::AcqRel, Ordering::Acquire).is_ok() {
                process::start_workers(|| pool.start_workers());
            }
            Self::get()
        })
    }

    fn start_workers(&'static self) {
        for _ in (1..thread_count()).take_while(|_| check_room(ROOM_FOR_A_WORKER).is_ok()) {
            let builder = std::thread::Builder::new().name("relicgl".into()).stack_size(WORKER_STACK_BYTES);
            // Without the thread the work is only slower.
            let _ = builder.spawn(|| {
                let _mode = DefaultFloatMode::enter();
                drop(self.work_until(|_| false));
            });
        }
    }

    fn announce(&self, state: Locked) {
        self.changes.fetch_add(1, Ordering::Release);
        let wake = state.sleepers > 0;
        drop(state);
        if wake {
            self.changed.notify_all();
        }
    }

    fn wait_for_change(&'static self, state: Locked) -> Locked {
        let seen = self.changes.load(Ordering::Acquire);
        let unchanged = || self.changes.load(Ordering::Acquire) == seen;
        drop(state);
        let start = Instant::now();
        while unchanged() && start.elapsed() < SPIN_TIME {
            (0..16).take_while(|_| unchanged()).for_each(|_| std::hint::spin_loop());
        }
        let mut state = lock(&self.state);
        state.sleepers += 1;
        state = self.changed.wait_while(state, |_| unchanged()).unwrap_or_else(PoisonError::into_inner);
        state.sleepers -= 1;
        state
    }

    fn work_until(&'static self, done: impl Fn(&State) -> bool) -> Locked {
        let mut state = lock(&self.state);
        while !done(&state) {
            if let Some(offer) = state.offers.iter_mut().find(|offer| offer.open) {
                offer.helpers += 1;
                let (id, drain) = (offer.id, offer.drain);
                drop(state);
                let panicked = catch_unwind(AssertUnwindSafe(drain)).is_err();
                state = lock(&self.state);
                let offer = state.offer(id);
                (offer.open, offer.helpers, offer.panicked) = (false, offer.helpers - 1, offer.panicked | panicked);
            } else if let Some(task) = state.tasks.pop_front() {
                state.running_tasks += 1;
                drop(state);
                task();
                state = lock(&self.state);
                state.running_tasks -= 1;
            } else {
                state = self.wait_for_change(state);
                continue;
            }
            self.announce(state);
            state = lock(&self.state);
        }
        state
    }

    fn share(&'static self, drain: &(dyn Fn() + Sync)) {
        // SAFETY: this function withdraws the offer and waits for its helpers before it returns or unwinds, so the
        // reference is never used past its real lifetime.
        let drain = unsafe { std::mem::transmute::<&(dyn Fn() + Sync), &'static (dyn Fn() + Sync)>(drain) };
        let mut state = lock(&self.state);
        let id = state.next_offer_id;
        state.next_offer_id += 1;
        state.offers.push(Offer { drain, id, open: true, helpers: 0, panicked: false });
        self.announce(state);

        let outcome = catch_unwind(AssertUnwindSafe(drain));

        let mut state = lock(&self.state);
        state.offer(id).open = false;
        while state.offer(id).helpers > 0 {
            state = self.wait_for_change(state);
        }
        let helper_panicked = state.offer(id).panicked;
        state.offers.retain(|offer| offer.id != id);
        drop(state);
        outcome.unwrap_or_else(|panic| resume_unwind(panic));
        assert!(!helper_panicked, "a worker panicked");
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_loop_visits_each_item_once() {
        let mut counts = vec![0; 10_000];
        for_each(4, counts.chunks_mut(7), |chunk| chunk.iter_mut().for_each(|count| *count += 1));
        assert!(counts.iter().all(|&count| count == 1));
    }

    #[test]
    fn a_task_may_share_a_loop_and_returns_its_value() {
        let task = spawn(|| {
            let mut squares: Vec<u64> = (0..100).collect();
            for_each(4, squares.iter_mut(), |value| *value *= *value);
            squares.iter().sum::<u64>()
        });
        assert_eq!(task.join(), 99 * 100 * 199 / 6);
    }

    #[test]
    fn a_panic_reaches_the_caller_and_the_pool_lives_on() {
        assert!(catch_unwind(|| for_each(4, 0..100, |item| assert_ne!(item, 50))).is_err());
        assert_eq!(spawn(|| 7).join(), 7);
    }
}
