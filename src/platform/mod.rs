//! What the library needs from the operating system and the processor.

pub mod advice;
#[cfg(target_os = "linux")]
mod aliases;
pub mod biased_lock;
pub mod cancellation;
pub mod capture;
#[cfg(target_arch = "x86_64")]
pub mod executable;
mod file_size;
pub mod float_mode;
#[cfg(windows)]
pub mod gdi;
#[cfg(unix)]
pub mod glvnd;
pub mod glyph;
#[cfg(windows)]
mod loader;
pub mod memory;
pub mod pages;
mod reserve;
pub mod settings;
pub mod thread_exit;
pub mod workers;
#[cfg(unix)]
pub mod x11;
