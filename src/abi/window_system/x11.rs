//! Showing surfaces in X windows and pixmaps, for both GLX and EGL.

use std::sync::{Arc, Weak};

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
        (PSEUDO_COLOR | STATIC_COLOR, 8, ..) if visual.depth == 8 => Format::Index8,
        _ => return None,
    })
}

#[derive(Clone, Copy, PartialEq)]
pub enum NativeKind {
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
    painter: Painter,
    kind: NativeKind,
    geometry: Geometry,
    size_query: Option<GeometryQuery>,
    segments: Vec<Weak<Segment>>,
}

impl Native {
    pub fn find(connection: &Arc<Connection>, id: XID, kind: NativeKind) -> Result<Self, Unfit> {
        let query = connection.ask_geometry(id);
        let is_window = connection.window_visual(id).is_some();
        let geometry = connection.await_geometry(query).filter(|_| is_window == (kind == NativeKind::Window));
        let geometry = geometry.ok_or(Unfit::Missing)?;
        let painter = Painter::new(connection, id, geometry.depth).ok_or(Unfit::Missing)?;
        Ok(Self { painter, kind, geometry, size_query: None, segments: Vec::new() })
    }

    pub fn geometry(&self) -> Geometry {
        self.geometry
    }

    /// Whether it is on the visual's screen and has its pixels, with or without alpha.
    pub fn suits(&self, visual: &XVisualInfo) -> bool {
        let connection = &self.painter.connection;
        let root = connection.screens.get(visual.screen as usize).map(|screen| screen.root);
        let [own, wanted] =
            [self.geometry.depth, visual.depth].map(|depth| (depth.min(24), connection.bits_per_pixel(depth)));
        root == Some(self.geometry.root) && own == wanted
    }

    /// A pixmap's surface starts with its contents.
    pub fn into_surface(
        self,
        x_visual: &XVisualInfo,
        visual: Visual,
        back_name: BackName,
    ) -> Result<Arc<Surface>, Unfit> {
        if !self.suits(x_visual) {
            return Err(Unfit::OtherFormat);
        }
        let (kind, size) = (self.kind, self.geometry.size);
        let surface = Surface::shown(visual, back_name, self, size).map_err(|_| Unfit::NoMemory)?;
        if kind == NativeKind::Pixmap {
            surface.fetch_front();
        }
        Ok(surface)
    }

    /// Collects an answer that is out of date, which XCB would otherwise keep.
    fn drop_size_query(&mut self) {
        self.size_query.take().map(|query| self.painter.connection.await_geometry(query));
    }
}

impl Presenter for Native {
    fn ask_size(&mut self) {
        self.size_query.get_or_insert_with(|| self.painter.connection.ask_geometry(self.painter.drawable));
    }

    fn size(&mut self) -> Option<Size> {
        self.ask_size();
        let size = self.painter.connection.await_geometry(self.size_query.take()?).map(|geometry| geometry.size);
        // A pixmap's identifier may be freed while its surface lives on.
        if self.kind == NativeKind::Pixmap { Some(self.geometry.size) } else { size }
    }

    fn new_image(&mut self, layout: Layout) -> Result<Image, OutOfMemory> {
        let stride = layout.width.next_multiple_of(ROW_ALIGNMENT) * layout.format.bytes_per_pixel();
        let len = stride.checked_mul(layout.height).ok_or(OutOfMemory)?;
        self.segments.retain(|segment| segment.strong_count() > 0);
        let memory = match Segment::allocate(&self.painter.connection, len) {
            Some((segment, memory)) => {
                self.segments.push(Arc::downgrade(&segment));
                memory
            }
            None => Memory::zeroed(len)?,
        };
        Ok(Image::over(memory, layout, stride, true))
    }

    fn show(&mut self, image: &Image) {
        self.drop_size_query();
        let (bytes, Layout { width, height, .. }) = (&image.memory()[..], *image.layout());
        let pixels = Pixels { bytes, row_pixels: width.next_multiple_of(ROW_ALIGNMENT), size: (width, height) };
        match self.segments.iter().filter_map(Weak::upgrade).find(|segment| segment.holds(bytes)) {
            Some(segment) => self.painter.put_shared(&pixels, &segment),
            None => self.painter.put(&pixels),
        }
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
        self.painter.get((width, height), |fetched| {
            let Some(y) = top_down.next() else { return };
            let bytes = rows.span_mut(y, 0..width).iter_mut().zip(fetched).enumerate();
            bytes.filter(|(index, _)| Some(index % 4) != kept_byte).for_each(|(_, (own, fetched))| *own = *fetched);
        });
    }

    fn palette(&mut self) -> Option<Vec<[u8; 3]>> {
        self.painter.connection.window_palette(self.painter.drawable)
    }
}
