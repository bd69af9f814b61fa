//! Matrices, clip planes and the viewport.

use glam::{DVec3, Mat4, Vec3};

use crate::abi::prelude::*;

#[unsafe(no_mangle)]
pub extern "system" fn glMatrixMode(mode: GLenum) {
    listable(move |gl| gl.profile.parse(mode).map(|mode| gl.state.transform.matrix_mode = mode));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPushMatrix() {
    listable(|gl| gl.push_matrix());
}

#[unsafe(no_mangle)]
pub extern "system" fn glPopMatrix() {
    listable(|gl| gl.pop_matrix());
}

#[unsafe(no_mangle)]
pub extern "system" fn glLoadIdentity() {
    listable(|gl| gl.load_matrix(Mat4::IDENTITY));
}

#[inline(always)]
pub(super) fn glLoadMatrix<T: Number>(m: [T; 16]) {
    listable(move |gl| gl.load_matrix(matrix(m)));
}

#[inline(always)]
pub(super) fn glMultMatrix<T: Number>(m: [T; 16]) {
    listable(move |gl| gl.multiply_matrix(matrix(m)));
}

#[inline(always)]
pub(super) fn glLoadTransposeMatrix<T: Number>(m: [T; 16]) {
    listable(move |gl| gl.load_matrix(matrix(m).transpose()));
}

#[inline(always)]
pub(super) fn glMultTransposeMatrix<T: Number>(m: [T; 16]) {
    listable(move |gl| gl.multiply_matrix(matrix(m).transpose()));
}

#[inline(always)]
pub(super) fn glTranslate<T: Number>(offset: [T; 3]) {
    listable(move |gl| gl.multiply_matrix(Mat4::from_translation(offset.map(T::to_f32).into())));
}

#[inline(always)]
pub(super) fn glScale<T: Number>(factors: [T; 3]) {
    listable(move |gl| gl.multiply_matrix(Mat4::from_diagonal(Vec3::from(factors.map(T::to_f32)).extend(1.0))));
}

#[inline(always)]
pub(super) fn glRotate<T: Number>([angle, x, y, z]: [T; 4]) {
    listable(move |gl| gl.rotate(angle.into(), [x, y, z].map(T::into).into()));
}

#[unsafe(no_mangle)]
pub extern "system" fn glFrustum(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    near: GLdouble,
    far: GLdouble,
) {
    listable(move |gl| gl.frustum(DVec3::new(left, bottom, near), DVec3::new(right, top, far)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glOrtho(
    left: GLdouble,
    right: GLdouble,
    bottom: GLdouble,
    top: GLdouble,
    near: GLdouble,
    far: GLdouble,
) {
    listable(move |gl| gl.ortho(DVec3::new(left, bottom, near), DVec3::new(right, top, far)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glViewport(x: GLint, y: GLint, width: GLsizei, height: GLsizei) {
    listable(move |gl| gl.set_viewport(x, y, width, height));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDepthRange(near: GLdouble, far: GLdouble) {
    listable(move |gl| gl.state.viewport.depth_range = [near, far].map(clamp_unit));
}

#[unsafe(no_mangle)]
pub extern "system" fn glDepthRangef(n: GLfloat, f: GLfloat) {
    listable(move |gl| gl.state.viewport.depth_range = [n, f].map(|depth| clamp_unit(depth.into())));
}

#[unsafe(no_mangle)]
pub extern "system" fn glClipControl(origin: GLenum, depth: GLenum) {
    listable(move |gl| gl.set_clip_control(origin, depth));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glClipPlane(plane: GLenum, equation: *const GLdouble) {
    // SAFETY: an equation has four coefficients.
    let equation = unsafe { client::params(equation, 4) };
    listable(move |gl| gl.set_clip_plane(plane, equation.doubles()?));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetClipPlane(plane: GLenum, equation: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { client::answer(equation, gl.query_clip_plane(plane)) });
}

fn matrix<T: Number>(columns: [T; 16]) -> Mat4 {
    Mat4::from_cols_array(&columns.map(T::to_f32))
}
