//! Fixed function as arithmetic on floats, with the clamping rules of ARB_color_buffer_float.

use std::array::from_fn;

use relicgl_program::Relation;

use super::FixedFunction;
use crate::fragment::program::{Op, Uniform};
use crate::fragment::{CombineFunction, CombineOperand, CombineSource, Combiner, EnvironmentMode};
use crate::program::{Builder, Semantic, Type, Value};
use crate::simd::Compare;
use crate::surface::Channels;

type Color = [Value; 4];
const ALPHA: usize = 3;

pub fn lower(state: &FixedFunction, builder: &mut Builder<Op>) -> Color {
    let mut lowering = Lowering { state, builder };
    let primary = lowering.input(Op::Color(Semantic::COLOR));
    let mut color = primary;
    for (stage, description) in state.stages.iter().enumerate() {
        let applied = match &description.combiners {
            Some(combiners) => lowering.combine(stage, combiners, primary, color),
            None => lowering.apply_environment(stage, color),
        };
        color = lowering.clamp(applied);
    }
    if state.sums_colors {
        let secondary = lowering.input(Op::Color(Semantic::SECONDARY_COLOR));
        let sum = with_alpha(color[ALPHA], |index| lowering.builder.sum(color[index], secondary[index]));
        color = lowering.clamp(sum);
    }
    if state.has_fog {
        let fog = lowering.input(Op::Uniform(Uniform::FogColor));
        let thickness = lowering.builder.value(Op::FogThickness, &[]);
        color = with_alpha(color[ALPHA], |index| lowering.builder.lerp(color[index], fog[index], thickness));
    }
    let covered = lowering.apply_coverage(color[ALPHA]);
    lowering.test_alpha(covered);
    color[ALPHA] = lowering.raise_alpha(covered);
    color
}

fn with_alpha(alpha: Value, mut component: impl FnMut(usize) -> Value) -> Color {
    [component(0), component(1), component(2), alpha]
}

pub struct Lowering<'a> {
    pub state: &'a FixedFunction,
    pub builder: &'a mut Builder<Op>,
}

