//! Turns a pixel command's pointer, which is an offset while a pixel buffer object is bound, into bytes.

use std::ops::Range;

use crate::abi::prelude::*;
use crate::context::buffers::BufferBinding;
use crate::context::pixel::{ClientPixels, ImageArguments, PackMemory, SavedPixels};

/// The offset in a buffer object of the byte `start` bytes after `pointer`.
fn buffer_offset(pointer: *const c_void, start: usize, unit: usize) -> GlResult<usize> {
    let offset = pointer.addr();
    ensure!(offset.is_multiple_of(unit), GL_INVALID_OPERATION, "the offset {offset} is not a multiple of {unit}");
    Ok(offset.saturating_add(start))
}

/// The address `start` bytes after `pointer`.
fn advanced(pointer: *const c_void, start: usize) -> GlResult<*const c_void> {
    let fits = pointer.addr().checked_add(start).is_some();
    ensure!(fits, GL_INVALID_VALUE, "skipping {start} bytes from {pointer:p} leaves the address space");
    Ok(pointer.wrapping_byte_add(start))
}

/// Passes `range` of the bytes at `pointer`, which hold values of `unit` bytes, to `command`: `None` for a null pointer.
///
/// # Safety
/// Unless an unpack buffer is bound, `pointer` must be null or have that range readable.
#[inline]
pub unsafe fn with_bytes<T>(
    gl: &mut Context,
    pointer: *const c_void,
    range: Range<usize>,
    unit: usize,
    command: impl FnOnce(&mut Context, Option<&[u8]>) -> GlResult<T>,
) -> GlResult<T> {
    let buffer = gl.buffer_bindings.unpack.clone();
    let locked;
    let bytes = match &buffer {
        Some(buffer) => {
            let offset = buffer_offset(pointer, range.start, unit)?;
            locked = buffer.read(if range.is_empty() { 0 } else { offset }, range.len(), GL_INVALID_OPERATION)?;
            Some(&*locked)
        }
        None if pointer.is_null() => None,
        // SAFETY: the caller's promise.
        None => Some(unsafe { client::bytes(advanced(pointer, range.start)?, range.len()) }?),
    };
    command(gl, bytes)
}

/// Passes an image, under the present unpacking modes, to `command`.
///
/// # Safety
/// Unless an unpack buffer is bound, `pointer` must be null or hold the image.
#[inline]
pub unsafe fn with_image<T>(
    gl: &mut Context,
    arguments: ImageArguments,
    pointer: *const c_void,
    command: impl FnOnce(&mut Context, ClientPixels) -> GlResult<T>,
) -> GlResult<T> {
    let image = &arguments.describe(&gl.pixel.storage.unpack)?;
    gl.profile.known(arguments.format).and(gl.profile.known(arguments.data_type))?;
    let (range, unit) = (image.byte_range(), image.format().data_type().unit_bytes());
    // SAFETY: the caller's promise.
    unsafe { with_bytes(gl, pointer, range, unit, |gl, bytes| command(gl, ClientPixels { image, bytes })) }
}

/// Copies an image for a display list.
///
/// # Safety
/// As for [`with_image`].
pub unsafe fn save_image(gl: &mut Context, arguments: ImageArguments, pointer: *const c_void) -> GlResult<SavedPixels> {
    // SAFETY: the caller's promise.
    unsafe { with_image(gl, arguments, pointer, |_, pixels| SavedPixels::new(pixels)) }
}

/// A listable command that takes one image. `check` comes first, also in a list: it refuses any size so wrong that the
/// program cannot have meant the image to be read.
///
/// # Safety
/// As for [`with_image`], if `check` passes.
#[inline(always)]
pub unsafe fn listable_with_image<F>(
    arguments: ImageArguments,
    pointer: *const c_void,
    check: impl Fn() -> GlResult,
    command: F,
) where
    F: Fn(&mut Context, ClientPixels) -> GlResult + Copy + Send + Sync + 'static,
{
    listable_with_copy(
        // SAFETY: the caller's promise.
        |gl| check().and_then(|()| unsafe { with_image(gl, arguments, pointer, command) }),
        |gl| {
            check()?;
            // SAFETY: the caller's promise.
            let saved = unsafe { save_image(gl, arguments, pointer) }?;
            Ok(move |gl: &mut Context| command(gl, saved.pixels()))
        },
    );
}

/// A command that packs its result to `pointer`, and is never compiled into a list.
///
/// # Safety
/// As for [`Outgoing::new`].
#[inline(always)]
pub unsafe fn packing<F>(pointer: *mut c_void, capacity: Option<GLsizei>, command: F)
where
    F: FnOnce(&mut Context, &dyn PackMemory) -> GlResult,
{
    immediate(|gl| {
        // SAFETY: the caller's promise.
        let memory = unsafe { Outgoing::new(gl, pointer, capacity) };
        command(gl, &memory)
    })
}

/// The memory behind a pointer that a command packs its result to.
pub struct Outgoing {
    buffer: BufferBinding,
    pointer: *mut c_void,
    capacity: usize,
}

impl Outgoing {
    /// `capacity` is the `bufSize` of ARB_robustness's bounded commands.
    ///
    /// # Safety
    /// Unless a pack buffer is bound, `pointer` must be null or have room for the result of the command that is
    /// given this value, or for `capacity` bytes.
    pub unsafe fn new(gl: &Context, pointer: *mut c_void, capacity: Option<GLsizei>) -> Self {
        let capacity = capacity.map_or(usize::MAX, |capacity| capacity.try_into().unwrap_or(0));
        Self { buffer: gl.buffer_bindings.pack.clone(), pointer, capacity }
    }
}

impl PackMemory for Outgoing {
    fn fill(&self, range: Range<usize>, unit: usize, write: &mut dyn FnMut(&mut [u8]) -> GlResult) -> GlResult {
        if let Some(buffer) = &self.buffer {
            let offset = buffer_offset(self.pointer, range.start, unit)?;
            let offset = if range.is_empty() { 0 } else { offset };
            return write(&mut buffer.write(offset, range.len(), GL_INVALID_OPERATION)?);
        }
        let (needed, capacity) = (range.end, self.capacity);
        ensure!(needed <= capacity, GL_INVALID_OPERATION, "the result needs {needed} bytes, not {capacity}");
        if self.pointer.is_null() {
            return Ok(());
        }
        // SAFETY: promised to `new`.
        write(unsafe { client::bytes_mut(advanced(self.pointer, range.start)?.cast_mut(), range.len()) }?)
    }
}
