//! The one line that is printed unasked, when a program cannot work.
//!
//! Many programs try a later OpenGL and then fall back, so a refused context is only *noted*. The line is printed once
//! it is plain that no fallback is coming: the program calls GL with no context, or exits, or lets [`PATIENCE`] pass.

use std::any::Any;
use std::ffi::c_int;
use std::fmt::Display;
use std::sync::atomic::{AtomicBool, Ordering};
use std::sync::{Arc, Weak};
use std::time::{Duration, Instant};

use parking_lot::Mutex;

use super::settings::warn;
use super::workers::start_workers;

const PATIENCE: Duration = Duration::from_secs(2);

struct Refusal {
    reason: String,
    deadline: Instant,
    /// A forked child inherits the note, but it was not the one refused.
    process: u32,
}

static REFUSAL: Mutex<Option<Refusal>> = Mutex::new(None);
static HAS_DRAWN: AtomicBool = AtomicBool::new(false);
static HAS_TIMER: AtomicBool = AtomicBool::new(false);
static CONTEXTS: Mutex<Vec<Weak<dyn Any + Send + Sync>>> = Mutex::new(Vec::new());

unsafe extern "C" {
    safe fn atexit(handler: extern "C" fn()) -> c_int;
}

/// Prints what the program asked for and what there is, with the remedy, unless a line has been printed already.
pub fn cannot_work(reason: impl Display) {
    static WAS_SAID: AtomicBool = AtomicBool::new(false);
    if !WAS_SAID.swap(true, Ordering::Relaxed) {
        warn(format_args!("{reason}. Choose the program's legacy OpenGL renderer, or run it without relicgl"));
    }
}

/// Notes that a context was refused for want of a version or an API.
pub fn note_refusal(reason: impl Display) {
    static WATCHES_EXIT: AtomicBool = AtomicBool::new(false);
    extern "C" fn at_exit() {
        report_if_without_context();
    }
    let refusal =
        Refusal { reason: reason.to_string(), deadline: Instant::now() + PATIENCE, process: std::process::id() };
    *REFUSAL.lock() = Some(refusal);
    if !WATCHES_EXIT.swap(true, Ordering::Relaxed) {
        atexit(at_exit);
    }
    if !HAS_TIMER.swap(true, Ordering::Relaxed) {
        // Without the thread, the line still comes at exit.
        start_workers(|| _ = std::thread::Builder::new().name("relicgl advice".into()).spawn(await_fallback));
    }
}

/// Notes that the program has been given a context.
pub fn note_context(context: &Arc<impl Any + Send + Sync>) {
    let mut contexts = CONTEXTS.lock();
    contexts.retain(|context| context.strong_count() > 0);
    contexts.push(Arc::downgrade(context) as _);
    *REFUSAL.lock() = None;
}

/// Notes that the program has cleared or shown a frame, so it works, whatever else it asks for.
#[inline]
pub fn note_frame() {
    if !HAS_DRAWN.load(Ordering::Relaxed) {
        HAS_DRAWN.store(true, Ordering::Relaxed);
    }
}

/// Prints the noted refusal, unless the program has another context or has drawn with one. It never waits: at exit, or
/// after `fork`, a lock's owner may be gone.
pub fn report_if_without_context() {
    let has_none = || CONTEXTS.try_lock().is_some_and(|contexts| contexts.iter().all(|it| it.strong_count() == 0));
    if !HAS_DRAWN.load(Ordering::Relaxed)
        && has_none()
        && let Some(refusal) = REFUSAL.try_lock().and_then(|mut refusal| refusal.take())
        && refusal.process == std::process::id()
    {
        cannot_work(refusal.reason);
    }
}

fn await_fallback() {
    let time_left = || REFUSAL.lock().as_ref()?.deadline.checked_duration_since(Instant::now());
    while let Some(time) = time_left() {
        std::thread::sleep(time);
    }
    HAS_TIMER.store(false, Ordering::Relaxed);
    report_if_without_context();
}
