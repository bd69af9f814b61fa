//! Reading and writing the program's memory, which may be unaligned.

use std::borrow::Cow;
use std::ffi::{CStr, c_void};

use bytemuck::Pod;

use crate::context::prelude::*;
use crate::platform::memory::{check_beyond_reserve, zeroed_vec};

fn check_extent(start: *const c_void, len: usize) -> GlResult {
    ensure!(!start.is_null(), GL_INVALID_VALUE, "the pointer is null");
    let fits = isize::try_from(len).is_ok() && start.addr().checked_add(len).is_some();
    ensure!(fits, GL_INVALID_VALUE, "{len} bytes at {start:p} do not fit the address space");
    Ok(())
}

/// # Safety
/// `start` must be null or readable for `len` bytes during `'a`.
pub unsafe fn bytes<'a>(start: *const c_void, len: usize) -> GlResult<&'a [u8]> {
    if len == 0 {
        return Ok(&[]);
    }
    check_extent(start, len)?;
    // SAFETY: the caller's promise, and the pointer is not null.
    Ok(unsafe { std::slice::from_raw_parts(start.cast(), len) })
}

/// # Safety
/// `start` must be null or writable for `len` bytes during `'a`.
pub unsafe fn bytes_mut<'a>(start: *mut c_void, len: usize) -> GlResult<&'a mut [u8]> {
    if len == 0 {
        return Ok(&mut []);
    }
    check_extent(start, len)?;
    // SAFETY: the caller's promise, and the pointer is not null.
    Ok(unsafe { std::slice::from_raw_parts_mut(start.cast(), len) })
}

/// Copies `count` values.
///
/// # Safety
/// `start` must be null or point to `count` values.
pub unsafe fn read_vec<T: Pod>(start: *const T, count: GLsizei) -> GlResult<Vec<T>> {
    let count = non_negative(count, "the count")?;
    // SAFETY: the caller's promise.
    let source = unsafe { bytes(start.cast(), count.saturating_mul(size_of::<T>())) }?;
    let mut values = zeroed_vec(count)?;
    bytemuck::cast_slice_mut(&mut values).copy_from_slice(source);
    Ok(values)
}

/// Stores values one after another, unless `start` is null.
///
/// # Safety
/// `start` must be null or have room for all of them.
pub unsafe fn write<T>(start: *mut T, values: impl IntoIterator<Item = T>) {
    if !start.is_null() {
        for (index, value) in values.into_iter().enumerate() {
            // SAFETY: the caller's promise.
            unsafe { start.add(index).write_unaligned(value) };
        }
    }
}

/// The bytes of a string of `length` bytes or, if that is negative, up to its terminator.
///
/// # Safety
/// `start` must be null or point to such a string during `'a`.
pub unsafe fn text<'a>(start: *const GLchar, length: GLint) -> GlResult<&'a [u8]> {
    ensure!(!start.is_null(), GL_INVALID_VALUE, "the string is null");
    // SAFETY: the caller's promise.
    unsafe {
        usize::try_from(length).map_or_else(|_| Ok(CStr::from_ptr(start).to_bytes()), |len| bytes(start.cast(), len))
    }
}

/// An identifier. What is not UTF-8 matches no name in a shader.
///
/// # Safety
/// `start` must be null or a C string during `'a`.
pub unsafe fn name<'a>(start: *const GLchar) -> GlResult<Cow<'a, str>> {
    // SAFETY: the caller's promise.
    let bytes = unsafe { text(start, -1) }?;
    // A byte that is replaced becomes three, and most callers make a copy.
    check_beyond_reserve(bytes.len().saturating_mul(3))?;
    Ok(String::from_utf8_lossy(bytes))
}

/// # Safety
/// `start` must be null or point to `count` C strings.
pub unsafe fn names(start: *const *const GLchar, count: GLsizei) -> GlResult<Vec<String>> {
    // SAFETY: the caller's promise.
    unsafe {
        let addresses = read_vec(start.cast::<usize>(), count)?;
        let mut names = Vec::new();
        names.try_reserve_exact(addresses.len())?;
        for address in addresses {
            names.push(name(std::ptr::with_exposed_provenance(address))?.into_owned());
        }
        Ok(names)
    }
}

/// Stores as much of a text as fits in `room` bytes with its terminator, and how much that was.
///
/// # Safety
/// `start` must be null or have that room, and `length` be null or have room for one value.
pub unsafe fn answer_text(text: &[u8], room: GLsizei, length: *mut GLsizei, start: *mut GLchar) -> GlResult {
    let room = non_negative(room, "the buffer's size")?;
    let kept = &text[..text.len().min(room.saturating_sub(1))];
    // SAFETY: the caller's promise.
    unsafe {
        write(start.cast(), kept.iter().copied().chain([0]).take(room));
        write(length, [kept.len() as GLsizei]);
    }
    Ok(())
}

/// Stores the answer to a query in the caller's type.
///
/// # Safety
/// `start` must be null or have room for the whole value.
pub unsafe fn answer<T: Answer>(start: *mut T, value: GlResult<Value>) -> GlResult {
    // SAFETY: the caller's promise.
    value.map(|value| unsafe { write(start, value.converted()) })
}

/// # Safety
/// `start` must be null or have room for one pointer.
pub unsafe fn answer_pointer(start: *mut *mut c_void, address: GlResult<usize>) -> GlResult {
    // SAFETY: the caller's promise.
    address.map(|address| unsafe { write(start, [std::ptr::with_exposed_provenance_mut(address)]) })
}

/// Visits the names given to a `glDelete*` command.
///
/// # Safety
/// `start` must be null or point to `count` names.
pub unsafe fn for_each_name(start: *const GLuint, count: GLsizei, visit: impl FnMut(GLuint)) -> GlResult {
    // SAFETY: the caller's promise.
    unsafe { read_vec(start, count) }.map(|names| names.into_iter().for_each(visit))
}

/// Copies the values of a vector parameter. A null pointer gives none, which every command then refuses.
///
/// # Safety
/// `start` must be null or point to `count` values.
pub unsafe fn params<T: Number>(start: *const T, count: usize) -> Params {
    let count = if start.is_null() { 0 } else { count };
    // SAFETY: the caller's promise.
    Params::new((0..count).map(|index| unsafe { start.add(index).read_unaligned() }))
}

/// The names and values of a window-system attribute list.
///
/// # Safety
/// `list` must be null, or hold pairs followed by `end` for as long as the iterator lives.
pub unsafe fn attribute_pairs<T: Copy + PartialEq>(mut list: *const T, end: T) -> impl Iterator<Item = (T, T)> {
    // SAFETY: the caller's promise; reading stops at the terminator.
    std::iter::from_fn(move || unsafe {
        let name = (!list.is_null()).then(|| list.read_unaligned()).filter(|&name| name != end)?;
        let value = list.add(1).read_unaligned();
        list = list.add(2);
        Some((name, value))
    })
}
