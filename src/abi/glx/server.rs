//! What a server's GLX extension would keep for one connection.

use std::collections::BTreeMap;

use parking_lot::Mutex;

use super::config::Configs;
use super::contexts;
use super::drawable::Drawable;
use super::prelude::*;
use crate::platform::x11::Connection;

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
}

/// Destroys a display's resources when it is closed. A current context goes on working, unseen, until it is released.
struct Lifetime(usize);

impl Drop for Lifetime {
    fn drop(&mut self) {
        let Some(server) = SERVERS.lock().remove(&self.0) else { return };
        contexts::destroy_all(&server);
        server.drawables.lock().clear();
    }
}
