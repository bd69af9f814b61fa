//! Stored images: the buffers of windows and framebuffer objects, and the levels of textures.

mod buffer;
mod contents;
mod framebuffer;
mod image;
mod layout;
mod locked_targets;
mod rect;
mod resolve;
mod rows;
mod tile_cache;
mod tile_format;
mod tile_rows;
mod tiles;

pub use buffer::{Buffer, Locked, lock_all};
pub use contents::Timing;
pub use framebuffer::*;
pub use image::Image;
pub use layout::Layout;
pub use locked_targets::{LockedTargets, TargetBands};
pub use rect::Rect;
pub use resolve::load_words;
pub use rows::{Rows, RowsMut};
pub use tile_cache::CachedBand;
pub use tile_format::{Fill, TileFormat, Words};
pub use tiles::{BAND_HEIGHT, BLOCK_HEIGHT, BLOCK_WIDTH, Block, LANE_X, LANE_Y, TileGrid, TileSet, lanes_inside};

pub use crate::format::{Channels, Format};
