//! What happens to a fragment, as plain data. The context leaves out whatever would have no effect.

use std::sync::Arc;
use std::sync::atomic::AtomicU64;

use super::{Environment, FragmentProgram, FragmentShader};
use crate::platform::memory::OutOfMemory;
use crate::program::RegisterFile;
use crate::simd::{Compare, pack_color};
use crate::surface::MAX_DRAW_BUFFERS;
use crate::texture::Texture;

pub type SampleCounter = AtomicU64;

pub struct Operations {
    /// It runs before the program, and takes the place of texturing, the colour sum and fog.
    pub shader: Option<FragmentShader>,
    /// It reads the state down to `alpha_test` as it runs.
    pub program: Arc<FragmentProgram>,
    /// Whether the "colour" is an index, in the low byte.
    pub indexed: bool,
    pub textures: Vec<TextureStage>,
    pub color_sum: bool,
    pub fog: Option<Fog>,
    pub alpha_test: Option<(Compare, f32)>,
    pub samples: SampleRules,
    /// For front and back faces.
    pub stencil: Option<[StencilTest; 2]>,
    pub depth: Option<DepthTest>,
    pub counter: Option<Arc<SampleCounter>>,
    pub merge: Merge,
    /// Bit `n` is set if draw buffer `n` is not blended, whatever `merge` says.
    pub unblended_targets: u8,
    /// The bits of a packed colour that may change in any draw buffer, and in each.
    pub color_mask: u32,
    pub color_masks: [u32; MAX_DRAW_BUFFERS],
    /// Bit `n` is set if colours are encoded as sRGB for draw buffer `n`.
    pub srgb_targets: u8,
}

impl Operations {
    /// Whether a pixel rectangle's colours must come as floats.
    pub fn is_deep(&self) -> bool {
        self.program.is_deep
    }

    pub fn reserve_registers(&self, registers: &mut RegisterFile) -> Result<(), OutOfMemory> {
        registers.reserve(self.program.first_register, &self.program.code)?;
        self.shader.as_ref().map_or(Ok(()), |shader| registers.reserve(0, &shader.bound.shader.program))
    }

    #[inline(always)]
    pub(super) fn merge_for(&self, draw_buffer: usize) -> &Merge {
        match self.merge {
            Merge::Blend(_) if self.unblended_targets & 1 << draw_buffer != 0 => &Merge::Replace,
            _ => &self.merge,
        }
    }

    pub fn converts_srgb(&self, draw_buffer: usize) -> bool {
        self.srgb_targets & 1 << draw_buffer != 0
    }

    /// With its reference in eight bits.
    pub fn packed_alpha_test(&self) -> Option<(Compare, u8)> {
        self.alpha_test.map(|(compare, reference)| (compare, pack_color([reference; 4]) as u8))
    }

    /// Whether every fragment that passes the alpha test is merged with its own colour, and affects nothing else.
    pub fn only_tests_alpha_and_merges(&self) -> bool {
        let recolors = !self.textures.is_empty() || self.color_sum || self.fog.is_some();
        let treats_targets_alike = self.unblended_targets == 0 && self.color_masks == [self.color_mask; _];
        !recolors && treats_targets_alike && self.depth.is_none() && !self.tests_or_counts()
    }

    /// Whether every fragment stores its depth, and affects nothing else.
    pub fn only_stores_depths(&self) -> bool {
        let stores = matches!(self.depth, Some(DepthTest { compare: Compare::Always, write: true }));
        stores && self.color_mask == 0 && self.alpha_test.is_none() && !self.tests_or_counts()
    }

    /// Whether something other than the alpha and depth tests may discard or change a fragment, or take note of it.
    fn tests_or_counts(&self) -> bool {
        self.shader.is_some() || self.stencil.is_some() || self.samples != SampleRules::NONE || self.counter.is_some()
    }
}

