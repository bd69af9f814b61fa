//! What the library needs from the operating system and the processor.

#[cfg(target_os = "linux")]
mod aliases;
pub mod capture;
pub mod float_mode;
pub mod glyph;
pub mod memory;
pub mod settings;
pub mod thread_exit;
pub mod workers;
#[cfg(unix)]
pub mod x11;
