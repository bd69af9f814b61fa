//! The process's limit on the size of files. Passing it raises `SIGXFSZ`, which ends the program.

/// Whether a file may be this long.
#[cfg(unix)]
pub fn is_allowed(len: usize) -> bool {
    let mut limit = libc::rlimit { rlim_cur: 0, rlim_max: 0 };
    // SAFETY: writes one structure.
    unsafe { libc::getrlimit(libc::RLIMIT_FSIZE, &raw mut limit) == 0 && len as libc::rlim_t <= limit.rlim_cur }
}

#[cfg(windows)]
pub fn is_allowed(_len: usize) -> bool {
    true
}
