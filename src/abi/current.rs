//! Which context is current on which thread.

use std::any::Any;
use std::cell::Cell;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::Mutex;

use super::containment::contained;
use crate::context::{Context, Drawable, Offscreen, ShareGroup};
use crate::platform::biased_lock::{BiasedLock, Claim, Entered};
use crate::platform::settings::{explain, settings};
use crate::platform::thread_exit::on_thread_exit;
use crate::surface::{Format, SrgbSupport, Visual};

/// A context as the window-system APIs hold it. The thread on which it is current holds it too, so destroying a
/// current context takes effect when it is released.
pub struct ContextHandle {
    context: Arc<BiasedLock<Context>>,
    share_group: Mutex<Arc<ShareGroup>>,
    /// What the window-system API that made the context knows about it.
    details: Box<dyn Any + Send + Sync>,
}

/// The context is current on another thread.
#[derive(Debug)]
pub struct InUse;

/// Where a context draws and reads.
pub struct Drawables {
    pub draw: Arc<dyn Drawable>,
    pub read: Arc<dyn Drawable>,
}

thread_local! {
    // Both are null, or each is one strong reference. They have no destructors, so reading them needs no check of
    // the thread's state.
    static CLAIM: Cell<*const Claim<Context>> = const { Cell::new(std::ptr::null()) };
    static CURRENT: Cell<*const ContextHandle> = const { Cell::new(std::ptr::null()) };
}

static PROGRAM_MAKES_CONTEXTS: AtomicBool = AtomicBool::new(false);

impl ContextHandle {
    /// Makes a context for a window-system API, which also ends the supply of implicit ones.
    pub fn new(visual: Visual, share: Option<&Self>, details: impl Any + Send + Sync) -> Arc<Self> {
        PROGRAM_MAKES_CONTEXTS.store(true, Ordering::Relaxed);
        Self::build(visual, share.map(Self::share_group).unwrap_or_default(), Box::new(details))
    }

    fn build(visual: Visual, share_group: Arc<ShareGroup>, details: Box<dyn Any + Send + Sync>) -> Arc<Self> {
        let context = BiasedLock::new(Context::new(visual, Arc::clone(&share_group)));
        Arc::new(Self { context, share_group: Mutex::new(share_group), details })
    }

    fn share_group(&self) -> Arc<ShareGroup> {
        Arc::clone(&self.share_group.lock())
    }

