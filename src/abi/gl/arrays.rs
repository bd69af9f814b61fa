//! Vertex arrays.

use crate::abi::prelude::*;
use crate::context::geometry::{ClientMemory, Indices};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_VERTEX_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glNormalPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_NORMAL_ARRAY, 3, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_COLOR_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glIndexPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_INDEX_ARRAY, 1, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexCoordPointer(size: GLint, r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_TEXTURE_COORD_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glEdgeFlagPointer(stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_EDGE_FLAG_ARRAY, 1, GL_UNSIGNED_BYTE, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glSecondaryColorPointer(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_array(GL_SECONDARY_COLOR_ARRAY, size, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glFogCoordPointer(r#type: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_array(GL_FOG_COORD_ARRAY, 1, r#type, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glVertexPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_VERTEX_ARRAY, [size, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glNormalPointerEXT(
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_NORMAL_ARRAY, [3, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glColorPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_COLOR_ARRAY, [size, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glIndexPointerEXT(
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| gl.set_counted_array(GL_INDEX_ARRAY, [1, stride, count], r#type, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glTexCoordPointerEXT(
    size: GLint,
    r#type: GLenum,
    stride: GLsizei,
    count: GLsizei,
    pointer: *const c_void,
) {
    immediate(|gl| {
        gl.set_counted_array(GL_TEXTURE_COORD_ARRAY, [size, stride, count], r#type, pointer.expose_provenance())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glEdgeFlagPointerEXT(stride: GLsizei, count: GLsizei, pointer: *const GLboolean) {
    immediate(|gl| {
        gl.set_counted_array(GL_EDGE_FLAG_ARRAY, [1, stride, count], GL_UNSIGNED_BYTE, pointer.expose_provenance())
    });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glInterleavedArrays(format: GLenum, stride: GLsizei, pointer: *const c_void) {
    immediate(|gl| gl.set_interleaved_arrays(format, stride, pointer.expose_provenance()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnableClientState(array: GLenum) {
    immediate(|gl| gl.arrays.set_enabled(array, true));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDisableClientState(array: GLenum) {
    immediate(|gl| gl.arrays.set_enabled(array, false));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClientActiveTexture(texture: GLenum) {
    immediate(|gl| gl.arrays.set_active_unit(texture));
}

#[unsafe(no_mangle)]
pub extern "system" fn glLockArraysEXT(first: GLint, count: GLsizei) {
    immediate(|gl| gl.arrays.lock(first, count));
}

#[unsafe(no_mangle)]
pub extern "system" fn glUnlockArraysEXT() {
    immediate(|gl| gl.arrays.unlock());
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glArrayElement(i: GLint) {
    // SAFETY: the enabled arrays hold the element.
    unsafe { draw(|gl, memory| gl.array_element(i, memory)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    // SAFETY: the arrays in use hold the elements.
    unsafe { draw(|gl, memory| gl.draw_arrays(mode, first, count, memory)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawElements(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(|gl, memory| gl.draw_elements(mode, indices_at(indices, count, r#type), memory)) };
}

/// The range is only a hint: indices outside it are drawn too.
#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawRangeElements(
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
) {
    // SAFETY: as for `glDrawElements`.
    unsafe {
        draw(|gl, memory| {
            ensure!(start <= end, GL_INVALID_VALUE, "the range {start} to {end} runs backwards");
            gl.draw_elements(mode, indices_at(indices, count, r#type), memory)
        });
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMultiDrawArrays(
    mode: GLenum,
    first: *const GLint,
    count: *const GLsizei,
    drawcount: GLsizei,
) {
    // SAFETY: each list has `drawcount` entries, and each entry is as for `glDrawArrays`.
    unsafe {
        draw(|gl, memory| {
            let (firsts, counts) = (client::read_vec(first, drawcount)?, client::read_vec(count, drawcount)?);
            gl.multi_draw_arrays(mode, &firsts, &counts, memory)
        });
    }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMultiDrawElements(
    mode: GLenum,
    count: *const GLsizei,
    r#type: GLenum,
    indices: *const *const c_void,
    drawcount: GLsizei,
) {
    // SAFETY: each list has `drawcount` entries, and each entry is as for `glDrawElements`.
    unsafe {
        draw(|gl, memory| {
            let starts = client::read_vec(indices.cast::<usize>(), drawcount)?;
            gl.multi_draw_elements(mode, r#type, &starts, &client::read_vec(count, drawcount)?, memory)
        });
    }
}

fn indices_at(start: *const c_void, count: GLsizei, element: GLenum) -> Indices {
    Indices { count, element, start: start.expose_provenance() }
}

/// In a list, a draw records itself as vertices, and its error for later.
///
/// # Safety
/// The indices and the array elements that `command` reads must be readable, unless they are in buffer objects.
unsafe fn draw<F: FnOnce(&mut Context, ClientMemory) -> GlResult>(command: F) {
    // SAFETY: the caller's promise.
    let memory = |address, len| unsafe { client::bytes(std::ptr::with_exposed_provenance(address), len) };
    let name = std::any::type_name::<F>();
    guarded(name, |gl| command(gl, &memory).or_else(|error| gl.fail_or_defer(name, error)));
}
