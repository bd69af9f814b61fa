//! Stored images: the buffers of windows and framebuffer objects, and the levels of textures.

mod buffer;
mod format;
mod framebuffer;
mod image;
mod rect;
mod rows;

pub use buffer::{Buffer, Locked, lock_all};
pub use format::{Channels, Format};
pub use framebuffer::{Attachment, Framebuffer, SAMPLE_COUNT, Targets, Visual};
pub use image::{Image, Layout};
pub use rect::Rect;
pub use rows::{Rows, RowsMut};
