//! Images that the program gives and takes as compressed blocks (section 3.8.3, ARB_compressed_texture_pixel_storage).

use std::ops::Range;

use super::formats::check_compressible;
use super::objects::Packing;
use super::targets::{command_dimensions, max_size};
use super::{Definition, ImageName, InternalFormat, Slot, TextureImage};
use crate::context::pixel::PackMemory;
use crate::context::prelude::*;
use crate::pixel::{Storage, TooLarge};
use crate::platform::memory::zeroed_vec;
use crate::texture::{BLOCK_SIDE, Compression, Shape};

/// The arguments that describe a command's blocks, not yet validated.
#[derive(Clone, Copy)]
pub struct CompressedArguments {
    pub name: ImageName,
    pub format: GLenum,
    pub size: [GLsizei; 3],
    pub byte_count: GLsizei,
}

impl CompressedArguments {
    fn parse(self) -> GlResult<(Slot, BlockFormat, [usize; 3])> {
        let (shape, _) = self.name.shape_and_face()?;
        let format = InternalFormat::named(self.format).and_then(BlockFormat::new);
        let format = format.ok_or_else(|| unknown(self.format, "compressed format"))?;
        check_compressible(shape)?;
        let [width, height, depth] = self.size.map(|extent| non_negative(extent, "a size"));
        Ok((self.name.slot_or_proxy()?, format, [width?, height?, depth?]))
    }

    pub fn describe(self, storage: &Storage) -> GlResult<BlockLayout> {
        let (slot, format, size @ [width, height, depth]) = self.parse()?;
        let most = max_size(Shape::Plane);
        ensure!(
            width.max(height).max(depth) <= most,
            GL_INVALID_VALUE,
            "each of the sizes {size:?} must be at most {most}"
        );
        let blocks = (width.div_ceil(BLOCK_SIDE) * height.div_ceil(BLOCK_SIDE)) as u64 * depth as u64;
        let (needed, given) = (blocks * format.compression.block_bytes() as u64, self.byte_count);
        ensure!(given.try_into() == Ok(needed), GL_INVALID_VALUE, "the image has {needed} bytes, not {given}");
        BlockLayout::new(slot.shape, format, size, storage)
    }
}

/// An internal format that is known to be compressed.
#[derive(Clone, Copy)]
struct BlockFormat {
    internal: InternalFormat,
    compression: Compression,
}

impl BlockFormat {
    fn new(internal: InternalFormat) -> Option<Self> {
        internal.compression().map(|compression| Self { internal, compression })
    }
}

/// Where the blocks of an image lie in client memory. The bytes that go with it are those of `byte_range`.
#[derive(Clone)]
pub struct BlockLayout {
    format: BlockFormat,
    size: [usize; 3],
    /// From one row of blocks to the next, and from one layer to the next.
    strides: [usize; 2],
    pub byte_range: Range<usize>,
}

impl BlockLayout {
    /// Storage modes apply along an axis once the program has given a block's bytes and its extent along that axis.
    fn new(shape: Shape, format: BlockFormat, size: [usize; 3], storage: &Storage) -> GlResult<Self> {
        let block_bytes = u128::from(storage.block_bytes);
        let extent = |axis: usize| {
            let applies = block_bytes > 0 && axis < command_dimensions(shape);
            Some(u128::from(storage.block_extent[axis])).filter(|&extent| applies && extent > 0)
        };
        let blocks_in =
            |axis: usize, length: u32| Some(u128::from(length).div_ceil(extent(axis)?)).filter(|&it| it > 0);
        let (row_bytes, rows) = (format.compression.row_bytes(size[0]) as u128, size[1].div_ceil(BLOCK_SIDE) as u128);
        let row_stride = blocks_in(0, storage.row_length).map_or(row_bytes, |blocks| blocks * block_bytes);
        let layer_stride = blocks_in(1, storage.image_height).filter(|_| size[2] > 1 || extent(2).is_some());
        let layer_stride = layer_stride.unwrap_or(rows) * row_stride;

        let mut start = 0;
        let skips = [storage.skip_pixels, storage.skip_rows, storage.skip_images].map(u128::from);
        for (axis, (skipped, stride)) in skips.into_iter().zip([block_bytes, row_stride, layer_stride]).enumerate() {
            let Some(extent) = extent(axis) else { continue };
            let is_whole = skipped.is_multiple_of(extent);
            ensure!(is_whole, GL_INVALID_OPERATION, "{skipped} skipped texels are not whole blocks of {extent}");
            start += skipped / extent * stride;
        }
        let (start, len) = match size.contains(&0) {
            true => (0, 0),
            false => (start, (size[2] as u128 - 1) * layer_stride + (rows - 1) * row_stride + row_bytes),
        };
        let end = isize::try_from(start + len).map_err(|_| TooLarge)?;
        let strides = [row_stride, layer_stride].map(|stride| stride.min(len) as usize);
        Ok(Self { format, size, strides, byte_range: start as usize..end as usize })
    }

