//! GLX's drawables, and finding them by identifier.

use parking_lot::Mutex;

use super::prelude::*;
use crate::abi::window_system::x11::{Native, NativeKind, Unfit};
use crate::abi::window_system::{BackName, Pacer, Surface};

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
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
    pub kind: Kind,
    pub config: Arc<Config>,
    pub surface: Arc<Surface>,
    pub pacer: Pacer,
    /// No event is ever sent: buffers in main memory are not clobbered.
    pub event_mask: Mutex<c_ulong>,
}

impl Drawable {
    pub fn new(kind: Kind, config: Arc<Config>, surface: Arc<Surface>) -> Arc<Self> {
        Arc::new(Self { kind, config, surface, pacer: Pacer::default(), event_mask: Mutex::new(0) })
    }
}

impl Server {
    /// Gives a window or pixmap the buffers of a configuration.
    pub fn native_drawable(&self, id: XID, kind: Kind, config: Arc<Config>) -> Result<Arc<Drawable>, Error> {
        let native_kind = if kind == Kind::Pixmap { NativeKind::Pixmap } else { NativeKind::Window };
        let surface = Native::find(&self.connection, id, native_kind)
            .and_then(|native| native.into_surface(&config.x_visual, config.visual, BackName::Nothing));
        surface.map(|surface| Drawable::new(kind, config, surface)).map_err(|unfit| match (unfit, kind) {
            (Unfit::Missing, Kind::Pixmap) => Error::about(BadPixmap, id, "is no pixmap"),
            (Unfit::Missing, Kind::PlainWindow) => not_a_drawable(id),
            (Unfit::Missing, _) => Error::about(BadWindow, id, "is no window"),
            (Unfit::OtherFormat, _) => Error::about(BadMatch, id, "has another screen or depth than the configuration"),
            (Unfit::NoMemory, _) => Error::about(BadAlloc, id, "is too large for the memory that is left"),
        })
    }

    pub fn add_drawable(&self, drawable: Arc<Drawable>) -> XID {
        self.connection.new_id().inspect(|&id| _ = self.drawables.lock().insert(id, drawable)).unwrap_or(0)
    }

    /// A drawable that was made on this connection, or by `glXCreate*` on another. A window stands for its `GLXWindow`.
    pub fn known_drawable(&self, id: XID) -> Option<Arc<Drawable>> {
        let find = |server: &Self| {
            let drawables = server.drawables.lock();
            drawables.get(&id).or_else(|| drawables.values().find(|it| it.kind == Kind::Window(id))).cloned()
        };
        find(self).or_else(|| self.peers().iter().filter_map(|peer| find(peer)).find(|it| it.kind != Kind::PlainWindow))
    }

    /// Any drawable. A plain window gets the buffers of the context that is `wanted` on it, or else of its visual.
    pub fn drawable(&self, id: XID, wanted: Option<&Arc<Config>>) -> Result<Arc<Drawable>, Error> {
        let known = self.known_drawable(id);
        let is_outgrown = |it: &Drawable| {
            it.kind == Kind::PlainWindow && wanted.is_some_and(|config| config.visual != it.config.visual)
        };
        if let Some(drawable) = known.as_ref().filter(|it| !is_outgrown(it)) {
            return Ok(Arc::clone(drawable));
        }
        let of_its_visual = || {
            let info = XVisualInfo { visualid: self.connection.window_visual(id)?, ..Default::default() };
            self.configs.of_visual(&self.connection, &info)
        };
        let config = wanted.cloned().or_else(of_its_visual).ok_or_else(|| not_a_drawable(id))?;
        let drawable = self.native_drawable(id, Kind::PlainWindow, config)?;
        if let Some(known) = known {
            drawable.pacer.continue_from(&known.pacer);
            *drawable.event_mask.lock() = *known.event_mask.lock();
        }
        self.forget_destroyed_windows();
        self.drawables.lock().insert(id, Arc::clone(&drawable));
        Ok(drawable)
    }

    /// Nothing says when a plain window is destroyed, so those not in use are asked after from time to time.
    pub fn forget_destroyed_windows(&self) {
        let is_idle = |drawable: &Drawable| drawable.kind == Kind::PlainWindow && !drawable.surface.is_bound();
        let idle: Vec<XID> = self.drawables.lock().iter().filter(|(_, it)| is_idle(it)).map(|(&id, _)| id).collect();
        let queries: Vec<_> = idle.into_iter().map(|id| (id, self.connection.ask_geometry(id))).collect();
        for (id, query) in queries {
            if self.connection.await_geometry(query).is_none() {
                self.drawables.lock().remove(&id);
            }
        }
    }
}

fn not_a_drawable(id: XID) -> Error {
    Error::about(GLXBadDrawable, id, "is no window or GLX drawable")
}
