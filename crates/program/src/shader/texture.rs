//! Texture operations.

use crate::builder::Type;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Target {
    D1,
    D2,
    D3,
    Cube,
    Rectangle,
    D1Array,
    D2Array,
    Buffer,
    D2Multisample,
    D2MultisampleArray,
}

impl Target {
    /// The coordinates that have derivatives.
    pub fn dimension_count(self) -> usize {
        match self {
            Self::D1 | Self::D1Array | Self::Buffer => 1,
            Self::D2 | Self::Rectangle | Self::D2Array | Self::D2Multisample | Self::D2MultisampleArray => 2,
            Self::D3 | Self::Cube => 3,
        }
    }

    /// Those, and then the layer of an array.
    pub fn coordinate_count(self) -> usize {
        self.dimension_count() + usize::from(matches!(self, Self::D1Array | Self::D2Array | Self::D2MultisampleArray))
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Sampler {
    /// In GLSL, the linker's number for the sampler uniform. In assembly, the texture image unit.
    pub index: u16,
    pub target: Target,
    pub is_shadow: bool,
    /// Of the texels.
    pub ty: Type,
}

/// How a lookup finds its level of detail, and so what its last inputs are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Lod {
    /// None: from the quad's differences. Outside the fragment stage the level of detail is zero.
    Implicit,
    /// One, which is added to that.
    Bias,
    /// One.
    Explicit,
    /// The derivative of each dimension in x, and then of each in y.
    Gradients,
}

/// In texels.
pub type TexelOffset = [i8; 3];
