//! Sends only what has changed, to a server that cannot read our memory.
//!
//! The server keeps the last frame in a pixmap, and we keep a copy of that. A new frame is compared with the copy
//! tile by tile, and each run of changed tiles is sent to the pixmap. One request then copies the whole pixmap to the
//! window, which also mends whatever was exposed or drawn over, with no need to hear of it.

use std::ops::Range;
use std::sync::Arc;

use super::wire::call;
use super::{Connection, GraphicsContext, Pixels, XID};
use crate::platform::memory::zeroed_vec;

/// The side of a tile, in pixels. At any depth its rows are whole words, as requests need.
const TILE: usize = 16;

pub struct Mirror {
    connection: Arc<Connection>,
    pixmap: u32,
    size: (usize, usize),
    /// What the pixmap holds, laid out as the frames are.
    sent: Vec<u8>,
    /// The rows of one run, gathered for its request.
    run: Vec<u8>,
}

impl Mirror {
    /// For frames like this one, whose rows must be whole tiles. Fails if either side lacks the memory.
    pub fn new(target: &GraphicsContext, frame: &Pixels) -> Option<Self> {
        let (sent, run) = (zeroed_vec(frame.bytes.len()).ok()?, zeroed_vec(TILE * frame.stride()).ok()?);
        let wire = target.connection.wire()?;
        let (pixmap, [width, height]) = (wire.new_id(), [frame.size.0, frame.size.1].map(|length| length as u16));
        let create =
            call!(wire, xcb_create_pixmap_checked(target.depth, pixmap, target.drawable as u32, width, height));
        wire.succeeded(create).then(|| {
            // The foreground is zero, like our copy.
            wire.ignore(call!(wire, xcb_poly_fill_rectangle_checked(pixmap, target.id, 1, &[0, 0, width, height])));
            Self { connection: Arc::clone(&target.connection), pixmap, size: frame.size, sent, run }
        })
    }

    pub fn size(&self) -> (usize, usize) {
        self.size
    }

    pub fn show(&mut self, target: &GraphicsContext, frame: &Pixels) {
        let stride = frame.stride();
        let tile_bytes = TILE * stride / frame.row_pixels;
        let bands = frame.bytes.chunks(TILE * stride).zip(self.sent.chunks_mut(TILE * stride));
        for (band, (new, sent)) in bands.enumerate() {
            let mut next = 0;
            while let Some(columns) = changed_run(new, sent, stride, tile_bytes, next) {
                let (rows, len) = (new.len() / stride, columns.len());
                for (y, gathered) in self.run.chunks_exact_mut(len).take(rows).enumerate() {
                    gathered.copy_from_slice(&new[y * stride..][columns.clone()]);
                    sent[y * stride..][columns.clone()].copy_from_slice(gathered);
                }
                let [left, width] = [columns.start, len].map(|bytes| bytes / tile_bytes * TILE);
                let run = Pixels { bytes: &self.run[..rows * len], row_pixels: width, size: (width, rows) };
                target.put_at(self.pixmap as XID, (left, band * TILE), &run);
                next = columns.end;
            }
        }
        target.copy_from(self.pixmap as XID, self.size);
    }
}

/// The bytes, within each row, of the first run of tiles at or after `from` in which two bands differ.
fn changed_run(new: &[u8], old: &[u8], stride: usize, tile_bytes: usize, from: usize) -> Option<Range<usize>> {
    let differs = |&left: &usize| {
        (left..new.len()).step_by(stride).any(|start| new[start..][..tile_bytes] != old[start..][..tile_bytes])
    };
    let mut tiles = (from..stride).step_by(tile_bytes);
    let start = tiles.find(differs)?;
    Some(start..tiles.find(|left| !differs(left)).unwrap_or(stride))
}

impl Drop for Mirror {
    fn drop(&mut self) {
        if let Some(wire) = self.connection.wire() {
            wire.ignore(call!(wire, xcb_free_pixmap_checked(self.pixmap)));
        }
    }
}
