//! Client memory of an exact size, between inaccessible pages.

use std::ffi::c_void;
use std::ptr::null_mut;

use fastrand::Rng;
use relicgl::*;

use super::choices::float_from;
use super::{Program, integer};

/// A multiple of every page size.
const GUARD: usize = 1 << 16;
/// Large skips and strides need address space, but touch little of it.
const MAX_SIZE: usize = if usize::BITS == 64 { usize::MAX >> 26 } else { 1 << 24 };
/// Later bytes stay zero.
const MAX_FILLED: usize = 1 << 16;

pub struct Mapping {
    start: *mut c_void,
    len: usize,
}

impl Drop for Mapping {
    fn drop(&mut self) {
        // SAFETY: the mapping is this value's own.
        unsafe { libc::munmap(self.start, self.len) };
    }
}

impl Program<'_> {
    /// Zeros, or null if there cannot be so many. A negative size gives no bytes.
    pub fn room<T>(&mut self, count: impl Into<i128>) -> *mut T {
        let size = usize::try_from(count.into().max(0) * size_of::<T>() as i128);
        let Some(size) = size.ok().filter(|&size| size < MAX_SIZE) else { return null_mut() };
        let usable = size.next_multiple_of(GUARD);
        let (len, flags) = (usable + 2 * GUARD, libc::MAP_PRIVATE | libc::MAP_ANONYMOUS | libc::MAP_NORESERVE);
        // SAFETY: a new mapping disturbs nothing.
        let start = unsafe { libc::mmap(null_mut(), len, libc::PROT_NONE, flags, -1, 0) };
        if start == libc::MAP_FAILED {
            return null_mut();
        }
        self.mappings.push(Mapping { start, len });
        let inside = start.wrapping_byte_add(GUARD);
        // SAFETY: the range is within the new mapping.
        if unsafe { libc::mprotect(inside, usable, libc::PROT_READ | libc::PROT_WRITE) } != 0 {
            return null_mut();
        }
        inside.wrapping_byte_add(if self.one_in(8) { 0 } else { usable - size }).cast()
    }

    pub fn values<T>(&mut self, count: impl Into<i128>, mut value: impl FnMut(&mut Self) -> T) -> *mut T {
        let count = count.into();
        let start = self.room::<T>(count);
        for index in 0..if start.is_null() { 0 } else { count.clamp(0, MAX_FILLED as i128) as usize } {
            // SAFETY: there is room for `count` values.
            unsafe { start.add(index).write(value(self)) };
        }
        start
    }

    /// Many floats from few bytes of input. In half of the arrays none is extreme.
    pub fn floats<T: From<f32>>(&mut self, count: impl Into<i128>) -> *mut T {
        let (mut rng, last) = (Rng::with_seed(self.byte().into()), self.pick(&[159, 255]));
        self.values(count, |_| float_from(rng.u8(..=last)).into())
    }

    /// Noise, or bytes that make floats.
    pub fn bytes<T>(&mut self, size: impl Into<i128>) -> *mut T {
        let (mut rng, is_noise) = (Rng::with_seed(self.byte().into()), self.one_in(2));
        let word = || if is_noise { rng.u32(..).to_ne_bytes() } else { float_from(rng.u8(..228)).to_ne_bytes() };
        let mut bytes = std::iter::repeat_with(word).flatten();
        self.values(size, |_| bytes.next().unwrap_or(0)).cast()
    }

    /// An offset, if a buffer object is bound there, and otherwise what `client` gives.
    pub fn pointer(&mut self, binding: GLenum, client: impl FnOnce(&mut Self) -> *mut c_void) -> *mut c_void {
        match integer(binding) {
            Some(0) if !self.one_in(32) => client(self),
            Some(1..) => std::ptr::without_provenance_mut(self.buffer_offset() as usize),
            _ => null_mut(),
        }
    }

    pub fn buffer_offset(&mut self) -> isize {
        if self.one_in(16) { self.pick(&[isize::MAX, isize::MIN, isize::MAX - 7, -8]) } else { self.offset() as isize }
    }

    /// As many values as a vector parameter of this name has.
    pub fn parameter<T>(&mut self, pname: GLenum, value: impl FnMut(&mut Self) -> T) -> *mut T {
        let count = match pname {
            GL_SPOT_DIRECTION | GL_COLOR_INDEXES | GL_POINT_DISTANCE_ATTENUATION => 3,
            GL_AMBIENT..=GL_POSITION | GL_EMISSION | GL_AMBIENT_AND_DIFFUSE | GL_LIGHT_MODEL_AMBIENT => 4,
            GL_FOG_COLOR | GL_TEXTURE_BORDER_COLOR | GL_TEXTURE_ENV_COLOR | GL_OBJECT_PLANE | GL_EYE_PLANE => 4,
            GL_COLOR_TABLE_SCALE | GL_COLOR_TABLE_BIAS | GL_CONVOLUTION_BORDER_COLOR => 4,
            GL_CONVOLUTION_FILTER_SCALE | GL_CONVOLUTION_FILTER_BIAS | GL_TEXTURE_SWIZZLE_RGBA => 4,
            _ => 1,
        };
        if self.one_in(32) { null_mut() } else { self.values(count, value) }
    }

    /// Sets a vector parameter from floats or from integers, and reads it back.
    pub fn set_and_get(&mut self, target: GLenum, pname: GLenum, commands: &VectorCommands) {
        let VectorCommands(set_floats, set_integers, get_floats, get_integers) = *commands;
        if self.one_in(3) {
            gl!(set_integers(target, pname, self.parameter(pname, Self::position)));
            gl!(get_floats(target, pname, self.parameter(pname, |_| 0.0)));
        } else {
            gl!(set_floats(target, pname, self.parameter(pname, Self::float)));
            gl!(get_integers(target, pname, self.parameter(pname, |_| 0)));
        }
    }
}

type Command<Pointer> = unsafe extern "system" fn(GLenum, GLenum, Pointer);
pub struct VectorCommands(
    pub Command<*const f32>,
    pub Command<*const i32>,
    pub Command<*mut f32>,
    pub Command<*mut i32>,
);
