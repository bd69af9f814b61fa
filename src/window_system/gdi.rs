//! Showing surfaces in the windows and bitmaps of Windows.

use std::sync::Arc;
use std::time::Duration;

use parking_lot::Mutex;

use super::presenter::ROW_ALIGNMENT;
use super::{Presenter, Size};
use crate::platform::gdi::{Bitmap, Dc, Dib, Palette, Pixels, Window};
use crate::platform::memory::{Memory, OutOfMemory};
use crate::surface::{Format, Image, Layout};

/// The format of a DIB section, if it is one that can be drawn to in place.
pub fn format_of(dib: &Dib) -> Option<Format> {
    Some(match (dib.bits_per_pixel, dib.masks) {
        (32, None | Some([0xFF_0000, 0xFF00, 0xFF])) => Format::Bgra8,
        (32, Some([0xFF, 0xFF00, 0xFF_0000])) => Format::Rgba8,
        (24, None) => Format::Bgr8,
        (16, Some([0xF800, 0x7E0, 0x1F])) => Format::Rgb565,
        (8, None) => Format::Index8,
        _ => return None,
    })
}

/// What a device context draws to. A window has many device contexts.
#[derive(Clone, Copy, PartialEq)]
pub enum Device {
    Window(Window),
    /// Whichever bitmap is selected into this memory device context.
    Memory(Dc),
}

impl Device {
    pub fn of(dc: Dc) -> Option<Self> {
        if dc.is_in_memory() { Some(Self::Memory(dc)) } else { Window::of(dc).map(Self::Window) }
    }

    pub fn exists(self) -> bool {
        match self {
            Self::Window(window) => window.exists(),
            Self::Memory(dc) => dc.is_in_memory(),
        }
    }

    pub fn size(self) -> Option<Size> {
        match self {
            Self::Window(window) => window.size(),
            Self::Memory(dc) => Bitmap::of(dc).map(|bitmap| bitmap.size),
        }
    }
}

/// Shows `Bgra8` and `Index8` images, which GDI converts to the device's format.
pub struct DevicePresenter {
    device: Device,
    /// The device context that the program named last. Its palette gives colour indices their colours.
    latest_dc: Arc<Mutex<Dc>>,
    palette: Palette,
    size: Size,
}

impl DevicePresenter {
    pub fn new(device: Device, latest_dc: Arc<Mutex<Dc>>) -> Self {
        Self { device, latest_dc, palette: Palette::new(), size: (0, 0) }
    }

    fn update_palette(&mut self) -> &Palette {
        let dc = Some(*self.latest_dc.lock()).filter(|&dc| Device::of(dc) == Some(self.device));
        if let Some(palette) = dc.and_then(Dc::palette) {
            self.palette = palette;
        }
        &self.palette
    }
}

impl Presenter for DevicePresenter {
    /// A window keeps its buffers while it is minimised.
    fn size(&mut self) -> Option<Size> {
        self.size = Some(self.device.size()?).filter(|&size| size != (0, 0)).unwrap_or(self.size);
        Some(self.size)
    }

    fn new_image(&mut self, layout: Layout) -> Result<Image, OutOfMemory> {
        let stride = layout.width.next_multiple_of(ROW_ALIGNMENT) * layout.format.bytes_per_pixel();
        let memory = Memory::zeroed(stride.checked_mul(layout.height).ok_or(OutOfMemory)?)?;
        Ok(Image::over(memory, layout, stride, false))
    }

    fn show(&mut self, image: &Image) -> Result<(), OutOfMemory> {
        let (device, Layout { format, width, height, .. }) = (self.device, *image.layout());
        let pixels = Pixels {
            bytes: image.memory(),
            row_pixels: width.next_multiple_of(ROW_ALIGNMENT),
            size: (width, height),
            palette: (format == Format::Index8).then(|| self.update_palette()),
        };
        match device {
            Device::Window(window) => window.put(&pixels),
            Device::Memory(dc) => dc.put(&pixels),
        }
        Ok(())
    }

    fn refresh_period(&self) -> Option<Duration> {
        if let Device::Window(window) = self.device { window.refresh_period() } else { None }
    }

    /// Alpha exists only here, and colours cannot be turned back into indices.
    fn fetch(&mut self, image: &mut Image) {
        let Layout { format, width, height, .. } = *image.layout();
        if let (Device::Memory(dc), Format::Bgra8) = (self.device, format)
            && let Some(bitmap) = Bitmap::of(dc).filter(|bitmap| bitmap.size == (width, height))
            && let Some(fetched) = bitmap.bottom_rows(height, 32)
        {
            let mut rows = image.layer_mut(0);
            for (y, fetched) in fetched.chunks_exact(4 * width).enumerate() {
                let pixels = rows.span_mut(y, 0..width).chunks_exact_mut(4).zip(fetched.chunks_exact(4));
                pixels.for_each(|(own, fetched)| own[..3].copy_from_slice(&fetched[..3]));
            }
        }
    }

    fn palette(&mut self) -> Option<Palette> {
        Some(self.update_palette().clone())
    }
}
