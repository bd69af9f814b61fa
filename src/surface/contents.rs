//! What a buffer's lock guards: its image, its tile caches, and which of them is the newer.

use std::ops::Range;
use std::sync::Arc;

use super::resolve::ResolveMethod;
use super::tile_cache::{Bands, SampleRows, TileCache};
use super::tiles::{BAND_HEIGHT, TileGrid};
use super::{Image, Layout, RowsMut};
use crate::format::Aspect;
use crate::platform::memory::OutOfMemory;
use crate::platform::workers;
use crate::simd::*;

/// When drawing happens, which decides whether the client's memory is within reach.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Timing {
    /// The program is waiting for it.
    DuringCall,
    /// The program has gone on, and may have freed its image.
    Background,
}

/// Writes all of an image.
pub type Source = Box<dyn FnOnce(&mut Image) + Send>;

pub(super) struct Contents {
    image: Arc<Image>,
    /// One for each set of layers that was last drawn to, from the lowest up.
    caches: Vec<TileCache>,
    freshness: Freshness,
    /// If the image is yet to be written, what will write it when it is needed. Then there is no snapshot.
    source: Option<Source>,
    /// Whether the image has been needed since drawing last ended.
    is_wanted: bool,
    /// Whether the program knows the image's address.
    is_exposed: bool,
    /// How the tiles that count as resolved were resolved.
    resolve_method: Option<ResolveMethod>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Freshness {
    /// The client's memory has been given up, and none allocated in its place yet.
    Hollow,
    /// The image has never been written.
    Zero,
    /// The caches know nothing.
    ImageOnly,
    /// The image is up to date, and what the caches know of it is true.
    Both,
    /// The caches may hold what the image lacks. Then there is no snapshot.
    Caches,
}

impl Contents {
    pub fn new(image: Image, is_zero: bool) -> Self {
        let freshness = if is_zero { Freshness::Zero } else { Freshness::ImageOnly };
        let (image, caches) = (Arc::new(image), Vec::new());
        Self { image, caches, freshness, source: None, is_wanted: false, is_exposed: false, resolve_method: None }
    }

    pub fn hollow(layout: Layout) -> Self {
        Self { freshness: Freshness::Hollow, ..Self::new(Image::hollow(layout), false) }
    }

    #[inline]
    pub fn image(&self) -> &Arc<Image> {
        &self.image
    }

    /// The image must be up to date.
    #[inline]
    pub fn image_mut(&mut self) -> Result<&mut Image, OutOfMemory> {
        self.forget_caches();
        unique(&mut self.image)
    }

    pub fn expose(&mut self) -> *mut u8 {
        self.is_exposed = true;
        self.forget_caches();
        self.image.memory().address()
    }

    #[inline]
    fn forget_caches(&mut self) {
        if self.freshness == Freshness::Both {
            self.caches.iter_mut().for_each(TileCache::forget);
        }
        if self.freshness != Freshness::Hollow {
            self.freshness = Freshness::ImageOnly;
        }
    }

    #[inline]
    pub fn update_image(&mut self) {
        self.is_wanted = true;
        if self.source.is_some() {
            self.write_from_source();
        }
        match self.freshness {
            // Without memory the command panics at its first pixel, which the guard reports as `GL_OUT_OF_MEMORY`.
            Freshness::Hollow => drop(self.allocate()),
            Freshness::Caches => self.store_caches(),
            _ => {}
        }
    }

    /// What the image holds is lost.
    pub fn defer(&mut self, source: Source) -> Result<(), OutOfMemory> {
        if Arc::strong_count(&self.image) > 1 {
            self.image = Arc::new(Image::new(*self.image.layout())?);
        }
        self.caches.clear();
        (self.freshness, self.source) = (Freshness::ImageOnly, Some(source));
        Ok(())
    }

    pub fn is_deferred(&self) -> bool {
        self.source.is_some()
    }

    #[cold]
    fn write_from_source(&mut self) {
        if let Some((source, image)) = self.source.take().zip(Arc::get_mut(&mut self.image)) {
            source(image);
        }
    }

    #[cold]
    fn allocate(&mut self) -> Result<(), OutOfMemory> {
        Image::new(*self.image.layout()).map(|image| *self = Self::new(image, true))
    }

    fn store_caches(&mut self) {
        if let Some(image) = Arc::get_mut(&mut self.image) {
            bands_of(&mut self.caches, image, Timing::DuringCall).for_each(Bands::store);
        }
        self.note_stored();
    }

    /// Says that the image is up to date.
    pub fn note_stored(&mut self) {
        self.freshness = Freshness::Both;
        // The program may write to memory that it can see.
        if self.is_exposed || self.image.memory().is_clients() {
            self.forget_caches();
        }
    }

