//! Texture environments (section 3.8.13).

use crate::surface::Channels;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum EnvironmentMode {
    Replace,
    Modulate,
    Decal,
    Blend,
    Add,
    Combine,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineFunction {
    Replace,
    Modulate,
    Add,
    AddSigned,
    Interpolate,
    Subtract,
    Dot3Rgb,
    Dot3Rgba,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineSource {
    /// The stage's own.
    Texture,
    /// That of a unit, which must be one of the stages.
    Unit(usize),
    Constant,
    Primary,
    Previous,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CombineOperand {
    Color,
    OneMinusColor,
    Alpha,
    OneMinusAlpha,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Combiner {
    pub function: CombineFunction,
    pub sources: [CombineSource; 3],
    pub operands: [CombineOperand; 3],
    /// The result is multiplied by two to this power: 0, 1 or 2.
    pub shift: u32,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Environment {
    pub mode: EnvironmentMode,
    pub color: [f32; 4],
    pub rgb: Combiner,
    pub alpha: Combiner,
}

impl Combiner {
    /// The sources that the function reads.
    pub fn used_sources(&self) -> &[CombineSource] {
        &self.sources[..match self.function {
            CombineFunction::Replace => 1,
            CombineFunction::Interpolate => 3,
            _ => 2,
        }]
    }
}

impl Channels {
    /// Whether the specification defines `Decal` for it.
    pub(super) fn has_decal(self) -> bool {
        matches!(self, Self::Red | Self::Rg | Self::Rgb | Self::Rgba)
    }
}
