//! One image of a texture, or the storage of a renderbuffer.

use super::InternalFormat;
use super::targets::{Slot, max_size};
use crate::context::prelude::*;
use crate::pixel::Aspect;
use crate::platform::memory::{check_headroom, zeroed_vec};
use crate::surface::{Buffer, Format, Image, Layout, Rect};
use crate::texture::{BLOCK_SIDE, Compression, Shape};

/// The most bytes of one level, over all its faces and without borders, or of a renderbuffer: 16384 x 16384 of RGBA8.
pub const MAX_LEVEL_BYTES: u64 = 1 << 30;
/// Queued drawing keeps the images that it samples, even deleted ones. It is finished whenever this many bytes of new
/// images have been made, or a program that makes a texture for each quad would fill the memory.
const BYTES_BETWEEN_FINISHES: u64 = 16 << 20;

/// All that a proxy knows of an image.
#[derive(Clone, Copy, PartialEq)]
pub struct Definition {
    pub format: InternalFormat,
    /// The width, height and depth, with the borders.
    pub size: [usize; 3],
    /// The border's width along each axis: zero along those that the texture does not have.
    pub borders: [usize; 3],
}

impl Definition {
    /// Makes the checks that are errors even for a proxy.
    pub(super) fn new(shape: Shape, format: InternalFormat, size: [usize; 3], border: GLint) -> GlResult<Self> {
        let widest = GLint::from(shape != Shape::Rectangle);
        ensure!(
            (0..=widest).contains(&border),
            GL_INVALID_VALUE,
            "the border must be from 0 to {widest}, not {border}"
        );
        let borders = [0, 1, 2].map(|axis| if axis < shape.dimensions() { border as usize } else { 0 });
        let has_room = size.iter().zip(borders).all(|(&size, border)| size >= 2 * border);
        ensure!(has_room, GL_INVALID_VALUE, "the size {size:?} has no room for the border");
        let [width, height, _] = size;
        ensure!(shape != Shape::Cube || width == height, GL_INVALID_VALUE, "a face of {width}x{height} is not square");
        // Cube maps may, as in OpenGL 3.0.
        ensure!(
            shape != Shape::Volume || format.aspect() != Aspect::Depth,
            GL_INVALID_OPERATION,
            "a 3D texture cannot hold depths"
        );
        Ok(Self { format, size, borders })
    }

    /// Makes the checks that a proxy answers.
    pub(super) fn check_fits(&self, Slot { shape, level, .. }: Slot) -> GlResult {
        let (size, most) = (self.inner_size(), max_size(shape) >> level);
        let fits = size.iter().all(|&size| size <= most);
        ensure!(fits, GL_INVALID_VALUE, "the size {size:?} exceeds {most}, the limit of level {level}");
        self.check_memory(shape.face_count())
    }

    /// Checks that `count` such images are within the limit of bytes.
    pub fn check_memory(&self, count: usize) -> GlResult {
        let bytes = self.inner_bytes() * count as u64;
        ensure!(bytes <= MAX_LEVEL_BYTES, GL_OUT_OF_MEMORY, "{bytes} bytes exceed the limit of {MAX_LEVEL_BYTES}");
        Ok(())
    }

    fn inner_bytes(&self) -> u64 {
        self.inner_size().iter().map(|&size| size as u64).product::<u64>()
            * self.format.storage.bytes_per_pixel() as u64
    }

