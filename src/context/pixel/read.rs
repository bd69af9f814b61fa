//! Reading pixels (section 4.3.2).

use super::PackMemory;
use crate::context::framebuffer::Role;
use crate::context::prelude::*;
use crate::format::Number;
use crate::pixel::{Aspect, ClientFormat, ClientImage, Components, DataType, Destination, Source, convert};
use crate::platform::pages;
use crate::surface::{Attachment, Layout, Rect, Targets};

/// The buffer that pixels of `aspect` are read from.
pub(super) fn buffer_of(targets: &Targets, aspect: Aspect) -> GlResult<&Attachment> {
    let (attachment, name) = match aspect {
        Aspect::Color | Aspect::Integer | Aspect::Index => (&targets.colors[0], "colour"),
        Aspect::Depth => (&targets.depth, "depth"),
        Aspect::Stencil => (&targets.stencil, "stencil"),
    };
    let attachment = attachment.as_ref().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no {name} buffer"))?;
    let holds_integers = attachment.buffer.layout().format.is_integer();
    let suits = holds_integers == (aspect == Aspect::Integer);
    ensure!(suits, GL_INVALID_OPERATION, "the buffer and the pixels must both be integers, or neither");
    Ok(attachment)
}

/// The format and type that read a colour buffer without loss.
fn own_pair(layout: &Layout) -> (Components, DataType) {
    let data_type = match (layout.format.number(), layout.format.color_bits()[0]) {
        (Number::Unsigned, 5) => return (Components::Rgb, DataType::Packed565),
        (Number::UnsignedFloat, _) => return (Components::Rgb, DataType::Packed10F11F11FRev),
        (Number::Unsigned, 10) => DataType::Packed2101010Rev,
        (Number::Unsigned, 16) => DataType::U16,
        (Number::Unsigned, 32) => DataType::U32,
        (Number::Unsigned, _) => DataType::U8,
        (Number::Signed, 8) => DataType::I8,
        (Number::Signed, 16) => DataType::I16,
        (Number::Signed, _) => DataType::I32,
        (Number::Half, _) => DataType::F16,
        (Number::Float | Number::SharedExponent, _) => DataType::F32,
    };
    (if layout.format.is_integer() { Components::RgbaInteger } else { Components::Rgba }, data_type)
}

/// OpenGL ES reads a buffer as its own pair, or as the one that serves its whole kind of format.
fn check_readable_in_es(layout: &Layout, wanted: ClientFormat) -> GlResult {
    let (pair, number) = ((wanted.components(), wanted.data_type()), layout.format.number());
    let is_general = match pair {
        (Components::RgbaInteger, DataType::U32) => number == Number::Unsigned,
        (Components::RgbaInteger, DataType::I32) => number == Number::Signed,
        (Components::Rgba, DataType::F32) => number.is_float(),
        (Components::Rgba | Components::Bgra, DataType::U8) => !number.is_float(),
        (Components::Bgra, DataType::Packed4444Rev | DataType::Packed1555Rev) => !number.is_float(),
        _ => false,
    };
    ensure!(is_general || pair == own_pair(layout), GL_INVALID_OPERATION, "the buffer cannot be read in this format");
    Ok(())
}

/// The area that a command names by its corner and size.
pub(super) fn checked_area([x, y]: [GLint; 2], [width, height]: [GLsizei; 2]) -> GlResult<Rect> {
    non_negative(width, "the width")?;
    non_negative(height, "the height")?;
    Ok(Rect::new(x, y, width, height))
}

impl Context {
    /// The buffer that a pixel command reads pixels of `aspect` from, with all drawing finished and one sample a pixel.
    pub fn read_attachment(&mut self, aspect: Aspect) -> GlResult<Attachment> {
        let attachment = buffer_of(&*self.pixel_read_targets()?, aspect)?.clone();
        self.finish_drawing();
        Ok(attachment.resolved(self.converts_srgb(Role::Read))?)
    }

    /// Passes `area` of the [`read_attachment`](Self::read_attachment) to `command`. The buffer is locked meanwhile.
    pub fn with_read_source<T>(
        &mut self,
        aspect: Aspect,
        area: Rect,
        command: impl FnOnce(&mut Self, Source) -> GlResult<T>,
    ) -> GlResult<T> {
        let Attachment { buffer, layers } = self.read_attachment(aspect)?;
        command(self, Source::stored(buffer.lock().image(), layers.start, area).queried())
    }

    /// `GL_IMPLEMENTATION_COLOR_READ_FORMAT` or `GL_IMPLEMENTATION_COLOR_READ_TYPE`.
    pub(in crate::context) fn query_read_format(&self, pname: GLenum) -> GlResult<Value> {
        let layout = self.read_layout().ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no buffer to read"))?;
        let (components, data_type) = own_pair(&layout);
        Ok(if pname == GL_IMPLEMENTATION_COLOR_READ_FORMAT { components.into() } else { data_type.into() })
    }

    pub fn read_pixels(
        &mut self,
        origin: [GLint; 2],
        size: [GLsizei; 2],
        format: GLenum,
        data_type: GLenum,
        memory: &dyn PackMemory,
    ) -> GlResult {
        let (area, format) = (checked_area(origin, size)?, self.client_format(format, data_type)?);
        let first = self.read_attachment(format.aspect())?;
        if self.profile.is_es() {
            check_readable_in_es(first.buffer.layout(), format)?;
        }
        let has_indices = format.aspect() != Aspect::Index || first.buffer.layout().format.aspect() == Aspect::Index;
        ensure!(has_indices, GL_INVALID_OPERATION, "an RGBA buffer has no colour indices to read");
        let has_stencil = format.components() == Components::DepthStencil;
        let stencil = has_stencil.then(|| self.read_attachment(Aspect::Stencil)).transpose()?;

        // A signed buffer can also be read whole as signed integers, as in OpenGL 4.6.
        let may_be_unclamped = format.data_type().is_float() || first.buffer.layout().format.number() == Number::Signed;
        let clamps = !may_be_unclamped || self.state.color.clamp_read.applies(&*self.read_targets()?);

        let is_first = !std::mem::replace(&mut self.pixel.has_been_read, true);
        let transfer = self.pixel_transfer(2);
        let (width, height) = transfer.output_size(format.aspect(), size[0] as usize, size[1] as usize);
        let image = ClientImage::new(format, &self.pixel.storage.pack, width, height)?;
        memory.fill_image(&image, |bytes| {
            // A short job reads once, into fresh memory.
            if is_first && image.is_contiguous() {
                pages::populate(bytes);
            }
            let mut read = |Attachment { buffer, layers }: &Attachment, image: &ClientImage| {
                let locked = buffer.lock();
                let source = Source::stored(locked.image(), layers.start, area).queried();
                convert(source, &transfer, Destination::read_back(image, bytes, clamps))
            };
            read(&first, &image)?;
            Ok(stencil.as_ref().map_or(Ok(()), |stencil| read(stencil, &image.stencil_part()))?)
        })
    }
}
