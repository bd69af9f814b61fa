//! What the library needs from the operating system and the processor.

pub mod float_mode;
pub mod memory;
pub mod settings;
pub mod thread_exit;
pub mod workers;
