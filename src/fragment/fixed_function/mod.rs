//! Lowers fixed function to a fragment program.
//!
//! It becomes a few coarse operations on [packed] colours, unless eight bits would show: with a deep texture or target,
//! a combiner's scale, or colours that are not clamped. Then it becomes arithmetic on [floats]. A shader replaces most
//! of it, and [what is left](after_shader) starts from the shader's results.

mod after_shader;
mod floats;
mod packed;

pub use after_shader::ShaderTargets;
use arrayvec::ArrayVec;

use super::program::{Color, Op, Outputs};
use super::{Combiner, EnvironmentMode, FragmentProgram, TextureStage};
use crate::program::shader::Shader;
use crate::program::{Builder, Semantic, Value};
use crate::simd::{Compare, set_bits};
use crate::surface::Channels;
use crate::texture::{Swizzle, UNIT_COUNT};

/// All that the program depends on. Colours and the like are not here: it reads them as it runs.
#[derive(Default, PartialEq)]
pub struct FixedFunction {
    pub shader: Option<ShaderTargets>,
    pub is_indexed: bool,
    pub stages: ArrayVec<Stage, UNIT_COUNT>,
    pub sums_colors: bool,
    pub has_fog: bool,
    /// Whether some kind of primitive has a coverage value.
    pub is_antialiased: bool,
    pub alpha_to_coverage: bool,
    pub alpha_to_one: bool,
    pub alpha_test: Option<Compare>,
    pub clamps_colors: bool,
    pub has_clamped_inputs: bool,
    /// A bit for each draw buffer that is written and takes packed colours, and for each that takes floats.
    pub packed_targets: u8,
    pub float_targets: u8,
}

/// One texture unit that is in use.
#[derive(PartialEq)]
pub struct Stage {
    unit: usize,
    mode: EnvironmentMode,
    /// For colour and for alpha, if it combines.
    combiners: Option<[Combiner; 2]>,
    channels: Channels,
    has_three_coordinates: bool,
    has_packed_texels: bool,
    /// Whether the packed kernels would lose something.
    needs_floats: bool,
}

impl From<&TextureStage> for Stage {
    fn from(TextureStage { unit, texture, environment }: &TextureStage) -> Self {
        let combiners = (environment.mode == EnvironmentMode::Combine).then_some([environment.rgb, environment.alpha]);
        let is_scaled = combiners.iter().flatten().any(|combiner| combiner.shift > 0);
        // Eight bits show an sRGB texel as well as they show anything. The packed kernels rely on the stored form of
        // texels, which a swizzle upsets.
        let is_deep = !texture.has_packed_texels() && !texture.decodes_srgb;
        Self {
            unit: *unit,
            mode: environment.mode,
            combiners,
            channels: texture.channels,
            has_three_coordinates: texture.coordinate_count() == 3,
            has_packed_texels: texture.has_packed_texels(),
            needs_floats: is_scaled || is_deep || texture.swizzle != Swizzle::IDENTITY,
        }
    }
}

impl FixedFunction {
    /// `shader` is the one that the description names.
    pub fn lower(&self, shader: Option<&Shader>) -> FragmentProgram {
        if let Some((shader, targets)) = shader.zip(self.shader.as_ref()) {
            return after_shader::lower(self, shader, targets);
        }
        let is_clamped = self.clamps_colors && self.has_clamped_inputs;
        let needs_floats = self.float_targets != 0 || !is_clamped || self.stages.iter().any(|it| it.needs_floats);
        let (mut builder, is_deep) = (Builder::default(), needs_floats && !self.is_indexed);
        let mut outputs = Outputs::default();
        let packed = if is_deep {
            let color = floats::lower(self, &mut builder);
            set_bits(self.float_targets).for_each(|slot| outputs.colors[slot] = Some(Color::Floats(color)));
            builder.value(Op::Pack, &color)
        } else {
            packed::lower(self, &mut builder)
        };
        set_bits(self.packed_targets).for_each(|slot| outputs.colors[slot] = Some(Color::Packed(packed)));
        FragmentProgram::new(builder, outputs, is_deep)
    }

    /// Where a unit comes among the stages.
    fn stage_of(&self, unit: usize) -> usize {
        self.stages.iter().position(|stage| stage.unit == unit).expect("a combiner reads only units that are in use")
    }

    /// A stage's texel: one packed value, or four floats.
    fn sample<const N: usize>(&self, builder: &mut Builder<Op>, stage: usize) -> [Value; N] {
        let interpolation = Op::TextureCoordinates(Semantic::texcoord(self.stages[stage].unit));
        let coordinates: ArrayVec<Value, 3> = match self.stages[stage].has_three_coordinates {
            true => builder.operation::<3>(interpolation, &[]).into(),
            false => builder.operation::<2>(interpolation, &[]).into_iter().collect(),
        };
        builder.operation(Op::Sample { stage }, &coordinates)
    }
}
