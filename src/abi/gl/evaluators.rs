//! Evaluators.

use crate::abi::prelude::*;
use crate::context::VertexCommand;
use crate::context::geometry::MapDefinition;

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMap1f(
    target: GLenum,
    u1: GLfloat,
    u2: GLfloat,
    stride: GLint,
    order: GLint,
    points: *const GLfloat,
) {
    // SAFETY: the program gives all the control points.
    unsafe { define_map(target, &[([u1, u2], stride, order)], points) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMap2f(
    target: GLenum,
    u1: GLfloat,
    u2: GLfloat,
    ustride: GLint,
    uorder: GLint,
    v1: GLfloat,
    v2: GLfloat,
    vstride: GLint,
    vorder: GLint,
    points: *const GLfloat,
) {
    // SAFETY: the program gives all the control points.
    unsafe { define_map(target, &[([u1, u2], ustride, uorder), ([v1, v2], vstride, vorder)], points) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glMapGrid1f(un: GLint, u1: GLfloat, u2: GLfloat) {
    listable(move |gl| gl.state.grids.set_curve((un, [u1, u2])));
}

#[unsafe(no_mangle)]
pub extern "system" fn glMapGrid2f(un: GLint, u1: GLfloat, u2: GLfloat, vn: GLint, v1: GLfloat, v2: GLfloat) {
    listable(move |gl| gl.state.grids.set_surface((un, [u1, u2]), (vn, [v1, v2])));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMap1d(
    target: GLenum,
    u1: GLdouble,
    u2: GLdouble,
    stride: GLint,
    order: GLint,
    points: *const GLdouble,
) {
    // SAFETY: the program gives all the control points.
    unsafe { define_map(target, &[([u1, u2], stride, order)], points) }
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glMap2d(
    target: GLenum,
    u1: GLdouble,
    u2: GLdouble,
    ustride: GLint,
    uorder: GLint,
    v1: GLdouble,
    v2: GLdouble,
    vstride: GLint,
    vorder: GLint,
    points: *const GLdouble,
) {
    // SAFETY: the program gives all the control points.
    unsafe { define_map(target, &[([u1, u2], ustride, uorder), ([v1, v2], vstride, vorder)], points) }
}

#[unsafe(no_mangle)]
pub extern "system" fn glMapGrid1d(un: GLint, u1: GLdouble, u2: GLdouble) {
    listable(move |gl| gl.state.grids.set_curve((un, [u1, u2].map(f64::to_f32))));
}

#[unsafe(no_mangle)]
pub extern "system" fn glMapGrid2d(un: GLint, u1: GLdouble, u2: GLdouble, vn: GLint, v1: GLdouble, v2: GLdouble) {
    listable(move |gl| gl.state.grids.set_surface((un, [u1, u2].map(f64::to_f32)), (vn, [v1, v2].map(f64::to_f32))));
}

#[inline(always)]
pub(super) fn glEvalCoord<T: Number, const N: usize>(at: [T; N]) {
    vertex_command(match at.map(T::to_f32)[..] {
        [u, v] => VertexCommand::SurfaceCoordinate([u, v]),
        _ => VertexCommand::CurveCoordinate(at[0].to_f32()),
    });
}

#[unsafe(no_mangle)]
pub extern "system" fn glEvalPoint1(i: GLint) {
    vertex_command(VertexCommand::CurvePoint(i));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEvalPoint2(i: GLint, j: GLint) {
    vertex_command(VertexCommand::SurfacePoint([i, j]));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEvalMesh1(mode: GLenum, i1: GLint, i2: GLint) {
    listable(move |gl| gl.evaluate_curve_mesh(mode, i1..=i2));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEvalMesh2(mode: GLenum, i1: GLint, i2: GLint, j1: GLint, j2: GLint) {
    listable(move |gl| gl.evaluate_surface_mesh(mode, i1..=i2, j1..=j2));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMapfv(target: GLenum, query: GLenum, v: *mut GLfloat) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { get_map(gl, target, query, GLsizei::MAX, v) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnMapfvARB(target: GLenum, query: GLenum, bufSize: GLsizei, v: *mut GLfloat) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { get_map(gl, target, query, bufSize, v) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMapdv(target: GLenum, query: GLenum, v: *mut GLdouble) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { get_map(gl, target, query, GLsizei::MAX, v) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnMapdvARB(target: GLenum, query: GLenum, bufSize: GLsizei, v: *mut GLdouble) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { get_map(gl, target, query, bufSize, v) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetMapiv(target: GLenum, query: GLenum, v: *mut GLint) {
    // SAFETY: the program has room for the answer.
    immediate(|gl| unsafe { get_map(gl, target, query, GLsizei::MAX, v) });
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glGetnMapivARB(target: GLenum, query: GLenum, bufSize: GLsizei, v: *mut GLint) {
    // SAFETY: the program has room for `bufSize` bytes.
    immediate(|gl| unsafe { get_map(gl, target, query, bufSize, v) });
}

/// Each axis is a domain, a stride and an order.
unsafe fn define_map<T: Number>(target: GLenum, axes: &[([T; 2], GLint, GLint)], points: *const T) {
    let value = |index: usize| {
        ensure!(!points.is_null(), GL_INVALID_VALUE, "the pointer is null");
        // SAFETY: the caller's promise; the strides and orders have been checked.
        Ok(unsafe { points.add(index).read_unaligned() }.to_f32())
    };
    let axes: Vec<_> = axes.iter().map(|&(domain, stride, order)| (domain.map(T::to_f32), stride, order)).collect();
    let definition = contained(None, || Some(MapDefinition::new(target, &axes, value)));
    if let Some(definition) = definition {
        listable_as("glMap", move |gl| gl.define_map(definition.as_ref().map_err(Clone::clone)?));
    }
}

unsafe fn get_map<T: Answer>(gl: &Context, target: GLenum, query: GLenum, room: GLsizei, out: *mut T) -> GlResult {
    let values = gl.query_map(target, query)?;
    let needed = values.len() * size_of::<T>();
    ensure!(needed as i64 <= room.into(), GL_INVALID_OPERATION, "the answer needs {needed} bytes, not {room}");
    // SAFETY: the caller's promise.
    unsafe { client::write(out, values.into_iter().map(|value| T::convert(value.into(), Meaning::Number))) };
    Ok(())
}
