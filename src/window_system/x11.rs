//! Showing surfaces in X windows and pixmaps, for both GLX and EGL.

use std::sync::{Arc, Weak};
use std::time::Duration;

use super::deep_color::TenBitPixels;
use super::presenter::ROW_ALIGNMENT;
use super::{BackName, Presenter, Size, Surface};
use crate::platform::memory::{Memory, OutOfMemory};
use crate::platform::x11::*;
use crate::surface::{Format, Image, Layout, Visual};

/// The format of a visual's images, if it is one that can be drawn to.
pub fn format_of(connection: &Connection, visual: &XVisualInfo) -> Option<Format> {
    let big_endian = connection.images_are_big_endian();
    Some(match (visual.class, connection.bits_per_pixel(visual.depth)?, visual.rgb_masks, big_endian) {
        (TRUE_COLOR, 32, [0xFF_0000, 0xFF00, 0xFF], false) => Format::Bgra8,
        (TRUE_COLOR, 32, [0xFF_0000, 0xFF00, 0xFF], true) => Format::Argb8,
        (TRUE_COLOR, 32, [0xFF, 0xFF00, 0xFF_0000], false) => Format::Rgba8,
        (TRUE_COLOR, 24, [0xFF_0000, 0xFF00, 0xFF], false) => Format::Bgr8,
        (TRUE_COLOR, 24, [0xFF_0000, 0xFF00, 0xFF], true) => Format::Rgb8,
        (TRUE_COLOR, 16, [0xF800, 0x7E0, 0x1F], false) => Format::Rgb565,
        (TRUE_COLOR, 32, ..) if ten_bit_pixels(connection, visual).is_some() => Format::Bgra8,
        (PSEUDO_COLOR | STATIC_COLOR, 8, ..) if visual.depth == 8 => Format::Index8,
        _ => return None,
    })
}

fn ten_bit_pixels(connection: &Connection, visual: &XVisualInfo) -> Option<TenBitPixels> {
    let masks = visual.rgb_masks.map(|mask| mask as u32);
    TenBitPixels::new(masks, connection.images_are_big_endian()).filter(|_| visual.depth == 30)
}

#[derive(Clone, Copy, PartialEq)]
pub enum NativeType {
    Window,
    Pixmap,
}

/// Why a window or pixmap cannot be given a surface.
pub enum Unfit {
    Missing,
    OtherFormat,
    NoMemory,
}

/// A window or pixmap that exists, with the presenter for it.
pub struct Native {
    target: GraphicsContext,
    native_type: NativeType,
    geometry: Geometry,
    segments: Vec<Weak<Segment>>,
    /// For images that lie in no segment.
    mirror: Option<Mirror>,
    ten_bit_pixels: Option<TenBitPixels>,
    /// What a frame is shown through on a screen of depth 30.
    widened: Option<Image>,
    in_flight: InFlight,
}

/// What the server may not yet have got to.
#[derive(Clone, Copy, PartialEq)]
enum InFlight {
    Nothing,
    Copy,
    SharedImage,
}

impl Native {
    pub fn find(connection: &Arc<Connection>, id: XID, native_type: NativeType) -> Result<Self, Unfit> {
        let query = connection.ask_geometry(id);
        let is_window = connection.window_visual(id).is_some();
        let geometry = connection.await_geometry(query).filter(|_| is_window == (native_type == NativeType::Window));
        let geometry = geometry.ok_or(Unfit::Missing)?;
        let target = GraphicsContext::new(connection, id, geometry.depth).ok_or(Unfit::Missing)?;
        Ok(Self {
            target,
            native_type,
            geometry,
            segments: Vec::new(),
            mirror: None,
            ten_bit_pixels: None,
            widened: None,
            in_flight: InFlight::Nothing,
        })
    }

    pub fn identity(&self) -> (NativeType, XID) {
        (self.native_type, self.target.drawable)
    }

    pub fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// Whether it is on the visual's screen and has its pixels, with or without alpha.
    pub fn suits(&self, visual: &XVisualInfo) -> bool {
        let connection = &self.target.connection;
        let root = connection.screens.get(visual.screen as usize).map(|screen| screen.root);
        let [own, wanted] = [self.geometry.depth, visual.depth]
            .map(|depth| (if depth == 32 { 24 } else { depth }, connection.bits_per_pixel(depth)));
        root == Some(self.geometry.root) && own == wanted
    }

    /// Readies it to show the images of a visual, if it suits that.
    pub fn with_visual(mut self, visual: &XVisualInfo) -> Result<Self, Unfit> {
        self.ten_bit_pixels = ten_bit_pixels(&self.target.connection, visual);
        if self.suits(visual) { Ok(self) } else { Err(Unfit::OtherFormat) }
    }

