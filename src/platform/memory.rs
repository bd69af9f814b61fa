//! Byte storage that is either allocated here, fallibly, or lent by the window system, or the client's.

use std::any::Any;
use std::collections::TryReserveError;
use std::marker::PhantomData;
use std::ops::{Deref, DerefMut};
use std::ptr::NonNull;

use super::pages::{self, HUGE_PAGE};
use super::reserve;

/// An allocation failed, or would exceed the address space.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OutOfMemory;

impl From<TryReserveError> for OutOfMemory {
    fn from(_: TryReserveError) -> Self {
        Self
    }
}

/// A zero-filled vector, or an error where `vec![0; len]` would abort.
pub fn zeroed_vec<T: bytemuck::Zeroable>(len: usize) -> Result<Vec<T>, OutOfMemory> {
    bytemuck::allocation::try_zeroed_vec(len).map_err(|()| OutOfMemory)
}

/// A copy, or an error where `to_vec` would abort.
pub fn copied_vec<T: Copy>(items: &[T]) -> Result<Vec<T>, OutOfMemory> {
    let mut copy = Vec::new();
    copy.try_reserve_exact(items.len())?;
    copy.extend_from_slice(items);
    Ok(copy)
}

/// Fails a little before memory runs out. Whatever a program can pile up asks this as it grows, which leaves the
/// [reserve] to the small allocations that cannot fail.
pub fn check_headroom() -> Result<(), OutOfMemory> {
    check_room(256 << 10)
}

/// As [`check_headroom`], for what grows too often to ask that each time: it passes until the reserve is in use.
#[inline(always)]
pub fn check_not_short() -> Result<(), OutOfMemory> {
    if reserve::is_in_use() { check_headroom() } else { Ok(()) }
}

/// To be asked before allocations that cannot fail, but which a program can make too large for the [reserve].
#[inline(always)]
pub fn check_beyond_reserve(bytes: usize) -> Result<(), OutOfMemory> {
    if bytes > reserve::LARGEST_REQUEST { check_room(bytes.saturating_mul(2)) } else { check_not_short() }
}

/// Whether so many bytes could be allocated now.
pub fn check_room(bytes: usize) -> Result<(), OutOfMemory> {
    let mut probe = Vec::<u8>::new();
    probe.try_reserve_exact(bytes)?;
    std::hint::black_box(&probe);
    Ok(())
}

pub struct Memory {
    start: NonNull<u8>,
    len: usize,
    /// `None` for the client's memory, which nothing of ours keeps alive.
    owner: Option<Box<dyn Any + Send + Sync>>,
}

// SAFETY: a `Memory` is the only path to its bytes, like a `Box<[u8]>`.
unsafe impl Send for Memory {}
// SAFETY: as for `Send`; shared references only read.
unsafe impl Sync for Memory {}

impl Memory {
    const CACHE_LINE: usize = 64;

    /// Zeroed bytes that start on a cache line. Pages that are never written cost nothing.
    pub fn zeroed(len: usize) -> Result<Self, OutOfMemory> {
        Self::aligned(len, len, Self::CACHE_LINE)
    }

    /// As [`zeroed`](Self::zeroed), for bytes that are written all over or not at all. They are rounded up to huge
    /// pages, since one of those takes less time to come by than a quarter of its small ones.
    pub fn zeroed_whole(len: usize) -> Result<Self, OutOfMemory> {
        /// Rounding and aligning may take two huge pages of address space, which must not be missed.
        const AMPLE: usize = 64 << 20;
        let is_rounded =
            cfg!(target_os = "linux") && len >= HUGE_PAGE / 2 && check_room(len.saturating_add(AMPLE)).is_ok();
        if is_rounded { Self::aligned(len, len.next_multiple_of(HUGE_PAGE), HUGE_PAGE) } else { Self::zeroed(len) }
    }

    fn aligned(len: usize, room: usize, alignment: usize) -> Result<Self, OutOfMemory> {
        // Aligning by hand keeps the allocator on `calloc`, which need not touch fresh pages.
        let mut bytes = zeroed_vec::<u8>(room.checked_add(alignment).ok_or(OutOfMemory)?)?;
        let padding = bytes.as_ptr().addr().wrapping_neg() % alignment;
        let start = NonNull::new(bytes.as_mut_ptr().wrapping_add(padding)).ok_or(OutOfMemory)?;
        pages::prefer_huge(start, room);
        Ok(Self { start, len, owner: Some(Box::new(bytes)) })
    }

    /// Bytes that `owner` keeps alive. It is dropped with the result.
    ///
    /// # Safety
    /// `len` bytes at `start` must be readable and writable whenever the result is dereferenced, and nothing else
    /// may use them meanwhile.
    #[cfg(unix)]
    pub unsafe fn lent(start: NonNull<u8>, len: usize, owner: impl Any + Send + Sync) -> Self {
        Self { start, len, owner: Some(Box::new(owner)) }
    }

    /// Bytes that the program may free between two of its calls, so that background work must leave them alone.
    ///
    /// # Safety
    /// As for [`lent`](Self::lent).
    pub unsafe fn of_client(start: NonNull<u8>, len: usize) -> Self {
        Self { start, len, owner: None }
    }

    pub fn empty() -> Self {
        Self { start: NonNull::dangling(), len: 0, owner: Some(Box::new(())) }
    }

    pub fn is_clients(&self) -> bool {
        self.owner.is_none()
    }

    /// The address to hand to a program that maps or asks for this memory.
    pub fn address(&self) -> *mut u8 {
        self.start.as_ptr()
    }
}

impl Deref for Memory {
    type Target = [u8];

    #[inline(always)]
    fn deref(&self) -> &[u8] {
        // SAFETY: every constructor guarantees `len` valid bytes.
        unsafe { std::slice::from_raw_parts(self.start.as_ptr(), self.len) }
    }
}

impl DerefMut for Memory {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut [u8] {
        // SAFETY: as in `deref`, and `self` is borrowed exclusively.
        unsafe { std::slice::from_raw_parts_mut(self.start.as_ptr(), self.len) }
    }
}

/// A large zeroed value whose pages cost nothing until they are written. A `Box` of an over-aligned type is cleared by
/// writing it.
pub struct SparseBox<T> {
    memory: Memory,
    value: PhantomData<T>,
}

impl<T: bytemuck::Zeroable> SparseBox<T> {
    pub fn zeroed() -> Result<Self, OutOfMemory> {
        const { assert!(align_of::<T>() <= Memory::CACHE_LINE && !std::mem::needs_drop::<T>()) };
        Ok(Self { memory: Memory::zeroed(size_of::<T>())?, value: PhantomData })
    }
}

impl<T> Deref for SparseBox<T> {
    type Target = T;

    #[inline(always)]
    fn deref(&self) -> &T {
        // SAFETY: the memory has the size and alignment of a `T`, began as a valid one, and is only used as one.
        unsafe { self.memory.start.cast().as_ref() }
    }
}

impl<T> DerefMut for SparseBox<T> {
    #[inline(always)]
    fn deref_mut(&mut self) -> &mut T {
        // SAFETY: as in `deref`, and `self` is borrowed exclusively.
        unsafe { self.memory.start.cast().as_mut() }
    }
}
