//! The program's memory as a drawable.

use std::ptr::NonNull;
use std::sync::Arc;

use parking_lot::Mutex;

use super::constants::*;
use super::failure::{Result, failure};
use crate::abi::current::Drawables;
use crate::api::*;
use crate::context::Offscreen;
use crate::context::prelude::Named;
use crate::platform::memory::Memory;
use crate::platform::pages;
use crate::platform::settings::MAX_DIMENSION;
use crate::surface::{Buffer, Format, Framebuffer, Image, SrgbSupport, Visual};

/// What OSMesa knows about one of its contexts.
pub(super) struct Target {
    pub format: GLenum,
    /// For an image of the format's usual type. Each binding may choose a deeper one.
    pub visual: Visual,
    pub image: Mutex<ClientImage>,
}

/// The program's image, and the buffers that go with it.
#[derive(Clone, Default)]
pub(super) struct ClientImage {
    pub address: usize,
    pub pixel_type: GLenum,
    pub width: usize,
    pub height: usize,
    /// In pixels; zero for the width.
    pub row_length: usize,
    pub top_down: bool,
    pub buffers: Option<Framebuffer>,
}

impl ClientImage {
    pub fn has_layout_of(&self, other: &Self) -> bool {
        self.has_memory_of(other) && self.row_length == other.row_length && self.top_down == other.top_down
    }

    /// Whether both name the same image of the program's, however its rows are now said to lie.
    pub fn has_memory_of(&self, other: &Self) -> bool {
        let identity = |it: &Self| (it.address, it.pixel_type, it.width, it.height);
        identity(self) == identity(other)
    }

    /// The program may have freed the image already.
    pub fn give_up(&self) {
        self.buffers.iter().for_each(|buffers| buffers.front.give_up_client_memory());
    }
}

pub(super) fn checked_size(width: GLsizei, height: GLsizei) -> Result<(usize, usize)> {
    let check = |size| usize::try_from(size).ok().filter(|size| (1..=MAX_DIMENSION).contains(size));
    let size = check(width).zip(check(height));
    size.ok_or_else(|| failure!("each side of the image must be from 1 to {MAX_DIMENSION}, not {width}x{height}"))
}

/// The types of image that go with a format, the usual one first, and how each is stored.
fn pixel_types(format: GLenum) -> Vec<(GLenum, Format)> {
    let components = |formats: [Format; 3]| [GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_FLOAT].into_iter().zip(formats);
    match format {
        OSMESA_COLOR_INDEX => vec![(GL_UNSIGNED_BYTE, Format::Index8)],
        OSMESA_RGBA => components([Format::Rgba8, Format::Rgba16, Format::Rgba32F]).collect(),
        OSMESA_BGRA => components([Format::Bgra8, Format::Bgra16, Format::Bgra32F]).collect(),
        OSMESA_ARGB => components([Format::Argb8, Format::Argb16, Format::Argb32F]).collect(),
        OSMESA_RGB => components([Format::Rgb8, Format::Rgb16, Format::Rgb32F]).collect(),
        OSMESA_BGR => components([Format::Bgr8, Format::Bgr16, Format::Bgr32F]).collect(),
        OSMESA_RGB_565 => vec![(GL_UNSIGNED_SHORT_5_6_5, Format::Rgb565)],
        _ => Vec::new(),
    }
}

impl Target {
    pub fn new(format: GLenum, depth_bits: GLint, stencil_bits: GLint, accum_bits: GLint) -> Result<Self> {
        let usual = pixel_types(format).first().copied();
        let (pixel_type, color) = usual.ok_or_else(|| failure!("{format:#X} is no OSMesa format"))?;
        if depth_bits.min(stencil_bits).min(accum_bits) < 0 {
            return Err(failure!(
                "of {depth_bits} depth, {stencil_bits} stencil and {accum_bits} accumulation bits, one is negative"
            ));
        }
        let visual = Visual {
            color,
            has_alpha: color.color_bits()[3] > 0,
            srgb: SrgbSupport::None,
            double_buffered: false,
            depth: (depth_bits > 0).then_some(if depth_bits > 16 { Format::Depth24 } else { Format::Depth16 }),
            has_stencil: stencil_bits > 0,
            has_accum: accum_bits > 0 && color != Format::Index8,
            multisampled: false,
        };
        Ok(Self { format, visual, image: Mutex::new(ClientImage { pixel_type, ..Default::default() }) })
    }

    fn visual_for(&self, pixel_type: GLenum) -> Result<Visual> {
        let types = pixel_types(self.format);
        let Some(&(_, color)) = types.iter().find(|row| row.0 == pixel_type) else {
            let names: Vec<_> = types.iter().map(|row| Named(row.0).to_string()).collect();
            return Err(failure!("the context's format needs {}, not {}", names.join(" or "), Named(pixel_type)));
        };
        Ok(Visual { color, ..self.visual })
    }

    /// Makes `image`'s buffers match its other fields. Those other than colour survive while the size stays.
    ///
    /// # Safety
    /// The image must describe memory that stays writable for as long as the context draws to it.
    pub unsafe fn realize(&self, image: &mut ClientImage) -> Result<Drawables> {
        let ClientImage { address, pixel_type, width, height, row_length, top_down, .. } = *image;
        let visual = self.visual_for(pixel_type)?;
        let row_length = if row_length == 0 { width } else { row_length };
        // Rows shorter than the image would overlap, so the image is cut to fit them.
        let layout = visual.color_layout(width.min(row_length), height);
        let too_long = || failure!("{height} rows of {row_length} pixels exceed the address space");
        let stride = row_length.checked_mul(layout.format.bytes_per_pixel()).ok_or_else(too_long)?;
        let len = stride.saturating_mul(height - 1).saturating_add(layout.row_bytes());
        isize::try_from(len).map_err(|_| too_long())?;
        let start = NonNull::new(std::ptr::with_exposed_provenance_mut(address));
        let start = start.ok_or_else(|| failure!("the image's address is null"))?;
        // SAFETY: the caller's promise.
        let mut memory = unsafe { Memory::of_client(start, len) };
        if image.buffers.is_none() && stride == layout.row_bytes() {
            pages::populate(&mut memory);
        }
        let front = Buffer::from(Image::over(memory, layout, stride, top_down));

        let buffers = match image.buffers.take().filter(|old| old.front.layout().bounds() == layout.bounds()) {
            Some(old) => Framebuffer { front, ..old },
            None => Framebuffer::around(&visual, front, None)?,
        };
        image.buffers = Some(buffers.clone());
        let drawable = Arc::new(Offscreen::with_buffers(visual, buffers));
        Ok(Drawables { draw: drawable.clone(), read: drawable })
    }
}
