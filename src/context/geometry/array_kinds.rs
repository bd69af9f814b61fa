//! What each vertex array may hold, and the names of its state (table 2.4).

use std::ops::RangeInclusive;

use crate::context::prelude::*;
use crate::context::profile::Profile;
use crate::vertex::Conversion::{self, Normalized, Plain};
use crate::vertex::Element::{self, *};
use crate::vertex::{ArrayFormat, Attribute};

gl_enum!(Element, "array type" {
    GL_BYTE => Byte,
    GL_UNSIGNED_BYTE => UnsignedByte,
    GL_SHORT => Short,
    GL_UNSIGNED_SHORT => UnsignedShort,
    GL_INT => Int,
    GL_UNSIGNED_INT => UnsignedInt,
    GL_FLOAT => Float,
    GL_DOUBLE => Double,
    GL_HALF_FLOAT => HalfFloat,
    GL_FIXED => Fixed,
    GL_INT_2_10_10_10_REV => Packed,
    GL_UNSIGNED_INT_2_10_10_10_REV => UnsignedPacked,
});

pub struct ArrayKind {
    /// Where there are several, the first.
    pub attribute: Attribute,
    sizes: RangeInclusive<GLint>,
    elements: &'static [Element],
    conversion: Conversion,
    pub capability: GLenum,
    /// Size, type, stride, pointer, buffer binding and EXT_vertex_array's count; `GL_NONE` where there is none.
    pub names: [GLenum; 6],
}

const ANY: &[Element] =
    &[Byte, UnsignedByte, Short, UnsignedShort, Int, UnsignedInt, Float, Double, HalfFloat, Packed, UnsignedPacked];
const INTEGERS: &[Element] = ANY.split_at(6).0;
const COORDINATES: &[Element] = &[Short, Int, Float, Double, HalfFloat, Packed, UnsignedPacked];

#[rustfmt::skip]
pub const CONVENTIONAL: [ArrayKind; 8] = [
    ArrayKind { attribute: Attribute::POSITION, sizes: 2..=4, elements: COORDINATES, conversion: Plain, capability: GL_VERTEX_ARRAY,
        names: [GL_VERTEX_ARRAY_SIZE, GL_VERTEX_ARRAY_TYPE, GL_VERTEX_ARRAY_STRIDE, GL_VERTEX_ARRAY_POINTER,
            GL_VERTEX_ARRAY_BUFFER_BINDING, GL_VERTEX_ARRAY_COUNT_EXT] },
    ArrayKind { attribute: Attribute::NORMAL, sizes: 3..=3, elements: &[Byte, Short, Int, Float, Double, HalfFloat, Packed, UnsignedPacked],
        conversion: Normalized, capability: GL_NORMAL_ARRAY,
        names: [GL_NONE, GL_NORMAL_ARRAY_TYPE, GL_NORMAL_ARRAY_STRIDE, GL_NORMAL_ARRAY_POINTER,
            GL_NORMAL_ARRAY_BUFFER_BINDING, GL_NORMAL_ARRAY_COUNT_EXT] },
    ArrayKind { attribute: Attribute::COLOR, sizes: 3..=4, elements: ANY, conversion: Normalized, capability: GL_COLOR_ARRAY,
        names: [GL_COLOR_ARRAY_SIZE, GL_COLOR_ARRAY_TYPE, GL_COLOR_ARRAY_STRIDE, GL_COLOR_ARRAY_POINTER,
            GL_COLOR_ARRAY_BUFFER_BINDING, GL_COLOR_ARRAY_COUNT_EXT] },
    ArrayKind { attribute: Attribute::SECONDARY_COLOR, sizes: 3..=3, elements: ANY, conversion: Normalized,
        capability: GL_SECONDARY_COLOR_ARRAY,
        names: [GL_SECONDARY_COLOR_ARRAY_SIZE, GL_SECONDARY_COLOR_ARRAY_TYPE, GL_SECONDARY_COLOR_ARRAY_STRIDE,
            GL_SECONDARY_COLOR_ARRAY_POINTER, GL_SECONDARY_COLOR_ARRAY_BUFFER_BINDING, GL_NONE] },
    ArrayKind { attribute: Attribute::FOG, sizes: 1..=1, elements: &[Float, Double, HalfFloat], conversion: Plain,
        capability: GL_FOG_COORD_ARRAY,
        names: [GL_NONE, GL_FOG_COORD_ARRAY_TYPE, GL_FOG_COORD_ARRAY_STRIDE, GL_FOG_COORD_ARRAY_POINTER,
            GL_FOG_COORD_ARRAY_BUFFER_BINDING, GL_NONE] },
    ArrayKind { attribute: Attribute::INDEX, sizes: 1..=1, elements: &[UnsignedByte, Short, Int, Float, Double],
        conversion: Plain, capability: GL_INDEX_ARRAY,
        names: [GL_NONE, GL_INDEX_ARRAY_TYPE, GL_INDEX_ARRAY_STRIDE, GL_INDEX_ARRAY_POINTER,
            GL_INDEX_ARRAY_BUFFER_BINDING, GL_INDEX_ARRAY_COUNT_EXT] },
    ArrayKind { attribute: Attribute::EDGE_FLAG, sizes: 1..=1, elements: &[UnsignedByte], conversion: Plain,
        capability: GL_EDGE_FLAG_ARRAY,
        names: [GL_NONE, GL_NONE, GL_EDGE_FLAG_ARRAY_STRIDE, GL_EDGE_FLAG_ARRAY_POINTER,
            GL_EDGE_FLAG_ARRAY_BUFFER_BINDING, GL_EDGE_FLAG_ARRAY_COUNT_EXT] },
    ArrayKind { attribute: Attribute::texcoord(0), sizes: 1..=4, elements: COORDINATES, conversion: Plain,
        capability: GL_TEXTURE_COORD_ARRAY,
        names: [GL_TEXTURE_COORD_ARRAY_SIZE, GL_TEXTURE_COORD_ARRAY_TYPE, GL_TEXTURE_COORD_ARRAY_STRIDE,
            GL_TEXTURE_COORD_ARRAY_POINTER, GL_TEXTURE_COORD_ARRAY_BUFFER_BINDING, GL_TEXTURE_COORD_ARRAY_COUNT_EXT] },
];

