//! The library's allocator: the system's, with a reserve for when that has nothing left.
//!
//! Large allocations are fallible, but small ones, such as an error's text, would end the process. The reserve serves
//! those. Whatever a program can pile up checks for [headroom](super::memory::check_headroom), so it never runs dry.

use std::alloc::{GlobalAlloc, Layout, System};
use std::mem::MaybeUninit;
use std::ptr::{NonNull, null_mut};
use std::sync::atomic::{AtomicUsize, Ordering};
use std::sync::{Mutex, PoisonError};

use linked_list_allocator::Heap;

/// No allocation that cannot fail is larger.
pub const LARGEST_REQUEST: usize = 32 << 10;
const RESERVE_BYTES: usize = 512 << 10;

/// Its pages cost nothing until they are needed.
static mut RESERVE: MaybeUninit<[u8; RESERVE_BYTES]> = MaybeUninit::uninit();
static HEAP: Mutex<Option<Heap>> = Mutex::new(None);
static LIVE_ALLOCATIONS: AtomicUsize = AtomicUsize::new(0);

#[global_allocator]
static ALLOCATOR: SystemOrReserve = SystemOrReserve;

/// If so, memory has run out and may still be short.
#[inline(always)]
pub fn is_in_use() -> bool {
    LIVE_ALLOCATIONS.load(Ordering::Relaxed) > 0
}

#[inline(always)]
fn holds(pointer: *mut u8) -> bool {
    pointer.addr().wrapping_sub((&raw const RESERVE).addr()) < RESERVE_BYTES
}

fn with_heap<T>(action: impl FnOnce(&mut Heap) -> T) -> T {
    // SAFETY: this runs once, and nothing else uses the reserve.
    let new = || unsafe { Heap::new((&raw mut RESERVE).cast(), RESERVE_BYTES) };
    action(HEAP.lock().unwrap_or_else(PoisonError::into_inner).get_or_insert_with(new))
}

/// Zeroed bytes, or null.
#[cold]
fn take(layout: Layout) -> *mut u8 {
    let found = (layout.size() <= LARGEST_REQUEST).then(|| with_heap(|heap| heap.allocate_first_fit(layout).ok()));
    found.flatten().map_or(null_mut(), |start| {
        LIVE_ALLOCATIONS.fetch_add(1, Ordering::Relaxed);
        // SAFETY: the heap has just handed out this many bytes.
        unsafe { start.write_bytes(0, layout.size()) };
        start.as_ptr()
    })
}

/// # Safety
/// [`take`] must have given `pointer` for this layout.
#[cold]
unsafe fn give_back(pointer: *mut u8, layout: Layout) {
    // SAFETY: the caller's promise.
    with_heap(|heap| unsafe { heap.deallocate(NonNull::new_unchecked(pointer), layout) });
    LIVE_ALLOCATIONS.fetch_sub(1, Ordering::Relaxed);
}

struct SystemOrReserve;

// SAFETY: both sources keep the contract, and each pointer goes back to the one that it came from.
#[allow(clippy::undocumented_unsafe_blocks, reason = "each passes its caller's promise on")]
unsafe impl GlobalAlloc for SystemOrReserve {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        NonNull::new(unsafe { System.alloc(layout) }).map_or_else(|| take(layout), NonNull::as_ptr)
    }

    unsafe fn alloc_zeroed(&self, layout: Layout) -> *mut u8 {
        NonNull::new(unsafe { System.alloc_zeroed(layout) }).map_or_else(|| take(layout), NonNull::as_ptr)
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        if holds(pointer) { unsafe { give_back(pointer, layout) } } else { unsafe { System.dealloc(pointer, layout) } }
    }

    unsafe fn realloc(&self, pointer: *mut u8, layout: Layout, new_size: usize) -> *mut u8 {
        let resized = if holds(pointer) { null_mut() } else { unsafe { System.realloc(pointer, layout, new_size) } };
        if !resized.is_null() {
            return resized;
        }
        let moved = unsafe { self.alloc(Layout::from_size_align_unchecked(new_size, layout.align())) };
        if !moved.is_null() {
            unsafe {
                moved.copy_from_nonoverlapping(pointer, layout.size().min(new_size));
                self.dealloc(pointer, layout);
            }
        }
        moved
    }
}
