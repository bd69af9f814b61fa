//! Vertex array objects (ARB_vertex_array_object).

use std::sync::Arc;

use super::array_kinds::{ArrayKind, CONVENTIONAL};
use crate::context::buffers::{BufferBinding, BufferObject, unbind};
use crate::context::prelude::*;
use crate::vertex::{ArrayFormat, Attribute, AttributeSet, Conversion};

#[derive(Clone)]
pub struct Array {
    pub format: ArrayFormat,
    /// As given: zero for tightly packed vertices.
    pub stride: usize,
    /// An address, or an offset into `buffer`.
    pub start: usize,
    pub buffer: BufferBinding,
    /// EXT_vertex_array's.
    pub count: GLsizei,
    /// How many instances share an element, or zero if each vertex has its own.
    pub divisor: GLuint,
}

impl Array {
    pub fn step(&self) -> usize {
        if self.stride == 0 { self.format.vertex_size() } else { self.stride }
    }
}

#[derive(Clone)]
pub struct VertexArrayObject {
    pub(super) name: GLuint,
    /// By attribute number.
    pub(super) arrays: [Array; Attribute::ARRAY_COUNT],
    pub(super) enabled: AttributeSet,
    pub elements: BufferBinding,
}

impl VertexArrayObject {
    const GENERIC_ZERO: Attribute = Attribute::generic_array(0);

    pub(super) fn new(name: GLuint) -> Box<Self> {
        let arrays = std::array::from_fn(|number| {
            let format = match number < Self::GENERIC_ZERO.number() {
                true => CONVENTIONAL[number.min(CONVENTIONAL.len() - 1)].initial_format(),
                false => ArrayKind::generic(Conversion::Plain).initial_format(),
            };
            Array { format, stride: 0, start: 0, buffer: None, count: 0, divisor: 0 }
        });
        Box::new(Self { name, arrays, enabled: AttributeSet::EMPTY, elements: None })
    }

    pub(super) fn set_enabled(&mut self, array: Attribute, on: bool) {
        let member = AttributeSet::only(array);
        self.enabled = if on { self.enabled | member } else { self.enabled & !member };
    }

    /// The attributes that come from arrays.
    pub(super) fn supplied(&self) -> AttributeSet {
        match self.enabled.contains(Self::GENERIC_ZERO) {
            true => self.enabled & !AttributeSet::only(Self::GENERIC_ZERO) | AttributeSet::only(Attribute::POSITION),
            false => self.enabled,
        }
    }

    /// The array of an attribute that is [`supplied`](Self::supplied).
    pub(super) fn source(&self, attribute: Attribute) -> &Array {
        let is_replaced = attribute == Attribute::POSITION && self.enabled.contains(Self::GENERIC_ZERO);
        &self.arrays[if is_replaced { Self::GENERIC_ZERO } else { attribute }.number()]
    }

    /// An array's offset means nothing without its buffer, so it must not be taken for an address.
    pub fn forget_buffer(&mut self, deleted: &Arc<BufferObject>) {
        unbind(&mut self.elements, deleted);
        for array in &mut self.arrays {
            if unbind(&mut array.buffer, deleted) {
                array.start = 0;
            }
        }
    }
}