    /// Whether drawing that ends now should be stored at once, by the threads that have it in their caches. Otherwise
    /// it waits until the image is needed, which for most depth buffers and samples is never.
    pub fn take_demand(&mut self) -> bool {
        let layout = self.image.layout();
        let is_shown = matches!(layout.format.aspect(), Aspect::Color | Aspect::Index) && layout.layers == 1;
        std::mem::take(&mut self.is_wanted) || is_shown || self.is_exposed
    }

    /// Makes there be a cache for each of `layer_sets` and no other, and returns their bands. The sets must be
    /// apart, and in order.
    pub fn bands(
        &mut self,
        grid: TileGrid,
        layer_sets: &[Range<usize>],
        timing: Timing,
    ) -> Result<impl Iterator<Item = Bands<'_>>, OutOfMemory> {
        if self.freshness == Freshness::Hollow {
            self.allocate()?;
        }
        if self.source.is_some() {
            self.write_from_source();
        }
        if !self.caches.iter().map(|cache| (cache.grid, &cache.layers)).eq(layer_sets.iter().map(|it| (grid, it))) {
            self.replace_caches(grid, layer_sets)?;
        }
        let image = unique(&mut self.image)?;
        self.freshness = Freshness::Caches;
        Ok(bands_of(&mut self.caches, image, timing))
    }

    fn replace_caches(&mut self, grid: TileGrid, layer_sets: &[Range<usize>]) -> Result<(), OutOfMemory> {
        if self.freshness == Freshness::Caches {
            self.store_caches();
        }
        // Drawing to one layer after another needs no new memory.
        if let ([cache], [layers]) = (&mut self.caches[..], layer_sets)
            && (cache.grid, cache.layers.len()) == (grid, layers.len())
        {
            cache.layers = layers.clone();
            cache.forget();
            return Ok(());
        }
        let layout = self.image.layout();
        // A packed colour's missing alpha is one in the cache.
        let is_zero = self.freshness == Freshness::Zero && !layout.format.is_packed_color();
        self.caches.clear();
        for layers in layer_sets {
            self.caches.push(TileCache::new(layout, grid, layers.clone(), is_zero)?);
        }
        Ok(())
    }

    /// Brings `resolved`, which only this function writes, up to date with the samples.
    pub fn resolve(
        &mut self,
        samples: &Range<usize>,
        converts_srgb: bool,
        resolved: &mut Image,
    ) -> Result<(), OutOfMemory> {
        /// Roughly the nanoseconds that one core takes for a pixel.
        const COST: usize = 1;
        let layout = *self.image.layout();
        let method = ResolveMethod::new(&layout, converts_srgb);
        let is_same_method = self.resolve_method.replace(method) == Some(method);
        let grid = self.caches.first().map_or_else(|| TileGrid::new(layout.width), |cache| cache.grid);
        let mut bands =
            self.bands(grid, std::slice::from_ref(samples), Timing::DuringCall)?.next().ok_or(OutOfMemory)?;

        let outputs = resolved.layer_mut(0).bands(0..layout.height, BAND_HEIGHT).enumerate();
        let stale = outputs.filter_map(|(index, output)| {
            let band = bands.take(index)?;
            if !is_same_method {
                band.status.resolved = 0;
            }
            (band.all_tiles() & !band.status.resolved != 0).then_some((band, output))
        });
        let threads = workers::threads_for((layout.width * layout.height * COST) as u64);
        workers::for_each(threads, stale, |(mut band, mut output)| {
            vectorized!(Level::current(), simd => method.apply(simd, &mut band, &mut output));
        });
        Ok(())
    }
}

#[inline]
fn unique(image: &mut Arc<Image>) -> Result<&mut Image, OutOfMemory> {
    if Arc::strong_count(image) > 1 {
        *image = Arc::new(image.try_clone()?);
    }
    Ok(Arc::get_mut(image).expect("snapshots are taken only under the lock"))
}

/// If the image is out of reach, the bands have its layout but not its bytes, and can neither load nor store.
fn bands_of<'a>(caches: &'a mut [TileCache], image: &'a mut Image, timing: Timing) -> impl Iterator<Item = Bands<'a>> {
    let (layout, is_reachable) = (*image.layout(), timing == Timing::DuringCall || !image.memory().is_clients());
    let mut layers = is_reachable.then(|| image.layers_mut().enumerate());
    caches.iter_mut().map(move |cache| {
        let rows: SampleRows = match &mut layers {
            Some(layers) => {
                let own = layers.skip_while(|(layer, _)| *layer < cache.layers.start).take(cache.layers.len());
                own.map(|(_, rows)| rows).collect()
            }
            None => cache.layers.clone().map(|_| RowsMut::new(&mut [], layout, 0, false)).collect(),
        };
        cache.bands(rows)
    })
}
