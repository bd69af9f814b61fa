//! Opaque handles for the objects of the window-system APIs. A stale or invented handle finds nothing.

use std::collections::BTreeMap;
use std::sync::Arc;

use parking_lot::Mutex;

/// Live objects, each known to the program by its address.
pub struct Registry<T>(Mutex<BTreeMap<usize, Arc<T>>>);

impl<T> Registry<T> {
    pub const fn new() -> Self {
        Self(Mutex::new(BTreeMap::new()))
    }

    pub fn handle_of<H>(object: &Arc<T>) -> *mut H {
        Arc::as_ptr(object).cast_mut().cast()
    }

    pub fn insert<H>(&self, object: Arc<T>) -> *mut H {
        let handle = Self::handle_of::<H>(&object);
        self.0.lock().insert(handle.addr(), object);
        handle
    }

    pub fn get<H>(&self, handle: *mut H) -> Option<Arc<T>> {
        self.0.lock().get(&handle.addr()).cloned()
    }

    pub fn any(&self, test: impl Fn(&T) -> bool) -> bool {
        self.0.lock().values().any(|object| test(object))
    }

    pub fn retain(&self, keep: impl Fn(&T) -> bool) {
        self.0.lock().retain(|_, object| keep(object));
    }

    pub fn remove<H>(&self, handle: *mut H) -> Option<Arc<T>> {
        self.0.lock().remove(&handle.addr())
    }
}
