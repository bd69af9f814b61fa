//! A buffer object's bytes, and their mapping (ARB_map_buffer_range, ARB_buffer_storage).

use std::ops::Range;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use parking_lot::{MappedRwLockReadGuard, MappedRwLockWriteGuard, RwLock, RwLockReadGuard, RwLockWriteGuard};

use crate::context::prelude::*;
use crate::platform::memory::{Memory, check_headroom, copied_vec};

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

const READ_AND_WRITE: GLbitfield = GL_MAP_READ_BIT | GL_MAP_WRITE_BIT;
/// The bits of a mapping that its buffer's storage must allow.
const PERMISSIONS: GLbitfield = READ_AND_WRITE | GL_MAP_PERSISTENT_BIT | GL_MAP_COHERENT_BIT;

impl Access {
    fn bits(self) -> GLbitfield {
        [GL_MAP_READ_BIT, GL_MAP_WRITE_BIT, READ_AND_WRITE][self as usize]
    }
}

pub struct BufferObject {
    pub name: GLuint,
    deleted: AtomicBool,
    revision: AtomicUsize,
    store: RwLock<Store>,
}

struct Store {
    memory: Memory,
    usage: Usage,
    /// The flags of `glBufferStorage`, if that made it.
    immutable: Option<GLbitfield>,
    /// That of the last mapping.
    access: Access,
    mapping: Option<Mapping>,
}

#[derive(Clone, Default)]
struct Mapping {
    range: Range<usize>,
    flags: GLbitfield,
}

impl Store {
    fn new(size: usize, contents: Option<&[u8]>, usage: Usage, immutable: Option<GLbitfield>) -> GlResult<Self> {
        let mut memory = Memory::zeroed(size)?;
        check_headroom()?;
        contents.into_iter().for_each(|contents| memory.copy_from_slice(contents));
        Ok(Self { memory, usage, immutable, access: Access::ReadWrite, mapping: None })
    }

    fn flags(&self) -> GLbitfield {
        self.immutable.unwrap_or(READ_AND_WRITE | GL_DYNAMIC_STORAGE_BIT)
    }

    /// The bytes from `offset` on, or `code` if they do not fit.
    fn range(&self, offset: usize, len: usize, code: GLenum) -> GlResult<Range<usize>> {
        let size = self.memory.len();
        let end = offset.checked_add(len).filter(|&end| end <= size);
        Ok(offset..end.ok_or_else(|| gl_error!(code, "{len} bytes at offset {offset} exceed the buffer's {size}"))?)
    }

    fn check_usable(&self) -> GlResult {
        let is_usable = self.mapping.as_ref().is_none_or(|mapping| mapping.flags & GL_MAP_PERSISTENT_BIT != 0);
        ensure!(is_usable, GL_INVALID_OPERATION, "the buffer is mapped");
        Ok(())
    }

    fn mapped_address(&self) -> usize {
        self.mapping.as_ref().map_or(0, |mapping| self.memory.address().expose_provenance() + mapping.range.start)
    }
}

impl BufferObject {
    pub(super) fn new(name: GLuint) -> GlResult<Self> {
        let store = RwLock::new(Store::new(0, None, Usage::StaticDraw, None)?);
        Ok(Self { name, deleted: AtomicBool::new(false), revision: AtomicUsize::new(0), store })
    }

    pub fn is_deleted(&self) -> bool {
        self.deleted.load(Ordering::Relaxed)
    }

    pub(super) fn mark_deleted(&self) {
        self.deleted.store(true, Ordering::Relaxed);
        self.change().mapping = None;
    }

    pub fn size(&self) -> usize {
        self.store.read_recursive().memory.len()
    }

    /// A number that changes with the bytes. There is none while they are mapped, and so may change at any time.
    pub fn revision(&self) -> Option<usize> {
        self.store.read_recursive().mapping.is_none().then(|| self.revision.load(Ordering::Relaxed))
    }

