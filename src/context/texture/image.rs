//! One image of a texture, or the storage of a renderbuffer.

use std::sync::Arc;

use parking_lot::{Mutex, MutexGuard};

use super::InternalFormat;
use super::targets::{MAX_ARRAY_LAYERS, Slot, max_size};
use crate::context::prelude::*;
use crate::pixel::Aspect;
use crate::platform::memory::{check_headroom, zeroed_vec};
use crate::surface::{Buffer, Format, Image, Layout, Rect, Rows, RowsMut};
use crate::texture::{BLOCK_SIDE, Compression, Shape};

/// The most bytes of one level, over all its faces and without borders, or of a renderbuffer: 16384 x 16384 of RGBA8.
pub const MAX_LEVEL_BYTES: u64 = 1 << 30;
/// Queued drawing keeps the images that it samples, even deleted ones. It is finished whenever this many bytes of new
/// images have been made, or a program that makes a texture for each quad would fill the memory.
const BYTES_BETWEEN_FINISHES: u64 = 16 << 20;

/// All that a proxy knows of an image.
#[derive(Clone, Copy, PartialEq)]
pub struct Definition {
    pub shape: Shape,
    pub format: InternalFormat,
    /// The width, height and depth, with the borders. An array's layers are the first of them that its images lack.
    pub size: [usize; 3],
    /// The border's width along each axis: zero along those that the texture does not have.
    pub borders: [usize; 3],
    /// What the program asked of a multisample texture. The samples are in the same places either way.
    pub has_fixed_samples: bool,
}

impl Definition {
    pub const fn borderless(shape: Shape, format: InternalFormat, size: [usize; 3]) -> Self {
        Self { shape, format, size, borders: [0; 3], has_fixed_samples: true }
    }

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
        Ok(Self { borders, ..Self::borderless(shape, format, size) })
    }

    /// Makes the checks that a proxy answers.
    pub(super) fn check_fits(&self, Slot { shape, level, .. }: Slot) -> GlResult {
        let (size, most) = (self.inner_size(), max_size(shape) >> level);
        let (extents, layers) = size.split_at(shape.dimensions());
        let fits = extents.iter().all(|&extent| extent <= most);
        ensure!(fits, GL_INVALID_VALUE, "the size {size:?} exceeds {most}, the limit of level {level}");
        let fits = layers.iter().all(|&count| count <= MAX_ARRAY_LAYERS);
        ensure!(fits, GL_INVALID_VALUE, "an array has at most {MAX_ARRAY_LAYERS} layers");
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
            * (self.shape.samples() * self.format.storage.bytes_per_pixel()) as u64
    }

    pub fn inner_size(&self) -> [usize; 3] {
        [0, 1, 2].map(|axis| self.size[axis] - 2 * self.borders[axis])
    }

    pub fn is_empty(&self) -> bool {
        self.inner_size().contains(&0)
    }

    /// That of the next mipmap level, unless this is the last.
    pub(super) fn halved(&self) -> Option<Self> {
        let (inner, mut size) = (self.inner_size(), self.size);
        for axis in 0..self.shape.dimensions() {
            size[axis] = (inner[axis] / 2).max(1) + 2 * self.borders[axis];
        }
        (size != self.size).then_some(Self { size, ..*self })
    }

    /// Those that can be attached one by one: the slices of a 3D image, or the layers of an array.
    pub fn layer_count(&self) -> usize {
        self.size[if self.shape == Shape::LineArray { 1 } else { 2 }]
    }

    fn layout(&self, format: Format) -> Layout {
        let height = if self.shape == Shape::LineArray { 1 } else { self.size[1] };
        Layout { layers: self.layer_count() * self.shape.samples(), ..Layout::new(format, self.size[0], height) }
    }

    /// The rows that pixel commands see as one 2D image. Those of a 1D array are its layers.
    pub(super) fn slice<'a>(&self, texels: &'a Image, z: usize) -> Rows<'a> {
        if self.shape == Shape::LineArray { texels.all_rows() } else { texels.layer(z) }
    }

    /// As [`slice`](Self::slice).
    pub(super) fn slice_mut<'a>(&self, texels: &'a mut Image, z: usize) -> RowsMut<'a> {
        if self.shape == Shape::LineArray { texels.all_rows_mut() } else { texels.layer_mut(z) }
    }

    /// The size of the blocks, if the image is compressed.
    pub(super) fn compressed_bytes(&self) -> Option<usize> {
        Some(self.format.compression()?.row_bytes(self.size[0]) * self.size[1].div_ceil(BLOCK_SIDE) * self.size[2])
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
    /// If the format is compressed, they are decoded when they are first needed.
    pub texels: Buffer,
    /// The other part of a depth-stencil image.
    pub stencil: Option<Buffer>,
    /// If the format is compressed.
    blocks: Option<Arc<Mutex<Vec<u8>>>>,
}

impl TextureImage {
    pub fn new(definition: Definition) -> GlResult<Self> {
        let (format, layout) = (definition.format, |format| definition.layout(format));
        let image = Self {
            definition,
            texels: Buffer::new(Layout {
                channels: format.channels,
                is_srgb: format.is_srgb(),
                ..layout(format.storage)
            })?,
            stencil: format.is_depth_stencil().then(|| Buffer::new(layout(Format::Stencil8))).transpose()?,
            blocks: definition.compressed_bytes().map(zeroed_vec).transpose()?.map(|blocks| Arc::new(blocks.into())),
        };
        check_headroom()?;
        Ok(image)
    }

    pub(super) fn buffers(&self) -> impl Iterator<Item = &Buffer> {
        std::iter::once(&self.texels).chain(&self.stencil)
    }

    /// Brings the blocks of a compressed image up to date with texels that have been written.
    pub(super) fn compress(&mut self, start: [usize; 3], size: [usize; 3]) -> GlResult {
        self.transcode(start, size, Compression::encode)
    }

    /// Brings the texels up to date with blocks that have been written.
    pub(super) fn decompress(&mut self, start: [usize; 3], size: [usize; 3]) -> GlResult {
        let Some((compression, blocks)) = self.definition.format.compression().zip(self.blocks.clone()) else {
            return Ok(());
        };
        if size != self.definition.size && !self.texels.is_deferred() {
            return self.transcode(start, size, Compression::decode);
        }
        Ok(self.texels.defer(move |texels| {
            let (area, layers) = (texels.layout().bounds(), 0..texels.layout().layers);
            compression.for_each_layer(&mut blocks.lock(), texels, layers, area, Compression::decode);
        })?)
    }

    fn transcode(
        &mut self,
        [x, y, z]: [usize; 3],
        [width, height, depth]: [usize; 3],
        code: fn(Compression, &mut [u8], RowsMut, Rect),
    ) -> GlResult {
        let Some((compression, blocks)) = self.definition.format.compression().zip(self.blocks.as_ref()) else {
            return Ok(());
        };
        // Locking the texels may decode them, which locks the blocks.
        let (area, mut texels) = (Rect::new(x as i32, y as i32, width as i32, height as i32), self.texels.lock());
        compression.for_each_layer(&mut blocks.lock(), texels.image_mut()?, z..z + depth, area, code);
        Ok(())
    }

    /// Those of a compressed image.
    pub(super) fn blocks(&self) -> MutexGuard<'_, Vec<u8>> {
        self.blocks.as_ref().expect("the image is compressed").lock()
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
