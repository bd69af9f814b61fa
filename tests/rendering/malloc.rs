//! Stands in front of glibc's allocator, to follow the bytes that all threads hold and the most they have held.
#![allow(clippy::undocumented_unsafe_blocks, reason = "each passes its caller's promise on")]

use std::ffi::{c_int, c_void};
use std::sync::atomic::{AtomicIsize, Ordering::Relaxed};

pub static HELD: AtomicIsize = AtomicIsize::new(0);
pub static PEAK: AtomicIsize = AtomicIsize::new(0);

unsafe extern "C" {
    safe fn __libc_malloc(size: usize) -> *mut c_void;
    safe fn __libc_calloc(count: usize, size: usize) -> *mut c_void;
    safe fn __libc_memalign(alignment: usize, size: usize) -> *mut c_void;
    fn __libc_realloc(pointer: *mut c_void, size: usize) -> *mut c_void;
    fn __libc_free(pointer: *mut c_void);
}

unsafe fn count(pointer: *mut c_void, sign: isize) -> *mut c_void {
    let change = sign * unsafe { libc::malloc_usable_size(pointer) }.cast_signed();
    PEAK.fetch_max(HELD.fetch_add(change, Relaxed) + change, Relaxed);
    pointer
}

#[unsafe(no_mangle)]
extern "C" fn malloc(size: usize) -> *mut c_void {
    unsafe { count(__libc_malloc(size), 1) }
}

#[unsafe(no_mangle)]
extern "C" fn calloc(items: usize, size: usize) -> *mut c_void {
    unsafe { count(__libc_calloc(items, size), 1) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn posix_memalign(result: *mut *mut c_void, alignment: usize, size: usize) -> c_int {
    unsafe {
        *result = count(__libc_memalign(alignment, size), 1);
        if (*result).is_null() { libc::ENOMEM } else { 0 }
    }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn realloc(pointer: *mut c_void, size: usize) -> *mut c_void {
    unsafe { count(__libc_realloc(count(pointer, -1), size), 1) }
}

#[unsafe(no_mangle)]
unsafe extern "C" fn free(pointer: *mut c_void) {
    unsafe { __libc_free(count(pointer, -1)) }
}
