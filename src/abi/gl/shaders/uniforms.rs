//! Uniforms. Each generic function stands for its whole typed family.

use relicgl_glsl::{Numeric, Scalar};

use crate::abi::prelude::*;
use crate::context::shaders::UniformValues;
use crate::platform::memory::copied_vec;

pub(in crate::abi::gl) trait Component: bytemuck::Pod + Send + Sync {
    const SCALAR: Scalar;
}

impl Component for GLfloat {
    const SCALAR: Scalar = Scalar::Float;
}

impl Component for GLint {
    const SCALAR: Scalar = Scalar::Int;
}

impl Component for GLuint {
    const SCALAR: Scalar = Scalar::Uint;
}

pub(in crate::abi::gl) fn glUniform<T: Component, const N: usize>(location: GLint, components: [T; N]) {
    // SAFETY: the array is one vector.
    unsafe { glUniformv::<T, N>(location, 1, components.as_ptr()) };
}

/// # Safety
/// `values` must be null or point to `count` vectors.
pub(in crate::abi::gl) unsafe fn glUniformv<T: Component, const N: usize>(
    location: GLint,
    count: GLsizei,
    values: *const T,
) {
    let given = UniformValues { location, ty: Numeric::vector(T::SCALAR, N as u8), count, is_transposed: false };
    // SAFETY: the caller's promise.
    unsafe { set("glUniform", given, values.cast()) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix2fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([2, 2], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix2x3fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([2, 3], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix2x4fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([2, 4], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix3x2fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([3, 2], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix3fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([3, 3], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix3x4fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([3, 4], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix4x2fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([4, 2], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix4x3fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([4, 3], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glUniformMatrix4fv(
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    value: *const GLfloat,
) {
    // SAFETY: there are `count` matrices.
    unsafe { set_matrices([4, 4], location, count, transpose, value) };
}

#[unsafe(no_mangle)]
pub extern "system" fn glUniformBlockBinding(program: GLuint, uniformBlockIndex: GLuint, uniformBlockBinding: GLuint) {
    listable(move |gl| gl.bind_uniform_block(program, uniformBlockIndex, uniformBlockBinding));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformfv(program: GLuint, location: GLint, params: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.uniform(program, location)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformiv(program: GLuint, location: GLint, params: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.uniform(program, location)) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetUniformuiv(program: GLuint, location: GLint, params: *mut GLuint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(params, gl.uniform(program, location)) });
}

/// # Safety
/// `values` must be null or point to `count` matrices.
unsafe fn set_matrices(
    [columns, rows]: [u8; 2],
    location: GLint,
    count: GLsizei,
    transpose: GLboolean,
    values: *const GLfloat,
) {
    let given = UniformValues { location, ty: Numeric::matrix(columns, rows), count, is_transposed: transpose != 0 };
    // SAFETY: the caller's promise.
    unsafe { set("glUniformMatrix", given, values.cast()) };
}

/// # Safety
/// `start` must be null or point to the values that `given` describes.
unsafe fn set(name: &'static str, given: UniformValues, start: *const c_void) {
    // SAFETY: the caller's promise; nothing asks for more than was given.
    let read = |len| unsafe { client::bytes(start, len) };
    listable_with_copy_as(
        name,
        |gl| gl.set_uniform(given, read),
        |_| {
            let copy = copied_vec(read(non_negative(given.count, "the count")?.saturating_mul(given.size()))?)?;
            Ok(move |gl: &mut Context| gl.set_uniform(given, |len| Ok(&copy[..len])))
        },
    );
}
