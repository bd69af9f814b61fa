//! Images that several contexts, textures and queued jobs may hold at once.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use once_cell::sync::OnceCell;
use parking_lot::{Mutex, MutexGuard};

use super::contents::Contents;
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
    is_in_client_memory: AtomicBool,
    contents: Mutex<Contents>,
    /// If it is multisampled and has been read, the buffer that holds one value for each pixel.
    resolved: OnceCell<Buffer>,
}

impl Buffer {
    pub fn new(layout: Layout) -> Result<Self, OutOfMemory> {
        Image::new(layout).map(|image| Self::holding(Contents::new(image, true)))
    }

    fn holding(contents: Contents) -> Self {
        let (layout, is_in_client_memory) = (*contents.image().layout(), contents.image().memory().is_clients().into());
        Self(Arc::new(Shared {
            layout,
            is_in_client_memory,
            contents: Mutex::new(contents),
            resolved: OnceCell::new(),
        }))
    }

    #[inline]
    pub fn layout(&self) -> &Layout {
        &self.0.layout
    }

    /// To hold several buffers at once, use [`lock_all`].
    #[inline]
    pub fn lock(&self) -> Locked<'_> {
        let mut contents = self.lock_contents();
        contents.update_image();
        Locked(contents)
    }

    /// Leaves what is in the tile caches there.
    #[inline]
    pub(super) fn lock_contents(&self) -> MutexGuard<'_, Contents> {
        self.0.contents.lock()
    }

    #[inline]
    pub fn is_in_client_memory(&self) -> bool {
        self.0.is_in_client_memory.load(Ordering::Relaxed)
    }

    /// Forgets the client's memory, which may have been freed, without touching it. The buffer's contents are lost,
    /// but it can still be drawn to, so what is queued for the buffers beside it is not.
    pub fn give_up_client_memory(&self) {
        let mut contents = self.lock_contents();
        if self.0.is_in_client_memory.swap(false, Ordering::Relaxed) {
            *contents = Contents::hollow(self.0.layout);
        }
    }

    /// The present contents, which later writes leave alone. Not for images in memory that is not ours.
    pub fn snapshot(&self) -> Arc<Image> {
        Arc::clone(self.lock().0.image())
    }

    /// Has `write` replace the whole image, but not before something needs it.
    pub fn defer(&self, write: impl FnOnce(&mut Image) + Send + 'static) -> Result<(), OutOfMemory> {
        self.lock_contents().defer(Box::new(write))
    }

    /// Whether that is still to be done.
    pub fn is_deferred(&self) -> bool {
        self.lock_contents().is_deferred()
    }

    /// Whether a write now would have to copy the image.
    pub fn has_snapshots(&self) -> bool {
        Arc::strong_count(self.lock_contents().image()) > 1
    }

    /// The image's address, at which finished drawing will be found from now on.
    pub fn expose(&self) -> *mut u8 {
        self.lock().0.expose()
    }

    /// A buffer of one layer that holds the mean colour, or else the first sample, of each pixel as it is now.
    pub(super) fn resolved(&self, samples: &Range<usize>, converts_srgb: bool) -> Result<Self, OutOfMemory> {
        let resolved = self.0.resolved.get_or_try_init(|| Self::new(Layout { layers: 1, ..self.0.layout }))?;
        if let [Some(mut from), Some(mut to)] = lock_in_order([Some(self), Some(resolved)], Self::lock_contents) {
            from.resolve(samples, converts_srgb, to.image_mut()?)?;
        }
        Ok(resolved.clone())
    }
}

impl From<Image> for Buffer {
    fn from(image: Image) -> Self {
        Self::holding(Contents::new(image, false))
    }
}

impl PartialEq for Buffer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

/// A buffer whose image is up to date, and stays so.
pub struct Locked<'a>(MutexGuard<'a, Contents>);

impl Locked<'_> {
    #[inline]
    pub fn image(&self) -> &Image {
        self.0.image()
    }

    #[inline]
    pub fn image_mut(&mut self) -> Result<&mut Image, OutOfMemory> {
        self.0.image_mut()
    }
}

/// Locks buffers in address order, so that no two threads deadlock. A buffer named twice is returned only once.
pub fn lock_all<const N: usize>(buffers: [Option<&Buffer>; N]) -> [Option<Locked<'_>>; N] {
    lock_in_order(buffers, Buffer::lock)
}

pub(super) fn lock_in_order<'a, T, const N: usize>(
    buffers: [Option<&'a Buffer>; N],
    lock: impl Fn(&'a Buffer) -> T,
) -> [Option<T>; N] {
    let is_first = |&index: &usize| buffers[index].is_some() && !buffers[..index].contains(&buffers[index]);
    let mut order: arrayvec::ArrayVec<usize, N> = (0..N).filter(is_first).collect();
    order.sort_unstable_by_key(|&index| buffers[index].map(|buffer| Arc::as_ptr(&buffer.0)));
    let mut locked = [const { None }; N];
    for index in order {
        locked[index] = buffers[index].map(&lock);
    }
    locked
}