    /// A pixmap's surface starts with its contents.
    pub fn into_surface(
        self,
        x_visual: &XVisualInfo,
        visual: Visual,
        back_name: BackName,
    ) -> Result<Arc<Surface>, Unfit> {
        let (native_type, size) = (self.native_type, self.geometry.size);
        let surface =
            Surface::shown(visual, back_name, self.with_visual(x_visual)?, size).map_err(|_| Unfit::NoMemory)?;
        if native_type == NativeType::Pixmap {
            surface.fetch_front();
        }
        Ok(surface)
    }

    fn put(&mut self, image: &Image) {
        let (bytes, Layout { width, height, .. }) = (&image.memory()[..], *image.layout());
        let pixels = Pixels { bytes, row_pixels: width.next_multiple_of(ROW_ALIGNMENT), size: (width, height) };
        if let Some(segment) = self.segments.iter().filter_map(Weak::upgrade).find(|segment| segment.holds(bytes)) {
            self.in_flight = InFlight::SharedImage;
            return self.target.put_shared(&pixels, &segment);
        }
        if self.in_flight == InFlight::Nothing {
            self.in_flight = InFlight::Copy;
        }
        self.mirror.take_if(|mirror| mirror.size() != pixels.size);
        self.mirror = self.mirror.take().or_else(|| Mirror::new(&self.target, &pixels));
        match &mut self.mirror {
            Some(mirror) => mirror.show(&self.target, &pixels),
            None => self.target.put(&pixels),
        }
    }

    fn put_widened(&mut self, image: &Image, pixels: TenBitPixels) -> Result<(), OutOfMemory> {
        self.wait_until_read();
        let Layout { width, height, .. } = *image.layout();
        let fitting = self.widened.take().filter(|widened| widened.layout() == image.layout());
        let mut widened = fitting.map_or_else(|| self.new_image(*image.layout()), Ok)?;
        let (from, mut to) = (image.layer(0), widened.layer_mut(0));
        (0..height).for_each(|y| pixels.widen(from.span(y, 0..width), to.span_mut(y, 0..width)));
        self.put(&widened);
        self.widened = Some(widened);
        Ok(())
    }
}

impl Presenter for Native {
    fn size(&mut self) -> Option<Size> {
        let connection = &self.target.connection;
        let size = connection.await_geometry(connection.ask_geometry(self.target.drawable)).map(|it| it.size);
        self.in_flight = InFlight::Nothing;
        // A pixmap's identifier may be freed while its surface lives on.
        if self.native_type == NativeType::Pixmap { Some(self.geometry.size) } else { size }
    }

    fn new_image(&mut self, layout: Layout) -> Result<Image, OutOfMemory> {
        let stride = layout.width.next_multiple_of(ROW_ALIGNMENT) * layout.format.bytes_per_pixel();
        let len = stride.checked_mul(layout.height).ok_or(OutOfMemory)?;
        self.segments.retain(|segment| segment.strong_count() > 0);
        let memory = match Segment::allocate(&self.target.connection, len) {
            Some((segment, memory)) => {
                self.segments.push(Arc::downgrade(&segment));
                memory
            }
            None => Memory::zeroed(len)?,
        };
        Ok(Image::over(memory, layout, stride, true))
    }

    fn show(&mut self, image: &Image) -> Result<(), OutOfMemory> {
        match self.ten_bit_pixels {
            Some(pixels) => self.put_widened(image, pixels)?,
            None => self.put(image),
        }
        Ok(())
    }

    fn wait_until_read(&mut self) {
        if self.in_flight == InFlight::SharedImage {
            self.size();
        }
    }

    fn wait_until_shown(&mut self) {
        if self.in_flight != InFlight::Nothing {
            self.size();
        }
    }

    fn refresh_period(&self) -> Option<Duration> {
        self.target.connection.refresh_period(self.geometry.root)
    }

    fn fetch(&mut self, image: &mut Image) {
        let Layout { format, width, height, .. } = *image.layout();
        // The alpha of a drawable that has none exists only here.
        let kept_byte = match format {
            _ if self.geometry.depth == 32 => None,
            Format::Bgra8 | Format::Rgba8 => Some(3),
            Format::Argb8 => Some(0),
            _ => None,
        };
        let (mut rows, mut top_down) = (image.layer_mut(0), (0..height).rev());
        self.target.get((width, height), |fetched| {
            let Some(y) = top_down.next() else { return };
            if let Some(pixels) = self.ten_bit_pixels {
                return pixels.narrow(fetched, rows.span_mut(y, 0..width));
            }
            let bytes = rows.span_mut(y, 0..width).iter_mut().zip(fetched).enumerate();
            bytes.filter(|(index, _)| Some(index % 4) != kept_byte).for_each(|(_, (own, fetched))| *own = *fetched);
        });
    }

    fn palette(&mut self) -> Option<Vec<[u8; 3]>> {
        self.target.connection.window_palette(self.target.drawable)
    }
}
