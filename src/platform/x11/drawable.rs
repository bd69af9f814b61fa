//! Asking about windows and pixmaps, and moving pixels to and from them.

use std::ffi::c_int;
use std::sync::Arc;

use super::wire::call;
use super::xcb::{Cookie, GeometryReply, WindowAttributesReply, Z_PIXMAP};
use super::xlib::{Window, XID};
use super::{Connection, Segment};

#[derive(Clone, Copy)]
pub struct Geometry {
    pub root: Window,
    pub depth: c_int,
    pub size: (usize, usize),
}

/// A question that has been put to the server. Its answer also shows that every earlier request has been carried out.
#[must_use]
pub struct GeometryQuery(Option<Cookie>);

/// An image in the server's format, from the top row down.
pub struct Pixels<'a> {
    pub bytes: &'a [u8],
    /// The length of a row, which fills whole words and may be more than `size` uses.
    pub row_pixels: usize,
    pub size: (usize, usize),
}

impl Pixels<'_> {
    pub(super) fn stride(&self) -> usize {
        self.bytes.len() / self.size.1
    }
}

impl Connection {
    /// Sends the question without waiting for the answer.
    pub fn ask_geometry(&self, drawable: XID) -> GeometryQuery {
        GeometryQuery(self.wire().map(|wire| {
            let query = call!(wire, xcb_get_geometry(drawable as u32));
            wire.flush();
            query
        }))
    }

    /// There is no answer for a drawable that does not exist.
    pub fn await_geometry(&self, query: GeometryQuery) -> Option<Geometry> {
        let reply: GeometryReply = self.wire()?.reply(query.0?)?.read(0)?;
        let size = (reply.width.into(), reply.height.into());
        Some(Geometry { root: reply.root as Window, depth: reply.depth.into(), size })
    }

    /// The identifier of a window's visual. Pixmaps have none.
    pub fn window_visual(&self, window: Window) -> Option<XID> {
        Some(self.window_attributes(window)?.visual as XID)
    }

    /// The colours of an 8-bit window's pixel values.
    pub fn window_palette(&self, window: Window) -> Option<Vec<[u8; 3]>> {
        let (colormap, wire) = (self.window_attributes(window)?.colormap, self.wire()?);
        let indices: Vec<u32> = (0..256).collect();
        let reply = wire.reply(call!(wire, xcb_query_colors(colormap, indices.len() as u32, indices.as_ptr())))?;
        let high_bytes = |entry: &[u8; 8]| {
            let [red, green, blue, _] = bytemuck::cast::<_, [u16; 4]>(*entry);
            [red, green, blue].map(|component| (component >> 8) as u8)
        };
        Some(reply.data().as_chunks().0.iter().map(high_bytes).collect())
    }

    fn window_attributes(&self, window: Window) -> Option<WindowAttributesReply> {
        let wire = self.wire()?;
        wire.reply(call!(wire, xcb_get_window_attributes(window as u32)))?.read(0)
    }
}

/// Draws on one window or pixmap. Once that is destroyed, drawing does nothing.
pub struct GraphicsContext {
    pub connection: Arc<Connection>,
    pub drawable: XID,
    pub(super) depth: u8,
    pub(super) id: u32,
}

impl GraphicsContext {
    pub fn new(connection: &Arc<Connection>, drawable: XID, depth: c_int) -> Option<Self> {
        // Left on, each copy would send the program an event.
        const GRAPHICS_EXPOSURES: u32 = 1 << 16;
        let wire = connection.wire()?;
        let id = wire.new_id();
        wire.ignore(call!(wire, xcb_create_gc_checked(id, drawable as u32, GRAPHICS_EXPOSURES, &0)));
        Some(Self { connection: Arc::clone(connection), drawable, depth: depth as u8, id })
    }

    /// Has the server read the pixels from the start of `segment`, at some time after this returns.
    pub fn put_shared(&self, pixels: &Pixels, segment: &Segment) {
        let Some(wire) = self.connection.wire() else { return };
        let (target, context, depth, id) = (self.drawable as u32, self.id, self.depth, segment.id);
        let [row, width, height] = [pixels.row_pixels, pixels.size.0, pixels.size.1].map(|length| length as u16);
        wire.ignore(call!(
            wire,
            segment.shm,
            xcb_shm_put_image_checked(
                target, context, row, height, 0, 0, width, height, 0, 0, depth, Z_PIXMAP, 0, id, 0
            )
        ));
        wire.flush();
    }

    /// Sends all the pixels over the connection.
    pub fn put(&self, pixels: &Pixels) {
        self.put_at(self.drawable, (0, 0), pixels);
        self.connection.wire().inspect(|wire| wire.flush());
    }

    /// Queues pixels for any drawable of this depth, in bands that each fit a request.
    pub(super) fn put_at(&self, target: XID, (left, top): (usize, usize), pixels: &Pixels) {
        const REQUEST_HEADER: usize = 32;
        const MOST_BYTES: usize = 1 << 20;
        let Some(wire) = self.connection.wire() else { return };
        let room = (call!(wire, xcb_get_maximum_request_length()) as usize).saturating_mul(4).min(MOST_BYTES);
        let band_rows = (room.saturating_sub(REQUEST_HEADER) / pixels.stride()).max(1);
        let (target, x, width) = (target as u32, left as i16, pixels.row_pixels as u16);
        for (index, band) in pixels.bytes.chunks(band_rows * pixels.stride()).enumerate() {
            let (y, rows) = ((top + index * band_rows) as i16, (band.len() / pixels.stride()) as u16);
            let (len, data) = (band.len() as u32, band.as_ptr());
            wire.ignore(call!(
                wire,
                xcb_put_image_checked(Z_PIXMAP, target, self.id, width, rows, x, y, 0, self.depth, len, data)
            ));
        }
    }

    pub(super) fn copy_from(&self, pixmap: XID, (width, height): (usize, usize)) {
        let Some(wire) = self.connection.wire() else { return };
        let ([source, target], [width, height]) =
            ([pixmap as u32, self.drawable as u32], [width as u16, height as u16]);
        wire.ignore(call!(wire, xcb_copy_area_checked(source, target, self.id, 0, 0, 0, 0, width, height)));
        wire.flush();
    }

    /// Passes each row to `take_row`, from the top down. A window that is not wholly on the screen has no rows.
    pub fn get(&self, (width, height): (usize, usize), take_row: impl FnMut(&[u8])) {
        let Some(wire) = self.connection.wire() else { return };
        let request = call!(wire, xcb_get_image(Z_PIXMAP, self.drawable as u32, 0, 0, width as u16, height as u16, !0));
        if let Some(reply) = wire.reply(request).filter(|reply| reply.data().len() >= height) {
            reply.data().chunks_exact(reply.data().len() / height).for_each(take_row);
        }
    }
}

impl Drop for GraphicsContext {
    fn drop(&mut self) {
        if let Some(wire) = self.connection.wire() {
            wire.ignore(call!(wire, xcb_free_gc_checked(self.id)));
        }
    }
}
