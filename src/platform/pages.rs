//! Advice to the system about pages. It changes no contents, and only Linux takes it.

use std::ptr::NonNull;

pub(super) const HUGE_PAGE: usize = 2 << 20;

/// Drawing touches a large image all over, and small pages would cost it a miss in the address cache each time.
pub(super) fn prefer_huge(_start: NonNull<u8>, _len: usize) {
    #[cfg(target_os = "linux")]
    advise(_start, _len, HUGE_PAGE, libc::MADV_HUGEPAGE);
}

/// For bytes that are probably fresh, and about to be written: the system supplies their pages at once in half the
/// time that it takes one by one. Few are not worth the call, and very many may be written only in part.
pub fn populate(_bytes: &mut [u8]) {
    #[cfg(target_os = "linux")]
    if (128 << 10..=16 << 20).contains(&_bytes.len()) {
        // SAFETY: `sysconf` has no preconditions.
        let (len, page) = (_bytes.len(), unsafe { libc::sysconf(libc::_SC_PAGESIZE) });
        advise(NonNull::from(_bytes).cast(), len, page as usize, libc::MADV_POPULATE_WRITE);
    }
}

/// Applies to the whole pages within the bytes.
#[cfg(target_os = "linux")]
fn advise(start: NonNull<u8>, len: usize, page: usize, advice: libc::c_int) {
    let padding = start.addr().get().wrapping_neg() % page;
    let whole = len.saturating_sub(padding) / page * page;
    if whole > 0 {
        // SAFETY: neither advice changes any contents, and an address that is not mapped only makes the call fail.
        unsafe { libc::madvise(start.as_ptr().wrapping_add(padding).cast(), whole, advice) };
    }
}
