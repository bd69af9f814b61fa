//! The palettes of paletted textures (EXT_paletted_texture, EXT_shared_texture_palette).

use std::sync::Arc;

use super::targets::proxy_shape;
use crate::context::pixel::{ClientPixels, PackMemory, TableShape, channels_of};
use crate::context::prelude::*;
use crate::pixel::{ClientFormat, Destination, Source, Transfer, convert};
use crate::platform::memory::check_room;
use crate::surface::{Channels, Format, Image, Layout};
use crate::texture::Shape;

/// The targets of the colour table commands that name a palette.
#[derive(Clone, Copy)]
pub enum PaletteTarget {
    Texture(Shape),
    Proxy(Shape),
    Shared,
}

impl PaletteTarget {
    pub fn of(target: GLenum) -> Option<Self> {
        let shared = (target == GL_SHARED_TEXTURE_PALETTE_EXT).then_some(Self::Shared);
        shared.or(Shape::from_gl(target).map(Self::Texture)).or(proxy_shape(target).map(Self::Proxy))
    }
}

#[derive(Clone)]
pub struct Palette {
    internal_format: GLenum,
    pub channels: Channels,
    /// RGBA8 in the stored form: none, or a power of two.
    entries: Arc<[u32]>,
}

impl Default for Palette {
    fn default() -> Self {
        Self { internal_format: GL_RGBA, channels: Channels::Rgba, entries: Arc::default() }
    }
}

impl Palette {
    /// What indices select from. An empty palette makes every texel white.
    pub fn colors(&self) -> Arc<[u32]> {
        if self.entries.is_empty() { Arc::new([u32::MAX]) } else { Arc::clone(&self.entries) }
    }

    /// The colours of an image of indices.
    pub fn look_up(&self, indices: &Image) -> GlResult<Image> {
        let layout = Layout { format: Format::Rgba8, channels: self.channels, ..*indices.layout() };
        let (mut image, colors) = (Image::new(layout)?, self.colors());
        for (z, y) in (0..layout.layers).flat_map(|z| (0..layout.height).map(move |y| (z, y))) {
            let (mut to, from) = (image.layer_mut(z), indices.layer(z));
            let texels = to.span_mut(y, 0..layout.width).as_chunks_mut().0;
            for (texel, &index) in texels.iter_mut().zip(from.span(y, 0..layout.width)) {
                *texel = colors[usize::from(index) & (colors.len() - 1)].to_ne_bytes();
            }
        }
        Ok(image)
    }

    fn to_image(&self) -> GlResult<Image> {
        let width = self.entries.len();
        let mut image = Image::new(Layout { channels: self.channels, ..Layout::new(Format::Rgba8, width, 1) })?;
        image.layer_mut(0).span_mut(0, 0..width).copy_from_slice(bytemuck::cast_slice(&self.entries));
        Ok(image)
    }
}

impl Context {
    pub fn define_palette(&mut self, target: PaletteTarget, internal_format: GLenum, pixels: ClientPixels) -> GlResult {
        let (channels, shape) =
            (channels_of(internal_format)?, TableShape::new(internal_format, pixels.image.width())?);
        let source = pixels.colors()?;
        if let PaletteTarget::Proxy(proxy) = target {
            self.textures.proxy_palettes[proxy as usize] = shape.as_proxy();
            return Ok(());
        }
        shape.check_fits()?;
        // An `Arc` cannot be allocated fallibly.
        check_room(shape.width * size_of::<u32>())?;
        let entries = std::iter::repeat_n(0, shape.width).collect();
        self.store_palette(target, Palette { internal_format, channels, entries }, 0, source)
    }

    /// Entries past the palette's end are dropped.
    pub fn update_palette(&mut self, target: PaletteTarget, start: GLsizei, pixels: ClientPixels) -> GlResult {
        self.store_palette(target, self.palette(target)?, non_negative(start, "the start")?, pixels.colors()?)
    }

    /// Makes `palette` the target's, with the colours of `source` from entry `start` on.
    fn store_palette(
        &mut self,
        target: PaletteTarget,
        mut palette: Palette,
        start: usize,
        source: Option<Source>,
    ) -> GlResult {
        if let Some(source) = source {
            let mut image = palette.to_image()?;
            // Entries are converted as texels are, but their number must stay a power of two.
            let transfer = Transfer { convolution: None, ..self.pixel_transfer(1) };
            convert(source, &transfer, Destination::stored(image.layer_mut(0), start, 0))?;
            check_room(image.memory().len())?;
            palette.entries = bytemuck::cast_slice(image.memory()).into();
        }
        match target {
            PaletteTarget::Texture(shape) => self.change_bound_texture(shape, |_, texture| texture.palette = palette),
            _ => self.textures.shared_palette = palette,
        }
        Ok(())
    }

    fn palette(&self, target: PaletteTarget) -> GlResult<Palette> {
        match target {
            PaletteTarget::Texture(shape) => Ok(self.bound_texture(shape).lock().palette.clone()),
            PaletteTarget::Shared => Ok(self.textures.shared_palette.clone()),
            PaletteTarget::Proxy(_) => fail!(GL_INVALID_ENUM, "a proxy's palette has no entries"),
        }
    }

    pub fn get_palette(&self, target: PaletteTarget, format: ClientFormat, memory: &dyn PackMemory) -> GlResult {
        let image = self.palette(target)?.to_image()?;
        memory.answer(Source::stored(&image, 0, image.layout().bounds()), format, &self.pixel.storage.pack)
    }

    pub fn palette_shape(&self, target: PaletteTarget) -> TableShape {
        let shape_of =
            |palette: &Palette| TableShape { internal_format: palette.internal_format, width: palette.entries.len() };
        match target {
            PaletteTarget::Texture(shape) => shape_of(&self.bound_texture(shape).lock().palette),
            PaletteTarget::Shared => shape_of(&self.textures.shared_palette),
            PaletteTarget::Proxy(shape) => self.textures.proxy_palettes[shape as usize],
        }
    }
}
