//! Buffer objects (section 2.9, ARB_pixel_buffer_object).

use std::ops::Range;
use std::sync::Arc;
use std::sync::atomic::{AtomicBool, Ordering};

use parking_lot::{MappedRwLockReadGuard, MappedRwLockWriteGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};

use super::prelude::*;
use crate::platform::memory::{Memory, check_headroom};

gl_enum! {
    pub enum BufferTarget, "buffer target" {
        GL_ARRAY_BUFFER => Array,
        GL_ELEMENT_ARRAY_BUFFER => Elements,
        GL_PIXEL_PACK_BUFFER => Pack,
        GL_PIXEL_UNPACK_BUFFER => Unpack,
    }
}

gl_enum! {
    pub enum Usage, "buffer usage" {
        GL_STREAM_DRAW => StreamDraw,
        GL_STREAM_READ => StreamRead,
        GL_STREAM_COPY => StreamCopy,
        GL_STATIC_DRAW => StaticDraw,
        GL_STATIC_READ => StaticRead,
        GL_STATIC_COPY => StaticCopy,
        GL_DYNAMIC_DRAW => DynamicDraw,
        GL_DYNAMIC_READ => DynamicRead,
        GL_DYNAMIC_COPY => DynamicCopy,
    }
}

gl_enum! {
    pub enum Access, "buffer access" { GL_READ_ONLY => Read, GL_WRITE_ONLY => Write, GL_READ_WRITE => ReadWrite }
}

pub struct BufferObject {
    pub name: GLuint,
    deleted: AtomicBool,
    store: RwLock<Store>,
}

struct Store {
    memory: Memory,
    usage: Usage,
    access: Access,
    mapped: bool,
}

impl Store {
    fn new(size: usize, usage: Usage) -> GlResult<Self> {
        let memory = Memory::zeroed(size)?;
        check_headroom()?;
        Ok(Self { memory, usage, access: Access::ReadWrite, mapped: false })
    }

    /// The bytes from `offset` on, or `code` if they do not fit.
    fn range(&self, offset: usize, len: usize, code: GLenum) -> GlResult<Range<usize>> {
        let size = self.memory.len();
        let end = offset.checked_add(len).filter(|&end| end <= size);
        let end = end.ok_or_else(|| gl_error!(code, "{len} bytes at offset {offset} exceed the buffer's {size}"))?;
        ensure!(!self.mapped, GL_INVALID_OPERATION, "the buffer is mapped");
        Ok(offset..end)
    }
}

impl BufferObject {
    /// The bytes that a command reads. `code` is its error for a range outside the buffer.
    pub fn read(&self, offset: usize, len: usize, code: GLenum) -> GlResult<MappedRwLockReadGuard<'_, [u8]>> {
        // Several vertex arrays may read one buffer.
        let store = self.store.read_recursive();
        let range = store.range(offset, len, code)?;
        Ok(RwLockReadGuard::map(store, |store| &store.memory[range]))
    }

    /// All the bytes from `offset` on, of which there may be none.
    pub fn read_from(&self, offset: usize) -> GlResult<MappedRwLockReadGuard<'_, [u8]>> {
        let store = self.store.read_recursive();
        ensure!(!store.mapped, GL_INVALID_OPERATION, "the buffer is mapped");
        Ok(RwLockReadGuard::map(store, |store| store.memory.get(offset..).unwrap_or_default()))
    }

    /// As [`read`](Self::read).
    pub fn write(&self, offset: usize, len: usize, code: GLenum) -> GlResult<MappedRwLockWriteGuard<'_, [u8]>> {
        let store = self.store.write();
        let range = store.range(offset, len, code)?;
        Ok(RwLockWriteGuard::map(store, |store| &mut store.memory[range]))
    }

    pub fn define(&self, size: usize, contents: Option<&[u8]>, usage: Usage) -> GlResult {
        let mut store = Store::new(size, usage)?;
        contents.into_iter().for_each(|contents| store.memory.copy_from_slice(contents));
        *self.store.write() = store;
        Ok(())
    }

    /// Returns the address of the contents.
    pub fn map(&self, access: Access) -> GlResult<usize> {
        let mut store = self.store.write();
        ensure!(!store.mapped, GL_INVALID_OPERATION, "the buffer is already mapped");
        (store.mapped, store.access) = (true, access);
        Ok(store.memory.address().expose_provenance())
    }

    pub fn unmap(&self) -> GlResult {
        ensure!(std::mem::take(&mut self.store.write().mapped), GL_INVALID_OPERATION, "the buffer is not mapped");
        Ok(())
    }

    pub fn query(&self, pname: GLenum) -> GlResult<Value> {
        let store = self.store.read();
        Ok(match pname {
            GL_BUFFER_SIZE => store.memory.len().into(),
            GL_BUFFER_USAGE => store.usage.into(),
            GL_BUFFER_ACCESS => store.access.into(),
            GL_BUFFER_MAPPED => store.mapped.into(),
            _ => return Err(unknown(pname, "buffer parameter")),
        })
    }

    pub fn query_pointer(&self, pname: GLenum) -> GlResult<usize> {
        ensure!(pname == GL_BUFFER_MAP_POINTER, GL_INVALID_ENUM, "{} is not a buffer's pointer", Named(pname));
        let store = self.store.read();
        Ok(if store.mapped { store.memory.address().expose_provenance() } else { 0 })
    }
}

