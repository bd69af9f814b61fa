//! Hints for access patterns that the processor does not predict.

const CACHE_LINE: usize = 64;

/// Starts loading as many bytes as `bytes` has, from a cache line after its end. Whatever lies there is not accessed.
///
/// Glyphs and tiles are drawn from left to right, a short piece of many rows each. That is more streams than the
/// processor follows, so without this each piece waits for memory.
#[inline(always)]
pub fn prefetch_beyond(bytes: &[u8]) {
    for offset in (0..bytes.len()).step_by(CACHE_LINE) {
        prefetch(bytes.as_ptr_range().end.wrapping_add(CACHE_LINE + offset));
    }
}

/// Starts loading `items[index]`, which need not exist.
#[inline(always)]
pub fn prefetch_item<T>(items: &[T], index: usize) {
    prefetch(items.as_ptr().wrapping_add(index).cast());
}

#[inline(always)]
fn prefetch(_address: *const u8) {
    #[cfg(any(target_arch = "x86", target_arch = "x86_64"))]
    #[allow(unsafe_code, unused_unsafe)]
    // SAFETY: a prefetch accesses nothing and cannot fault.
    unsafe {
        super::intrinsics::_mm_prefetch::<{ super::intrinsics::_MM_HINT_T0 }>(_address.cast());
    }
}
