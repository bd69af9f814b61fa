//! A lock that costs the thread which holds it two plain stores, and can still be taken from it.
//!
//! A thread keeps a [`Claim`] for as long as it likes. For each use it raises a flag, and then checks that the claim
//! still holds. A rival withdraws the claim, and then waits for the flag to fall. Each must see the other's store,
//! which would usually take a fence on both sides. Here the rival, who is rare, has the system fence every thread.

use std::cell::UnsafeCell;
use std::ops::{Deref, DerefMut};
use std::ptr::null_mut;
use std::sync::atomic::{AtomicBool, AtomicPtr, Ordering, compiler_fence, fence};
use std::sync::{Arc, Weak};
use std::time::Duration;

use parking_lot::{Mutex, MutexGuard};

use super::cancellation::Uncancellable;

pub struct BiasedLock<T> {
    value: UnsafeCell<T>,
    holder: Mutex<Weak<Claim<T>>>,
}

// SAFETY: `value` is reached only through the claim that `holder` names or, if it names none, under that mutex.
unsafe impl<T: Send> Sync for BiasedLock<T> {}

/// One thread's right to the value. It ends when it is dropped.
pub struct Claim<T> {
    /// Null while another claim has displaced this one.
    value: AtomicPtr<T>,
    is_in_use: AtomicBool,
    lock: Arc<BiasedLock<T>>,
    this: Weak<Self>,
}

impl<T> BiasedLock<T> {
    pub fn new(value: T) -> Arc<Self> {
        Arc::new(Self { value: UnsafeCell::new(value), holder: Mutex::default() })
    }

    /// A claim that takes hold at its first [`enter`](Claim::enter), whoever has the value then.
    pub fn claim(self: &Arc<Self>) -> Arc<Claim<T>> {
        Arc::new_cyclic(|this| Claim {
            value: AtomicPtr::default(),
            is_in_use: AtomicBool::new(false),
            lock: Arc::clone(self),
            this: this.clone(),
        })
    }

    /// A claim that holds already, unless another does.
    pub fn claim_if_free(self: &Arc<Self>) -> Option<Arc<Claim<T>>> {
        let mut holder = self.lock_if_free()?;
        let claim = self.claim();
        claim.take_hold(&mut holder);
        Some(claim)
    }

    /// Runs `action` on the value, unless a claim holds it.
    pub fn with_if_free<R>(&self, action: impl FnOnce(&mut T) -> R) -> Option<R> {
        let _holder = self.lock_if_free()?;
        // SAFETY: no claim holds, and none can take hold while the mutex is locked.
        Some(action(unsafe { &mut *self.value.get() }))
    }

    fn lock_if_free(&self) -> Option<MutexGuard<'_, Weak<Claim<T>>>> {
        Some(self.holder.lock()).filter(|holder| upgrade(holder).is_none())
    }
}

/// If the claim is gone, all that was done under it is visible afterwards.
fn upgrade<T>(holder: &Weak<Claim<T>>) -> Option<Arc<Claim<T>>> {
    let claim = holder.upgrade();
    fence(Ordering::Acquire);
    claim
}

