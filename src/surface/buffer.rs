//! Images that several contexts, textures and queued jobs may hold at once.

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::{Mutex, MutexGuard};

use super::shadow::Shadow;
use super::{Cells, Image, Layout};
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
}

struct Contents {
    image: Arc<Image>,
    shadow: Option<Box<Shadow>>,
    /// Whether the shadow may hold what the image lacks. Then there is no snapshot.
    is_shadowed: bool,
    /// Whether the program knows the image's address.
    is_exposed: bool,
    /// Whether the client's memory has been given up, and none allocated in its place yet.
    is_hollow: bool,
}

impl Contents {
    #[cold]
    fn allocate(&mut self) -> Result<(), OutOfMemory> {
        self.image = Arc::new(Image::new(*self.image.layout())?);
        self.is_hollow = false;
        Ok(())
    }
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
        let mut locked = Locked(self.0.contents.lock());
        if locked.0.is_hollow {
            // Without memory the command panics at its first pixel, which the guard reports as `GL_OUT_OF_MEMORY`.
            let _ = locked.0.allocate();
        }
        locked.store_shadow();
        locked
    }

    #[inline]
    pub fn is_in_client_memory(&self) -> bool {
        self.0.is_in_client_memory.load(Ordering::Relaxed)
    }

    /// Forgets the client's memory, which may have been freed, without touching it. The buffer's contents are lost,
    /// but it can still be drawn to, so what is queued for the buffers beside it is not.
    pub fn give_up_client_memory(&self) {
        let mut contents = self.0.contents.lock();
        if self.0.is_in_client_memory.swap(false, Ordering::Relaxed) {
            contents.image = Arc::new(Image::hollow(self.0.layout));
            contents.shadow = None;
            contents.is_hollow = true;
        }
    }

    /// The present contents, which later writes leave alone. Not for images in memory that is not ours.
    pub fn snapshot(&self) -> Arc<Image> {
        Arc::clone(&self.lock().0.image)
    }

    /// Whether a write now would have to copy the image.
    pub fn has_snapshots(&self) -> bool {
        Arc::strong_count(&self.0.contents.lock().image) > 1
    }

    /// The image's address, at which finished drawing will be found from now on.
    pub fn expose(&self) -> *mut u8 {
        let mut locked = self.lock();
        locked.0.is_exposed = true;
        locked.image().memory().address()
    }
}

impl From<Image> for Buffer {
    fn from(image: Image) -> Self {
        let (layout, is_in_client_memory) = (*image.layout(), image.memory().is_clients().into());
        let contents =
            Contents { image: Arc::new(image), shadow: None, is_shadowed: false, is_exposed: false, is_hollow: false };
        Self(Arc::new(Shared { layout, is_in_client_memory, contents: Mutex::new(contents) }))
    }
}

impl PartialEq for Buffer {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

pub struct Locked<'a>(MutexGuard<'a, Contents>);

impl Locked<'_> {
    #[inline]
    pub fn image(&self) -> &Image {
        &self.0.image
    }

    #[inline]
    pub fn image_mut(&mut self) -> Result<&mut Image, OutOfMemory> {
        unique(&mut self.0.image)
    }

    #[inline]
    fn store_shadow(&mut self) {
        let Contents { image, shadow, is_shadowed, .. } = &mut *self.0;
        if std::mem::take(is_shadowed)
            && let (Some(shadow), Some(image)) = (shadow, Arc::get_mut(image))
        {
            shadow.store(image);
        }
    }
}

#[inline]
fn unique(image: &mut Arc<Image>) -> Result<&mut Image, OutOfMemory> {
    if Arc::strong_count(image) > 1 {
        *image = Arc::new(image.try_clone()?);
    }
    Ok(Arc::get_mut(image).expect("snapshots are taken only under the lock"))
}

/// A buffer that is locked for drawing through its shadow.
pub struct Drawing<'a>(Locked<'a>);

impl Drawing<'_> {
    pub fn is_exposed(&self) -> bool {
        self.0.0.is_exposed
    }

    pub fn shadow(&mut self, cells: Cells, layers: &Range<usize>) -> Result<(&mut Shadow, &mut Image), OutOfMemory> {
        if self.0.0.is_hollow {
            self.0.0.allocate()?;
        }
        if !self.0.0.shadow.as_ref().is_some_and(|shadow| shadow.fits(cells, layers)) {
            self.0.store_shadow();
            self.0.0.shadow = Some(Box::new(Shadow::new(self.0.image().layout().height, cells, layers.clone())?));
        }
        let Contents { image, shadow, is_shadowed, .. } = &mut *self.0.0;
        let image = unique(image)?;
        *is_shadowed = true;
        Ok((shadow.as_mut().expect("it was just made"), image))
    }
}

/// Locks buffers in address order, so that no two threads deadlock. A buffer named twice is returned only once.
pub fn lock_all<const N: usize>(buffers: [Option<&Buffer>; N]) -> [Option<Locked<'_>>; N] {
    lock_in_order(buffers, Buffer::lock)
}

/// As [`lock_all`].
pub fn lock_for_drawing<const N: usize>(buffers: [Option<&Buffer>; N]) -> [Option<Drawing<'_>>; N] {
    lock_in_order(buffers, |buffer| Drawing(Locked(buffer.0.contents.lock())))
}

fn lock_in_order<'a, T, const N: usize>(
    buffers: [Option<&'a Buffer>; N],
    lock: impl Fn(&'a Buffer) -> T,
) -> [Option<T>; N] {
    let mut order: [usize; N] = std::array::from_fn(|index| index);
    order.sort_unstable_by_key(|&index| (buffers[index].map(|buffer| Arc::as_ptr(&buffer.0)), index));
    let mut locked = [const { None }; N];
    for index in order.into_iter().filter(|&index| !buffers[..index].contains(&buffers[index])) {
        locked[index] = buffers[index].map(&lock);
    }
    locked
}
