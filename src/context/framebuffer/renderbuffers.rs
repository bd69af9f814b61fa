//! Renderbuffers (ARB_framebuffer_object, section 4.4.2.1).

use std::sync::Arc;

use parking_lot::Mutex;

use crate::context::prelude::*;
use crate::context::texture::{Definition, InternalFormat, TextureImage};
use crate::platform::settings::MAX_DIMENSION;
use crate::surface::SAMPLE_COUNT;
use crate::texture::Shape;

pub struct Renderbuffer {
    pub(super) name: GLuint,
    pub(super) image: Mutex<Option<TextureImage>>,
}

/// What queries report of a number of samples.
pub fn reported_samples(samples: usize) -> usize {
    if samples > 1 { samples } else { 0 }
}

impl Context {
    pub fn generate_renderbuffers(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.renderbuffers.lock().generate(count)
    }

    pub fn renderbuffer(&self, name: GLuint) -> Option<Arc<Renderbuffer>> {
        self.shared.renderbuffers.lock().get(name).cloned()
    }

    pub fn bind_renderbuffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        expect_target(target, GL_RENDERBUFFER)?;
        self.shared.renderbuffers.lock().check_bindable(name, self.profile)?;
        let create = || Arc::new(Renderbuffer { name, image: Mutex::new(None) });
        let renderbuffer = (name != 0).then(|| self.shared.renderbuffers.lock().get_or_create(name, create).cloned());
        self.framebuffers.renderbuffer = renderbuffer.transpose()?;
        Ok(())
    }

    pub fn delete_renderbuffer(&mut self, name: GLuint) {
        let Some(renderbuffer) = self.shared.renderbuffers.lock().remove(name) else { return };
        self.framebuffers.renderbuffer.take_if(|bound| Arc::ptr_eq(bound, &renderbuffer));
        self.detach_renderbuffer(&renderbuffer);
    }

    fn bound_renderbuffer(&self, target: GLenum) -> GlResult<&Renderbuffer> {
        expect_target(target, GL_RENDERBUFFER)?;
        let renderbuffer = self.framebuffers.renderbuffer.as_deref();
        renderbuffer.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no renderbuffer is bound"))
    }

    pub fn define_renderbuffer(
        &mut self,
        target: GLenum,
        samples: GLsizei,
        format: GLenum,
        size: [GLsizei; 2],
    ) -> GlResult {
        let renderbuffer = self.bound_renderbuffer(target)?;
        // EXT_texture_shared_exponent lets a renderbuffer have its format, though nothing can draw to it.
        let idle = InternalFormat::named(format).filter(|_| format == GL_RGB9_E5 && self.profile.is_compatibility());
        let format = idle.map_or_else(|| InternalFormat::renderable(format, self.profile), Ok)?;
        let (width, height) = (non_negative(size[0], "the width")?, non_negative(size[1], "the height")?);
        ensure!(width.max(height) <= MAX_DIMENSION, GL_INVALID_VALUE, "{width}x{height} exceeds {MAX_DIMENSION}");
        let shape = match non_negative(samples, "the number of samples")? {
            0 => Shape::Plane,
            count if count <= self.most_samples(format) => Shape::Multisample,
            _ if format.storage.is_integer() || self.profile.is_es() => {
                fail!(GL_INVALID_OPERATION, "{} cannot have {samples} samples", Named(format.name))
            }
            _ => fail!(GL_INVALID_VALUE, "{samples} samples are more than {SAMPLE_COUNT}"),
        };
        let definition = Definition::borderless(shape, format, [width, height, 1]);
        definition.check_memory(1)?;
        *renderbuffer.image.lock() = Some(TextureImage::new(definition)?);
        self.note_shared_change();
        Ok(())
    }

    fn most_samples(&self, format: InternalFormat) -> usize {
        if self.profile.is_es() && format.storage.is_integer() { 0 } else { SAMPLE_COUNT }
    }

    /// At most `room` values (ARB_internalformat_query).
    pub fn query_internal_format(
        &self,
        target: GLenum,
        format: GLenum,
        pname: GLenum,
        room: GLsizei,
    ) -> GlResult<Value> {
        let has_samples =
            matches!(target, GL_RENDERBUFFER | GL_TEXTURE_2D_MULTISAMPLE | GL_TEXTURE_2D_MULTISAMPLE_ARRAY);
        ensure!(has_samples && self.profile.has(target), GL_INVALID_ENUM, "{} has no samples", Named(target));
        let room = non_negative(room, "the room")?;
        let counts =
            Some(self.most_samples(InternalFormat::renderable(format, self.profile)?) as u8).filter(|&it| it > 0);
        let answer = match pname {
            GL_SAMPLES => counts,
            GL_NUM_SAMPLE_COUNTS => Some(counts.is_some().into()),
            _ => return Err(unknown(pname, "property of a format")),
        };
        Ok(Value::of(answer.into_iter().take(room)))
    }

    pub fn query_renderbuffer(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let definition = self.bound_renderbuffer(target)?.image.lock().as_ref().map(|image| image.definition);
        let [width, height, _] = definition.map_or([0; 3], |definition| definition.size);
        Ok(match pname {
            GL_RENDERBUFFER_WIDTH => width.into(),
            GL_RENDERBUFFER_HEIGHT => height.into(),
            GL_RENDERBUFFER_SAMPLES => definition.map_or(0, |it| reported_samples(it.shape.samples())).into(),
            GL_RENDERBUFFER_INTERNAL_FORMAT if definition.is_none() && self.profile.is_es() => GL_RGBA4.into(),
            GL_RENDERBUFFER_INTERNAL_FORMAT => definition.map_or(GL_RGBA, |definition| definition.format.name).into(),
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                let component = (pname - GL_RENDERBUFFER_RED_SIZE) as usize;
                definition.map_or(0, |definition| definition.format.buffer_bits()[component]).into()
            }
            _ => return Err(unknown(pname, "renderbuffer parameter")),
        })
    }
}
