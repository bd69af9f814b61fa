//! Images that the program gives and takes as compressed blocks (section 3.8.3, ARB_compressed_texture_pixel_storage).

use std::ops::Range;

use super::formats::is_compressible;
use super::objects::Packing;
use super::specification::area;
use super::targets::max_size;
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
    pub size: [GLsizei; 2],
    pub byte_count: GLsizei,
}

impl CompressedArguments {
    fn parse(self) -> GlResult<(Slot, BlockFormat, [usize; 2])> {
        let (shape, _) = self.name.shape_and_face()?;
        let format = InternalFormat::named(self.format).and_then(BlockFormat::new);
        let format = format.ok_or_else(|| unknown(self.format, "compressed format"))?;
        ensure!(is_compressible(shape), GL_INVALID_ENUM, "only 2D textures and cube maps can be compressed");
        let size = [non_negative(self.size[0], "the width")?, non_negative(self.size[1], "the height")?];
        Ok((self.name.slot_or_proxy()?, format, size))
    }

    pub fn describe(self, storage: &Storage) -> GlResult<BlockLayout> {
        let (_, format, size) = self.parse()?;
        let most = max_size(Shape::Plane);
        ensure!(size[0].max(size[1]) <= most, GL_INVALID_VALUE, "each of the sizes {size:?} must be at most {most}");
        let blocks: u64 = size.iter().map(|size| size.div_ceil(BLOCK_SIDE) as u64).product();
        let (needed, given) = (blocks * format.compression.block_bytes() as u64, self.byte_count);
        ensure!(given.try_into() == Ok(needed), GL_INVALID_VALUE, "the image has {needed} bytes, not {given}");
        BlockLayout::new(format, size, storage)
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
    size: [usize; 2],
    stride: usize,
    pub byte_range: Range<usize>,
}

impl BlockLayout {
    /// Storage modes apply along an axis once the program has given a block's bytes and its extent along that axis.
    fn new(format: BlockFormat, size: [usize; 2], storage: &Storage) -> GlResult<Self> {
        let [width, height, _] = storage.block_extent.map(u128::from);
        let (block_bytes, row_bytes) = (u128::from(storage.block_bytes), format.compression.row_bytes(size[0]) as u128);
        let blocks = |skipped: u32, extent: u128| {
            let is_whole = u128::from(skipped).is_multiple_of(extent);
            ensure!(is_whole, GL_INVALID_OPERATION, "{skipped} skipped texels are not whole blocks of {extent}");
            Ok(u128::from(skipped) / extent)
        };
        let (mut start, mut stride) = (0, row_bytes);
        if block_bytes > 0 && width > 0 {
            if storage.row_length > 0 {
                stride = u128::from(storage.row_length).div_ceil(width) * block_bytes;
            }
            start += blocks(storage.skip_pixels, width)? * block_bytes;
        }
        if block_bytes > 0 && height > 0 {
            start += blocks(storage.skip_rows, height)? * stride;
        }
        let rows = size[1].div_ceil(BLOCK_SIDE) as u128;
        let (start, len) = if size.contains(&0) { (0, 0) } else { (start, (rows - 1) * stride + row_bytes) };
        let end = isize::try_from(start + len).map_err(|_| TooLarge)?;
        Ok(Self { format, size, stride: stride.min(len) as usize, byte_range: start as usize..end as usize })
    }

    /// The bytes of each row of blocks.
    fn rows(&self) -> impl Iterator<Item = Range<usize>> + use<> {
        let (stride, row_bytes) = (self.stride, self.format.compression.row_bytes(self.size[0]));
        let count = if self.byte_range.is_empty() { 0 } else { self.size[1].div_ceil(BLOCK_SIDE) };
        (0..count).map(move |row| row * stride..row * stride + row_bytes)
    }

    /// A copy of the blocks with nothing between their rows, and its layout: what a display list keeps.
    pub fn compacted(&self, bytes: &[u8]) -> GlResult<(Self, Vec<u8>)> {
        let tight = Self::new(self.format, self.size, &Storage::TIGHT)?;
        let mut copy = zeroed_vec(tight.byte_range.len())?;
        tight.rows().zip(self.rows()).for_each(|(to, from)| copy[to].copy_from_slice(&bytes[from]));
        Ok((tight, copy))
    }

    fn write(&self, bytes: Option<&[u8]>, image: &mut TextureImage, [x, y, _]: [usize; 3]) -> GlResult {
        let Some(bytes) = bytes.filter(|bytes| !bytes.is_empty()) else { return Ok(()) };
        let rows =
            image.blocks.chunks_mut(self.format.compression.row_bytes(image.definition.size[0])).skip(y / BLOCK_SIDE);
        for (to, from) in rows.zip(self.rows()) {
            to[self.format.compression.row_bytes(x)..][..from.len()].copy_from_slice(&bytes[from]);
        }
        image.decompress(area([x as GLint, y as GLint], self.size))
    }
}

fn definition(shape: Shape, format: BlockFormat, [width, height]: [usize; 2], border: GLint) -> GlResult<Definition> {
    ensure!(border == 0, GL_INVALID_OPERATION, "a compressed image cannot have a border");
    Definition::new(shape, format.internal, [width, height, 1], border)
}

impl Context {
    pub fn compressed_tex_image(
        &mut self,
        name: ImageName,
        border: GLint,
        layout: &BlockLayout,
        bytes: Option<&[u8]>,
    ) -> GlResult {
        let slot = name.slot()?;
        let definition = definition(slot.shape, layout.format, layout.size, border)?;
        self.install_image(slot, definition, bytes.is_some(), |_, image| layout.write(bytes, image, [0; 3]))
    }

    pub fn proxy_compressed_tex_image(&mut self, arguments: CompressedArguments, border: GLint) -> GlResult {
        let (slot, format, size) = arguments.parse()?;
        definition(slot.shape, format, size, border).map(|definition| self.define_proxy(slot, definition))
    }

    pub fn compressed_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        layout: &BlockLayout,
        bytes: Option<&[u8]>,
    ) -> GlResult {
        let (format, [width, height]) = (layout.format.internal, layout.size);
        self.update_image(name.slot()?, format, offset, [width, height, 1], |_, image, start| {
            layout.write(bytes, image, start)
        })
    }

    pub fn get_compressed_tex_image(&self, name: ImageName, memory: &dyn PackMemory) -> GlResult {
        let slot = name.slot()?;
        let plan = |definition: Option<Definition>| {
            let found = definition.and_then(|it| Some((it.size, BlockFormat::new(it.format)?)));
            let ([width, height, _], format) =
                found.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "the image is not compressed"))?;
            let stored = BlockLayout::new(format, [width, height], &Storage::TIGHT)?;
            let packed = BlockLayout::new(format, [width, height], &self.pixel.storage.pack)?;
            Ok(Some(Packing { range: packed.byte_range.clone(), unit: 1, layout: (stored, packed) }))
        };
        self.bound_texture(slot.shape).pack_image(slot, memory, plan, |_, image, (stored, packed), bytes| {
            packed.rows().zip(stored.rows()).for_each(|(to, from)| bytes[to].copy_from_slice(&image.blocks[from]));
            Ok(())
        })
    }
}
