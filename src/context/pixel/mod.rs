//! The pixel storage and transfer modes, and the commands that obey them.

mod accumulation;
mod bitmaps;
mod blit;
mod convolution;
mod draw;
mod images;
mod job;
mod maps;
mod modes;
mod read;
mod statistics;
mod storage;
mod table_formats;
mod tables;

pub use convolution::check_filter_size;
pub use images::{ClientPixels, ImageArguments, PackMemory, SavedPixels, client_format};
pub use maps::MapDefinition;
pub use modes::PixelModes;
pub use storage::PixelStorage;
use table_formats::Defined;
pub use table_formats::{TableShape, channels_of};
pub use tables::{check_entry_count, check_table_width, is_proxy_table};

use super::prelude::*;
use crate::pixel::{Filter, FloatImage, Histogram, Minmax, PixelMaps};

/// The most entries of a pixel map, colour table or histogram: one for each 16-bit value.
const MAX_TABLE_WIDTH: usize = 65536;

#[derive(Default)]
pub struct PixelState {
    pub storage: PixelStorage,
    pub modes: PixelModes,
    maps: PixelMaps,
    tables: [Defined<FloatImage>; 3],
    proxy_tables: [TableShape; 3],
    filters: [Defined<Filter>; 3],
    histogram: Defined<Histogram>,
    proxy_histogram: TableShape,
    minmax: Defined<Minmax>,
    has_been_read: bool,
}

impl Context {
    pub(super) fn query_pixel_state(&self, pname: GLenum) -> Option<Value> {
        let pixel = &self.pixel;
        pixel.storage.query(pname).or_else(|| pixel.modes.query(pname)).or_else(|| pixel.query_maps(pname))
    }
}
