//! Renderbuffers (ARB_framebuffer_object, section 4.4.2.1).

use std::sync::Arc;

use parking_lot::Mutex;

use crate::context::prelude::*;
use crate::context::texture::{Definition, InternalFormat, TextureImage};
use crate::platform::settings::MAX_DIMENSION;
use crate::surface::SAMPLE_COUNT;

pub struct Renderbuffer {
    pub(super) name: GLuint,
    /// Its depth is its number of samples.
    pub(super) image: Mutex<Option<TextureImage>>,
}

fn renderable_format(name: GLenum) -> Option<InternalFormat> {
    // Only `glTexImage*` takes a number of components for a format.
    InternalFormat::named(name).filter(|format| format.is_renderable() && name > 4)
}

/// What queries report of a number of layers.
pub(super) fn reported_samples(layers: usize) -> usize {
    if layers > 1 { layers } else { 0 }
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
        let format = renderable_format(format).ok_or_else(|| unknown(format, "renderable format"))?;
        let (width, height) = (non_negative(size[0], "the width")?, non_negative(size[1], "the height")?);
        ensure!(width.max(height) <= MAX_DIMENSION, GL_INVALID_VALUE, "{width}x{height} exceeds {MAX_DIMENSION}");
        let layers = match non_negative(samples, "the number of samples")? {
            0 => 1,
            1..=SAMPLE_COUNT => SAMPLE_COUNT,
            _ => fail!(GL_INVALID_VALUE, "{samples} samples are more than {SAMPLE_COUNT}"),
        };
        let definition = Definition { format, size: [width, height, layers], borders: [0; 3] };
        definition.check_memory(1)?;
        *renderbuffer.image.lock() = Some(TextureImage::new(definition)?);
        self.note_shared_change();
        Ok(())
    }

    pub fn query_renderbuffer(&self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        let definition = self.bound_renderbuffer(target)?.image.lock().as_ref().map(|image| image.definition);
        let [width, height, layers] = definition.map_or([0; 3], |definition| definition.size);
        Ok(match pname {
            GL_RENDERBUFFER_WIDTH => width.into(),
            GL_RENDERBUFFER_HEIGHT => height.into(),
            GL_RENDERBUFFER_SAMPLES => reported_samples(layers).into(),
            GL_RENDERBUFFER_INTERNAL_FORMAT => definition.map_or(GL_RGBA, |definition| definition.format.name).into(),
            GL_RENDERBUFFER_RED_SIZE..=GL_RENDERBUFFER_STENCIL_SIZE => {
                let component = (pname - GL_RENDERBUFFER_RED_SIZE) as usize;
                definition.map_or(0, |definition| definition.format.buffer_bits()[component]).into()
            }
            _ => return Err(unknown(pname, "renderbuffer parameter")),
        })
    }
}