impl<T> Claim<T> {
    /// The value, unless the claim does not hold at present.
    ///
    /// # Safety
    /// The claim must have no other [`Entered`], on this thread or another.
    #[inline(always)]
    pub unsafe fn try_enter(&self) -> Option<Entered<'_, T>> {
        let in_use = InUse::raise(&self.is_in_use);
        compiler_fence(Ordering::SeqCst);
        // SAFETY: a rival stores null here before it looks at the flag, and waits while that is raised.
        let value = unsafe { self.value.load(Ordering::Acquire).as_mut() }?;
        Some(Entered { value, _in_use: in_use })
    }

    /// The value, taken if need be from another claim, once that one's present use has ended.
    ///
    /// # Safety
    /// As for [`try_enter`](Self::try_enter).
    #[inline(always)]
    pub unsafe fn enter(&self) -> Entered<'_, T> {
        // SAFETY: the caller's promise.
        unsafe { self.try_enter().unwrap_or_else(|| self.displace_holder()) }
    }

    /// # Safety
    /// As for [`try_enter`](Self::try_enter).
    #[cold]
    #[inline(never)]
    unsafe fn displace_holder(&self) -> Entered<'_, T> {
        let mut holder = self.lock.holder.lock();
        if let Some(rival) = upgrade(&holder) {
            let _uncancellable = Uncancellable::enter();
            rival.value.store(null_mut(), Ordering::SeqCst);
            fence_every_thread();
            while rival.is_in_use.load(Ordering::Acquire) {
                std::thread::sleep(Duration::from_micros(20));
            }
        }
        self.take_hold(&mut holder);
        // SAFETY: this claim holds, and its flag is raised before the next rival can have the mutex.
        Entered { value: unsafe { &mut *self.lock.value.get() }, _in_use: InUse::raise(&self.is_in_use) }
    }

    fn take_hold(&self, holder: &mut Weak<Self>) {
        holder.clone_from(&self.this);
        self.value.store(self.lock.value.get(), Ordering::Relaxed);
    }
}

/// One use of the value.
pub struct Entered<'a, T> {
    value: &'a mut T,
    _in_use: InUse<'a>,
}

impl<T> Deref for Entered<'_, T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        self.value
    }
}

impl<T> DerefMut for Entered<'_, T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        self.value
    }
}

struct InUse<'a>(&'a AtomicBool);

impl<'a> InUse<'a> {
    #[inline(always)]
    fn raise(flag: &'a AtomicBool) -> Self {
        flag.store(true, Ordering::Relaxed);
        Self(flag)
    }
}

impl Drop for InUse<'_> {
    #[inline(always)]
    fn drop(&mut self) {
        self.0.store(false, Ordering::Release);
    }
}

#[cfg(unix)]
fn fence_every_thread() {
    // SAFETY: `membarrier` takes no pointer.
    let ask = |command: libc::c_int| unsafe { libc::syscall(libc::SYS_membarrier, command, 0, 0) } == 0;
    let is_fenced = ask(libc::MEMBARRIER_CMD_PRIVATE_EXPEDITED)
        || (ask(libc::MEMBARRIER_CMD_REGISTER_PRIVATE_EXPEDITED) && ask(libc::MEMBARRIER_CMD_PRIVATE_EXPEDITED));
    if !is_fenced {
        // A sandbox may refuse the call. No processor keeps a store to itself for anything like this long.
        std::thread::sleep(Duration::from_millis(1));
    }
}

#[cfg(windows)]
fn fence_every_thread() {
    #[link(name = "kernel32")]
    unsafe extern "system" {
        safe fn FlushProcessWriteBuffers();
    }
    FlushProcessWriteBuffers();
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rivals_never_use_the_value_at_once() {
        const ROUNDS: u64 = 200_000;
        let lock = BiasedLock::new(0);
        let count = || {
            let claim = lock.claim();
            for _ in 0..ROUNDS {
                // SAFETY: the claim is this thread's, and the last use has ended.
                let mut value = unsafe { claim.enter() };
                *value = std::hint::black_box(*value) + 1;
            }
        };
        std::thread::scope(|scope| (0..3).for_each(|_| drop(scope.spawn(count))));
        assert_eq!(lock.with_if_free(|value| *value), Some(3 * ROUNDS));
    }

    #[test]
    fn a_claim_keeps_the_polite_away_until_it_is_dropped() {
        let lock = BiasedLock::new(());
        let claim = lock.claim_if_free();
        assert!(claim.is_some() && lock.claim_if_free().is_none() && lock.with_if_free(|()| ()).is_none());
        drop(claim);
        assert!(lock.claim_if_free().is_some());
    }
}
