//! The labels of objects (KHR_debug, section 5.5.8).

use crate::context::prelude::*;

/// With the terminator.
pub const MAX_LABEL_LENGTH: usize = 256;

impl Context {
    /// Passes an object's label, which is empty at first, to `action`.
    pub fn with_label<T>(
        &mut self,
        identifier: GLenum,
        name: GLuint,
        action: impl FnOnce(&mut Vec<u8>) -> T,
    ) -> GlResult<T> {
        let shared = &self.shared;
        Ok(match identifier {
            GL_BUFFER if self.buffer(name).is_some() => action(shared.buffers.lock().label(name)?),
            GL_TEXTURE if self.texture(name).is_some() => action(shared.textures.lock().label(name)?),
            GL_SAMPLER if self.is_sampler(name) => action(shared.samplers.lock().label(name)?),
            GL_RENDERBUFFER if self.renderbuffer(name).is_some() => action(shared.renderbuffers.lock().label(name)?),
            GL_FRAMEBUFFER if self.is_framebuffer(name) => action(shared.framebuffers.lock().label(name)?),
            GL_DISPLAY_LIST if self.is_list(name) => action(shared.lists.write().label(name)?),
            GL_QUERY if self.queries.is_query(name) => action(self.queries.objects.label(name)?),
            GL_VERTEX_ARRAY if self.arrays.is_object(name) => action(self.arrays.objects.label(name)?),
            GL_TRANSFORM_FEEDBACK if self.transform_feedback.is_object(name) => {
                action(self.transform_feedback.objects.label(name)?)
            }
            GL_SHADER | GL_PROGRAM if self.shader_objects().kind(name) == Some(identifier) => {
                action(self.shader_objects().0.label(name)?)
            }
            GL_BUFFER
            | GL_TEXTURE
            | GL_SAMPLER
            | GL_RENDERBUFFER
            | GL_FRAMEBUFFER
            | GL_DISPLAY_LIST
            | GL_QUERY
            | GL_VERTEX_ARRAY
            | GL_TRANSFORM_FEEDBACK
            | GL_SHADER
            | GL_PROGRAM => {
                fail!(GL_INVALID_VALUE, "{name} is not the name of a {}", Named(identifier))
            }
            _ => return Err(unknown(identifier, "kind of object")),
        })
    }

    pub fn with_sync_label<T>(&mut self, handle: usize, action: impl FnOnce(&mut Vec<u8>) -> T) -> GlResult<T> {
        let name = self.sync_name(handle)?;
        Ok(action(self.shared.syncs.lock().label(name)?))
    }
}
