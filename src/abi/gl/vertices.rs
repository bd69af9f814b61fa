//! Primitives, vertices and their attributes. Each generic function stands for its whole typed family.

use crate::abi::prelude::*;
use crate::context::VertexCommand;
use crate::context::geometry::{generic_index, texture_unit};
use crate::vertex::{Attribute, Element, Vec4};

#[unsafe(no_mangle)]
pub extern "system" fn glBegin(mode: GLenum) {
    anywhere(|gl| gl.submit(VertexCommand::Begin(mode)));
}

#[unsafe(no_mangle)]
pub extern "system" fn glEnd() {
    anywhere(|gl| gl.submit(VertexCommand::End));
}

#[unsafe(no_mangle)]
pub extern "system" fn glPrimitiveRestartNV() {
    anywhere(|gl| gl.submit(VertexCommand::Restart));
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

#[inline(always)]
pub(super) fn glVertexAttrib<T: Number, const N: usize>(index: GLuint, components: [T; N]) {
    set_generic(index, padded(components, T::to_f32));
}

#[inline(always)]
pub(super) fn glVertexAttrib4N<T: Number>(index: GLuint, components: [T; 4]) {
    set_generic(index, components.map(T::normalized));
}

#[inline(always)]
pub(super) fn glVertexAttribI<T: Into<i64> + Copy, const N: usize>(index: GLuint, components: [T; N]) {
    let integers = std::array::from_fn(|at| components.get(at).map_or([0, 0, 0, 1][at], |&value| value.into()));
    set_generic(index, integers.map(|integer| f32::from_bits(integer as u32)));
}

pub(super) fn glVertexP<const N: usize>(r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glVertexP", r#type, word, false, glVertex);
}

pub(super) fn glNormalP<const N: usize>(r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glNormalP", r#type, word, true, |value| set(Attribute::NORMAL, value));
}

pub(super) fn glColorP<const N: usize>(r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glColorP", r#type, word, true, glColor);
}

pub(super) fn glSecondaryColorP<const N: usize>(r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glSecondaryColorP", r#type, word, true, |value| set(Attribute::SECONDARY_COLOR, value));
}

pub(super) fn glTexCoordP<const N: usize>(r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glTexCoordP", r#type, word, false, glTexCoord);
}

pub(super) fn glMultiTexCoordP<const N: usize>(texture: GLenum, r#type: GLenum, [word]: [GLuint; 1]) {
    unpacked::<N>("glMultiTexCoordP", r#type, word, false, |value| glMultiTexCoord(texture, value));
}

pub(super) fn glVertexAttribP<const N: usize>(
    index: GLuint,
    r#type: GLenum,
    normalized: GLboolean,
    [word]: [GLuint; 1],
) {
    unpacked::<N>("glVertexAttribP", r#type, word, normalized != 0, |value| set_generic(index, value));
}

/// Hands on the first `N` components of a packed word.
fn unpacked<const N: usize>(
    command: &'static str,
    element: GLenum,
    word: GLuint,
    normalized: bool,
    give: impl FnOnce(Vec4),
) {
    let unpacked = guarded(command, |gl| match Element::from_gl(element).filter(|element| element.is_packed()) {
        Some(element) => Ok(Some(element.unpack(word, normalized))),
        None => gl.fail_or_defer(command, unknown(element, "packed type")).map(|()| None),
    });
    if let Some(all) = unpacked {
        give(padded::<_, N>(std::array::from_fn(|at| all[at]), f32::to_f32));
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

#[inline(always)]
fn set_generic(index: GLuint, value: Vec4) {
    const COMMAND: &str = "glVertexAttrib";
    match index as usize {
        0 => vertex_command(VertexCommand::FirstGeneric(value)),
        index @ ..Attribute::GENERIC_COUNT => set(Attribute::generic_array(index), value),
        _ => guarded(COMMAND, |gl| generic_index(index).map(drop).or_else(|error| gl.fail_or_defer(COMMAND, error))),
    }
}
