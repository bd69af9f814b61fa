//! Queries of texture images (sections 6.1.3 and 6.1.4).

use std::sync::Arc;

use super::objects::Packing;
use super::targets::command_dimensions;
use super::{Definition, ImageName, InternalFormat};
use crate::context::framebuffer::reported_samples;
use crate::context::pixel::PackMemory;
use crate::context::prelude::*;
use crate::context::profile::Version;
use crate::pixel::{Aspect, ClientFormat, ClientImage, Components, Destination, Source, Transfer, convert};
use crate::surface::{Image, Rect};
use crate::texture::Shape;

/// What a level is before it is defined, and a proxy after an image that did not fit. No component has any bits.
const NULL_IMAGE: Definition =
    Definition::borderless(Shape::Plane, InternalFormat::named(1).expect("luminance is in the table"), [0; 3]);

fn check_readable(format: InternalFormat, wanted: ClientFormat) -> GlResult {
    let (own, asked) = (Named(format.name), Named(wanted.components().to_gl()));
    let (is_readable, code) = match wanted.aspect() {
        Aspect::Color => (matches!(format.aspect(), Aspect::Color | Aspect::Index), GL_INVALID_OPERATION),
        Aspect::Depth if wanted.components() == Components::DepthStencil => {
            (format.is_depth_stencil(), GL_INVALID_OPERATION)
        }
        Aspect::Depth | Aspect::Integer => (format.aspect() == wanted.aspect(), GL_INVALID_OPERATION),
        Aspect::Index | Aspect::Stencil => (format.aspect() == wanted.aspect(), GL_INVALID_ENUM),
    };
    ensure!(is_readable, code, "an image of {own} cannot be read as {asked}");
    Ok(())
}

impl Context {
    pub fn query_texture_level(&self, name: ImageName, pname: GLenum) -> GlResult<Value> {
        let (slot, pname) = (name.within(self.profile)?.any_slot()?, self.profile.known(pname)?);
        if slot.shape == Shape::Buffer {
            self.refresh_buffer_texture(self.bound_texture(Shape::Buffer))?;
        }
        let defined = match name.is_proxy() {
            true => self.textures.proxies[slot.shape as usize].get(slot.level).copied().flatten(),
            false => self.bound_texture(slot.shape).lock().image(slot).map(|image| image.definition),
        };
        let definition @ Definition { shape, format, size, borders, has_fixed_samples } = defined.unwrap_or(NULL_IMAGE);
        Ok(match pname {
            GL_TEXTURE_WIDTH => size[0].into(),
            GL_TEXTURE_HEIGHT => size[1].into(),
            GL_TEXTURE_DEPTH => size[2].into(),
            GL_TEXTURE_BORDER => borders[0].into(),
            GL_TEXTURE_BUFFER_DATA_STORE_BINDING => self.bound_texture(slot.shape).lock().attached_buffer_name().into(),
            GL_TEXTURE_SAMPLES => reported_samples(shape.samples()).into(),
            GL_TEXTURE_FIXED_SAMPLE_LOCATIONS => has_fixed_samples.into(),
            // OpenGL 3.1 took away the formats that are only a number.
            GL_TEXTURE_INTERNAL_FORMAT if defined.is_none() && self.profile.version >= Version(3, 1) => GL_RGBA.into(),
            GL_TEXTURE_INTERNAL_FORMAT => format.name.into(),
            GL_TEXTURE_COMPRESSED => format.compression().is_some().into(),
            GL_TEXTURE_COMPRESSED_IMAGE_SIZE => {
                let bytes = definition.compressed_bytes().filter(|_| !name.is_proxy());
                bytes.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "there is no compressed image"))?.into()
            }
            _ => {
                let answer = format.query_component(pname).ok_or_else(|| unknown(pname, "texture level parameter"))?;
                defined.map_or(0, |_| answer).into()
            }
        })
    }

    pub fn get_tex_image(
        &mut self,
        name: ImageName,
        format: GLenum,
        data_type: GLenum,
        memory: &dyn PackMemory,
    ) -> GlResult {
        let (slot, wanted) = (self.slot_of(name)?, self.client_format(format, data_type)?);
        let storage = self.pixel.storage.pack;
        let plan = |definition: Option<Definition>| {
            let Some(Definition { format, size: size @ [width, height, _], .. }) = definition else {
                return if matches!(wanted.aspect(), Aspect::Depth | Aspect::Integer) {
                    Ok(None)
                } else {
                    check_readable(NULL_IMAGE.format, wanted).map(|()| None)
                };
            };
            check_readable(format, wanted)?;
            let layout = match command_dimensions(slot.shape) {
                3 => ClientImage::volume(wanted, &storage, size),
                _ => ClientImage::new(wanted, &storage, width, height),
            }?;
            Ok(Some(Packing { range: layout.byte_range(), unit: wanted.data_type().unit_bytes(), layout }))
        };
        Arc::clone(self.bound_texture(slot.shape)).pack_image(slot, memory, plan, |texture, image, packed, bytes| {
            self.finish_drawing_with_image(image);
            let stencil = (wanted.components() == Components::DepthStencil).then(|| packed.stencil_part());
            let looks_up = (image.definition.format.aspect(), wanted.aspect()) == (Aspect::Index, Aspect::Color);
            let palette = looks_up.then(|| self.overriding_palette().unwrap_or(&texture.palette));
            for (part, buffer) in std::iter::once(packed).chain(&stencil).zip(image.buffers()) {
                let locked = buffer.lock();
                let colors = palette.map(|palette| palette.look_up(locked.image())).transpose()?;
                pack(&image.definition, colors.as_ref().unwrap_or(locked.image()), part, bytes)?;
            }
            Ok(())
        })
    }
}

fn pack(definition: &Definition, texels: &Image, packed: &ClientImage, bytes: &mut [u8]) -> GlResult {
    for slice in (0..packed.depth()).take_while(|_| !packed.byte_range().is_empty()) {
        let source =
            Source::rows(definition.slice(texels, slice), Rect::of_size(packed.width(), packed.height())).queried();
        convert(source, &Transfer::NONE, Destination::client(packed, bytes, slice))?;
    }
    Ok(())
}
