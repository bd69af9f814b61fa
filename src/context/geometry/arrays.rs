//! The state of the vertex arrays (section 2.8).

use std::ops::RangeInclusive;
use std::sync::Arc;

use super::texture_unit;
use crate::context::buffers::{Binding, BufferObject, name_of};
use crate::context::prelude::*;
use crate::vertex::Element::{self, *};
use crate::vertex::{ArrayFormat, Attribute, AttributeSet};

gl_enum!(Element, "array type" {
    GL_BYTE => Byte,
    GL_UNSIGNED_BYTE => UnsignedByte,
    GL_SHORT => Short,
    GL_UNSIGNED_SHORT => UnsignedShort,
    GL_INT => Int,
    GL_UNSIGNED_INT => UnsignedInt,
    GL_FLOAT => Float,
    GL_DOUBLE => Double,
});

/// One row of table 2.4, with the names of its state.
struct Kind {
    /// For texture coordinates, that of the first unit.
    attribute: Attribute,
    sizes: RangeInclusive<GLint>,
    elements: &'static [Element],
    normalized: bool,
    capability: GLenum,
    /// Size, type, stride, pointer, buffer binding and EXT_vertex_array's count; `GL_NONE` where there is none.
    names: [GLenum; 6],
}

const ANY: &[Element] = &[Byte, UnsignedByte, Short, UnsignedShort, Int, UnsignedInt, Float, Double];
const COORDINATES: &[Element] = &[Short, Int, Float, Double];

#[rustfmt::skip]
const KINDS: [Kind; 8] = [
    Kind { attribute: Attribute::POSITION, sizes: 2..=4, elements: COORDINATES, normalized: false, capability: GL_VERTEX_ARRAY,
        names: [GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE, GL_VERTEX_ARRAY_POINTER,
            GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_COUNT_EXT] },
    Kind { attribute: Attribute::NORMAL, sizes: 3..=3, elements: &[Byte, Short, Int, Float, Double], normalized: true,
        capability: GL_NORMAL_ARRAY,
        names: [GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_POINTER,
            GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_COUNT_EXT] },
    Kind { attribute: Attribute::COLOR, sizes: 3..=4, elements: ANY, normalized: true, capability: GL_COLOR_ARRAY,
        names: [GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE, GL_COLOR_ARRAY_POINTER,
            GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_COUNT_EXT] },
    Kind { attribute: Attribute::SECONDARY_COLOR, sizes: 3..=3, elements: ANY, normalized: true,
        capability: GL_SECONDARY_COLOR_ARRAY,
        names: [GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
            GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_NONE] },
    Kind { attribute: Attribute::FOG, sizes: 1..=1, elements: &[Float, Double], normalized: false,
        capability: GL_FOG_COORD_ARRAY,
        names: [GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_POINTER,
            GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_NONE] },
    Kind { attribute: Attribute::INDEX, sizes: 1..=1, elements: &[UnsignedByte, Short, Int, Float, Double],
        normalized: false, capability: GL_INDEX_ARRAY,
        names: [GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_POINTER,
            GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_COUNT_EXT] },
    Kind { attribute: Attribute::EDGE_FLAG, sizes: 1..=1, elements: &[UnsignedByte], normalized: false,
        capability: GL_EDGE_FLAG_ARRAY,
        names: [GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER,
            GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_COUNT_EXT] },
    Kind { attribute: Attribute::texcoord(0), sizes: 1..=4, elements: COORDINATES, normalized: false,
        capability: GL_TEXTURE_COORD_ARRAY,
        names: [GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
            GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_COUNT_EXT] },
];

const POINTER: usize = 3;

#[derive(Clone)]
pub struct Array {
    pub format: ArrayFormat,
    /// As given: zero for tightly packed vertices.
    stride: usize,
    /// An address, or an offset into `buffer`.
    pub start: usize,
    pub buffer: Binding,
    count: GLsizei,
}

impl Array {
    pub fn step(&self) -> usize {
        if self.stride == 0 { self.format.vertex_size() } else { self.stride }
    }
}

#[derive(Clone)]
pub struct Arrays {
    /// By attribute number.
    arrays: [Array; Attribute::ARRAY_COUNT],
    pub(super) enabled: AttributeSet,
    active_unit: usize,
    /// The first element and count of EXT_compiled_vertex_array. Reading the arrays anew is always allowed.
    locked: Option<[GLint; 2]>,
}

impl Default for Arrays {
    fn default() -> Self {
        let arrays = std::array::from_fn(|number| {
            let kind = &KINDS[number.min(KINDS.len() - 1)];
            let element = if kind.elements.contains(&Float) { Float } else { UnsignedByte };
            let format = ArrayFormat { element, components: *kind.sizes.end() as usize, normalized: kind.normalized };
            Array { format, stride: 0, start: 0, buffer: None, count: 0 }
        });
        Self { arrays, enabled: AttributeSet::EMPTY, active_unit: 0, locked: None }
    }
}

fn kind_of(capability: GLenum) -> GlResult<&'static Kind> {
    KINDS.iter().find(|kind| kind.capability == capability).ok_or_else(|| unknown(capability, "array"))
}