impl Lowering<'_> {
    pub fn clamp(&mut self, color: Color) -> Color {
        if self.state.clamps_colors { color.map(|component| self.builder.saturate(component)) } else { color }
    }

    fn input(&mut self, operation: Op) -> Color {
        let color = self.builder.operation(operation, &[]);
        self.clamp(color)
    }

    fn texel(&mut self, stage: usize) -> Color {
        // Filtering in eight bits is several times as quick, and only a deep target can tell.
        if self.state.stages[stage].has_packed_texels && self.state.float_targets == 0 {
            let packed = self.state.sample::<1>(self.builder, stage);
            return self.builder.operation(Op::Unpack, &packed);
        }
        self.state.sample(self.builder, stage)
    }

    /// Tables 3.22 and 3.23.
    fn apply_environment(&mut self, stage: usize, previous: Color) -> Color {
        use EnvironmentMode::*;
        let (mode, channels) = (self.state.stages[stage].mode, self.state.stages[stage].channels);
        let (texel, constant) = (self.texel(stage), self.input(Op::Uniform(Uniform::EnvironmentColor { stage })));
        from_fn(|index| {
            let is_present = if index == ALPHA { channels.has_alpha() } else { channels != Channels::Alpha };
            let acts_as_color = index != ALPHA || channels == Channels::Intensity;
            let (previous, own) = (previous[index], texel[index]);
            match mode {
                _ if !is_present => previous,
                Replace => own,
                Decal if index == ALPHA || !channels.has_decal() => previous,
                Decal if channels.has_alpha() => self.builder.lerp(previous, own, texel[ALPHA]),
                Decal => own,
                Blend if acts_as_color => self.builder.lerp(previous, constant[index], own),
                Add if acts_as_color => self.builder.sum(previous, own),
                Modulate | Blend | Add | Combine => self.builder.product(previous, own),
            }
        })
    }

    /// Tables 3.24 to 3.26.
    fn combine(&mut self, stage: usize, [rgb, alpha]: &[Combiner; 2], primary: Color, previous: Color) -> Color {
        let [colors, alphas] = [rgb, alpha].map(|combiner| {
            let arguments = from_fn(|index| match combiner.used_sources().get(index) {
                Some(&source) => self.argument(stage, source, combiner.operands[index], [primary, previous]),
                None => previous,
            });
            let (result, scale) = (self.apply(combiner.function, arguments), (1 << combiner.shift) as f32);
            let factor = self.builder.constant(scale);
            result.map(|component| if scale == 1.0 { component } else { self.builder.product(component, factor) })
        });
        if rgb.function == CombineFunction::Dot3Rgba {
            colors
        } else {
            with_alpha(alphas[ALPHA], |index| colors[index])
        }
    }

    fn argument(&mut self, stage: usize, source: CombineSource, operand: CombineOperand, given: [Color; 2]) -> Color {
        let [primary, previous] = given;
        let color = match source {
            CombineSource::Texture => self.texel(stage),
            CombineSource::Unit(unit) => self.texel(self.state.stage_of(unit)),
            CombineSource::Constant => self.input(Op::Uniform(Uniform::EnvironmentColor { stage })),
            CombineSource::Primary => primary,
            CombineSource::Previous => previous,
        };
        match operand {
            CombineOperand::Color => color,
            CombineOperand::OneMinusColor => color.map(|component| self.builder.one_minus(component)),
            CombineOperand::Alpha => [color[ALPHA]; 4],
            CombineOperand::OneMinusAlpha => [self.builder.one_minus(color[ALPHA]); 4],
        }
    }

    fn apply(&mut self, function: CombineFunction, [a, b, c]: [Color; 3]) -> Color {
        let builder = &mut *self.builder;
        let half = builder.constant(0.5);
        match function {
            CombineFunction::Replace => a,
            CombineFunction::Modulate => from_fn(|index| builder.product(a[index], b[index])),
            CombineFunction::Add => from_fn(|index| builder.sum(a[index], b[index])),
            CombineFunction::AddSigned => from_fn(|index| {
                let sum = builder.sum(a[index], b[index]);
                builder.difference(sum, half)
            }),
            CombineFunction::Interpolate => from_fn(|index| builder.lerp(b[index], a[index], c[index])),
            CombineFunction::Subtract => from_fn(|index| builder.difference(a[index], b[index])),
            CombineFunction::Dot3Rgb | CombineFunction::Dot3Rgba => {
                let [x, y, z] = from_fn(|index| {
                    let (a, b) = (builder.difference(a[index], half), builder.difference(b[index], half));
                    builder.product(a, b)
                });
                let (partial, four) = (builder.sum(x, y), builder.constant(4.0));
                let dot = builder.sum(partial, z);
                [builder.product(dot, four); 4]
            }
        }
    }

    /// Antialiasing.
    pub fn apply_coverage(&mut self, alpha: Value) -> Value {
        if !self.state.is_antialiased {
            return alpha;
        }
        let coverage = self.builder.value(Op::Coverage, &[]);
        self.builder.product(alpha, coverage)
    }

    /// Alpha to one.
    pub fn raise_alpha(&mut self, alpha: Value) -> Value {
        if self.state.alpha_to_one { self.builder.constant(1.0) } else { alpha }
    }

    /// Alpha to coverage, and the alpha test.
    pub fn test_alpha(&mut self, alpha: Value) {
        if self.state.alpha_to_coverage {
            let packed = self.builder.value(Op::Pack, &[alpha; 4]);
            self.builder.effect(Op::AlphaToCoverage, &[packed]);
        }
        let Some(compare) = self.state.alpha_test else { return };
        let (alpha, reference) = (self.raise_alpha(alpha), self.input(Op::Uniform(Uniform::AlphaReference))[ALPHA]);
        let mut compared = |relation| self.builder.compare(Type::Float, relation, alpha, reference);
        let passes = match compare {
            Compare::Less => compared(Relation::Less),
            Compare::Equal => compared(Relation::Equal),
            Compare::LessOrEqual => compared(Relation::LessOrEqual),
            Compare::Greater => compared(Relation::Greater),
            Compare::NotEqual => compared(Relation::NotEqual),
            Compare::GreaterOrEqual => compared(Relation::GreaterOrEqual),
            Compare::Never | Compare::Always => self.builder.mask(compare == Compare::Always),
        };
        self.builder.effect(Op::DiscardUnless, &[passes]);
    }
}
