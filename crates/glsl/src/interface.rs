//! A linked program: its stages, and all that GL lets an application ask about it.

use std::collections::HashMap;
use std::sync::Arc;

use relicgl_program::shader::{self, Output, State};

use crate::dialect::Version;
use crate::log::Log;
use crate::stage::Stage;
use crate::types::{BasicType, Numeric, SamplerType};

/// What the application has asked of the next link. Names that the program lacks are ignored, except in `feedback`.
#[derive(Clone, Debug, Default)]
pub struct Bindings {
    /// From `glBindAttribLocation`. Of two for one name, the later counts.
    pub attributes: Vec<(String, u32)>,
    /// From `glBindFragDataLocationIndexed`. Of two for one name, the later counts.
    pub outputs: Vec<(String, ColorSlot)>,
    /// From `glTransformFeedbackVaryings`.
    pub feedback: Vec<String>,
    /// `GL_SEPARATE_ATTRIBS`.
    pub separate_feedback: bool,
}

/// The stages read their uniforms from numbered blocks: 0 is the default block, and `1 + i` is `blocks[i]`.
#[derive(Debug)]
pub struct Program {
    /// A stage that is absent is fixed function, and meets the others at the built-in varyings.
    pub vertex: Option<Arc<shader::Shader>>,
    pub geometry: Option<Arc<shader::Shader>>,
    pub fragment: Option<Arc<shader::Shader>>,
    /// The highest among its shaders.
    pub version: Version,
    /// In the order of `glGetActiveAttrib`.
    pub attributes: Vec<Attribute>,
    /// In the order of `glGetActiveUniform`.
    pub uniforms: Vec<Uniform>,
    /// By location, from 0. The elements of an array have consecutive locations.
    pub locations: Vec<UniformElement>,
    /// The default block as linking leaves it: initialisers, and otherwise zero.
    pub default_block: Vec<u32>,
    /// By the `index` of a stage's sampler. Only those that a stage still has after optimisation matter to a draw.
    pub samplers: Vec<Sampler>,
    /// What the context must copy into the default block before a draw.
    pub state: Vec<StateVector>,
    pub blocks: Vec<UniformBlock>,
    /// The fragment shader's own `out` variables.
    pub outputs: Vec<FragmentOutput>,
    /// In the order that was asked for.
    pub feedback: Vec<Capture>,
    /// Warnings.
    pub log: Log,
    /// Indices of `uniforms`, by their names without any last `[0]`.
    pub(crate) uniform_indices: HashMap<String, u32>,
}

/// An active input of the vertex stage.
#[derive(Clone, Debug, PartialEq)]
pub struct Attribute {
    /// Unlike a uniform's, it has no subscript.
    pub name: String,
    pub is_array: bool,
    pub ty: Numeric,
    /// The number of elements: 1 unless it is an array.
    pub size: u32,
    /// That of its first column. A built-in has none.
    pub location: Option<u32>,
}

/// An active uniform. Structures, and arrays of them, are expanded to their fields.
#[derive(Clone, Debug, PartialEq)]
pub struct Uniform {
    /// An array's ends in `[0]`.
    pub name: String,
    pub ty: BasicType,
    /// The number of elements: 1 unless it is an array.
    pub size: u32,
    pub is_array: bool,
    pub storage: UniformStorage,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum UniformStorage {
    /// `size * ty.components()` words of the default block, with no padding. A matrix is stored by column, a Boolean
    /// as 0 or 1, and a sampler as its texture image unit.
    Default { location: u32, offset: u32 },
    /// In `blocks[index]`, in bytes. A stride is 0 where it does not apply.
    Block { index: u32, offset: u32, array_stride: u32, matrix_stride: u32, is_row_major: bool },
    /// GL state, such as `gl_ModelViewMatrix`. It has no location.
    BuiltIn,
}

/// What a location names.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct UniformElement {
    /// An index of `uniforms`.
    pub uniform: u32,
    pub element: u32,
    /// The element's first word in the default block.
    pub offset: u32,
}

/// A sampler uniform, or one element of an array of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Sampler {
    pub ty: SamplerType,
    /// The word of the default block that holds its texture image unit.
    pub offset: u32,
}

