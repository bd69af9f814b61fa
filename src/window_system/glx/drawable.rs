//! GLX's drawables.

use parking_lot::Mutex;

use super::config::Config;
use super::prelude::*;
use crate::window_system::x11::{Native, NativeType, Unfit};
use crate::window_system::{BackName, MAX_SWAP_INTERVAL, Pacer, Surface};

#[derive(Clone, Copy, PartialEq)]
pub enum DrawableType {
    /// An X window used as a drawable in the manner of GLX 1.2.
    PlainWindow,
    Window(Window),
    Pixmap,
    Pbuffer {
        largest: bool,
        preserved: bool,
    },
}

pub struct Drawable {
    pub drawable_type: DrawableType,
    pub config: Arc<Config>,
    pub surface: Arc<Surface>,
    pub pacer: Pacer,
    /// No event is ever sent: buffers in main memory are not clobbered.
    pub event_mask: Mutex<c_ulong>,
}

impl Drawable {
    pub fn new(drawable_type: DrawableType, config: Arc<Config>, surface: Arc<Surface>) -> Arc<Self> {
        Arc::new(Self { drawable_type, config, surface, pacer: Pacer::default(), event_mask: Mutex::new(0) })
    }

    /// Gives a window or pixmap the buffers of a configuration.
    pub fn native(
        connection: &Arc<Connection>,
        id: XID,
        drawable_type: DrawableType,
        config: Arc<Config>,
    ) -> Result<Arc<Self>, Error> {
        let native_type = if drawable_type == DrawableType::Pixmap { NativeType::Pixmap } else { NativeType::Window };
        let surface = Native::find(connection, id, native_type)
            .and_then(|native| native.into_surface(&config.x_visual, config.visual, BackName::Nothing));
        surface.map(|surface| Self::new(drawable_type, config, surface)).map_err(|unfit| match (unfit, drawable_type) {
            (Unfit::Missing, DrawableType::Pixmap) => Error::about(BadPixmap, id, "is no pixmap"),
            (Unfit::Missing, DrawableType::PlainWindow) => not_a_drawable(id),
            (Unfit::Missing, _) => Error::about(BadWindow, id, "is no window"),
            (Unfit::OtherFormat, _) => Error::about(BadMatch, id, "has another screen or depth than the configuration"),
            (Unfit::NoMemory, _) => Error::about(BadAlloc, id, "is too large for the memory that is left"),
        })
    }

    pub fn attribute(&self, name: c_int) -> Option<c_uint> {
        let size = || {
            self.surface.refresh();
            self.surface.size()
        };
        Some(match (name, self.drawable_type) {
            (GLX_WIDTH, _) => size().0 as c_uint,
            (GLX_HEIGHT, _) => size().1 as c_uint,
            (GLX_FBCONFIG_ID, _) => self.config.id.cast_unsigned(),
            (GLX_PRESERVED_CONTENTS, DrawableType::Pbuffer { preserved, .. }) => preserved.into(),
            (GLX_LARGEST_PBUFFER, DrawableType::Pbuffer { largest, .. }) => largest.into(),
            (GLX_SWAP_INTERVAL_EXT, _) => self.pacer.interval(),
            (GLX_MAX_SWAP_INTERVAL_EXT, _) => MAX_SWAP_INTERVAL,
            _ => return None,
        })
    }

    /// Requests are in order already; what remains is to see what X did to the drawable.
    pub fn wait_for_x(&self) {
        let shares_pixels_with_x = self.drawable_type == DrawableType::Pixmap || !self.config.visual.double_buffered;
        if self.surface.refresh() && shares_pixels_with_x {
            self.surface.fetch_front();
        }
    }
}

pub fn not_a_drawable(id: XID) -> Error {
    Error::about(GLXBadDrawable, id, "is no window or GLX drawable")
}
