//! The commands that draw from vertex arrays.

use crate::abi::prelude::*;
use crate::context::geometry::{Draw, Indices};

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glArrayElement(i: GLint) {
    // SAFETY: the enabled arrays hold the element.
    unsafe { draw(GL_POINTS, None, |gl, draw| gl.array_element(i, draw.memory)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawArrays(mode: GLenum, first: GLint, count: GLsizei) {
    // SAFETY: the arrays in use hold the elements.
    unsafe { draw(mode, None, |gl, draw| gl.draw_arrays(draw, first, count)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawArraysInstanced(
    mode: GLenum,
    first: GLint,
    count: GLsizei,
    instancecount: GLsizei,
) {
    // SAFETY: the arrays in use hold the elements.
    unsafe { draw(mode, Some(instancecount), |gl, draw| gl.draw_arrays(draw, first, count)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawTransformFeedback(mode: GLenum, id: GLuint) {
    // SAFETY: the arrays in use hold the elements.
    unsafe { draw(mode, None, |gl, draw| gl.draw_arrays(draw, 0, gl.transform_feedback.vertex_count(id)?)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawElements(mode: GLenum, count: GLsizei, r#type: GLenum, indices: *const c_void) {
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, None, |gl, draw| gl.draw_elements(draw, indices_at(indices, count, r#type, 0))) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawElementsInstanced(
    mode: GLenum,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
    instancecount: GLsizei,
) {
    let indices = indices_at(indices, count, r#type, 0);
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, Some(instancecount), |gl, draw| gl.draw_elements(draw, indices)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawRangeElements(
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
) {
    let indices = indices_at(indices, count, r#type, 0);
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, None, |gl, draw| check_range(start, end).and_then(|()| gl.draw_elements(draw, indices))) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawElementsBaseVertex(
    mode: GLenum,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
    basevertex: GLint,
) {
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, None, |gl, draw| gl.draw_elements(draw, indices_at(indices, count, r#type, basevertex))) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawElementsInstancedBaseVertex(
    mode: GLenum,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
    instancecount: GLsizei,
    basevertex: GLint,
) {
    let indices = indices_at(indices, count, r#type, basevertex);
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, Some(instancecount), |gl, draw| gl.draw_elements(draw, indices)) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glDrawRangeElementsBaseVertex(
    mode: GLenum,
    start: GLuint,
    end: GLuint,
    count: GLsizei,
    r#type: GLenum,
    indices: *const c_void,
    basevertex: GLint,
) {
    let indices = indices_at(indices, count, r#type, basevertex);
    // SAFETY: there are `count` indices, and the arrays in use hold the elements that they name.
    unsafe { draw(mode, None, |gl, draw| check_range(start, end).and_then(|()| gl.draw_elements(draw, indices))) };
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
        draw(mode, None, |gl, draw| {
            gl.multi_draw_arrays(draw, &client::read_vec(first, drawcount)?, &client::read_vec(count, drawcount)?)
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
    unsafe { draw(mode, None, |gl, draw| multi_draw(gl, draw, count, r#type, indices, drawcount, &[])) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMultiDrawElementsBaseVertex(
    mode: GLenum,
    count: *const GLsizei,
    r#type: GLenum,
    indices: *const *const c_void,
    drawcount: GLsizei,
    basevertex: *const GLint,
) {
    // SAFETY: each list has `drawcount` entries, and each entry is as for `glDrawElements`.
    unsafe {
        draw(mode, None, |gl, draw| {
            multi_draw(gl, draw, count, r#type, indices, drawcount, &client::read_vec(basevertex, drawcount)?)
        });
    }
}

/// A base vertex that is missing is zero.
///
/// # Safety
/// `counts` and `starts` must be null or have `len` entries.
unsafe fn multi_draw(
    gl: &mut Context,
    draw: Draw,
    counts: *const GLsizei,
    element: GLenum,
    starts: *const *const c_void,
    len: GLsizei,
    bases: &[GLint],
) -> GlResult {
    // SAFETY: the caller's promise.
    let (starts, counts) = unsafe { (client::read_vec(starts.cast::<usize>(), len)?, client::read_vec(counts, len)?) };
    let lists = starts.iter().zip(&counts).zip(bases.iter().copied().chain(std::iter::repeat(0)));
    gl.multi_draw_elements(
        draw,
        element,
        lists.map(|((&start, &count), base_vertex)| Indices { count, element, start, base_vertex }),
    )
}

/// The range is only a hint: indices outside it are drawn too.
fn check_range(start: GLuint, end: GLuint) -> GlResult {
    ensure!(start <= end, GL_INVALID_VALUE, "the range {start} to {end} runs backwards");
    Ok(())
}

fn indices_at(start: *const c_void, count: GLsizei, element: GLenum, base_vertex: GLint) -> Indices {
    Indices { count, element, start: start.expose_provenance(), base_vertex }
}

/// In a list, a draw records itself as vertices, and its error for later.
///
/// # Safety
/// The indices and the array elements that `command` reads must be readable, unless they are in buffer objects.
unsafe fn draw<F: FnOnce(&mut Context, Draw) -> GlResult>(mode: GLenum, instances: Option<GLsizei>, command: F) {
    // SAFETY: the caller's promise.
    let memory = |address, len| unsafe { client::bytes(std::ptr::with_exposed_provenance(address), len) };
    let name = std::any::type_name::<F>();
    guarded(name, |gl| {
        ensure!(instances.is_none() || !gl.is_compiling(), GL_INVALID_OPERATION, "a list cannot hold instances");
        command(gl, Draw { mode, instances, memory: &memory }).or_else(|error| gl.fail_or_defer(name, error))
    });
}
