//! Images that several contexts, textures and queued jobs may hold at once.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::{Image, Layout};
use crate::platform::memory::OutOfMemory;

/// A shared handle to an image whose layout never changes.
///
/// Drawing and reading lock it. Texturing takes a [snapshot](Self::snapshot) and holds no lock, and a writer that
/// finds a snapshot alive works on a copy. So drawing into a texture while sampling it is harmless.
#[derive(Clone)]
pub struct Buffer(Arc<Shared>);

struct Shared {
    layout: Layout,
    image: Mutex<Arc<Image>>,
}

impl Buffer {
    pub fn new(layout: Layout) -> Result<Self, OutOfMemory> {
        Image::new(layout).map(Self::from)
    }

    #[inline]
    pub fn layout(&self) -> &Layout {
        &self.0.layout
    }

    /// To hold several buffers at once, use [`lock_all`].
    #[inline]
    pub fn lock(&self) -> Locked<'_> {
        Locked(self.0.image.lock())
    }

    /// The present contents, which later writes leave alone. Not for images in lent memory.
    pub fn snapshot(&self) -> Arc<Image> {
        Arc::clone(&self.0.image.lock())
    }

    /// Whether a write now would have to copy the image.
    pub fn has_snapshots(&self) -> bool {
        Arc::strong_count(&self.0.image.lock()) > 1
    }
}

impl From<Image> for Buffer {
    fn from(image: Image) -> Self {
        Self(Arc::new(Shared { layout: *image.layout(), image: Mutex::new(Arc::new(image)) }))
    }
}

impl PartialEq for Buffer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

pub struct Locked<'a>(MutexGuard<'a, Arc<Image>>);

impl Locked<'_> {
    #[inline]
    pub fn image(&self) -> &Image {
        &self.0
    }

    #[inline]
    pub fn image_mut(&mut self) -> Result<&mut Image, OutOfMemory> {
        if Arc::strong_count(&self.0) > 1 {
            *self.0 = Arc::new(self.0.try_clone()?);
        }
        Ok(Arc::get_mut(&mut self.0).expect("snapshots are taken only under the lock"))
    }
}

/// Locks buffers in address order, so that no two threads deadlock. A buffer named twice is returned only once.
pub fn lock_all<const N: usize>(buffers: [Option<&Buffer>; N]) -> [Option<Locked<'_>>; N] {
    let mut order: [usize; N] = std::array::from_fn(|index| index);
    order.sort_unstable_by_key(|&index| (buffers[index].map(|buffer| Arc::as_ptr(&buffer.0)), index));
    let mut locked = [const { None }; N];
    for index in order.into_iter().filter(|&index| !buffers[..index].contains(&buffers[index])) {
        locked[index] = buffers[index].map(Buffer::lock);
    }
    locked
}