    fn change(&self) -> RwLockWriteGuard<'_, Store> {
        let store = self.store.write();
        self.revision.fetch_add(1, Ordering::Relaxed);
        store
    }

    /// The bytes that a command reads. `code` is its error for a range outside the buffer.
    pub fn read(&self, offset: usize, len: usize, code: GLenum) -> GlResult<MappedRwLockReadGuard<'_, [u8]>> {
        // Several vertex arrays may read one buffer.
        let store = self.store.read_recursive();
        let range = store.range(offset, len, code)?;
        store.check_usable()?;
        Ok(RwLockReadGuard::map(store, |store| &store.memory[range]))
    }

    /// All the bytes from `offset` on, of which there may be none.
    pub fn read_from(&self, offset: usize) -> GlResult<MappedRwLockReadGuard<'_, [u8]>> {
        let store = self.store.read_recursive();
        store.check_usable()?;
        Ok(RwLockReadGuard::map(store, |store| store.memory.get(offset..).unwrap_or_default()))
    }

    /// As [`read`](Self::read).
    pub fn write(&self, offset: usize, len: usize, code: GLenum) -> GlResult<MappedRwLockWriteGuard<'_, [u8]>> {
        let store = self.change();
        let range = store.range(offset, len, code)?;
        store.check_usable()?;
        Ok(RwLockWriteGuard::map(store, |store| &mut store.memory[range]))
    }

    /// The bytes that `glBufferSubData` replaces.
    pub fn update(&self, offset: usize, len: usize) -> GlResult<MappedRwLockWriteGuard<'_, [u8]>> {
        let is_dynamic = self.store.read().flags() & GL_DYNAMIC_STORAGE_BIT != 0;
        let bytes = self.write(offset, len, GL_INVALID_VALUE)?;
        ensure!(is_dynamic, GL_INVALID_OPERATION, "the storage was made without GL_DYNAMIC_STORAGE_BIT");
        Ok(bytes)
    }

    pub fn copy_from(&self, source: &Self, from: usize, to: usize, len: usize) -> GlResult {
        drop((source.read(from, len, GL_INVALID_VALUE)?, self.read(to, len, GL_INVALID_VALUE)?));
        let overlaps = std::ptr::eq(self, source) && from.abs_diff(to) < len;
        ensure!(!overlaps, GL_INVALID_VALUE, "the {len} bytes at {from} overlap those at {to}");
        // No other buffer may be locked while one is written, so the bytes pass through a piece that fits the cache.
        const PIECE: usize = 64 << 10;
        for done in (0..len).step_by(PIECE) {
            let piece = copied_vec(&source.read(from + done, PIECE.min(len - done), GL_INVALID_VALUE)?)?;
            self.write(to + done, piece.len(), GL_INVALID_VALUE)?.copy_from_slice(&piece);
        }
        Ok(())
    }

    /// The bytes may stay as they are, so there is only the range to check.
    pub fn invalidate(&self, offset: usize, len: usize) -> GlResult {
        let store = self.store.read();
        let range = store.range(offset, len, GL_INVALID_VALUE)?;
        let meets = |mapping: &Mapping| mapping.range.start < range.end && range.start < mapping.range.end;
        if store.mapping.as_ref().is_some_and(meets) { store.check_usable() } else { Ok(()) }
    }

    pub fn define(&self, size: usize, contents: Option<&[u8]>, usage: Usage) -> GlResult {
        self.replace(|| Store::new(size, contents, usage, None))
    }

    pub fn define_immutable(&self, size: usize, contents: Option<&[u8]>, flags: GLbitfield) -> GlResult {
        let has = |bits| flags & bits != 0;
        ensure!(size > 0, GL_INVALID_VALUE, "the size must be positive");
        let go_together = !has(!(PERMISSIONS | GL_DYNAMIC_STORAGE_BIT | GL_CLIENT_STORAGE_BIT))
            && (has(READ_AND_WRITE) || !has(GL_MAP_PERSISTENT_BIT))
            && (has(GL_MAP_PERSISTENT_BIT) || !has(GL_MAP_COHERENT_BIT));
        ensure!(go_together, GL_INVALID_VALUE, "the flags {flags:#X} do not go together");
        self.replace(|| Store::new(size, contents, Usage::DynamicDraw, Some(flags)))
    }

    fn replace(&self, make: impl FnOnce() -> GlResult<Store>) -> GlResult {
        ensure!(self.store.read().immutable.is_none(), GL_INVALID_OPERATION, "the buffer's storage is immutable");
        make().map(|store| *self.change() = store)
    }

    /// Returns the address of the contents.
    pub fn map(&self, access: Access) -> GlResult<usize> {
        self.start_mapping(0, self.size(), access.bits())
    }

    pub fn map_range(&self, offset: usize, len: usize, flags: GLbitfield) -> GlResult<usize> {
        const DISCARDING: GLbitfield =
            GL_MAP_INVALIDATE_RANGE_BIT | GL_MAP_INVALIDATE_BUFFER_BIT | GL_MAP_UNSYNCHRONIZED_BIT;
        let has = |bits| flags & bits != 0;
        ensure!(
            !has(!(PERMISSIONS | DISCARDING | GL_MAP_FLUSH_EXPLICIT_BIT)),
            GL_INVALID_VALUE,
            "{flags:#X} has unknown bits"
        );
        self.store.read().range(offset, len, GL_INVALID_VALUE)?;
        let go_together = has(READ_AND_WRITE)
            && !(has(GL_MAP_READ_BIT) && has(DISCARDING))
            && (has(GL_MAP_WRITE_BIT) || !has(GL_MAP_FLUSH_EXPLICIT_BIT));
        ensure!(go_together, GL_INVALID_OPERATION, "the flags {flags:#X} do not go together");
        ensure!(len > 0, GL_INVALID_OPERATION, "the range is empty");
        self.start_mapping(offset, len, flags)
    }

    /// Drawing copies what it reads of a buffer, so a mapping never has to wait.
    fn start_mapping(&self, offset: usize, len: usize, flags: GLbitfield) -> GlResult<usize> {
        let mut store = self.change();
        let range = store.range(offset, len, GL_INVALID_VALUE)?;
        ensure!(store.mapping.is_none(), GL_INVALID_OPERATION, "the buffer is already mapped");
        ensure!(
            flags & PERMISSIONS & !store.flags() == 0,
            GL_INVALID_OPERATION,
            "the storage does not allow this mapping"
        );
        store.access = match flags & READ_AND_WRITE {
            GL_MAP_READ_BIT => Access::Read,
            GL_MAP_WRITE_BIT => Access::Write,
            _ => Access::ReadWrite,
        };
        store.mapping = Some(Mapping { range, flags });
        Ok(store.mapped_address())
    }

    /// The program writes the buffer's own bytes, so there is only the range to check.
    pub fn flush_range(&self, offset: usize, len: usize) -> GlResult {
        let Mapping { range, flags } = self.store.read().mapping.clone().unwrap_or_default();
        ensure!(flags & GL_MAP_FLUSH_EXPLICIT_BIT != 0, GL_INVALID_OPERATION, "the buffer is not mapped for flushing");
        ensure!(offset.saturating_add(len) <= range.len(), GL_INVALID_VALUE, "only {} bytes are mapped", range.len());
        Ok(())
    }

    pub fn unmap(&self) -> GlResult {
        ensure!(self.change().mapping.take().is_some(), GL_INVALID_OPERATION, "the buffer is not mapped");
        Ok(())
    }

    pub fn query(&self, pname: GLenum) -> GlResult<Value> {
        let store = self.store.read();
        let mapping = store.mapping.clone().unwrap_or_default();
        Ok(match pname {
            GL_BUFFER_SIZE => store.memory.len().into(),
            GL_BUFFER_USAGE => store.usage.into(),
            GL_BUFFER_ACCESS => store.access.into(),
            GL_BUFFER_MAPPED => store.mapping.is_some().into(),
            GL_BUFFER_ACCESS_FLAGS => mapping.flags.into(),
            GL_BUFFER_MAP_OFFSET => mapping.range.start.into(),
            GL_BUFFER_MAP_LENGTH => mapping.range.len().into(),
            GL_BUFFER_IMMUTABLE_STORAGE => store.immutable.is_some().into(),
            GL_BUFFER_STORAGE_FLAGS => store.flags().into(),
            _ => return Err(unknown(pname, "buffer parameter")),
        })
    }

    pub fn query_pointer(&self, pname: GLenum) -> GlResult<usize> {
        ensure!(pname == GL_BUFFER_MAP_POINTER, GL_INVALID_ENUM, "{} is not a buffer's pointer", Named(pname));
        Ok(self.store.read().mapped_address())
    }
}