pub type Binding = Option<Arc<BufferObject>>;

pub fn name_of(binding: &Binding) -> Value {
    binding.as_ref().map_or(0, |buffer| buffer.name).into()
}

#[derive(Clone, Default)]
pub struct Bindings {
    pub array: Binding,
    pub elements: Binding,
    pub pack: Binding,
    pub unpack: Binding,
}

impl Bindings {
    fn slot(&mut self, target: BufferTarget) -> &mut Binding {
        match target {
            BufferTarget::Array => &mut self.array,
            BufferTarget::Elements => &mut self.elements,
            BufferTarget::Pack => &mut self.pack,
            BufferTarget::Unpack => &mut self.unpack,
        }
    }

    pub fn without_deleted(self) -> Self {
        let live = |binding: Binding| binding.filter(|buffer| !buffer.deleted.load(Ordering::Relaxed));
        Self {
            array: live(self.array),
            elements: live(self.elements),
            pack: live(self.pack),
            unpack: live(self.unpack),
        }
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(name_of(match pname {
            GL_ARRAY_BUFFER_BINDING => &self.array,
            GL_ELEMENT_ARRAY_BUFFER_BINDING => &self.elements,
            GL_PIXEL_PACK_BUFFER_BINDING => &self.pack,
            GL_PIXEL_UNPACK_BUFFER_BINDING => &self.unpack,
            _ => return None,
        }))
    }
}

impl Context {
    pub fn generate_buffers(&mut self, count: GLsizei) -> GlResult<impl Iterator<Item = GLuint> + use<>> {
        self.shared.buffers.lock().generate(count)
    }

    pub fn is_buffer(&self, name: GLuint) -> bool {
        self.shared.buffers.lock().get(name).is_some()
    }

    pub fn bind_buffer(&mut self, target: BufferTarget, name: GLuint) -> GlResult {
        let mut buffers = self.shared.buffers.lock();
        if name != 0 && buffers.get(name).is_none() {
            let store = RwLock::new(Store::new(0, Usage::StaticDraw)?);
            buffers.insert(name, Arc::new(BufferObject { name, deleted: AtomicBool::new(false), store }))?;
        }
        *self.buffer_bindings.slot(target) = buffers.get(name).cloned();
        Ok(())
    }

    pub fn delete_buffer(&mut self, name: GLuint) {
        let Some(buffer) = self.shared.buffers.lock().remove(name) else { return };
        buffer.deleted.store(true, Ordering::Relaxed);
        buffer.store.write().mapped = false;
        let Bindings { array, elements, pack, unpack } = &mut self.buffer_bindings;
        for binding in [array, elements, pack, unpack] {
            binding.take_if(|bound| Arc::ptr_eq(bound, &buffer));
        }
        self.arrays.forget_buffer(&buffer);
    }

    pub fn bound_buffer(&mut self, target: GLenum) -> GlResult<&BufferObject> {
        let binding = self.buffer_bindings.slot(target.parse()?).as_deref();
        binding.ok_or_else(|| gl_error!(GL_INVALID_OPERATION, "no buffer is bound to {}", Named(target)))
    }
}
