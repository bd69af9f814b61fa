//! Primitives, vertices and their attributes. Each generic function stands for its whole typed family.

use crate::abi::prelude::*;
use crate::context::VertexCommand;
use crate::context::geometry::texture_unit;
use crate::vertex::{Attribute, Vec4};

#[unsafe(no_mangle)]
pub extern "system" fn glBegin(mode: GLenum) {
    anywhere(|gl| gl.submit(VertexCommand::Begin(mode)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnd() {
    anywhere(|gl| gl.submit(VertexCommand::End));
}

#[inline(always)]
pub(super) fn glVertex<T: Number, const N: usize>(coordinates: [T; N]) {
    vertex_command(VertexCommand::Vertex(padded(coordinates, T::to_f32)));
}

#[inline(always)]
pub(super) fn glNormal<T: Number>(components: [T; 3]) {
    set(Attribute::NORMAL, padded(components, T::normalized));
}

#[inline(always)]
pub(super) fn glColor<T: Number, const N: usize>(components: [T; N]) {
    set(Attribute::COLOR, padded(components, T::normalized));
}

#[inline(always)]
pub(super) fn glSecondaryColor<T: Number>(components: [T; 3]) {
    set(Attribute::SECONDARY_COLOR, padded(components, T::normalized));
}

#[inline(always)]
pub(super) fn glIndex<T: Number>(index: [T; 1]) {
    set(Attribute::INDEX, padded(index, T::to_f32));
}

#[inline(always)]
pub(super) fn glFogCoord<T: Number>(coordinate: [T; 1]) {
    set(Attribute::FOG, padded(coordinate, T::to_f32));
}

#[inline(always)]
pub(super) fn glTexCoord<T: Number, const N: usize>(coordinates: [T; N]) {
    set(Attribute::texcoord(0), padded(coordinates, T::to_f32));
}

#[inline(always)]
pub(super) fn glMultiTexCoord<T: Number, const N: usize>(target: GLenum, coordinates: [T; N]) {
    match texture_unit(target) {
        Some(unit) => set(Attribute::texcoord(unit), padded(coordinates, T::to_f32)),
        None => anywhere(|gl| gl.fail_or_defer("glMultiTexCoord", unknown(target, "texture unit"))),
    }
}

#[unsafe(no_mangle)]
pub extern "system" fn glEdgeFlag(flag: GLboolean) {
    set(Attribute::EDGE_FLAG, padded([flag], u8::to_f32));
}

#[unsafe(no_mangle)]
pub unsafe extern "system" fn glEdgeFlagv(flag: *const GLboolean) {
    // SAFETY: the pointer is null or to one flag.
    if let Some(&flag) = unsafe { flag.as_ref() } {
        glEdgeFlag(flag);
    }
}

#[inline(always)]
pub(super) fn glRect<T: Number>(corners: [T; 4]) {
    anywhere(|gl| gl.rectangle(corners.map(T::to_f32)));
}

#[inline(always)]
pub(super) fn glRasterPos<T: Number, const N: usize>(coordinates: [T; N]) {
    listable(move |gl| gl.set_raster_position(padded(coordinates, T::to_f32)));
}

#[inline(always)]
pub(super) fn glWindowPos<T: Number, const N: usize>(coordinates: [T; N]) {
    listable(move |gl| gl.set_window_position(padded(coordinates, T::to_f32)));
}

/// Missing components are those of (0, 0, 0, 1).
#[inline(always)]
fn padded<T: Copy, const N: usize>(given: [T; N], convert: impl Fn(T) -> f32) -> Vec4 {
    std::array::from_fn(|index| given.get(index).map_or([0.0, 0.0, 0.0, 1.0][index], |&value| convert(value)))
}

#[inline(always)]
fn set(attribute: Attribute, value: Vec4) {
    vertex_command(VertexCommand::Attribute(attribute, value));
}
