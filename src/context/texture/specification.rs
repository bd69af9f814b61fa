//! Defining and replacing texels, from the program's pixels or the framebuffer's (sections 3.8.1 and 3.8.2).

use super::es_formats;
use super::formats::check_compressible;
use super::image::MAX_LEVEL_BYTES;
use super::input::Input;
use super::targets::command_dimensions;
use super::{Definition, ImageName, InternalFormat, Slot, TextureImage, max_size};
use crate::context::framebuffer::Role;
use crate::context::pixel::{ClientPixels, ImageArguments, client_format};
use crate::context::prelude::*;
use crate::pixel::{Aspect, ClientFormat};
use crate::surface::Layout;
use crate::texture::Shape;

/// Refuses a size that no texture can have, before that many pixels are read.
pub fn check_image_size(image: ImageArguments) -> GlResult {
    /// More than borders and a reducing convolution take away.
    const MARGIN: usize = 64;
    let most = max_size(Shape::Plane);
    let size = [image.width, image.height, image.depth.unwrap_or(1)];
    let fits = size.iter().all(|&extent| usize::try_from(extent).is_ok_and(|extent| extent <= most + MARGIN));
    ensure!(fits, GL_INVALID_VALUE, "each of the sizes {size:?} must be from 0 to {most}");
    let texels: u64 = size.iter().map(|&extent| extent as u64).product();
    let is_legal =
        size.into_iter().zip([most, most, max_size(Shape::Volume)]).all(|(extent, most)| extent as usize <= most);
    let code = if is_legal { GL_OUT_OF_MEMORY } else { GL_INVALID_VALUE };
    ensure!(texels <= MAX_LEVEL_BYTES, code, "{texels} texels exceed {MAX_LEVEL_BYTES} bytes");
    Ok(())
}

fn undefined(slot: Slot) -> GlError {
    gl_error!(GL_INVALID_OPERATION, "level {} has not been defined", slot.level)
}

impl Context {
    /// The slot that a command which moves texels names.
    pub(super) fn slot_of(&self, name: ImageName) -> GlResult<Slot> {
        name.within(self.profile)?.slot()
    }

    pub(super) fn check_border(&self, border: GLint) -> GlResult {
        ensure!(border == 0 || self.profile.is_compatibility(), GL_INVALID_VALUE, "the border must be 0, not {border}");
        Ok(())
    }

    /// `code` is the command's error for an unknown format.
    fn internal_format(&self, name: GLenum, shape: Shape, border: GLint, code: GLenum) -> GlResult<InternalFormat> {
        self.check_border(border)?;
        if let Some(compressed) = InternalFormat::named(name).filter(|it| it.compression().is_some()) {
            compressed.check_encodable()?;
            if shape == Shape::Volume && matches!(name, GL_COMPRESSED_RED_RGTC1..=GL_COMPRESSED_SIGNED_RG_RGTC2) {
                check_compressible(shape)?;
            }
            ensure!(border != 1 || shape.dimensions() != 2, GL_INVALID_OPERATION, "a compressed image has no border");
        }
        let format = match self.profile.is_es() {
            true => es_formats::format_of_copy(name, self.profile),
            false => InternalFormat::of_texture(name, shape, border != 0).and_then(|it| it.within(self.profile, name)),
        };
        format.ok_or_else(|| gl_error!(code, "{} is not a valid internal format", Named(name)))
    }

    fn format_of_pixels(
        &self,
        name: GLint,
        shape: Shape,
        border: GLint,
        given: ClientFormat,
    ) -> GlResult<InternalFormat> {
        if self.profile.is_es() {
            self.check_border(border)?;
            let format = es_formats::format_of_pixels(name.cast_unsigned(), given, self.profile)?;
            return format.compression().map_or(Ok(()), |_| check_compressible(shape)).map(|()| format);
        }
        let format = self.internal_format(name.cast_unsigned(), shape, border, GL_INVALID_VALUE)?;
        format.check_source(given).map(|()| format)
    }

    pub fn tex_image(&mut self, name: ImageName, format: GLint, border: GLint, pixels: ClientPixels) -> GlResult {
        let slot = self.slot_of(name)?;
        let format = self.format_of_pixels(format, slot.shape, border, pixels.image.format())?;
        self.define_image(slot, format, border, &Input::Client(pixels))
    }

    pub fn proxy_tex_image(
        &mut self,
        name: ImageName,
        format: GLint,
        border: GLint,
        image: ImageArguments,
    ) -> GlResult {
        let slot = name.within(self.profile)?.slot_or_proxy()?;
        let given = client_format(image.format, image.data_type)?;
        // This is how a program asks which paletted format is best.
        let format = if format == GL_COLOR_INDEX.cast_signed() { GL_COLOR_INDEX8_EXT.cast_signed() } else { format };
        let format = self.format_of_pixels(format, slot.shape, border, given)?;
        let [width, height, depth] =
            [image.width, image.height, image.depth.unwrap_or(1)].map(|it| non_negative(it, "a size"));
        let (width, height) =
            self.pixel_transfer(command_dimensions(slot.shape)).output_size(format.aspect(), width?, height?);
        self.define_proxy(slot, Definition::new(slot.shape, format, [width, height, depth?], border)?);
        Ok(())
    }

    pub(super) fn define_proxy(&mut self, slot: Slot, definition: Definition) {
        let levels = &mut self.textures.proxies[slot.shape as usize];
        levels.resize(levels.len().max(slot.level + 1), None);
        levels[slot.level] = definition.check_fits(slot).is_ok().then_some(definition);
    }

