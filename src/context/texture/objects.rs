//! Texture objects and their names (section 3.8.12).

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::{Mutex, MutexGuard};

use super::palette::Palette;
use super::parameters::Parameters;
use super::{Definition, InternalFormat, Slot, TextureImage};
use crate::context::buffers::BufferObject;
use crate::context::pixel::PackMemory;
use crate::context::prelude::*;
use crate::texture::Shape;

pub struct TextureObject {
    pub name: GLuint,
    pub shape: Shape,
    /// Whether a framebuffer has ever had it attached. Drawing changes its texels without telling the share group.
    is_drawn_to: AtomicBool,
    contents: Mutex<Contents>,
}

pub struct Contents {
    pub(super) shape: Shape,
    pub(super) parameters: Parameters,
    pub(super) palette: Palette,
    /// Level by level, and in each level face by face, as far as any has been defined.
    pub(super) images: Vec<Option<TextureImage>>,
    pub(super) store: BufferStore,
    /// Whether the images were defined by `glTexStorage*`.
    pub(super) is_immutable: bool,
    /// The `images` that sampling uses without mipmaps and with them, none if the texture is then incomplete. Worked
    /// out when first needed.
    pub(super) sampled: [Option<Range<usize>>; 2],
}

/// What `glTexBuffer` has attached to a buffer texture.
#[derive(Clone, Default)]
pub(super) struct BufferStore {
    pub buffer: Option<Arc<BufferObject>>,
    pub format: Option<InternalFormat>,
    /// That of the buffer when the texture's image was made of it.
    pub revision: Option<usize>,
}

/// Where a packed image goes: `range` and `unit` are as for [`PackMemory::fill`].
pub(super) struct Packing<P> {
    pub layout: P,
    pub range: Range<usize>,
    pub unit: usize,
}

impl TextureObject {
    pub(super) fn new(name: GLuint, shape: Shape) -> Arc<Self> {
        let (parameters, palette) = (Parameters::new(shape), Palette::default());
        let (images, store, sampled) = Default::default();
        let contents = Mutex::new(Contents { shape, parameters, palette, images, store, is_immutable: false, sampled });
        Arc::new(Self { name, shape, is_drawn_to: AtomicBool::new(false), contents })
    }

    /// For reading; changes go through [`Context::change_texture`]. Take it after the lock of a buffer
    /// object, and before that of an image.
    pub fn lock(&self) -> MutexGuard<'_, Contents> {
        self.contents.lock()
    }

    /// Packs one image into `memory`. `plan` sees its definition, if it has one, and says what is to be written and
    /// how; `write` is then given the image and those bytes.
    ///
    /// A pack buffer must be locked before the texture, yet its range depends on the image. So the image is looked at
    /// twice, and the whole is repeated if another thread has redefined it in between.
    pub(super) fn pack_image<P>(
        &self,
        slot: Slot,
        memory: &dyn PackMemory,
        plan: impl Fn(Option<Definition>) -> GlResult<Option<Packing<P>>>,
        mut write: impl FnMut(&Contents, &TextureImage, &P, &mut [u8]) -> GlResult,
    ) -> GlResult {
        loop {
            let definition = self.lock().image(slot).map(|image| image.definition);
            let Some(Packing { layout, range, unit }) = plan(definition)? else { return Ok(()) };
            let mut was_redefined = false;
            memory.fill(range, unit, &mut |bytes| {
                let texture = self.lock();
                let image = texture.image(slot).filter(|image| Some(image.definition) == definition);
                was_redefined = image.is_none();
                image.map_or(Ok(()), |image| write(&texture, image, &layout, bytes))
            })?;
            if !was_redefined {
                return Ok(());
            }
        }
    }

    pub fn note_attachment(&self) {
        self.is_drawn_to.store(true, Ordering::Relaxed);
    }
}

impl Contents {
    pub fn image(&self, slot: Slot) -> Option<&TextureImage> {
        self.images.get(self.index(slot))?.as_ref()
    }