impl ArrayKind {
    pub fn conventional(capability: GLenum) -> GlResult<&'static Self> {
        CONVENTIONAL.iter().find(|kind| kind.capability == capability).ok_or_else(|| unknown(capability, "array"))
    }

    pub const fn generic(conversion: Conversion) -> Self {
        Self {
            attribute: Attribute::generic_array(0),
            sizes: 1..=4,
            elements: if matches!(conversion, Conversion::None) { INTEGERS } else { ANY },
            conversion,
            capability: GL_VERTEX_ATTRIB_ARRAY_ENABLED,
            names: [
                GL_VERTEX_ATTRIB_ARRAY_SIZE,
                GL_VERTEX_ATTRIB_ARRAY_TYPE,
                GL_VERTEX_ATTRIB_ARRAY_STRIDE,
                GL_VERTEX_ATTRIB_ARRAY_POINTER,
                GL_VERTEX_ATTRIB_ARRAY_BUFFER_BINDING,
                GL_NONE,
            ],
        }
    }

    pub fn initial_format(&self) -> ArrayFormat {
        let element = if self.elements.contains(&Float) { Float } else { UnsignedByte };
        ArrayFormat { element, components: *self.sizes.end() as usize, conversion: self.conversion, is_bgra: false }
    }

    /// Checks the arguments of `gl*Pointer`.
    pub fn format(&self, size: GLint, element: GLenum, profile: &Profile) -> GlResult<ArrayFormat> {
        let Self { attribute, ref sizes, elements, conversion, .. } = *self;
        let takes_any = attribute.is_generic() && conversion != Conversion::None;
        let is_color = matches!(attribute, Attribute::COLOR | Attribute::SECONDARY_COLOR);
        let has_shaders = profile.shading_language().is_some();
        let is_bgra = size == GL_BGRA as GLint && (takes_any || is_color) && has_shaders && !profile.is_es();
        // Both packed types, and halves, came to pixels before they came to vertices.
        let is_offered = |element: &Element| match element {
            Packed | UnsignedPacked => profile.has(GL_INT_2_10_10_10_REV) && elements.contains(element),
            HalfFloat => has_shaders && elements.contains(element),
            Fixed => takes_any && profile.has(GL_FIXED),
            _ => profile.has(element.to_gl()) && elements.contains(element),
        };
        let known = Element::from_gl(element).filter(is_offered);
        let is_whole_word = size == 4 && known.is_some_and(Element::is_packed);
        ensure!(
            is_bgra || is_whole_word || sizes.contains(&size),
            GL_INVALID_VALUE,
            "the size must lie in {sizes:?}, not be {size}"
        );
        let element = known.ok_or_else(|| unknown(element, "type for this array"))?;
        if is_bgra {
            let is_allowed = conversion == Normalized && (element == UnsignedByte || element.is_packed());
            ensure!(is_allowed, GL_INVALID_OPERATION, "GL_BGRA needs normalised unsigned bytes or a packed type");
        } else if element.is_packed() && attribute != Attribute::NORMAL {
            ensure!(size == 4, GL_INVALID_OPERATION, "a packed type has 4 components, not {size}");
        }
        Ok(ArrayFormat { element, components: if is_bgra { 4 } else { size as usize }, conversion, is_bgra })
    }
}