    pub fn copy_tex_image(
        &mut self,
        name: ImageName,
        format: GLenum,
        border: GLint,
        origin: [GLint; 2],
        size: [GLsizei; 2],
    ) -> GlResult {
        let slot = self.slot_of(name)?;
        let is_named = !matches!(format, 1..=4 | GL_COLOR_INDEX1_EXT..=GL_COLOR_INDEX16_EXT);
        ensure!(is_named, GL_INVALID_ENUM, "a copy cannot have the internal format {}", Named(format));
        let format = self.internal_format(format, slot.shape, border, GL_INVALID_ENUM)?;
        let input = self.framebuffer_input(format, origin, size, true)?;
        self.define_image(slot, format, border, &input)
    }

    pub fn tex_sub_image(&mut self, name: ImageName, offset: [GLint; 3], pixels: ClientPixels) -> GlResult {
        let slot = self.slot_of(name)?;
        let format = self.format_at(slot)?;
        let check_source = if self.profile.is_es() { es_formats::check_source } else { InternalFormat::check_source };
        check_source(format, pixels.image.format())?;
        self.replace_texels(slot, format, offset, &Input::Client(pixels))
    }

    pub fn copy_tex_sub_image(
        &mut self,
        name: ImageName,
        offset: [GLint; 3],
        origin: [GLint; 2],
        size: [GLsizei; 2],
    ) -> GlResult {
        let slot = self.slot_of(name)?;
        let format = self.format_at(slot)?;
        ensure!(format.aspect() != Aspect::Index, GL_INVALID_OPERATION, "a paletted image cannot be copied to");
        format.check_encodable()?;
        let input = self.framebuffer_input(format, origin, size, false)?;
        self.replace_texels(slot, format, offset, &input)
    }

    fn format_at(&self, slot: Slot) -> GlResult<InternalFormat> {
        Ok(self.bound_texture(slot.shape).lock().image(slot).ok_or_else(|| undefined(slot))?.definition.format)
    }

    fn framebuffer_input(
        &mut self,
        format: InternalFormat,
        origin: [GLint; 2],
        size: [GLsizei; 2],
        is_new: bool,
    ) -> GlResult<Input<'static>> {
        let size = [non_negative(size[0], "the width")?, non_negative(size[1], "the height")?];
        let first = self.read_attachment(format.aspect())?;
        if self.profile.is_es() {
            let source = *first.buffer.layout();
            let is_srgb = source.is_srgb && self.heeds_srgb(Role::Read);
            es_formats::check_copy(format, &Layout { is_srgb, ..source }, is_new)?;
        }
        let stencil = format.is_depth_stencil().then(|| self.read_attachment(Aspect::Stencil)).transpose()?;
        Ok(Input::Framebuffer { first, stencil, origin, size })
    }

    fn define_image(&mut self, slot: Slot, format: InternalFormat, border: GLint, input: &Input) -> GlResult {
        let definition = Definition::new(slot.shape, format, input.size(self, slot.shape, format), border)?;
        let fills = input.fills(&input.transfer(self, slot.shape), format);
        self.install_image(slot, definition, fills, |gl, image| {
            input.write(&input.transfer(gl, slot.shape), image, [0; 3], definition.size)
        })
    }

    fn replace_texels(&mut self, slot: Slot, format: InternalFormat, offset: [GLint; 3], input: &Input) -> GlResult {
        let size = input.size(self, slot.shape, format);
        self.update_image(slot, format, offset, size, |gl, image, start| {
            input.write(&input.transfer(gl, slot.shape), image, start, size)
        })
    }

    /// Gives the bound texture a new image, which `write` fills, wholly if `fills` says so.
    pub(super) fn install_image(
        &mut self,
        slot: Slot,
        definition: Definition,
        fills: bool,
        write: impl FnOnce(&Self, &mut TextureImage) -> GlResult,
    ) -> GlResult {
        definition.check_fits(slot)?;
        self.change_bound_texture(slot.shape, |gl, texture| {
            texture.check_mutable()?;
            let entry = texture.entry(slot);
            match entry {
                Some(old) if fills && gl.can_recycle(old, definition) => write(gl, old)?,
                _ => {
                    let mut image = gl.allocate_image(definition)?;
                    write(gl, &mut image)?;
                    *entry = Some(image);
                }
            }
            gl.follow_base_level(texture, slot)
        })
    }

    /// Has `write` replace a part of one of the bound texture's images, from the texel that it is given on.
    pub(super) fn update_image(
        &mut self,
        slot: Slot,
        format: InternalFormat,
        offset: [GLint; 3],
        size: [usize; 3],
        write: impl FnOnce(&Self, &mut TextureImage, [usize; 3]) -> GlResult,
    ) -> GlResult {
        self.change_bound_texture(slot.shape, |gl, texture| {
            let image = texture.entry(slot).as_mut().ok_or_else(|| undefined(slot))?;
            let own = image.definition.format;
            ensure!(own == format, GL_INVALID_OPERATION, "the image's format is {}", Named(own.name));
            let start = image.definition.locate(offset, size)?;
            if size.contains(&0) {
                return Ok(());
            }
            gl.finish_drawing_with_image(image);
            write(gl, image, start)?;
            gl.follow_base_level(texture, slot)
        })
    }
}
