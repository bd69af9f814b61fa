//! Vertex arrays. Draws reach outside the arrays only while all of them are in buffer objects, which have sizes.

use std::ffi::c_void;

use relicgl::*;

use super::geometry::PRIMITIVES;
use super::shaders::may_shade_vertices;
use super::textures::UNITS;
use super::{Program, Step, integer};

/// Each format of `glInterleavedArrays`, in order, has this many bytes (table 2.5).
const INTERLEAVED_SIZES: [GLsizei; 14] = [8, 12, 12, 16, 24, 24, 40, 20, 32, 24, 32, 32, 48, 60];

pub const STEPS: &[Step] = &[
    |p| set_array(p, GL_VERTEX_ARRAY),
    |p| set_array(p, GL_VERTEX_ARRAY),
    |p| {
        let array = p.pick(&[GL_NORMAL_ARRAY, GL_INDEX_ARRAY, GL_EDGE_FLAG_ARRAY, GL_FOG_COORD_ARRAY]);
        set_array(p, array);
    },
    |p| {
        let array = p.pick(&[GL_COLOR_ARRAY, GL_SECONDARY_COLOR_ARRAY, GL_TEXTURE_COORD_ARRAY]);
        set_array(p, array);
    },
    |p| {
        let index = p.below(INTERLEAVED_SIZES.len());
        let (stride, pointer) = array_memory(p, INTERLEAVED_SIZES[index]);
        gl!(glInterleavedArrays(GL_V2F + index as GLenum, stride, pointer));
    },
    |p| gl!(glClientActiveTexture(p.among(UNITS))),
    |p| gl!(glDisableClientState(p.among(&[(GL_VERTEX_ARRAY, GL_EDGE_FLAG_ARRAY)]))),
    |p| {
        let (first, count) = p.elements();
        if p.one_in(2) { gl!(glUnlockArraysEXT()) } else { gl!(glLockArraysEXT(first, count)) }
    },
    |p| {
        let (first, count) = p.elements();
        gl!(glDrawArrays(p.among(PRIMITIVES), first, count));
    },
    |p| {
        let (first, count) = p.elements();
        gl!(glMultiDrawArrays(p.among(PRIMITIVES), p.values(2, |_| first), p.values(2, |_| count), 2));
    },
    draw_elements,
    draw_elements,
];

impl Program<'_> {
    pub fn element(&mut self) -> GLint {
        if self.has_client_arrays { (GLint::from(self.byte()) * 5) % self.array_length } else { self.count(99) }
    }

    /// The first and the count. They often end with the array.
    pub fn elements(&mut self) -> (GLint, GLsizei) {
        let first = self.element();
        match self.has_client_arrays {
            true => (first, self.array_length - first - self.pick(&[0, 0, 1, 2])),
            false if may_shade_vertices() => (first, self.count(99).min(99)),
            false => (first, self.count(99)),
        }
    }
}

/// A stride and a pointer, for elements of this many bytes.
fn array_memory(p: &mut Program, size: GLsizei) -> (GLsizei, *mut c_void) {
    let stride = if p.one_in(3) { p.count(70) } else { 0 };
    let step = i128::from(if stride == 0 { size } else { stride });
    let pointer = p.pointer(GL_ARRAY_BUFFER_BINDING, |p| {
        p.has_client_arrays = true;
        p.bytes(step * i128::from(p.array_length - 1) + i128::from(size))
    });
    (stride, pointer)
}

fn set_array(p: &mut Program, array: GLenum) {
    let size = match array {
        GL_NORMAL_ARRAY => 3,
        GL_INDEX_ARRAY | GL_EDGE_FLAG_ARRAY | GL_FOG_COORD_ARRAY => 1,
        _ => p.pick(&[2, 3, 3, 4, 4, 1, 0, 5]),
    };
    let (r#type, bytes) = match p.below(12) {
        _ if array == GL_EDGE_FLAG_ARRAY => (GL_UNSIGNED_BYTE, 1),
        index @ 0..6 => (GL_BYTE + index as GLenum, 1 << (index / 2)),
        6 => (GL_DOUBLE, 8),
        7 => (GL_2_BYTES, 0),
        _ => (GL_FLOAT, 4),
    };
    let (stride, pointer) = array_memory(p, size * bytes);
    match array {
        GL_VERTEX_ARRAY => gl!(glVertexPointer(size, r#type, stride, pointer)),
        GL_NORMAL_ARRAY => gl!(glNormalPointer(r#type, stride, pointer)),
        GL_COLOR_ARRAY => gl!(glColorPointer(size, r#type, stride, pointer)),
        GL_SECONDARY_COLOR_ARRAY => gl!(glSecondaryColorPointer(size, r#type, stride, pointer)),
        GL_INDEX_ARRAY => gl!(glIndexPointer(r#type, stride, pointer)),
        GL_EDGE_FLAG_ARRAY => gl!(glEdgeFlagPointer(stride, pointer)),
        GL_FOG_COORD_ARRAY => gl!(glFogCoordPointer(r#type, stride, pointer)),
        _ => gl!(glTexCoordPointer(size, r#type, stride, pointer)),
    }
    gl!(glEnableClientState(array));
}

fn draw_elements(p: &mut Program) {
    if p.has_client_arrays && integer(GL_ELEMENT_ARRAY_BUFFER_BINDING) != Some(0) {
        return;
    }
    let (mode, r#type) = (p.among(PRIMITIVES), p.of(&[GL_UNSIGNED_BYTE, GL_UNSIGNED_SHORT, GL_UNSIGNED_INT]));
    let count = p.pick(&[-1, 0, 1, 3, 4, 6, 7, 12, 24]);
    let indices = p.pointer(GL_ELEMENT_ARRAY_BUFFER_BINDING, |p| match r#type {
        GL_UNSIGNED_BYTE => p.values(count, |p| p.element() as u8).cast(),
        GL_UNSIGNED_SHORT => p.values(count, |p| p.element() as u16).cast(),
        _ => p.values(count, Program::element).cast(),
    });
    match p.below(3) {
        0 => gl!(glDrawElements(mode, count, r#type, indices)),
        1 => gl!(glDrawRangeElements(mode, p.name(), p.bits(), count, r#type, indices)),
        _ => gl!(glMultiDrawElements(mode, p.values(2, |_| count), r#type, p.values(2, |_| indices.cast_const()), 2)),
    }
}