    pub fn inner_size(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.size[axis] - 2 * self.borders[axis])
    }

    pub fn is_empty(&self) -> bool {
        self.inner_size().contains(&0)
    }

    /// That of the next mipmap level, unless this is the last.
    pub(super) fn halved(&self) -> Option<Self> {
        let inner = self.inner_size();
        let size = [0, 1, 2].map(|axis| (inner[axis] / 2).max(1) + 2 * self.borders[axis]);
        (size != self.size).then_some(Self { size, ..*self })
    }

    /// The size of the blocks, if the image is compressed.
    pub(super) fn compressed_bytes(&self) -> Option<usize> {
        Some(self.format.compression()?.row_bytes(self.size[0]) * self.size[1].div_ceil(BLOCK_SIDE))
    }

    /// Checks a part of the image that a command replaces, and returns the index of its first texel along each axis.
    pub(super) fn locate(&self, offset: [GLint; 3], size: [usize; 3]) -> GlResult<[usize; 3]> {
        let start = [0, 1, 2].map(|axis| i64::from(offset[axis]) + self.borders[axis] as i64);
        let end = [0, 1, 2].map(|axis| start[axis] + size[axis] as i64);
        let is_inside = (0..3).all(|axis| start[axis] >= 0 && end[axis] <= self.size[axis] as i64);
        ensure!(is_inside, GL_INVALID_VALUE, "{size:?} texels at {offset:?} exceed the image's {:?}", self.size);
        let (start, end) = (start.map(|start| start as usize), end.map(|end| end as usize));
        let is_whole_blocks = |axis: usize| {
            start[axis].is_multiple_of(BLOCK_SIDE)
                && (end[axis].is_multiple_of(BLOCK_SIDE) || end[axis] == self.size[axis])
        };
        let is_allowed = self.format.compression().is_none() || (is_whole_blocks(0) && is_whole_blocks(1));
        ensure!(is_allowed, GL_INVALID_OPERATION, "only whole blocks of a compressed image can be replaced");
        Ok(start)
    }
}

pub struct TextureImage {
    pub definition: Definition,
    /// Decoded, if the format is compressed.
    pub texels: Buffer,
    /// The other part of a depth-stencil image.
    pub stencil: Option<Buffer>,
    /// Empty unless the format is compressed.
    pub(super) blocks: Vec<u8>,
}

impl TextureImage {
    pub fn new(definition: Definition) -> GlResult<Self> {
        let Definition { format, size: [width, height, layers], .. } = definition;
        let layout = |format| Layout { layers, ..Layout::new(format, width, height) };
        let image = Self {
            definition,
            texels: Buffer::new(Layout {
                channels: format.channels,
                is_srgb: format.is_srgb(),
                ..layout(format.storage)
            })?,
            stencil: format.is_depth_stencil().then(|| Buffer::new(layout(Format::Stencil8))).transpose()?,
            blocks: zeroed_vec(definition.compressed_bytes().unwrap_or(0))?,
        };
        check_headroom()?;
        Ok(image)
    }

    pub(super) fn buffers(&self) -> impl Iterator<Item = &Buffer> {
        std::iter::once(&self.texels).chain(&self.stencil)
    }

    /// Brings the blocks of a compressed image up to date with texels that have been written.
    pub(super) fn compress(&mut self, area: Rect) -> GlResult {
        self.transcode(area, Compression::encode)
    }

    /// Brings the texels up to date with blocks that have been written.
    pub(super) fn decompress(&mut self, area: Rect) -> GlResult {
        self.transcode(area, Compression::decode)
    }

    fn transcode(&mut self, area: Rect, code: fn(Compression, &mut [u8], &mut Image, Rect)) -> GlResult {
        if let Some(compression) = self.definition.format.compression() {
            code(compression, &mut self.blocks, self.texels.lock().image_mut()?, area);
        }
        Ok(())
    }
}

impl Context {
    /// Prepares for reading or writing an image's texels.
    pub(super) fn finish_drawing_with_image(&mut self, image: &TextureImage) {
        image.buffers().for_each(|buffer| self.finish_drawing_with(buffer));
    }

    pub(super) fn allocate_image(&mut self, definition: Definition) -> GlResult<TextureImage> {
        self.textures.fresh_bytes += definition.inner_bytes();
        if self.textures.fresh_bytes > BYTES_BETWEEN_FINISHES {
            self.textures.fresh_bytes = 0;
            self.forget_draw_state();
            self.finish_drawing();
        }
        TextureImage::new(definition)
    }

    /// Whether `old` can serve for an image whose every texel is about to be written: it can if no drawing needs it.
    /// Programs stream video by defining a texture again and again.
    pub(super) fn can_recycle(&mut self, old: &TextureImage, definition: Definition) -> bool {
        self.forget_draw_state();
        let is_idle = |buffer: &Buffer| !self.renderer.draws_to(buffer) && !buffer.has_snapshots();
        old.definition == definition && old.buffers().all(is_idle)
    }
}
