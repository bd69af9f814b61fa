//! The windows and memory device contexts that have been given a pixel format, and their buffers.

use parking_lot::Mutex;

use super::format::PixelFormat;
use super::prelude::*;
use crate::context::{Context, Drawable, Offscreen};
use crate::platform::gdi::Bitmap;
use crate::platform::settings::MAX_DIMENSION;
use crate::surface::{Buffer, Format, Framebuffer, Image, Visual};
use crate::window_system::gdi::{Device, DevicePresenter, format_of};
use crate::window_system::{BackName, Pacer, Surface, with_current};

static TARGETS: Mutex<Vec<Arc<Target>>> = Mutex::new(Vec::new());

pub struct Target {
    device: Device,
    pub format: &'static PixelFormat,
    pub pacer: Pacer,
    latest_dc: Arc<Mutex<Dc>>,
    buffers: Mutex<Buffers>,
}

#[derive(Clone)]
enum Buffers {
    /// No context has been current on it.
    NotYet,
    /// Buffers of our own, which GDI copies from.
    Shown(Arc<Surface>, Option<Bitmap>),
    /// The colour buffer is the memory of a DIB section.
    InPlace(Framebuffer),
}

impl Target {
    /// A window's format is set once. That of a memory device context may follow its bitmap.
    pub fn create(dc: Dc, format: &'static PixelFormat) -> Result {
        let refusal = |reason| Error::new(ERROR_INVALID_PIXEL_FORMAT, reason);
        let device = Device::of(dc).ok_or_else(|| refusal("the device context has neither a window nor a bitmap"))?;
        let is_window = matches!(device, Device::Window(_));
        if !if is_window { format.suits_windows() } else { format.suits_bitmaps() } {
            return Err(refusal("the pixel format is not for this kind of device context"));
        }
        Self::forget_destroyed();
        let mut targets = TARGETS.lock();
        match targets.iter().position(|target| target.device == device) {
            Some(known) if targets[known].format == format => return Ok(()),
            Some(_) if is_window => return Err(refusal("the window already has another pixel format")),
            Some(known) => drop(targets.swap_remove(known)),
            None => {}
        }
        let (latest_dc, buffers) = (Arc::new(Mutex::new(dc)), Mutex::new(Buffers::NotYet));
        targets.push(Arc::new(Self { device, format, pacer: Pacer::default(), latest_dc, buffers }));
        Ok(())
    }

    pub fn of(dc: Dc) -> Result<Arc<Self>> {
        let device = Device::of(dc);
        let found = TARGETS.lock().iter().find(|target| Some(target.device) == device).cloned();
        let target = found.ok_or_else(|| Error::new(ERROR_INVALID_PIXEL_FORMAT, "no pixel format has been set"))?;
        *target.latest_dc.lock() = dc;
        Ok(target)
    }

    /// Nothing says when a window or a device context is destroyed, so they are asked after from time to time.
    pub fn forget_destroyed() {
        TARGETS.lock().retain(|target| target.device.exists());
    }

    pub fn is_in_memory(&self) -> bool {
        matches!(self.device, Device::Memory(_))
    }

    /// The bitmap that is selected now.
    pub fn bitmap(&self) -> Option<Bitmap> {
        if let Device::Memory(dc) = self.device { Bitmap::of(dc) } else { None }
    }

    /// Completes the calling thread's drawing, and shows the back buffer if there is one.
    pub fn swap(&self) {
        let buffers = self.buffers.lock().clone();
        match buffers {
            Buffers::Shown(surface, _) => surface.swap(&self.pacer),
            _ => _ = with_current(Context::flush_for_release),
        }
    }

    /// The buffers for a context that is being made current. A bitmap's begin with what it holds now.
    pub fn drawable(&self) -> Result<Arc<dyn Drawable>> {
        let mut buffers = self.buffers.lock();
        if let Some(drawable) = self.draw_in_place(&mut buffers)? {
            return Ok(drawable);
        }
        let bitmap = self.bitmap();
        let surface = match &*buffers {
            Buffers::Shown(surface, shown_on) if *shown_on == bitmap => Arc::clone(surface),
            _ => self.new_surface()?,
        };
        if self.is_in_memory() {
            surface.fetch_front();
        }
        *buffers = Buffers::Shown(Arc::clone(&surface), bitmap);
        Ok(surface)
    }

    fn new_surface(&self) -> Result<Arc<Surface>> {
        let visual = self.visual_in(if self.format.is_indexed() { Format::Index8 } else { Format::Bgra8 });
        let presenter = DevicePresenter::new(self.device, Arc::clone(&self.latest_dc));
        Ok(Surface::shown(visual, BackName::Nothing, presenter, self.device.size().unwrap_or_default())?)
    }

    /// Puts the buffers around the device's DIB section, if it has one in a format that is known here. The others
    /// keep their contents while its size stays.
    fn draw_in_place(&self, buffers: &mut Buffers) -> Result<Option<Arc<dyn Drawable>>> {
        let Some((visual, image)) = self.dib_image() else { return Ok(None) };
        let front = Buffer::from(image);
        let framebuffer = match &*buffers {
            Buffers::InPlace(old) if old.front.layout() == front.layout() => Framebuffer { front, ..old.clone() },
            _ => Framebuffer::around(&visual, front, None)?,
        };
        *buffers = Buffers::InPlace(framebuffer.clone());
        Ok(Some(Arc::new(Offscreen::with_buffers(visual, framebuffer))))
    }

    fn dib_image(&self) -> Option<(Visual, Image)> {
        let bitmap = self.bitmap().filter(|bitmap| bitmap.size.0.max(bitmap.size.1) <= MAX_DIMENSION)?;
        // SAFETY: the memory is used only within a call, after `Selection` has found the bitmap still selected. As
        // with Windows' own OpenGL, the program calls `glFinish` before it looks.
        let dib = unsafe { bitmap.dib() }?;
        let color = format_of(&dib).filter(|&color| (color == Format::Index8) == self.format.is_indexed())?;
        let visual = self.visual_in(color);
        let layout = visual.color_layout(bitmap.size.0, bitmap.size.1);
        Some((visual, Image::over(dib.memory, layout, dib.stride, dib.top_down)))
    }

    fn visual_in(&self, color: Format) -> Visual {
        Visual { color, has_alpha: self.format.visual.has_alpha && color.color_bits()[3] > 0, ..self.format.visual }
    }
}
