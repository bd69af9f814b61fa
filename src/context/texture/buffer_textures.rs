//! Buffer textures (OpenGL 3.3, section 3.9.7; ARB_texture_buffer_object).
//!
//! Queued drawing cannot hold a buffer object's lock, so it samples an ordinary image of one row, which is converted
//! anew from the buffer when that has changed.

use std::sync::Arc;
use std::sync::atomic::Ordering;

use super::objects::{BufferStore, Contents, TextureObject};
use super::{Definition, InternalFormat, TextureImage};
use crate::context::buffers::BufferObject;
use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::format::{Aspect, Channels, Number};
use crate::pixel::{ClientFormat, ClientImage, Components, DataType, Destination, Source, Storage, Transfer, convert};
use crate::texture::Shape;

pub const MAX_BUFFER_TEXELS: usize = 1 << 24;

/// How texels of this format lie in a buffer, if they can.
fn layout_in_buffer(format: InternalFormat) -> Option<ClientFormat> {
    let is_integer = format.aspect() == Aspect::Integer;
    let is_listed = matches!(
        format.name,
        GL_R8 | GL_RG8 | GL_RGBA8 | GL_ALPHA8 | GL_LUMINANCE8 | GL_LUMINANCE8_ALPHA8 | GL_INTENSITY8
    ) || matches!(
        format.name,
        GL_R16 | GL_RG16 | GL_RGBA16 | GL_ALPHA16 | GL_LUMINANCE16 | GL_LUMINANCE16_ALPHA16 | GL_INTENSITY16
    );
    let data_type = match (format.storage.number(), format.storage.color_bits()[0]) {
        (Number::Half, _) => DataType::F16,
        (Number::Float, 32) => DataType::F32,
        _ if !is_integer && !is_listed => return None,
        (Number::Unsigned, 8) => DataType::U8,
        (Number::Unsigned, 16) => DataType::U16,
        (Number::Unsigned, 32) => DataType::U32,
        (Number::Signed, 8) => DataType::I8,
        (Number::Signed, 16) => DataType::I16,
        (Number::Signed, 32) => DataType::I32,
        _ => return None,
    };
    let components = match format.channels {
        Channels::Red | Channels::Luminance | Channels::Intensity => [Components::Red, Components::RedInteger],
        Channels::Alpha => [Components::Alpha, Components::AlphaInteger],
        Channels::LuminanceAlpha => [Components::LuminanceAlpha, Components::LuminanceAlphaInteger],
        Channels::Rg => [Components::Rg, Components::RgInteger],
        Channels::Rgba => [Components::Rgba, Components::RgbaInteger],
        Channels::Rgb => return None,
    };
    ClientFormat::new(components[usize::from(is_integer)], data_type).ok()
}

impl Contents {
    pub(super) fn attached_buffer_name(&self) -> GLuint {
        self.store.buffer.as_ref().map_or(0, |buffer| buffer.name)
    }

    pub(super) fn attached_buffer_format(&self, profile: &Profile) -> GLenum {
        self.store.format.map_or(if profile.is_compatibility() { GL_LUMINANCE8 } else { GL_R8 }, |format| format.name)
    }
}

fn image_of(buffer: &BufferObject, format: InternalFormat, layout: ClientFormat) -> GlResult<TextureImage> {
    let bytes = buffer.read_from(0)?;
    let width = (bytes.len() / (layout.bits_per_pixel() / 8)).min(MAX_BUFFER_TEXELS);
    let image = TextureImage::new(Definition::borderless(Shape::Buffer, format, [width, 1, 1]))?;
    let source = Source::client(&ClientImage::new(layout, &Storage::TIGHT, width, 1)?, &bytes, 0);
    convert(source, &Transfer::NONE, Destination::stored(image.texels.lock().image_mut()?.layer_mut(0), 0, 0))?;
    Ok(image)
}

impl Context {
    pub fn tex_buffer(&mut self, target: GLenum, name: GLenum, buffer: GLuint) -> GlResult {
        expect_target(target, GL_TEXTURE_BUFFER)?;
        let format = InternalFormat::sized(name, self.profile).filter(|&format| layout_in_buffer(format).is_some());
        let format = Some(format.ok_or_else(|| unknown(name, "format for a buffer texture"))?);
        let missing = || gl_error!(GL_INVALID_OPERATION, "{buffer} is not the name of a buffer");
        let buffer = (buffer != 0).then(|| self.buffer(buffer).ok_or_else(missing)).transpose()?;
        self.shared.has_buffer_textures.store(true, Ordering::Relaxed);
        self.change_bound_texture(Shape::Buffer, |_, texture| {
            texture.store = BufferStore { buffer, format, revision: None };
            texture.images.clear();
        });
        Ok(())
    }

    /// Brings a buffer texture's image up to date.
    pub(super) fn refresh_buffer_texture(&self, texture: &TextureObject) -> GlResult {
        // The buffer's lock comes before the texture's.
        let store = texture.lock().store.clone();
        let (Some(buffer), Some(format)) = (&store.buffer, store.format) else { return Ok(()) };
        let revision = buffer.revision();
        let Some(layout) = layout_in_buffer(format).filter(|_| revision.is_none() || revision != store.revision) else {
            return Ok(());
        };
        let image = image_of(buffer, format, layout)?;
        let mut contents = texture.lock();
        let is_still_attached = contents.store.buffer.as_ref().is_some_and(|now| Arc::ptr_eq(now, buffer));
        if is_still_attached && contents.store.format == store.format {
            (contents.images, contents.sampled) = (vec![Some(image)], Default::default());
            contents.store.revision = revision;
        }
        Ok(())
    }

    /// A number that changes with the buffers of the bound textures. There is none while one of them is mapped.
    #[inline]
    pub(in crate::context) fn buffer_texture_revision(&self) -> Option<usize> {
        let count =
            if self.shared.has_buffer_textures.load(Ordering::Relaxed) { self.textures.last_used + 1 } else { 0 };
        let bound = self.textures.units[..count].iter().map(|unit| &unit.bound[Shape::Buffer as usize]);
        let mut buffers = bound.filter_map(|texture| texture.lock().store.buffer.clone());
        buffers.try_fold(0usize, |sum, buffer| Some(sum.wrapping_add(buffer.revision()?)))
    }
}
