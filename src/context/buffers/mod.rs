//! Buffer objects (section 2.9): their names, and where they are bound.

mod object;
mod ranges;

use std::sync::Arc;

pub use object::BufferObject;
pub use ranges::{BufferRange, UNIFORM_BINDING_COUNT};

use super::prelude::*;

gl_enum! {
    pub enum BufferTarget, "buffer target" {
        GL_ARRAY_BUFFER => Array,
        GL_ELEMENT_ARRAY_BUFFER => Elements,
        GL_PIXEL_PACK_BUFFER => Pack,
        GL_PIXEL_UNPACK_BUFFER => Unpack,
        GL_COPY_READ_BUFFER => CopyRead,
        GL_COPY_WRITE_BUFFER => CopyWrite,
        GL_TEXTURE_BUFFER => Texture,
        GL_UNIFORM_BUFFER => Uniform,
        GL_TRANSFORM_FEEDBACK_BUFFER => Feedback,
    }
}

pub type BufferBinding = Option<Arc<BufferObject>>;

pub fn name_of(binding: &BufferBinding) -> Value {
    binding.as_ref().map_or(0, |buffer| buffer.name).into()
}

/// Returns whether the buffer was bound there.
pub fn unbind(binding: &mut BufferBinding, buffer: &Arc<BufferObject>) -> bool {
    binding.take_if(|bound| Arc::ptr_eq(bound, buffer)).is_some()
}

/// That of the elements belongs to the vertex array object.
#[derive(Default)]
pub struct BufferBindings {
    pub array: BufferBinding,
    pub pack: BufferBinding,
    pub unpack: BufferBinding,
    copy_read: BufferBinding,
    copy_write: BufferBinding,
    pub texture: BufferBinding,
    uniform: BufferBinding,
    feedback: BufferBinding,
    /// By binding point, as far as any has been used.
    pub uniform_blocks: Vec<BufferRange>,
}

impl BufferBindings {
    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(name_of(match pname {
            GL_ARRAY_BUFFER_BINDING => &self.array,
            GL_PIXEL_PACK_BUFFER_BINDING => &self.pack,
            GL_PIXEL_UNPACK_BUFFER_BINDING => &self.unpack,
            GL_COPY_READ_BUFFER_BINDING => &self.copy_read,
            GL_COPY_WRITE_BUFFER_BINDING => &self.copy_write,
            GL_TEXTURE_BUFFER_BINDING => &self.texture,
            GL_UNIFORM_BUFFER_BINDING => &self.uniform,
            GL_TRANSFORM_FEEDBACK_BUFFER_BINDING => &self.feedback,
            _ => return ranges::query_limit(pname),
        }))
    }
}

impl Context {
    fn buffer_binding(&mut self, target: BufferTarget) -> &mut BufferBinding {
        let bindings = &mut self.buffer_bindings;
        match target {
            BufferTarget::Array => &mut bindings.array,
            BufferTarget::Elements => &mut self.arrays.bound.elements,
            BufferTarget::Pack => &mut bindings.pack,
            BufferTarget::Unpack => &mut bindings.unpack,
            BufferTarget::CopyRead => &mut bindings.copy_read,
            BufferTarget::CopyWrite => &mut bindings.copy_write,
            BufferTarget::Texture => &mut bindings.texture,
            BufferTarget::Uniform => &mut bindings.uniform,
            BufferTarget::Feedback => &mut bindings.feedback,
        }
    }

    pub fn generate_buffers(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.buffers.lock().generate(count)
    }

    pub fn buffer(&self, name: GLuint) -> BufferBinding {
        self.shared.buffers.lock().get(name).cloned()
    }

    pub fn existing_buffer(&self, name: GLuint) -> GlResult<Arc<BufferObject>> {
        self.buffer(name).ok_or_else(|| gl_error!(GL_INVALID_VALUE, "{name} is not the name of a buffer"))
    }

    /// The buffer that a command binds, which it creates at first use.
    fn buffer_to_bind(&self, name: GLuint) -> GlResult<BufferBinding> {
        let mut buffers = self.shared.buffers.lock();
        if name != 0 && buffers.get(name).is_none() {
            buffers.check_bindable(name, self.profile)?;
            buffers.insert(name, Arc::new(BufferObject::new(name)?))?;
        }
        Ok(buffers.get(name).cloned())
    }

    pub fn bind_buffer(&mut self, target: GLenum, name: GLuint) -> GlResult {
        let target = self.profile.parse(target)?;
        *self.buffer_binding(target) = self.buffer_to_bind(name)?;
        Ok(())
    }

    pub fn delete_buffer(&mut self, name: GLuint) {
        let Some(buffer) = self.shared.buffers.lock().remove(name) else { return };
        buffer.mark_deleted();
        let BufferBindings { array, pack, unpack, copy_read, copy_write, texture, uniform, feedback, uniform_blocks } =
            &mut self.buffer_bindings;
        for binding in [array, pack, unpack, copy_read, copy_write, texture, uniform, feedback] {
            unbind(binding, &buffer);
        }
        uniform_blocks.iter_mut().chain(self.transform_feedback.ranges_mut()).for_each(|range| range.unbind(&buffer));
        self.programs.note_rebound_block();
        self.arrays.bound.forget_buffer(&buffer);
    }

    pub fn bound_buffer(&mut self, target: GLenum) -> GlResult<&Arc<BufferObject>> {
        let binding = self.buffer_binding(self.profile.parse(target)?).as_ref();
        binding.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no buffer is bound to {}", Named(target)))
    }

    pub fn query_buffer(&mut self, target: GLenum, pname: GLenum) -> GlResult<Value> {
        // The registry forgets that ARB_map_buffer_range brings these.
        let is_of_range = matches!(pname, GL_BUFFER_ACCESS_FLAGS | GL_BUFFER_MAP_OFFSET | GL_BUFFER_MAP_LENGTH);
        self.profile.known(if is_of_range { GL_COPY_READ_BUFFER } else { pname })?;
        self.bound_buffer(target)?.query(pname)
    }
}
