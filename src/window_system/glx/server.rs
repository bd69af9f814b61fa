//! What a server's GLX extension would keep for one connection.

use std::collections::BTreeMap;

use parking_lot::Mutex;

use super::config::{Config, Configs};
use super::context;
use super::drawable::{Drawable, DrawableType, not_a_drawable};
use super::prelude::*;

pub struct Server {
    pub connection: Arc<Connection>,
    pub configs: Configs,
    pub drawables: Mutex<BTreeMap<XID, Arc<Drawable>>>,
}

/// By the address of their `Display`.
static SERVERS: Mutex<BTreeMap<usize, Arc<Server>>> = Mutex::new(BTreeMap::new());

impl Server {
    /// # Safety
    /// `display` must be null or open.
    pub unsafe fn of(display: *mut Display) -> Option<Arc<Self>> {
        // SAFETY: the caller's promise.
        let connection = unsafe { Connection::of(display) }?;
        let mut servers = SERVERS.lock();
        let server = servers.entry(display.addr()).or_insert_with(|| {
            connection.drop_on_close(Lifetime(display.addr()));
            Arc::new(Self { configs: Configs::new(&connection), connection, drawables: Mutex::default() })
        });
        Some(Arc::clone(server))
    }

    /// The process's connections to the same X server, which all know its resources by the same identifiers.
    pub fn peers(&self) -> Vec<Arc<Self>> {
        let servers = SERVERS.lock();
        servers.values().filter(|peer| peer.connection.server_name == self.connection.server_name).cloned().collect()
    }

    pub fn has_screen(&self, screen: c_int) -> bool {
        usize::try_from(screen).is_ok_and(|screen| screen < self.connection.screens.len())
    }

    pub fn config_of(&self, info: Option<&XVisualInfo>) -> Result<Arc<Config>, Error> {
        let config = info.and_then(|info| self.configs.of_visual(&self.connection, info));
        config.ok_or_else(|| Error::new(BadValue, "the visual does not support OpenGL"))
    }

    pub fn make_current(&self, ids: [GLXDrawable; 2], handle: GLXContext) -> Result<(), Error> {
        context::make_current(&self.connection, ids, handle, |id, config| self.drawable(id, Some(config)))
    }

    /// Destroying a null context does nothing, as in Mesa.
    pub fn destroy_context(&self, handle: GLXContext) -> Result<(), Error> {
        if handle.is_null() { Ok(()) } else { context::destroy(handle).map(|()| self.forget_destroyed_windows()) }
    }

    pub fn add_drawable(&self, drawable: Arc<Drawable>) -> XID {
        self.connection.new_id().inspect(|&id| _ = self.drawables.lock().insert(id, drawable)).unwrap_or(0)
    }

    /// A drawable that was made on this connection, or by `glXCreate*` on another. A window stands for its `GLXWindow`.
    pub fn known_drawable(&self, id: XID) -> Option<Arc<Drawable>> {
        let find = |server: &Self| {
            let drawables = server.drawables.lock();
            drawables
                .get(&id)
                .or_else(|| drawables.values().find(|it| it.drawable_type == DrawableType::Window(id)))
                .cloned()
        };
        find(self).or_else(|| {
            self.peers().iter().filter_map(|peer| find(peer)).find(|it| it.drawable_type != DrawableType::PlainWindow)
        })
    }

    /// Any drawable. A plain window gets the buffers of the context that is `wanted` on it, or else of its visual.
    pub fn drawable(&self, id: XID, wanted: Option<&Arc<Config>>) -> Result<Arc<Drawable>, Error> {
        let known = self.known_drawable(id);
        let is_outgrown = |it: &Drawable| {
            it.drawable_type == DrawableType::PlainWindow
                && wanted.is_some_and(|config| config.visual != it.config.visual)
        };
        if let Some(drawable) = known.as_ref().filter(|it| !is_outgrown(it)) {
            return Ok(Arc::clone(drawable));
        }
        let of_its_visual = || {
            let info = XVisualInfo { visualid: self.connection.window_visual(id)?, ..Default::default() };
            self.configs.of_visual(&self.connection, &info)
        };
        let config = wanted.cloned().or_else(of_its_visual).ok_or_else(|| not_a_drawable(id))?;
        let drawable = Drawable::native(&self.connection, id, DrawableType::PlainWindow, config)?;
        if let Some(known) = known {
            drawable.pacer.continue_from(&known.pacer);
            *drawable.event_mask.lock() = *known.event_mask.lock();
        }
        self.forget_destroyed_windows();
        self.drawables.lock().insert(id, Arc::clone(&drawable));
        Ok(drawable)
    }

    /// Nothing says when a plain window is destroyed, so those not in use are asked after from time to time.
    fn forget_destroyed_windows(&self) {
        let is_idle =
            |drawable: &Drawable| drawable.drawable_type == DrawableType::PlainWindow && !drawable.surface.is_bound();
        let idle: Vec<XID> = self.drawables.lock().iter().filter(|(_, it)| is_idle(it)).map(|(&id, _)| id).collect();
        let queries: Vec<_> = idle.into_iter().map(|id| (id, self.connection.ask_geometry(id))).collect();
        for (id, query) in queries {
            if self.connection.await_geometry(query).is_none() {
                self.drawables.lock().remove(&id);
            }
        }
    }
}

/// Destroys a display's resources when it is closed. A current context goes on working, unseen, until it is released.
struct Lifetime(usize);

impl Drop for Lifetime {
    fn drop(&mut self) {
        let Some(server) = SERVERS.lock().remove(&self.0) else { return };
        context::destroy_all(&server.connection);
        server.drawables.lock().clear();
    }
}
