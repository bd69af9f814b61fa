//! Lowers fixed function to a fragment program.
//!
//! It becomes a few coarse operations on [packed] colours, unless eight bits would show: with a deep texture or target,
//! a combiner's scale, or colours that are not clamped. Then it becomes arithmetic on [floats].

mod floats;
mod packed;

use arrayvec::ArrayVec;

use super::program::{Op, Outputs};
use super::{Combiner, EnvironmentMode, FragmentProgram, TextureStage};
use crate::program::{Builder, Semantic, Value};
use crate::simd::Compare;
use crate::surface::Channels;
use crate::texture::{Swizzle, UNIT_COUNT};

/// All that the program depends on. Colours and the like are not here: it reads them as it runs.
#[derive(Default, PartialEq)]
pub struct FixedFunction {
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
    /// Whether any target that is written takes packed colours, and whether any takes floats.
    pub writes_packed: bool,
    pub writes_floats: bool,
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
    pub fn lower(&self) -> FragmentProgram {
        let is_clamped = self.clamps_colors && self.has_clamped_inputs;
        let needs_floats = self.writes_floats || !is_clamped || self.stages.iter().any(|it| it.needs_floats);
        let (mut builder, is_deep) = (Builder::default(), needs_floats && !self.is_indexed);
        let outputs = if is_deep {
            let color = floats::lower(self, &mut builder);
            let packed = builder.value(Op::Pack, &color);
            Outputs { packed: self.writes_packed.then_some(packed), floats: self.writes_floats.then_some(color) }
        } else {
            let color = packed::lower(self, &mut builder);
            Outputs { packed: self.writes_packed.then_some(color), floats: None }
        };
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
