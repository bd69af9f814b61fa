//! The pixel storage and transfer modes (sections 3.6.1 and 3.6.3).

use super::memory::{packing, with_bytes};
use crate::abi::prelude::*;
use crate::context::pixel::{MapDefinition, PixelState};
use crate::platform::memory::copied_vec;

/// Sets one pixel storage mode. Client state: never compiled into a list.
#[unsafe(no_mangle)]
pub extern "system" fn glPixelStorei(pname: GLenum, param: GLint) {
    immediate(|gl| gl.pixel.storage.set(gl.profile.known(pname)?, param.into()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glPixelStoref(pname: GLenum, param: GLfloat) {
    immediate(|gl| gl.pixel.storage.set(gl.profile.known(pname)?, param.into()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glPixelTransferi(pname: GLenum, param: GLint) {
    listable(move |gl| gl.pixel.modes.set_transfer(pname, param.into()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glPixelTransferf(pname: GLenum, param: GLfloat) {
    listable(move |gl| gl.pixel.modes.set_transfer(pname, param.into()))
}

#[unsafe(no_mangle)]
pub extern "system" fn glPixelZoom(xfactor: GLfloat, yfactor: GLfloat) {
    listable(move |gl| {
        gl.pixel.modes.zoom = [xfactor, yfactor];
        Ok(())
    })
}

/// The body of `glPixelMap`. Writing `set` in the entry point gives errors its name.
///
/// # Safety
/// Unless an unpack buffer is bound, `values` must be null or point to `size` values.
unsafe fn pixel_map<T, F>(map: GLenum, size: GLsizei, values: *const T, set: F)
where
    F: Fn(&mut PixelState, MapDefinition, &[u8]) -> GlResult + Copy + Send + Sync + 'static,
{
    let read = |gl: &mut Context| {
        let definition = MapDefinition::new(map, size)?;
        let (range, copy) = (0..definition.size * size_of::<T>(), |_: &mut Context, bytes: Option<&[u8]>| {
            Ok(bytes.map(copied_vec).transpose()?)
        });
        // SAFETY: the caller's promise.
        let bytes = unsafe { with_bytes(gl, values.cast(), range, size_of::<T>(), copy) }?;
        Ok(move |gl: &mut Context| bytes.as_ref().map_or(Ok(()), |bytes| set(&mut gl.pixel, definition, bytes)))
    };
    listable_with_copy(|gl| read(gl).and_then(|command| command(gl)), read);
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPixelMapfv(map: GLenum, mapsize: GLsizei, values: *const GLfloat) {
    // SAFETY: the entry point's contract.
    unsafe { pixel_map(map, mapsize, values, |pixel, map, bytes| pixel.set_map::<GLfloat>(map, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPixelMapuiv(map: GLenum, mapsize: GLsizei, values: *const GLuint) {
    // SAFETY: the entry point's contract.
    unsafe { pixel_map(map, mapsize, values, |pixel, map, bytes| pixel.set_map::<GLuint>(map, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glPixelMapusv(map: GLenum, mapsize: GLsizei, values: *const GLushort) {
    // SAFETY: the entry point's contract.
    unsafe { pixel_map(map, mapsize, values, |pixel, map, bytes| pixel.set_map::<GLushort>(map, bytes)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetPixelMapfv(map: GLenum, values: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), None, |gl, memory| gl.pixel.get_map::<GLfloat>(map, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnPixelMapfvARB(map: GLenum, bufSize: GLsizei, values: *mut GLfloat) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), Some(bufSize), |gl, memory| gl.pixel.get_map::<GLfloat>(map, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetPixelMapuiv(map: GLenum, values: *mut GLuint) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), None, |gl, memory| gl.pixel.get_map::<GLuint>(map, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnPixelMapuivARB(map: GLenum, bufSize: GLsizei, values: *mut GLuint) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), Some(bufSize), |gl, memory| gl.pixel.get_map::<GLuint>(map, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetPixelMapusv(map: GLenum, values: *mut GLushort) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), None, |gl, memory| gl.pixel.get_map::<GLushort>(map, memory)) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnPixelMapusvARB(map: GLenum, bufSize: GLsizei, values: *mut GLushort) {
    // SAFETY: the entry point's contract.
    unsafe { packing(values.cast(), Some(bufSize), |gl, memory| gl.pixel.get_map::<GLushort>(map, memory)) }
}