impl Arrays {
    pub(super) fn get(&self, attribute: Attribute) -> &Array {
        &self.arrays[attribute.number()]
    }

    fn attribute(&self, kind: &Kind) -> Attribute {
        if kind.capability == GL_TEXTURE_COORD_ARRAY { Attribute::texcoord(self.active_unit) } else { kind.attribute }
    }

    pub fn set_enabled(&mut self, capability: GLenum, on: bool) -> GlResult {
        let member = AttributeSet::only(self.attribute(kind_of(capability)?));
        self.enabled = if on { self.enabled | member } else { self.enabled & !member };
        Ok(())
    }

    pub fn is_enabled(&self, capability: GLenum) -> Option<bool> {
        KINDS.iter().find(|kind| kind.capability == capability).map(|kind| self.enabled.contains(self.attribute(kind)))
    }

    pub fn set_active_unit(&mut self, name: GLenum) -> GlResult {
        self.active_unit = texture_unit(name).ok_or_else(|| unknown(name, "texture unit"))?;
        Ok(())
    }

    pub fn lock(&mut self, first: GLint, count: GLsizei) -> GlResult {
        ensure!(first >= 0 && count > 0, GL_INVALID_VALUE, "{count} elements from {first} are no range");
        ensure!(self.locked.is_none(), GL_INVALID_OPERATION, "the arrays are already locked");
        self.locked = Some([first, count]);
        Ok(())
    }

    pub fn unlock(&mut self) -> GlResult {
        ensure!(self.locked.take().is_some(), GL_INVALID_OPERATION, "the arrays are not locked");
        Ok(())
    }

    /// The array's offset means nothing without its buffer, so it must not be taken for an address.
    pub fn forget_buffer(&mut self, deleted: &Arc<BufferObject>) {
        for array in &mut self.arrays {
            if array.buffer.take_if(|buffer| Arc::ptr_eq(buffer, deleted)).is_some() {
                array.start = 0;
            }
        }
    }

    /// The array that a state name belongs to, and the name's place in [`Kind::names`].
    fn find(&self, pname: GLenum) -> Option<(&Array, usize)> {
        let place = |kind: &Kind| kind.names.iter().position(|&name| name == pname && name != GL_NONE);
        KINDS.iter().find_map(|kind| Some((self.get(self.attribute(kind)), place(kind)?)))
    }

    pub fn query_pointer(&self, pname: GLenum) -> Option<usize> {
        self.find(pname).filter(|&(_, place)| place == POINTER).map(|(array, _)| array.start)
    }

    pub fn query(&self, pname: GLenum) -> Option<Value> {
        Some(match pname {
            GL_CLIENT_ACTIVE_TEXTURE => (GL_TEXTURE0 + self.active_unit as GLenum).into(),
            GL_ARRAY_ELEMENT_LOCK_FIRST_EXT => self.locked.unwrap_or_default()[0].into(),
            GL_ARRAY_ELEMENT_LOCK_COUNT_EXT => self.locked.unwrap_or_default()[1].into(),
            // Draws of any size are cut into meshes, so none is too large to be quick.
            GL_MAX_ELEMENTS_VERTICES | GL_MAX_ELEMENTS_INDICES => (1 << 20).into(),
            _ => {
                let (Array { format, stride, buffer, count, .. }, place) = self.find(pname)?;
                let (size, element) = (format.components.into(), format.element.into());
                [Some(size), Some(element), Some((*stride).into()), None, Some(name_of(buffer)), Some((*count).into())]
                    [place]?
            }
        })
    }
}

impl Context {
    /// `gl*Pointer`, for the array that `capability` enables.
    pub fn set_array(
        &mut self,
        capability: GLenum,
        size: GLint,
        element: GLenum,
        stride: GLsizei,
        start: usize,
    ) -> GlResult {
        let kind = kind_of(capability)?;
        ensure!(kind.sizes.contains(&size), GL_INVALID_VALUE, "the size must lie in {:?}, not be {size}", kind.sizes);
        let stride = non_negative(stride, "the stride")?;
        let known = Element::from_gl(element).filter(|element| kind.elements.contains(element));
        let element = known.ok_or_else(|| unknown(element, "type for this array"))?;

        let format = ArrayFormat { element, components: size as usize, normalized: kind.normalized };
        let array = Array { format, stride, start, buffer: self.buffer_bindings.array.clone(), count: 0 };
        self.arrays.arrays[self.arrays.attribute(kind).number()] = array;
        Ok(())
    }

    /// EXT_vertex_array's `gl*PointerEXT`, which also says how many elements will not change.
    pub fn set_counted_array(
        &mut self,
        capability: GLenum,
        [size, stride, count]: [GLint; 3],
        element: GLenum,
        start: usize,
    ) -> GlResult {
        non_negative(count, "the count")?;
        self.set_array(capability, size, element, stride, start)?;
        self.arrays.arrays[self.arrays.attribute(kind_of(capability)?).number()].count = count;
        Ok(())
    }
}