    fn tight(&self) -> GlResult<Self> {
        Self::new(Shape::PlaneArray, self.format, self.size, &Storage::TIGHT)
    }

    /// The bytes of each row of blocks, layer after layer.
    fn rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let ([row_stride, layer_stride], row_bytes) = (self.strides, self.format.compression.row_bytes(self.size[0]));
        let count = if self.byte_range.is_empty() { 0 } else { self.size[1].div_ceil(BLOCK_SIDE) };
        let starts =
            (0..self.size[2]).flat_map(move |z| (0..count).map(move |row| z * layer_stride + row * row_stride));
        starts.map(move |start| start..start + row_bytes)
    }

    /// A copy of the blocks with nothing between their rows, and its layout: what a display list keeps.
    pub fn compacted(&self, bytes: &[u8]) -> GlResult<(Self, Vec<u8>)> {
        let tight = self.tight()?;
        let mut copy = zeroed_vec(tight.byte_range.len())?;
        copy_rows(tight.rows().zip(self.rows()), &mut copy, bytes);
        Ok((tight, copy))
    }

    fn write(&self, bytes: Option<&[u8]>, image: &mut TextureImage, start @ [x, y, z]: [usize; 3]) -> GlResult {
        let Some(bytes) = bytes.filter(|bytes| !bytes.is_empty()) else { return Ok(()) };
        let (compression, whole) =
            (self.format.compression, Self { size: image.definition.size, ..self.clone() }.tight()?);
        let first = compression.row_bytes(x) + y / BLOCK_SIDE * whole.strides[0] + z * whole.strides[1];
        let rows = (Self { size: self.size, ..whole }).rows().zip(self.rows());
        copy_rows(rows, &mut image.blocks()[first..], bytes);
        image.decompress(start, self.size)
    }
}

/// Each row is given as its range in `to`, and that in `from`.
fn copy_rows(rows: impl Iterator<Item = (Range<usize>, Range<usize>)>, to: &mut [u8], from: &[u8]) {
    rows.for_each(|(target, source)| to[target].copy_from_slice(&from[source]));
}

impl Context {
    fn compressed_definition(
        &self,
        shape: Shape,
        format: BlockFormat,
        size: [usize; 3],
        border: GLint,
    ) -> GlResult<Definition> {
        self.profile.known(format.internal.name)?;
        self.check_border(border)?;
        ensure!(border == 0, GL_INVALID_OPERATION, "a compressed image cannot have a border");
        let suits = format.internal.name != GL_ETC1_RGB8_OES || !shape.is_array();
        ensure!(suits, GL_INVALID_OPERATION, "an array cannot hold ETC1");
        Definition::new(shape, format.internal, size, border)
    }

    pub fn compressed_tex_image(
        &mut self,
        name: ImageName,
        border: GLint,
        layout: &BlockLayout,
        bytes: Option<&[u8]>,
    ) -> GlResult {
        let slot = self.slot_of(name)?;
        let definition = self.compressed_definition(slot.shape, layout.format, layout.size, border)?;
        self.install_image(slot, definition, bytes.is_some(), |_, image| layout.write(bytes, image, [0; 3]))
    }

    pub fn proxy_compressed_tex_image(&mut self, arguments: CompressedArguments, border: GLint) -> GlResult {
        arguments.name.within(self.profile)?;
        let (slot, format, size) = arguments.parse()?;
        self.compressed_definition(slot.shape, format, size, border)
            .map(|definition| self.define_proxy(slot, definition))
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        layout: &BlockLayout,
        bytes: Option<&[u8]>,
    ) -> GlResult {
        let format = layout.format.internal;
        ensure!(self.profile.known(format.name)? != GL_ETC1_RGB8_OES, GL_INVALID_OPERATION, "ETC1 is only given whole");
        self.update_image(self.slot_of(name)?, format, offset, layout.size, |_, image, start| {
            layout.write(bytes, image, start)
        })
    }

    pub fn get_compressed_tex_image(&self, name: ImageName, memory: &dyn PackMemory) -> GlResult {
        let slot = self.slot_of(name)?;
        let plan = |definition: Option<Definition>| {
            let found = definition.and_then(|it| Some((it.size, BlockFormat::new(it.format)?)));
            let (size, format) = found.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the image is not compressed"))?;
            let packed = BlockLayout::new(slot.shape, format, size, &self.pixel.storage.pack)?;
            Ok(Some(Packing { range: packed.byte_range.clone(), unit: 1, layout: (packed.tight()?, packed) }))
        };
        self.bound_texture(slot.shape).pack_image(slot, memory, plan, |_, image, (stored, packed), bytes| {
            copy_rows(packed.rows().zip(stored.rows()), bytes, &image.blocks());
            Ok(())
        })
    }
}
