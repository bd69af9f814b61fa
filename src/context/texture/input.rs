//! The pixels that become texels: the program's, or the framebuffer's.

use super::targets::command_dimensions;
use super::{InternalFormat, TextureImage};
use crate::context::pixel::ClientPixels;
use crate::context::prelude::*;
use crate::pixel::{Components, Destination, Source, Transfer, convert};
use crate::surface::{Attachment, Buffer, Image, Rect, lock_all};
use crate::texture::Shape;

/// Where texels come from.
pub(super) enum Input<'a> {
    Client(ClientPixels<'a>),
    /// An area of a colour or depth buffer, and for a depth-stencil image of the stencil buffer too.
    Framebuffer {
        first: Attachment,
        stencil: Option<Attachment>,
        origin: [GLint; 2],
        size: [usize; 2],
    },
}

impl Input<'_> {
    pub fn transfer<'a>(&self, gl: &'a Context, shape: Shape) -> Transfer<'a> {
        let dimensions = command_dimensions(shape);
        gl.pixel_transfer(if matches!(self, Self::Client(_)) { dimensions } else { dimensions.min(2) })
    }

    /// The size after the transfer.
    pub fn size(&self, gl: &Context, shape: Shape, format: InternalFormat) -> [usize; 3] {
        let [width, height, depth] = match *self {
            Self::Client(ClientPixels { image, .. }) => [image.width(), image.height(), image.depth()],
            Self::Framebuffer { size: [width, height], .. } => [width, height, 1],
        };
        let (width, height) = self.transfer(gl, shape).output_size(format.aspect(), width, height);
        [width, height, depth]
    }

    /// Whether every texel of an image of this format is sure to be written.
    pub fn fills(&self, transfer: &Transfer, format: InternalFormat) -> bool {
        let is_whole = match self {
            Self::Client(pixels) => pixels.bytes.is_some(),
            Self::Framebuffer { first, origin, size, .. } => {
                let area = area(*origin, *size);
                area.intersect(first.buffer.layout().bounds()) == area
            }
        };
        is_whole && !format.is_depth_stencil() && !transfer.sinks(format.aspect())
    }

    /// Writes the texels from `start` on, which are `size` in all.
    pub fn write(
        &self,
        transfer: &Transfer,
        image: &mut TextureImage,
        start: [usize; 3],
        size: [usize; 3],
    ) -> GlResult {
        let ([x, y, z], definition) = (start, image.definition);
        let store = |source: Source, to: &mut Image, slice: usize| {
            convert(source, transfer, Destination::stored(definition.slice_mut(to, z + slice), x, y))
        };
        match *self {
            _ if size.contains(&0) => return Ok(()),
            Self::Client(ClientPixels { bytes: None, .. }) => return Ok(()),
            Self::Client(ClientPixels { image: given, bytes: Some(bytes) }) => {
                let stencil = (given.format().components() == Components::DepthStencil).then(|| given.stencil_part());
                for (part, buffer) in std::iter::once(given).chain(&stencil).zip(image.buffers()) {
                    let mut locked = buffer.lock();
                    let to = locked.image_mut()?;
                    (0..size[2]).try_for_each(|slice| store(Source::client(part, bytes, slice), to, slice))?;
                }
            }
            Self::Framebuffer { ref first, ref stencil, origin, size } => {
                for (Attachment { buffer, layers }, to) in std::iter::once(first).chain(stencil).zip(image.buffers()) {
                    with_both(buffer, to, |from, to| {
                        Ok(store(Source::stored(from, layers.start, area(origin, size)).queried(), to, 0)?)
                    })?;
                }
            }
        }
        image.compress(start, size)
    }
}

fn area([x, y]: [GLint; 2], [width, height]: [usize; 2]) -> Rect {
    Rect::new(x, y, width as GLsizei, height as GLsizei)
}

/// Passes one buffer's image to read and another's to write. If they are the same, the first is how it was before.
pub(super) fn with_both(from: &Buffer, to: &Buffer, action: impl FnOnce(&Image, &mut Image) -> GlResult) -> GlResult {
    if from == to {
        let before = from.snapshot();
        return action(&before, to.lock().image_mut()?);
    }
    let [from, mut to] = lock_all([Some(from), Some(to)]).map(|locked| locked.expect("the buffers differ"));
    action(from.image(), to.image_mut()?)
}