/// Four words of the default block that hold GL state.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct StateVector {
    pub state: State,
    pub offset: u32,
}

/// An active uniform block, or one element of an array of them. Every layout is `std140`.
#[derive(Clone, Debug, PartialEq)]
pub struct UniformBlock {
    /// With its index, if it is an element.
    pub name: String,
    /// In bytes.
    pub size: u32,
    /// Indices of `uniforms`. The elements of an array of blocks share them.
    pub uniforms: std::ops::Range<u32>,
    /// By stage.
    pub referenced: [bool; 3],
}

/// A draw buffer, and which of blending's two sources.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct ColorSlot {
    pub location: u32,
    pub index: u32,
}

#[derive(Clone, Debug, PartialEq)]
pub struct FragmentOutput {
    /// An array's ends in `[0]`.
    pub name: String,
    pub size: u32,
    /// That of its first element.
    pub slot: ColorSlot,
}

/// A variable that transform feedback records.
#[derive(Clone, Debug, PartialEq)]
pub struct Capture {
    /// As it was asked for.
    pub name: String,
    pub ty: Numeric,
    pub size: u32,
    /// The words to write, in order. Each is among the outputs of the last stage before rasterisation.
    pub components: Vec<Output>,
}

impl Program {
    pub fn stage(&self, stage: Stage) -> Option<&Arc<shader::Shader>> {
        [&self.vertex, &self.geometry, &self.fragment][stage as usize].as_ref()
    }

    /// `glGetUniformLocation`.
    pub fn uniform_location(&self, name: &str) -> Option<u32> {
        let uniform = &self.uniforms[self.uniform_like(name)? as usize];
        let UniformStorage::Default { location, .. } = uniform.storage else { return None };
        Some(location + element(&uniform.name, uniform.size, name)?)
    }

    /// `glGetUniformIndices`.
    pub fn uniform_index(&self, name: &str) -> Option<u32> {
        self.uniform_like(name).filter(|&index| element(&self.uniforms[index as usize].name, 1, name).is_some())
    }

    /// The uniform that has this name but for its last subscript.
    fn uniform_like(&self, name: &str) -> Option<u32> {
        self.uniform_indices.get(subscripted(name).map_or(name, |(array, _)| array)).copied()
    }

    /// `glGetUniformBlockIndex`.
    pub fn block_index(&self, name: &str) -> Option<u32> {
        self.blocks
            .iter()
            .position(|block| block.name == name || block.name.strip_suffix("[0]") == Some(name))
            .map(|index| index as u32)
    }

    /// `glGetAttribLocation`.
    pub fn attribute_location(&self, name: &str) -> Option<u32> {
        self.attributes.iter().find_map(|attribute| {
            Some(
                attribute.location?
                    + element_of(&attribute.name, attribute.is_array, attribute.size, name)?
                        * u32::from(attribute.ty.columns),
            )
        })
    }

    /// `glGetFragDataLocation` and `glGetFragDataIndex`.
    pub fn output_slot(&self, name: &str) -> Option<ColorSlot> {
        self.outputs.iter().find_map(|output| {
            Some(ColorSlot {
                location: output.slot.location + element(&output.name, output.size, name)?,
                ..output.slot
            })
        })
    }
}

/// Which element of the resource `listed` the application's `name` means, if any.
fn element(listed: &str, size: u32, name: &str) -> Option<u32> {
    let array = listed.strip_suffix("[0]");
    element_of(array.unwrap_or(listed), array.is_some(), size, name)
}

fn element_of(base: &str, is_array: bool, size: u32, name: &str) -> Option<u32> {
    match subscripted(name) {
        Some((array, index)) => (is_array && array == base && index < size).then_some(index),
        None => (name == base).then_some(0),
    }
}

/// Splits `name[3]`. The index must be written plainly.
pub(crate) fn subscripted(name: &str) -> Option<(&str, u32)> {
    let (base, digits) = name.strip_suffix(']')?.rsplit_once('[')?;
    let is_plain = digits == "0" || digits.starts_with(|first| ('1'..='9').contains(&first));
    Some((base, digits.parse().ok().filter(|_| is_plain)?))
}