pub struct TextureStage {
    pub unit: usize,
    pub texture: Texture,
    pub environment: Environment,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FogMode {
    Linear,
    Exp,
    Exp2,
}

#[derive(Clone, Copy)]
pub struct Fog {
    pub mode: FogMode,
    /// Whether the coordinate's magnitude stands for the distance, as that of the eye `z` does.
    pub takes_magnitude: bool,
    pub density: f32,
    pub start: f32,
    pub end: f32,
    pub color: [f32; 4],
    pub index: f32,
}

/// The multisample fragment operations (section 4.1.3).
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct SampleRules {
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    /// Bit `n` is set if sample `n` may be drawn.
    pub mask: u8,
}

impl SampleRules {
    pub const NONE: Self = Self { alpha_to_coverage: false, alpha_to_one: false, mask: u8::MAX };
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StencilAction {
    Keep,
    Zero,
    Replace,
    Increment,
    Decrement,
    Invert,
    IncrementWrapping,
    DecrementWrapping,
}

#[derive(Clone, Copy)]
pub struct StencilTest {
    pub compare: Compare,
    pub reference: u8,
    pub value_mask: u8,
    pub write_mask: u8,
    /// When the stencil test fails, when the depth test fails, and when both pass.
    pub actions: [StencilAction; 3],
}

#[derive(Clone, Copy)]
pub struct DepthTest {
    pub compare: Compare,
    pub write: bool,
}

/// How a fragment's colour and the stored one make the new one.
#[derive(Clone, Copy, PartialEq)]
pub enum Merge {
    Replace,
    Blend(Blend),
    Logic(LogicOp),
}

#[derive(Clone, Copy, PartialEq)]
pub struct Blend {
    pub color: BlendFunction,
    pub alpha: BlendFunction,
    pub constant: [f32; 4],
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BlendFunction {
    pub equation: BlendEquation,
    pub source: BlendFactor,
    pub destination: BlendFactor,
}

impl BlendFunction {
    pub const REPLACE: Self = Self::sum(BlendFactor::One, BlendFactor::Zero);
    /// Ordinary transparency.
    pub const OVER: Self = Self::sum(BlendFactor::SourceAlpha, BlendFactor::OneMinusSourceAlpha);

    /// The same, of a source that has been multiplied by its alpha.
    pub const PREMULTIPLIED: Self = Self::sum(BlendFactor::One, BlendFactor::OneMinusSourceAlpha);
    pub const ADDITIVE: Self = Self::sum(BlendFactor::One, BlendFactor::One);
    pub const GLOWING: Self = Self::sum(BlendFactor::SourceAlpha, BlendFactor::One);

    pub const fn sum(source: BlendFactor, destination: BlendFactor) -> Self {
        Self { equation: BlendEquation::Add, source, destination }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendEquation {
    Add,
    Subtract,
    ReverseSubtract,
    Min,
    Max,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BlendFactor {
    Zero,
    One,
    SourceColor,
    OneMinusSourceColor,
    DestinationColor,
    OneMinusDestinationColor,
    SourceAlpha,
    OneMinusSourceAlpha,
    DestinationAlpha,
    OneMinusDestinationAlpha,
    ConstantColor,
    OneMinusConstantColor,
    ConstantAlpha,
    OneMinusConstantAlpha,
    SourceAlphaSaturate,
    /// Of a shader's second colour (ARB_blend_func_extended).
    Source1Color,
    OneMinusSource1Color,
    Source1Alpha,
    OneMinusSource1Alpha,
}

impl Blend {
    pub fn has_second_source(&self) -> bool {
        use BlendFactor::*;
        [self.color.source, self.color.destination, self.alpha.source, self.alpha.destination]
            .iter()
            .any(|factor| matches!(factor, Source1Color | OneMinusSource1Color | Source1Alpha | OneMinusSource1Alpha))
    }
}

/// A truth table: bits 0 to 3 give the result for `s & d`, `s & !d`, `!s & d` and `!s & !d`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LogicOp(pub u8);

impl LogicOp {
    pub const COPY: Self = Self(0b0011);
}