    #[cfg(windows)]
    pub fn shares_with(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.share_group(), &other.share_group())
    }

    /// Takes up the objects of `other`, unless it has some of its own. Returns whether it did.
    #[cfg(windows)]
    pub fn start_sharing(&self, other: &Self) -> Result<bool, InUse> {
        let group = other.share_group();
        let joined = self.with(|gl| gl.join_share_group(&group))?;
        if joined {
            *self.share_group.lock() = group;
        }
        Ok(joined)
    }

    /// The details given to [`new`](Self::new), if this context belongs to the API that asks.
    pub fn details<T: Any>(&self) -> Option<&T> {
        self.details.downcast_ref()
    }

    /// The calling thread's context.
    pub fn current() -> Option<Arc<Self>> {
        let handle = CURRENT.get();
        // SAFETY: a non-null pointer came from `Arc::into_raw`, and the thread still owns that reference.
        (!handle.is_null()).then(|| unsafe {
            Arc::increment_strong_count(handle);
            Arc::from_raw(handle)
        })
    }

    pub fn is_current(&self) -> bool {
        std::ptr::eq(CURRENT.get(), self)
    }

    /// Runs `action` on a context that is current on this thread or on none. `action` must not call this again for
    /// the same context, nor any entry point.
    pub fn with<T>(&self, action: impl FnOnce(&mut Context) -> T) -> Result<T, InUse> {
        if !self.is_current() {
            return self.context.with_if_free(action).ok_or(InUse);
        }
        // SAFETY: the thread has a claim, since it has a context, and entry points do not nest.
        let mut gl = unsafe { (*CLAIM.get()).enter() };
        Ok(action(&mut gl))
    }

    /// Binds the context to this thread, in place of the thread's previous one. It may have no drawables.
    pub fn make_current(self: &Arc<Self>, drawables: Option<Drawables>) -> Result<(), InUse> {
        if !self.is_current() {
            self.replace_current(self.context.claim_if_free().ok_or(InUse)?);
        }
        self.with(|gl| gl.bind_drawables(drawables.map(|Drawables { draw, read }| (draw, read))))
    }

    /// As [`make_current`](Self::make_current), even if it is current on other threads. It stays current there too, and
    /// the threads' calls take turns.
    pub fn take_over(self: &Arc<Self>, drawables: Drawables) {
        if !self.is_current() {
            self.replace_current(self.context.claim());
        }
        self.make_current(Some(drawables)).expect("it is current on this thread");
    }

    fn replace_current(self: &Arc<Self>, claim: Arc<Claim<Context>>) {
        Self::release_current();
        CLAIM.set(Arc::into_raw(claim));
        CURRENT.set(Arc::into_raw(Arc::clone(self)));
        on_thread_exit(|| contained((), || Self::release_after(Context::flush_sparing_client_memory)));
    }

    /// Flushes the thread's context, if it has one, and leaves it with none.
    pub fn release_current() {
        Self::release_after(Context::flush_for_release);
    }

    /// If another thread has taken the context over, flushing it is that thread's business.
    fn release_after(flush: fn(&mut Context)) {
        let (claim, handle) = (CLAIM.replace(std::ptr::null()), CURRENT.replace(std::ptr::null()));
        if !claim.is_null() {
            // SAFETY: this takes over the references that the thread owned.
            let (claim, _handle) = unsafe { (Arc::from_raw(claim), Arc::from_raw(handle)) };
            // SAFETY: the claim is this thread's, and entry points do not nest.
            if let Some(mut gl) = unsafe { claim.try_enter() } {
                flush(&mut gl);
            }
        }
    }
}

/// The calling thread's context, for the length of one entry point.
///
/// # Safety
/// The thread must hold no other reference to it.
#[inline(always)]
pub unsafe fn context<'a>() -> Option<Entered<'a, Context>> {
    let mut claim = CLAIM.get();
    if claim.is_null() {
        claim = implicit_context();
    }
    // SAFETY: the thread owns a reference to its claim; the caller promises the rest.
    Some(unsafe { claim.as_ref()?.enter() })
}

/// As [`context`], but only if there is nothing to make or wait for.
///
/// # Safety
/// As for [`context`].
#[inline(always)]
pub unsafe fn ready_context<'a>() -> Option<Entered<'a, Context>> {
    // SAFETY: as in `context`.
    unsafe { CLAIM.get().as_ref()?.try_enter() }
}

/// Until a program makes a context of its own, each thread gets one for the asking.
#[cold]
fn implicit_context() -> *const Claim<Context> {
    const VISUAL: Visual = Visual {
        color: Format::Rgba8,
        has_alpha: true,
        srgb: SrgbSupport::None,
        double_buffered: false,
        depth: Some(Format::Depth24),
        has_stencil: true,
        has_accum: true,
        multisampled: false,
    };
    crate::platform::advice::report_if_without_context();
    if PROGRAM_MAKES_CONTEXTS.load(Ordering::Relaxed) {
        return std::ptr::null();
    }
    contained((), || {
        let (width, height) = settings().implicit_size;
        let Ok(offscreen) = Offscreen::new(VISUAL, width, height) else {
            return explain(format_args!("no memory for a context of {width}x{height}"));
        };
        let drawable: Arc<dyn Drawable> = Arc::new(offscreen);
        let drawables = Drawables { draw: Arc::clone(&drawable), read: drawable };
        let handle = ContextHandle::build(VISUAL, Arc::default(), Box::new(()));
        handle.make_current(Some(drawables)).expect("no other thread knows this context");
    });
    CLAIM.get()
}