    pub(super) fn entry(&mut self, slot: Slot) -> &mut Option<TextureImage> {
        let index = self.index(slot);
        self.images.resize_with(self.images.len().max(index + 1), || None);
        &mut self.images[index]
    }

    pub(super) fn check_mutable(&self) -> GlResult {
        ensure!(!self.is_immutable, GL_INVALID_OPERATION, "the texture's size and format are immutable");
        Ok(())
    }

    pub(super) fn immutable_level_count(&self) -> usize {
        if self.is_immutable { self.images.len() / self.shape.face_count() } else { 0 }
    }

    /// The base level and the maximum level. Those of an immutable texture are limited to the levels that it has.
    pub(super) fn level_range(&self) -> (usize, usize) {
        let Parameters { base_level, max_level, .. } = self.parameters;
        if !self.is_immutable {
            return (base_level, max_level);
        }
        let last = self.immutable_level_count() - 1;
        (base_level.min(last), max_level.max(base_level).min(last))
    }

    fn index(&self, Slot { face, level, .. }: Slot) -> usize {
        level.saturating_mul(self.shape.face_count()).saturating_add(face)
    }
}

impl Context {
    pub(super) fn bound_texture(&self, shape: Shape) -> &Arc<TextureObject> {
        &self.textures.units[self.textures.active].bound[shape as usize]
    }

    pub(super) fn change_texture<T>(
        &mut self,
        texture: &TextureObject,
        change: impl FnOnce(&mut Self, &mut Contents) -> T,
    ) -> T {
        let mut contents = texture.lock();
        let result = change(self, &mut contents);
        contents.sampled = Default::default();
        self.note_shared_change();
        result
    }

    pub(super) fn change_bound_texture<T>(
        &mut self,
        shape: Shape,
        change: impl FnOnce(&mut Self, &mut Contents) -> T,
    ) -> T {
        self.change_texture(&Arc::clone(self.bound_texture(shape)), change)
    }

    pub fn generate_textures(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.textures.lock().generate(count)
    }

    pub fn texture(&self, name: GLuint) -> Option<Arc<TextureObject>> {
        self.shared.textures.lock().get(name).cloned()
    }

    pub fn bind_texture(&mut self, shape: Shape, name: GLuint) -> GlResult {
        let mut named = self.shared.textures.lock();
        named.check_bindable(name, self.profile)?;
        let texture = match name {
            0 => &self.textures.defaults[shape as usize],
            _ => named.get_or_create(name, || TextureObject::new(name, shape))?,
        };
        ensure!(texture.shape == shape, GL_INVALID_OPERATION, "texture {name} is a {}", Named(texture.shape.to_gl()));
        if !Arc::ptr_eq(texture, self.bound_texture(shape)) || texture.is_drawn_to.load(Ordering::Relaxed) {
            let (texture, unit) = (Arc::clone(texture), self.textures.active);
            self.textures.units[unit].bound[shape as usize] = texture;
        }
        Ok(())
    }

    pub fn delete_texture(&mut self, name: GLuint) {
        let Some(texture) = self.shared.textures.lock().remove(name) else { return };
        self.detach_texture(&texture);
        self.attribute_stacks.drop_spare_entries();
        let (textures, shape) = (&mut *self.textures, texture.shape as usize);
        for unit in textures.units.iter_mut().filter(|unit| Arc::ptr_eq(&unit.bound[shape], &texture)) {
            unit.bound[shape] = Arc::clone(&textures.defaults[shape]);
        }
    }

    /// Every texture is resident, so there are only the names to check.
    pub fn are_textures_resident(&self, names: &[GLuint]) -> GlResult<bool> {
        match names.iter().find(|&&name| self.texture(name).is_none()) {
            Some(name) => fail!(GL_INVALID_VALUE, "{name} is not the name of a texture"),
            None => Ok(true),
        }
    }

    pub fn prioritize_textures(&mut self, names: &[GLuint], priorities: &[f32]) {
        for (&name, &priority) in names.iter().zip(priorities) {
            self.texture(name).inspect(|texture| texture.lock().parameters.priority = clamp_unit(priority));
        }
        self.note_shared_change();
    }
}
