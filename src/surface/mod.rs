//! Stored images: the buffers of windows and framebuffer objects, and the levels of textures.

mod buffer;
mod framebuffer;
mod image;
mod rect;
mod rows;
mod shadow;
mod shadow_rows;

pub use buffer::{Buffer, Locked, lock_all, lock_for_drawing};
pub use framebuffer::{Attachment, Framebuffer, MAX_DRAW_BUFFERS, SAMPLE_COUNT, Targets, Visual};
pub use image::{Image, Layout};
pub use rect::Rect;
pub use rows::{Rows, RowsMut};
pub use shadow::{
    BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Block, Cells, Fill, LANE_X, LANE_Y, Plane, Timing, lanes_inside,
};
pub use shadow_rows::Precision;

pub use crate::format::{Channels, Format};
